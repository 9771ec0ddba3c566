//! The automaton in the form that examples need: all the arrows between two states are joined into one
//! *edge*. The only exception is made by [`split_by_loop`].

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::ops::Range;

use super::class::Class;
use super::costs::{BYTES_PER_EDGE, BYTES_PER_RANGE, BYTES_PER_STATE, STEPS_PER_EDGE};
use super::written::Written;
use crate::automaton::digraph::{Digraph, Distances};
use crate::automaton::labelled::labelled;
use crate::automaton::list_set::ListSet;
use crate::automaton::lists::Lists;
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::language::Language;
use crate::language::readable::Ends;

pub(super) struct Automaton<'a> {
    pub(super) language: &'a Language,
    pub(super) initial: Vec<u32>,
    pub(super) is_final: Vec<bool>,
    /// The length of the shortest word that each state accepts.
    pub(super) distances: Vec<u32>,
    /// The edges, grouped by source state. Within a group, the most readable edge comes first.
    pub(super) edges: Vec<Edge>,
    starts: Vec<usize>,
    entries: Lists<usize>,
    classes: Vec<Class>,
}

#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub(super) source: u32,
    pub(super) class: u32,
    pub(super) target: u32,
}

impl<'a> Automaton<'a> {
    pub(super) fn new(language: &'a Language, budget: &mut Budget) -> Result<Self, Error> {
        let (nfa, mut ranges) = (language.nfa(), ListSet::default());
        let lists = labelled(nfa, &mut ranges, budget)?;
        budget.reserve(lists.len().saturating_mul(BYTES_PER_STATE))?;
        budget.reserve(lists.items().len().saturating_mul(BYTES_PER_EDGE))?;
        let own_loop = |state| lists[state].iter().find(|edge| edge.1 == state).map(|edge| edge.0);
        let loops = Vec::from_iter(nfa.states().map(own_loop));
        let (mut edges, mut starts) = (Vec::new(), vec![0]);
        for source in nfa.states() {
            for &(class, target) in &lists[source] {
                let parts = split_by_loop(class, loops[target as usize], &mut ranges, budget)?;
                edges.extend(parts.into_iter().flatten().map(|class| Edge {
                    source,
                    class,
                    target,
                }));
            }
            starts.push(edges.len());
        }
        let (mut classes, written) = (Vec::new(), Written::new(language));
        for class in 0..ranges.len() as u32 {
            budget.allocate(ranges[class].len().saturating_mul(BYTES_PER_RANGE))?;
            classes.push(Class::new(&ranges[class], language.labels(), &written));
        }
        for own in starts.windows(2) {
            edges[own[0]..own[1]].sort_by_key(|edge| order(edge, &classes));
        }
        // `Lists::grouped` fills each list from its end, so give it the worst edges first.
        let mut worst_first = Vec::from_iter(0..edges.len());
        worst_first.sort_by_key(|&edge| Reverse(order(&edges[edge], &classes)));
        let by_target = worst_first.iter().map(|&edge| (edges[edge].target, edge));
        let entries = Lists::grouped(lists.len(), by_target);
        let is_final = nfa.states().map(|state| nfa.is_final(state)).collect();
        let initial = nfa.initial_states().collect();
        Ok(Self {
            language,
            initial,
            is_final,
            distances: Distances::of(nfa).shortest,
            edges,
            starts,
            entries,
            classes,
        })
    }

    pub(super) fn state_count(&self) -> usize {
        self.is_final.len()
    }

    pub(super) fn edges_from(&self, state: u32) -> Range<usize> {
        self.starts[state as usize]..self.starts[state as usize + 1]
    }

    pub(super) fn written_edges_from(&self, state: u32) -> impl Iterator<Item = usize> {
        self.edges_from(state).filter(|&edge| self.class(edge).is_written)
    }

    /// The edges that lead to `state`, the most readable first.
    pub(super) fn edges_into(&self, state: u32) -> &[usize] {
        &self.entries[state]
    }

    /// Whether a word that has reached `state` has no choice of edge, and cannot end.
    pub(super) fn is_forced(&self, state: u32) -> bool {
        !self.is_final[state as usize] && self.edges_from(state).len() == 1
    }

    /// The state that the first `length` edges of `path` lead to. `path` must not be empty.
    pub(super) fn state_on(&self, path: &[usize], length: usize) -> u32 {
        length
            .checked_sub(1)
            .map_or(self.edges[path[0]].source, |last| self.edges[path[last]].target)
    }

    /// The edges that may follow `entry`, plus `None` if the word may end after `entry`. The result
    /// is empty unless branches meet at the target of `entry` and only a few edges leave that
    /// state. `entry` and those edges must also all be literals, and none may be a loop.
    pub(super) fn endings_after(&self, entry: usize) -> Vec<Option<usize>> {
        const FEW: usize = 3;
        let state = self.edges[entry].target;
        let is_literal = |edge| self.class(edge).is_literal && !self.is_loop(edge);
        let exits = self.edges_from(state);
        if self.edges_into(state).len() < 2
            || exits.len() > FEW
            || !exits.clone().chain([entry]).all(is_literal)
        {
            return Vec::new();
        }
        exits.map(Some).chain(self.is_final[state as usize].then_some(None)).collect()
    }

    pub(super) fn is_loop(&self, edge: usize) -> bool {
        self.edges[edge].source == self.edges[edge].target
    }

    pub(super) fn class(&self, edge: usize) -> &Class {
        &self.classes[self.edges[edge].class as usize]
    }
}

impl Digraph for Automaton<'_> {
    fn node_count(&self) -> usize {
        self.state_count()
    }

    fn targets(&self, state: u32) -> impl Iterator<Item = u32> + Clone {
        self.edges[self.edges_from(state)].iter().map(|edge| edge.target)
    }
}

/// Splits `class` into the class of its target's loop and the rest. In `-?[a-z]*`, the single edge `[-a-z]`
/// leads into the loop, and this splits it into `[a-z]` and `-`.
fn split_by_loop(
    class: u32,
    of_loop: Option<u32>,
    ranges: &mut ListSet<Ends>,
    budget: &mut Budget,
) -> Result<[Option<u32>; 2], Error> {
    let Some(of_loop) = of_loop.filter(|&other| other != class) else {
        return Ok([Some(class), None]);
    };
    budget.spend(STEPS_PER_EDGE * ranges[class].len())?;
    let is_apart = |range: &Ends| ranges[of_loop].binary_search(range).is_err();
    let rest = Vec::from_iter(ranges[class].iter().copied().filter(is_apart));
    if rest.len() + ranges[of_loop].len() != ranges[class].len() {
        return Ok([Some(class), None]);
    }
    Ok([Some(of_loop), Some(ranges.intern(&rest, budget)?)])
}

fn order(edge: &Edge, classes: &[Class]) -> (usize, u32, u32) {
    let Class { rank, best, .. } = classes[edge.class as usize];
    (rank, best, edge.class)
}
