//! The selected words as a sorted array, by one method of counting.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::{Bound, Range};

use num_bigint::BigUint;

use super::counter::Counter;
use super::diagram::strides::Strides;
use super::methods::all_lengths::AllLengths;
use super::methods::by_length::ByLength;
use super::methods::listed::Listed;
use crate::engine::error::Error;
use crate::engine::index::limbs;
use crate::input::budget::Budget;
use crate::listing::selection::{Lengths, Selection};

/// One of the counters. This is an enum because a `dyn Counter` would keep its language borrowed until it is
/// dropped, and a `Ranking` must not do that.
pub(crate) enum AnyCounter<'a> {
    AllLengths(Box<AllLengths<'a>>),
    ByLength(Box<ByLength<'a>>),
    Listed(Listed),
}

/// The ranks of the selected words, which are a contiguous run of the counter's words. Every call must get
/// the budget that the counter was made with.
pub(crate) struct Ranks<'a> {
    counter: AnyCounter<'a>,
    lengths: Lengths,
    selection: Selection,
    /// The counter's rank of the first selected word, once that is known.
    start: Option<BigUint>,
    /// The first draw that uses strides sets this.
    limbs: Option<Limbs>,
}

/// The number of the selected words, the start of their ranks, and the rank that was last drawn. With these
/// at hand, a draw allocates nothing.
struct Limbs {
    count: Vec<u32>,
    start: Vec<u64>,
    rank: Vec<u32>,
}

impl<'a> Ranks<'a> {
    pub(crate) fn new(counter: AnyCounter<'a>, lengths: Lengths, selection: &Selection) -> Self {
        Self { counter, lengths, selection: selection.clone(), start: None, limbs: None }
    }

    #[inline]
    pub(crate) fn counter(&mut self) -> &mut dyn Counter {
        self.counter.get()
    }

    #[cfg(test)]
    pub(super) fn has_strides(&mut self) -> bool {
        self.counter.strides().is_some()
    }

    pub(crate) fn count(&mut self, budget: &mut Budget) -> Result<BigUint, Error> {
        let longest = self.lengths.max.ok_or(Error::Infinite)?;
        let end = match self.cut(End::Upper, longest, budget)? {
            Some(within) => self.count_shorter(longest, budget)? + within,
            None => self.counter().count_through(longest, budget)?,
        };
        let start = self.start(budget)?;
        Ok(if end > *start { end - start } else { BigUint::ZERO })
    }

    /// The rank of `word`, which is within the bounds, if it is a word.
    pub(crate) fn rank(&mut self, word: &[u32], budget: &mut Budget) -> Result<BigUint, Error> {
        match self.counter().count_below(word, budget)? {
            (below, true) => {
                Ok(below + self.count_shorter(word.len(), budget)? - self.start(budget)?)
            }
            _ => Err(Error::NotInLanguage),
        }
    }

    pub(crate) fn unrank(
        &mut self,
        rank: &BigUint,
        budget: &mut Budget,
    ) -> Result<Vec<u32>, Error> {
        let rank = rank + self.start(budget)?;
        let word = match self.counter.strides() {
            Some(strides) => strides.word(&rank).ok_or(Error::OutOfRange)?,
            None => {
                let (length, within) = self.counter().locate(&rank, budget)?;
                self.counter().unrank(length, &within, budget)?
            }
        };
        self.selection.admits(&word).then_some(word).ok_or(Error::OutOfRange)
    }

    /// Replaces `word` by the selected word of a random rank, with each symbol as `write` gives it. It
    /// returns `false` and draws nothing until the counter has strides. There must be a selected word.
    #[inline]
    pub(crate) fn draw_by_strides<T>(
        &mut self,
        random: impl FnMut() -> u32,
        word: &mut Vec<T>,
        write: impl Copy + Fn(u32) -> T,
        budget: &mut Budget,
    ) -> Result<bool, Error> {
        if self.limbs.is_none() && self.counter.strides().is_some() {
            let (count, start) =
                (self.count(budget)?.to_u32_digits(), self.start(budget)?.to_u64_digits());
            self.limbs = Some(Limbs { rank: vec![0; count.len()], count, start });
        }
        let (Some(strides), Some(Limbs { count, start, rank })) =
            (self.counter.strides(), &mut self.limbs)
        else {
            return Ok(false);
        };
        limbs::draw_below(count, random, rank)?;
        word.clear();
        strides.unrank(start, rank, word, write);
        Ok(true)
    }

    /// The ranks, among all the words of `length`, of those that are selected.
    pub(crate) fn ranks_within(
        &mut self,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Range<BigUint>, Error> {
        let start =
            if length == self.lengths.min { self.start(budget)?.clone() } else { BigUint::ZERO };
        let end = self
            .cut(End::Upper, length, budget)?
            .map_or_else(|| self.counter().count_of(length, budget), Ok)?;
        Ok(start.clone()..end.max(start))
    }

    /// How many of the counter's words come before the selected ones.
    pub(crate) fn start(&mut self, budget: &mut Budget) -> Result<&BigUint, Error> {
        let start = match self.start.take() {
            Some(start) => start,
            None => self.cut(End::Lower, self.lengths.min, budget)?.unwrap_or_default(),
        };
        Ok(self.start.insert(start))
    }

    fn count_shorter(&mut self, length: usize, budget: &mut Budget) -> Result<BigUint, Error> {
        if length > self.lengths.min {
            self.counter().count_through(length - 1, budget)
        } else {
            Ok(BigUint::ZERO)
        }
    }

    /// How many words of `length` come before the cut that `end` makes. `None` unless the bounding word at
    /// that end has `length` symbols.
    fn cut(
        &mut self,
        end: End,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Option<BigUint>, Error> {
        let (word, is_after_word) = match (end, &self.selection.lower, &self.selection.upper) {
            (End::Lower, Bound::Included(word), _) | (End::Upper, _, Bound::Excluded(word)) => {
                (word, false)
            }
            (End::Lower, Bound::Excluded(word), _) | (End::Upper, _, Bound::Included(word)) => {
                (word, true)
            }
            _ => return Ok(None),
        };
        if word.len() != length {
            return Ok(None);
        }
        let (below, is_word) = self.counter.get().count_below(word, budget)?;
        Ok(Some(below + u32::from(is_after_word && is_word)))
    }
}

#[derive(Clone, Copy)]
enum End {
    Lower,
    Upper,
}

impl AnyCounter<'_> {
    /// A shortcut to all the words of the task, once many have been unranked.
    #[inline]
    fn strides(&mut self) -> Option<&mut Strides> {
        if let Self::AllLengths(counter) = self { counter.strides() } else { None }
    }

    #[inline]
    fn get(&mut self) -> &mut dyn Counter {
        match self {
            Self::AllLengths(counter) => &mut **counter,
            Self::ByLength(counter) => &mut **counter,
            Self::Listed(counter) => counter,
        }
    }
}

/// A number below `bound`, each as likely as any other, by the core's method.
pub(crate) fn draw_below(bound: &BigUint, random: impl FnMut() -> u32) -> Result<BigUint, Error> {
    let bound = bound.to_u32_digits();
    let mut number = vec![0; bound.len()];
    limbs::draw_below(&bound, random, &mut number).map(|()| BigUint::new(number))
}
