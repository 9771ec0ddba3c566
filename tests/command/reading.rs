//! How patterns and words are read.

use super::{arguments, command, run, run_with_input};

#[test]
fn each_syntax_has_its_flag() {
    for (line, words) in [
        (r"pcre \o{141}", "a\n"),
        (r"python (?a)\U00000061", "a\n"),
        (r"js \a", "a\n"),
        ("java [ab&&[^b]]", "a\n"),
        ("xsd [a-c-[b]] --not [^a-[b]]", "a\n"),
        ("mask ba,?1??", "a?\nb?\n"),
    ] {
        run(&format!("list --syntax {line}")).prints(words);
    }
    run("list --delimited /a|b/i --and /a/i --not A").prints("a\n");
    run("list --search ^ab --alphabet [bc] --length 3 --not c").prints("abb\n");
}

#[test]
fn notes_and_errors_name_flags() {
    run("list /a/i").says(0, "/a/i\n", "; --delimited reads");
    run("list [ab] --and [a[c]]").says(0, "a\n", "; --syntax pcre reads");
    run(r"list \i").says(2, "", "; --syntax xsd has this form");
}

#[test]
fn bytes_are_written_and_read_raw() {
    let output = |line| command(&arguments(line)).output().unwrap().stdout;
    assert_eq!(output(r"list --bytes é|\xFF"), b"\xFF\n\xC3\xA9\n");
    assert_eq!(output(r"unrank --bytes [\x80-\xFF] --index 1"), b"\x81\n");
    assert_eq!(output(r"sample --bytes \xFE"), b"\xFE\n");
    run_with_input(&arguments("rank --bytes .."), b"\xFF\xFE\n").prints("65023\n");
    run("count --bytes é|.. --not é").prints("65024\n");
}

#[test]
fn ranks_read_utf16_after_its_byte_order_mark() {
    for unit in [u16::to_le_bytes, u16::to_be_bytes] {
        let saved = |text: &str| -> Vec<u8> { text.encode_utf16().flat_map(unit).collect() };
        run_with_input(&arguments("rank [a😀Ċ]"), saved("\u{FEFF}a\r\n😀\r\nĊ"))
            .prints("0\n2\n1\n");
        run_with_input(&arguments("unrank [a-z]"), saved("\u{FEFF}25\r\n1\r\n")).prints("z\nb\n");
        run_with_input(&arguments("rank a"), saved("a\r\n")).says(2, "", "save the input as UTF-8");
    }
    run_with_input(&arguments("rank a"), b"\xFF\xFEa").says(2, "", "as UTF-8");
    run_with_input(&arguments("rank a"), b"a\n\xE9\na\n").says(
        2,
        "0\n",
        "input:2: the line is not UTF-8",
    );
}

#[test]
fn a_text_that_fails_only_by_its_normal_form_gets_a_hint() {
    let with =
        |line: &str, list| run_with_input(&arguments(&format!("{line} -f - --format words")), list);
    let hint = r#"decomposed (NFD), as "acade\u{301}"#;
    with("complete --prefix acadé", "acade\u{301}mie").says(1, "status: dead\n", hint);
    with("count --prefix acadé", "acade\u{301}mie").says(0, "0\n", hint);
    with("rank --word académie", "acade\u{301}mie").says(1, "", hint);
    with("rank --word cafe\u{301}", "café").says(1, "", r#"composed (NFC), as "café""#);
    for line in ["rank --word acadé", "complete --prefix acadè"] {
        assert!(!with(line, "acade\u{301}mie").err.contains("normal form"));
    }
}

#[test]
fn a_stray_that_is_taken_as_part_of_a_word_has_a_note() {
    run_with_input(&arguments(r"rank a\r?"), "a\r\na\n").says(0, "1\n0\n", "carriage return");
    run_with_input(&arguments(r"rank \uFEFF?a"), "\u{FEFF}a\n\u{FEFF}a\n").says(
        0,
        "0\n1\n",
        "byte-order mark",
    );
}

#[test]
fn labels_with_spaces_are_read_back() {
    let file = "0\t1\tnew york\n0\t1\tparis\n0\t1\tnew\n1\n";
    let with = |line: &[&str]| run_with_input(&[line, &["-f", "-"]].concat(), file);
    with(&["rank", "--word", "new york"]).says(0, "1\n", "holds a space");
    with(&["list", "--from", "new york"]).says(0, "new york\nparis\n", "holds a space");
}

#[test]
fn a_newline_gets_a_note_only_in_a_word_that_is_printed() {
    run(r"list a|b\n --limit 1").prints("a\n");
    run(r"unrank a|b\n --index 0").prints("a\n");
    run(r"list a|b\n").says(0, "a\nb\n\n", "holds a newline");
    run(r"sample b\n").says(0, "b\n\n", "holds a newline");
}
