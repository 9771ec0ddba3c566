//! A few words, kept as a listing gives them. That may fit where no diagram of their automaton does.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::costs::{BYTES_PER_LISTED_WORD, MAX_LISTED_BYTES};
use super::counter::Counter;
use super::task::Task;
use crate::engine::error::Error;
use crate::engine::order::Order;
use crate::listing::selection::Selection;

pub(crate) struct Listed(Vec<Vec<u32>>);

impl Listed {
    pub(crate) fn new(task: Task<'_>, selection: &Selection) -> Result<Self, Error> {
        let mut budget = task.with_memory(MAX_LISTED_BYTES.min(task.max_memory / 2)).budget();
        let mut listing = task.language.select(&Selection {
            max_length: task.lengths.max,
            order: Order::Ascending,
            layout: None,
            max_memory: task.max_memory - budget.bytes_left(),
            ..selection.clone()
        });
        let mut words = Vec::new();
        while let Some(word) = listing.next_symbols()? {
            budget.allocate(BYTES_PER_LISTED_WORD + size_of_val(&word[..]))?;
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
    fn count_of(&mut self, length: usize) -> Result<BigUint, Error> {
        Ok(self.of_length(length).len().into())
    }

    fn count_through(&mut self, length: usize) -> Result<BigUint, Error> {
        Ok(self.0.partition_point(|word| word.len() <= length).into())
    }

    fn count_below(&mut self, word: &[u32]) -> Result<(BigUint, bool), Error> {
        let place = self.of_length(word.len()).binary_search_by(|listed| listed[..].cmp(word));
        Ok((place.unwrap_or_else(|place| place).into(), place.is_ok()))
    }

    fn locate(&mut self, rank: &BigUint) -> Result<(usize, BigUint), Error> {
        let length = nth(&self.0, rank)?.len();
        Ok((length, rank - self.shorter(length)))
    }

    fn unrank(&mut self, length: usize, rank: &BigUint) -> Result<Vec<u32>, Error> {
        nth(self.of_length(length), rank).cloned()
    }
}

fn nth<'a>(words: &'a [Vec<u32>], rank: &BigUint) -> Result<&'a Vec<u32>, Error> {
    usize::try_from(rank).ok().and_then(|rank| words.get(rank)).ok_or(Error::OutOfRange)
}
