//! The interface that every method of ranking words implements.

use alloc::vec::Vec;

use num_bigint::BigUint;

use crate::engine::error::Error;
use crate::input::budget::Budget;

/// The words of a [`Task`](super::task::Task), as a sorted array for each length. A counter computes only as
/// much as it is asked for. Do not use it again after [`Error::OverBudget`] or [`Error::OutOfMemory`].
///
/// Each `length` must be among the task's lengths. Every call gets the budget that the counter was made with.
pub(crate) trait Counter {
    fn count_of(&mut self, length: usize, budget: &mut Budget) -> Result<BigUint, Error>;

    /// The number of words that have `length` symbols or fewer.
    fn count_through(&mut self, length: usize, budget: &mut Budget) -> Result<BigUint, Error>;

    /// How many words of the length of `word` come before `word`, and whether `word` is in the language.
    fn count_below(&mut self, word: &[u32], budget: &mut Budget) -> Result<(BigUint, bool), Error>;

    /// The length of word number `rank`, and its rank within that length; or [`Error::OutOfRange`].
    fn locate(&mut self, rank: &BigUint, budget: &mut Budget) -> Result<(usize, BigUint), Error>;

    /// Word number `rank` among the words of `length`. That word must exist.
    fn unrank(
        &mut self,
        length: usize,
        rank: &BigUint,
        budget: &mut Budget,
    ) -> Result<Vec<u32>, Error>;

    /// Lets the counter save memory by repeating work. Call this only if the budget has no limit on work.
    fn save_memory(&mut self) {}
}
