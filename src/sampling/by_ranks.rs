//! Samples words that can be counted.

use alloc::vec::Vec;
use core::ops::Range;

use num_bigint::BigUint;

use super::shuffle::{mix, shuffled};
use crate::counting::ranking::{Ranking, draw_below};
use crate::engine::error::Error;

/// A `length` of `None` stands for all the selected words.
pub(super) struct ByRanks<'a> {
    ranking: Ranking<'a>,
    /// That of the shuffles, once one has begun.
    key: Option<u64>,
}

impl<'a> ByRanks<'a> {
    pub(super) fn new(ranking: Ranking<'a>) -> Self {
        Self { ranking, key: None }
    }

    pub(super) fn draw(
        &mut self,
        length: Option<usize>,
        random: impl FnMut() -> u32,
    ) -> Result<Vec<u32>, Error> {
        let Range { start, end } = self.ranks(length)?;
        self.ranking.unrank(&(draw_below(&(end - &start), random)? + start))
    }

    /// The word at `place` in a random order, if there are so many.
    pub(super) fn shuffled(
        &mut self,
        length: Option<usize>,
        place: u64,
        mut random: impl FnMut() -> u32,
    ) -> Result<Option<Vec<u32>>, Error> {
        let key = *self.key.get_or_insert_with(|| u64::from(random()) | u64::from(random()) << 32);
        let Range { start, end } = self.ranks(length)?;
        let count = end - &start;
        if count <= place.into() {
            return Ok(None);
        }
        let rank = shuffled(place, &count, mix(key, length.unwrap_or(0) as u64));
        self.ranking.unrank(&(rank + start)).map(Some)
    }

    fn ranks(&mut self, length: Option<usize>) -> Result<Range<BigUint>, Error> {
        match length {
            Some(length) => self.ranking.ranks_of_length(length),
            None => Ok(BigUint::ZERO..self.ranking.count()?),
        }
    }
}
