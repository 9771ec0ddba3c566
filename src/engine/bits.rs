//! Rows of one bit per state.

use super::memory::Le;

/// The cells in a row.
pub(crate) const fn row_len(states: u32) -> usize {
    // Shorter code than `div_ceil`. The sum can wrap only for an automaton that is too large for
    // any memory.
    (states as usize).wrapping_add(31) / 32
}

#[inline]
pub(crate) fn contains(row: &[Le], state: u32) -> bool {
    contains_at(row, 0, state)
}

/// Whether the row that starts at cell `start` has `state`.
#[inline]
pub(crate) fn contains_at(cells: &[Le], start: usize, state: u32) -> bool {
    cells
        .get(start + (state / u32::BITS) as usize)
        .is_some_and(|cell| cell.get() >> (state % u32::BITS) & 1 != 0)
}

/// Sets the bit of `state`, and says whether it was clear.
#[inline]
pub(crate) fn insert(row: &mut [Le], state: u32) -> bool {
    let Some(cell) = row.get_mut((state / u32::BITS) as usize) else {
        return false;
    };
    let before = cell.get();
    *cell = Le::new(before | 1 << (state % u32::BITS));
    cell.get() != before
}

#[inline]
pub(crate) fn remove(row: &mut [Le], state: u32) {
    if let Some(cell) = row.get_mut((state / u32::BITS) as usize) {
        *cell = Le::new(cell.get() & !(1 << (state % u32::BITS)));
    }
}

/// Adds the states of `other`. A plain copy would pull `memcpy` into firmware.
#[inline]
pub(crate) fn extend(row: &mut [Le], other: &[Le]) {
    row.iter_mut().zip(other).for_each(|(cell, other)| *cell = Le::new(cell.get() | other.get()));
}

pub(crate) fn intersect(one: &[Le], other: &[Le]) -> bool {
    one.iter().zip(other).any(|(one, other)| one.get() & other.get() != 0)
}

/// The states whose bits are set, in increasing order.
#[inline]
pub(crate) fn ones(row: &[Le]) -> Ones<'_> {
    Ones { rest: row, cell: 0, base: 0u32.wrapping_sub(u32::BITS) }
}

#[derive(Clone)]
pub(crate) struct Ones<'a> {
    rest: &'a [Le],
    cell: u32,
    base: u32,
}

impl Iterator for Ones<'_> {
    type Item = u32;

    #[inline]
    fn next(&mut self) -> Option<u32> {
        while self.cell == 0 {
            self.cell = self.rest.split_off_first()?.get();
            self.base = self.base.wrapping_add(u32::BITS);
        }
        let bit = self.cell.trailing_zeros();
        self.cell &= self.cell - 1;
        Some(self.base | bit)
    }
}
