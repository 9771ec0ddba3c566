//! The builder and the operations on languages, against brute force.

#![cfg(feature = "alloc")]

mod membership;

use std::collections::BTreeSet;

use fastrand::Rng;
use membership::{accepts, all_words, size, words};
use shortlex::{Builder, InputErrorKind, Labels, Language, Limits, Transition};

const STATES: u32 = 5;

/// A random automaton over three symbols, which start at `least`.
struct Sample {
    transitions: Vec<Transition>,
    epsilons: Vec<(u32, u32)>,
    initial: Vec<u32>,
    finals: Vec<u32>,
}

impl Sample {
    fn new(random: &mut Rng, least: u32) -> Self {
        let [transitions, epsilons, initial, finals] =
            [10, 7, 3, 3].map(|most| random.u32(..=most));
        let mut symbols = random.fork();
        let mut state = || random.u32(..STATES);
        let mut range = || {
            let low = symbols.u32(least..=least + 2);
            low..=symbols.u32(low..=least + 2)
        };
        Self {
            transitions: (0..transitions)
                .map(|_| Transition::new(state(), range(), state()))
                .collect(),
            epsilons: (0..epsilons).map(|_| (state(), state())).collect(),
            initial: (0..initial).map(|_| state()).collect(),
            finals: (0..finals).map(|_| state()).collect(),
        }
    }

    fn build(&self) -> Language {
        let mut builder = with_states(Labels::Numbers, STATES);
        for t in &self.transitions {
            builder.add_transition(t.source, t.low..=t.high, t.target);
        }
        for &(source, target) in &self.epsilons {
            builder.add_epsilon(source, target);
        }
        for &state in &self.initial {
            builder.add_initial(state);
        }
        for &state in &self.finals {
            builder.add_final(state);
        }
        build(&builder)
    }

    fn closure(&self, mut states: BTreeSet<u32>) -> BTreeSet<u32> {
        while let Some(&(_, target)) =
            self.epsilons.iter().find(|(from, to)| states.contains(from) && !states.contains(to))
        {
            states.insert(target);
        }
        states
    }

    fn accepts(&self, word: &[u32]) -> bool {
        let mut states = self.closure(self.initial.iter().copied().collect());
        for symbol in word {
            let moves = self.transitions.iter().filter(|t| states.contains(&t.source));
            let moves = moves.filter(|t| (t.low..=t.high).contains(symbol));
            states = self.closure(moves.map(|t| t.target).collect());
        }
        self.finals.iter().any(|state| states.contains(state))
    }
}

fn with_states(labels: Labels, count: u32) -> Builder {
    let mut builder = Builder::new(labels);
    assert!((0..count).all(|state| builder.add_state() == state));
    builder
}

fn build(builder: &Builder) -> Language {
    builder.build(&Limits::default()).unwrap()
}

#[track_caller]
fn assert_tidy(language: &Language) {
    let nfa = language.nfa();
    let mut reached: BTreeSet<_> = nfa.initial_states().collect();
    let mut live: BTreeSet<_> = nfa.final_states().collect();
    for t in (0..nfa.state_count()).flat_map(|_| nfa.transitions()) {
        reached.extend(reached.contains(&t.source).then_some(t.target));
        live.extend(live.contains(&t.target).then_some(t.source));
    }
    assert_eq!([reached.len(), live.len()], [nfa.state_count() as usize; 2]);

    let mut ranges: Vec<_> =
        nfa.transitions().map(|t| ((t.source, t.target), t.low, t.high)).collect();
    ranges.sort_unstable();
    assert!(ranges.is_sorted_by(|a, b| a.0 != b.0 || u64::from(a.2) + 1 < b.1.into()));
}

#[test]
fn building_keeps_the_words_and_measures_them() {
    let mut random = Rng::with_seed(1);
    let candidates = all_words(&[0, 1, 2], STATES as usize);
    for _ in 0..1_000 {
        let sample = Sample::new(&mut random, 0);
        let language = sample.build();
        assert_tidy(&language);
        let mut lengths = Vec::new();
        for word in &candidates {
            assert_eq!(accepts(&language, word), sample.accepts(word));
            lengths.extend(sample.accepts(word).then_some(word.len()));
        }
        // A trimmed automaton has a cycle exactly if it has a path as long as it has states.
        let nfa = language.nfa();
        let ends = (0..STATES).fold((0..STATES).collect::<BTreeSet<_>>(), |ends, _| {
            nfa.transitions().filter(|t| ends.contains(&t.source)).map(|t| t.target).collect()
        });
        assert_eq!(language.is_finite(), ends.is_empty());
        assert_eq!(language.is_empty(), lengths.is_empty());
        assert_eq!(language.shortest_length(), lengths.first().copied());
        assert_eq!(language.longest_length(), lengths.last().copied().filter(|_| ends.is_empty()));
    }
}

