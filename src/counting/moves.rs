//! An automaton simplified for counting: each move keeps only how many symbols it reads.

use alloc::vec::Vec;

use super::dfa::Dfa;
use crate::automaton::graph::Arrow;
use crate::automaton::labelled::by_target;
use crate::automaton::lists::Lists;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;

/// All the symbols that lead from one state to another.
#[derive(Clone, Copy, Default)]
#[repr(C, align(8))]
pub(crate) struct Move {
    pub(crate) symbols: u64,
    pub(crate) target: u32,
}

pub(crate) struct Moves {
    moves: Lists<Move>,
    initial: Vec<u32>,
    is_final: Vec<bool>,
    /// The moves give the right counts up to this length.
    max_length: usize,
}

impl Moves {
    /// The moves by which words are counted.
    pub(crate) fn new(dfa: &Dfa<'_>, budget: &mut Budget) -> Result<Self, Error> {
        Ok(Self { max_length: dfa.max_length, ..Self::of_paths(dfa.language.nfa(), budget)? })
    }

    /// The moves by which paths are counted.
    pub(super) fn of_paths(nfa: Nfa<'_>, budget: &mut Budget) -> Result<Self, Error> {
        let join = |arrows: &[Arrow], _: &mut Budget| {
            Ok(Move { symbols: Arrow::total_width(arrows), target: arrows[0].target })
        };
        let (moves, mut initial, mut is_final) =
            (by_target(nfa, budget, join)?, Vec::new(), Vec::new());
        nfa.initial_states().try_for_each(|state| budget.push(&mut initial, state))?;
        nfa.states().try_for_each(|state| budget.push(&mut is_final, nfa.is_final(state)))?;
        Ok(Self { moves, initial, is_final, max_length: usize::MAX })
    }

    pub(super) fn len(&self) -> usize {
        self.moves.items().len()
    }

    pub(super) fn state_count(&self) -> usize {
        self.is_final.len()
    }

    /// The most symbols that the moves of one state read.
    pub(super) fn most_symbols(&self) -> u64 {
        let symbols = |state| self.from(state as u32).iter().map(|by| by.symbols).sum();
        (0..self.state_count()).map(symbols).max().unwrap_or(0)
    }

    pub(crate) fn initial(&self) -> &[u32] {
        &self.initial
    }

    #[inline]
    pub(crate) fn from(&self, state: u32) -> &[Move] {
        &self.moves[state]
    }

    #[inline]
    pub(crate) fn is_final(&self, state: u32) -> bool {
        self.is_final[state as usize]
    }

    #[inline]
    pub(crate) fn check_length(&self, length: usize) -> Result<(), Error> {
        if length <= self.max_length { Ok(()) } else { Err(Error::OverBudget) }
    }
}
