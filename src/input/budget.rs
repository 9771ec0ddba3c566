//! The memory and the work that a job may still take.
//!
//! Whether a count fits decides how words are sharded and sampled, so every charge is the same on
//! every host, and no clock is read. Work is counted in *steps*. A step is about the time it takes to add
//! 64 bits of two numbers, or a nanosecond. Each layer has the prices of its own work in its `costs.rs`.

use alloc::format;
use alloc::vec::Vec;

use super::costs::{STEPS_PER_TRANSITION, bytes_to_build};
use super::error::{InputError, InputErrorKind};
use super::limits::{Limits, exceeded};
use super::message::{Message, Setting};
use super::system::{MARGIN, is_granted};
use crate::engine::error::Error;

#[derive(Clone)]
pub(crate) struct Budget {
    limits: Limits,
    bytes_left: usize,
    steps_left: usize,
    max_steps: usize,
    /// Whether a charge has failed for lack of steps.
    is_out_of_work: bool,
    /// What has been reserved, and how much of that is for the automaton.
    reserved_bytes: usize,
    automaton_bytes: usize,
    /// What may be charged before the system is asked again.
    assured_bytes: usize,
}

/// The limits that the attempts at one job have run into.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct LimitsReached {
    pub(crate) memory: bool,
    pub(crate) work: bool,
}

impl LimitsReached {
    /// Records which limit was reached by an attempt that failed on `budget` with [`Error::OverBudget`].
    pub(crate) fn add(&mut self, budget: &Budget) {
        *(if budget.is_out_of_work { &mut self.work } else { &mut self.memory }) = true;
    }

    /// Names the resource that ran out. A job that counts no work can lack only memory.
    pub(crate) fn lack(self) -> &'static str {
        match (self.memory, self.work) {
            (true, true) => "memory or work",
            (false, true) => "work",
            (_, false) => "memory",
        }
    }

    pub(crate) fn remedy(self) -> Message {
        let settings = match (self.memory, self.work) {
            (true, true) => Message::from(Setting::MaxWork) + " or " + Setting::MaxMemory,
            (false, true) => Setting::MaxWork.into(),
            (_, false) => Setting::MaxMemory.into(),
        };
        settings + " raises the limit"
    }
}

/// What a budget ran out of, with its limit.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Overrun {
    Memory(usize),
    Work(usize),
    /// The system refused memory that the budget allows.
    System,
}

impl Budget {
    pub(crate) fn new(max_memory: usize, max_steps: usize) -> Self {
        Self {
            limits: Limits { max_memory, ..Limits::default() },
            bytes_left: max_memory,
            steps_left: max_steps,
            max_steps,
            is_out_of_work: false,
            reserved_bytes: 0,
            automaton_bytes: 0,
            assured_bytes: MARGIN,
        }
    }

    /// The budget for building one automaton. It may handle each transition that is allowed four times.
    pub(crate) fn of(limits: &Limits) -> Self {
        let steps = limits.max_transitions.max(25_000).saturating_mul(4 * STEPS_PER_TRANSITION);
        Self { limits: limits.clone(), ..Self::new(limits.max_memory, steps) }
    }

    /// The budget for building an automaton in a job whose only limit is `max_memory`. More memory than
    /// the default allows more work too, in proportion.
    pub(crate) fn of_memory(max_memory: usize) -> Self {
        let max_transitions =
            (max_memory / bytes_to_build(0, 1)).max(Limits::default().max_transitions);
        Self::of(&Limits {
            max_memory,
            max_states: usize::MAX,
            max_transitions,
            ..Limits::default()
        })
    }

    pub(crate) fn limits(&self) -> &Limits {
        &self.limits
    }

    pub(crate) fn bytes_left(&self) -> usize {
        self.bytes_left
    }

    pub(crate) fn steps_left(&self) -> usize {
        self.steps_left
    }

    /// Starts the work afresh. The memory stays as it is.
    pub(crate) fn set_steps(&mut self, steps: usize) {
        (self.steps_left, self.max_steps, self.is_out_of_work) = (steps, steps, false);
    }

    /// The error of `job`, which has failed with `error` on this budget.
    pub(crate) fn refusal(&self, error: Error, job: &str) -> InputError {
        if !self.is_out_of_work {
            return InputError::of_job(error, &format!("{job} needs more memory"));
        }
        let cause = Message::from(format!("{job} needs more work than "));
        InputError::new(InputErrorKind::Limit, cause + Setting::MaxWork + " allows")
    }

    pub(crate) fn is_out_of_work(&self) -> bool {
        self.is_out_of_work
    }

    /// Runs `job` on the memory of `part`, and on up to `steps` of this budget's work.
    #[inline]
    pub(crate) fn lend<T>(
        &mut self,
        part: &mut Self,
        steps: usize,
        job: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let steps = steps.min(self.steps_left);
        part.set_steps(steps);
        let outcome = job(part);
        self.steps_left -= steps - part.steps_left;
        self.is_out_of_work |= part.is_out_of_work;
        outcome
    }

    /// Runs `job` with up to `steps` of the work. The memory that `job` is charged counts as free again
    /// afterwards.
    pub(crate) fn briefly<T>(&mut self, steps: usize, job: impl FnOnce(&mut Self) -> T) -> T {
        self.lend(&mut Self::new(self.bytes_left, 0), steps, job)
    }

