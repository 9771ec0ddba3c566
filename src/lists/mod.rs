//! Languages from lists of words: the words are sorted, and [`minimal`] builds their automaton.

mod minimal;

use alloc::format;
use alloc::vec::Vec;

use crate::automaton::graph::Graph;
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::language::origin::Origin;

impl Language {
    /// The language of exactly these words, which may come in any order and may repeat. `labels` must be
    /// [`Labels::Chars`] or [`Labels::Bytes`]. The automaton is the minimal deterministic one.
    ///
    /// ```
    /// use shortlex::{Labels, Language, Limits};
    ///
    /// let pets = Language::from_words(["tiger", "rex", "a.b", "rex"], Labels::Chars, &Limits::default())?;
    /// assert!(pets.words().map(Result::unwrap).eq(["a.b", "rex", "tiger"]));
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `labels` is another kind, a word of characters is not UTF-8, or the automaton is past `limits`.
    pub fn from_words(
        words: impl IntoIterator<Item: AsRef<[u8]>>,
        labels: Labels,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        read(words, labels, &mut Budget::of(limits))
    }
}

pub(crate) fn read(
    words: impl IntoIterator<Item: AsRef<[u8]>>,
    labels: Labels,
    budget: &mut Budget,
) -> Result<Language, InputError> {
    let is_text = match labels {
        Labels::Chars => true,
        Labels::Bytes => false,
        _ => return Err(InputError::unsupported("a word list is of characters or of bytes")),
    };
    let origin = Origin { is_pattern: true, ..Origin::default() };
    Ok(Language::from_reduced(automaton(words, is_text, budget)?, labels).with_origin(origin))
}

/// The minimal DFA of `words`. Its symbols are characters if `is_text`, and otherwise bytes. Each state comes
/// after its targets.
pub(crate) fn automaton(
    words: impl IntoIterator<Item: AsRef<[u8]>>,
    is_text: bool,
    budget: &mut Budget,
) -> Result<Graph, InputError> {
    let mut sorted = Vec::new();
    for word in words {
        let bytes = word.as_ref();
        if is_text && !bytes.is_ascii() && str::from_utf8(bytes).is_err() {
            return Err(InputError::syntax(format!("word {} is not UTF-8", sorted.len() + 1)));
        }
        budget.push(&mut sorted, (head(bytes), word))?;
    }
    // UTF-8 sorts as its characters do.
    sorted.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| a.1.as_ref().cmp(b.1.as_ref())));
    minimal::automaton(sorted.iter().map(|(_, word)| word.as_ref()), is_text, budget)
}

/// The first eight bytes of `word` as a number. Comparing these settles most comparisons without loading the
/// words.
fn head(word: &[u8]) -> u64 {
    let places = (0..u64::BITS).step_by(8).rev();
    word.iter().zip(places).fold(0, |head, (&byte, place)| head | u64::from(byte) << place)
}
