//! `compare`, and files as operands.

use std::fs;

use crate::{Outcome, arguments, command, run, run_with_input};

/// Runs `line` in a folder where `a.mata` has the words `a` and `b`, and `b.tmb` has `b` and `go`.
fn run_with_files(line: &str) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    let timbuk = "Ops x:0 b:1 go:1\nAutomaton B\nStates p q\nFinal States q\nTransitions\nx -> p\nb(p) -> q\ngo(p) -> q\n";
    fs::write(folder.path().join("a.mata"), "@NFA-explicit\n%Initial p\n%Final q\np a q\np b q\n")
        .unwrap();
    fs::write(folder.path().join("b.tmb"), timbuk).unwrap();
    command(&arguments(line)).current_dir(&folder).output().unwrap().into()
}

#[test]
fn it_prints_the_relation_and_a_word_of_each_part() {
    run(r"compare \d+ [0-9]+")
        .prints("equal\nleft only:  none\nright only: none\nboth:       \"0\"\n");
    run(r"compare .* [\s\S]*").says(
        1,
        "subset\nleft only:  none\nright only: \"\\n\"\nboth:       \"\"\n",
        "",
    );
    let json =
        "{\"relation\":\"disjoint\",\"left_only\":\"\\\"\",\"right_only\":\"é\",\"both\":null}\n";
    run("compare --json \" é").says(1, json, "");
    run("compare a* a{0,3} --max-length 3 --min-length 1 --json")
        .prints("{\"relation\":\"equal\",\"left_only\":null,\"right_only\":null,\"both\":\"a\"}\n");
}

#[test]
fn an_expectation_asks_one_question() {
    run("compare --expect subset a a").prints("subset\nleft only:  none\n");
    run("compare --expect overlap a a|b").prints("overlap\nboth:       \"a\"\n");
    run("compare --expect disjoint a a|b").says(1, "not disjoint\nboth:       \"a\"\n", "");
    run("compare --expect superset --json a a|b").says(
        1,
        "{\"holds\":false,\"right_only\":\"b\"}\n",
        "",
    );
    let port = "compare --expect subset --left-syntax python --right-syntax js . .";
    run(port).says(1, "not subset\nleft only:  \"𐀀\"\n", "");
}

#[test]
fn trouble_exits_with_2_and_shows_what_was_found() {
    let hard = "compare (a{97})*b (a{89})*b|a+b|c --max-memory 400K";
    run(hard).says(
        2,
        "unknown\nleft only:  unknown\nright only: \"c\"\nboth:       \"b\"\n",
        "--max-memory",
    );
    run(&format!("{hard} --json")).says(
        2,
        "{\"right_only\":\"c\",\"both\":\"b\"}\n",
        "--max-memory",
    );
    run("compare a").says(2, "", "two patterns or files, not 1");
    run("compare a -f b --right-syntax js").says(2, "", "the right side is a file");
    run("compare a b c").says(2, "", "not 3");
    run("compare a b(").says(2, "", "the right pattern: at character 2");
    run("compare a b --labels chars").says(2, "", "--file");
    run_with_input(&arguments("compare -f - -f -"), "0 1 a\n1\n").says(
        2,
        "",
        "only one of the files",
    );
}

#[test]
fn a_closed_pipe_does_not_change_the_answer() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    assert_eq!(command(&["compare", "a", "b"]).stdout(writer).status().unwrap().code(), Some(1));
}

#[test]
fn patterns_and_files_are_taken_in_the_order_given() {
    run_with_files("compare --expect subset a -f a.mata").prints("subset\nleft only:  none\n");
    run_with_files("compare --expect subset -f a.mata a").says(
        1,
        "not subset\nleft only:  \"b\"\n",
        "",
    );
    let overlap = "overlap\nleft only:  \"go\"\nright only: \"a\"\nboth:       \"b\"\n";
    run_with_files("compare -f b.tmb -f a.mata").says(1, overlap, "");
    run_with_files("compare --expect overlap a.mata a").says(
        1,
        "not overlap\nboth:       none\n",
        "-f reads the file",
    );
}

#[test]
fn files_filter_words() {
    run_with_files("list [a-c] --not-file a.mata").prints("c\n");
    run_with_files("list [b-c] --and-file a.mata --format mata").prints("b\n");
    run_with_files("list -f b.tmb --not-file a.mata").prints("go\n");
    run_with_files("list -f a.mata --and-file b.tmb").prints("b\n");
    run_with_files("list [a-c] --not a.mata").says(0, "a\nb\nc\n", "--not-file reads the file");
    run_with_files("list [a-c] --and-file b.tmb").says(2, "", "b.tmb: --and-file needs labels");
    run_with_files("list a --not-file missing").says(2, "", "missing: ");
}

#[test]
fn the_default_alphabet_decides_no_verdict() {
    run("list caf. --and caf[eé]").prints("cafe\ncafé\n");
    run(r"list --syntax python [éa-] --not \w").prints("-\n");
    run("rank caf. --word café").says(
        1,
        "",
        "has no rank: the word matches, but the default alphabet does not list it; only printable ASCII is listed, and --alphabet any",
    );
    run("rank caf. --word thé").says(1, "", "is not among the selected words");
}
