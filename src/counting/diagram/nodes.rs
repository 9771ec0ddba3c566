//! The shape of a diagram, without its counts.

use crate::automaton::graph::Arrow;
use crate::automaton::lists::Lists;

/// The node of the empty word.
pub(crate) const END: u32 = 0;

/// Nodes, each numbered after its children. In a diagram of paths, a fork's arrows may overlap.
#[derive(Default)]
pub(crate) struct Nodes {
    pub(super) rows: Lists<Arrow>,
}

impl Nodes {
    pub(crate) fn len(&self) -> usize {
        self.rows.len()
    }

    #[inline]
    pub(crate) fn arrows(&self, node: u32) -> &[Arrow] {
        &self.rows[node]
    }

    /// The arrows of `node`, in runs that each lead to one node.
    #[inline]
    pub(super) fn branches(&self, node: u32) -> impl Iterator<Item = &[Arrow]> {
        self.arrows(node).chunk_by(|one, other| one.target == other.target)
    }

    /// The one node that all the arrows of `node` lead to, and how many symbols they read.
    #[inline]
    pub(super) fn only_child(&self, node: u32) -> Option<(u32, u64)> {
        let (first, others) = self.arrows(node).split_first()?;
        others.iter().try_fold((first.target, first.width()), |(child, width), arrow| {
            (arrow.target == child).then(|| (child, width + arrow.width()))
        })
    }
}