    /// Charges for handling so many transitions.
    #[inline]
    pub(crate) fn spend_transitions(&mut self, count: usize) -> Result<(), Overrun> {
        self.spend(count.saturating_mul(STEPS_PER_TRANSITION))
    }

    #[inline]
    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), Overrun> {
        self.check_steps(steps).map(|()| self.steps_left -= steps)
    }

    /// Fails if fewer than `steps` steps are left. It spends none.
    #[inline]
    pub(crate) fn check_steps(&mut self, steps: usize) -> Result<(), Overrun> {
        if steps <= self.steps_left {
            return Ok(());
        }
        self.is_out_of_work = true;
        Err(Overrun::Work(self.max_steps))
    }

    /// Charges for memory that is about to be allocated.
    #[inline]
    pub(crate) fn allocate(&mut self, bytes: usize) -> Result<(), Overrun> {
        if bytes > self.bytes_left {
            return Err(Overrun::Memory(self.limits.max_memory));
        }
        if bytes > self.assured_bytes {
            self.ask_system(bytes)?;
        }
        self.bytes_left -= bytes;
        self.assured_bytes -= bytes;
        Ok(())
    }

    #[inline]
    pub(crate) fn free(&mut self, bytes: usize) {
        self.bytes_left += bytes;
        self.assured_bytes += bytes;
    }

    /// Checks that there is room for something short-lived.
    #[inline]
    pub(crate) fn check_room(&mut self, bytes: usize) -> Result<(), Overrun> {
        self.allocate(bytes).map(|()| self.free(bytes))
    }

    /// Charges an estimate of memory that may be allocated at any later point of the job.
    #[inline]
    pub(crate) fn reserve(&mut self, bytes: usize) -> Result<(), Overrun> {
        self.allocate(bytes).map(|()| self.reserved_bytes += bytes)
    }

    /// Checks the size that the automaton has, or is about to have, and reserves its memory.
    pub(crate) fn admit(&mut self, states: usize, transitions: usize) -> Result<(), InputError> {
        self.limits.check_automaton(states, transitions)?;
        let before = core::mem::take(&mut self.automaton_bytes);
        self.free(before);
        self.reserved_bytes -= before;
        let bytes = bytes_to_build(states, transitions);
        Ok(self.reserve(bytes).map(|()| self.automaton_bytes = bytes)?)
    }

    /// Collections and big integers abort if the system refuses them memory. So this asks the system
    /// beforehand for `bytes`, plus all the reserved memory, which may not be allocated yet, plus a margin.
    #[cold]
    fn ask_system(&mut self, bytes: usize) -> Result<(), Overrun> {
        let more = (self.reserved_bytes / 8).max((self.bytes_left - bytes).min(2 * MARGIN));
        if !is_granted((self.reserved_bytes + bytes).saturating_add(more)) {
            return Err(Overrun::System);
        }
        self.assured_bytes = bytes + more;
        Ok(())
    }
}

/// Vectors that grow only through a budget. `T` has one size on every host.
impl Budget {
    /// Makes room for `more` items.
    #[inline]
    pub(crate) fn grow<T>(&mut self, items: &mut Vec<T>, more: usize) -> Result<(), Overrun> {
        if items.capacity() - items.len() >= more { Ok(()) } else { self.reallocate(items, more) }
    }

    #[cold]
    fn reallocate<T>(&mut self, items: &mut Vec<T>, more: usize) -> Result<(), Overrun> {
        let more = more.max(items.len() / 2).max(4);
        let added = items.len().saturating_add(more) - items.capacity();
        self.allocate(added.saturating_mul(size_of::<T>()))?;
        items.try_reserve_exact(more).map_err(|_| Overrun::System)
    }

    #[inline]
    pub(crate) fn push<T>(&mut self, items: &mut Vec<T>, item: T) -> Result<(), Overrun> {
        self.grow(items, 1).map(|()| items.push(item))
    }

    /// Lengthens `items` to `len`, if it is shorter.
    #[inline]
    pub(crate) fn pad<T: Clone>(
        &mut self,
        items: &mut Vec<T>,
        len: usize,
        item: T,
    ) -> Result<(), Overrun> {
        let more = len.saturating_sub(items.len());
        self.grow(items, more).map(|()| items.extend(core::iter::repeat_n(item, more)))
    }

    pub(crate) fn free_vec<T>(&mut self, items: Vec<T>) {
        self.free(items.capacity() * size_of::<T>());
    }
}

impl From<Overrun> for Error {
    fn from(overrun: Overrun) -> Self {
        match overrun {
            Overrun::Memory(_) | Overrun::Work(_) => Self::OverBudget,
            Overrun::System => Self::OutOfMemory,
        }
    }
}

impl From<Overrun> for InputError {
    #[cold]
    fn from(overrun: Overrun) -> Self {
        match overrun {
            Overrun::Memory(limit) => {
                let subject = "building the automaton needs more than";
                exceeded(limit, subject, "bytes of memory", Setting::MaxMemory)
            }
            Overrun::Work(limit) => {
                let subject = "building the automaton takes more than";
                exceeded(limit, subject, "steps", Setting::MaxTransitions)
            }
            Overrun::System => Self::out_of_memory(),
        }
    }
}

/// Turns [`Error::OverBudget`] into `None`, which tells the caller to try another method.
pub(crate) fn unless_over_budget<T>(outcome: Result<T, Error>) -> Option<Result<T, Error>> {
    (!matches!(outcome, Err(Error::OverBudget))).then_some(outcome)
}
