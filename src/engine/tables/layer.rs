//! The tables of one length `k`.

use bitvec::order::Lsb0;
use bitvec::slice::BitSlice;

use crate::engine::bits::row_len;
use crate::engine::memory::{Le, cell, slice};

/// The first move of the least word that a live state accepts. Zero for any other state,
/// and at length 0.
#[derive(Clone, Copy, Debug)]
pub(crate) struct MinArrow {
    pub(crate) symbol: u32,
    pub(crate) target: u32,
}

/// The row of live states; then, in the full layout, `minarrow` and `comp`.
#[derive(Clone, Copy)]
pub(crate) struct Layer<'a> {
    pub(super) cells: &'a [Le],
    pub(super) states: u32,
}

impl Layer<'_> {
    #[inline]
    pub(crate) fn minarrow(&self, state: u32) -> MinArrow {
        // A forged table may name any state.
        let start = (state as usize).wrapping_mul(2).wrapping_add(row_len(self.states));
        MinArrow {
            symbol: cell(self.cells, start),
            target: cell(self.cells, start.wrapping_add(1)),
        }
    }

    /// Whether `state` is live, and `other` accepts no word of length `k` below all of its own.
    pub(crate) fn comp(&self, state: u32, other: u32) -> bool {
        let len = row_len(self.states);
        let row = slice(self.cells, 2 * self.states as usize + (1 + state as usize) * len, len);
        // Bytes, because their order is the same on every target.
        BitSlice::<u8, Lsb0>::try_from_slice(bytemuck::must_cast_slice(row))
            .is_ok_and(|row| row.get(other as usize).is_some_and(|bit| *bit))
    }

    /// Whether the word that `arrow` starts is below the one that `other` starts, when both
    /// lead into this layer.
    pub(super) fn is_less(&self, arrow: MinArrow, other: MinArrow) -> bool {
        if arrow.symbol == other.symbol {
            arrow.target != other.target && !self.comp(other.target, arrow.target)
        } else {
            arrow.symbol < other.symbol
        }
    }
}
