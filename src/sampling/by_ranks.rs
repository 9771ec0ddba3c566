//! Samples words that can be counted.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::Range;

use num_bigint::BigUint;

use super::shuffle::{mix, shuffled};
use crate::counting::ranking::{Ranking, draw_below};
use crate::engine::error::Error;

/// The selected words as a sorted array.
pub(super) enum Array<'a> {
    Ranked(Box<Ranking<'a>>),
    Listed(Vec<Vec<u32>>),
}

impl Array<'_> {
    /// Those of the words of `length`, or of all the words.
    fn ranks(&mut self, length: Option<usize>) -> Result<Range<BigUint>, Error> {
        match (self, length) {
            (Self::Ranked(ranking), Some(length)) => ranking.ranks_of_length(length),
            (Self::Ranked(ranking), None) => Ok(BigUint::ZERO..ranking.count()?),
            (Self::Listed(words), Some(length)) => {
                let shorter_than =
                    |length| words.partition_point(|word| word.len() < length).into();
                Ok(shorter_than(length)..shorter_than(length + 1))
            }
            (Self::Listed(words), None) => Ok(BigUint::ZERO..words.len().into()),
        }
    }

    fn word(&mut self, rank: BigUint) -> Result<Vec<u32>, Error> {
        match self {
            Self::Ranked(ranking) => ranking.unrank(&rank),
            Self::Listed(words) => Ok(words[usize::try_from(rank).expect("it is a rank")].clone()),
        }
    }
}

/// A `length` of `None` stands for all the selected words.
pub(super) struct ByRanks<'a> {
    words: Array<'a>,
    /// That of the shuffles, once one has begun.
    key: Option<u64>,
}

impl<'a> ByRanks<'a> {
    pub(super) fn new(words: Array<'a>) -> Self {
        Self { words, key: None }
    }

    pub(super) fn is_empty(&mut self) -> Result<bool, Error> {
        Ok(self.words.ranks(None)?.is_empty())
    }

    #[inline]
    pub(super) fn draw(
        &mut self,
        length: Option<usize>,
        random: impl FnMut() -> u32,
        word: &mut Vec<u32>,
    ) -> Result<(), Error> {
        if let (Array::Ranked(ranking), None) = (&mut self.words, length) {
            return ranking.sample_into(random, word);
        }
        let Range { start, end } = self.words.ranks(length)?;
        *word = self.words.word(draw_below(&(end - &start), random)? + start)?;
        Ok(())
    }

    /// The word at `place` in a random order, if there are so many.
    pub(super) fn shuffled(
        &mut self,
        length: Option<usize>,
        place: u64,
        mut random: impl FnMut() -> u32,
    ) -> Result<Option<Vec<u32>>, Error> {
        let key = *self.key.get_or_insert_with(|| u64::from(random()) | u64::from(random()) << 32);
        let Range { start, end } = self.words.ranks(length)?;
        let count = end - &start;
        if count <= place.into() {
            return Ok(None);
        }
        let rank = shuffled(place, &count, mix(key, length.unwrap_or(0) as u64));
        self.words.word(rank + start).map(Some)
    }
}
