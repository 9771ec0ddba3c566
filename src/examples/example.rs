//! The public types that [`Language::examples`](crate::Language::examples) returns.

use alloc::string::String;
use alloc::vec::Vec;

use crate::input::note::Note;

/// A string to test with.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Example {
    /// The string, as [`Labels::format_bytes`](crate::Labels::format_bytes) writes it.
    pub word: Vec<u8>,
    /// A short reason for this example, meant for people. The wording may change between releases.
    pub why: String,
}

/// Test strings that catch a mistake in any part of a pattern. In each list, the most useful come first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Examples {
    /// Words that take each branch, both ends of each range, and the least and greatest length.
    /// The first is fit to show in documentation.
    pub valid: Vec<Example>,
    /// Strings that are one edit from a valid one, or one past a bound on length. Each has a length that the
    /// selection excludes, or else the pattern's engine rejects it, whatever the alphabet is.
    pub invalid: Vec<Example>,
    /// Notes that say what was left out, or why the language has no word.
    pub notes: Vec<Note>,
}

impl Examples {
    /// Keeps the best `limit` examples in total, split as evenly as possible between valid and invalid.
    pub fn truncate(&mut self, limit: usize) {
        self.valid.truncate(limit - self.invalid.len().min(limit / 2));
        self.invalid.truncate(limit - self.valid.len());
    }
}
