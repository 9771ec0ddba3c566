//! What a tester is given.

use alloc::string::String;
use alloc::vec::Vec;

use crate::input::note::Note;

/// A string to test with.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Example {
    /// Its text, as [`Labels::format_bytes`](crate::Labels::format_bytes) writes it.
    pub word: Vec<u8>,
    /// A few words for a person on why it is there. They may change from one release to the next.
    pub why: String,
}

/// Strings that would catch a slip in any part of a pattern. The most telling come first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Examples {
    /// Words that take each branch, both ends of each range, and the least and greatest length.
    /// The first is fit to show in documentation.
    pub valid: Vec<Example>,
    /// Strings that are one edit from a valid one, or one past a bound on length. The pattern's
    /// engine rejects them, whatever the alphabet is.
    pub invalid: Vec<Example>,
    /// What was left out, or why there is no word.
    pub notes: Vec<Note>,
}

impl Examples {
    /// Keeps the best `limit` in all, as many of each kind as can be.
    pub fn truncate(&mut self, limit: usize) {
        self.valid.truncate(limit - self.invalid.len().min(limit / 2));
        self.invalid.truncate(limit - self.valid.len());
    }
}
