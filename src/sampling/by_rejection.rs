//! Rejection sampling, for words that have no ranks: draws again and again until a draw is kept.
//!
//! Both [paths](super::paths) and [weights](super::weights) drop some of their draws, and may drop nearly
//! all. So a sampler must first find five trial words within its budget, or it is refused. After that, each
//! word may take sixteen times the work that the trials were allowed.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::paths::Paths;
use super::random::Random;
use super::weights::Weights;
use crate::automaton::list_set::ListSet;
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::listing::selection::Selection;

/// Each word may take this many times the work that the trials were allowed. Bad luck almost never needs so
/// much.
const MARGIN_FOR_LUCK: usize = 16;

pub(crate) enum Proposals<'a> {
    Paths(Box<Paths<'a>>),
    Weights(Box<Weights<'a>>),
}

impl Proposals<'_> {
    fn first_kept(
        &mut self,
        length: Option<usize>,
        selection: &Selection,
        mut random: impl FnMut() -> u32,
        budget: &mut Budget,
    ) -> Result<Vec<u32>, Error> {
        loop {
            let proposal = match self {
                Self::Paths(paths) => paths.draw(length, selection, &mut random, budget)?,
                Self::Weights(weights) => weights.draw(length, selection, &mut random, budget)?,
            };
            if let Some(word) = proposal {
                return Ok(word);
            }
        }
    }
}

pub(crate) struct ByRejection<'a> {
    proposals: Proposals<'a>,
    selection: Selection,
    pub(crate) budget: Budget,
    steps_per_word: usize,
    given: ListSet,
}

impl<'a> ByRejection<'a> {
    /// Finds a word for each length in `trials`, with a fixed seed and not the caller's random numbers. So if
    /// too few draws are kept, the sampler fails here and not part-way through a sample.
    pub(crate) fn new(
        mut proposals: Proposals<'a>,
        selection: &Selection,
        trials: impl IntoIterator<Item = Option<usize>>,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let (steps_per_word, mut random) =
            (budget.steps_left().saturating_mul(MARGIN_FOR_LUCK), Random::from_seed(0));
        for length in trials {
            proposals.first_kept(length, selection, || random.next_u32(), budget)?;
        }
        let mut budget = budget.clone();
        budget.set_steps(steps_per_word);
        Ok(Self {
            proposals,
            selection: selection.clone(),
            budget,
            steps_per_word,
            given: ListSet::default(),
        })
    }

    /// Draws a word of `length`, or of any length. Returns `None` if `must_be_new` is set and the word was
    /// given before. The next call then continues with the work that is left.
    pub(crate) fn draw(
        &mut self,
        length: Option<usize>,
        must_be_new: bool,
        random: impl FnMut() -> u32,
    ) -> Result<Option<Vec<u32>>, Error> {
        let Self { selection, budget, given, .. } = self;
        let word = self.proposals.first_kept(length, selection, random, budget)?;
        let given_before = given.len();
        if must_be_new && (given.intern(&word, budget)? as usize) < given_before {
            return Ok(None);
        }
        budget.set_steps(self.steps_per_word);
        Ok(Some(word))
    }

    /// Forgets which words have been given.
    pub(crate) fn reset(&mut self) {
        self.given.clear(&mut self.budget);
        self.budget.set_steps(self.steps_per_word);
    }
}
