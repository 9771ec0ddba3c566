//! The states that the paths of one length end in, for one length after another.

use alloc::vec::Vec;
use core::mem;

use super::costs::{STEPS_PER_VISIT, steps_to_fetch};
use super::digraph::Digraph;
use crate::input::budget::{Budget, Overrun};

/// The states at one length. A step takes time in proportion to the layer, and not to the whole automaton.
#[derive(Default)]
pub(crate) struct Layer {
    /// The states of the layer, unsorted and with no duplicates.
    pub(crate) states: Vec<u32>,
    next: Vec<u32>,
    is_in_next: Vec<bool>,
}

impl Layer {
    pub(crate) fn new(
        graph: &impl Digraph,
        starts: impl Iterator<Item = u32>,
        budget: &mut Budget,
    ) -> Result<Self, Overrun> {
        let mut this = Self::default();
        budget.grow(&mut this.states, graph.node_count())?;
        budget.grow(&mut this.next, graph.node_count())?;
        budget.pad(&mut this.is_in_next, graph.node_count(), false)?;
        this.states.extend(starts);
        Ok(this)
    }

    /// Follows every arrow once.
    #[inline]
    pub(crate) fn advance(
        &mut self,
        graph: &impl Digraph,
        budget: &mut Budget,
    ) -> Result<(), Overrun> {
        let mut steps =
            self.states.len() * (2 * STEPS_PER_VISIT + steps_to_fetch(self.states.len()) / 4);
        for target in self.states.drain(..).flat_map(|state| graph.targets(state)) {
            steps += STEPS_PER_VISIT / 2;
            if !mem::replace(&mut self.is_in_next[target as usize], true) {
                self.next.push(target);
            }
        }
        self.next.iter().for_each(|&state| self.is_in_next[state as usize] = false);
        mem::swap(&mut self.states, &mut self.next);
        budget.spend(steps)
    }
}
