//! Which words of a language, in which order, and in how much memory.

use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::{Bound, RangeBounds, RangeInclusive};

use num_bigint::BigUint;

use crate::automaton::product;
use crate::engine::error::Error;
use crate::engine::order::Order;
use crate::engine::tables::layout::Layout;
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::language::Language;

/// Which words of a language to take. The default is all of them, in ascending order.
///
/// ```
/// # #[cfg(feature = "regex")] {
/// use std::ops::Bound;
/// use shortlex::{Language, Order, Selection};
///
/// let language = Language::from_pattern("[a-z]+")?;
/// let last = language.labels().parse("ab")?;
/// let selection = Selection::default().upper(Bound::Included(last)).order(Order::Descending);
/// let words: Result<Vec<_>, _> = language.select(&selection).take(3).collect();
/// assert_eq!(words?, ["ab", "aa", "z"]);
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(unpredictable_function_pointer_comparisons, reason = "a copy compares equal")]
pub struct Selection {
    /// The least length.
    pub min_length: usize,
    /// The greatest length, if any.
    pub max_length: Option<usize>,
    /// The lower bound on the words, whatever `order` is. The bound need not be a word of the language.
    pub lower: Bound<Vec<u32>>,
    /// The upper bound on the words, whatever `order` is.
    pub upper: Bound<Vec<u32>>,
    /// The direction of a listing. Ranks always ascend.
    pub order: Order,
    /// Whether the words, the ranks and the two ends are in dictionary order, as those of a
    /// [`PackedDfa`](crate::PackedDfa) are, and not by length first. The selected lengths must then
    /// have finitely many words, and their automaton must be small enough to determinise.
    pub is_dictionary_order: bool,
    /// The layout of the tables, in a listing or an image. `None` is the lean one.
    ///
    /// With [`Layout::Full`], an ascending listing runs the paper's `Preproc`, `MinWord` and
    /// `NextWord`, with no cursor and no shortcut. It gives the same words, far more slowly.
    pub layout: Option<Layout>,
    /// The greatest length that the tables and the index of an image cover, if that should be less than the
    /// length of the longest word. The image's automaton still has every word.
    pub table_length: Option<usize>,
    /// The bytes that a listing, a ranking or a sampler may take. The default is that of
    /// [`Limits`].
    pub max_memory: usize,
    /// The limit on the steps of work for one question. See [`Limits::max_work`].
    pub max_work: Option<usize>,
    /// A callback that is called often while words are counted or skipped. It gets the position in the
    /// current pass, and the end of that pass if that is known. One question may make several passes, each
    /// through lengths or through words.
    pub progress: Option<fn(usize, Option<usize>)>,
}

impl Default for Selection {
    fn default() -> Self {
        Self {
            min_length: 0,
            max_length: None,
            lower: Bound::Unbounded,
            upper: Bound::Unbounded,
            order: Order::Ascending,
            is_dictionary_order: false,
            layout: None,
            table_length: None,
            max_memory: Limits::default().max_memory,
            max_work: None,
            progress: None,
        }
    }
}

/// The lengths at which a selection may have words. `max` is `None` if it is infinite.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lengths {
    pub(crate) min: usize,
    pub(crate) max: Option<usize>,
}

impl Lengths {
    pub(crate) fn only(length: usize) -> Self {
        Self { min: length, max: Some(length) }
    }

    pub(crate) fn contains(self, length: usize) -> bool {
        self.min <= length && self.cap(length) == length
    }

    pub(crate) fn finite(self) -> Result<RangeInclusive<usize>, Error> {
        Ok(self.min..=self.max.ok_or(Error::Infinite)?)
    }

    /// The lengths above `length`, which is one of these lengths. `None` if there are none.
    pub(super) fn after(self, length: usize) -> Option<Self> {
        (self.max != Some(length)).then_some(Self { min: length.saturating_add(1), ..self })
    }

    /// Splits off the first `span` lengths in `order`. Returns those lengths and the rest.
    pub(super) fn split(
        self,
        span: usize,
        order: Order,
    ) -> Result<(RangeInclusive<usize>, Option<Self>), Error> {
        if order == Order::Ascending {
            let last = self.cap(self.min.saturating_add(span - 1));
            return Ok((self.min..=last, self.after(last)));
        }
        let last = *self.finite()?.end();
        let first = last.saturating_sub(span - 1).max(self.min);
        Ok((first..=last, (first > self.min).then(|| Self { max: Some(first - 1), ..self })))
    }

    /// The lesser of `length` and `self.max`.
    pub(crate) fn cap(self, length: usize) -> usize {
        self.max.map_or(length, |max| max.min(length))
    }
}

impl Selection {
    /// Sets both the least and the greatest length.
    #[must_use]
    pub fn length(self, length: usize) -> Self {
        Self { min_length: length, max_length: Some(length), ..self }
    }

    /// Sets the least length.
    #[must_use]
    pub fn min_length(self, min_length: usize) -> Self {
        Self { min_length, ..self }
    }

