//! Selections that are parts of others: shards, and what is left after a skip.

use num_bigint::BigUint;

use super::attempts::rank_of_nth;
use super::ranking::Ranking;
use crate::engine::error::Error;
use crate::engine::order::Order;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::listing::selection::Selection;

/// One of the parts of a selection.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shard {
    /// The selection of this shard's words.
    pub selection: Selection,
    /// Whether the words could be counted, so that the parts differ in size by one at most.
    /// If not, they were split by prefix.
    pub is_even: bool,
}

impl Shard {
    /// A note that warns a user that the shards may be uneven. `None` if they are even.
    pub fn note(&self) -> Option<Note> {
        let text = Message::from(
            "the words cannot be counted within the limits, so shards are split by prefix and may be uneven; give every shard the same ",
        ) + Setting::MaxWork
            + " and "
            + Setting::MaxMemory;
        (!self.is_even).then(|| Note::new(text))
    }
}

impl Language {
    /// Splits `selection` into `parts` shards, and returns shard number `part`, counted from 0. Listed one
    /// after another, the shards give the whole selection, provided that all were made with the same
    /// `max_memory` and `max_work`.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] unless `part < parts`, [`Error::Infinite`], or
    /// [`Error::OverBudget`] if not even the tables fit.
    pub fn shard(&self, selection: &Selection, part: u32, parts: u32) -> Result<Shard, Error> {
        self.ranking(selection).shard(part, parts)
    }

    /// `selection` without its first `count` words, in the selection's own order.
    ///
    /// # Errors
    ///
    /// [`Error::Infinite`] if the selection is descending and has no greatest length. [`Error::OverBudget`]
    /// if the words can be neither counted nor listed and dropped. Listing is ruled out for more than 2²⁸
    /// words, for more than 2²⁰ lengths, and for words too long to list.
    pub fn skip(&self, selection: &Selection, count: &BigUint) -> Result<Selection, Error> {
        self.ranking(selection).skip(count)
    }
}

impl Ranking<'_> {
    pub(crate) fn shard(&mut self, part: u32, parts: u32) -> Result<Shard, Error> {
        if part >= parts {
            return Err(Error::OutOfRange);
        }
        let part = match self.selection.order {
            Order::Ascending => part,
            Order::Descending => parts - 1 - part,
        };
        let (selection, is_even) = match &mut self.attempts {
            Some(attempts) if !self.selection.is_dictionary_order => attempts.shard(part, parts)?,
            _ => {
                let count = self.count()?;
                let [start, end] = [part, part + 1].map(|cut| &count * cut / parts);
                (self.slice(&start, Some(&end))?, true)
            }
        };
        Ok(Shard { selection, is_even })
    }

    pub(crate) fn skip(&mut self, count: &BigUint) -> Result<Selection, Error> {
        let start = match &mut self.attempts {
            Some(attempts) if !self.selection.is_dictionary_order => attempts.nth(count),
            _ => rank_of_nth(count, self.selection.order, || self.count())
                .and_then(|rank| self.unrank(&rank)),
        };
        match start {
            Err(Error::OutOfRange) => Ok(self.selection.emptied()),
            start => Ok(self.selection.starting_at(start?)),
        }
    }
}
