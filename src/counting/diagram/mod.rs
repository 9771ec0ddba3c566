//! The words of a length as a decision diagram: a graph with no cycle and no dead end, in which
//! no two nodes have the same words.
//!
//! A node is a row of arrows. It is a *fork* if they lead to several nodes. Otherwise its symbol is
//! just a digit of the rank, and it needs no number of its own, so a long word costs no more
//! numbers than it has forks.

pub(super) mod ancestry;
pub(super) mod build;
mod digits;
mod number;
mod rank;
pub(crate) mod strides;
mod wide;

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::account::bytes_of;
use super::rows::Rows;
use crate::automaton::graph::Arrow;

/// The node of the empty word.
pub(crate) const END: u32 = 0;

/// Nodes, each numbered after its children. In a diagram of paths, a fork's arrows may overlap.
#[derive(Default)]
pub(crate) struct Diagram {
    nodes: Rows<Arrow>,
    /// For each node, where its count is in `counts`, or else a mark.
    places: Vec<u32>,
    counts: Vec<BigUint>,
}

impl Diagram {
    #[inline]
    pub(crate) fn arrows(&self, node: u32) -> &[Arrow] {
        &self.nodes[node]
    }

    /// The words below a root, a fork, or a child of a fork.
    #[inline]
    pub(crate) fn count(&self, node: u32) -> &BigUint {
        &self.counts[self.places[node as usize] as usize]
    }

    pub(crate) fn node_count(&self) -> usize {
        self.nodes.len() as usize
    }

    pub(super) fn bytes(&self) -> usize {
        let places = self.places.capacity() * size_of::<u32>();
        self.nodes.bytes() + places + self.counts.iter().map(bytes_of).sum::<usize>()
    }

    /// The one node that all the arrows of `node` lead to, and how many symbols they read.
    #[inline]
    fn only_child(&self, node: u32) -> Option<(u32, u64)> {
        let (first, others) = self.arrows(node).split_first()?;
        others.iter().try_fold((first.target, first.width()), |(child, width), arrow| {
            (arrow.target == child).then(|| (child, width + arrow.width()))
        })
    }
}
