//! The selected words as a sorted array, with big integers.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::{Bound, Range};

use num_bigint::BigUint;

use super::methods::{Method, Methods};
use super::task::Task;
use crate::engine::error::Error;
use crate::engine::index::limbs;
use crate::language::Language;
use crate::language::text::accepts;
use crate::listing::selection::Selection;

impl Language {
    /// The selected words as a sorted array. Nothing is computed until it is asked for.
    pub fn ranking(&self, selection: &Selection) -> Ranking<'_> {
        Ranking::new(self, selection, Method::ALL)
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
    selection: Selection,
    /// They count all the words of the selected lengths, of which the selected ones are a run.
    /// `None` if there is no such length.
    methods: Option<Methods<'a>>,
    /// Where that run starts, and its size, once they are known.
    start: Option<BigUint>,
    count: Option<BigUint>,
    /// That of the longest word that has been ranked.
    ranked_length: Option<usize>,
    draw: Draw,
}

/// The count and the start as limbs, and the rank that was last drawn.
#[derive(Default)]
struct Draw {
    count: Vec<u32>,
    start: Vec<u64>,
    rank: Vec<u32>,
}

impl<'a> Ranking<'a> {
    pub(crate) fn new(
        language: &'a Language,
        selection: &Selection,
        methods: &'static [Method],
    ) -> Self {
        let methods = Task::new(language, selection).map(|task| Methods::new(task, methods));
        Self {
            selection: selection.clone(),
            methods,
            start: None,
            count: None,
            ranked_length: None,
            draw: Draw::default(),
        }
    }

    /// The number of words, or [`Error::Infinite`].
    pub fn count(&mut self) -> Result<BigUint, Error> {
        self.counted().cloned()
    }

    /// Whether `word` is among the selected words. It counts nothing.
    pub fn contains(&self, word: &[u32]) -> Result<bool, Error> {
        match &self.methods {
            Some(methods) if self.selection.admits(word) => accepts(methods.task.nfa, word),
            _ => Ok(false),
        }
    }

    /// The rank of `word`, or [`Error::NotInLanguage`].
    pub fn rank(&mut self, word: &[u32]) -> Result<BigUint, Error> {
        let methods = self.methods.as_mut().ok_or(Error::NotInLanguage)?;
        let Task { nfa, lengths, .. } = methods.task;
        // A stray long word is not worth counting up to.
        let is_worth_counting = self.selection.admits(word)
            && lengths.contains(word.len())
            && (Some(word.len()) <= self.ranked_length || accepts(nfa, word)?);
        if is_worth_counting
            && let (below, true) = methods.ask(|counter| counter.count_below(word))?
        {
            self.ranked_length = self.ranked_length.max(Some(word.len()));
            return Ok(below - self.start()?);
        }
        Err(Error::NotInLanguage)
    }

    /// The word of `rank`, or [`Error::OutOfRange`]. The selection may be infinite.
    pub fn unrank(&mut self, rank: &BigUint) -> Result<Vec<u32>, Error> {
        self.unrank_or_bound(rank, &mut 0)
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
        let mut word = Vec::new();
        self.sample_into(random, &mut word).map(|()| word)
    }

    /// [`Self::sample`], which once it has strides allocates nothing.
    #[inline]
    pub(crate) fn sample_into(
        &mut self,
        random: impl FnMut() -> u32,
        word: &mut Vec<u32>,
    ) -> Result<(), Error> {
        if self.draw.count.is_empty() {
            let (count, start) = (self.counted()?.to_u32_digits(), self.start()?.to_u64_digits());
            self.draw = Draw { rank: vec![0; count.len()], count, start };
        }
        let Draw { count, start, rank } = &mut self.draw;
        limbs::draw_below(count, random, rank)?;
        word.clear();
        match self.methods.as_mut().and_then(Methods::strides) {
            Some(strides) => strides.unrank(start, rank.iter().copied(), word),
            None => *word = self.unrank(&BigUint::from_slice(&self.draw.rank))?,
        }
        Ok(())
    }

