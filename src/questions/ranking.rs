//! The selected words as a sorted array, with big integers.

use alloc::vec::Vec;
use core::ops::Bound;

use num_bigint::BigUint;

use super::plan::Plan;
use crate::counting::forecast::Scope;
use crate::counting::ranks::draw_below;
use crate::engine::error::Error;
use crate::language::Language;
use crate::language::text::accepts;
use crate::listing::dictionary::Dictionary;
use crate::listing::selection::Selection;

impl Language {
    /// The selected words as a sorted array. Nothing is computed until it is asked for.
    pub fn ranking(&self, selection: &Selection) -> Ranking<'_> {
        let plan = Plan::new(self, selection);
        Ranking {
            language: self,
            selection: selection.clone(),
            plan,
            count: None,
            ranked_length: None,
            dictionary: None,
        }
    }
}

/// Counts, ranks and samples the selected words, exactly. Ranks start at 0, and ascend.
///
/// Any call fails with [`Error::OverBudget`] if the lengths that it needs cannot be counted with
/// the memory and the work that [`Selection::max_memory`] allows.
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
    language: &'a Language,
    selection: Selection,
    /// `None` if the bounds leave no length.
    plan: Option<Plan<'a>>,
    count: Option<BigUint>,
    /// The length of the longest word that has been ranked.
    ranked_length: Option<usize>,
    /// In dictionary order, this answers in place of the plan. It is made when it is first asked.
    dictionary: Option<Dictionary>,
}

impl Ranking<'_> {
    /// The number of words, or [`Error::Infinite`].
    pub fn count(&mut self) -> Result<BigUint, Error> {
        if let Some(dictionary) = self.dictionary()? {
            return Ok(dictionary.count());
        }
        let count = match (self.count.take(), &mut self.plan) {
            (Some(count), _) => count,
            (None, Some(plan)) => plan.count()?,
            (None, None) => BigUint::ZERO,
        };
        Ok(self.count.insert(count).clone())
    }

    /// The bytes that the words take as text, with a separator of one byte after each; or
    /// [`Error::Infinite`]. It may be over the budget where the count is not.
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
        self.plan.as_mut().map_or(Ok(BigUint::ZERO), Plan::text_size)
    }

    /// Whether the language matches `word`, and `word` is within the bounds of the selection. The
    /// language need not list `word`. It counts nothing.
    pub fn contains(&self, word: &[u32]) -> Result<bool, Error> {
        Ok(self.selection.admits(word) && self.language.matches(word)?)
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
        let plan = self.plan.as_mut().ok_or(Error::NotInLanguage)?;
        // A stray long word is not worth counting up to.
        let is_worth_counting = is_within_bounds
            && plan.task.lengths.contains(word.len())
            && (Some(word.len()) <= self.ranked_length || accepts(plan.task.language.nfa(), word)?);
        if !is_worth_counting {
            return Err(Error::NotInLanguage);
        }
        let rank = plan.ask(Scope::Length(word.len()), |ranks| ranks.rank(word))?;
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
        let plan = self.plan.as_mut().filter(|_| !is_past_last).ok_or(Error::OutOfRange)?;
        plan.ask(Scope::Rank(rank), |ranks| ranks.unrank(rank))
    }

    /// The selection of the words from rank `start` to just before `end`, or to the last if that
    /// comes first.
    pub fn slice(&mut self, start: &BigUint, end: Option<&BigUint>) -> Result<Selection, Error> {
        let mut word_at = |rank: &BigUint| match self.unrank(rank) {
            Err(Error::OutOfRange) => Ok(None),
            word => word.map(Some),
        };
        let first = if end.is_some_and(|end| end <= start) { None } else { word_at(start)? };
        let Some(first) = first else { return Ok(self.selection.emptied()) };
        let last = end.map_or(Ok(None), |end| word_at(&(end - 1_u32)))?;
        let upper = last.map_or_else(|| self.selection.upper.clone(), Bound::Included);
        Ok(self.selection.clone().lower(Bound::Included(first)).upper(upper))
    }

    /// A word, each as likely as any other. The same values from `random` give the same word on
    /// every platform. It fails with [`Error::Infinite`], with [`Error::OutOfRange`] if there is
    /// no word, or with [`Error::NotRandom`].
    pub fn sample(&mut self, random: impl FnMut() -> u32) -> Result<Vec<u32>, Error> {
        let rank = draw_below(&self.count()?, random)?;
        self.unrank(&rank)
    }

    /// The count, provided that every rank has a word that can be found.
    pub(super) fn count_by_ranks(&mut self) -> Result<BigUint, Error> {
        if self.selection.is_dictionary_order {
            return self.count();
        }
        self.plan.as_mut().map_or(Ok(BigUint::ZERO), Plan::count_by_ranks)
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
