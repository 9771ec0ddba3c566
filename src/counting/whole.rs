//! Counts by one diagram for all the lengths, which grows as longer words are asked for.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::account::Account;
use super::counter::{Counter, room_for_word};
use super::diagram::Diagram;
use super::diagram::ancestry::Ancestry;
use super::diagram::build::Builder;
use super::diagram::strides::Strides;
use super::task::{Task, Unit};
use super::totals::Totals;
use crate::engine::error::Error;

/// Cutting strides costs about as much as unranking this many words, if they have no forks.
const WORDS_BEFORE_STRIDES: usize = 64;

/// Beyond this they would not stay in the processor's cache.
const MAX_STRIDES_BYTES: usize = 8 << 20;

pub(crate) struct Whole<'a> {
    task: Task<'a>,
    account: Account,
    ancestry: Ancestry,
    builder: Builder<'a>,
    totals: Totals,
    /// For each of the task's lengths so far, if it has words.
    roots: Vec<Option<u32>>,
    /// Of the lengths so far. They go before anything more is charged, and so need no charge.
    strides: Option<Strides>,
    /// The words since the last length was added.
    unranked: usize,
}

impl<'a> Whole<'a> {
    pub(crate) fn new(task: Task<'a>, unit: Unit, mut account: Account) -> Result<Self, Error> {
        let ancestry = Ancestry::new(task.nfa, &mut account)?;
        let builder = Builder::new(task, unit, &mut account)?;
        Ok(Self {
            task,
            account,
            ancestry,
            builder,
            totals: Totals::default(),
            roots: Vec::new(),
            strides: None,
            unranked: 0,
        })
    }

    pub(crate) fn diagram(&self) -> &Diagram {
        &self.builder.diagram
    }

    pub(crate) fn bytes_left(&self) -> usize {
        self.account.bytes_left()
    }

    /// The node of the words of `length`, which has been counted.
    pub(crate) fn root(&self, length: usize) -> Option<u32> {
        self.roots[length - self.task.lengths.min]
    }

    /// The length of word number `rank`, which has been counted, and its rank within that length.
    pub(crate) fn locate(&self, rank: &BigUint) -> (usize, BigUint) {
        self.totals.locate(rank).expect("no total is dropped")
    }

    fn reach(&mut self, length: usize) -> Result<(), Error> {
        let ahead = length.saturating_sub(self.builder.length());
        self.account.foresee(ahead, Builder::LEAST_STEPS_PER_LENGTH)?;
        while let next = self.builder.length()
            && next <= length
        {
            (self.strides, self.unranked) = (None, 0);
            let root = self.builder.advance(&self.ancestry, &mut self.account)?;
            if next >= self.task.lengths.min {
                self.account.push(&mut self.roots, root)?;
            }
            if let Some(root) = root {
                let total = self.totals.last() + self.builder.diagram.count(root);
                self.totals.push(next, &total, &mut self.account)?;
                room_for_word(next, &total, &mut self.account)?;
            }
        }
        Ok(())
    }

    fn before(&self, length: usize) -> &BigUint {
        self.totals.before(length).expect("no total is dropped")
    }
}

impl Counter for Whole<'_> {
    fn count_through(&mut self, length: usize) -> Result<BigUint, Error> {
        self.reach(length).map(|()| self.before(length + 1).clone())
    }

    fn count_below(&mut self, word: &[u32]) -> Result<(BigUint, bool), Error> {
        self.reach(word.len())?;
        let within = self.root(word.len()).map(|root| self.diagram().count_below(root, word));
        let (below, is_word) = within.unwrap_or_default();
        Ok((below + self.before(word.len()), is_word))
    }

    fn unrank(&mut self, rank: &BigUint, least_length: &mut usize) -> Result<Vec<u32>, Error> {
        while self.totals.last() <= rank {
            *least_length = self.builder.length().max(*least_length);
            self.task.check_length(*least_length)?;
            self.reach(*least_length)?;
        }
        let (length, within) = self.locate(rank);
        let mut word = Vec::with_capacity(length);
        if let Some(strides) = &mut self.strides {
            strides.unrank(&[], rank.iter_u32_digits(), &mut word);
            return Ok(word);
        }
        let root = self.root(length).expect("the length has a total");
        self.diagram().unrank(root, within, &mut word, |_, _| {});

        self.unranked = self.unranked.saturating_add(1);
        if self.unranked
            == WORDS_BEFORE_STRIDES + self.diagram().node_count() / (self.builder.length() + 1)
        {
            let account = Account::new(MAX_STRIDES_BYTES.min(self.account.bytes_left() / 4));
            let roots = self.roots.iter().flatten().copied();
            self.strides = Strides::new(self.diagram(), roots, account).ok();
        }
        Ok(word)
    }

    fn strides(&mut self) -> Option<&mut Strides> {
        let is_complete = self.task.lengths.max.is_some_and(|max| max < self.builder.length());
        self.strides.as_mut().filter(|_| is_complete)
    }
}
