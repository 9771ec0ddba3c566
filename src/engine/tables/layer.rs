//! The tables of one length `k`.

use bitvec::order::Lsb0;
use bitvec::slice::BitSlice;
use bytemuck::{Pod, Zeroable};

use crate::engine::bits::row_len;
use crate::engine::memory::{Le, take};

/// The first move of the least word that a live state accepts. Zero for any other state,
/// and at length 0.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct MinArrow {
    pub(crate) symbol: Le,
    pub(crate) target: Le,
}

/// In the lean layout, `minarrow` and `comp` are empty.
#[derive(Clone, Copy)]
pub(crate) struct Layer<'a> {
    live: &'a [Le],
    minarrow: &'a [MinArrow],
    comp: &'a [Le],
}

impl<'a> Layer<'a> {
    #[inline]
    pub(super) fn new(cells: &'a [Le], states: u32) -> Self {
        let mut rest = bytemuck::must_cast_slice(cells);
        Self {
            live: take(&mut rest, row_len(states)).unwrap_or_default(),
            minarrow: take(&mut rest, states as usize).unwrap_or_default(),
            comp: bytemuck::must_cast_slice(rest),
        }
    }

    /// The states that accept a word of length `k`: the diagonal of `comp`.
    #[inline]
    pub(super) fn live(&self) -> &'a [Le] {
        self.live
    }

    #[inline]
    pub(crate) fn minarrow(&self, state: u32) -> Option<MinArrow> {
        self.minarrow.get(state as usize).copied()
    }

    /// Whether `state` is live, and `other` accepts no word of length `k` below all of its own.
    pub(crate) fn comp(&self, state: u32, other: u32) -> bool {
        let start = state as usize * self.live.len();
        let row = self.comp.get(start..start + self.live.len()).unwrap_or_default();
        // Bytes, because their order is the same on every target.
        BitSlice::<u8, Lsb0>::try_from_slice(bytemuck::must_cast_slice(row))
            .is_ok_and(|row| row.get(other as usize).is_some_and(|bit| *bit))
    }

    /// Whether the word that `arrow` starts is below the one that `other` starts, when both
    /// lead into this layer.
    pub(super) fn is_less(&self, arrow: MinArrow, other: MinArrow) -> bool {
        arrow.symbol.get() < other.symbol.get()
            || arrow.symbol == other.symbol && !self.comp(other.target.get(), arrow.target.get())
    }
}
