//! Counts forwards, a position at a time, and keeps only where the prefixes have got to.

use alloc::vec::Vec;
use core::mem;

use num_bigint::BigUint;

use super::account::{Account, bytes_of, steps_of, steps_to_fetch};
use super::moves::{Move, Moves};
use super::task::{Task, Unit};
use crate::engine::error::Error;

/// The sets of states that the prefixes of one length reach, and how many prefixes reach each.
pub(super) struct Frontier<'a> {
    task: Task<'a>,
    moves: Moves<'a>,
    length: usize,
    reached: Tally,
    next: Tally,
}

impl<'a> Frontier<'a> {
    pub(super) const LEAST_STEPS_PER_LENGTH: u64 = 20;

    /// The frontier of the empty prefix.
    pub(super) fn new(task: Task<'a>, unit: Unit, account: &mut Account) -> Result<Self, Error> {
        let (mut moves, mut reached) = (Moves::new(task.nfa, unit, account)?, Tally::default());
        for target in 0..moves.set_count() {
            reached.add(BigUint::ONE, Move { symbols: 1, target }, account)?;
        }
        moves.expand(account)?;
        Ok(Self { task, moves, length: 0, reached, next: Tally::default() })
    }

    pub(super) fn length(&self) -> usize {
        self.length
    }

    /// Adds the prefixes that are words of the task to `total`, and says whether there were any.
    /// Then it goes on to the next length.
    #[inline]
    pub(super) fn advance(
        &mut self,
        total: &mut BigUint,
        account: &mut Account,
    ) -> Result<bool, Error> {
        account.spend(Self::LEAST_STEPS_PER_LENGTH)?;
        self.task.report(self.length, self.task.lengths.max);
        let (is_selected, mut has_words) = (self.length >= self.task.lengths.min, false);
        for (set, prefixes) in self.reached.prefixes.drain(..) {
            if is_selected && self.moves.is_final(set) {
                account.spend(steps_of(&prefixes))?;
                *total += &prefixes;
                has_words = true;
            }
            if let [others @ .., last] = self.moves.from(set) {
                others.iter().try_for_each(|&by| self.next.add(prefixes.clone(), by, account))?;
                self.next.add(prefixes, *last, account)?;
            }
        }
        account.release(mem::take(&mut self.reached.bytes));
        mem::swap(&mut self.reached, &mut self.next);
        self.length += 1;
        self.moves.expand(account).map(|()| has_words)
    }
}

/// A number of prefixes for each of a few sets.
#[derive(Default)]
struct Tally {
    prefixes: Vec<(u32, BigUint)>,
    /// Where each set is in `prefixes`, if it is there at all.
    places: Vec<u32>,
    /// What `prefixes` is charged at.
    bytes: usize,
}

impl Tally {
    #[inline]
    fn add(&mut self, mut prefixes: BigUint, by: Move, account: &mut Account) -> Result<(), Error> {
        account.spend(steps_of(&prefixes) + 2 * steps_to_fetch(self.prefixes.len()))?;
        account.pad(&mut self.places, by.target as usize + 1, 0)?;
        prefixes *= by.symbols;
        let place = &mut self.places[by.target as usize];
        match self.prefixes.get_mut(*place as usize).filter(|(set, _)| *set == by.target) {
            Some((_, sum)) => *sum += prefixes,
            None => {
                // A number that grows in place may have room to double.
                let bytes = 2 * bytes_of(&prefixes);
                account.hold(bytes)?;
                (*place, self.bytes) = (self.prefixes.len() as u32, self.bytes + bytes);
                self.prefixes.push((by.target, prefixes));
            }
        }
        Ok(())
    }
}
