//! Finds a path of a given length. *Layer* n is the set of states that the texts of n symbols lead to.

use alloc::vec::Vec;

use super::automaton::Automaton;
use super::costs::{BYTES_PER_PLACE, STEPS_PER_EDGE};
use crate::automaton::Map;
use crate::automaton::layer::Layer;
use crate::automaton::list_set::ListSet;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// The layers computed so far. Each depends only on the layer before it, so from some length on they form a
/// cycle, and further layers cost nothing.
pub(super) struct Layers<'a> {
    automaton: &'a Automaton<'a>,
    layers: ListSet,
    last: Layer,
    /// Once the cycle is found, the number of the earlier layer that follows the last one.
    repeats_from: Option<usize>,
}

impl<'a> Layers<'a> {
    pub(super) fn new(automaton: &'a Automaton<'a>, budget: &mut Budget) -> Result<Self, Error> {
        let mut layers = ListSet::default();
        layers.intern(&automaton.initial, budget)?;
        let last = Layer::new(automaton, automaton.initial.iter().copied(), budget)?;
        Ok(Self { automaton, layers, last, repeats_from: None })
    }

    /// Computes the layers up to `length`.
    pub(super) fn reach(&mut self, length: usize, budget: &mut Budget) -> Result<(), Error> {
        while self.repeats_from.is_none() && self.layers.len() <= length {
            let depth = self.layers.len();
            self.last.advance(self.automaton, budget)?;
            self.last.states.sort_unstable();
            let number = self.layers.intern(&self.last.states, budget)? as usize;
            self.repeats_from = (number < depth).then_some(number);
        }
        Ok(())
    }

    /// The sorted states of layer `depth`. The caller must have called `reach` for that depth.
    pub(super) fn at(&self, depth: usize) -> &[u32] {
        &self.layers[self.number(depth)]
    }

    fn number(&self, depth: usize) -> u32 {
        let first = self.repeats_from.filter(|&first| first < depth);
        first.map_or(depth, |first| first + (depth - first) % (self.layers.len() - first)) as u32
    }

    /// The edges of a word of `length`, if there is one.
    pub(super) fn path(
        &mut self,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Option<Vec<usize>>, Error> {
        self.reach(length, budget)?;
        let Some(mut state) = self.final_state(length) else { return Ok(None) };
        let (mut path, mut known) = (Vec::new(), Map::default());
        budget.check_room(length * size_of::<usize>())?;
        for depth in (0..length).rev() {
            let key = (self.number(depth), state);
            if !known.contains_key(&key) {
                known.insert(key, self.best_edge(depth, state, budget)?);
                budget.allocate(BYTES_PER_PLACE)?;
            }
            path.push(known[&key]);
            state = self.automaton.edges[known[&key]].source;
        }
        budget.free(known.len() * BYTES_PER_PLACE);
        path.reverse();
        Ok(Some(path))
    }

    /// The edges of a longest word of at most `max_length` symbols. Such a word must exist.
    pub(super) fn longest_path(
        &mut self,
        max_length: usize,
        budget: &mut Budget,
    ) -> Result<Vec<usize>, Error> {
        self.reach(max_length, budget)?;
        let length = (0..=max_length).rfind(|&length| self.final_state(length).is_some());
        Ok(self.path(length.unwrap_or(0), budget)?.unwrap_or_default())
    }

    fn final_state(&self, depth: usize) -> Option<u32> {
        let finals =
            self.at(depth).iter().copied().filter(|&state| self.automaton.is_final[state as usize]);
        finals.min_by_key(|&state| self.rank_of_entry(state))
    }

    /// The rank of the most readable edge into `state`. A path is built backwards, so this lets it avoid a
    /// state that only an unreadable symbol enters.
    fn rank_of_entry(&self, state: u32) -> Option<usize> {
        self.automaton.edges_into(state).first().map(|&edge| self.automaton.class(edge).rank)
    }

    /// The most readable of the edges that lead from the layer at `depth` to `target`.
    fn best_edge(&self, depth: usize, target: u32, budget: &mut Budget) -> Result<usize, Error> {
        let automaton = self.automaton;
        let edges = automaton.edges_into(target);
        budget.spend(STEPS_PER_EDGE * edges.len())?;
        let is_reached =
            |&edge: &usize| self.at(depth).binary_search(&automaton.edges[edge].source).is_ok();
        let best = edges.iter().copied().filter(is_reached).min_by_key(|&edge| {
            (automaton.class(edge).rank, self.rank_of_entry(automaton.edges[edge].source))
        });
        Ok(best.expect("a state of a layer was reached from the one before"))
    }
}
