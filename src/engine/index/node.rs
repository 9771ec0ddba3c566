//! The stored form of the index: a graph of prefixes, each with its number of completions.

use bytemuck::{Pod, Zeroable};

use crate::engine::memory::{Le, take};

/// The start of a stored node. `branches` branches and then `limbs` limbs follow it.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct NodeHeader {
    pub(super) branches: Le,
    pub(super) limbs: Le,
}

/// A run of symbols that all lead to one node. At the root, the symbols are lengths.
#[derive(Clone, Copy, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Branch {
    pub(super) low: Le,
    pub(super) high: Le,
    /// The node's offset in the block.
    pub(super) child: Le,
}

impl Branch {
    /// How many of its symbols are below `end`.
    #[inline]
    pub(super) fn symbols_below(&self, end: u64) -> u64 {
        end.min(u64::from(self.high.get()) + 1).saturating_sub(self.low.get().into())
    }

    #[inline]
    pub(super) fn width(&self) -> u64 {
        self.symbols_below(u64::MAX)
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Node<'a> {
    /// Disjoint, and in order.
    pub(super) branches: &'a [Branch],
    /// The number of words below the node.
    pub(super) count: &'a [Le],
}

impl<'a> Node<'a> {
    /// The node at `offset`. In a forged block, one that is out of bounds has no words.
    #[inline]
    pub(super) fn at(block: &'a [u32], offset: Le) -> Self {
        let read = || {
            let mut rest = block.get(offset.index()..)?;
            let header: &NodeHeader = take(&mut rest, 1)?.first()?;
            Some(Self {
                branches: take(&mut rest, header.branches.index())?,
                count: take(&mut rest, header.limbs.index())?,
            })
        };
        read().unwrap_or_default()
    }

    pub(super) fn branch_on(&self, symbol: u64) -> Option<&'a Branch> {
        let before = self.branches.partition_point(|branch| u64::from(branch.high.get()) < symbol);
        self.branches.get(before).filter(|branch| u64::from(branch.low.get()) <= symbol)
    }
}
