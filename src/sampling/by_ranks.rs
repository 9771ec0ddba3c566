//! Samples words that can be counted: draws a random rank, and unranks it.

use alloc::vec::Vec;
use core::ops::Range;

use num_bigint::BigUint;

use super::shuffle::{mix, shuffled};
use crate::counting::ranks::{Ranks, draw_below};
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// In each method, a `length` of `None` means all the selected words.
pub(crate) struct ByRanks<'a> {
    ranks: Ranks<'a>,
    /// This budget has no limit on work, so that no draw fails part-way.
    budget: Budget,
    /// The number of all the selected words, unless the draws are by length.
    count: BigUint,
    /// The key of the shuffles, once one has begun.
    key: Option<u64>,
}

impl<'a> ByRanks<'a> {
    /// `ranks` are already made with `budget`. Only draws with no length need all the words counted.
    pub(crate) fn new(
        mut ranks: Ranks<'a>,
        mut budget: Budget,
        is_by_length: bool,
    ) -> Result<Self, Error> {
        budget.set_steps(usize::MAX);
        ranks.counter().save_memory();
        let count = if is_by_length { BigUint::ZERO } else { ranks.count(&mut budget)? };
        ranks.start(&mut budget)?;
        Ok(Self { ranks, budget, count, key: None })
    }

    /// Puts a word in `word`, if there is any.
    #[inline]
    pub(crate) fn draw(
        &mut self,
        length: Option<usize>,
        mut random: impl FnMut() -> u32,
        word: &mut Vec<u32>,
    ) -> Result<bool, Error> {
        if length.is_some() {
            let Range { start, end } = self.ranks_of(length)?;
            *word = self.word(length, draw_below(&(end - &start), random)? + start)?;
        } else if self.count == BigUint::ZERO {
            return Ok(false);
        } else if !self.draw_by_strides(&mut random, word, |symbol| symbol)? {
            *word = self.word(None, draw_below(&self.count, random)?)?;
        }
        Ok(true)
    }

    /// See [`Ranks::draw_by_strides`].
    #[inline]
    pub(crate) fn draw_by_strides<T>(
        &mut self,
        random: impl FnMut() -> u32,
        word: &mut Vec<T>,
        write: impl Copy + Fn(u32) -> T,
    ) -> Result<bool, Error> {
        self.ranks.draw_by_strides(random, word, write, &mut self.budget)
    }

    /// The word at index `place` of a random permutation of the words. `None` if `place` is past the last
    /// word.
    pub(crate) fn shuffled(
        &mut self,
        length: Option<usize>,
        place: u64,
        mut random: impl FnMut() -> u32,
    ) -> Result<Option<Vec<u32>>, Error> {
        let Range { start, end } = self.ranks_of(length)?;
        let count = end - &start;
        if count <= place.into() {
            return Ok(None);
        }
        let key = *self.key.get_or_insert_with(|| u64::from(random()) | u64::from(random()) << 32);
        let rank = shuffled(place, &count, mix(key, length.unwrap_or(0) as u64));
        self.word(length, rank + start).map(Some)
    }

    /// Makes the next shuffle a new one.
    pub(crate) fn reset(&mut self) {
        self.key = None;
    }

    fn ranks_of(&mut self, length: Option<usize>) -> Result<Range<BigUint>, Error> {
        match length {
            Some(length) => self.ranks.ranks_within(length, &mut self.budget),
            None => Ok(BigUint::ZERO..self.count.clone()),
        }
    }

    fn word(&mut self, length: Option<usize>, rank: BigUint) -> Result<Vec<u32>, Error> {
        match length {
            Some(length) => self.ranks.counter().unrank(length, &rank, &mut self.budget),
            None => self.ranks.unrank(&rank, &mut self.budget),
        }
    }
}
