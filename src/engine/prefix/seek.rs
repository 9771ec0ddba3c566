//! Skipping through keys that are sorted as in a dictionary, and not by length first.

use super::Prefix;
use super::walk::{Target, Walk};
use crate::engine::error::Error;
use crate::engine::memory::{Buffer, copy};

impl Prefix<'_> {
    /// Writes to `next` the key at which a scan of a sorted store should continue from `key`, and
    /// returns its length. The store sorts its keys as `memcmp` does. Returns `None` if no word is
    /// at or above `key`.
    ///
    /// For `b[0-9]x`, the key `b3z` gives `b4`. If `key` is a word, `next` equals `key`. Otherwise
    /// `next` is a greater key that some word starts with, and no word lies between the two keys.
    /// `next` need not be a word, since a language such as `a*b` has no least word in this order.
    /// `next` is at most one byte longer than `key`, which may have any length.
    ///
    /// Keys are read as continuing the text so far, which is usually empty and is not changed. Each
    /// byte costs what [`Self::push`] does.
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
