//! Counts forwards, a position at a time, and keeps only where the prefixes have got to.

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

/// A number of prefixes: exact, or only its size. Both are charged the steps of the exact one.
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
    /// The shorter prefixes that are words of the task.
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

    /// How many states it has.
    pub(super) fn width(&self) -> usize {
        self.reached.prefixes.len()
    }

    pub(super) fn length(&self) -> usize {
        self.length
    }

    /// Fails now if the lengths up to this one are too many, however little each costs.
    pub(super) fn check_steps_through(
        &self,
        length: usize,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let lengths = length.saturating_sub(self.length);
        Ok(budget.check_steps(lengths.saturating_mul(STEPS_PER_ENTRY))?)
    }

    /// Adds the prefixes that are words of the task to the total, and says whether there were any.
    /// Then it goes on to the next length.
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

/// Adding a number of so many bits to that of one of so many states.
#[inline]
pub(super) fn steps_to_move(bits: u64, states: usize) -> usize {
    steps_to_add(bits) + steps_to_fetch(states) / 8
}

/// A number of prefixes for each of a few states.
#[derive(Default)]
struct Tally<N> {
    prefixes: Vec<(u32, N)>,
    /// Where each state is in `prefixes`, if it is there at all.
    places: Vec<u32>,
    /// What `prefixes` is charged at.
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
