//! The words of a length as a decision diagram: a graph with no cycle and no dead end, in which
//! no two nodes have the same words.
//!
//! A node is a row of arrows. It is a *fork* if they lead to several nodes. Otherwise its symbol is
//! just a digit of the rank, and it needs no number of its own, so a long word costs no more
//! numbers than it has forks. The *height* of a node is the length of its words.

pub(super) mod build;
mod counts;
mod digits;
pub(crate) mod nodes;
mod rank;
pub(crate) mod strides;
mod wide;

use num_bigint::BigUint;

use self::counts::Counts;
use self::nodes::Nodes;
use crate::engine::error::Error;
use crate::input::budget::Budget;

#[derive(Default)]
pub(crate) struct Diagram {
    pub(crate) nodes: Nodes,
    pub(super) counts: Counts,
}

impl Diagram {
    pub(super) fn count(
        &mut self,
        node: u32,
        height: usize,
        budget: &mut Budget,
    ) -> Result<BigUint, Error> {
        self.counts.get(&self.nodes, node, height, budget).map(wide::to_big)
    }

    /// Counts `roots`, which are of successive heights up to `top`, in one pass.
    pub(super) fn count_from(
        &mut self,
        roots: &[Option<u32>],
        top: usize,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        self.counts.count_from(&self.nodes, roots, top, budget)
    }

    pub(super) fn bytes(&self) -> usize {
        self.nodes.rows.bytes() + self.counts.bytes()
    }
}
