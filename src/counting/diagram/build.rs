//! Builds a diagram from the ends of the words, one layer for each remaining length.
//!
//! A state is *live* in layer k if it accepts a word of length k that may be the suffix of a
//! selected word. Layer k gives each live state a node for the words of length k that the state
//! accepts. Nodes with equal arrows are stored once, so states that accept the same words of length
//! k share a node.
//!
//! In an NFA, the arrows of a state may overlap. Suppose that `a` leads to a node for {`x`, `y`},
//! and `[ab]` leads to a node for {`z`}. The builder splits the arrows: `b` leads to {`z`}, and `a`
//! leads to the union of the two nodes, {`x`, `y`, `z`}. That union is an ordinary node of the
//! layer below. If one node has all the words of the other, their union is the larger node, and
//! nothing is added.

use alloc::vec::Vec;
use core::mem;

use super::Diagram;
use super::nodes::END;
use crate::automaton::ancestry::Ancestry;
use crate::automaton::costs::{STEPS_PER_VISIT, steps_to_fetch, steps_to_sort};
use crate::automaton::graph::{Arrow, normalise};
use crate::automaton::list_set::{ListSet, Lookup};
use crate::automaton::lists::Lists;
use crate::automaton::splitter::Splitter;
use crate::counting::costs::STEPS_PER_LAYER;
use crate::counting::task::{Task, Unit};
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;

/// Marks a target that is the index of a union, whose node may not exist yet.
const UNION: u32 = 1 << 31;

/// The node of a state that is not live.
const DEAD: u32 = u32::MAX;

pub(crate) struct Builder<'a> {
    pub(crate) diagram: Diagram,
    task: Task<'a>,
    unit: Unit,
    /// The height of the next layer.
    length: usize,
    layer: Layer,
    below: Layer,
    nodes: Lookup,
    /// The sets of nodes that have been united. `united` has the node for the union of each set.
    unions: ListSet,
    united: Vec<u32>,
    /// The arrows of the unions that have no node yet.
    drafts: Lists<Arrow>,
    splitter: Splitter,
    arrows: Vec<Arrow>,
}

#[derive(Default)]
struct Layer {
    live: Vec<u32>,
    /// The node of each state of the automaton, or `DEAD`.
    nodes: Vec<u32>,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(
        task: Task<'a>,
        nfa: &Nfa<'_>,
        unit: Unit,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let [mut layer, mut below]: [Layer; 2] = Default::default();
        budget.pad(&mut layer.nodes, nfa.state_count() as usize, DEAD)?;
        budget.pad(&mut below.nodes, nfa.state_count() as usize, DEAD)?;
        let (diagram, nodes, unions, united, drafts, splitter, arrows) = Default::default();
        Ok(Self {
            diagram,
            task,
            unit,
            length: 0,
            layer,
            below,
            nodes,
            unions,
            united,
            drafts,
            splitter,
            arrows,
        })
    }

    pub(crate) fn length(&self) -> usize {
        self.length
    }

    /// Fails early if the budget cannot pay even the fixed cost of each layer up to `length`.
    pub(crate) fn check_steps_through(
        &self,
        length: usize,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let layers = length.saturating_sub(self.length);
        Ok(budget.check_steps(layers.saturating_mul(STEPS_PER_LAYER))?)
    }

    /// Adds a layer. Returns its root, if the task has words of that length.
    pub(crate) fn advance(
        &mut self,
        nfa: &Nfa<'_>,
        ancestry: &Ancestry,
        budget: &mut Budget,
    ) -> Result<Option<u32>, Error> {
        budget.spend(STEPS_PER_LAYER)?;
        self.task.report(self.length, self.task.lengths.max);
        if ancestry.is_deterministic || self.unit == Unit::Path {
            // With no unions, every new node is in the new layer, so the lookup can forget the older nodes.
            self.nodes.clear(budget);
        }
        mem::swap(&mut self.layer, &mut self.below);
        self.find_live_states(nfa, ancestry, budget)?;
        for place in 0..self.layer.live.len() {
            budget.spend(steps_to_fetch(self.below.live.len()))?;
            let (state, below) = (self.layer.live[place], &self.below.nodes);
            let node_below =
                |target: u32| Some(below[target as usize]).filter(|&node| node != DEAD);
            self.splitter.gather_from(nfa, state, node_below, budget)?;
            self.layer.nodes[state as usize] = self.node_of_gathered(budget)?;
        }
        let root = self.root(ancestry, budget)?;
        self.length += 1;
        Ok(root)
    }

