//! Builds a diagram from the ends of the words, one layer for each remaining length.
//!
//! Each live state gets the node of its words of that length, so states that agree there are one.
//! Where arrows overlap, their targets are united, and a node that holds another absorbs it.

use alloc::vec::Vec;
use core::mem;

use super::ancestry::Ancestry;
use super::{Diagram, END};
use crate::automaton::graph::{Arrow, normalise};
use crate::counting::account::{Account, steps_to_fetch};
use crate::counting::rows::{Lookup, Rows};
use crate::counting::subsets::{Sets, Splitter, sorting_steps};
use crate::counting::task::{Task, Unit};
use crate::engine::error::Error;

/// Marks a target that is the number of a union, whose node may be yet to come.
const UNION: u32 = 1 << 31;

/// The node of a state that is not live.
const DEAD: u32 = u32::MAX;

pub(crate) struct Builder<'a> {
    pub(crate) diagram: Diagram,
    task: Task<'a>,
    unit: Unit,
    /// That of the next layer.
    length: usize,
    layer: Layer,
    below: Layer,
    nodes: Lookup,
    /// Sets of nodes, and the node of each set's words.
    unions: Sets,
    united: Vec<u32>,
    /// The arrows of the unions that have no node yet.
    drafts: Rows<Arrow>,
    splitter: Splitter,
    arrows: Vec<Arrow>,
}

#[derive(Default)]
struct Layer {
    live: Vec<u32>,
    /// For each state of the automaton.
    nodes: Vec<u32>,
}

impl<'a> Builder<'a> {
    pub(crate) const LEAST_STEPS_PER_LENGTH: u64 = 40;

    pub(crate) fn new(task: Task<'a>, unit: Unit, account: &mut Account) -> Result<Self, Error> {
        let [mut layer, mut below]: [Layer; 2] = Default::default();
        account.pad(&mut layer.nodes, task.nfa.state_count() as usize, DEAD)?;
        account.pad(&mut below.nodes, task.nfa.state_count() as usize, DEAD)?;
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

    /// Adds a layer. Returns its root, counted, if the task has words of that length.
    pub(crate) fn advance(
        &mut self,
        ancestry: &Ancestry,
        account: &mut Account,
    ) -> Result<Option<u32>, Error> {
        account.spend(Self::LEAST_STEPS_PER_LENGTH)?;
        self.task.report(self.length, self.task.lengths.max);
        if ancestry.is_deterministic || self.unit == Unit::Path {
            // Only a union makes a node below the top layer.
            self.nodes.clear(account);
        }
        mem::swap(&mut self.layer, &mut self.below);
        self.find_live_states(ancestry, account)?;
        for place in 0..self.layer.live.len() {
            account.spend(steps_to_fetch(self.below.live.len()))?;
            let (state, below) = (self.layer.live[place], &self.below.nodes);
            let node_below =
                |target: u32| Some(below[target as usize]).filter(|&node| node != DEAD);
            self.splitter.gather_from(&self.task.nfa, state, node_below, account)?;
            self.layer.nodes[state as usize] = self.node_of_gathered(account)?;
        }
        let root = self.root(ancestry, account)?;
        self.length += 1;
        root.map(|root| self.diagram.count_from(root, account).map(|()| root)).transpose()
    }

    fn find_live_states(
        &mut self,
        ancestry: &Ancestry,
        account: &mut Account,
    ) -> Result<(), Error> {
        let Layer { live, nodes } = &mut self.layer;
        live.drain(..).for_each(|state| nodes[state as usize] = DEAD);
        let mut consider = |state: u32, account: &mut Account| {
            if nodes[state as usize] == DEAD
                && ancestry.may_pass(state, self.length, self.task.lengths)
            {
                nodes[state as usize] = END;
                account.push(live, state)?;
            }
            account.spend(4)
        };
        if self.length == 0 {
            self.task.nfa.final_states().try_for_each(|state| consider(state, account))
        } else {
            let mut sources = self.below.live.iter().flat_map(|&state| ancestry.sources(state));
            sources.try_for_each(|&state| consider(state, account))
        }
    }

    fn root(&mut self, ancestry: &Ancestry, account: &mut Account) -> Result<Option<u32>, Error> {
        if self.length < self.task.lengths.min {
            return Ok(None);
        }
        let initial = self.layer.live.iter().filter(|&&state| ancestry.least_depth(state) == 0);
        let mut nodes = initial.map(|&state| self.layer.nodes[state as usize]);
        if nodes.clone().nth(1).is_none() {
            return Ok(nodes.next());
        }
        nodes.try_for_each(|node| self.splitter.gather(self.diagram.arrows(node), account))?;
        self.node_of_gathered(account).map(Some)
    }

    /// Goes down through the unions that the gathered arrows call for, and makes their nodes on
    /// the way back up.
    #[inline]
    fn node_of_gathered(&mut self, account: &mut Account) -> Result<u32, Error> {
        let first = self.unions.len();
        self.split(account)?;
        if self.unions.len() > first {
            self.drafts.clear();
            self.drafts.push(&self.arrows, account)?;
            // Breadth first, so that a union's draft comes after those of all that lead to it.
            while let union = first + self.drafts.len() - 1
                && union < self.unions.len()
            {
                for &node in &self.unions.members[union] {
                    account.spend(40)?;
                    self.splitter.gather(self.diagram.arrows(node), account)?;
                }
                self.split(account)?;
                self.drafts.push(&self.arrows, account)?;
            }
            account.pad(&mut self.united, self.unions.len() as usize, END)?;
            for union in (first..self.unions.len()).rev() {
                self.take_draft(union - first + 1);
                self.united[union as usize] = self.node_of_arrows(account)?;
            }
            self.take_draft(0);
        }
        self.node_of_arrows(account)
    }

    #[inline]
    fn split(&mut self, account: &mut Account) -> Result<(), Error> {
        self.splitter.split(self.unit, &mut self.arrows, account, |nodes, account| match nodes {
            [only] => Ok(*only),
            _ => Ok(UNION | self.unions.intern(nodes, account)?),
        })
    }

    fn take_draft(&mut self, draft: u32) {
        self.arrows.clear();
        self.arrows.extend(&self.drafts[draft]);
    }

    #[inline]
    fn node_of_arrows(&mut self, account: &mut Account) -> Result<u32, Error> {
        for arrow in self.arrows.iter_mut().filter(|arrow| arrow.target >= UNION) {
            arrow.target = self.united[(arrow.target - UNION) as usize];
        }
        account.spend(sorting_steps(self.arrows.len()))?;
        normalise(&mut self.arrows);
        self.nodes.intern(&mut self.diagram.nodes, &self.arrows, account)
    }
}
