//! Ranks words by listing them all.
//!
//! Two close bounds in `[ab]*a[ab]{1000}a[ab]*` at length 20,000 may leave only 16 words. Each prefix of
//! those words reaches a thousand states, so even their [window](super::window) is too much work. Listing the
//! words takes a moment.

use alloc::vec::Vec;

use num_bigint::BigUint;

use crate::automaton::costs::BYTES_PER_ENTRY;
use crate::counting::counter::Counter;
use crate::counting::task::Task;
use crate::engine::error::Error;
use crate::engine::order::Order;
use crate::input::budget::Budget;
use crate::listing::selection::Selection;

/// The memory for the words. A listing counts no steps, so this limit also bounds its time.
const MAX_BYTES: usize = 16 << 20;

/// The selected words, in ascending order.
pub(crate) struct Listed(Vec<Vec<u32>>);

impl Listed {
    pub(crate) fn new(task: Task<'_>, selection: &Selection) -> Result<Self, Error> {
        let mut budget = Budget::new(MAX_BYTES.min(selection.max_memory / 2), 0);
        let mut listing = task.language.select(&Selection {
            max_length: task.lengths.max,
            order: Order::Ascending,
            layout: None,
            max_memory: selection.max_memory - budget.bytes_left(),
            ..selection.clone()
        });
        let mut words = Vec::new();
        while let Some(word) = listing.next_symbols()? {
            budget.allocate(2 * BYTES_PER_ENTRY + size_of_val(&word[..]))?;
            words.push(word);
        }
        Ok(Self(words))
    }

    fn shorter(&self, length: usize) -> usize {
        self.0.partition_point(|word| word.len() < length)
    }

    fn of_length(&self, length: usize) -> &[Vec<u32>] {
        &self.0[self.shorter(length)..self.shorter(length + 1)]
    }
}

impl Counter for Listed {
    fn count_of(&mut self, length: usize, _: &mut Budget) -> Result<BigUint, Error> {
        Ok(self.of_length(length).len().into())
    }

    fn count_through(&mut self, length: usize, _: &mut Budget) -> Result<BigUint, Error> {
        Ok(self.0.partition_point(|word| word.len() <= length).into())
    }

    fn count_below(&mut self, word: &[u32], _: &mut Budget) -> Result<(BigUint, bool), Error> {
        let place = self.of_length(word.len()).binary_search_by(|listed| listed[..].cmp(word));
        Ok((place.unwrap_or_else(|below| below).into(), place.is_ok()))
    }

    fn locate(&mut self, rank: &BigUint, _: &mut Budget) -> Result<(usize, BigUint), Error> {
        let word = usize::try_from(rank).ok().and_then(|rank| self.0.get(rank));
        let length = word.ok_or(Error::OutOfRange)?.len();
        Ok((length, rank - self.shorter(length)))
    }

    fn unrank(&mut self, length: usize, rank: &BigUint, _: &mut Budget) -> Result<Vec<u32>, Error> {
        let word = usize::try_from(rank).ok().and_then(|rank| self.of_length(length).get(rank));
        word.cloned().ok_or(Error::OutOfRange)
    }
}