    fn find_live_states(
        &mut self,
        nfa: &Nfa<'_>,
        ancestry: &Ancestry,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let Layer { live, nodes } = &mut self.layer;
        live.drain(..).for_each(|state| nodes[state as usize] = DEAD);
        let lengths = self.task.lengths.min..=self.task.lengths.max.unwrap_or(usize::MAX);
        let mut consider = |state: u32, budget: &mut Budget| {
            if nodes[state as usize] == DEAD && ancestry.may_pass(state, self.length, &lengths) {
                nodes[state as usize] = END;
                budget.push(live, state)?;
            }
            Ok(budget.spend(STEPS_PER_VISIT)?)
        };
        if self.length == 0 {
            nfa.final_states().try_for_each(|state| consider(state, budget))
        } else {
            let mut sources = self.below.live.iter().flat_map(|&state| &ancestry.sources[state]);
            sources.try_for_each(|&state| consider(state, budget))
        }
    }

    fn root(&mut self, ancestry: &Ancestry, budget: &mut Budget) -> Result<Option<u32>, Error> {
        if self.length < self.task.lengths.min {
            return Ok(None);
        }
        let initial = self.layer.live.iter().filter(|&&state| ancestry.least_depth(state) == 0);
        let mut nodes = initial.map(|&state| self.layer.nodes[state as usize]);
        if nodes.clone().nth(1).is_none() {
            return Ok(nodes.next());
        }
        nodes.try_for_each(|node| self.splitter.gather(self.diagram.nodes.arrows(node), budget))?;
        self.node_of_gathered(budget).map(Some)
    }

    /// Returns the node for the gathered arrows. Overlapping arrows need unions, which may need
    /// more unions in lower layers. This method finds all those unions from the top down, and then
    /// makes their nodes from the bottom up.
    #[inline]
    fn node_of_gathered(&mut self, budget: &mut Budget) -> Result<u32, Error> {
        let first = self.unions.len();
        self.split(budget)?;
        if self.unions.len() > first {
            self.drafts.truncate(0);
            self.drafts.push_within(&self.arrows, budget)?;
            // Breadth first, so that a union's draft comes after the drafts of all the unions that
            // lead to it.
            while let union = first + self.drafts.len() - 1
                && union < self.unions.len()
            {
                for &node in &self.unions[union as u32] {
                    budget.spend(STEPS_PER_LAYER)?;
                    self.splitter.gather(self.diagram.nodes.arrows(node), budget)?;
                }
                self.split(budget)?;
                self.drafts.push_within(&self.arrows, budget)?;
            }
            budget.pad(&mut self.united, self.unions.len(), END)?;
            for union in (first..self.unions.len()).rev() {
                self.take_draft(union - first + 1);
                self.united[union] = self.node_of_arrows(budget)?;
            }
            self.take_draft(0);
        }
        self.node_of_arrows(budget)
    }

    #[inline]
    fn split(&mut self, budget: &mut Budget) -> Result<(), Error> {
        if self.unit == Unit::Path {
            return Ok(self.splitter.take(&mut self.arrows, budget)?);
        }
        Ok(self.splitter.split(&mut self.arrows, budget, |nodes, budget| match nodes {
            [only] => Ok(*only),
            _ => Ok(UNION | self.unions.intern(nodes, budget)?),
        })?)
    }

    fn take_draft(&mut self, draft: usize) {
        self.arrows.clear();
        self.arrows.extend(&self.drafts[draft as u32]);
    }

    #[inline]
    fn node_of_arrows(&mut self, budget: &mut Budget) -> Result<u32, Error> {
        for arrow in self.arrows.iter_mut().filter(|arrow| arrow.target >= UNION) {
            arrow.target = self.united[(arrow.target - UNION) as usize];
        }
        budget.spend(steps_to_sort(self.arrows.len()))?;
        normalise(&mut self.arrows);
        Ok(self.nodes.intern(&mut self.diagram.nodes.rows, &self.arrows, budget)?)
    }
}
