//! What is to be counted.

use super::costs::BYTES_PER_POSITION;
use crate::engine::error::Error;
use crate::language::Language;
use crate::listing::selection::{Lengths, Selection};

/// The words of a language that have certain lengths, with the selection's progress callback.
#[derive(Clone, Copy)]
pub(crate) struct Task<'a> {
    pub(crate) language: &'a Language,
    pub(crate) lengths: Lengths,
    /// A word longer than this does not fit the memory.
    max_word_length: usize,
    progress: Option<fn(usize, Option<usize>)>,
}

/// Whether to count words or paths. In a deterministic automaton the two counts agree.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unit {
    Word,
    /// An accepting path. Paths are easy to count in any automaton.
    Path,
}

impl<'a> Task<'a> {
    /// `None` if the bounds leave no length.
    pub(crate) fn new(language: &'a Language, selection: &Selection) -> Option<Self> {
        let (lengths, progress) = (selection.lengths(language)?, selection.progress);
        let max_word_length = selection.max_memory / BYTES_PER_POSITION;
        Some(Self { language, lengths, max_word_length, progress })
    }

    /// The words of only this length.
    pub(super) fn of_length(self, length: usize) -> Self {
        Self { lengths: Lengths::only(length), ..self }
    }

    /// Whether the language is finite and the task's lengths cover all its words.
    pub(crate) fn is_whole(&self) -> bool {
        let Lengths { min, max } = self.lengths;
        let (shortest, longest) = (self.language.shortest_length(), self.language.longest_length());
        max.is_some() && (Some(min), max) == (shortest, longest)
    }

    #[inline]
    pub(crate) fn report(&self, done: usize, end: Option<usize>) {
        if let Some(progress) = self.progress {
            progress(done, end);
        }
    }

    /// Checks that the word of a rank can have `length` symbols, before it is looked for there.
    pub(crate) fn check_length(&self, length: usize) -> Result<(), Error> {
        if self.lengths.cap(length) < length {
            Err(Error::OutOfRange)
        } else if length > self.max_word_length {
            Err(Error::OverBudget)
        } else {
            Ok(())
        }
    }
}
