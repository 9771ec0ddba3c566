//! The ways to finish a text, in radix order.

use super::Prefix;
use crate::engine::error::Error;
use crate::engine::memory::Buffer;
use crate::engine::step::{Goal, lean};

/// A *completion* is what may be appended to the text to make a word; it is empty if the text is
/// already a word. Each step writes a completion at the start of `buffer` and returns its length,
/// or `None` if there is no such one. It takes time O(ℓ |Δ|), and changes `buffer` only if it finds
/// one.
///
/// Each fails with [`Error::TablesTooShort`] if the answer may be longer than the tables, or with
/// [`Error::BufferTooSmall`] if it does not fit `buffer`.
impl Prefix<'_> {
    /// Writes the least completion to `buffer`.
    pub fn first_completion(&mut self, buffer: &mut [u32]) -> Result<Option<usize>, Error> {
        self.completion(None, buffer)
    }

    /// Replaces `buffer[..length]`, which need not be a completion, with the least completion above
    /// it.
    pub fn completion_after(
        &mut self,
        buffer: &mut [u32],
        length: usize,
    ) -> Result<Option<usize>, Error> {
        self.completion(Some(length), buffer)
    }

    /// `given` is the length of the symbols in `buffer` to go past, if there are any.
    pub(crate) fn completion(
        &mut self,
        given: Option<usize>,
        buffer: &mut (impl Buffer<u32> + ?Sized),
    ) -> Result<Option<usize>, Error> {
        if given.is_some_and(|length| length > buffer.capacity()) {
            return Err(Error::BufferTooSmall);
        }
        let Some(longest) = self.tables.length_limit() else { return Ok(None) };
        let first = self.remaining.min.max(given.unwrap_or(0));
        for length in first..self.remaining.end.min(longest.saturating_add(1)) {
            let goal = if given == Some(length) { Goal::Next } else { Goal::First };
            if self.tables.has_length_from(self.sets.cur.row(), length)?
                && self.step(goal, buffer.open(length)?)
            {
                return Ok(Some(length));
            }
        }
        Ok(None)
    }

    fn step(&mut self, goal: Goal, word: &mut [u32]) -> bool {
        self.look_ahead(|Self { tables, delta, sets, .. }| {
            lean::step(goal, word, delta, &tables.layers(), sets).is_some()
        })
    }
}
