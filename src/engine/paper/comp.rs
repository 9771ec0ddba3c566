//! `comp[k]`: a square matrix of bits, with a row and a column for each state.

use core::ops::Range;

use bitvec::order::Lsb0;
use bitvec::slice::BitSlice;

use crate::engine::bits::row_len;
use crate::engine::memory::{Le, copy};

/// Made of bytes, because their order is the same on every target.
type Row = BitSlice<u8, Lsb0>;

/// Each row is padded with zeros to whole cells.
pub(crate) struct Comp<Cells> {
    cells: Cells,
    states: u32,
}

impl<Cells> Comp<Cells> {
    pub(super) fn new(cells: Cells, states: u32) -> Self {
        Self { cells, states }
    }

    /// The cells of the row of `q`.
    #[inline]
    fn place(&self, q: u32) -> Range<usize> {
        let start = row_len(self.states).wrapping_mul(q as usize);
        start..start.wrapping_add(row_len(self.states))
    }
}

impl Comp<&[Le]> {
    #[inline]
    pub(crate) fn get(&self, q: u32, p: u32) -> bool {
        self.row(q).and_then(|row| row.get(p as usize)).is_some_and(|bit| *bit)
    }

    #[inline]
    fn row(&self, q: u32) -> Option<&Row> {
        Row::try_from_slice(bytemuck::must_cast_slice(self.cells.get(self.place(q))?)).ok()
    }
}

impl Comp<&mut [Le]> {
    #[inline]
    pub(crate) fn set(&mut self, q: u32, p: u32, value: bool) {
        if let Some(bit) = self.row_mut(q).and_then(|row| row.get_mut(p as usize)) {
            bit.commit(value);
        }
    }

    #[inline]
    fn row_mut(&mut self, q: u32) -> Option<&mut Row> {
        let cells = self.cells.get_mut(self.place(q))?;
        Row::try_from_slice_mut(bytemuck::must_cast_slice_mut(cells)).ok()
    }
}

/// Whole rows, which the paper has no use for. They move cells, many times faster than bits.
impl Comp<&mut [Le]> {
    pub(crate) fn fill_row(&mut self, q: u32) {
        let mut columns = self.states;
        for cell in self.cells.get_mut(self.place(q)).unwrap_or_default() {
            *cell = Le::new(!u32::MAX.unbounded_shl(columns));
            columns = columns.saturating_sub(u32::BITS);
        }
    }

    pub(crate) fn copy_row(&mut self, from: u32, to: u32) {
        if let Ok([from, to]) = self.cells.get_disjoint_mut([self.place(from), self.place(to)]) {
            copy(to, from);
        }
    }
}
