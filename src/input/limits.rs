//! How large an input may be.

use alloc::format;

use super::error::{InputError, InputErrorKind};
use super::message::{Message, Setting};

/// Bounds on what a pattern, a file or a construction may take.
///
/// A call that exceeds a limit fails with [`InputErrorKind::Limit`], and names the limit as a [`Setting`].
///
/// ```
/// use shortlex::{Builder, InputErrorKind, Labels, Limits};
///
/// let mut limits = Limits::default();
/// limits.max_states = 1;
///
/// let mut builder = Builder::new(Labels::Numbers);
/// builder.add_state();
/// builder.add_state();
/// assert_eq!(builder.build(&limits).unwrap_err().kind(), InputErrorKind::Limit);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Bytes of working memory, as estimated before they are taken. The default is 1 GiB.
    pub max_memory: usize,
    /// Steps of work for each count, rank, sampler, comparison or table of examples. A step takes about
    /// a nanosecond. The default, `None`, is 2³², or four for each byte of a `max_memory` above 1 GiB.
    ///
    /// Building an automaton ignores this limit. [`Selection::within`](crate::Selection::within) copies it to
    /// a selection.
    pub max_work: Option<usize>,
    /// States of an automaton, before useless ones are removed. The default is 2,000,000.
    pub max_states: usize,
    /// Transitions of an automaton. The default is 10,000,000.
    ///
    /// This also bounds time: a construction may handle four times this many transitions.
    pub max_transitions: usize,
    /// Depth of a pattern, where each group, repeat, class, choice and sequence is a level.
    /// The default is 1,000. No value can overflow the stack.
    pub max_nesting: usize,
    /// Bytes of a pattern or a file. The default is 128 MiB.
    pub max_input: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            max_memory: 1 << 30,
            max_work: None,
            max_states: 2_000_000,
            max_transitions: 10_000_000,
            max_nesting: 1_000,
            max_input: 128 << 20,
        }
    }
}

/// States and transitions are numbered in `u32`, whatever the limits say.
const MAX_COUNT: usize = u32::MAX as usize - 1;

impl Limits {
    /// Checks the length of a pattern or a file.
    pub(crate) fn check_input(&self, bytes: usize) -> Result<(), InputError> {
        within(bytes, self.max_input, "the input is longer than", "bytes", Setting::MaxInput)
    }

    /// Checks the depth of a pattern.
    #[cfg(feature = "regex")]
    pub(crate) fn check_nesting(&self, depth: usize) -> Result<(), InputError> {
        let subject = "the pattern nests deeper than";
        within(depth, self.max_nesting, subject, "levels", Setting::MaxNesting)
    }

    #[inline]
    pub(super) fn check_automaton(
        &self,
        states: usize,
        transitions: usize,
    ) -> Result<(), InputError> {
        let subject = "the automaton needs more than";
        within(states, self.max_states.min(MAX_COUNT), subject, "states", Setting::MaxStates)?;
        let limit = self.max_transitions.min(MAX_COUNT);
        within(transitions, limit, subject, "transitions", Setting::MaxTransitions)
    }
}

#[inline]
fn within(
    amount: usize,
    limit: usize,
    subject: &str,
    unit: &str,
    setting: Setting,
) -> Result<(), InputError> {
    if amount <= limit { Ok(()) } else { Err(exceeded(limit, subject, unit, setting)) }
}

#[cold]
pub(super) fn exceeded(limit: usize, subject: &str, unit: &str, setting: Setting) -> InputError {
    let message =
        Message::from(format!("{subject} {limit} {unit}; ")) + setting + " raises the limit";
    InputError::new(InputErrorKind::Limit, message)
}
