//! The memory and the work that a count may still take.
//!
//! Whether a count fits decides how words are sharded and sampled, so every charge is the same on
//! every host, and no clock is read.

use alloc::vec::Vec;

use num_bigint::BigUint;

use crate::engine::error::Error;
use crate::input::limits::Limits;
use crate::input::system::{MARGIN, is_granted};

/// A *step* is about the time it takes to add 64 bits of two numbers.
#[derive(Clone)]
pub(crate) struct Account {
    bytes: usize,
    steps: u64,
    /// What may be allocated before the system is asked again.
    assured_bytes: usize,
}

impl Account {
    /// A step for each byte, but less memory than the default is no reason to do less work.
    pub(crate) fn new(max_memory: usize) -> Self {
        let steps = max_memory.max(Limits::default().max_memory) as u64;
        Self { bytes: max_memory, steps, assured_bytes: MARGIN }
    }

    pub(crate) fn with_memory(self, bytes: usize) -> Self {
        Self { bytes, ..self }
    }

    pub(crate) fn with_steps(self, steps: u64) -> Self {
        Self { steps, ..self }
    }

    pub(crate) fn with_share_of_work(self, divisor: u64) -> Self {
        Self { steps: self.steps / divisor, ..self }
    }

    /// For an attempt whose failure should go unnoticed, whatever the limit.
    pub(crate) fn with_a_little_work(self) -> Self {
        self.with_steps(1 << 26)
    }

    pub(crate) fn bytes_left(&self) -> usize {
        self.bytes
    }

    pub(crate) fn steps_left(&self) -> u64 {
        self.steps
    }

    #[inline]
    pub(crate) fn spend(&mut self, steps: u64) -> Result<(), Error> {
        self.steps = self.steps.checked_sub(steps).ok_or(Error::OverBudget)?;
        Ok(())
    }

    /// Allows `steps` more, up to `most` in hand.
    pub(crate) fn earn(&mut self, steps: u64, most: u64) {
        self.steps = self.steps.saturating_add(steps).min(most);
    }

    /// Fails now if spending `steps` for each of `times` is bound to.
    pub(crate) fn foresee(&self, times: usize, steps: u64) -> Result<(), Error> {
        self.clone().spend((times as u64).saturating_mul(steps))
    }

    /// Charges for memory that is about to be allocated.
    #[inline]
    pub(crate) fn hold(&mut self, bytes: usize) -> Result<(), Error> {
        self.bytes = self.bytes.checked_sub(bytes).ok_or(Error::OverBudget)?;
        if bytes > self.assured_bytes {
            self.assure(bytes + self.bytes.min(2 * MARGIN))?;
        }
        self.assured_bytes -= bytes;
        Ok(())
    }

    /// Big integers abort if the system refuses them memory, so it is tried beforehand.
    #[cold]
    fn assure(&mut self, bytes: usize) -> Result<(), Error> {
        self.assured_bytes = is_granted(bytes).then_some(bytes).ok_or(Error::OutOfMemory)?;
        Ok(())
    }

    #[inline]
    pub(crate) fn release(&mut self, bytes: usize) {
        self.bytes += bytes;
        self.assured_bytes += bytes;
    }

    /// Checks that there is room for something short-lived.
    #[inline]
    pub(crate) fn borrow(&mut self, bytes: usize) -> Result<(), Error> {
        self.hold(bytes).map(|()| self.release(bytes))
    }

    /// Makes room for `more` items. `T` has one size on every host.
    #[inline]
    pub(crate) fn reserve<T>(&mut self, items: &mut Vec<T>, more: usize) -> Result<(), Error> {
        if items.capacity() - items.len() >= more { Ok(()) } else { self.enlarge(items, more) }
    }

    #[cold]
    fn enlarge<T>(&mut self, items: &mut Vec<T>, more: usize) -> Result<(), Error> {
        let more = more.max(items.len() / 2).max(4);
        self.hold((items.len() + more - items.capacity()).saturating_mul(size_of::<T>()))?;
        items.try_reserve_exact(more).map_err(|_| Error::OutOfMemory)
    }

    #[inline]
    pub(crate) fn push<T>(&mut self, items: &mut Vec<T>, item: T) -> Result<(), Error> {
        self.reserve(items, 1).map(|()| items.push(item))
    }

    /// Lengthens `items` to `len`, if it is shorter.
    pub(crate) fn pad<T: Copy>(
        &mut self,
        items: &mut Vec<T>,
        len: usize,
        item: T,
    ) -> Result<(), Error> {
        let more = len.saturating_sub(items.len());
        self.reserve(items, more).map(|()| items.extend(core::iter::repeat_n(item, more)))
    }

    /// Frees a vector that has grown through this account alone.
    pub(crate) fn free<T>(&mut self, items: Vec<T>) {
        self.release(items.capacity() * size_of::<T>());
    }
}

/// The steps of one pass over `number`.
#[inline]
pub(crate) fn steps_of(number: &BigUint) -> u64 {
    16 + number.bits() / 64
}

/// The steps of fetching one of `entries` at random, once they outgrow the processor's cache.
#[inline]
pub(crate) fn steps_to_fetch(entries: usize) -> u64 {
    match entries {
        ..0x2000 => 0,
        0x2000..0x1_0000 => 50,
        _ => 250,
    }
}

/// The memory of a fresh copy of `number`, with its place in a vector that doubles.
#[inline]
pub(crate) fn bytes_of(number: &BigUint) -> usize {
    96 + (number.bits() / 8) as usize
}

/// `None` if another way is worth a try.
pub(crate) fn unless_over_budget<T>(outcome: Result<T, Error>) -> Option<Result<T, Error>> {
    (!matches!(outcome, Err(Error::OverBudget))).then_some(outcome)
}
