//! The peers that serve only some workloads.

use std::collections::BTreeSet;
use std::hint::black_box;
use std::io::{Read, Write};
use std::process::{Command, Stdio};

use fst::Streamer;
use rand::{Rng, RngExt, SeedableRng};
use rand_chacha::ChaCha20Rng;
use regexsolver::Term;
use regexsolver::fast_automaton::PathOrder;
use shortlex::{BigUint, DfaCursor, DfaState, Language, Nfa, PackedDfa, Selection};

use crate::clock::{INTO_PIPE, side_by_side, time, time_shell};
use crate::workload::{GAP, Workload, word_list};
use crate::{batches, ours, row};

/// Makes this program build foma's network for the gap workload, and nothing else.
pub const FOMA_ON_GAP: &str = "--foma-on-gap";

pub fn gap(workload: &Workload) {
    const WORDS: usize = 200_000;
    const SECONDS: &str = "30";
    let term = Term::from_pattern(GAP)
        .unwrap()
        .intersection(&[Term::from_pattern("[ab]{64}").unwrap()])
        .unwrap();
    let generate = || term.generate_strings(WORDS, 0, PathOrder::Sweep).unwrap();
    // It has an order of its own, so its words can only be checked to be distinct members.
    let (nfa, labels) = (workload.language.nfa(), workload.language.labels());
    let mut scratch = vec![0; Nfa::scratch_len(nfa.state_count())];
    let is_member = |word: &String| {
        word.len() == 64 && nfa.accepts(&labels.parse(word).unwrap(), &mut scratch) == Ok(true)
    };
    assert_eq!(generate().into_iter().filter(is_member).collect::<BTreeSet<_>>().len(), WORDS);
    let theirs = || time(|| drop(black_box(generate()))) / WORDS as f64;
    row("gap", "batches", "regexsolver", side_by_side(|| batches(workload), theirs));

    let foma = Command::new("timeout")
        .arg(SECONDS)
        .arg(std::env::current_exe().unwrap())
        .arg(FOMA_ON_GAP)
        .status()
        .unwrap();
    if foma.success() {
        crate::against_foma(workload);
    } else {
        println!("| gap | | | foma | no word in {SECONDS} s | |");
    }
}

