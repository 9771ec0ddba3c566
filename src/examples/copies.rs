//! Finds the states that are only copies, because one part of a pattern can become many states.
//!
//! In `\d{1,99}`, the states for all counts but the first and the last are copies, since they differ only in
//! how many digits they have read. A state is also a copy if enough earlier states look like it.
//!
//! Two states have the same *shape* if they read the same classes and agree on being final. They have the
//! same *look* if, in addition, they were entered by the same class, and each class leads to states of the
//! same shape.

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;
use core::hash::Hash;
use core::{iter, mem};

use super::automaton::{Automaton, Edge};
use crate::automaton::Map;
use crate::automaton::list_set::ListSet;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// Limits on how many similar parts of an automaton are tried.
#[derive(Clone, Copy)]
pub(super) struct Copies {
    /// How many states with the same look are tried. `(ab|cd){1,50}` has many such states.
    states: usize,
    /// At how many positions any one symbol is tried.
    pub(super) symbols: usize,
}

impl Copies {
    /// The limits for `automaton`. In a plain pattern, similar states mostly come from different parts of the
    /// pattern. A *product* is an automaton in which look-around, a backreference or a filter has split each
    /// state into many. There, similar states are mostly copies of one part, so fewer are tried.
    pub(super) fn allowed(automaton: &Automaton<'_>) -> Self {
        let is_product = automaton.language.origin().is_product;
        if is_product { Self { states: 1, symbols: 4 } } else { Self { states: 4, symbols: 24 } }
    }
}

pub(super) struct Reached {
    pub(super) state: u32,
    /// The edge by which the search first reached the state.
    pub(super) entry: Option<usize>,
    pub(super) is_copy: bool,
    /// Whether this is the first new state after a counted repeat, as after `\d{3}` in `\d{3}(\d{2})?`.
    pub(super) ends_count: bool,
}

/// The states in breadth-first order, following only the classes that the pattern's author
/// [wrote](super::class::Class::is_written).
pub(super) fn reached_states(
    automaton: &Automaton<'_>,
    budget: &mut Budget,
) -> Result<Vec<Reached>, Error> {
    let (edges, is_product) = (&automaton.edges, automaton.language.origin().is_product);
    let shapes = refine(automaton, |_| 0, budget)?;
    let looks = refine(automaton, |target| shapes[target as usize], budget)?;
    // `counts` says, for each state met so far, whether the state only counts the rounds of a repeat.
    let (mut counts, mut alike) = (vec![None; automaton.state_count()], Map::default());
    let reached = breadth_first(automaton).map(|(state, entry)| {
        // In a product, many paths lead to the state for one count of a repeat, so look at every
        // edge into the state, and not only at the edge that the search took.
        let entries = if is_product { automaton.edges_into(state) } else { entry.as_slice() };
        let is_count = entries.iter().map(|&edge| edges[edge]).any(|edge| {
            counts[edge.source as usize].is_some() && only_counts(automaton, edge, &shapes)
        });
        counts[state as usize] = Some(is_count);
        let before = entry.map(|entry| edges[entry]);
        let look = (before.map(|before| before.class), looks[state as usize]);
        let is_copy = is_count || tally(&mut alike, look) > Copies::allowed(automaton).states;
        let follows_count =
            before.is_some_and(|before| counts[before.source as usize] == Some(true));
        Reached { state, entry, is_copy, ends_count: follows_count && !is_count }
    });
    Ok(reached.collect())
}

/// Counts one more of `key`, and returns how many that makes.
pub(super) fn tally<K: Hash + Eq>(counts: &mut Map<K, usize>, key: K) -> usize {
    *counts.entry(key).and_modify(|count| *count += 1).or_insert(1)
}

fn breadth_first(automaton: &Automaton<'_>) -> impl Iterator<Item = (u32, Option<usize>)> {
    let mut queue: VecDeque<_> = automaton.initial.iter().map(|&state| (state, None)).collect();
    let mut is_met = vec![false; automaton.state_count()];
    automaton.initial.iter().for_each(|&state| is_met[state as usize] = true);
    iter::from_fn(move || {
        let (state, entry) = queue.pop_front()?;
        for edge in automaton.written_edges_from(state) {
            let target = automaton.edges[edge].target;
            if !mem::replace(&mut is_met[target as usize], true) {
                queue.push_back((target, Some(edge)));
            }
        }
        Some((state, entry))
    })
}

/// Whether the source and the target of `entry` differ only in how many times the class of `entry`
/// has been read.
fn only_counts(automaton: &Automaton<'_>, entry: Edge, shapes: &[u32]) -> bool {
    let exits = |state| {
        let edges = automaton.edges[automaton.edges_from(state)].iter();
        edges.filter(|edge| edge.class != entry.class).map(|edge| shapes[edge.target as usize])
    };
    shapes[entry.source as usize] == shapes[entry.target as usize]
        && exits(entry.source).eq(exits(entry.target))
}

/// Gives each state a number. Two states get the same number if they agree on being final, on their classes,
/// and on `of_target` of the state that each class leads to.
fn refine(
    automaton: &Automaton<'_>,
    of_target: impl Fn(u32) -> u32,
    budget: &mut Budget,
) -> Result<Vec<u32>, Error> {
    let (mut all, mut list) = (ListSet::default(), Vec::new());
    let numbers = (0..automaton.state_count() as u32).map(|state| {
        let edges = &automaton.edges[automaton.edges_from(state)];
        list.clear();
        list.push(automaton.is_final[state as usize].into());
        list.extend(edges.iter().flat_map(|edge| [edge.class, of_target(edge.target)]));
        Ok(all.intern(&list, budget)?)
    });
    numbers.collect()
}
