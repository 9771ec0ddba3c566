//! Builds an automaton in which no two states are twins: alike in finality and in arrows.

use alloc::vec::Vec;

use super::graph::{Arrow, Graph, normalise};
use super::list_set::Lookup;

#[derive(Default)]
pub(crate) struct Register {
    pub(crate) graph: Graph,
    lookup: Lookup,
}

impl Register {
    /// The number of the state with this finality and these arrows, which is added if it is new. `arrows` is
    /// left empty.
    pub(crate) fn intern(&mut self, is_final: bool, arrows: &mut Vec<Arrow>) -> u32 {
        normalise(arrows);
        let (new, graph) = (self.graph.len() as u32, &mut self.graph);
        let is_twin = |state| graph.is_final(state) == is_final && graph.arrows[state] == **arrows;
        let state = self.lookup.number((is_final, &arrows), is_twin, new);
        if state == new {
            graph.push_state(is_final, arrows);
        }
        arrows.clear();
        state
    }
}
