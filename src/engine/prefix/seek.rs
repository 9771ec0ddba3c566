//! Skipping through keys that are sorted as in a dictionary, and not by length first.

use super::Prefix;
use super::walk::{Target, Walk};
use crate::engine::error::Error;
use crate::engine::memory::{Buffer, copy};

impl Prefix<'_> {
    /// For a store that sorts its keys as `memcmp` does: writes to `next` the key to go on from,
    /// and returns its length; or returns `None` if no word is at or above `key`.
    ///
    /// If `key` is a word, `next` is the same. Otherwise it is a greater key that some word starts
    /// with, and no word lies between the two. It need not be a word: `a*b` has no least one in
    /// this order. It is at most one byte longer than `key`, which may have any length.
    ///
    /// Keys are what follows the text so far, which as a rule is empty, and which does not change.
    /// Each byte costs what [`Self::push`] does.
    ///
    /// # Errors
    ///
    /// [`Error::Unencodable`] if the automaton has a symbol that is no byte, or
    /// [`Error::BufferTooSmall`]. `next` is then unchanged.
    pub fn seek(&mut self, key: &[u8], next: &mut [u8]) -> Result<Option<usize>, Error> {
        self.write_target(key, next)
    }

    pub(crate) fn write_target(
        &mut self,
        key: &[u8],
        next: &mut (impl Buffer<u8> + ?Sized),
    ) -> Result<Option<usize>, Error> {
        let has_bytes = || self.tables.nfa().greatest_symbol() <= u8::MAX.into();
        if !*self.has_bytes.get_or_insert_with(has_bytes) {
            return Err(Error::Unencodable);
        }
        let Some(Target { shared, last }) = self.look_ahead(|prefix| prefix.push_key(key)) else {
            return Ok(None);
        };
        let next = next.open(shared + usize::from(last.is_some()))?;
        copy(next, key);
        if let Some((place, symbol)) = next.last_mut().zip(last) {
            *place = symbol as u8;
        }
        Ok(Some(next.len()))
    }
}