pub fn maskprocessor(shortlex: &str) {
    let file = std::env::current_exe().unwrap().with_file_name("words.txt");
    let to_file = format!(r#""$@" >'{}'"#, file.display());
    for (name, script, letters) in [("pipe", INTO_PIPE, 4), ("file", &to_file, 3)] {
        let (pattern, mask) = (format!("[A-Z]{{{letters}}}[0-9]{{3}}"), "?u".repeat(letters));
        let commands = [&[shortlex, "list", &pattern][..], &["mp64", &(mask + "?d?d?d")]];
        assert_same_output(commands);
        let words = 26_f64.powi(letters as i32) * 1000.0;
        let [ours, theirs] = commands.map(|command| {
            || {
                // Emptying a large file takes time too.
                let _ = std::fs::remove_file(&file);
                time_shell(script, command) / words
            }
        });
        row(name, "the command", "maskprocessor", side_by_side(ours, theirs));
    }
    std::fs::remove_file(file).unwrap();
}

fn assert_same_output(commands: [&[&str]; 2]) {
    let mut children = commands.map(|command| {
        Command::new(command[0]).args(&command[1..]).stdout(Stdio::piped()).spawn().unwrap()
    });
    loop {
        let [left, right] = children.each_mut().map(|child| {
            let mut chunk = Vec::new();
            child.stdout.as_mut().unwrap().take(1 << 20).read_to_end(&mut chunk).unwrap();
            chunk
        });
        assert!(left == right, "{commands:?} give other words");
        if left.is_empty() {
            break;
        }
    }
    assert!(children.iter_mut().all(|child| child.wait().unwrap().success()));
}

pub fn fst(workload: &Workload) {
    let mut words: Vec<_> = workload.language.words().map(Result::unwrap).collect();
    words.sort();
    let set = fst::Set::from_iter(word_list().lines().collect::<BTreeSet<_>>()).unwrap();
    assert!(set.stream().into_strs().unwrap() == words, "fst gives other words");

    let ours = || ours::lent(workload, words.len()) / words.len() as f64;
    let theirs = || {
        let time = time(|| {
            let mut stream = set.stream();
            while black_box(stream.next()).is_some() {}
        });
        time / words.len() as f64
    };
    row("trie", "batches", "fst", side_by_side(|| batches(workload), theirs));
    row("trie", "`next_str`", "fst", side_by_side(ours, theirs));

    let image = workload.language.compile_dfa(&Selection::default()).unwrap();
    let dfa = PackedDfa::open(image.bytes()).unwrap();
    let mut memory = vec![0; DfaCursor::memory_len(dfa.max_length()).unwrap()];
    let mut cursor = DfaCursor::new(dfa, DfaState::default(), b"", &mut memory).unwrap();
    assert!(words.iter().all(|word| cursor.next_word() == Ok(Some(word.as_bytes()))));
    let ours = || {
        time(|| {
            let mut cursor = DfaCursor::new(dfa, DfaState::default(), b"", &mut memory).unwrap();
            while black_box(cursor.next_word().unwrap()).is_some() {}
        }) / words.len() as f64
    };
    row("trie", "`DfaCursor`", "fst", side_by_side(ours, theirs));
    let mut word = vec![0; dfa.max_length()];
    let ours = || {
        time(|| {
            let mut next = dfa.first_word(DfaState::default(), &mut word);
            while let Some(length) = black_box(next.unwrap()) {
                next = dfa.next_word(DfaState::default(), &mut word, length);
            }
        }) / words.len() as f64
    };
    row("trie", "`PackedDfa::next_word`", "fst", side_by_side(ours, theirs));

    let all = || workload.language.words().collect::<Result<Vec<_>, _>>().unwrap();
    let ours = || time(|| drop(black_box(all()))) / words.len() as f64;
    let theirs = || time(|| drop(black_box(set.stream().into_strs()))) / words.len() as f64;
    row("trie", "`collect`", "fst", side_by_side(ours, theirs));
}

pub fn rand_regex() {
    const WORDS: usize = 100_000;
    for (name, pattern) in [
        ("serial", "[A-Z]{2}[0-9]{6}"),
        ("uuid", "[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}"),
        ("e-mail", r"[a-z0-9._]{1,20}@[a-z0-9]{1,15}\.(com|org|net|io)"),
        ("password", "[ -~]{200}"),
    ] {
        let language = Language::from_pattern(pattern).unwrap();
        let mut sampler = language.sampler(&Selection::default(), &Default::default()).unwrap();
        let generator = rand_regex::Regex::compile(pattern, 0).unwrap();
        let [mut our_rng, mut their_rng] = [1, 2].map(ChaCha20Rng::seed_from_u64);
        for _ in 0..1000 {
            assert!(language.contains(sampler.sample_str(|| our_rng.next_u32()).unwrap().unwrap()));
            assert!(language.contains(their_rng.sample::<String, _>(&generator)));
        }
        let mut ours = || _ = black_box(sampler.sample_str(|| our_rng.next_u32()));
        let mut theirs = || drop(black_box(their_rng.sample::<String, _>(&generator)));
        let times = side_by_side(
            || time(|| (0..WORDS).for_each(|_| ours())) / WORDS as f64,
            || time(|| (0..WORDS).for_each(|_| theirs())) / WORDS as f64,
        );
        row(name, "`sample_str`", "rand_regex", times);

        let mut ranking = language.ranking(&Selection::default());
        let mut ours = || language.labels().format(&ranking.sample(|| our_rng.next_u32()).unwrap());
        let times = side_by_side(
            || time(|| (0..WORDS).for_each(|_| drop(black_box(ours())))) / WORDS as f64,
            || time(|| (0..WORDS).for_each(|_| theirs())) / WORDS as f64,
        );
        row(name, "`Ranking::sample`, `format`", "rand_regex", times);
    }
}

fn python_peer(python: &str, arguments: &[&str], input: &str) -> (f64, Vec<String>) {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/python_peers.py");
    run_peer(python, &[&[script], arguments].concat(), input)
}

/// Runs a program that prints its time, and then its answers.
pub fn run_peer(program: &str, arguments: &[&str], input: &str) -> (f64, Vec<String>) {
    let mut command = Command::new(program);
    command.args(arguments);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
    let mut lines = output.lines().map(String::from);
    (lines.next().expect("the peer failed").parse().unwrap(), lines.collect())
}

pub fn fado(workload: &Workload, python: &str) {
    const WORDS: usize = 1000;
    const REPEATS: usize = 20;
    let (nfa, labels) = (workload.language.nfa(), workload.language.labels());
    let states = |states: &mut dyn Iterator<Item = u32>| {
        states.map(|state| format!("{state} ")).collect::<String>() + "\n"
    };
    let mut automaton = states(&mut nfa.initial_states()) + &states(&mut nfa.final_states());
    automaton.extend(
        nfa.transitions().map(|t| format!("{} {} {} {}\n", t.source, t.low, t.high, t.target)),
    );
    let length = workload.lengths.end().to_string();
    let theirs = || python_peer(python, &["fado", &length, &WORDS.to_string()], &automaton);

    let mut expected = Vec::new();
    ours::steps(workload, WORDS, |word| expected.push(labels.format(word)));
    assert!(theirs().1 == expected, "{}: FAdo gives other words", workload.name);
    let once = |_| ours::steps(workload, WORDS, |word| _ = black_box(word)) / WORDS as f64;
    let ours = || (0..REPEATS).map(once).sum::<f64>() / REPEATS as f64;
    row(workload.name, "memoryless step", "FAdo", side_by_side(ours, || theirs().0));
}

pub fn fte(python: &str) {
    const WORDS: usize = 20_000;
    let language = Language::from_pattern("[ -~]{24}").unwrap();
    let mut ranking = language.ranking(&Selection::default());
    let (count, mut rng) = (ranking.count().unwrap(), fastrand::Rng::with_seed(1));
    let ranks: Vec<_> =
        (0..WORDS).map(|_| BigUint::new((0..8).map(|_| rng.u32(..)).collect()) % &count).collect();
    let lines: String = ranks.iter().map(|rank| format!("{rank}\n")).collect();
    let theirs = || python_peer(python, &["fte"], &lines);

    let words = ranks.iter().map(|rank| language.labels().format(&ranking.unrank(rank).unwrap()));
    assert!(words.eq(theirs().1), "fte gives other words");
    let ours = || {
        time(|| ranks.iter().for_each(|rank| drop(black_box(ranking.unrank(rank))))) / WORDS as f64
    };
    row("unrank", "`Ranking::unrank`", "fte", side_by_side(ours, || theirs().0));
}
