//! What lies before each state of an automaton.

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;

use crate::automaton::lists::Lists;
use crate::counting::account::Account;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::listing::selection::Lengths;

/// No prefix has this length, so it stands for a cycle.
const UNBOUNDED: u32 = u32::MAX;

pub(crate) struct Ancestry {
    /// The source of each arrow, under its target.
    sources: Lists<u32>,
    pub(super) is_deterministic: bool,
    /// The lengths of the shortest and the longest prefix that lead to each state.
    least_depth: Vec<u32>,
    greatest_depth: Vec<u32>,
}

impl Ancestry {
    pub(crate) fn new(nfa: Nfa<'_>, account: &mut Account) -> Result<Self, Error> {
        let states = nfa.state_count() as usize;
        account.hold(states.saturating_mul(24).saturating_add(4 * nfa.transition_count()))?;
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

    /// False if no word of `lengths` can be in `state` with `remaining` symbols to go.
    #[inline]
    pub(super) fn may_pass(&self, state: u32, remaining: usize, lengths: Lengths) -> bool {
        let (least, greatest) =
            (self.least_depth[state as usize], self.greatest_depth[state as usize]);
        lengths.max.is_none_or(|max| least as usize + remaining <= max)
            && (greatest == UNBOUNDED || greatest as usize + remaining >= lengths.min)
    }
}
