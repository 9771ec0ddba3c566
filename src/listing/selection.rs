//! Which words of a language, in which order, and in how much memory.

use alloc::format;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::{Bound, RangeBounds, RangeInclusive};

use crate::engine::error::Error;
use crate::engine::order::Order;
use crate::engine::tables::layout::Layout;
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
    /// The low end in radix order, whatever `order` is. It need not be a word of the language.
    pub lower: Bound<Vec<u32>>,
    /// The high end.
    pub upper: Bound<Vec<u32>>,
    /// The direction of a listing. Ranks always ascend.
    pub order: Order,
    /// The layout of the tables, in a listing or an image. `None` is the lean one.
    ///
    /// With [`Layout::Full`], an ascending listing runs the paper's `Preproc`, `MinWord` and
    /// `NextWord`, with no cursor and no shortcut. It gives the same words, far more slowly.
    pub layout: Option<Layout>,
    /// The length that the tables and the index of an image reach, if that is to be less than the
    /// greatest length of a word. It leaves no word out of the image's automaton.
    pub table_length: Option<usize>,
    /// The bytes that a listing, a ranking or a sampler may take. The default is that of
    /// [`Limits`]. A greater value allows more work too, in proportion.
    pub max_memory: usize,
    /// Called often while words are counted or skipped, with how far the present pass has come,
    /// and where it ends if that is known. A call may make several passes, each through lengths or
    /// through words.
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
            layout: None,
            table_length: None,
            max_memory: Limits::default().max_memory,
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

    /// Those above `length`, which is one of them.
    pub(super) fn after(self, length: usize) -> Option<Self> {
        (self.max != Some(length)).then_some(Self { min: length.saturating_add(1), ..self })
    }

    /// The first `span` of them in `order`, and the rest.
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

    /// `length`, or the greatest one if that is less.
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

    /// Sets the bytes that may be taken.
    #[must_use]
    pub fn max_memory(self, max_memory: usize) -> Self {
        Self { max_memory, ..self }
    }

    /// The same, within the lengths and the ends of `other` too.
    #[must_use]
    pub fn intersection(self, other: &Self) -> Self {
        let [lower, upper] = other.bounds();
        Self {
            min_length: self.min_length.max(other.min_length),
            max_length: lesser(self.max_length, other.max_length),
            lower: tighter(self.lower, lower, Ordering::Greater),
            upper: tighter(self.upper, upper, Ordering::Less),
            ..self
        }
    }

    /// `None` if the bounds leave no length.
    pub(crate) fn lengths(&self, language: &Language) -> Option<Lengths> {
        let min =
            language.shortest_length()?.max(self.min_length).max(length(&self.lower).unwrap_or(0));
        let max = lesser(self.max_length, lesser(language.longest_length(), length(&self.upper)));
        max.is_none_or(|max| min <= max).then_some(Lengths { min, max })
    }

    /// Its lengths as they are given, for a `job` that takes nothing else.
    pub(crate) fn only_lengths(&self, job: &str) -> Result<Lengths, InputError> {
        if self.bounds() != [Bound::Unbounded; 2] {
            let need = format!("{job} takes lengths, and no bounding word");
            return Err(InputError::unsupported(need));
        }
        if self.max_length.is_some_and(|max| max < self.min_length) {
            return Err(InputError::syntax("the least length is greater than the greatest"));
        }
        Ok(Lengths { min: self.min_length, max: self.max_length })
    }

    /// Whether `word` is within the bounds, be it in the language or not.
    pub fn admits(&self, word: &[u32]) -> bool {
        let [lower, upper] = self.bounds();
        word.len() >= self.min_length
            && self.max_length.is_none_or(|max| word.len() <= max)
            && (lower.map(radix_key), upper.map(radix_key)).contains(&radix_key(word))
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

    /// The same, from `word` on. `word` is within the bounds.
    pub(crate) fn starting_at(&self, word: Vec<u32>) -> Self {
        match self.order {
            Order::Ascending => Self { lower: Bound::Included(word), ..self.clone() },
            Order::Descending => Self { upper: Bound::Included(word), ..self.clone() },
        }
    }

    /// The same, with no word.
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

/// Of two greatest lengths, where `None` is no limit.
fn lesser(one: Option<usize>, other: Option<usize>) -> Option<usize> {
    one.map(|one| one.min(other.unwrap_or(one))).or(other)
}

/// `inwards` is how a word within a bound compares with it.
fn tighter(bound: Bound<Vec<u32>>, other: Bound<&[u32]>, inwards: Ordering) -> Bound<Vec<u32>> {
    use Bound::{Excluded, Included, Unbounded};
    let is_other = match (&bound, other) {
        (_, Unbounded) => false,
        (Unbounded, _) => true,
        (Included(word), Excluded(its)) if word == its => true,
        (Included(word) | Excluded(word), Included(its) | Excluded(its)) => {
            radix_key(its).cmp(&radix_key(word)) == inwards
        }
    };
    if is_other { other.map(Vec::from) } else { bound }
}

fn radix_key(word: &[u32]) -> (usize, &[u32]) {
    (word.len(), word)
}