    /// [`Self::unrank`], which if it gives up has raised `least_length` to one that the word reaches.
    pub(super) fn unrank_or_bound(
        &mut self,
        rank: &BigUint,
        least_length: &mut usize,
    ) -> Result<Vec<u32>, Error> {
        let rank = rank + self.start()?;
        let methods = self.methods.as_mut().ok_or(Error::OutOfRange)?;
        *least_length = methods.task.lengths.min;
        let word = methods.ask(|counter| counter.unrank(&rank, least_length))?;
        self.selection.admits(&word).then_some(word).ok_or(Error::OutOfRange)
    }

    /// The count, provided that the last word can be found too, which as a rule is the hardest.
    pub(crate) fn count_if_usable(&mut self) -> Result<BigUint, Error> {
        let count = self.count()?;
        if count > BigUint::ZERO {
            self.unrank(&(&count - 1_u32))?;
        }
        Ok(count)
    }

    /// The ranks of the words of `length`, which is one of the selected lengths.
    pub(crate) fn ranks_of_length(&mut self, length: usize) -> Result<Range<BigUint>, Error> {
        let (start, count) = (self.start()?.clone(), self.count()?);
        let methods = self.methods.as_mut().ok_or(Error::OutOfRange)?;
        let shorter = length.checked_sub(1).filter(|&shorter| shorter >= methods.task.lengths.min);
        let mut rank_after = |length| {
            let through = methods.ask(|counter| counter.count_through(length))?;
            Ok::<_, Error>((through.max(start.clone()) - &start).min(count.clone()))
        };
        Ok(shorter.map_or(Ok(BigUint::ZERO), &mut rank_after)?..rank_after(length)?)
    }

    fn start(&mut self) -> Result<&BigUint, Error> {
        let start = match (self.start.take(), &mut self.methods, &self.selection.lower) {
            (Some(start), ..) => start,
            (_, Some(methods), Bound::Included(word)) => words_below(methods, word, false)?,
            (_, Some(methods), Bound::Excluded(word)) => words_below(methods, word, true)?,
            _ => BigUint::ZERO,
        };
        Ok(self.start.insert(start))
    }

    fn counted(&mut self) -> Result<&BigUint, Error> {
        let count = match self.count.take() {
            Some(count) => count,
            None => {
                let (end, start) = (self.end()?, self.start()?);
                if end > *start { end - start } else { BigUint::ZERO }
            }
        };
        Ok(self.count.insert(count))
    }

    fn end(&mut self) -> Result<BigUint, Error> {
        match (&mut self.methods, &self.selection.upper) {
            (None, _) => Ok(BigUint::ZERO),
            (Some(methods), Bound::Included(word)) => words_below(methods, word, true),
            (Some(methods), Bound::Excluded(word)) => words_below(methods, word, false),
            (Some(methods), Bound::Unbounded) => all_words(methods),
        }
    }
}

fn all_words(methods: &mut Methods<'_>) -> Result<BigUint, Error> {
    let longest = methods.task.lengths.max.ok_or(Error::Infinite)?;
    methods.ask(|counter| counter.count_through(longest))
}

fn words_below(methods: &mut Methods<'_>, word: &[u32], or_equal: bool) -> Result<BigUint, Error> {
    if word.len() < methods.task.lengths.min {
        Ok(BigUint::ZERO)
    } else if methods.task.lengths.contains(word.len()) {
        let (below, is_word) = methods.ask(|counter| counter.count_below(word))?;
        Ok(below + u32::from(or_equal && is_word))
    } else {
        all_words(methods)
    }
}

/// A number below `bound`, each as likely as any other, by the core's method.
pub(crate) fn draw_below(bound: &BigUint, random: impl FnMut() -> u32) -> Result<BigUint, Error> {
    let bound = bound.to_u32_digits();
    let mut number = vec![0; bound.len()];
    limbs::draw_below(&bound, random, &mut number).map(|()| BigUint::new(number))
}

impl core::fmt::Debug for Ranking<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Ranking").field("selection", &self.selection).finish_non_exhaustive()
    }
}
