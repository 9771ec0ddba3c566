//! Counts by one diagram for all the lengths, which grows as longer words are asked for.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use num_bigint::BigUint;

use super::costs::bytes_to_unrank;
use super::counter::Counter;
use super::diagram::Diagram;
use super::diagram::build::Builder;
use super::diagram::strides::Strides;
use super::task::{Task, Unit};
use super::totals::RunningTotals;
use crate::automaton::ancestry::Ancestry;
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::language::Language;

/// Cutting strides costs about as much as unranking this many words, if they have no forks.
const WORDS_BEFORE_STRIDES: usize = 64;

/// Beyond this they would not stay in the processor's cache.
const MAX_STRIDES_BYTES: usize = 8 << 20;

pub(crate) struct AllLengths<'a> {
    task: Task<'a>,
    /// The task's language, or another with the same selected words.
    automaton: Cow<'a, Language>,
    budget: Budget,
    ancestry: Ancestry,
    builder: Builder<'a>,
    /// For each of the task's lengths so far, if it has words.
    roots: Vec<Option<u32>>,
    /// The running totals of the first `totalled` roots. Draws by length need none.
    totals: RunningTotals,
    totalled: usize,
    /// Of the lengths so far. They go before anything more is charged, and so need no charge.
    strides: Option<Strides>,
    /// The words since the last length was added.
    unranked: usize,
}

impl<'a> AllLengths<'a> {
    pub(crate) fn new(
        task: Task<'a>,
        automaton: Cow<'a, Language>,
        unit: Unit,
    ) -> Result<Self, Error> {
        let mut budget = task.budget_beside(&automaton);
        Ok(Self {
            ancestry: Ancestry::new(automaton.nfa(), &mut budget)?,
            builder: Builder::new(task, &automaton.nfa(), unit, &mut budget)?,
            task,
            automaton,
            budget,
            roots: Vec::new(),
            totals: RunningTotals::default(),
            totalled: 0,
            strides: None,
            unranked: 0,
        })
    }

    /// Keeps only some of the counts, once they come to `bytes`.
    pub(crate) fn keeping_counts_within(mut self, bytes: usize) -> Self {
        self.builder.diagram.counts.max_bytes = bytes;
        self
    }

    pub(crate) fn diagram(&self) -> &Diagram {
        &self.builder.diagram
    }

    pub(crate) fn bytes_left(&self) -> usize {
        self.budget.bytes_left()
    }

    /// [`Counter::unrank`] by the diagram itself, which tells `on_fork` of each fork on the way.
    pub(crate) fn unrank_with(
        &mut self,
        length: usize,
        rank: &BigUint,
        on_fork: impl FnMut(usize, u32, usize),
    ) -> Result<Vec<u32>, Error> {
        let root = self.root(length)?.ok_or(Error::OutOfRange)?;
        self.builder.diagram.unrank(root, length, rank, &mut self.budget, on_fork)
    }

    /// The node of the words of `length`, if there are any.
    fn root(&mut self, length: usize) -> Result<Option<u32>, Error> {
        if length >= self.builder.length() {
            self.grow(length)?;
        }
        Ok(self.roots[length - self.task.lengths.min])
    }

    fn grow(&mut self, length: usize) -> Result<(), Error> {
        (self.strides, self.unranked) = (None, 0);
        let Self { builder, budget, roots, .. } = self;
        let (nfa, known) = (self.automaton.nfa(), roots.len());
        builder.check_steps_through(length, budget)?;
        while builder.length() <= length {
            let root = builder.advance(&nfa, &self.ancestry, budget)?;
            if builder.length() > self.task.lengths.min {
                budget.push(roots, root)?;
            }
        }
        builder.diagram.count_from(&roots[known..], length, budget)
    }

    /// Adds the next length to the totals.
    fn total_next(&mut self) -> Result<(), Error> {
        let length = self.task.lengths.min + self.totalled;
        if let Some(root) = self.root(length)? {
            let count = self.builder.diagram.count(root, length, &mut self.budget)?;
            let total = self.totals.last() + count;
            self.totals.push(length, &total, &mut self.budget)?;
            self.budget.check_room(bytes_to_unrank(length, total.bits()))?;
        }
        self.totalled += 1;
        Ok(())
    }

    fn before(&self, length: usize) -> &BigUint {
        self.totals.before(length).expect("no total is dropped")
    }

    fn cut_strides(&mut self) -> Result<Strides, Error> {
        let budget = Budget::new(MAX_STRIDES_BYTES.min(self.bytes_left() / 4), usize::MAX);
        Strides::new(self.diagram(), (self.task.lengths.min..).zip(&self.roots), budget)
    }
}

impl Counter for AllLengths<'_> {
    fn count_of(&mut self, length: usize) -> Result<BigUint, Error> {
        let Some(root) = self.root(length)? else { return Ok(BigUint::ZERO) };
        let count = self.builder.diagram.count(root, length, &mut self.budget)?;
        self.budget.check_room(bytes_to_unrank(length, count.bits()))?;
        Ok(count)
    }

    fn count_through(&mut self, length: usize) -> Result<BigUint, Error> {
        self.root(length)?;
        while self.task.lengths.min + self.totalled <= length {
            self.total_next()?;
        }
        Ok(self.before(length + 1).clone())
    }

    fn count_below(&mut self, word: &[u32]) -> Result<(BigUint, bool), Error> {
        let Some(root) = self.root(word.len())? else { return Ok(Default::default()) };
        self.builder.diagram.count_below(root, word, &mut self.budget)
    }

    fn locate(&mut self, rank: &BigUint) -> Result<(usize, BigUint), Error> {
        while self.totals.last() <= rank {
            self.task.check_length(self.task.lengths.min + self.totalled)?;
            self.total_next()?;
        }
        Ok(self.totals.locate(rank).expect("no total is dropped"))
    }

    fn unrank(&mut self, length: usize, rank: &BigUint) -> Result<Vec<u32>, Error> {
        if let Some(word) = self.strides.as_mut().and_then(|strides| strides.word_of(length, rank))
        {
            return Ok(word);
        }
        let word = self.unrank_with(length, rank, |_, _, _| {})?;
        self.unranked = self.unranked.saturating_add(1);
        let nodes_per_length = self.diagram().nodes.len() / (self.builder.length() + 1);
        if self.unranked == WORDS_BEFORE_STRIDES + nodes_per_length {
            self.strides = self.cut_strides().ok();
        }
        Ok(word)
    }

    fn remove_work_limit(&mut self) {
        self.budget.set_steps(usize::MAX);
    }

    fn strides(&mut self) -> Option<&mut Strides> {
        let is_complete = self.task.lengths.max.is_some_and(|max| max < self.builder.length());
        self.strides.as_mut().filter(|_| is_complete)
    }
}
