//! The states that a walk through an automaton has got to.

use alloc::vec::Vec;
use core::mem;

use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;

/// A set of states, whose operations cost what it holds.
pub(crate) struct Reached {
    states: Vec<u32>,
    is_member: Vec<bool>,
}

impl Reached {
    /// Two empty sets: for a position and the next.
    pub(crate) fn pair(nfa: &Nfa<'_>, budget: &mut Budget) -> Result<[Self; 2], Error> {
        let len = nfa.state_count() as usize;
        budget.allocate(2 * len * (size_of::<u32>() + size_of::<bool>()))?;
        Ok([(); 2]
            .map(|()| Self { states: Vec::with_capacity(len), is_member: alloc::vec![false; len] }))
    }

    pub(crate) fn states(&self) -> &[u32] {
        &self.states
    }

    #[inline]
    pub(crate) fn insert(&mut self, state: u32) {
        if !mem::replace(&mut self.is_member[state as usize], true) {
            self.states.push(state);
        }
    }

    /// A large set is read many times faster in order, which is that of the automaton's memory.
    pub(crate) fn sort(&mut self) {
        self.states.sort_unstable();
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.states.drain(..).for_each(|state| self.is_member[state as usize] = false);
    }
}
