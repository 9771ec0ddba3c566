//! The subset construction. Each state of its automaton is a set of states of an NFA.
//!
//! A difference expands only the [`Subsets`] that its left side reaches. [`determinise`] expands them all,
//! into a [`SubsetGraph`], and so does the window of a count, with a rule of its own.

use alloc::vec::Vec;

use super::graph::{Arrow, Graph};
use super::list_set::ListSet;
use super::splitter::Splitter;
use crate::engine::nfa::Nfa;
use crate::input::budget::{Budget, Overrun};
use crate::input::costs::bytes_to_build;
use crate::input::system::has_room_for;

/// Sets of states, numbered in the order they were met.
#[derive(Default)]
pub(crate) struct Subsets {
    pub(crate) sets: ListSet,
    pub(crate) splitter: Splitter,
}

impl Subsets {
    /// The number of the set of initial states.
    pub(super) fn start(&mut self, nfa: Nfa<'_>, budget: &mut Budget) -> Result<u32, Overrun> {
        let mut initial = Vec::new();
        nfa.initial_states().try_for_each(|state| budget.push(&mut initial, state))?;
        self.sets.intern(&initial, budget)
    }

    pub(super) fn is_final(&self, nfa: Nfa<'_>, set: u32) -> bool {
        self.sets[set].iter().any(|&state| nfa.is_final(state))
    }

    /// Writes the arrows from `set` to other sets into `out`, in order.
    pub(super) fn arrows(
        &mut self,
        nfa: Nfa<'_>,
        set: u32,
        out: &mut Vec<Arrow>,
        budget: &mut Budget,
    ) -> Result<(), Overrun> {
        let Self { sets, splitter } = self;
        sets[set].iter().try_for_each(|&state| splitter.gather_from(&nfa, state, Some, budget))?;
        splitter.split(out, budget, |set, budget| sets.intern(set, budget))
    }
}

/// An automaton in the making, whose states are sets and are expanded in the order they came.
#[derive(Default)]
pub(crate) struct SubsetGraph {
    pub(crate) subsets: Subsets,
    graph: Graph,
    /// How many sets are initial or are the target of an arrow.
    reached: usize,
    arrows: Vec<Arrow>,
}

impl SubsetGraph {
    pub(crate) fn add_initial(&mut self, set: u32, budget: &mut Budget) -> Result<(), Overrun> {
        self.charge(budget).map(|()| self.graph.initial.push(set))
    }

    pub(crate) fn next_to_expand(&self) -> Option<u32> {
        (self.graph.len() < self.reached).then_some(self.graph.len() as u32)
    }

    /// Expands the next set. `rule` writes the set's arrows, and returns whether the set is final.
    pub(crate) fn expand(
        &mut self,
        budget: &mut Budget,
        rule: impl FnOnce(&mut Subsets, &mut Vec<Arrow>, &mut Budget) -> Result<bool, Overrun>,
    ) -> Result<(), Overrun> {
        let is_final = rule(&mut self.subsets, &mut self.arrows, budget)?;
        self.charge(budget)?;
        self.graph.push_state(is_final, &mut self.arrows);
        Ok(())
    }

    /// Charges for the sets and the arrows that are new.
    fn charge(&mut self, budget: &mut Budget) -> Result<(), Overrun> {
        let sets = self.subsets.sets.len();
        budget.allocate(bytes_to_build(sets - self.reached, self.arrows.len()))?;
        self.reached = sets;
        Ok(())
    }

    /// Finishes the graph. A set that was not expanded gets no arrows.
    pub(crate) fn into_graph(self) -> Result<Graph, Overrun> {
        let Self { subsets, mut graph, reached, .. } = self;
        drop(subsets);
        (graph.len()..reached).for_each(|_| graph.push_state(false, &mut Vec::new()));
        let to_reduce = bytes_to_build(reached, graph.arrow_count()).saturating_sub(graph.bytes());
        if has_room_for(to_reduce) { Ok(graph) } else { Err(Overrun::System) }
    }
}

/// The result of [`determinise`], which may be incomplete.
pub(crate) struct Determinised {
    pub(crate) graph: SubsetGraph,
    /// The graph has every word shorter than this length. With `None`, it has every word.
    pub(crate) end: Option<usize>,
    /// Why it stopped before the length that was asked for.
    pub(crate) overrun: Option<Overrun>,
}

impl Determinised {
    /// Whether the graph has all the words.
    #[cfg(feature = "std")]
    pub(crate) fn is_whole(&self) -> bool {
        self.end.is_none() && self.overrun.is_none()
    }
}

/// Goes breadth first until it has the words of up to `max_length` symbols, or the budget runs out.
///
/// Sets that far outnumber the states are a sign that the construction blows up. Once they do, it stops as
/// soon as it has taken `steps_if_blowing_up`.
pub(crate) fn determinise(
    nfa: Nfa<'_>,
    max_length: usize,
    steps_if_blowing_up: usize,
    budget: &mut Budget,
) -> Result<Determinised, Overrun> {
    let many_sets = (nfa.state_count() as usize).saturating_mul(16).saturating_add(4096);
    let steps_kept = budget.steps_left().saturating_sub(steps_if_blowing_up);
    let mut graph = SubsetGraph::default();
    let start = graph.subsets.start(nfa, budget)?;
    graph.add_initial(start, budget)?;
    let (mut length, mut end_of_length, mut overrun) = (0, 1, None);
    while let Some(set) = graph.next_to_expand().filter(|_| overrun.is_none()) {
        if set == end_of_length {
            (length, end_of_length) = (length + 1, graph.reached as u32);
        }
        if length > max_length {
            break;
        }
        if graph.reached > many_sets && budget.steps_left() < steps_kept {
            overrun = budget.check_steps(usize::MAX).err();
            break;
        }
        overrun = graph
            .expand(budget, |subsets, arrows, budget| {
                subsets.arrows(nfa, set, arrows, budget).map(|()| subsets.is_final(nfa, set))
            })
            .err();
    }
    Ok(Determinised { end: graph.next_to_expand().map(|_| length), graph, overrun })
}