    /// Sets the greatest length.
    #[must_use]
    pub fn max_length(self, max_length: usize) -> Self {
        Self { max_length: Some(max_length), ..self }
    }

    /// Sets the low end.
    #[must_use]
    pub fn lower(self, lower: Bound<Vec<u32>>) -> Self {
        Self { lower, ..self }
    }

    /// Sets the high end.
    #[must_use]
    pub fn upper(self, upper: Bound<Vec<u32>>) -> Self {
        Self { upper, ..self }
    }

    /// Sets the direction of a listing.
    #[must_use]
    pub fn order(self, order: Order) -> Self {
        Self { order, ..self }
    }

    /// Sets [dictionary order](Self::is_dictionary_order).
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let language = shortlex::Language::from_pattern("b|ab?|ba")?;
    /// let words = language.select(&shortlex::Selection::default().dictionary_order());
    /// assert!(words.map(Result::unwrap).eq(["a", "ab", "b", "ba"]));
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    #[must_use]
    pub fn dictionary_order(self) -> Self {
        Self { is_dictionary_order: true, ..self }
    }

    /// Sets or unsets dictionary order, for the words that are selected now.
    ///
    /// # Errors
    ///
    /// If the order changes and the selection has a `lower` or `upper` bound, since other words would then
    /// lie between the bounds.
    pub fn reordered(self, is_dictionary_order: bool) -> Result<Self, InputError> {
        if is_dictionary_order != self.is_dictionary_order && self.has_ends() {
            return Err(InputError::syntax(
                "the order cannot change once the words have a bounding word, or are a slice or a shard; choose the order first",
            ));
        }
        Ok(Self { is_dictionary_order, ..self })
    }

    /// Sets the layout of the tables.
    #[must_use]
    pub fn layout(self, layout: Layout) -> Self {
        Self { layout: Some(layout), ..self }
    }

    /// Sets the length that the tables of an image reach.
    #[must_use]
    pub fn table_length(self, table_length: usize) -> Self {
        Self { table_length: Some(table_length), ..self }
    }

    /// Sets the limit on memory, in bytes.
    #[must_use]
    pub fn max_memory(self, max_memory: usize) -> Self {
        Self { max_memory, ..self }
    }

    /// Sets the steps that one question may take.
    #[must_use]
    pub fn max_work(self, max_work: usize) -> Self {
        Self { max_work: Some(max_work), ..self }
    }

    /// Copies `max_memory` and `max_work` from `limits`.
    #[must_use]
    pub fn within(self, limits: &Limits) -> Self {
        Self { max_memory: limits.max_memory, max_work: limits.max_work, ..self }
    }

    /// The steps that one question may take. By default they are enough to fill the memory.
    pub(crate) fn steps(&self) -> usize {
        let by_memory = || self.max_memory.max(Limits::default().max_memory).saturating_mul(4);
        self.max_work.unwrap_or_else(by_memory)
    }

    /// Narrows this selection to the lengths and the bounding words of `other`. The bounding words are
    /// compared in this selection's order.
    #[must_use]
    pub fn intersection(mut self, other: &Self) -> Self {
        let [lower, upper] = other.bounds();
        if self.is_tighter(lower, &self.lower, Ordering::Greater) {
            self.lower = lower.map(Vec::from);
        }
        if self.is_tighter(upper, &self.upper, Ordering::Less) {
            self.upper = upper.map(Vec::from);
        }
        Self {
            min_length: self.min_length.max(other.min_length),
            max_length: lesser(self.max_length, other.max_length),
            ..self
        }
    }

    /// The words from rank `start` to just before `end`, or to the last if that comes first.
    pub(crate) fn slice(
        &self,
        start: &BigUint,
        end: Option<&BigUint>,
        mut unrank: impl FnMut(&BigUint) -> Result<Vec<u32>, Error>,
    ) -> Result<Self, Error> {
        let mut word_at = |rank: &BigUint| match unrank(rank) {
            Err(Error::OutOfRange) => Ok(None),
            word => word.map(Some),
        };
        let first = if end.is_some_and(|end| end <= start) { None } else { word_at(start)? };
        let Some(first) = first else { return Ok(self.emptied()) };
        let last = end.map_or(Ok(None), |end| word_at(&(end - 1_u32)))?;
        let upper = last.map_or_else(|| self.upper.clone(), Bound::Included);
        Ok(self.clone().lower(Bound::Included(first)).upper(upper))
    }

    /// `None` if the bounds leave no length.
    pub(crate) fn lengths(&self, language: &Language) -> Option<Lengths> {
        // In dictionary order, words of any length may lie between two ends.
        let length = |bound| length(bound).filter(|_| !self.is_dictionary_order);
        let min =
            language.shortest_length()?.max(self.min_length).max(length(&self.lower).unwrap_or(0));
        let max = lesser(self.max_length, lesser(language.longest_length(), length(&self.upper)));
        max.is_none_or(|max| min <= max).then_some(Lengths { min, max })
    }

