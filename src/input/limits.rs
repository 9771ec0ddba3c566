//! How large an input may be, and the running account that holds a construction to it.

use alloc::format;

use super::error::{InputError, InputErrorKind};
use super::message::{Message, Setting};

/// Bounds on what a pattern, a file or a construction may take.
///
/// Past one, the call fails with [`InputErrorKind::Limit`] and names it as a [`Setting`].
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
    /// States of an automaton, before useless ones are removed. The default is 2,000,000.
    pub max_states: usize,
    /// Transitions of an automaton. The default is 10,000,000.
    ///
    /// It bounds time too: a construction may take four steps for each transition allowed.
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
            max_states: 2_000_000,
            max_transitions: 10_000_000,
            max_nesting: 1_000,
            max_input: 128 << 20,
        }
    }
}

/// What a state and a transition cost at the peak of a construction, all copies included.
const BYTES_PER_STATE: usize = 160;
const BYTES_PER_TRANSITION: usize = 48;

/// A step is about the time it takes to handle one transition that is already in the cache.
const STEPS_PER_TRANSITION: usize = 4;
const LEAST_STEP_LIMIT: usize = 100_000;

/// States and transitions are numbered in `u32`, whatever the limits say.
const MAX_COUNT: usize = u32::MAX as usize - 1;

/// What one construction has used of its [`Limits`].
pub(crate) struct Budget<'a> {
    limits: &'a Limits,
    automaton_bytes: usize,
    other_bytes: usize,
    /// The total up to which the system is known to have room.
    assured_bytes: usize,
    steps: usize,
}

impl<'a> Budget<'a> {
    pub(crate) fn new(limits: &'a Limits) -> Self {
        Self { limits, automaton_bytes: 0, other_bytes: 0, assured_bytes: 0, steps: 0 }
    }

    /// Checks the length of a pattern or a file.
    pub(crate) fn admit_input(&self, bytes: usize) -> Result<(), InputError> {
        within(bytes, self.limits.max_input, "the input is longer than", "bytes", Setting::MaxInput)
    }

    /// Checks the depth of a pattern.
    #[cfg(feature = "regex")]
    pub(crate) fn admit_nesting(&self, depth: usize) -> Result<(), InputError> {
        let subject = "the pattern nests deeper than";
        within(depth, self.limits.max_nesting, subject, "levels", Setting::MaxNesting)
    }

    /// Checks the size that the automaton has, or is about to have.
    pub(crate) fn admit(&mut self, states: usize, transitions: usize) -> Result<(), InputError> {
        let subject = "the automaton needs more than";
        within(
            states,
            self.limits.max_states.min(MAX_COUNT),
            subject,
            "states",
            Setting::MaxStates,
        )?;
        let limit = self.limits.max_transitions.min(MAX_COUNT);
        within(transitions, limit, subject, "transitions", Setting::MaxTransitions)?;
        self.automaton_bytes = states
            .saturating_mul(BYTES_PER_STATE)
            .saturating_add(transitions.saturating_mul(BYTES_PER_TRANSITION));
        self.reserve(0)
    }

    /// Accounts for memory beside the automaton.
    pub(crate) fn reserve(&mut self, bytes: usize) -> Result<(), InputError> {
        self.other_bytes = self.other_bytes.saturating_add(bytes);
        let total = self.other_bytes.saturating_add(self.automaton_bytes);
        let subject = "building the automaton needs more than";
        within(total, self.limits.max_memory, subject, "bytes of memory", Setting::MaxMemory)?;
        if total > self.assured_bytes {
            // What has been charged may be yet to be taken, so the whole of it is asked for.
            let bytes = total.saturating_add(total / 8);
            InputError::unless_room_for(bytes)?;
            self.assured_bytes = bytes;
        }
        Ok(())
    }

    /// Checks that there is room for something short-lived.
    pub(crate) fn borrow(&mut self, bytes: usize) -> Result<(), InputError> {
        self.reserve(bytes).map(|()| self.other_bytes -= bytes)
    }

    /// Accounts for work that may leave no transition behind.
    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), InputError> {
        self.steps = self.steps.saturating_add(steps);
        let limit =
            self.limits.max_transitions.saturating_mul(STEPS_PER_TRANSITION).max(LEAST_STEP_LIMIT);
        let subject = "building the automaton takes more than";
        within(self.steps, limit, subject, "steps", Setting::MaxTransitions)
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
pub(crate) fn exceeded(limit: usize, subject: &str, unit: &str, setting: Setting) -> InputError {
    let message =
        Message::from(format!("{subject} {limit} {unit}; ")) + setting + " raises the limit";
    InputError::new(InputErrorKind::Limit, message)
}
