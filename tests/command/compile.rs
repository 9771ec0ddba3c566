use std::fs;

use crate::{arguments, command, run, run_with_input};

#[test]
fn an_image_is_read_like_any_file() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("words.slx");
    run_with_input(
        &["compile", "[ab]+c", "--max-length", "2", "--index", "-o", path.to_str().unwrap()],
        "",
    )
    .prints("");
    let image = fs::read(path).unwrap();
    run_with_input(&arguments("list -f - --limit 3"), &image).says(
        0,
        "ac\nbc\naac\n",
        "whole automaton",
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
fn a_note_says_when_an_image_has_more_words_than_it_was_compiled_for() {
    let count = |line: &str| {
        let image = command(&arguments(line)).output().unwrap().stdout;
        run_with_input(&arguments("count -f -"), image)
    };
    count("compile [ab]* --length 3").says(0, "infinite\n", "end at length 3; --max-length");
    count("compile [ab]{1,3} --max-length 2").says(0, "14\n", "whole automaton");
    count("compile [ab]{1,3} --length 3 --index").says(0, "14\n", "whole automaton");
    let least = run("compile [ab]{1,3} --length 3 --emit c");
    least.says(0, &least.out, "whole automaton");
    count("compile [ab]{1,3} --index").prints("14\n");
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
