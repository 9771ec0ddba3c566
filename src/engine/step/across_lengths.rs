//! The memoryless step in radix order.

use core::ops::RangeInclusive;

use super::Goal;
use crate::engine::error::Error;
use crate::engine::memory::Buffer;
use crate::engine::order::Order;
use crate::engine::paper::state_set::Sets;
use crate::engine::tables::Tables;

/// Steps across lengths. Each writes a word at the start of `buffer` and returns its length,
/// or `None` if the language has no such word. `buffer` changes only when a word is found.
/// A length with no word costs O(|Q|) to pass over.
///
/// Each fails with [`Error::TablesTooShort`] if the answer may be longer than the tables, or
/// with [`Error::BufferTooSmall`] if it does not fit `buffer`, or if `scratch` is shorter than
/// [`Nfa::scratch_len`](crate::Nfa::scratch_len).
impl Tables<'_> {
    /// Writes the least word with at least `min_length` symbols.
    pub fn first_word(
        &self,
        min_length: usize,
        buffer: &mut [u32],
        scratch: &mut [u32],
    ) -> Result<Option<usize>, Error> {
        self.first_among(min_length..=usize::MAX, Order::Ascending, buffer, scratch)
    }

    /// Writes the greatest word with at most `max_length` symbols.
    pub fn last_word(
        &self,
        max_length: usize,
        buffer: &mut [u32],
        scratch: &mut [u32],
    ) -> Result<Option<usize>, Error> {
        self.first_among(0..=max_length, Order::Descending, buffer, scratch)
    }

    /// Replaces `buffer[..length]`, which need not be in the language, with the least word above
    /// it.
    pub fn word_after(
        &self,
        buffer: &mut [u32],
        length: usize,
        scratch: &mut [u32],
    ) -> Result<Option<usize>, Error> {
        self.neighbour(Order::Ascending, buffer, length, scratch)
    }

    /// Replaces `buffer[..length]`, which need not be in the language, with the greatest word below
    /// it.
    pub fn word_before(
        &self,
        buffer: &mut [u32],
        length: usize,
        scratch: &mut [u32],
    ) -> Result<Option<usize>, Error> {
        self.neighbour(Order::Descending, buffer, length, scratch)
    }

    pub(crate) fn first_among(
        &self,
        lengths: RangeInclusive<usize>,
        order: Order,
        buffer: &mut (impl Buffer<u32> + ?Sized),
        scratch: &mut [u32],
    ) -> Result<Option<usize>, Error> {
        self.enter_length(self.first_length(lengths, order)?, order, buffer, scratch)
    }

    pub(crate) fn neighbour(
        &self,
        order: Order,
        buffer: &mut (impl Buffer<u32> + ?Sized),
        length: usize,
        scratch: &mut [u32],
    ) -> Result<Option<usize>, Error> {
        if length > buffer.capacity() {
            return Err(Error::BufferTooSmall);
        }
        if self.step(Goal::Next, order, length, buffer, scratch)? {
            return Ok(Some(length));
        }
        self.enter_length(
            self.length_after(Some(length), &(0..=usize::MAX), order)?,
            order,
            buffer,
            scratch,
        )
    }

    fn enter_length(
        &self,
        length: Option<usize>,
        order: Order,
        buffer: &mut (impl Buffer<u32> + ?Sized),
        scratch: &mut [u32],
    ) -> Result<Option<usize>, Error> {
        // Too little scratch is refused even where there is no word.
        Sets::new(self.nfa().state_count(), scratch)?;
        if let Some(length) = length {
            self.step(Goal::First, order, length, buffer, scratch)?;
        }
        Ok(length)
    }
}
