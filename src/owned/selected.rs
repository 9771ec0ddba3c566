//! The selected words of a language, with every question about them.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::convert::Infallible;
use std::sync::{Mutex, MutexGuard, PoisonError};

use num_bigint::BigUint;

use super::cells::{OwnedCompletion, OwnedRanking, OwnedSampler, OwnedWords, Owner};
use crate::compile::OwnedImage;
use crate::engine::error::Error;
use crate::engine::order::Order;
use crate::input::budget::LimitsReached;
use crate::input::error::{InputError, InputErrorKind};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::word::Word;
use crate::listing::selection::Selection;
use crate::questions::advice::Refusal;
use crate::questions::parts::Shard;
use crate::questions::ranking::Ranking;
use crate::questions::sampler::{SampleOptions, Sampler};
use crate::sampling::estimate::Estimate;

/// A language and a selection of its words, which threads may share. It keeps the counts of one question
/// for the next, and each failure comes as a [`Refusal`] that names the limit which was reached.
///
/// ```
/// # #[cfg(feature = "regex")] {
/// use shortlex::{Language, SelectedWords, Selection};
///
/// let codes = SelectedWords::new(Language::from_pattern("[a-z]+")?, Selection::default().length(2));
/// assert_eq!(codes.ask(|ranking| ranking.count())?, 676_u32.into());
/// assert_eq!(codes.unrank(&27_u32.into())?, b"bb");
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct SelectedWords {
    owner: Owner,
    ranking: Mutex<Option<OwnedRanking>>,
    sampler: Mutex<Option<(SampleOptions, OwnedSampler)>>,
}

/// What [`SelectedWords::compile`] writes. The default is an NFA image with no index.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct CompileOptions {
    /// A packed DFA, in place of an NFA image.
    pub dfa: bool,
    /// Adds the counts that ranks need.
    pub index: bool,
    /// For an NFA image, the greatest length that its tables cover. See [`Selection::table_length`].
    pub table_length: Option<usize>,
}

impl SelectedWords {
    /// Pairs `language` with `selection`. Nothing is computed until a question needs it.
    pub fn new(language: impl Into<Arc<Language>>, selection: Selection) -> Self {
        let (ranking, sampler) = Default::default();
        Self { owner: Arc::new((language.into(), selection)), ranking, sampler }
    }

    /// Another selection of the same language.
    #[must_use]
    pub fn with_selection(&self, selection: Selection) -> Self {
        Self::new(self.language().clone(), selection)
    }

    /// The whole language.
    pub fn language(&self) -> &Arc<Language> {
        &self.owner.0
    }

    /// The selection that picks these words from the language.
    pub fn selection(&self) -> &Selection {
        &self.owner.1
    }

