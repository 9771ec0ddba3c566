//! Times one call of each kind from Rust. `benches/calls/table.py` describes the arguments and the output.

use std::fs;
use std::hint::black_box;

use shortlex::{Labels, Language, Limits, Random, Selection};

use crate::clock::time;

const TURN_NANOSECONDS: f64 = 1e7;
const TURNS: usize = 5;

/// Gives what runs `work` for one turn, and returns the time of each run.
fn turns<T>(mut work: impl FnMut() -> T) -> impl FnMut() -> f64 {
    let mut repeat = move |runs: u32| time(|| (0..runs).for_each(|_| drop(black_box(work()))));
    // A single slow run may be work that is done only once.
    let runs = (0..)
        .map(|bits| 1 << bits)
        .find(|&runs| repeat(runs).min(repeat(runs)) >= TURN_NANOSECONDS)
        .unwrap();
    move || repeat(runs) / f64::from(runs)
}

fn report<T>(call: &str, work: impl FnMut() -> T) {
    let mut turn = turns(work);
    println!("{call}\t{}", (0..TURNS).map(|_| turn()).fold(f64::MAX, f64::min));
}

fn report_beside(call: &str, ours: impl FnMut() -> bool, peer: &str, theirs: impl FnMut() -> bool) {
    let (mut ours, mut theirs, mut best) = (turns(ours), turns(theirs), [f64::MAX; 2]);
    for _ in 0..TURNS {
        best = [best[0].min(ours()), best[1].min(theirs())];
    }
    println!("{call}\t{}\t{peer}\t{}", best[0], best[1]);
}

pub fn run(kind: &str, files: [&str; 2]) {
    let [source, word] = files.map(|file| fs::read_to_string(file).unwrap());
    let (limits, all, word) = (Limits::default(), Selection::default(), || black_box(&*word));
    let language = match kind {
        "words" => Language::from_words(source.lines(), Labels::Chars, &limits),
        _ => Language::from_pattern(&source),
    };
    let (language, other) = (language.unwrap(), Language::from_pattern("[a-m].*").unwrap());
    let contains = || language.contains(word());
    assert!(contains());

    if kind == "words" {
        let mut words = Vec::from_iter(source.lines());
        words.sort_unstable();
        let set = fst::Set::from_iter(words).unwrap();
        report_beside("membership", contains, "fst", || set.contains(word()));
    } else {
        let regex = regex::RegexBuilder::new(&format!("^{source}$")).size_limit(1 << 30).build();
        let regex = regex.unwrap();
        report_beside("membership", contains, "regex", || regex.is_match(word()));
    }
    report("complete, push", || language.complete("", &all).unwrap().push(word()).unwrap());
    report("seek", || language.seek(word()).unwrap());
    let mut ranking = language.ranking(&all);
    let symbols = || language.labels().parse(word()).unwrap();
    if let Ok(rank) = ranking.rank(&symbols()) {
        report("rank", || ranking.rank(&symbols()).unwrap());
        report("unrank", || language.labels().format(&ranking.unrank(&rank).unwrap()));
    }
    drop(ranking);
    if let Ok(mut sampler) = language.sampler(&all, &Default::default()) {
        let mut random = Random::from_seed(1);
        report("one sample", || sampler.sample_str(|| random.next_u32()).unwrap().map(str::len));
    }
    report("first word", || language.words().next().unwrap().unwrap());
    report("intersection", || language.intersection(&other, &limits).unwrap());
}
