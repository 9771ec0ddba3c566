//! What is to be counted, and within what limits.

use super::costs::{BYTES_PER_POSITION, FEW_STEPS};
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::input::limits::Limits;
use crate::language::Language;
use crate::listing::selection::{Lengths, Selection};

/// All the words of some lengths, with the limits and the observer of a selection.
#[derive(Clone, Copy)]
pub(crate) struct Task<'a> {
    pub(crate) language: &'a Language,
    pub(crate) lengths: Lengths,
    pub(crate) max_memory: usize,
    pub(crate) max_steps: usize,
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
            language,
            lengths: selection.lengths(language)?,
            max_memory,
            max_steps: max_steps(max_memory),
            progress,
        })
    }

    pub(crate) fn with_memory(self, max_memory: usize) -> Self {
        Self { max_memory, ..self }
    }

    pub(crate) fn with_steps(self, max_steps: usize) -> Self {
        Self { max_steps, ..self }
    }

    pub(crate) fn with_few_steps(self) -> Self {
        self.with_steps(self.max_steps.min(FEW_STEPS))
    }

    pub(crate) fn budget(&self) -> Budget {
        Budget::new(self.max_memory, self.max_steps)
    }

    /// The budget that is left while `automaton` is held, which costs nothing if it is the task's.
    pub(crate) fn budget_beside(&self, automaton: &Language) -> Budget {
        let is_own = core::ptr::eq(automaton, self.language);
        let bytes = if is_own { 0 } else { size_of_val(automaton.nfa().block()) };
        self.with_memory(self.max_memory.saturating_sub(bytes)).budget()
    }

    /// Whether its lengths leave out no word of a finite language.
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
        } else if length > self.max_memory / BYTES_PER_POSITION {
            Err(Error::OverBudget)
        } else {
            Ok(())
        }
    }
}

/// A step for each byte, but less memory than the default is no reason to do less work.
pub(crate) fn max_steps(max_memory: usize) -> usize {
    let steps = max_memory.max(Limits::default().max_memory);
    // A fuzzer's build is so slow that a job which used them all would look like a hang.
    if cfg!(fuzzing) { steps / 64 } else { steps }
}

/// `None` if another way is worth a try.
pub(crate) fn unless_over_budget<T>(outcome: Result<T, Error>) -> Option<Result<T, Error>> {
    (!matches!(outcome, Err(Error::OverBudget))).then_some(outcome)
}
