//! The paper's State Set, as one bit for each state: that takes the least code and scratch.

use core::mem::swap;

use crate::engine::bits::{self, Ones, row_len};
use crate::engine::error::Error;
use crate::engine::memory::{Le, split_front};

/// All the working memory of a step. Each set holds anything until it is assigned.
pub(crate) struct Sets<'a> {
    pub(crate) cur: StateSet<'a>,
    pub(crate) next: StateSet<'a>,
    pub(super) saved: StateSet<'a>,
}

impl<'a> Sets<'a> {
    pub(crate) const fn scratch_len(states: u32) -> usize {
        3 * row_len(states)
    }

    #[inline(always)]
    pub(crate) fn new(states: u32, scratch: &'a mut [u32]) -> Result<Self, Error> {
        let scratch = scratch.get_mut(..Self::scratch_len(states)).ok_or(Error::BufferTooSmall)?;
        let mut rest = bytemuck::must_cast_slice_mut(scratch);
        let mut set = || StateSet { row: split_front(&mut rest, row_len(states)) };
        Ok(Self { cur: set(), next: set(), saved: set() })
    }

    /// Empties the sets, and puts `cur` and `next` back in their first places, which would otherwise
    /// tell whether they were swapped an odd number of times.
    pub(crate) fn wipe(&mut self) {
        if self.next.row.as_ptr() < self.cur.row.as_ptr() {
            self.advance();
        }
        [&mut self.cur, &mut self.next, &mut self.saved].into_iter().for_each(StateSet::clear);
    }

    /// Makes `next` the current set.
    #[inline]
    pub(crate) fn advance(&mut self) {
        swap(&mut self.cur, &mut self.next);
    }
}

pub(crate) struct StateSet<'a> {
    row: &'a mut [Le],
}

impl<'a> StateSet<'a> {
    #[inline]
    pub(crate) fn new(row: &'a mut [u32]) -> Self {
        Self { row: bytemuck::must_cast_slice_mut(row) }
    }

    #[inline]
    pub(crate) fn row(&self) -> &[Le] {
        self.row
    }

    #[inline]
    pub(crate) fn iter(&self) -> Ones<'_> {
        bits::ones(self.row)
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        !bits::intersect(self.row, self.row)
    }

    /// Adds `q`, and returns whether it was new.
    #[inline]
    pub(crate) fn insert(&mut self, q: u32) -> bool {
        bits::insert(self.row, q)
    }

    #[inline]
    pub(crate) fn extend(&mut self, row: &[Le]) {
        bits::extend(self.row, row);
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.row.fill(Le::ZERO);
    }

    #[inline]
    pub(crate) fn assign(&mut self, row: &[Le]) {
        self.clear();
        self.extend(row);
    }
}
