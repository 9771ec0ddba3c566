//! Skipping through keys that are sorted as in a dictionary, and not by length first.

use super::Prefix;
use crate::engine::error::Error;
use crate::engine::memory::{Buffer, copy};

/// A key to seek to: the first `shared` symbols of the given one, and then `last` if there is one.
pub(crate) struct Target {
    pub(crate) shared: usize,
    pub(crate) last: Option<u32>,
}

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
        let Some(Target { shared, last }) = self.target(key) else { return Ok(None) };
        let next = next.open(shared + usize::from(last.is_some()))?;
        copy(next, key);
        if let Some((place, symbol)) = next.last_mut().zip(last) {
            *place = symbol as u8;
        }
        Ok(Some(next.len()))
    }

    /// Follows `key` as far as it lives. If it dies, the target leaves it at the last place where
    /// a greater symbol may follow.
    pub(crate) fn target(&mut self, key: &[impl Copy + Into<u32>]) -> Option<Target> {
        self.look_ahead(|prefix| {
            let mut above = None;
            for (shared, &symbol) in key.iter().enumerate() {
                if let last @ Some(_) = prefix.try_symbol(symbol.into()) {
                    above = Some(Target { shared, last });
                }
                if !prefix.advance() {
                    return above;
                }
            }
            let last =
                if prefix.is_word() { None } else { Some(*prefix.next_symbols().next()?.start()) };
            Some(Target { shared: key.len(), last })
        })
    }
}
