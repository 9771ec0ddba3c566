//! Which lengths have words.

use core::ops::RangeInclusive;

use super::Tables;
use super::header::Header;
use crate::engine::bits;
use crate::engine::error::Error;
use crate::engine::memory::Le;
use crate::engine::order::Order;

impl Tables<'_> {
    /// The least length from which the same states are live at every length, or `usize::MAX`.
    pub(crate) fn steady_length(&self) -> usize {
        // With no state, every row is empty and the first test succeeds.
        (0..self.max_length()).find(|&k| self.live(k) == self.live(k + 1)).unwrap_or(usize::MAX)
    }

    /// The greatest length that a word may have, as far as the tables tell.
    pub(crate) fn length_limit(&self) -> Option<usize> {
        match self.header().length_bound {
            Header::UNBOUNDED => Some(usize::MAX),
            bound => bound.index().checked_sub(1),
        }
    }

    /// Whether the language has a word of this length.
    pub(crate) fn has_length(&self, length: usize) -> Result<bool, Error> {
        self.has_length_from(self.nfa.initial(), length)
    }

    /// Whether one of `states`, which are reachable, accepts a word of this length.
    #[inline(always)]
    pub(crate) fn has_length_from(&self, states: &[Le], length: usize) -> Result<bool, Error> {
        let bound = self.header().length_bound;
        if bound != Header::UNBOUNDED && length >= bound.index() {
            Ok(false)
        } else if length > self.max_length() {
            Err(Error::TablesTooShort)
        } else {
            Ok(bits::intersect(states, self.live(length)))
        }
    }

    /// The first of `lengths`, in `order`, at which the language has a word.
    pub(crate) fn first_length(
        &self,
        lengths: RangeInclusive<usize>,
        order: Order,
    ) -> Result<Option<usize>, Error> {
        let Some(limit) = self.length_limit() else { return Ok(None) };
        let mut lengths = *lengths.start()..=limit.min(*lengths.end());
        while let Some(length) = match order {
            Order::Ascending => lengths.next(),
            Order::Descending => lengths.next_back(),
        } {
            if self.has_length(length)? {
                return Ok(Some(length));
            }
        }
        Ok(None)
    }

    /// The first of `lengths` after `length`, in `order`, at which the language has a word. If
    /// `length` is `None`, all of `lengths` are searched.
    pub(crate) fn length_after(
        &self,
        length: Option<usize>,
        lengths: &RangeInclusive<usize>,
        order: Order,
    ) -> Result<Option<usize>, Error> {
        let (min, max) = (*lengths.start(), *lengths.end());
        let rest = match (length, order) {
            (None, _) => Some(min..=max),
            (Some(length), Order::Ascending) => {
                length.checked_add(1).map(|next| next.max(min)..=max)
            }
            (Some(length), Order::Descending) => {
                length.checked_sub(1).map(|next| min..=next.min(max))
            }
        };
        rest.map_or(Ok(None), |rest| self.first_length(rest, order))
    }
}
