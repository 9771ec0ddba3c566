//! What is worth a try, among the many states that one part of a pattern may have become.
//!
//! A state has goals unless it repeats one before it. So `\d{1,99}` has them at the first count and
//! the last.
//!
//! A *position* is where the pattern has a symbol or a class, as in Glushkov's automaton. Its edges
//! read the same class and follow one another, as those of `\d{8}` and of `\d+` do.

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;
use core::hash::Hash;
use core::{iter, mem};

use super::automaton::{Automaton, Edge};
use super::class::Probe;
use crate::automaton::Map;
use crate::counting::list_set::ListSet;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// How often what looks alike is tried.
#[derive(Clone, Copy)]
pub(super) struct Copies {
    /// The states of one look that have goals, as in `(ab|cd){1,50}`.
    states: usize,
    /// The positions at which one symbol is tried.
    pub(super) symbols: usize,
}

impl Copies {
    /// In a plain pattern they are mostly parts of their own, and in a product mostly the same part.
    const IN_PLAIN: Self = Self { states: 4, symbols: 24 };
    const IN_PRODUCT: Self = Self { states: 1, symbols: 4 };
}

pub(super) struct Goals {
    pub(super) max_copies: Copies,
    /// The position of each edge, unless that is only a copy.
    pub(super) position_of: Vec<Option<u32>>,
    /// For each position, its first edge.
    pub(super) positions: Vec<usize>,
    /// What no example has done yet: the symbols of each position, the edges, and the states to end in.
    symbols: Vec<Vec<Probe>>,
    edges: Vec<bool>,
    ends: Vec<bool>,
}

impl Goals {
    pub(super) fn new(automaton: &Automaton<'_>, budget: &mut Budget) -> Result<Self, Error> {
        let (states, edges) = (automaton.state_count(), &automaton.edges);
        let is_product = automaton.language.origin().is_product;
        let mut this = Self {
            max_copies: if is_product { Copies::IN_PRODUCT } else { Copies::IN_PLAIN },
            position_of: vec![None; edges.len()],
            positions: Vec::new(),
            symbols: Vec::new(),
            edges: vec![false; edges.len()],
            ends: vec![false; states],
        };
        let finality = Vec::from_iter(automaton.is_final.iter().map(|&is_final| is_final.into()));
        let shapes = refine(automaton, &finality, |_| 0, budget)?;
        let looks = refine(automaton, &finality, |target| shapes[target as usize], budget)?;

        let (mut copies, mut by_target) = (Map::default(), Map::default());
        // For each state that has been met, whether it repeats.
        let mut repeats = vec![None; states];
        for (state, entry) in breadth_first(automaton) {
            let entries = if is_product { automaton.edges_into(state) } else { entry.as_slice() };
            let is_repeat = entries.iter().map(|&edge| edges[edge]).any(|edge| {
                repeats[edge.source as usize].is_some() && only_counts(automaton, edge, &shapes)
            });
            repeats[state as usize] = Some(is_repeat);
            let entry_class = entry.map(|entry| edges[entry].class);
            let look = (entry_class, looks[state as usize]);
            let has_goals = !is_repeat && tally(&mut copies, look) <= this.max_copies.states;
            this.ends[state as usize] = has_goals && automaton.is_final[state as usize];
            // A count that ends, as in `\d{3}(\d{2})?`, ends its position.
            let ends_count = !is_repeat
                && entry.is_some_and(|entry| repeats[edges[entry].source as usize] == Some(true));

            for edge in automaton.edges_from(state).filter(|&edge| automaton.class(edge).is_written)
            {
                let Edge { class, target, .. } = edges[edge];
                // Branches that end in the same class may each have a slip in it.
                let may_share = !has_goals || target == state || automaton.class(edge).is_literal();
                let shared = by_target.get(&(class, target)).copied().filter(|_| may_share);
                let continued = entry.filter(|_| entry_class == Some(class) && !ends_count);
                let position = shared
                    .or_else(|| this.position_of[continued?])
                    .or_else(|| has_goals.then(|| this.add_position(automaton, edge)));
                by_target.extend(position.map(|position| ((class, target), position)));
                (this.position_of[edge], this.edges[edge]) = (position, has_goals);
            }
        }
        let (mut tries, max_tries) = (Map::default(), this.max_copies.symbols);
        this.symbols
            .iter_mut()
            .for_each(|probes| probes.retain(|probe| tally(&mut tries, probe.symbol) <= max_tries));
        Ok(this)
    }

