//! The peers that serve only some workloads.

use std::collections::BTreeSet;
use std::hint::black_box;
use std::io::{Read, Write};
use std::process::{Command, Stdio};

use regexsolver::Term;
use regexsolver::fast_automaton::PathOrder;
use shortlex::{BigUint, Language, Nfa, Selection};

use crate::clock::{RUNS, median, time, time_command};
use crate::workload::{GAP, Workload};
use crate::{ours, row};

/// Makes this program build foma's network for the gap workload, and nothing else.
pub const FOMA_ON_GAP: &str = "--foma-on-gap";

pub fn gap(workload: &Workload, batches: f64) {
    const WORDS: usize = 200_000;
    const SECONDS: &str = "30";
    let term = Term::from_pattern(GAP)
        .unwrap()
        .intersection(&[Term::from_pattern("[ab]{64}").unwrap()])
        .unwrap();
    let generate = || term.generate_strings(WORDS, 0, PathOrder::Sweep).unwrap();
    // It has an order of its own, so its words can only be checked to be distinct members.
    let (nfa, labels) = (workload.language.nfa(), workload.language.labels());
    let is_member = |word: &String| {
        word.len() == 64
            && nfa
                .accepts(
                    &labels.parse(word).unwrap(),
                    &mut vec![0; Nfa::scratch_len(nfa.state_count())],
                )
                .unwrap()
    };
    assert_eq!(generate().into_iter().filter(is_member).collect::<BTreeSet<_>>().len(), WORDS);
    row(
        "gap",
        "batches",
        batches,
        "regexsolver",
        median(|| time(|| drop(black_box(generate())))) / WORDS as f64,
    );

    let foma = Command::new("timeout")
        .arg(SECONDS)
        .arg(std::env::current_exe().unwrap())
        .arg(FOMA_ON_GAP)
        .status()
        .unwrap();
    if foma.success() {
        crate::against_foma(workload, batches);
    } else {
        println!("| gap | batches | {batches:.2} | foma | no word in {SECONDS} s | |");
    }
}

pub fn maskprocessor(shortlex: &str) {
    const WORDS: f64 = 308_915_776.0;
    let commands = || {
        let [mut ours, mut theirs] = [shortlex, "mp64"].map(Command::new);
        ours.args(["list", "[a-z]{6}"]);
        theirs.arg("?l?l?l?l?l?l");
        [ours, theirs]
    };
    let [mut ours, mut theirs] =
        commands().map(|mut command| command.stdout(Stdio::piped()).spawn().unwrap());
    loop {
        let [left, right] = [&mut ours, &mut theirs].map(|child| {
            let mut chunk = Vec::new();
            child.stdout.as_mut().unwrap().take(1 << 20).read_to_end(&mut chunk).unwrap();
            chunk
        });
        assert!(left == right, "maskprocessor gives other words");
        if left.is_empty() {
            break;
        }
    }
    assert!(ours.wait().unwrap().success() && theirs.wait().unwrap().success());
    let [ours, theirs] =
        commands().map(|mut command| median(|| time_command(&mut command)) / WORDS);
    row("mask", "the command", ours, "maskprocessor", theirs);
}

/// Runs `python_peers.py`, which prints its median time for one word and then the words.
fn python_peer(python: &str, arguments: &[&str], input: &str) -> (f64, Vec<String>) {
    let mut command = Command::new(python);
    command
        .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/python_peers.py"))
        .arg(RUNS.to_string())
        .args(arguments);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
    let mut lines = output.lines().map(String::from);
    (lines.next().expect("the peer failed").parse().unwrap(), lines.collect())
}

pub fn fado(workload: &Workload, python: &str) {
    const WORDS: usize = 5000;
    let (nfa, labels) = (workload.language.nfa(), workload.language.labels());
    let states = |states: &mut dyn Iterator<Item = u32>| {
        states.map(|state| format!("{state} ")).collect::<String>() + "\n"
    };
    let mut automaton = states(&mut nfa.initial_states()) + &states(&mut nfa.final_states());
    automaton.extend(
        nfa.transitions().map(|t| format!("{} {} {} {}\n", t.source, t.low, t.high, t.target)),
    );
    let (theirs, words) = python_peer(
        python,
        &["fado", &workload.lengths.end().to_string(), &WORDS.to_string()],
        &automaton,
    );

    let mut expected = Vec::new();
    ours::steps(workload, WORDS, |word| expected.push(labels.format(word)));
    assert!(words == expected, "{}: FAdo gives other words", workload.name);
    let ours = median(|| ours::steps(workload, WORDS, |word| _ = black_box(word))) / WORDS as f64;
    row(workload.name, "memoryless step", ours, "FAdo", theirs);
}

pub fn fte(python: &str) {
    const WORDS: usize = 20_000;
    let language = Language::from_pattern("[ -~]{24}").unwrap();
    let mut ranking = language.ranking(&Selection::default());
    let (count, mut rng) = (ranking.count().unwrap(), fastrand::Rng::with_seed(1));
    let ranks: Vec<_> =
        (0..WORDS).map(|_| BigUint::new((0..8).map(|_| rng.u32(..)).collect()) % &count).collect();
    let (theirs, words) = python_peer(
        python,
        &["fte"],
        &ranks.iter().map(|rank| format!("{rank}\n")).collect::<String>(),
    );

    assert!(
        ranks.iter().map(|rank| language.labels().format(&ranking.unrank(rank).unwrap())).eq(words),
        "fte gives other words"
    );
    let ours =
        median(|| time(|| ranks.iter().for_each(|rank| drop(black_box(ranking.unrank(rank))))))
            / WORDS as f64;
    row("unrank", "`Ranking::unrank`", ours, "fte", theirs);
}