    /// Runs `question` on the [`Ranking`] of these words. Other threads that ask wait until it returns.
    pub fn ask<T>(
        &self,
        question: impl FnOnce(&mut Ranking<'_>) -> Result<T, Error>,
    ) -> Result<T, Refusal> {
        let new = || {
            let Ok(ranking) = OwnedRanking::new(&self.owner, |language, selection| {
                Ok::<_, Infallible>(language.ranking(selection))
            });
            ranking
        };
        lock(&self.ranking).get_or_insert_with(new).with(|ranking, _| explained(ranking, question))
    }

    /// Whether `text` is within the selection and the language matches it. See [`Ranking::contains`].
    #[inline]
    pub fn contains(&self, text: &[u8]) -> Result<bool, Refusal> {
        let (language, selection) = &*self.owner;
        let verdict = if selection.admits_all() {
            language.try_contains(text)
        } else {
            match self.symbols(text) {
                Ok((word, _)) if selection.admits(&word) => language.matches(Word::Symbols(&word)),
                Ok(_) | Err(Error::NotInLanguage) => Ok(false),
                Err(error) => Err(error),
            }
        };
        verdict.map_err(|error| self.refusal(error))
    }

    /// The rank of the word that is written as `text`, with a note if the text has several readings. See
    /// [`Ranking::rank`].
    pub fn rank(&self, text: &[u8]) -> Result<(BigUint, Option<Note>), Refusal> {
        self.ask(|ranking| {
            self.symbols(text).and_then(|(word, note)| Ok((ranking.rank(&word)?, note)))
        })
    }

    /// The text of the word of `rank`.
    pub fn unrank(&self, rank: &BigUint) -> Result<Vec<u8>, Refusal> {
        self.ask(|ranking| self.language().format_word(&ranking.unrank(rank)?))
    }

    /// The number of these words, or an estimate of it. See [`Language::approximate_count`].
    pub fn approximate_count(&self, random: impl FnMut() -> u32) -> Result<Estimate, Refusal> {
        self.ask_afresh(|ranking| ranking.estimate(random))
    }

    /// Shard number `part`, counted from 0, of `parts` shards of these words. See [`Language::shard`].
    pub fn shard(&self, part: u32, parts: u32) -> Result<Shard, Refusal> {
        self.ask_afresh(|ranking| ranking.shard(part, parts))
    }

    /// The selection without its first `count` words. See [`Language::skip`].
    pub fn skip(&self, count: &BigUint) -> Result<Selection, Refusal> {
        self.ask_afresh(|ranking| ranking.skip(count))
    }

    /// A listing of these words, in the direction of `order`.
    pub fn words(&self, order: Order) -> OwnedWords {
        let Ok(words) = OwnedWords::new(&self.owner, |language, selection| {
            Ok::<_, Infallible>(language.select(&selection.clone().order(order)))
        });
        words
    }

    /// A source of random words: see [`Language::sampler`]. The sampler that was last given to [`Self::keep`]
    /// is reused if it has the same options.
    pub fn sampler(&self, options: &SampleOptions) -> Result<OwnedSampler, Refusal> {
        if let Some((_, sampler)) = lock(&self.sampler).take().filter(|(its, _)| its == options) {
            return Ok(sampler);
        }
        OwnedSampler::new(&self.owner, |language, selection| {
            explained(&mut language.ranking(selection), |ranking| Sampler::new(ranking, options))
        })
    }

    /// Resets a sampler that was made with `options`, and keeps it for the next call of [`Self::sampler`].
    pub fn keep(&self, mut sampler: OwnedSampler, options: SampleOptions) {
        sampler.with(|sampler, _| sampler.reset());
        *lock(&self.sampler) = Some((options, sampler));
    }

    /// What may follow `text`, among the words of the selected lengths. See [`Language::complete`].
    pub fn complete(&self, text: &[u8]) -> Result<OwnedCompletion, InputError> {
        OwnedCompletion::new(&self.owner, |language, selection| language.complete(text, selection))
    }

    /// An image or a packed DFA of these words. It fails as [`Language::compile`] does, and with
    /// [`Error::HasBounds`] if the selection has a bounding word.
    pub fn compile(&self, options: &CompileOptions) -> Result<OwnedImage, Refusal> {
        let selection =
            Selection { table_length: options.table_length, ..self.selection().clone() };
        let language = self.language();
        match (options.dfa, options.index) {
            _ if selection.has_ends() => Err(Error::HasBounds),
            (false, false) => language.compile(&selection),
            (false, true) => language.compile_with_index(&selection),
            (true, false) => language.compile_dfa(&selection),
            (true, true) => language.compile_dfa_with_index(&selection),
        }
        .map_err(|error| self.refusal(error))
    }

    /// Explains to a user why a call on this language and selection failed with `error`. Use this for calls
    /// that have no limit on work, such as compiling.
    pub fn refusal(&self, error: Error) -> Refusal {
        Refusal::new(error, self.language(), self.selection(), LimitsReached::default())
    }

    /// Runs `question` on a new ranking. Estimates, shards and skips choose their own methods, and would
    /// otherwise discard the kept counts.
    fn ask_afresh<T>(
        &self,
        question: impl FnOnce(&mut Ranking<'_>) -> Result<T, Error>,
    ) -> Result<T, Refusal> {
        explained(&mut self.language().ranking(self.selection()), question)
    }

    /// Parses `text`. If it holds something that is not a label, the error is [`Error::NotInLanguage`].
    fn symbols(&self, text: &[u8]) -> Result<(Vec<u32>, Option<Note>), Error> {
        self.language().parse_word(text).map_err(|error| match error.kind() {
            InputErrorKind::Syntax => Error::NotInLanguage,
            _ => error.as_overrun(),
        })
    }
}

fn explained<'a, T>(
    ranking: &mut Ranking<'a>,
    question: impl FnOnce(&mut Ranking<'a>) -> Result<T, Error>,
) -> Result<T, Refusal> {
    question(ranking).map_err(|error| ranking.refusal(error))
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
