use std::io::Read;

use crate::{arguments, command, run, run_with_input};

#[test]
fn a_pattern_error_has_carets_under_the_place() {
    run("list 日本(?(1)a)").says(2, "", "\n    日本(?(1)a)\n        ^^^\n");
    run("list a --not b\t(").says(2, "", "\n    b\\t(\n       ^\n");
    let long = run(&format!("list {}){}", "a".repeat(500), "b".repeat(500)));
    long.says(2, "", "at character 501");
    assert!(long.err.lines().all(|line| line.len() < 100));
}

#[test]
fn bad_input_names_its_place_and_cause() {
    run_with_input(&arguments("list -f -"), "@NFA-explicit\n%Initial q0\nq0 a\n").says(
        2,
        "",
        "standard input:3: ",
    );
    run_with_input(&arguments("list -f -"), "").says(2, "", "empty");
    run("list -f no-such-file").says(2, "", "no-such-file: ");
    run("list a --min-length 2 --max-length 1").says(2, "", "--min-length");
    run("list a --shard 0/2").says(2, "", "I from 1");
    run("list a --epsilon x").says(2, "", "--epsilon");
    run("count a --seed 1").says(2, "", "--approximate");
    run("list a --max-memory lots").says(2, "", "512M");
    run_with_input(&arguments("unrank a"), "0\nx\n").says(2, "a\n", "standard input:2: ");
    run_with_input(&arguments("rank -f -"), "0\n").says(2, "", "--word");
}

#[test]
fn what_is_not_in_the_language_exits_1() {
    run("rank [a-z]+ --word a1").says(1, "", "\"a1\"");
    run("rank [a-z]+ --word a --length 2").says(1, "", "\"a\"");
    run("unrank x? --index 2").says(1, "", "past the last");
    run_with_input(&arguments("rank [ab]"), "b\nc\na\n").says(1, "1\n", "standard input:2: ");
}

#[test]
fn an_infinite_selection_asks_for_a_length() {
    for line in ["list a* --reverse", "list a* --shard 1/2", "compile a* --emit c"] {
        run(line).says(2, "", "--max-length");
    }
}

#[test]
fn a_limit_names_its_flag() {
    run("list a* --length 99999999999").says(2, "", "--max-memory");
    run("count a* --length 99999999999").says(2, "", "--max-work");
    run("count [0-9]{0,9000} --max-work 1000").says(2, "", "more than 1000 steps of work");
    run("count [ab]*a[ab]{20}a[ab]* --length 64 --max-memory 1M").says(2, "", "--approximate");
    run("count a* --length 99999999999 --approximate").says(2, "", "cannot estimate");
    run("unrank a* --index 1000000000000000000000 --max-memory 1M").says(2, "", "--max-memory");
    run("sample a* --length 99999999999").says(2, "", "--max-work");
    run("list ((a{1000}){1000}){1000}").says(2, "", "--max-states");
    run_with_input(&arguments("list -f - --max-input 5"), "0 1 a\n1\n").says(2, "", "--max-input");
    run("list a --length 99999999999").says(0, "", "no word");
}

#[test]
fn a_refusal_offers_a_lower_length_first_if_there_are_shorter_words() {
    for (job, advice) in [
        (
            "[ab]*a[ab]{20}a[ab]* --length 64",
            "4 MiB of memory; lower --length to select fewer words, or else --max-memory",
        ),
        (
            "[ab]*a[ab]{20}a[ab]* --max-length 64",
            "4 MiB of memory; lower --max-length to select fewer words, or",
        ),
        ("[ab]*a[ab]{20}a[ab]* --and .{64}", "4 MiB of memory; --max-memory raises"),
    ] {
        run(&format!("count {job} --max-memory 4M")).says(2, "", advice);
    }
    run("list a* --reverse").says(
        2,
        "",
        "infinitely many words; set --max-length to select finitely many",
    );
}

#[test]
fn the_library_is_given_each_flag_to_name() {
    for (flags, file, code, message) in [
        ("", "digraph", 2, "unless --format says so; --format words reads"),
        ("", "0\n--\n0\n", 2, "; --automaton N picks"),
        (" --labels chars", "0 1 go\n1\n", 2, "as --labels chars needs"),
        (" --symbols Cargo.toml", "0 1 1\n1\n", 2, "--symbols: line 1: expected NAME ID"),
        (" --and a", "0 1 go\n1\n", 2, "--and needs labels"),
        (" --not a", "0 1 go\n1\n", 2, "--not needs labels"),
        (" --max-transitions 0", "0 1 go\n1\n", 2, "; --max-transitions raises"),
        (" --max-memory 1", "0\n", 2, "; --max-memory raises"),
        ("", "0 1 0\n", 0, "; --no-epsilon makes"),
        ("", "0 1 eps\n", 0, "; --epsilon 'eps' makes"),
    ] {
        run_with_input(&arguments(&format!("list -f -{flags}")), file).says(code, "", message);
    }
    run("list ((a)) --max-nesting 1").says(2, "", "; --max-nesting raises");
    run("list . --alphabet [ab] --max-input 3").says(2, "", "--alphabet: the input is longer");
    run("list . --alphabet [ab] --max-input 3").says(2, "", "; --max-input raises");
}

/// Shards made by two methods would not join.
#[test]
#[cfg(target_os = "linux")]
fn a_shard_does_not_change_its_method_when_the_system_refuses_memory() {
    let script =
        r#"ulimit -v 60000 && exec "$0" list '[ab]*a[ab]{20}a[ab]*' --length 64 --shard 2/3 -n 1"#;
    let output = std::process::Command::new("sh")
        .args(["-c", script, env!("CARGO_BIN_EXE_shortlex")])
        .output()
        .unwrap();
    assert_eq!((output.status.code(), output.stdout), (Some(2), vec![]));
    assert!(String::from_utf8(output.stderr).unwrap().contains("out of memory"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_long_word_is_printed_or_refused_whatever_memory_the_system_has() {
    let script = r#"ulimit -v "$1" && exec "$0" list '😀*' --length 500000 --max-memory 26M"#;
    // The least limit at which it is not refused is the one with no memory to spare.
    let (mut refused, mut printed) = (24_000, 200_000);
    while printed - refused > 500 {
        let limit = (refused + printed) / 2;
        let output = std::process::Command::new("sh")
            .args(["-c", script, env!("CARGO_BIN_EXE_shortlex"), &format!("{limit}")])
            .output()
            .unwrap();
        match (output.status.code(), output.stdout.len()) {
            (Some(0), 2_000_001) => printed = limit,
            (Some(2), 0) => refused = limit,
            _ => panic!("{limit}: {}", String::from_utf8_lossy(&output.stderr)),
        }
    }
    assert!(refused > 24_000 && printed < 200_000);
}

#[test]
fn a_flag_of_other_tools_is_answered_with_ours() {
    let outcome = run("sample a --unique");
    outcome.says(2, "", "'--distinct'");
    assert!(!outcome.err.contains("--unicode"));
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child = command(&["list", ".*"]).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
#[cfg(target_os = "linux")]
fn a_failed_write_is_an_error() {
    let jobs = ["list a", "list .*", "count a", "sample a", "dot a", "info a", "compile a"];
    for line in jobs.into_iter().chain(["--help", "list -h", "help count", "--version"]) {
        let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
        let output = command(&arguments(line)).stdout(full).output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8(output.stderr).unwrap().contains("cannot write"));
    }
}
