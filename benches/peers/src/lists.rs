//! Jobs on word lists: the command beside cracken, and building a set beside fst.

use std::collections::BTreeSet;
use std::fs;
use std::hint::black_box;
use std::process::Command;

use fst::Streamer;
use shortlex::{Labels, Language, Limits};

use crate::clock::{INTO_PIPE, side_by_side, time, time_shell};
use crate::row;
use crate::workload::word_list;

pub fn cracken(shortlex: &str) {
    const WORDS: usize = 10_000;
    /// The two tools have different orders, so their words are compared as sets, on shorter lists.
    const CHECKED_WORDS: usize = 100;
    let all = word_list();
    let mut words: Vec<_> = all.lines().collect();
    fastrand::Rng::with_seed(1).shuffle(&mut words);
    let files = ["first.txt", "second.txt"]
        .map(|name| std::env::current_exe().unwrap().with_file_name(name).display().to_string());
    let save = |count: usize| {
        for (file, list) in files.iter().zip(words.chunks(count)) {
            fs::write(file, list.join("\n") + "\n").unwrap();
        }
    };

    let commands = |mask| {
        let lists = ["-w", &files[0], "-w", &files[1]];
        let lists = &lists[..2 * str::matches(mask, "?w").count()];
        [&[shortlex, "list", "--syntax", "mask"][..], &["cracken"]]
            .map(|program| [program, &[mask], lists].concat())
    };
    // Each of these has a hundred million words, with those that cracken repeats.
    for (name, mask, checked_mask) in [
        ("digits", "?d?d?d?d?d?d?d?d", "?d?d?d?d?d?d"),
        ("word, digits", "?w1?d?d?d?d", "?w1?d?d?d?d"),
        ("digits, word", "?d?d?d?d?w1", "?d?d?d?d?w1"),
        ("word, word", "?w1?w2", "?w1?w2"),
    ] {
        save(CHECKED_WORDS);
        let [ours, theirs] = commands(checked_mask).map(|command| lines_of(&command));
        assert!(!ours.is_empty() && ours == theirs, "{name}: cracken gives other words");

        save(WORDS);
        let [ours, theirs] = commands(mask)
            .map(|command| move || time_shell(INTO_PIPE, &command) / (WORDS * WORDS) as f64);
        row(name, "the command", "cracken", side_by_side(ours, theirs));
    }
    files.iter().for_each(|file| fs::remove_file(file).unwrap());
}

fn lines_of(command: &[&str]) -> BTreeSet<String> {
    let output = Command::new(command[0]).args(&command[1..]).output().expect(command[0]);
    String::from_utf8(output.stdout).unwrap().lines().map(String::from).collect()
}

pub fn fst_building() {
    const WORDS: usize = 1_000_000;
    let (all, mut rng) = (word_list(), fastrand::Rng::with_seed(1));
    let names: Vec<_> = all.lines().collect();
    let text: String = (0..WORDS)
        .map(|_| format!("{}{}\n", names[rng.usize(..names.len())], rng.u32(..100)))
        .collect();

    let ours = || Language::from_words(text.lines(), Labels::Chars, &Limits::default()).unwrap();
    let theirs = || {
        let mut words: Vec<_> = text.lines().collect();
        words.sort_unstable();
        fst::Set::from_iter(words).unwrap()
    };
    let (language, set) = (ours(), theirs());
    assert_eq!(language.ranking(&Default::default()).count().unwrap(), set.len().into());
    let mut stream = set.stream();
    while let Some(word) = stream.next() {
        assert!(language.contains(str::from_utf8(word).unwrap()), "fst has other words");
    }

    let times = side_by_side(
        || time(|| drop(black_box(ours()))) / WORDS as f64,
        || time(|| drop(black_box(theirs()))) / WORDS as f64,
    );
    row("load", "`from_words`", "fst", times);
}
