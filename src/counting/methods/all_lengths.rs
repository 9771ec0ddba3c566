//! Counts by one diagram for all the lengths, which grows as longer words are asked for.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use num_bigint::BigUint;

use crate::automaton::ancestry::Ancestry;
use crate::counting::costs::bytes_to_unrank;
use crate::counting::counter::Counter;
use crate::counting::diagram::Diagram;
use crate::counting::diagram::build::Builder;
use crate::counting::diagram::strides::Strides;
use crate::counting::task::{Task, Unit};
use crate::counting::totals::RunningTotals;
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::language::Language;

/// Cutting strides costs about as much as unranking this many words, if the diagram has no branching nodes.
const WORDS_BEFORE_STRIDES: usize = 64;

/// Larger strides would not stay in the processor's cache.
const MAX_STRIDES_BYTES: usize = 8 << 20;

pub(crate) struct AllLengths<'a> {
    task: Task<'a>,
    /// The task's language, or another with the same selected words, for which the budget has been charged.
    automaton: Cow<'a, Language>,
    ancestry: Ancestry,
    builder: Builder<'a>,
    /// The root for each of the task's lengths so far, or `None` if that length has no word.
    roots: Vec<Option<u32>>,
    /// The running totals of the first `totalled` roots. Draws by length need none.
    totals: RunningTotals,
    totalled: usize,
    /// The strides for the lengths so far. They are dropped before anything more is charged to the budget, so
    /// their own memory needs no charge.
    strides: Option<Strides>,
    /// How many words have been unranked since the last length was added.
    unranked: usize,
}

impl<'a> AllLengths<'a> {
    pub(crate) fn new(
        task: Task<'a>,
        automaton: Cow<'a, Language>,
        unit: Unit,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        Ok(Self {
            ancestry: Ancestry::new(automaton.nfa(), budget)?,
            builder: Builder::new(task, &automaton.nfa(), unit, budget)?,
            task,
            automaton,
            roots: Vec::new(),
            totals: RunningTotals::default(),
            totalled: 0,
            strides: None,
            unranked: 0,
        })
    }

    /// Thins the diagram's counts whenever they take more than `bytes`.
    pub(crate) fn keeping_counts_within(mut self, bytes: usize) -> Self {
        self.builder.diagram.counts.max_bytes = bytes;
        self
    }

    pub(crate) fn diagram(&self) -> &Diagram {
        &self.builder.diagram
    }

    /// Unranks in the diagram itself, without strides, and calls `on_branching_node` at each branching node
    /// on the way. The other arguments are those of [`Counter::unrank`].
    pub(crate) fn unrank_with(
        &mut self,
        length: usize,
        rank: &BigUint,
        budget: &mut Budget,
        on_branching_node: impl FnMut(usize, u32, usize),
    ) -> Result<Vec<u32>, Error> {
        let root = self.root(length, budget)?.ok_or(Error::OutOfRange)?;
        self.builder.diagram.unrank(root, length, rank, budget, on_branching_node)
    }

    /// The node of the words of `length`, if there are any.
    fn root(&mut self, length: usize, budget: &mut Budget) -> Result<Option<u32>, Error> {
        if length >= self.builder.length() {
            self.grow(length, budget)?;
        }
        Ok(self.roots[length - self.task.lengths.min])
    }

    fn grow(&mut self, length: usize, budget: &mut Budget) -> Result<(), Error> {
        (self.strides, self.unranked) = (None, 0);
        let Self { builder, roots, .. } = self;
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
    fn total_next(&mut self, budget: &mut Budget) -> Result<(), Error> {
        let length = self.task.lengths.min + self.totalled;
        if let Some(root) = self.root(length, budget)? {
            let count = self.builder.diagram.count(root, length, budget)?;
            let total = self.totals.last() + count;
            self.totals.push(length, &total, budget)?;
            budget.check_room(bytes_to_unrank(length, total.bits()))?;
        }
        self.totalled += 1;
        Ok(())
    }

    fn before(&self, length: usize) -> &BigUint {
        self.totals.before(length).expect("no total is dropped")
    }

    /// `None` until many words have been unranked, and the diagram has all the lengths of the task.
    #[inline]
    pub(crate) fn strides(&mut self) -> Option<&mut Strides> {
        let is_complete = self.task.lengths.max.is_some_and(|max| max < self.builder.length());
        self.strides.as_mut().filter(|_| is_complete)
    }

    fn cut_strides(&mut self, spare_bytes: usize) -> Result<Strides, Error> {
        let budget = Budget::new(MAX_STRIDES_BYTES.min(spare_bytes / 4), usize::MAX);
        Strides::new(self.diagram(), (self.task.lengths.min..).zip(&self.roots), budget)
    }
}

impl Counter for AllLengths<'_> {
    fn count_of(&mut self, length: usize, budget: &mut Budget) -> Result<BigUint, Error> {
        let Some(root) = self.root(length, budget)? else { return Ok(BigUint::ZERO) };
        let count = self.builder.diagram.count(root, length, budget)?;
        budget.check_room(bytes_to_unrank(length, count.bits()))?;
        Ok(count)
    }

    fn count_through(&mut self, length: usize, budget: &mut Budget) -> Result<BigUint, Error> {
        self.root(length, budget)?;
        while self.task.lengths.min + self.totalled <= length {
            self.total_next(budget)?;
        }
        Ok(self.before(length + 1).clone())
    }

    fn count_below(&mut self, word: &[u32], budget: &mut Budget) -> Result<(BigUint, bool), Error> {
        let Some(root) = self.root(word.len(), budget)? else { return Ok(Default::default()) };
        self.builder.diagram.count_below(root, word, budget)
    }

    fn locate(&mut self, rank: &BigUint, budget: &mut Budget) -> Result<(usize, BigUint), Error> {
        while self.totals.last() <= rank {
            self.task.check_length(self.task.lengths.min + self.totalled)?;
            self.total_next(budget)?;
        }
        Ok(self.totals.locate(rank).expect("no total is dropped"))
    }

    fn unrank(
        &mut self,
        length: usize,
        rank: &BigUint,
        budget: &mut Budget,
    ) -> Result<Vec<u32>, Error> {
        if let Some(word) = self.strides.as_mut().and_then(|strides| strides.word_of(length, rank))
        {
            return Ok(word);
        }
        let word = self.unrank_with(length, rank, budget, |_, _, _| {})?;
        self.unranked = self.unranked.saturating_add(1);
        let nodes_per_length = self.diagram().nodes.len() / (self.builder.length() + 1);
        if self.unranked == WORDS_BEFORE_STRIDES + nodes_per_length {
            self.strides = self.cut_strides(budget.bytes_left()).ok();
        }
        Ok(word)
    }
}
