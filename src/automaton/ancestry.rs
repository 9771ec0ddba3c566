//! What lies before each state of an automaton.

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::lists::Lists;
use crate::engine::nfa::Nfa;
use crate::input::budget::{Budget, Overrun};

/// What a state and an arrow take while an ancestry is worked out.
const BYTES_PER_STATE: usize = 24;
const BYTES_PER_ARROW: usize = 4;

/// No prefix has this length, so it stands for a cycle.
const UNBOUNDED: u32 = u32::MAX;

pub(crate) struct Ancestry {
    /// The source of each arrow, under its target.
    sources: Lists<u32>,
    pub(crate) is_deterministic: bool,
    /// The lengths of the shortest and the longest prefix that lead to each state.
    least_depth: Vec<u32>,
    greatest_depth: Vec<u32>,
}

impl Ancestry {
    pub(crate) fn new(nfa: Nfa<'_>, budget: &mut Budget) -> Result<Self, Overrun> {
        let states = nfa.state_count() as usize;
        budget.allocate(
            states
                .saturating_mul(BYTES_PER_STATE)
                .saturating_add(BYTES_PER_ARROW * nfa.transition_count()),
        )?;
        let adjacency = nfa.adjacency();
        let targets = |state| adjacency.arrows_from(state).iter().map(|arrow| arrow.target.get());
        let backwards = nfa.states().flat_map(|state| targets(state).map(move |to| (to, state)));
        let sources = Lists::grouped(states, backwards);

        let mut queue = VecDeque::with_capacity(states);
        let mut least_depth = vec![UNBOUNDED; states];
        queue.extend(nfa.initial_states().inspect(|&state| least_depth[state as usize] = 0));
        while let Some(state) = queue.pop_front() {
            for target in targets(state) {
                if least_depth[target as usize] == UNBOUNDED {
                    least_depth[target as usize] = least_depth[state as usize] + 1;
                    queue.push_back(target);
                }
            }
        }

        // A state joins the queue after its deepest source. One that a cycle leads to never does.
        let mut waiting: Vec<u32> = nfa.states().map(|state| sources[state].len() as u32).collect();
        let mut greatest_depth = vec![UNBOUNDED; states];
        let starts = nfa.states().filter(|&state| sources[state].is_empty());
        queue.extend(starts.inspect(|&state| greatest_depth[state as usize] = 0));
        while let Some(state) = queue.pop_front() {
            for target in targets(state) {
                waiting[target as usize] -= 1;
                if waiting[target as usize] == 0 {
                    greatest_depth[target as usize] = greatest_depth[state as usize] + 1;
                    queue.push_back(target);
                }
            }
        }
        Ok(Self { sources, is_deterministic: nfa.is_deterministic(), least_depth, greatest_depth })
    }

    #[inline]
    pub(crate) fn sources(&self, state: u32) -> &[u32] {
        &self.sources[state]
    }

    #[inline]
    pub(crate) fn least_depth(&self, state: u32) -> usize {
        self.least_depth[state as usize] as usize
    }

    /// `usize::MAX` if a cycle leads to `state`.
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
