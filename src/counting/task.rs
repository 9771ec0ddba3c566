//! What is to be counted.

use super::account::Account;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::language::Language;
use crate::listing::selection::{Lengths, Selection};

/// All the words of some lengths, with the limit and the observer of a selection.
#[derive(Clone, Copy)]
pub(crate) struct Task<'a> {
    pub(crate) nfa: Nfa<'a>,
    pub(crate) lengths: Lengths,
    pub(crate) max_memory: usize,
    pub(super) progress: Option<fn(usize, Option<usize>)>,
}

/// What counts as one. In a deterministic automaton the two agree.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unit {
    Word,
    /// A word with one of the ways to accept it. These are easy to count in any automaton.
    Path,
}

impl<'a> Task<'a> {
    /// `None` if the bounds leave no length.
    pub(crate) fn new(language: &'a Language, selection: &Selection) -> Option<Self> {
        let &Selection { max_memory, progress, .. } = selection;
        Some(Self {
            nfa: language.nfa(),
            lengths: selection.lengths(language)?,
            max_memory,
            progress,
        })
    }

    pub(crate) fn account(&self) -> Account {
        Account::new(self.max_memory)
    }

    #[inline]
    pub(crate) fn report(&self, done: usize, end: Option<usize>) {
        if let Some(progress) = self.progress {
            progress(done, end);
        }
    }

    /// Checks that the word of a rank can have `length` symbols, before it is looked for there.
    pub(super) fn check_length(&self, length: usize) -> Result<(), Error> {
        /// A listing needs more than this for each position, so no longer word is of any use.
        const BYTES_PER_POSITION: usize = 48;
        if self.lengths.cap(length) < length {
            Err(Error::OutOfRange)
        } else if length > self.max_memory / BYTES_PER_POSITION {
            Err(Error::OverBudget)
        } else {
            Ok(())
        }
    }
}
