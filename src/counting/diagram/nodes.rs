//! The shape of a diagram, without its counts.

use crate::automaton::graph::Arrow;
use crate::automaton::lists::Lists;

/// The node of the empty word.
pub(crate) const END: u32 = 0;

/// The nodes of a diagram, each numbered after its children. If the diagram counts an NFA's paths instead of
/// its words, the arrows of a branching node may overlap.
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

    /// If all the arrows of `node` lead to one child, returns that child and how many symbols the arrows
    /// read.
    #[inline]
    pub(super) fn only_child(&self, node: u32) -> Option<(u32, u64)> {
        let (first, others) = self.arrows(node).split_first()?;
        others.iter().try_fold((first.target, first.width()), |(child, width), arrow| {
            (arrow.target == child).then(|| (child, width + arrow.width()))
        })
    }
}
