use std::fs;

use crate::{Outcome, arguments, command, run, run_with_input};

#[test]
fn an_image_is_read_like_any_file() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("words.slx");
    run_with_input(
        &["compile", "[ab]+c", "--table-length", "2", "--index", "-o", path.to_str().unwrap()],
        "",
    )
    .says(0, "", "the image takes ");
    let image = fs::read(path).unwrap();
    run_with_input(&arguments("list -f - --limit 3"), &image).says(
        0,
        "ac\nbc\naac\n",
        "more words than its tables",
    );
    run_with_input(&arguments("list -f - --max-states 1"), &image).says(2, "", "--max-states");
    run_with_input(&arguments("list -f - --no-epsilon"), &image).says(2, "", "do not apply");
    run_with_input(&arguments("list -f -"), &image[..image.len() - 1]).says(2, "", "truncated");
}

#[test]
fn an_image_keeps_its_bytes() {
    let image = |line| command(&arguments(line)).output().unwrap().stdout;
    run_with_input(&arguments("list -f -"), image(r"compile --bytes \xC3\xA9")).prints("é\n");
    run_with_input(&arguments("list --bytes -f -"), image("compile é")).says(
        2,
        "",
        "without --bytes",
    );
}

#[test]
fn lengths_select_the_words_and_a_table_length_does_not() {
    let count = |line: &str| {
        let image = command(&arguments(line)).output().unwrap().stdout;
        run_with_input(&arguments("count -f -"), image)
    };
    count("compile [ab]* --length 3").prints("8\n");
    count("compile [ab]{1,3} --max-length 2").prints("6\n");
    count("compile [ab]{1,3} --min-length 2 --index").prints("12\n");
    count("compile [ab]{1,3} --length 7 --index").says(0, "0\n", "no word");
    count("compile [ab]{1,3} --index").prints("14\n");
    count("compile [ab]* --table-length 3").says(
        0,
        "infinite\n",
        "end at length 3; set --max-length",
    );
    run("compile [0-9]+ --max-length 200000 --emit c").says(2, "", "--table-length");
}

#[test]
fn an_image_needs_an_alphabet_if_its_words_depend_on_one() {
    let choices = "--alphabet '[ -~]' for printable ASCII, or --alphabet any for every character";
    run("compile [^a]{1,4} --emit c").says(2, "", choices);
    let image = command(&arguments("compile [^a] --alphabet any")).output().unwrap().stdout;
    run_with_input(&arguments("seek -f - --key é"), image).prints("é\n");
}

#[test]
fn a_failure_leaves_the_old_file_alone() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("words.h");
    fs::write(&path, "old").unwrap();
    let compile =
        |name| run_with_input(&["compile", "a", "--name", name, "-o", path.to_str().unwrap()], "");
    compile("x;y").says(2, "", "must be an ASCII letter");
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    compile("codes").says(0, "", "bytes");
    assert!(fs::read_to_string(&path).unwrap().contains("#define CODES_MAX_LENGTH 1\n"));
    assert_eq!(fs::read_dir(directory.path()).unwrap().count(), 1);
}

#[test]
fn pattern_text_stays_on_its_comment_line() {
    for emit in ["c", "rust"] {
        let source = run(&format!("compile x?/\n\r\u{202E}\"\\\\ --emit {emit}")).out;
        assert_eq!(
            source.lines().nth(1),
            Some(&*format!(
                r#"// From `shortlex compile "x?/\n\r\u{{202e}}\"\\\\" --emit {emit}`"#
            ))
        );
    }
}

#[test]
fn a_packed_dfa_is_read_like_any_file() {
    let dfa = |line| command(&arguments(line)).output().unwrap().stdout;
    let list = |dfa| run_with_input(&arguments("list -f - --limit 3"), dfa);
    list(dfa("compile --dfa é+")).prints("é\néé\nééé\n");
    list(dfa("compile --dfa [aé]* --length 1 --index")).prints("a\né\n");
    let mut damaged = dfa("compile --dfa abc");
    damaged[22] ^= 1;
    list(damaged).says(2, "", "damaged");
    run("compile --dfa [ab]*a[ab]{30} --emit c --max-memory 1M").says(2, "", "the NFA image");
    run("compile --dfa --index a* --emit c").says(2, "", "--max-length");
}

#[test]
fn dictionary_order_is_that_of_the_device() {
    run("list b|ab?|ba --order dictionary").prints("a\nab\nb\nba\n");
    run("list b|ab?|ba --order dictionary --after b --reverse").prints("ab\na\n");
    run("rank b|ab?|ba --order dictionary --word b").prints("2\n");
    run("unrank b|ab?|ba --order dictionary --index 1").prints("ab\n");
    run("count [a-z]{1,3} --order dictionary --from b --to c").prints("704\n");
    run("count a* --order dictionary --to aa").says(2, "", "--max-length");
    run("list a* --order dictionary").says(2, "", "--max-length");
}

#[test]
fn a_c_file_gets_a_header_and_a_rule_for_make() {
    let directory = tempfile::tempdir().unwrap();
    let path = |name| directory.path().join(name);
    let read = |name| fs::read_to_string(path(name)).unwrap();
    let compile = |name| {
        let line =
            format!("compile --dfa [a-c] --format words -o {name} --depfile rule.d --not-file");
        let mut command = command(&arguments(&line));
        Outcome::from(command.arg("my list").current_dir(&directory).output().unwrap())
    };
    fs::write(path("my list"), "b\n").unwrap();
    for _ in 0..2 {
        compile("codes.c").says(0, "", "the packed DFA takes ");
    }
    assert!(read("codes.c").contains("0x89, 0x53") && !read("codes.h").contains("0x89"));
    assert!(read("codes.h").contains("--not-file 'my list'`\n"));
    assert!(read("rule.d").starts_with("codes.c: /") && read("rule.d").ends_with("/my\\ list\n"));

    fs::write(path("own.h"), "mine").unwrap();
    compile("own.c").says(2, "", "shortlex did not write");
    assert_eq!(read("own.h"), "mine");
}

#[test]
fn outputs_are_written_together_and_never_over_an_input() {
    let directory = tempfile::tempdir().unwrap();
    let read = |name| fs::read_to_string(directory.path().join(name)).unwrap();
    let run =
        |line| Outcome::from(command(&arguments(line)).current_dir(&directory).output().unwrap());
    fs::write(directory.path().join("list"), "b\n").unwrap();
    run("compile old -o k.c").says(0, "", "bytes");
    let before = ["k.c", "k.h", "list"].map(read);
    run("compile newer -o k.c --depfile nowhere/k.d").says(2, "", "nowhere/k.d");
    run("compile newer -o k.c --depfile k.h").says(2, "", "another output");
    run("compile -f list --format words -o k.c --depfile ./list").says(2, "", "an input file");
    run("compile -f list --format words -o list").says(2, "", "an input file");
    assert_eq!(["k.c", "k.h", "list"].map(read), before);
    assert_eq!(fs::read_dir(&directory).unwrap().count(), 3);
}