    fn add_position(&mut self, automaton: &Automaton<'_>, edge: usize) -> u32 {
        let class = automaton.class(edge);
        self.symbols.push(if class.is_literal() { Vec::new() } else { class.inside.clone() });
        self.positions.push(edge);
        self.positions.len() as u32 - 1
    }

    pub(super) fn wants_edge(&self, edge: usize) -> bool {
        self.edges[edge]
    }

    pub(super) fn wanted_symbol(&self, edge: usize) -> Option<u32> {
        Some(self.symbols[self.position_of[edge]? as usize].first()?.symbol)
    }

    pub(super) fn wants_end(&self, state: u32) -> bool {
        self.ends[state as usize]
    }

    /// Like the next two, it tells whether that was still a goal.
    pub(super) fn take_edge(&mut self, edge: usize) -> bool {
        mem::take(&mut self.edges[edge])
    }

    pub(super) fn take_symbol(&mut self, edge: usize, symbol: u32) -> Option<Probe> {
        let probes = &mut self.symbols[self.position_of[edge]? as usize];
        Some(probes.remove(probes.iter().position(|probe| probe.symbol == symbol)?))
    }

    pub(super) fn take_end(&mut self, state: u32) -> bool {
        mem::take(&mut self.ends[state as usize])
    }
}

/// Counts one more of `key`, and returns how many that makes.
pub(super) fn tally<K: Hash + Eq>(counts: &mut Map<K, usize>, key: K) -> usize {
    *counts.entry(key).and_modify(|count| *count += 1).or_insert(1)
}

/// The states that written classes lead to, each with the edge by which it is first reached.
fn breadth_first(automaton: &Automaton<'_>) -> impl Iterator<Item = (u32, Option<usize>)> {
    let mut queue: VecDeque<_> = automaton.initial.iter().map(|&state| (state, None)).collect();
    let mut is_met = vec![false; automaton.state_count()];
    automaton.initial.iter().for_each(|&state| is_met[state as usize] = true);
    iter::from_fn(move || {
        let (state, entry) = queue.pop_front()?;
        for edge in automaton.edges_from(state).filter(|&edge| automaton.class(edge).is_written) {
            let target = automaton.edges[edge].target;
            if !mem::replace(&mut is_met[target as usize], true) {
                queue.push_back((target, Some(edge)));
            }
        }
        Some((state, entry))
    })
}

/// Whether the target of `entry` is its source again, but for a count of that class.
fn only_counts(automaton: &Automaton<'_>, entry: Edge, shapes: &[u32]) -> bool {
    let exits = |state| {
        let edges = automaton.edges[automaton.edges_from(state)].iter();
        edges.filter(|edge| edge.class != entry.class).map(|edge| shapes[edge.target as usize])
    };
    shapes[entry.source as usize] == shapes[entry.target as usize]
        && exits(entry.source).eq(exits(entry.target))
}

/// A number for each state. Those share one that agree in `own`, in their classes, and in what
/// `of_target` says of where each class leads.
fn refine(
    automaton: &Automaton<'_>,
    own: &[u32],
    of_target: impl Fn(u32) -> u32,
    budget: &mut Budget,
) -> Result<Vec<u32>, Error> {
    let (mut all, mut list) = (ListSet::default(), Vec::new());
    let numbers = (0..own.len() as u32).map(|state| {
        let edges = &automaton.edges[automaton.edges_from(state)];
        list.clear();
        list.push(own[state as usize]);
        list.extend(edges.iter().flat_map(|edge| [edge.class, of_target(edge.target)]));
        all.intern(&list, budget)
    });
    numbers.collect()
}