    /// The lengths as the caller gave them, for a `job` that accepts no bounding word.
    pub(crate) fn only_lengths(&self, job: &str) -> Result<Lengths, InputError> {
        if self.has_ends() {
            let need = format!(
                "{job} cannot use a bounding word, a slice or a shard; select the words by their lengths alone"
            );
            return Err(InputError::unsupported(need));
        }
        if self.max_length.is_some_and(|max| max < self.min_length) {
            return Err(InputError::syntax(
                "the minimum length is greater than the maximum length",
            ));
        }
        Ok(Lengths { min: self.min_length, max: self.max_length })
    }

    /// Whether `word` is within the lengths and the bounding words. `word` need not be in any language.
    pub fn admits(&self, word: &[u32]) -> bool {
        let ([lower, upper], key) = (self.bounds(), |word| self.key(word));
        word.len() >= self.min_length
            && self.max_length.is_none_or(|max| word.len() <= max)
            && (lower.map(key), upper.map(key)).contains(&key(word))
    }

    /// Fails for a job that finds its words by their lengths, if the ends are in dictionary order.
    pub(crate) fn refuse_dictionary_bounds(&self) -> Result<(), Error> {
        if self.is_dictionary_order && self.has_ends() {
            Err(Error::DictionaryBounds)
        } else {
            Ok(())
        }
    }

    /// A language that lists just the words of `language` that have the selected lengths.
    pub(crate) fn cut_to_lengths<'a>(
        &self,
        language: &'a Language,
        budget: &mut Budget,
    ) -> Result<Cow<'a, Language>, Error> {
        let longest = language.longest_length().unwrap_or(usize::MAX);
        let (min, max) = (self.min_length, self.max_length.filter(|&max| max < longest));
        if max.is_none() && language.shortest_length().is_none_or(|shortest| min <= shortest) {
            return Ok(Cow::Borrowed(language));
        }
        let graph = product::with_lengths(language.nfa(), min, max, budget)
            .map_err(|error| error.as_overrun())?;
        Ok(Cow::Owned(Language::from_graph(graph, language.labels().clone())))
    }

    #[inline]
    pub(crate) fn has_ends(&self) -> bool {
        !matches!((&self.lower, &self.upper), (Bound::Unbounded, Bound::Unbounded))
    }

    /// Whether the selection bounds neither the lengths nor the words.
    #[cfg(feature = "std")]
    #[inline]
    pub(crate) fn admits_all(&self) -> bool {
        self.min_length == 0 && self.max_length.is_none() && !self.has_ends()
    }

    /// What words are sorted by.
    fn key<'w>(&self, word: &'w [u32]) -> (usize, &'w [u32]) {
        (if self.is_dictionary_order { 0 } else { word.len() }, word)
    }

    /// Whether `other` lets fewer words in than `bound`. `inwards` is how a word within a bound
    /// compares with the bound.
    fn is_tighter(&self, other: Bound<&[u32]>, bound: &Bound<Vec<u32>>, inwards: Ordering) -> bool {
        use Bound::{Excluded, Included, Unbounded};
        match (bound, other) {
            (_, Unbounded) => false,
            (Unbounded, _) => true,
            (Included(word), Excluded(its)) if word == its => true,
            (Included(word) | Excluded(word), Included(its) | Excluded(its)) => {
                self.key(its).cmp(&self.key(word)) == inwards
            }
        }
    }

    /// Whether a bounding word has this length.
    pub(crate) fn has_bound_of(&self, symbols: usize) -> bool {
        [&self.lower, &self.upper].map(length).contains(&Some(symbols))
    }

    fn bounds(&self) -> [Bound<&[u32]>; 2] {
        [&self.lower, &self.upper].map(|bound| bound.as_ref().map(Vec::as_slice))
    }

    /// The bound at which a listing starts, and the one at which it ends.
    pub(super) fn start_and_end(&self) -> [Bound<&[u32]>; 2] {
        let [lower, upper] = self.bounds();
        match self.order {
            Order::Ascending => [lower, upper],
            Order::Descending => [upper, lower],
        }
    }

    /// A copy of this selection that starts at `word`, which must be within the bounds.
    pub(crate) fn starting_at(&self, word: Vec<u32>) -> Self {
        match self.order {
            Order::Ascending => Self { lower: Bound::Included(word), ..self.clone() },
            Order::Descending => Self { upper: Bound::Included(word), ..self.clone() },
        }
    }

    /// A copy of this selection that has no word.
    pub(crate) fn emptied(&self) -> Self {
        Self { min_length: 1, max_length: Some(0), ..self.clone() }
    }
}

fn length(bound: &Bound<Vec<u32>>) -> Option<usize> {
    match bound {
        Bound::Included(word) | Bound::Excluded(word) => Some(word.len()),
        Bound::Unbounded => None,
    }
}

/// The lesser of two greatest lengths, where `None` is no limit.
fn lesser(one: Option<usize>, other: Option<usize>) -> Option<usize> {
    one.map(|one| one.min(other.unwrap_or(one))).or(other)
}
