//! Builds an automaton from a rule that gives the arrows of each state.

use alloc::vec::Vec;
use core::hash::Hash;

use super::Interner;
use super::graph::{Arrow, Graph};
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;
use crate::input::error::InputError;

/// A breadth-first search over states that are named by values of `S`.
pub(crate) struct Explorer<'a, S> {
    pub(crate) budget: &'a mut Budget,
    states: Interner<S>,
    graph: Graph,
    /// The arrows of the state that is being expanded.
    arrows: Vec<Arrow>,
}

impl<'a, S: Copy + Eq + Hash> Explorer<'a, S> {
    /// The automaton that is reachable from `initial`. `expand` is called once for each state:
    /// it [adds](Self::add) that state's arrows and returns whether it is final.
    pub(crate) fn run(
        initial: impl IntoIterator<Item = S>,
        budget: &'a mut Budget,
        mut expand: impl FnMut(S, &mut Self) -> Result<bool, InputError>,
    ) -> Result<Graph, InputError> {
        let mut this = Self {
            budget,
            states: Interner::default(),
            graph: Graph::default(),
            arrows: Vec::new(),
        };
        for state in initial {
            this.add([], state)?;
        }
        this.graph.initial.extend(0..this.states.len() as u32);
        while let Some(&state) = this.states.get_index(this.graph.len()) {
            let is_final = expand(state, &mut this)?;
            this.graph.push_state(is_final, &mut this.arrows);
        }
        Ok(this.graph)
    }

    /// How many states have been met so far.
    #[cfg(feature = "regex")]
    pub(crate) fn state_count(&self) -> usize {
        self.states.len()
    }

    /// Adds an arrow to `target` for each `(low, high)` in `ranges`.
    pub(crate) fn add(
        &mut self,
        ranges: impl IntoIterator<Item = (u32, u32)>,
        target: S,
    ) -> Result<(), InputError> {
        let target = self.states.insert_full(target).0 as u32;
        let before = self.arrows.len();
        self.arrows.extend(ranges.into_iter().map(|(low, high)| Arrow { low, high, target }));
        self.budget.spend_transitions(self.arrows.len() - before)?;
        self.budget.admit(self.states.len(), self.graph.arrow_count() + self.arrows.len())
    }
}

/// A copy of `nfa` in which each arrow reads the symbols that `ranges` gives for that arrow.
pub(crate) fn with_ranges<R: Iterator<Item = (u32, u32)>>(
    nfa: Nfa<'_>,
    ranges: impl Fn(Arrow) -> R,
    budget: &mut Budget,
) -> Result<Graph, InputError> {
    Explorer::run(nfa.initial_states(), budget, |state, explorer| {
        for arrow in nfa.adjacency().arrows_from(state).iter().copied().map(Arrow::from) {
            ranges(arrow).try_for_each(|range| explorer.add([range], arrow.target))?;
        }
        Ok(nfa.is_final(state))
    })
}