#[test]
fn combinations_hold_at_both_ends_of_the_symbols() {
    let mut random = Rng::with_seed(2);
    for least in [0, u32::MAX - 2] {
        let candidates = all_words(&[least, least + 1, least + 2], 4);
        for _ in 0..500 {
            let (left, right) = (Sample::new(&mut random, least), Sample::new(&mut random, least));
            let both = left.build().intersection(&right.build(), &Limits::default()).unwrap();
            let only = left.build().difference(&right.build(), &Limits::default()).unwrap();
            let either = left.build().union(&right.build(), &Limits::default()).unwrap();
            [&both, &only, &either].into_iter().for_each(assert_tidy);
            for word in &candidates {
                assert_eq!(accepts(&either, word), left.accepts(word) || right.accepts(word));
                assert_eq!(accepts(&both, word), left.accepts(word) && right.accepts(word));
                assert_eq!(accepts(&only, word), left.accepts(word) && !right.accepts(word));
            }
        }
    }
}

#[test]
#[cfg(feature = "regex")]
fn difference_determinises_only_what_it_meets_on_the_right() {
    let pattern = |text| Language::from_pattern(text).unwrap();
    let huge_if_determinised = pattern("[ab]*a[ab]{40}");
    let rest = pattern("[ab]b{40}").difference(&huge_if_determinised, &Limits::default());
    assert_eq!(words(&rest.unwrap(), 41), ["b".repeat(41)]);
    let rest = huge_if_determinised.difference(&pattern("a*"), &Limits::default());
    assert!(size(&rest.unwrap()).0 < 100);
}

#[test]
fn operands_need_labels_that_can_be_matched() {
    let [chars, numbers] = [Labels::Chars, Labels::Numbers].map(|labels| {
        let mut builder = Builder::new(labels);
        let state = builder.add_state();
        build(builder.add_initial(state).add_final(state).add_transition(state, 'a'..='a', state))
    });
    for operation in [Language::union, Language::intersection, Language::difference] {
        for (left, right) in [(&chars, &numbers), (&numbers, &chars)] {
            let error = operation(left, right, &Limits::default()).unwrap_err();
            assert_eq!(error.kind(), InputErrorKind::Unsupported);
            assert_eq!(error.setting(), Some(shortlex::Setting::LabelsAsChars));
        }
    }
}

#[test]
fn epsilon_fans_and_cycles_stay_linear() {
    const COUNT: u32 = 10_000;
    let mut thompson = with_states(Labels::Numbers, 1);
    let mut ring = with_states(Labels::Numbers, COUNT);
    for index in 0..COUNT {
        let (start, end) = (thompson.add_state(), thompson.add_state());
        let symbol = 2 * index..=2 * index;
        thompson
            .add_epsilon(0, start)
            .add_transition(start, symbol.clone(), end)
            .add_epsilon(end, 0);
        ring.add_epsilon(index, (index + 1) % COUNT).add_transition(index, symbol, index);
    }
    for mut builder in [thompson, ring] {
        assert_eq!(size(&build(builder.add_initial(0).add_final(0))), (1, COUNT as usize));
    }
}

#[test]
fn characters_skip_the_surrogates() {
    let mut builder = with_states(Labels::Chars, 2);
    builder.add_initial(0).add_final(1).add_transition(0, '\u{D7FF}'..='\u{E000}', 1);
    assert_eq!(words(&build(&builder), 1), ["\u{D7FF}", "\u{E000}"]);
}

#[test]
fn bad_parts_are_named() {
    let refusal =
        |builder: &mut Builder| builder.build(&Limits::default()).unwrap_err().to_string();
    let one_state = || with_states(Labels::Chars, 1);
    assert_eq!(refusal(one_state().add_epsilon(0, 7)), "state 7 was never added");
    assert_eq!(refusal(one_state().add_final(1)), "state 1 was never added");
    let reversed = std::ops::RangeInclusive::new('b', 'a');
    assert_eq!(
        refusal(one_state().add_transition(0, reversed, 0)),
        "the range 98..=97 is reversed"
    );
    assert_eq!(
        refusal(one_state().add_transition(0, 0..=0xD800_u32, 0)),
        "symbol 55296 has no label"
    );
}

#[test]
fn dot_keeps_text_as_text() {
    let mut builder = with_states(Labels::Chars, 3);
    builder.add_initial(0).add_final(2).add_transition(1, '\\'..='\\', 2);
    for range in ['\n'..='\n', '"'..='"', '&'..='&', ']'..=']', 'a'..='f'] {
        builder.add_transition(0, range, 1);
    }
    let expected = r#"digraph {
  rankdir=LR;
  node [shape=circle];
  2 [shape=doublecircle];
  start0 [shape=point];
  start0 -> 0;
  0 -> 1 [label="[\\n\"&amp;\\]a-f]"];
  1 -> 2 [label="\\"];
}
"#;
    assert_eq!(build(&builder).dot().to_string(), expected);
}

#[test]
fn a_language_can_cross_threads() {
    let language = build(with_states(Labels::Chars, 1).add_initial(0).add_final(0));
    let copy = std::thread::scope(|scope| scope.spawn(|| language.clone()).join().unwrap());
    assert_eq!(copy.longest_length(), Some(0));
}
