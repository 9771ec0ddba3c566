use std::fs;

use crate::{arguments, command, run, run_with_input};

#[test]
fn an_image_is_read_like_any_file() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("words.slx");
    run_with_input(
        &["compile", "[ab]+c", "--table-length", "2", "--index", "-o", path.to_str().unwrap()],
        "",
    )
    .prints("");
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
    count("compile [ab]* --table-length 3").says(0, "infinite\n", "end at length 3; --max-length");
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
    compile("codes").prints("");
    assert!(fs::read_to_string(&path).unwrap().contains("#define CODES_MAX_LENGTH 1\n"));
    assert_eq!(fs::read_dir(directory.path()).unwrap().count(), 1);
}

#[test]
fn pattern_text_stays_on_its_comment_line() {
    for emit in ["c", "rust"] {
        let source = run(&format!("compile x?/\n\r\u{202E}\"\\\\ --emit {emit}")).out;
        assert_eq!(source.lines().nth(1), Some(r#"// From "x?/\n\r\u{202e}\"\\\\""#));
    }
}
