//! Counts the words of each length in one forward pass through a DFA.
//!
//! # The problem
//!
//! A table with a count for each state and each length is too large for long words. `.{0,65536}` has 65,537
//! states and as many lengths, and its counts have up to hundreds of thousands of bits.
//!
//! # An example
//!
//! The *frontier* is the set of states that the prefixes of one length reach, with the number of prefixes
//! that reach each. The DFA of `[ab]*c[0-9]` has a start state S, a state T after the `c`, and a final state
//! F.
//!
//! | length | S | T | F | words so far |
//! |---|---|---|---|---|
//! | 0 | 1 | | | 0 |
//! | 1 | 2 | 1 | | 0 |
//! | 2 | 4 | 2 | 10 | 10 |
//! | 3 | 8 | 4 | 20 | 30 |
//!
//! Each row comes from the row above. Ten symbols lead from T to F, so the 2 prefixes in T at length 2 become
//! 20 prefixes in F at length 3. The prefixes in a final state are words.
//!
//! # The design
//!
//! Only two rows exist at a time, and a row holds only the states that are reached. For `.{0,65536}` that is
//! one state. The price is that the pass gives only totals, and cannot find a word. So
//! [`by_length`](super::methods::by_length) uses the totals to find out how long word number n is, and then
//! builds a diagram for that length alone.
//!
//! The pass is generic over its type of number, so that the [forecast](super::forecast) can run it on rounded
//! numbers. Given an NFA, the pass counts paths instead of words.

use alloc::vec::Vec;
use core::mem;

use num_bigint::BigUint;

use super::costs::{bytes_of, steps_to_add};
use super::moves::{Move, Moves};
use super::task::Task;
use super::weight::Weight;
use crate::automaton::costs::{STEPS_PER_ENTRY, steps_to_fetch};
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// A number of prefixes, either exact or rounded. The budget is charged for exact arithmetic in
/// both cases, so that a pass on rounded numbers forecasts the cost of the exact pass.
pub(super) trait Amount: Clone + Default {
    fn one() -> Self;
    fn bits(&self) -> u64;
    fn times(self, factor: u64) -> Self;
    fn add(&mut self, other: &Self);
}

impl Amount for BigUint {
    fn one() -> Self {
        Self::ONE
    }

    fn bits(&self) -> u64 {
        self.bits()
    }

    fn times(self, factor: u64) -> Self {
        self * factor
    }

    fn add(&mut self, other: &Self) {
        *self += other;
    }
}

impl Amount for Weight {
    fn one() -> Self {
        Self::ONE
    }

    fn bits(&self) -> u64 {
        Self::bits(*self)
    }

    fn times(self, factor: u64) -> Self {
        Self::times(self, factor)
    }

    fn add(&mut self, other: &Self) {
        *self = self.plus(*other);
    }
}

/// The states that the prefixes of one length reach, and how many prefixes reach each.
pub(super) struct Frontier<N> {
    /// The number of the task's words that are shorter than `length`.
    pub(super) total: N,
    length: usize,
    reached: Tally<N>,
    next: Tally<N>,
}

impl<N: Amount> Frontier<N> {
    /// The frontier of the empty prefix.
    pub(super) fn new(moves: &Moves, budget: &mut Budget) -> Result<Self, Error> {
        let mut reached = Tally::default();
        for &target in moves.initial() {
            reached.add(N::one(), Move { symbols: 1, target }, budget)?;
        }
        Ok(Self { total: N::default(), length: 0, reached, next: Tally::default() })
    }

    /// How many states the frontier has.
    pub(super) fn width(&self) -> usize {
        self.reached.prefixes.len()
    }

    pub(super) fn length(&self) -> usize {
        self.length
    }

    /// Fails early if the budget cannot pay even the fixed cost of each length up to `length`.
    pub(super) fn check_steps_through(
        &self,
        length: usize,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let lengths = length.saturating_sub(self.length);
        Ok(budget.check_steps(lengths.saturating_mul(STEPS_PER_ENTRY))?)
    }

    /// Adds the task's words of the current length to the total, and moves on to the next length. Returns
    /// whether there were any such words.
    #[inline]
    pub(super) fn advance(
        &mut self,
        moves: &Moves,
        task: &Task<'_>,
        budget: &mut Budget,
    ) -> Result<bool, Error> {
        moves.check_length(self.length)?;
        budget.spend(STEPS_PER_ENTRY)?;
        task.report(self.length, task.lengths.max);
        let (is_selected, mut has_words) = (self.length >= task.lengths.min, false);
        for (state, prefixes) in self.reached.prefixes.drain(..) {
            if is_selected && moves.is_final(state) {
                budget.spend(steps_to_add(prefixes.bits()))?;
                self.total.add(&prefixes);
                has_words = true;
            }
            if let [others @ .., last] = moves.from(state) {
                others.iter().try_for_each(|&by| self.next.add(prefixes.clone(), by, budget))?;
                self.next.add(prefixes, *last, budget)?;
            }
        }
        if has_words {
            // The caller copies the total.
            budget.spend(steps_to_add(self.total.bits()) / 2)?;
        }
        budget.free(mem::take(&mut self.reached.bytes));
        mem::swap(&mut self.reached, &mut self.next);
        self.length += 1;
        Ok(has_words)
    }
}

/// The cost of adding a number of `bits` bits to one entry of a frontier that has `states` states.
#[inline]
pub(super) fn steps_to_move(bits: u64, states: usize) -> usize {
    steps_to_add(bits) + steps_to_fetch(states) / 8
}

/// A number of prefixes for each of a few states.
#[derive(Default)]
struct Tally<N> {
    prefixes: Vec<(u32, N)>,
    /// The index of each state in `prefixes`. This table is never cleared, so an index is valid
    /// only if that entry of `prefixes` names the state.
    places: Vec<u32>,
    /// The memory that has been charged for `prefixes`.
    bytes: usize,
}

impl<N: Amount> Tally<N> {
    #[inline]
    fn add(&mut self, prefixes: N, by: Move, budget: &mut Budget) -> Result<(), Error> {
        budget.spend(steps_to_move(prefixes.bits(), self.prefixes.len()))?;
        budget.pad(&mut self.places, by.target as usize + 1, 0)?;
        let prefixes = prefixes.times(by.symbols);
        let place = &mut self.places[by.target as usize];
        match self.prefixes.get_mut(*place as usize).filter(|(state, _)| *state == by.target) {
            Some((_, sum)) => sum.add(&prefixes),
            None => {
                // A number that grows in place may have room to double.
                let bytes = 2 * bytes_of(prefixes.bits());
                budget.allocate(bytes)?;
                (*place, self.bytes) = (self.prefixes.len() as u32, self.bytes + bytes);
                self.prefixes.push((by.target, prefixes));
            }
        }
        Ok(())
    }
}
