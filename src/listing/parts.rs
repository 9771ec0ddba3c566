//! Selections that are parts of others: shards, and what is left after a skip.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Bound;

use num_bigint::BigUint;

use super::selection::Selection;
use super::storage::OwnedTables;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::engine::order::Order;
use crate::engine::tables::layout::Layout;
use crate::language::Language;

/// Up to this many words are listed and dropped when they cannot be counted.
const MAX_LISTED_SKIP: u32 = 1 << 28;

/// Up to this many are dropped without trying to count.
const QUICK_SKIP: u32 = 1 << 10;

/// One of the parts of a selection.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shard {
    /// Its words.
    pub selection: Selection,
    /// Whether the words could be counted, so that the parts differ in size by one at most.
    /// If not, they were split by prefix.
    pub is_even: bool,
}

impl Language {
    /// Part number `part`, from 0, of `parts`. Listed one after another, the parts give the
    /// selection, provided that all of them were asked for with the same `max_memory`.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] unless `part < parts`, [`Error::Infinite`], or
    /// [`Error::OverBudget`] if not even the tables fit.
    pub fn shard(&self, selection: &Selection, part: u32, parts: u32) -> Result<Shard, Error> {
        if part >= parts {
            return Err(Error::OutOfRange);
        }
        let part = match selection.order {
            Order::Ascending => part,
            Order::Descending => parts - 1 - part,
        };
        match self.even_shard(selection, part, parts) {
            Err(Error::OverBudget) => {
                Ok(Shard { selection: self.prefix_shard(selection, part, parts)?, is_even: false })
            }
            even => Ok(Shard { selection: even?, is_even: true }),
        }
    }

    fn even_shard(&self, selection: &Selection, part: u32, parts: u32) -> Result<Selection, Error> {
        let mut ranking = self.ranking(selection);
        let count = ranking.count()?;
        let (start, end) = (&count * part / parts, count * (part + 1) / parts);
        if start == end {
            return Ok(selection.emptied());
        }
        let (first, last) = (ranking.unrank(&start)?, ranking.unrank(&(end - 1_u32))?);
        Ok(Selection {
            lower: Bound::Included(first),
            upper: Bound::Included(last),
            ..selection.clone()
        })
    }

    /// Cuts the greatest length, which as a rule has the most words. Part 0 takes the others too.
    fn prefix_shard(
        &self,
        selection: &Selection,
        part: u32,
        parts: u32,
    ) -> Result<Selection, Error> {
        let mut shard = selection.clone();
        let Some(lengths) = selection.lengths(self) else { return Ok(shard) };
        let lengths = lengths.finite()?;
        let mut tables = OwnedTables::new(self.nfa(), Layout::Lean);
        let tables = tables.reach(*lengths.end(), selection.max_memory)?;
        let Some(length) = tables.first_length(lengths, Order::Descending)? else {
            return Ok(shard);
        };
        let mut scratch = vec![0; Nfa::scratch_len(self.nfa().state_count())];
        let mut cut = |part| -> Result<Vec<u32>, Error> {
            let mut word = vec![0; length];
            tables.split_word(part, parts, &mut word, &mut scratch).map(|_| word)
        };

        // A cut replaces a bound only if it lies within that bound.
        let within = |word: &[u32], lower, upper| {
            Selection { lower, upper, ..Selection::default() }.admits(word)
        };
        if part > 0 {
            let start = cut(part)?;
            if within(&start, selection.lower.clone(), Bound::Unbounded) {
                shard.lower = Bound::Included(start);
            }
        }
        if part + 1 < parts {
            let end = cut(part + 1)?;
            if within(&end, Bound::Unbounded, selection.upper.clone()) {
                shard.upper = Bound::Excluded(end);
            }
        }
        Ok(shard)
    }

    /// The selection less its first `count` words, in its own order.
    ///
    /// # Errors
    ///
    /// [`Error::Infinite`] if it descends from no greatest length, or [`Error::OverBudget`] if
    /// the words cannot be counted and `count` is over 2²⁸, too many to list and drop.
    pub fn skip(&self, selection: &Selection, count: &BigUint) -> Result<Selection, Error> {
        let start = match u32::try_from(count) {
            Ok(count @ ..=QUICK_SKIP) => self.nth_by_listing(selection, count),
            few => match (self.nth_by_rank(selection, count), few) {
                (Err(Error::OverBudget), Ok(count @ ..=MAX_LISTED_SKIP)) => {
                    self.nth_by_listing(selection, count)
                }
                (start, _) => start,
            },
        };
        match start {
            Err(Error::OutOfRange) => Ok(selection.emptied()),
            start => Ok(selection.starting_at(start?)),
        }
    }

    fn nth_by_rank(&self, selection: &Selection, n: &BigUint) -> Result<Vec<u32>, Error> {
        let mut ranking = self.ranking(selection);
        match selection.order {
            Order::Ascending => ranking.unrank(n),
            Order::Descending => {
                let count =
                    Some(ranking.count()?).filter(|count| count > n).ok_or(Error::OutOfRange)?;
                ranking.unrank(&(count - n - 1_u32))
            }
        }
    }

    fn nth_by_listing(&self, selection: &Selection, n: u32) -> Result<Vec<u32>, Error> {
        // Words that are dropped may as well come from the cursor.
        let mut words = self.select(&Selection { layout: None, ..selection.clone() });
        let mut left = n as usize;
        while left > 0 {
            left -= words.next_batch(0, left)?.ok_or(Error::OutOfRange)?.1;
        }
        words.next_symbols()?.ok_or(Error::OutOfRange)
    }
}
