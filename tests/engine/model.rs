//! Random automata, and their words found the slow and obvious way.

use std::ops::RangeInclusive;

use fastrand::Rng;
use shortlex::{Layout, Nfa, NfaSpec, Tables, Transition};

pub type Word = Vec<u32>;
type StateSet = Vec<bool>;

pub const LAYOUTS: [Layout; 2] = [Layout::Lean, Layout::Full];

/// Memory that no call may rely on being clean.
pub fn dirty(len: usize) -> Vec<u32> {
    vec![0xA5A5_A5A5; len]
}

pub fn radix_key(word: &[u32]) -> (usize, &[u32]) {
    (word.len(), word)
}

#[derive(Debug)]
pub struct Model {
    pub states: u32,
    pub transitions: Vec<Transition>,
    pub initial: Vec<u32>,
    pub finals: Vec<u32>,
    pub alphabet: Vec<u32>,
    pub max_length: usize,
}

/// Calls `check` on `count` random automata.
pub fn for_models(seed: u64, count: usize, mut check: impl FnMut(&Model, &mut Rng)) {
    const STATES: [u32; 12] = [0, 1, 2, 3, 4, 6, 9, 32, 33, 64, 65, 300];
    let mut rng = Rng::with_seed(seed);
    for round in 0..count {
        let model = Model::random(STATES[round % STATES.len()], &mut rng);
        check(&model, &mut rng);
    }
}

impl Model {
    pub fn new(
        transitions: &[(u32, RangeInclusive<u32>, u32)],
        finals: &[u32],
        max_length: usize,
    ) -> Self {
        let transitions: Vec<_> = transitions
            .iter()
            .cloned()
            .map(|(from, on, to)| Transition::new(from, on, to))
            .collect();
        let states = transitions.iter().map(|t| t.source.max(t.target) + 1).max().unwrap_or(1);
        Self {
            states,
            transitions,
            initial: vec![0],
            finals: finals.to_vec(),
            alphabet: vec![],
            max_length,
        }
    }

    fn random(states: u32, rng: &mut Rng) -> Self {
        // Each run is of neighbouring symbols, so that a range holds no others.
        let (runs, max_length): (&[RangeInclusive<u32>], _) = match rng.u8(..6) {
            0 => (&[0..=1, u32::MAX - 1..=u32::MAX], 5),
            1 => (&[97..=98], 10),
            2 => (&[97..=99], 7),
            3 => (&[0x7F..=0x80, 0x800..=0x800, 0x1F600..=0x1F600], 5),
            4 => (&[9..=10, 255..=255], 6),
            _ => (&[48..=55], 3),
        };
        let (deterministic, acyclic) = (rng.u8(..3) == 0, rng.u8(..5) == 0);
        let degree = rng.u32(2..=6);
        let mut transitions: Vec<Transition> = vec![];
        for _ in 0..states * degree {
            let run = rng.choice(runs).unwrap();
            let low = rng.u32(run.clone());
            let high = if rng.bool() { low } else { rng.u32(low..=*run.end()) };
            let (source, target) = (rng.u32(..states), rng.u32(..states));
            let overlaps = |t: &Transition| t.source == source && t.low <= high && low <= t.high;
            if !(deterministic && transitions.iter().any(overlaps) || acyclic && target <= source) {
                transitions.push(Transition::new(source, low..=high, target));
            }
        }
        let mut some_states = |most: u32| -> Vec<u32> {
            let count = if states == 0 || rng.u8(..20) == 0 { 0 } else { rng.u32(1..=most) };
            (0..count).map(|_| rng.u32(..states)).collect()
        };
        let initial = some_states(if deterministic { 1 } else { 1 + states / 8 });
        let finals = some_states(1 + states / 2);
        let max_length = if rng.u8(..4) == 0 { rng.usize(..=max_length) } else { max_length };
        let alphabet = runs.iter().cloned().flatten().collect();
        Self { states, transitions, initial, finals, alphabet, max_length }
    }

    pub fn spec(&self) -> NfaSpec<'_> {
        NfaSpec {
            states: self.states,
            transitions: &self.transitions,
            initial: &self.initial,
            finals: &self.finals,
        }
    }

    pub fn scratch(&self) -> Vec<u32> {
        dirty(Nfa::scratch_len(self.states))
    }

    pub fn with_tables<T>(&self, layout: Layout, then: impl FnOnce(Tables<'_>) -> T) -> T {
        let mut nfa_memory = dirty(Nfa::memory_len(self.states, self.transitions.len()).unwrap());
        let mut memory = dirty(Tables::memory_len(self.states, layout, self.max_length).unwrap());
        let nfa = Nfa::new(&self.spec(), &mut nfa_memory).unwrap();
        then(Tables::new(nfa, layout, self.max_length, &mut memory).unwrap())
    }

    fn start(&self) -> StateSet {
        (0..self.states).map(|state| self.initial.contains(&state)).collect()
    }

    fn after(&self, states: &StateSet, reads: impl Fn(&Transition) -> bool) -> StateSet {
        let mut next = vec![false; states.len()];
        for transition in &self.transitions {
            next[transition.target as usize] |=
                states[transition.source as usize] & reads(transition);
        }
        next
    }

    fn accepts(&self, states: &StateSet) -> bool {
        self.finals.iter().any(|&state| states[state as usize])
    }

    /// The words of up to `max_length` symbols, in radix order.
    pub fn words(&self) -> Vec<Word> {
        let mut level = vec![(vec![], self.start())];
        let mut words = vec![];
        for length in 0..=self.max_length {
            let mut longer = vec![];
            for (word, states) in level {
                for &symbol in self
                    .alphabet
                    .iter()
                    .filter(|_| length < self.max_length && states.contains(&true))
                {
                    let next = self.after(&states, |t| (t.low..=t.high).contains(&symbol));
                    longer.push(([&word[..], &[symbol]].concat(), next));
                }
                if self.accepts(&states) {
                    words.push(word);
                }
            }
            level = longer;
        }
        words
    }

    /// Whether some word is longer than `max_length`.
    pub fn has_longer_word(&self) -> bool {
        self.has_word(&[], self.max_length + 1..=usize::MAX)
    }

    /// Whether a word with one of `lengths` starts with `text`.
    pub fn has_word(&self, text: &[u32], lengths: RangeInclusive<usize>) -> bool {
        let mut states = text.iter().fold(self.start(), |states, symbol| {
            self.after(&states, |t| (t.low..=t.high).contains(symbol))
        });
        // A longer word passes some state twice, and so has a shorter one beside it.
        let enough = text.len().max(*lengths.start()) + self.states as usize;
        for length in text.len()..=enough.min(*lengths.end()) {
            if lengths.contains(&length) && self.accepts(&states) {
                return true;
            }
            states = self.after(&states, |_| true);
            if !states.contains(&true) {
                break;
            }
        }
        false
    }

    /// A word of the language, one that differs from it in a symbol, or any other.
    pub fn probe(&self, words: &[Word], rng: &mut Rng) -> Word {
        let symbol = |rng: &mut Rng| {
            rng.choice(&self.alphabet).unwrap().wrapping_add_signed(rng.i32(-1..=1))
        };
        match rng.choice(words).cloned().filter(|_| rng.u8(..4) > 0) {
            Some(mut word) if !word.is_empty() && rng.bool() => {
                let place = rng.usize(..word.len());
                word[place] = symbol(rng);
                word
            }
            Some(word) => word,
            None => (0..rng.usize(..=self.max_length)).map(|_| symbol(rng)).collect(),
        }
    }
}
