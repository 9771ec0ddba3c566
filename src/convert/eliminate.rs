//! From a graph whose edges are terms to one term, by state elimination.
//!
//! To take out a node with an edge `a` in, a loop `b` and an edge `c` out, join its neighbours by `ab*c`.
//! The order decides how long the result is. The node that adds the fewest characters goes first, as
//! Delgado and Morais proposed.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec;
use alloc::vec::Vec;

use super::terms::{EMPTY, Id, NOTHING, Terms};
use crate::automaton::digraph::{Digraph, UNBOUNDED};
use crate::automaton::graph::Graph;
use crate::automaton::lists::Lists;
use crate::language::meaning::characters::of_ranges;
use crate::pattern::expression::count::Count;

/// Every path leads from `START` to `END`. No edge enters `START`, and none leaves `END`.
pub(super) const START: u32 = 0;
pub(super) const END: u32 = 1;

/// The greatest depth of a term. Terms are walked by recursion, and no engine accepts much deeper groups.
pub(super) const MAX_DEPTH: usize = 300;
/// The limit on [`Terms::cells`], which bounds the time and the memory of each attempt at a
/// conversion.
pub(super) const MAX_CELLS: usize = 1 << 23;

pub(super) type Edge = (u32, Id, u32);

#[derive(Clone, Default)]
struct Node {
    sources: BTreeSet<u32>,
    targets: BTreeMap<u32, Id>,
    /// The node's priority in the queue of nodes to eliminate. The lowest weight goes first.
    weight: Weight,
}

/// A node's priority: how many characters eliminating it would add, and then, to break ties, how many are on
/// its edges.
type Weight = (usize, usize);

/// The term of an automaton over characters, unless its size would be over `max_size`.
pub(super) fn term_of_automaton(terms: &mut Terms, graph: &Graph, max_size: usize) -> Option<Id> {
    let mut edges = Vec::from_iter(graph.initial.iter().map(|&state| (START, EMPTY, state + 2)));
    for state in graph.states() {
        let mut arrows = graph.arrows_from(state).to_vec();
        arrows.sort_by_key(|arrow| arrow.target);
        for same in arrows.chunk_by(|one, other| one.target == other.target) {
            let class = terms.class(&of_ranges(same.iter().map(|arrow| (arrow.low, arrow.high))));
            edges.push((state + 2, class, same[0].target + 2));
        }
        edges.extend(graph.is_final(state).then_some((state + 2, EMPTY, END)));
    }
    term_of_paths(terms, graph.len() + 2, &edges, max_size)
}

/// The term of all the paths from [`START`] to [`END`], unless its size would be over `max_size`.
pub(super) fn term_of_paths(
    terms: &mut Terms,
    node_count: usize,
    edges: &[Edge],
    max_size: usize,
) -> Option<Id> {
    let distances = Lists::grouped(node_count, edges.iter().map(|&(from, _, to)| (to, from)))
        .least_depths([END].into_iter());
    let mut nodes = vec![Node::default(); node_count];
    for &edge in edges.iter().filter(|&&(.., to)| distances[to as usize] != UNBOUNDED) {
        add(terms, &mut nodes, edge, max_size)?;
    }

    let mut queue = BTreeSet::new();
    let mut changed = Vec::from_iter(0..node_count as u32);
    loop {
        for node in changed.into_iter().filter(|&node| node > END) {
            queue.remove(&(nodes[node as usize].weight, !node));
            nodes[node as usize].weight = weight(terms, &nodes, node);
            queue.insert((nodes[node as usize].weight, !node));
        }
        let Some((_, last)) = queue.pop_first() else { break };
        changed = take_out(terms, &mut nodes, !last, max_size)?;
    }
    Some(nodes[START as usize].targets.get(&END).copied().unwrap_or(NOTHING))
}

/// Eliminates `node`, and returns its neighbours.
fn take_out(terms: &mut Terms, nodes: &mut [Node], node: u32, max_size: usize) -> Option<Vec<u32>> {
    let Node { mut sources, mut targets, .. } = core::mem::take(&mut nodes[node as usize]);
    let rounds = terms.repeat(targets.remove(&node).unwrap_or(NOTHING), Count::ANY);
    sources.remove(&node);
    targets.keys().for_each(|&to| _ = nodes[to as usize].sources.remove(&node));
    for &from in &sources {
        let before = nodes[from as usize].targets.remove(&node)?;
        for (&to, &after) in &targets {
            let path = terms.sequence(&[before, rounds, after]);
            add(terms, nodes, (from, path, to), max_size)?;
        }
    }
    Some(sources.into_iter().chain(targets.into_keys()).collect())
}

fn add(
    terms: &mut Terms,
    nodes: &mut [Node],
    (from, label, to): Edge,
    max_size: usize,
) -> Option<()> {
    nodes[to as usize].sources.insert(from);
    let known = nodes[from as usize]
        .targets
        .entry(to)
        .and_modify(|known| *known = terms.either(*known, label));
    let facts = terms.facts(*known.or_insert(label));
    (facts.size <= max_size && facts.depth <= MAX_DEPTH && terms.cells <= MAX_CELLS).then_some(())
}

fn weight(terms: &Terms, nodes: &[Node], node: u32) -> Weight {
    let Node { sources, targets, .. } = &nodes[node as usize];
    let size = |label: &Id| terms.facts(*label).size;
    let own = targets.get(&node).map_or(0, size);
    let [ins, outs] = [sources.len(), targets.len()]
        .map(|count| count - usize::from(targets.contains_key(&node)));
    let entering =
        sources.iter().map(|&from| size(&nodes[from as usize].targets[&node])).sum::<usize>() - own;
    let leaving = targets.values().map(size).sum::<usize>() - own;
    let copies = [(entering, outs), (leaving, ins), (own, ins.saturating_mul(outs))];
    let added = copies.iter().fold(0_usize, |sum, &(size, copies)| {
        sum.saturating_add(size.saturating_mul(copies.saturating_sub(1)))
    });
    (added, entering + leaving)
}
