//! The selected words as a sorted array, with big integers.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::advice::Refusal;
use super::attempts::Attempts;
use crate::counting::ranks::draw_below;
use crate::engine::error::Error;
use crate::language::Language;
use crate::language::word::Word;
use crate::listing::dictionary::Dictionary;
use crate::listing::selection::Selection;

impl Language {
    /// The selected words as a sorted array. Nothing is computed until it is asked for.
    pub fn ranking(&self, selection: &Selection) -> Ranking<'_> {
        let attempts = Attempts::new(self, selection);
        Ranking {
            language: self,
            selection: selection.clone(),
            attempts,
            count: None,
            ranked_length: None,
            dictionary: None,
        }
    }
}

/// Counts, ranks and samples the selected words, exactly. Ranks start at 0, and ascend.
///
/// Any call fails with [`Error::OverBudget`] if the lengths that it needs cannot be counted with
/// [`Selection::max_memory`] and [`Selection::max_work`]. [`Ranking::refusal`] says which was reached.
///
/// ```
/// # #[cfg(feature = "regex")] {
/// use shortlex::{BigUint, Language, Selection};
///
/// let language = Language::from_pattern("[a-z]{1,20}")?;
/// let mut ranking = language.ranking(&Selection::default());
/// assert_eq!(ranking.count()?.to_string(), "20725274851017785518433805270");
/// let word = ranking.unrank(&BigUint::from(26_u32))?;
/// assert_eq!(language.labels().format(&word), "aa");
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Ranking<'a> {
    pub(super) language: &'a Language,
    pub(super) selection: Selection,
    /// `None` if the bounds leave no length.
    pub(super) attempts: Option<Attempts<'a>>,
    count: Option<BigUint>,
    /// The length of the longest word that has been ranked.
    ranked_length: Option<usize>,
    /// In dictionary order, this answers instead of `attempts`. The first question builds it.
    dictionary: Option<Dictionary>,
}

impl Ranking<'_> {
    /// The number of words, or [`Error::Infinite`].
    pub fn count(&mut self) -> Result<BigUint, Error> {
        if let Some(dictionary) = self.dictionary()? {
            return Ok(dictionary.count());
        }
        let count = match (self.count.take(), &mut self.attempts) {
            (Some(count), _) => count,
            (None, Some(attempts)) => attempts.count()?,
            (None, None) => BigUint::ZERO,
        };
        Ok(self.count.insert(count).clone())
    }

    /// The bytes that the words take as text, with a separator of one byte after each; or
    /// [`Error::Infinite`]. This may fail with [`Error::OverBudget`] even if [`Self::count`] succeeds.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let language = shortlex::Language::from_pattern("a|é|bb")?;
    /// assert_eq!(language.ranking(&Default::default()).text_size()?, "a\né\nbb\n".len().into());
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn text_size(&mut self) -> Result<BigUint, Error> {
        self.selection.refuse_dictionary_bounds()?;
        self.attempts.as_mut().map_or(Ok(BigUint::ZERO), Attempts::text_size)
    }

    /// Whether the language matches `word`, and `word` is within the bounds of the selection. The
    /// language need not list `word`. It counts nothing.
    pub fn contains(&self, word: &[u32]) -> Result<bool, Error> {
        Ok(self.selection.admits(word) && self.language.matches(Word::Symbols(word))?)
    }

    /// The rank of `word`. It fails with [`Error::NotListed`] if the selection
    /// [contains](Self::contains) `word` but does not list it, and otherwise with
    /// [`Error::NotInLanguage`].
    pub fn rank(&mut self, word: &[u32]) -> Result<BigUint, Error> {
        match self.listed_rank(word) {
            Err(Error::NotInLanguage) if self.contains(word)? => Err(Error::NotListed),
            outcome => outcome,
        }
    }

    fn listed_rank(&mut self, word: &[u32]) -> Result<BigUint, Error> {
        let is_within_bounds = self.selection.admits(word);
        if let Some(dictionary) = self.dictionary()? {
            return if is_within_bounds {
                dictionary.rank(word)
            } else {
                Err(Error::NotInLanguage)
            };
        }
        let attempts = self.attempts.as_mut().ok_or(Error::NotInLanguage)?;
        // Before counting up to a new length, check that `word` is in the language at all.
        let is_worth_counting = is_within_bounds
            && attempts.task.lengths.contains(word.len())
            && (Some(word.len()) <= self.ranked_length
                || attempts.task.language.stored().accepts(Word::Symbols(word)));
        if !is_worth_counting {
            return Err(Error::NotInLanguage);
        }
        let rank = attempts.rank(word)?;
        self.ranked_length = self.ranked_length.max(Some(word.len()));
        Ok(rank)
    }

    /// The word of `rank`, or [`Error::OutOfRange`]. The selection may be infinite.
    pub fn unrank(&mut self, rank: &BigUint) -> Result<Vec<u32>, Error> {
        if let Some(dictionary) = self.dictionary()? {
            let mut word = Vec::new();
            return dictionary.unrank(rank, &mut word).map(|()| word);
        }
        let is_past_last = self.count.as_ref().is_some_and(|count| count <= rank);
        let attempts = self.attempts.as_mut().filter(|_| !is_past_last).ok_or(Error::OutOfRange)?;
        attempts.unrank(rank)
    }

    /// The selection of the words from rank `start` to just before `end`, or to the last if that
    /// comes first.
    pub fn slice(&mut self, start: &BigUint, end: Option<&BigUint>) -> Result<Selection, Error> {
        self.selection.clone().slice(start, end, |rank| self.unrank(rank))
    }

    /// Draws a word uniformly at random. The same values from `random` give the same word on every platform.
    /// The call fails with [`Error::Infinite`], with [`Error::OutOfRange`] if there is no word, or with
    /// [`Error::NotRandom`].
    pub fn sample(&mut self, mut random: impl FnMut() -> u32) -> Result<Vec<u32>, Error> {
        // In dictionary order, `count` is never set.
        if let (Some(_), Some(attempts)) = (&self.count, &mut self.attempts)
            && let Some(word) = attempts.draw_by_strides(&mut random)?
        {
            return Ok(word);
        }
        let rank = draw_below(&self.count()?, random)?;
        self.unrank(&rank)
    }

    /// Explains to a user why the last call failed with `error`.
    pub fn refusal(&self, error: Error) -> Refusal {
        let limits =
            self.attempts.as_ref().map(|attempts| attempts.limits_reached).unwrap_or_default();
        Refusal::new(error, self.language, &self.selection, limits)
    }

    /// `None` unless the selection is in dictionary order.
    #[inline]
    fn dictionary(&mut self) -> Result<Option<&mut Dictionary>, Error> {
        if self.selection.is_dictionary_order && self.dictionary.is_none() {
            self.dictionary = Some(Dictionary::new(self.language, &self.selection)?);
        }
        Ok(self.dictionary.as_mut())
    }
}

impl core::fmt::Debug for Ranking<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Ranking").field("selection", &self.selection).finish_non_exhaustive()
    }
}
