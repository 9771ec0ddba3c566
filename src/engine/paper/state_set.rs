//! The paper's State Set, as one bit for each state: that takes the least code and scratch.

use core::mem::swap;

use super::delta::Delta;
use crate::engine::bits::{self, Ones, row_len};
use crate::engine::error::Error;
use crate::engine::memory::{Le, split_front};

/// All the working memory of a step. Each set holds anything until it is assigned.
pub(crate) struct Sets<'a> {
    pub(crate) cur: StateSet<'a>,
    pub(super) next: StateSet<'a>,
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

    /// `cur ← Δ(cur, a)`.
    #[cfg_attr(feature = "fast", inline(always))]
    pub(crate) fn advance(&mut self, delta: &Delta<'_>, a: u32) {
        self.next.assign_delta(delta, &self.cur, a);
        swap(&mut self.cur, &mut self.next);
    }
}

pub(crate) struct StateSet<'a> {
    row: &'a mut [Le],
}

impl StateSet<'_> {
    #[inline]
    pub(crate) fn row(&self) -> &[Le] {
        self.row
    }

    #[inline]
    pub(crate) fn iter(&self) -> Ones<'_> {
        bits::ones(self.row)
    }

    #[inline]
    pub(crate) fn assign(&mut self, row: &[Le]) {
        bits::clear(self.row);
        bits::extend(self.row, row);
    }

    /// Becomes `Δ(from, a)`: the states that `a` leads to from those of `from`.
    #[cfg_attr(feature = "fast", inline(always))]
    pub(super) fn assign_delta(&mut self, delta: &Delta<'_>, from: &StateSet<'_>, a: u32) {
        bits::clear(self.row);
        for q in from.iter() {
            for arrow in delta.arrows_from(q) {
                let (low, high) = delta.letters(arrow);
                if low <= a && a <= high {
                    bits::insert(self.row, arrow.target.get());
                }
            }
        }
    }
}
