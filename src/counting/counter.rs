//! What each method of counting can tell.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::account::{Account, bytes_of};
use super::diagram::strides::Strides;
use crate::engine::error::Error;

/// The words of a [`Task`](super::task::Task) as a sorted array, worked out as far as it is asked
/// for. After [`Error::OverBudget`] or [`Error::OutOfMemory`] it is of no further use.
pub(crate) trait Counter {
    /// The words of up to `length` symbols, which is one of the task's lengths.
    fn count_through(&mut self, length: usize) -> Result<BigUint, Error>;

    /// The words below `word`, whose length is one of the task's; and whether it is one itself.
    fn count_below(&mut self, word: &[u32]) -> Result<(BigUint, bool), Error>;

    /// Word number `rank`, or [`Error::OutOfRange`]. It has `least_length` symbols or more, and
    /// a counter that gives up raises that to what it found out.
    fn unrank(&mut self, rank: &BigUint, least_length: &mut usize) -> Result<Vec<u32>, Error>;

    /// A shortcut to all the words of the task, once many have been unranked.
    fn strides(&mut self) -> Option<&mut Strides> {
        None
    }

    /// Whether it has used much of a budget of work, so that the next method should get little.
    fn has_laboured(&self) -> bool {
        false
    }
}

/// Checks that there is room to work on a word of `length` symbols, with ranks up to `total`.
pub(super) fn room_for_word(
    length: usize,
    total: &BigUint,
    account: &mut Account,
) -> Result<(), Error> {
    /// Dividing and printing take several copies of a number, and the text of one.
    const COPIES: usize = 16;
    account.borrow(length.saturating_mul(size_of::<u32>()).saturating_add(COPIES * bytes_of(total)))
}
