//! Runs shortlex beside its peers, after checking that they give the same words, and prints a
//! table of time per word.
//!
//! usage: peers COMMAND PYTHON [MATA PATTERNS]
//!        peers --inclusion LIBMATA FOLDER
//!        peers --probe KIND SOURCE WORD
//!
//! `PATTERNS` is a file of patterns ended by null bytes. `ONLY=name,name` in the environment picks
//! workloads.

mod clock;
mod foma;
mod inclusion;
mod lists;
mod ours;
mod peers;
mod probe;
mod workload;

use std::env;
use std::hint::black_box;

use shortlex::Language;

use self::clock::{side_by_side, time};
use self::foma::Foma;
use self::workload::Workload;

/// foma is run on at most this many words, and this many symbols.
const PEER_WORDS: usize = 2_000_000;
const PEER_SYMBOLS: usize = 50_000_000;

fn row(workload: &str, path: &str, peer: &str, [ours, theirs]: [f64; 2]) {
    let ratio = if peer == "memcpy" {
        format!("within {:.1}×", ours / theirs)
    } else {
        format!("{:.1}×", theirs / ours)
    };
    println!("| {workload} | {path} | {ours:.2} | {peer} | {theirs:.2} | {ratio} |");
}

fn our_words(workload: &Workload, count: usize) -> Vec<String> {
    let mut text = Vec::new();
    ours::batches(workload, count, |batch| text.extend_from_slice(batch));
    String::from_utf8(text).unwrap().lines().map(String::from).collect()
}

/// The time for one word of a whole workload.
fn batches(workload: &Workload) -> f64 {
    ours::batches(workload, workload.words, |batch| _ = black_box(batch)) / workload.words as f64
}

fn against_foma(workload: &Workload) {
    let (name, foma) = (workload.name, Foma::new(workload));
    // foma orders names as text, so there the whole lists are compared, sorted.
    let words = if name == "mata" {
        workload.words
    } else {
        workload.words.min(PEER_WORDS).min(PEER_SYMBOLS / workload.lengths.end())
    };
    let mut lists = [our_words(workload, words), foma.words(words)];
    if name == "mata" {
        lists.iter_mut().for_each(|list| list.sort());
    }
    assert!(lists[0] == lists[1], "{name}: foma gives other words");
    drop(lists);

    let theirs = || foma.list(words, |word| _ = black_box(word)) / words as f64;
    row(name, "batches", "foma", side_by_side(|| batches(workload), theirs));
    if ["mask", "acgt", "ambiguous", "ipv4"].contains(&name) {
        for (path, calls) in [
            ("`next_str`", ours::lent as fn(&Workload, usize) -> f64),
            ("`slx_words_next`", ours::simple_c_calls),
            ("`slx_cursor_next`", ours::cursor_calls),
        ] {
            let ours = || calls(workload, words) / words as f64;
            row(name, path, "foma", side_by_side(ours, theirs));
        }
    }
}

/// One cold try for each pattern that is supported.
fn first_words(patterns: &str) {
    let mut times = Vec::new();
    for pattern in patterns.split_terminator('\0') {
        let mut is_supported = false;
        let time = time(|| {
            is_supported = Language::from_pattern(pattern)
                .map(|language| black_box(language.words().next()))
                .is_ok()
        });
        times.extend(is_supported.then_some(time / 1000.0));
    }
    times.sort_by(f64::total_cmp);
    let [median, most] = [50, 95].map(|percent| times[times.len() * percent / 100]);
    println!(
        "\nfrom pattern to first word, over {} patterns: median {median:.0} µs, 95% within {most:.0} µs",
        times.len()
    );
}

fn main() {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let (command, python, corpus) = match &arguments[..] {
        [flag] if flag == peers::FOMA_ON_GAP => {
            Foma::new(&workload::chosen(None, |name| name == "gap")[0]);
            return;
        }
        [flag, libmata, folder] if flag == "--inclusion" => {
            return inclusion::beside_libmata(libmata, folder);
        }
        [flag, kind, source, word] if flag == "--probe" => return probe::run(kind, [source, word]),
        [command, python] => (command, python, None),
        [command, python, mata, patterns] => (command, python, Some((mata.as_str(), patterns))),
        _ => panic!("usage: peers COMMAND PYTHON [MATA PATTERNS]"),
    };
    let is_chosen =
        |name: &str| env::var("ONLY").map_or(true, |only| only.split(',').any(|only| only == name));

    println!(
        "| workload | shortlex | ns a word | beside | ns a word | ratio |\n|---|---|--:|---|--:|--:|"
    );
    for workload in &workload::chosen(corpus.map(|(mata, _)| mata), is_chosen) {
        let (name, words, mut bytes) = (workload.name, workload.words, 0);
        ours::batches(workload, words, |batch| bytes += batch.len());
        row(
            name,
            "batches",
            "memcpy",
            side_by_side(|| batches(workload), || ours::memcpy(bytes) / words as f64),
        );
        if name == "gap" {
            peers::gap(workload);
        } else {
            against_foma(workload);
        }
        if name == "trie" {
            peers::fst(workload);
        }
        if ["mask", "gap", "acgt"].contains(&name) {
            peers::fado(workload, python);
        }
    }
    if is_chosen("command") {
        peers::maskprocessor(command);
    }
    if is_chosen("cracken") {
        lists::cracken(command);
    }
    if is_chosen("load") {
        lists::fst_building();
    }
    if is_chosen("samples") {
        peers::rand_regex();
    }
    if is_chosen("unrank") {
        peers::fte(python);
    }
    if let Some((_, patterns)) = corpus.filter(|_| is_chosen("first")) {
        first_words(&std::fs::read_to_string(patterns).expect("cannot read the patterns"));
    }
}
