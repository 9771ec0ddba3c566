//! Which words of a language, in which order, and in how much memory.

use alloc::vec::Vec;
use core::ops::{Bound, RangeBounds, RangeInclusive};

use crate::engine::error::Error;
use crate::engine::order::Order;
use crate::engine::tables::layout::Layout;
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
/// let mut selection = Selection::default();
/// selection.upper = Bound::Included(language.labels().parse("ab")?);
/// selection.order = Order::Descending;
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

    /// `length`, or the greatest one if that is less.
    pub(crate) fn cap(self, length: usize) -> usize {
        self.max.map_or(length, |max| max.min(length))
    }
}

impl Selection {
    /// `None` if the bounds leave no length.
    pub(crate) fn lengths(&self, language: &Language) -> Option<Lengths> {
        let min =
            language.shortest_length()?.max(self.min_length).max(length(&self.lower).unwrap_or(0));
        let max = [self.max_length, language.longest_length(), length(&self.upper)]
            .into_iter()
            .flatten()
            .min();
        max.is_none_or(|max| min <= max).then_some(Lengths { min, max })
    }

    /// Whether `word` is within the bounds, be it in the language or not.
    pub(crate) fn admits(&self, word: &[u32]) -> bool {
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

fn radix_key(word: &[u32]) -> (usize, &[u32]) {
    (word.len(), word)
}
