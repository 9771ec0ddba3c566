//! What each method of counting can tell.

use alloc::vec::Vec;

use num_bigint::BigUint;

use crate::engine::error::Error;
use crate::input::budget::Budget;

/// The words of a [`Task`](super::task::Task) as a sorted array for each length, worked out as far
/// as they are asked for. After [`Error::OverBudget`] or [`Error::OutOfMemory`] it is of no use.
///
/// A `length` is one of the task's. Every call gets the budget that the counter was made with.
pub(crate) trait Counter {
    fn count_of(&mut self, length: usize, budget: &mut Budget) -> Result<BigUint, Error>;

    /// The words of `length` symbols or fewer.
    fn count_through(&mut self, length: usize, budget: &mut Budget) -> Result<BigUint, Error>;

    /// The words of its length that are below `word`; and whether it is one itself.
    fn count_below(&mut self, word: &[u32], budget: &mut Budget) -> Result<(BigUint, bool), Error>;

    /// The length of word number `rank`, and its rank within that length; or [`Error::OutOfRange`].
    fn locate(&mut self, rank: &BigUint, budget: &mut Budget) -> Result<(usize, BigUint), Error>;

    /// Word number `rank` of `length`, which exists.
    fn unrank(
        &mut self,
        length: usize,
        rank: &BigUint,
        budget: &mut Budget,
    ) -> Result<Vec<u32>, Error>;

    /// From now on it may do work again to save memory. That is for a budget with no limit on work.
    fn save_memory(&mut self) {}
}
