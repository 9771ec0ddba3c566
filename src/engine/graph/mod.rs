//! The words of one length as the paths of a deterministic, acyclic graph with no dead end.
//!
//! An NFA may have several paths for one word, and paths that cannot end at the wanted length.
//! Following its paths would repeat words and waste time. Take the words of length 2 in an NFA with
//! one branch for each alternative of `ab|[ab]c|abcd`. The prefix `a` reaches three states. The
//! state in `abcd` is not *live* for length 1: it accepts no word of exactly one more symbol. The
//! other two states form one node, which has edges on `b` and `c`.
//!
//! In general, a node stands for the states that a prefix reaches and that are live for the
//! remaining length. Each word then has one path, and every edge leads to a word. The whole graph
//! could be exponentially large, so it is never built: a walk asks for one edge at a time.

pub(super) mod direct;
mod overlaps;
mod scan;
pub(super) mod sparse_set;
pub(super) mod subsets;

use bytemuck::{Pod, Zeroable};

use super::tables::Tables;

/// A run of keys that all lead to one node. A node's edges are disjoint.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Edge {
    /// Lets the graph find the edge after this one.
    pub(crate) id: u32,
    pub(crate) low: u32,
    pub(crate) high: u32,
    pub(crate) target: u32,
}

/// `remaining` is always the length left once the edge is taken. Each call reads the
/// transitions of the node's states at most twice.
///
/// `root`, `first` and `next` return `None` only when memory runs out or the tables are forged.
pub(crate) trait Graph {
    fn tables(&self) -> &Tables<'_>;

    /// The node of the empty prefix. The language has a word of this length.
    fn root(&mut self, length: usize) -> Option<u32>;

    /// The first edge of `node`, and the node's greatest key.
    fn first(&mut self, node: u32, remaining: usize) -> Option<(Edge, u32)>;

    /// The first edge of `node` among the keys from `floor` on, and the node's greatest key.
    fn seek(&mut self, node: u32, remaining: usize, floor: u32) -> Option<(Edge, u32)>;

    /// The edge after `edge`, which is not the last of `node`.
    fn next(&mut self, node: u32, remaining: usize, edge: &Edge) -> Option<Edge>;

    /// Whether `steps` more calls are sure to find memory.
    fn has_room(&self, _steps: usize) -> bool {
        true
    }

    /// Forgets every node and edge, in constant time.
    fn clear(&mut self) {}
}
