//! Walks that need only the arrows between states, and none of their symbols.

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;
use core::{iter, mem};

use super::lists::Lists;
use crate::engine::nfa::Nfa;

/// The least depth of a state that no path reaches, and the greatest depth of one that a cycle reaches.
pub(crate) const UNBOUNDED: u32 = u32::MAX;

/// States, numbered from 0, with arrows between them.
pub(crate) trait Digraph {
    fn node_count(&self) -> usize;

    /// The target of each arrow of `state`. A target repeats if several arrows lead to it.
    fn targets(&self, state: u32) -> impl Iterator<Item = u32> + Clone;

    /// This graph with every arrow reversed.
    fn reversed(&self) -> Lists<u32> {
        let states = 0..self.node_count() as u32;
        let arrows = states.flat_map(|state| self.targets(state).map(move |to| (to, state)));
        Lists::grouped(self.node_count(), arrows)
    }

    /// Each state that `starts` lead to, with the length of a shortest path to it. The nearest come first.
    fn breadth_first(&self, starts: impl Iterator<Item = u32>) -> impl Iterator<Item = (u32, u32)> {
        let mut is_met = vec![false; self.node_count()];
        let mut is_new = move |state: &u32| !mem::replace(&mut is_met[*state as usize], true);
        let mut queue: VecDeque<_> = starts.filter(&mut is_new).map(|state| (state, 0)).collect();
        iter::from_fn(move || {
            let (state, depth) = queue.pop_front()?;
            self.targets(state).filter(&mut is_new).for_each(|to| queue.push_back((to, depth + 1)));
            Some((state, depth))
        })
    }

    /// For each state, the length of a shortest path to it from `starts`.
    fn least_depths(&self, starts: impl Iterator<Item = u32>) -> Vec<u32> {
        let mut depths = vec![UNBOUNDED; self.node_count()];
        self.breadth_first(starts).for_each(|(state, depth)| depths[state as usize] = depth);
        depths
    }

    /// For each state, the length of a longest path to it.
    fn greatest_depths(&self) -> Vec<u32> {
        let states = 0..self.node_count() as u32;
        let (mut waiting, mut depths) = (vec![0_u32; states.len()], vec![UNBOUNDED; states.len()]);
        states
            .clone()
            .flat_map(|state| self.targets(state))
            .for_each(|to| waiting[to as usize] += 1);
        // A state joins the queue after its deepest source. One that a cycle leads to never does.
        let sources = states.filter(|&state| waiting[state as usize] == 0);
        let mut queue: VecDeque<_> = sources.map(|state| (state, 0)).collect();
        while let Some((state, depth)) = queue.pop_front() {
            depths[state as usize] = depth;
            for target in self.targets(state) {
                waiting[target as usize] -= 1;
                if waiting[target as usize] == 0 {
                    queue.push_back((target, depth + 1));
                }
            }
        }
        depths
    }
}

impl Digraph for Nfa<'_> {
    fn node_count(&self) -> usize {
        self.state_count() as usize
    }

    #[inline]
    fn targets(&self, state: u32) -> impl Iterator<Item = u32> + Clone {
        self.adjacency().arrows_from(state).iter().map(|arrow| arrow.target.get())
    }
}

impl Digraph for Lists<u32> {
    fn node_count(&self) -> usize {
        self.len()
    }

    #[inline]
    fn targets(&self, state: u32) -> impl Iterator<Item = u32> + Clone {
        self[state].iter().copied()
    }
}

/// The lengths of the words that each state of a trimmed automaton accepts.
pub(crate) struct Distances {
    pub(crate) shortest: Vec<u32>,
    /// The length of each state's longest word, or [`UNBOUNDED`] if the state leads to a cycle.
    pub(crate) longest: Vec<u32>,
}

impl Distances {
    pub(crate) fn of(nfa: Nfa<'_>) -> Self {
        let reversed = nfa.reversed();
        Self {
            shortest: reversed.least_depths(nfa.final_states()),
            longest: reversed.greatest_depths(),
        }
    }
}
