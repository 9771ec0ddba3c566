//! What lies before each state of an automaton.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::costs::BYTES_PER_ENTRY;
use super::digraph::{Digraph, UNBOUNDED};
use super::lists::Lists;
use crate::engine::nfa::Nfa;
use crate::input::budget::{Budget, Overrun};

pub(crate) struct Ancestry {
    /// For each state, the source of each arrow that leads to it.
    pub(crate) sources: Lists<u32>,
    pub(crate) is_deterministic: bool,
    /// The lengths of the shortest and the longest prefix that lead to each state.
    least_depth: Vec<u32>,
    greatest_depth: Vec<u32>,
}

impl Ancestry {
    pub(crate) fn bytes_for(nfa: Nfa<'_>) -> usize {
        let for_states = nfa.node_count().saturating_mul(BYTES_PER_ENTRY);
        for_states.saturating_add(nfa.transition_count().saturating_mul(size_of::<u32>()))
    }

    pub(crate) fn new(nfa: Nfa<'_>, budget: &mut Budget) -> Result<Self, Overrun> {
        budget.allocate(Self::bytes_for(nfa))?;
        Ok(Self {
            sources: nfa.reversed(),
            is_deterministic: nfa.is_deterministic(),
            least_depth: nfa.least_depths(nfa.initial_states()),
            greatest_depth: nfa.greatest_depths(),
        })
    }

    #[inline]
    pub(crate) fn least_depth(&self, state: u32) -> usize {
        self.least_depth[state as usize] as usize
    }

    /// The length of the longest prefix that leads to `state`, or `usize::MAX` if a cycle leads to it.
    #[inline]
    pub(crate) fn greatest_depth(&self, state: u32) -> usize {
        match self.greatest_depth[state as usize] {
            UNBOUNDED => usize::MAX,
            depth => depth as usize,
        }
    }

    /// False if no word of `lengths` can be in `state` with `remaining` symbols to go.
    #[inline]
    pub(crate) fn may_pass(
        &self,
        state: u32,
        remaining: usize,
        lengths: &RangeInclusive<usize>,
    ) -> bool {
        self.least_depth(state) + remaining <= *lengths.end()
            && self.greatest_depth(state).saturating_add(remaining) >= *lengths.start()
    }

    /// The states of an automaton with no cycle, each after all of its sources.
    pub(crate) fn sources_first(&self, budget: &mut Budget) -> Result<Vec<u32>, Overrun> {
        budget.allocate(size_of_val(&self.greatest_depth[..]))?;
        let mut states: Vec<u32> = (0..self.greatest_depth.len() as u32).collect();
        states.sort_unstable_by_key(|&state| (self.greatest_depth[state as usize], state));
        Ok(states)
    }
}
