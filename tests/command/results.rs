use crate::{arguments, run, run_with_input};

const MATA: &str = "@NFA-explicit\n%Initial q0\n%Final q1\nq0 9 q1\nq0 10 q1\nq1 30 q1\n";

#[test]
fn list_selects_words() {
    for (line, words) in [
        ("a*b --limit 3", "b ab aab"),
        ("a*b --limit 0", ""),
        ("[ab]+ --length 2 --tables full", "aa ab ba bb"),
        ("[ab]+ --min-length 2 --max-length 3 --tables lean --skip 3 -n 2", "bb aaa"),
        ("[0-9]{2}[05] --after 123 --to 135", "125 130 135"),
        ("[a-z]+ --from y --to ab", "y z aa ab"),
        ("[a-z]+ --reverse --from ab --to z", "ab aa z"),
        ("[a-z]+ --reverse --after ab --limit 2", "aa z"),
        ("[a-c]{2} --and .*a.* --not aa|ca --not zz", "ab ac ba"),
        ("[aé]{2} --not .*aa.* --and .*[^a]", "aé éé"),
        ("[aé]{2} --not (.)\\1", "aé éa"),
        ("x. --alphabet [-0] --from x-", "x- x0"),
        ("\\d --unicode --after 9 -n 1", "\u{660}"),
        ("[0-9] --shard 2/3", "3 4 5"),
        ("[0-9] --shard 1/3 --reverse --skip 1", "8 7 6"),
        ("[0-9]{30} --skip 999999999999999999999999999999", "999999999999999999999999999999"),
    ] {
        run(&format!("list {line}"))
            .prints(&words.split_whitespace().map(|word| format!("{word}\n")).collect::<String>());
    }
    run("list a?\\n -0").prints("\n\0a\n\0");
}

#[test]
fn list_reads_a_file_from_standard_input() {
    run_with_input(&arguments("list -f - --limit 3"), MATA).prints("9\n10\n9 30\n");
    run_with_input(&["list", "-f", "-", "--after", "9 30", "-n", "1"], MATA).prints("10 30\n");
    run_with_input(&arguments("list -f - --labels chars --and ."), "0 1 233\n1\n").prints("é\n");
    run_with_input(&arguments("list -f - --labels chars --not b"), "0 1 97\n0 1 98\n1\n")
        .prints("a\n");
}

#[test]
fn a_bound_may_name_a_label_that_the_file_lacks() {
    run_with_input(&["list", "-f", "-", "--from", "9 31", "--to", "9 40 2"], MATA)
        .prints("10 30\n9 30 30\n");
    run_with_input(&["list", "-f", "-", "--reverse", "--from", "11", "--to", "2"], MATA)
        .prints("10\n9\n");
}

#[test]
fn standard_error_explains_surprises() {
    run("list [^\\x00-\\x7F]").says(0, "", "--unicode");
    run("list a --and b").says(0, "", "has no word");
    run("list a{3,4} --length 9").says(0, "", "from 3 to 4");
    run("list a --skip 1").says(0, "", "--skip");
    run("count a+ --length 0").says(0, "0\n", "shortest length is 1");
    run("list a\\nb").says(0, "a\nb\n", "-0");
    run("list [ab]*a[ab]{20}a[ab]* --length 64 --shard 2/2 -n 1 --max-memory 1M").says(
        0,
        &format!("b{}\n", "a".repeat(63)),
        "by prefix",
    );
}

#[test]
fn count_rank_and_unrank_are_exact() {
    run("count (a|ab|b|ba)* --length 100").prints("1267650600228229401496703205376\n");
    run("count [ab]*a[ab]{40} --length 80").prints("604462909807314587353088\n");
    run("count \\d+").prints("infinite\n");
    run("count \\d+ --from 5 --to 10").prints("16\n");
    run("rank [a-z]+ --word aa").prints("26\n");
    run("rank [a-z]+ --word ab --length 2").prints("1\n");
    run("unrank [a-z]+ --index 702").prints("aaa\n");
}

#[test]
fn rank_and_unrank_read_lines() {
    run_with_input(&arguments("rank [a-z]*"), "\u{FEFF}b\r\n\naa").prints("2\n0\n27\n");
    run_with_input(&arguments("rank a\\n? -0"), "a\n\0a\0").prints("1\n0\n");
    run_with_input(&arguments("rank [a-z]+"), "b\n\r\n\n").prints("1\n");
    run_with_input(&arguments("rank [a-z]+"), "b\n\nc\n").says(1, "1\n", "standard input:2");
    run_with_input(&arguments("unrank [a-z]*"), "\u{FEFF}27\r\n\n 2 ").prints("aa\nb\n");
}

/// Users keep seeds, so these words never change.
#[test]
fn a_seed_fixes_the_sample() {
    // The first two values of ChaCha20 under the zero key are 0xade0b876 and 0x903df1a0.
    run("sample [0-9a-f]{8} --to fffffffe --seed 0 --limit 2").prints("ade0b876\n903df1a0\n");
    let draw = |seed: &str| run(format!("sample [a-z]{{30}} {seed}").trim_end()).out;
    assert_eq!(draw("--seed 7"), draw("--seed 7"));
    assert_ne!(draw("--seed 7"), draw("--seed 8"));
    assert_ne!(draw(""), draw(""));
}

