//! An automaton as a count sees it: determinised on demand, and with no symbol but their number.

use alloc::vec::Vec;

use super::account::Account;
use super::rows::Rows;
use super::subsets::{Sets, Splitter, sorting_steps};
use super::task::Unit;
use crate::automaton::graph::Arrow;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;

/// All the symbols that lead from one set of states to another.
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(super) struct Move {
    pub(super) symbols: u64,
    pub(super) target: u32,
}

/// The moves between sets of states. When paths are counted, each set is a single state.
pub(super) struct Moves<'a> {
    nfa: Nfa<'a>,
    unit: Unit,
    sets: Sets,
    /// These two are known for the sets that have been expanded.
    moves: Rows<Move>,
    is_final: Vec<bool>,
    splitter: Splitter,
    arrows: Vec<Arrow>,
    row: Vec<Move>,
}

impl<'a> Moves<'a> {
    /// The initial sets, and no other.
    pub(super) fn new(nfa: Nfa<'a>, unit: Unit, account: &mut Account) -> Result<Self, Error> {
        let (mut sets, mut initial) = (Sets::default(), Vec::new());
        nfa.initial_states().try_for_each(|state| account.push(&mut initial, state))?;
        for members in initial.chunks(if unit == Unit::Path { 1 } else { usize::MAX }) {
            sets.intern(members, account)?;
        }
        let (moves, is_final, splitter, arrows, row) = Default::default();
        Ok(Self { nfa, unit, sets, moves, is_final, splitter, arrows, row })
    }

    pub(super) fn set_count(&self) -> u32 {
        self.sets.len()
    }

    #[inline]
    pub(super) fn from(&self, set: u32) -> &[Move] {
        &self.moves[set]
    }

    #[inline]
    pub(super) fn is_final(&self, set: u32) -> bool {
        self.is_final[set as usize]
    }

    /// Expands the sets that have been met since the last call.
    ///
    /// A count that needs far more sets than there are states is left to the diagram, which knows
    /// the length that remains, and so merges many.
    #[inline]
    pub(super) fn expand(&mut self, account: &mut Account) -> Result<(), Error> {
        if u64::from(self.sets.len()) > 4096 + 16 * u64::from(self.nfa.state_count()) {
            return Err(Error::OverBudget);
        }
        (self.moves.len()..self.sets.len()).try_for_each(|set| self.expand_one(set, account))
    }

    fn expand_one(&mut self, set: u32, account: &mut Account) -> Result<(), Error> {
        let Self { nfa, sets, splitter, arrows, row, .. } = self;
        let is_final = sets.members[set].iter().any(|&state| nfa.is_final(state));
        for &state in &sets.members[set] {
            splitter.gather_from(nfa, state, Some, account)?;
        }
        let name = |targets: &[u32], account: &mut Account| sets.intern(targets, account);
        splitter.split(self.unit, arrows, account, name)?;

        account.spend(sorting_steps(arrows.len()))?;
        arrows.sort_unstable_by_key(|arrow| arrow.target);
        row.clear();
        for alike in arrows.chunk_by(|a, b| a.target == b.target) {
            let symbols = Arrow::total_width(alike);
            account.push(row, Move { symbols, target: alike[0].target })?;
        }
        self.moves.push(row, account)?;
        account.push(&mut self.is_final, is_final)
    }
}
