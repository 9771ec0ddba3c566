//! Samples words that have no ranks, by draws of which only some are kept.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::paths::Paths;
use super::random::Random;
use super::weights::Weights;
use crate::counting::list_set::ListSet;
use crate::counting::task::Task;
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::listing::selection::Selection;

/// How many times the work of its trial a word may take. Bad luck as good as never needs so much.
const MARGIN_FOR_LUCK: usize = 16;

pub(crate) enum Proposals<'a> {
    Paths(Box<Paths<'a>>),
    Weights(Box<Weights<'a>>),
}

pub(crate) struct ByRejection<'a> {
    proposals: Proposals<'a>,
    selection: Selection,
    budget: Budget,
    steps_per_word: usize,
    given: ListSet,
}

impl<'a> ByRejection<'a> {
    /// It first finds a word of each of the `trials`, with random numbers of its own. So it fails
    /// here, and not part-way, if too few draws are kept.
    pub(crate) fn new(
        proposals: Proposals<'a>,
        task: Task<'_>,
        selection: &Selection,
        trials: impl IntoIterator<Item = Option<usize>>,
    ) -> Result<Self, Error> {
        let bytes = match &proposals {
            Proposals::Paths(paths) => paths.bytes_left(),
            Proposals::Weights(weights) => weights.bytes_left(),
        };
        let (selection, steps_per_word) = (selection.clone(), task.max_steps);
        let budget = Budget::new(bytes, steps_per_word);
        let mut this =
            Self { proposals, selection, budget, steps_per_word, given: ListSet::default() };
        let mut random = Random::from_seed(0);
        for length in trials {
            this.draw(length, false, || random.next_u32())?;
        }
        this.steps_per_word = steps_per_word.saturating_mul(MARGIN_FOR_LUCK);
        this.budget.set_steps(this.steps_per_word);
        Ok(this)
    }

    pub(crate) fn is_by_paths(&self) -> bool {
        matches!(self.proposals, Proposals::Paths(_))
    }

    /// A word of `length`, or of any length. If it must be new and is not, `None`, and the next call
    /// goes on with what is left of the work.
    pub(crate) fn draw(
        &mut self,
        length: Option<usize>,
        must_be_new: bool,
        mut random: impl FnMut() -> u32,
    ) -> Result<Option<Vec<u32>>, Error> {
        let Self { selection, budget, given, .. } = self;
        let word = loop {
            let proposal = match &mut self.proposals {
                Proposals::Paths(paths) => paths.draw(length, selection, &mut random, budget)?,
                Proposals::Weights(weights) => {
                    weights.draw(length, selection, &mut random, budget)?
                }
            };
            if let Some(word) = proposal {
                break word;
            }
        };
        let given_before = given.len();
        if must_be_new && (given.intern(&word, budget)? as usize) < given_before {
            return Ok(None);
        }
        budget.set_steps(self.steps_per_word);
        Ok(Some(word))
    }

    /// Forgets the words that it has given.
    pub(crate) fn reset(&mut self) {
        self.given.clear(&mut self.budget);
        self.budget.set_steps(self.steps_per_word);
    }
}