#[test]
fn each_way_to_sample_has_its_flag_its_note_and_the_words_of_its_seed() {
    for (line, words, message) in [
        ("[a-z]{1,9} --by-length", "ltdxqu\ndvv\nqracrgyob\n", ""),
        ("[0-9]{3} --distinct", "074\n669\n586\n", ""),
        (
            "[0-9]{30} --distinct",
            "680905651319415164362202566051\n299239707850833263477199314305\n984871773040274291816566563537\n",
            "",
        ),
        ("a?b? --distinct --by-length", "a\nb\nab\n", ""),
        ("[ab] --distinct", "b\na\n", "no other word"),
        ("[a-z]+", "ltdxqu\ndvv\nribsbgggdvawjm\n", "32 shortest (1 to 32); set --max-length"),
        (
            "[ab]*a[ab]{9}a[ab]* --length 20 --max-memory 20K",
            "aabababaabbbbaaaabab\nbaabbbbabbaaaaabaaaa\nabbbbbbbaabbbabaaaba\n",
            "through paths",
        ),
        ("a --length 2", "", "from 1 to 1"),
    ] {
        let outcome = run(&format!("sample {line} --seed 1 -n 3"));
        outcome.says(0, words, message);
        assert_eq!(outcome.err.lines().count(), usize::from(!message.is_empty()));
    }
}

#[test]
fn a_distinct_sample_of_infinite_words_says_that_its_lengths_ran_out() {
    let outcome = run("sample a* --distinct --limit 40");
    outcome.says(0, &outcome.out, "only these 32 words; --max-length");
    assert_eq!(run("sample a* --distinct --limit 40 --max-length 39").out.lines().count(), 40);
}

#[test]
fn an_estimate_goes_to_standard_output_and_its_error_does_not() {
    let line = "count [ab]*a[ab]{9}a[ab]* --length 20 --approximate";
    let count: u32 = (1 << 20) - 3_u32.pow(10);
    run(line).prints(&format!("{count}\n"));
    let estimate = run(&format!("{line} --max-memory 20K --seed 1"));
    estimate.says(0, &estimate.out, "within 2% of the count, 99 times in 100");
    assert!(estimate.out.trim().parse::<u32>().unwrap().abs_diff(count) < count / 50);
    run("count a+ --approximate").prints("infinite\n");
}

#[test]
fn a_word_whose_text_is_larger_than_the_memory_is_printed() {
    let label = "x".repeat(5000);
    let file = format!("@NFA-explicit\n%Initial q\n%Final q\nq {label} q\nq y q\n");
    let word = |last: &str| format!("{label} ").repeat(299) + last + "\n";
    for (line, words) in [
        ("list -n 2", word(&label) + &word("y")),
        ("list --skip 1 -n 1 --tables full", word("y")),
        ("unrank --index 1", word("y")),
    ] {
        let line = format!("{line} -f - --length 300 --max-memory 200K");
        run_with_input(&arguments(&line), &file).prints(&words);
    }
}

#[test]
fn info_describes_the_automaton() {
    run("info [a-z]+ --length 10").prints(
        "states:          2
transitions:     2
deterministic:   yes
language:        infinite
shortest length: 1
longest length:  none
automaton:       72 bytes
scratch:         12 bytes
at length:       10
  lean tables:   68 bytes
  full tables:   340 bytes
  cursor:        480 bytes (in C, plus SLX_CURSOR_HEAD_SIZE)
",
    );
    assert!(run("info a --length 99999999999").out.contains("too large"));
}

#[test]
fn dot_and_completions_are_printed() {
    assert!(run("dot a").out.starts_with("digraph"));
    assert!(run("completions bash").out.contains("--max-memory"));
}

#[test]
#[cfg(target_os = "linux")]
fn only_a_long_listing_widens_its_pipe() {
    use rustix::pipe::{fcntl_getpipe_size, fcntl_setpipe_size};
    for (pattern, is_long) in [("[0-9]{4}", false), ("[0-9]{6}", true)] {
        let (mut reader, writer) = std::io::pipe().unwrap();
        let before = fcntl_getpipe_size(&reader).unwrap();
        let mut child = crate::command(&["list", pattern]).stdout(writer).spawn().unwrap();
        std::io::copy(&mut reader, &mut std::io::sink()).unwrap();
        assert!(child.wait().unwrap().success());
        let after = fcntl_getpipe_size(&reader).unwrap();
        // The system may refuse us both.
        let wide = fcntl_setpipe_size(&reader, 1 << 19).unwrap_or(before);
        assert_eq!(after, if is_long { wide } else { before });
    }
}

#[test]
fn many_patterns_are_dropped_as_each_one_is() {
    let most: String = (3..100).map(|number| format!(" --not {number:02}")).collect();
    run(&format!("list [0-9]{{2}}{most}")).prints("00\n01\n02\n");
    // Their union is past the limit, and no single difference is.
    run(&format!("list [0-9]{{2}}{most} --max-states 40")).prints("00\n01\n02\n");
    run(&format!("list [0-9]{{2}}{most} --not 0(")).says(2, "", "\n    0(\n     ^\n");
}
