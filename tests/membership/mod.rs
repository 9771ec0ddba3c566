//! Asks a language about words by plain simulation, so that these tests do not rest on the
//! listing engine.

#![allow(dead_code, reason = "each test file uses a part")]

use std::collections::BTreeSet;

use shortlex::{Language, Relation, Selection, Witness};

type States = BTreeSet<u32>;

fn step(language: &Language, states: &States, symbol: u32) -> States {
    let moves = language.nfa().transitions().filter(|t| states.contains(&t.source));
    moves.filter(|t| (t.low..=t.high).contains(&symbol)).map(|t| t.target).collect()
}

fn any_final(language: &Language, states: &States) -> bool {
    language.nfa().final_states().any(|state| states.contains(&state))
}

pub fn accepts(language: &Language, word: &[u32]) -> bool {
    let start = language.nfa().initial_states().collect();
    any_final(language, &word.iter().fold(start, |states, &symbol| step(language, &states, symbol)))
}

/// The words of a small language, written out, in shortlex order, up to `max_length`.
pub fn words(language: &Language, max_length: usize) -> Vec<String> {
    let mut found = Vec::new();
    let mut level = vec![(Vec::new(), language.nfa().initial_states().collect::<States>())];
    for _ in 0..=max_length {
        let mut next = Vec::new();
        for (word, states) in level {
            if any_final(language, &states) {
                found.push(language.labels().format(&word));
            }
            let moves = language.nfa().transitions().filter(|t| states.contains(&t.source));
            for symbol in moves.flat_map(|t| t.low..=t.high).collect::<BTreeSet<_>>() {
                next.push(([&word[..], &[symbol]].concat(), step(language, &states, symbol)));
            }
        }
        level = next;
    }
    found
}

/// Every word over `symbols`, up to `max_length`.
pub fn all_words(symbols: &[u32], max_length: usize) -> Vec<Vec<u32>> {
    let mut all = vec![Vec::new()];
    let mut next = 0;
    while all[next].len() < max_length {
        let prefix = all[next].clone();
        all.extend(symbols.iter().map(|&symbol| [&prefix[..], &[symbol]].concat()));
        next += 1;
    }
    all
}

/// Checks each way to compare against `candidates`, which are all the words up to the selection's
/// greatest length, shortest first. It gives the relation.
#[track_caller]
pub fn assert_compares_rightly(
    [left, right]: [&Language; 2],
    candidates: &[Vec<u32>],
    selection: &Selection,
) -> Relation {
    let sides = |word: &[u32]| [accepts(left, word), accepts(right, word)];
    let selected = candidates.iter().filter(|word| selection.admits(word));
    let selected: Vec<_> = selected.map(|word| (word.len(), sides(word))).collect();
    let comparison = left.compare(right, selection).unwrap();
    let [left_only, right_only, both] = [
        (&comparison.left_only, [true, false]),
        (&comparison.right_only, [false, true]),
        (&comparison.both, [true, true]),
    ]
    .map(|(witness, part)| {
        let found = match witness {
            Witness::Word(text) => Some(left.parse_word(text).unwrap().0),
            Witness::Empty => None,
            Witness::Unknown => panic!("a small part is past the limits"),
        };
        let shortest = selected.iter().copied().find(|&(_, its)| its == part);
        assert_eq!(found.map(|word| (word.len(), sides(&word))), shortest);
        shortest.is_some()
    });
    let truths = [!left_only && !right_only, !left_only, !right_only, both, !both];
    for (&relation, holds) in Relation::ALL.iter().zip(truths) {
        let asked = left.compare_for(relation, right, selection).unwrap();
        assert_eq!([comparison.holds(relation), asked.holds(relation)], [Some(holds); 2]);
    }
    let first = Relation::ALL[truths.iter().position(|&holds| holds).unwrap()];
    assert_eq!(comparison.relation(), Some(first));
    first
}

/// States and transitions.
pub fn size(language: &Language) -> (u32, usize) {
    (language.nfa().state_count(), language.nfa().transition_count())
}
