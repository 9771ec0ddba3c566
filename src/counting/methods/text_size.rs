//! Adds up the bytes of the selected words' text, in one forward pass through a DFA or a window.
//!
//! The pass cannot use a diagram, so a size may be refused where a count succeeds.

use alloc::vec::Vec;
use core::cmp::Ordering::{self, Equal, Greater, Less};
use core::mem;
use core::ops::Bound;

use num_bigint::BigUint;

use crate::automaton::Map;
use crate::automaton::costs::BYTES_PER_ENTRY;
use crate::automaton::graph::Arrow;
use crate::counting::costs::{STEPS_PER_LAYER, bytes_of, steps_to_add_multiple};
use crate::counting::task::Task;
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::language::Language;
use crate::listing::selection::Selection;

/// The prefixes that reach one state and compare the same way with each bounding word.
#[derive(Default)]
struct Prefixes {
    count: BigUint,
    bytes: BigUint,
}

/// The total bytes of the words, with a separator after each. Each word must have just one path in
/// `automaton`.
pub(crate) fn text_size(
    task: Task<'_>,
    automaton: &Language,
    selection: &Selection,
    budget: &mut Budget,
) -> Result<BigUint, Error> {
    let (nfa, labels) = (automaton.nfa(), task.language.labels());
    let lengths = task.lengths.finite()?;
    let ends = [End::new(&selection.lower, Greater), End::new(&selection.upper, Less)];
    budget.check_steps(lengths.end().saturating_mul(STEPS_PER_LAYER))?;

    let empty = || Prefixes { count: BigUint::ONE, bytes: BigUint::ZERO };
    let mut reached: Map<_, _> =
        nfa.initial_states().map(|state| ((state, [Equal; 2]), empty())).collect();
    let (mut total, mut held_bytes) = (BigUint::ZERO, 0);
    for length in 0..=*lengths.end() {
        task.report(length, task.lengths.max);
        budget.spend(STEPS_PER_LAYER)?;
        let passed_bytes = mem::take(&mut held_bytes);
        for ((state, sides), Prefixes { count, bytes }) in Vec::from_iter(reached.drain(..)) {
            let is_within = ends.iter().zip(sides).all(|(end, side)| end.admits(side, length));
            if nfa.is_final(state) && lengths.contains(&length) && is_within {
                total += &bytes + &count * u32::from(length == 0 || !labels.are_spaced());
            }
            for &arrow in nfa.adjacency().arrows_from(state) {
                let Arrow { low, high, target } = arrow.into();
                let mut next = Some(low);
                while let Some(low) = next.filter(|&low| low <= high) {
                    // Take a run of symbols that have equal widths and compare the same way with the bounds.
                    let (width, last) = labels.width_from(low);
                    let [lower, upper] = [0, 1].map(|end| ends[end].step(sides[end], length, low));
                    let high = high.min(last).min(lower.1).min(upper.1);
                    budget.spend(2 * steps_to_add_multiple(bytes.bits()))?;
                    let known = reached.len();
                    let longer = reached.entry((target, [lower.0, upper.0])).or_default();
                    let symbols = u64::from(high - low) + 1;
                    longer.count += &count * symbols;
                    longer.bytes += (&count * width + &bytes) * symbols;
                    if reached.len() > known {
                        let charge = 2 * (BYTES_PER_ENTRY + 2 * bytes_of(bytes.bits()));
                        budget.allocate(charge).map(|()| held_bytes += charge)?;
                    }
                    next = high.checked_add(1);
                }
            }
        }
        budget.free(passed_bytes);
    }
    Ok(total)
}

/// The lower or upper bound of a selection. It excludes only words of the bounding word's length.
struct End<'a> {
    word: Option<&'a [u32]>,
    is_included: bool,
    /// How the selected words of that length compare with the bounding word.
    inwards: Ordering,
}

impl<'a> End<'a> {
    fn new(bound: &'a Bound<Vec<u32>>, inwards: Ordering) -> Self {
        let word = match bound {
            Bound::Included(word) | Bound::Excluded(word) => Some(&word[..]),
            Bound::Unbounded => None,
        };
        Self { word, is_included: matches!(bound, Bound::Included(_)), inwards }
    }

    fn admits(&self, side: Ordering, length: usize) -> bool {
        self.word.is_none_or(|word| word.len() != length)
            || side == self.inwards
            || (side == Equal && self.is_included)
    }

    /// `side` is how a prefix of `length` symbols compares with the bounding word. Returns how the prefix
    /// compares once `symbol` is appended, and the last symbol that gives the same result.
    fn step(&self, side: Ordering, length: usize, symbol: u32) -> (Ordering, u32) {
        match (self.word.and_then(|word| word.get(length)), side) {
            (None, _) => (self.inwards, u32::MAX),
            (Some(&own), Equal) if symbol < own => (Less, own - 1),
            (Some(&own), Equal) if symbol == own => (Equal, own),
            (_, Equal) => (Greater, u32::MAX),
            _ => (side, u32::MAX),
        }
    }
}
