//! Runs shortlex beside its peers, after checking that they give the same words, and prints a
//! table of CPU time per word.
//!
//! usage: shortlex-bench COMMAND PYTHON [MATA]
//!
//! `ONLY=name` in the environment runs one workload.

mod clock;
mod foma;
mod ours;
mod peers;
mod workload;

use std::env;
use std::hint::black_box;

use self::clock::median;
use self::foma::Foma;
use self::workload::Workload;

/// Slow peers are compared on at most this many words.
const PEER_WORDS: usize = 2_000_000;

fn row(workload: &str, path: &str, ours: f64, peer: &str, theirs: f64) {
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

fn against_foma(workload: &Workload, batches: f64) {
    let (name, foma) = (workload.name, Foma::new(workload));
    // foma orders names as text, so there the whole lists are compared, sorted.
    let words = if name == "mata" { workload.words } else { workload.words.min(PEER_WORDS) };
    let mut lists = [our_words(workload, words), foma.words(words)];
    if name == "mata" {
        lists.iter_mut().for_each(|list| list.sort());
    }
    assert!(lists[0] == lists[1], "{name}: foma gives other words");
    drop(lists);

    let theirs = median(|| foma.list(words, |word| _ = black_box(word))) / words as f64;
    row(name, "batches", batches, "foma", theirs);
    if ["mask", "acgt", "ambiguous", "ipv4"].contains(&name) {
        row(
            name,
            "C, a word a call",
            median(|| ours::c_calls(workload, words)) / words as f64,
            "foma",
            theirs,
        );
    }
}

fn main() {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let (command, python, mata) = match &arguments[..] {
        [flag] if flag == peers::FOMA_ON_GAP => {
            workload::all(None)
                .iter()
                .filter(|workload| workload.name == "gap")
                .for_each(|gap| _ = Foma::new(gap));
            return;
        }
        [command, python, mata @ ..] => (command, python, mata.first().map(String::as_str)),
        _ => panic!("usage: shortlex-bench COMMAND PYTHON [MATA]"),
    };
    let is_chosen =
        |name: &str| env::var("ONLY").map_or(true, |only| only.split(',').any(|only| only == name));

    println!(
        "| workload | shortlex | ns a word | beside | ns a word | ratio |\n|---|---|--:|---|--:|--:|"
    );
    for workload in workload::all(mata).iter().filter(|workload| is_chosen(workload.name)) {
        let (name, words, mut bytes) = (workload.name, workload.words, 0);
        ours::batches(workload, words, |batch| bytes += batch.len());
        let batches =
            median(|| ours::batches(workload, words, |batch| _ = black_box(batch))) / words as f64;
        row(name, "batches", batches, "memcpy", median(|| ours::memcpy(bytes)) / words as f64);
        if name == "gap" {
            peers::gap(workload, batches);
        } else {
            against_foma(workload, batches);
        }
        if name == "mask" {
            peers::maskprocessor(command);
        }
        if ["mask", "gap", "acgt"].contains(&name) {
            peers::fado(workload, python);
        }
    }
    if is_chosen("unrank") {
        peers::fte(python);
    }
}
