//! Selections that are parts of others: shards, and what is left after a skip.

use alloc::vec::Vec;
use core::ops::Bound;

use num_bigint::BigUint;

use super::account::unless_over_budget;
use super::task::Task;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::engine::order::Order;
use crate::engine::tables::layout::Layout;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::listing::storage::{OwnedTables, allocate};

/// Up to this many words are listed and dropped when they cannot be counted.
const MAX_LISTED_SKIP: u32 = 1 << 28;

/// But not through more lengths than this: the first word of each is spelled out whole, so that
/// would take hours.
const MAX_LISTED_LENGTHS: usize = 1 << 20;

/// This much text is dropped without trying to count.
const QUICK_SKIP_BYTES: u64 = 1 << 22;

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

impl Shard {
    /// What to tell the user, unless the parts are even.
    pub fn note(&self) -> Option<Note> {
        let text = Message::from("the words cannot be counted within ")
            + Setting::MaxMemory
            + ", so shards are split by prefix and may be uneven; give every shard the same "
            + Setting::MaxMemory;
        (!self.is_even).then(|| Note::new(text))
    }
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
        // Every part must choose the same method, so the choice rests on the last word alone.
        let mut ranking = self.ranking(selection);
        let count = match ranking.count_if_usable() {
            Err(Error::OverBudget) => {
                drop(ranking);
                let selection = self.prefix_shard(selection, part, parts)?;
                return Ok(Shard { selection, is_even: false });
            }
            count => count?,
        };
        let [start, end] = [part, part + 1].map(|cut| &count * cut / parts);
        Ok(Shard { selection: ranking.slice(&start, Some(&end))?, is_even: true })
    }

    /// Cuts the greatest length, which as a rule has the most words. Part 0 takes the others too.
    fn prefix_shard(
        &self,
        selection: &Selection,
        part: u32,
        parts: u32,
    ) -> Result<Selection, Error> {
        let shard = selection.clone();
        let Some(lengths) = selection.lengths(self) else { return Ok(shard) };
        let lengths = lengths.finite()?;
        let mut tables = OwnedTables::new(self.nfa(), Layout::Lean);
        let spare = tables.spare(*lengths.end(), selection.max_memory);
        let tables = tables.reach(*lengths.end(), selection.max_memory)?;
        let Some(length) = tables.first_length(lengths, Order::Descending)? else {
            return Ok(shard);
        };
        let scratch_len = Nfa::scratch_len(self.nfa().state_count());
        if spare.is_none_or(|spare| spare < scratch_len + 2 * length) {
            return Err(Error::OverBudget);
        }
        let mut scratch = allocate(scratch_len)?;
        let mut cut = |part| -> Result<Vec<u32>, Error> {
            let mut word = allocate(length)?;
            tables.split_word(part, parts, &mut word, &mut scratch).map(|_| word)
        };

        let mut cuts = Selection::default();
        if part > 0 {
            cuts.lower = Bound::Included(cut(part)?);
        }
        if part + 1 < parts {
            cuts.upper = Bound::Excluded(cut(part + 1)?);
        }
        Ok(shard.intersection(&cuts))
    }

    /// The selection less its first `count` words, in its own order.
    ///
    /// # Errors
    ///
    /// [`Error::Infinite`] if it descends from no greatest length, or [`Error::OverBudget`] if
    /// the words cannot be counted, and are too many to list and drop: over 2²⁸, or spread
    /// over more than 2²⁰ lengths, or longer than a listing can give.
    pub fn skip(&self, selection: &Selection, count: &BigUint) -> Result<Selection, Error> {
        match self.nth(selection, count) {
            Err(Error::OutOfRange) => Ok(selection.emptied()),
            start => Ok(selection.starting_at(start?)),
        }
    }

    fn nth(&self, selection: &Selection, n: &BigUint) -> Result<Vec<u32>, Error> {
        let task = Task::new(self, selection).ok_or(Error::OutOfRange)?;
        let few = u32::try_from(n).ok().filter(|&n| n <= MAX_LISTED_SKIP).ok_or(Error::OverBudget);
        let by_listing = |max_bytes| self.nth_by_listing(selection, task, few?, max_bytes);
        let mut least_length = 0;
        unless_over_budget(by_listing(QUICK_SKIP_BYTES))
            .or_else(|| unless_over_budget(self.nth_by_rank(selection, n, &mut least_length)))
            .unwrap_or_else(|| {
                task.check_length(least_length)?;
                if least_length.saturating_sub(task.lengths.min) > MAX_LISTED_LENGTHS {
                    return Err(Error::OverBudget);
                }
                by_listing(u64::MAX)
            })
    }

    fn nth_by_rank(
        &self,
        selection: &Selection,
        n: &BigUint,
        least_length: &mut usize,
    ) -> Result<Vec<u32>, Error> {
        let mut ranking = self.ranking(selection);
        match selection.order {
            Order::Ascending => ranking.unrank_or_bound(n, least_length),
            Order::Descending => {
                let count =
                    Some(ranking.count()?).filter(|count| count > n).ok_or(Error::OutOfRange)?;
                ranking.unrank(&(count - n - 1_u32))
            }
        }
    }

    /// Gives up if the words to drop are more than `max_bytes` of text.
    fn nth_by_listing(
        &self,
        selection: &Selection,
        task: Task<'_>,
        n: u32,
        mut max_bytes: u64,
    ) -> Result<Vec<u32>, Error> {
        if u64::from(n).saturating_mul(task.lengths.min as u64 + 1) > max_bytes {
            return Err(Error::OverBudget);
        }
        // Words that are dropped may as well come from the cursor.
        let mut words = self.select(&Selection { layout: None, ..selection.clone() });
        let (n, mut dropped) = (n as usize, 0);
        while dropped < n {
            let (bytes, count) = match words.next_batch(0, n - dropped) {
                Err(Error::BufferTooSmall) => words.next_symbols()?.map(|word| (word.len(), 1)),
                batch => batch?.map(|(text, count)| (text.len(), count)),
            }
            .ok_or(Error::OutOfRange)?;
            max_bytes = max_bytes.checked_sub(bytes as u64).ok_or(Error::OverBudget)?;
            dropped += count;
            task.report(dropped, Some(n));
        }
        words.next_symbols()?.ok_or(Error::OutOfRange)
    }
}
