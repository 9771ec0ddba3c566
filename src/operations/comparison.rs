//! Whether two languages differ, and the shortest words that show it.

use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;

use super::matching;
use super::relation::Relation;
use super::witness::{self, Region, Until};
use crate::input::budget::{Budget, LimitsReached};
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::listing::selection::Selection;

/// What is known of one *part* of a [`Comparison`]: the words of only the left language, of only the right,
/// or of both.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Witness {
    /// The text of a shortest word of the part. Printable characters are preferred.
    Word(Vec<u8>),
    /// The part has no word.
    Empty,
    /// The part was not searched, or its search ran out of memory or work.
    Unknown,
}

/// The result of comparing two languages: a shortest word that only the left has, that only the right has,
/// and that both have. [`relation`](Self::relation) says what follows from those.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Comparison {
    /// A shortest word that only the left language has.
    pub left_only: Witness,
    /// A shortest word that only the right language has.
    pub right_only: Witness,
    /// A shortest word that both languages have.
    pub both: Witness,
    /// How the words are written.
    pub labels: Labels,
    /// Notes that say which searches ran out of memory or work.
    pub notes: Vec<Note>,
}

impl Language {
    /// Compares this language, as the left one, with `right`. Only words of the lengths in `selection` count.
    ///
    /// Every word that a language matches counts, whether or not the language lists it.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Relation, Selection, Witness};
    ///
    /// let (old, new) = (Language::from_pattern("[0-9]+")?, Language::from_pattern("0|[1-9][0-9]*")?);
    /// let comparison = old.compare(&new, &Selection::default())?;
    /// assert_eq!(comparison.relation(), Some(Relation::Superset));
    /// assert_eq!(comparison.left_only, Witness::Word("00".into()));
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if the labels cannot be matched, or if `selection` has a bounding word or a minimum length above
    /// its maximum. Also fails if a pattern's automaton over every character exceeds the limits that the
    /// pattern was read with.
    ///
    /// A search that exceeds the limits of `selection` is not an error. Its result is [`Witness::Unknown`].
    pub fn compare(&self, right: &Self, selection: &Selection) -> Result<Comparison, InputError> {
        Comparison::new([self, right], None, selection)
    }

    /// Compares two languages only as far as is needed to tell whether `relation` [holds](Comparison::holds).
    /// The other arguments and the errors are those of [`compare`](Self::compare).
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Relation, Selection};
    ///
    /// let (some, all) = (Language::from_pattern("(ab)*")?, Language::from_pattern("[ab]*")?);
    /// let comparison = some.compare_for(Relation::Subset, &all, &Selection::default())?;
    /// assert_eq!(comparison.holds(Relation::Subset), Some(true));
    /// assert_eq!(comparison.holds(Relation::Equal), None);
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    pub fn compare_for(
        &self,
        relation: Relation,
        right: &Self,
        selection: &Selection,
    ) -> Result<Comparison, InputError> {
        Comparison::new([self, right], Some(relation), selection)
    }
}

impl Comparison {
    /// The first of [`Relation::ALL`] that holds; or `None` if that depends on an unknown part.
    pub fn relation(&self) -> Option<Relation> {
        let relation = *Relation::ALL.iter().find(|&&each| self.holds(each) != Some(false))?;
        self.holds(relation).map(|_| relation)
    }

    /// Whether `relation` holds; or `None` if that depends on an unknown part.
    pub fn holds(&self, relation: Relation) -> Option<bool> {
        let mut witnesses = relation.parts().iter().map(|&part| self.witness(part));
        let has_word = witnesses.clone().any(|witness| matches!(witness, Witness::Word(_)));
        let is_known = has_word || witnesses.all(|witness| *witness == Witness::Empty);
        is_known.then_some(has_word == (relation == Relation::Overlap))
    }

    fn witness(&self, part: Region) -> &Witness {
        match part {
            Region::LeftOnly => &self.left_only,
            Region::RightOnly => &self.right_only,
            Region::Both => &self.both,
        }
    }

    fn new(
        languages: [&Language; 2],
        expected: Option<Relation>,
        selection: &Selection,
    ) -> Result<Self, InputError> {
        let (lengths, max_memory) = (selection.only_lengths("comparing")?, selection.max_memory);
        // Languages that were built within their limits may be copied at any size.
        let [max_states, max_transitions] = [usize::MAX; 2];
        let limits = Limits { max_memory, max_states, max_transitions, ..Limits::default() };
        let mut matching = Budget::of(&limits);
        matching.set_steps(selection.steps() / 2);
        let [left, right] = matching::to_common_labels(languages, Setting::Compare, &mut matching)?;

        let parts = expected
            .map_or(&[Region::LeftOnly, Region::RightOnly, Region::Both][..], Relation::parts);
        let sides = [
            meaning_of(&left, &right, parts.contains(&Region::LeftOnly))?,
            meaning_of(&right, &left, parts.contains(&Region::RightOnly))?,
        ];
        let (words, limits_reached) = witness::find(
            [&sides[0], &sides[1]],
            parts,
            expected.map_or(Until::AllSettled, |_| Until::FirstWord),
            lengths,
            Budget::new(matching.bytes_left(), selection.steps() / 2 + matching.steps_left()),
        )
        .map_err(|_| InputError::out_of_memory())?;

        // With long labels, a word's text may be far larger than the word.
        let mut witness = |part: Region| match &words[part as usize] {
            Some(Some(word)) => {
                matching.allocate(
                    size_of_val(&word[..]).saturating_add(left.labels().text_len(word)),
                )?;
                left.format_word(word).map(Witness::Word).map_err(|_| InputError::out_of_memory())
            }
            Some(None) => Ok(Witness::Empty),
            None => Ok(Witness::Unknown),
        };
        let mut this = Self {
            left_only: witness(Region::LeftOnly)?,
            right_only: witness(Region::RightOnly)?,
            both: witness(Region::Both)?,
            labels: left.labels().clone(),
            notes: Vec::new(),
        };
        this.notes.extend(this.note_on_limits(expected, limits_reached));
        Ok(this)
    }

    /// A relation and whether it holds, if that is known. The relation is `expected`, if one is given.
    fn verdict(&self, expected: Option<Relation>) -> Option<(Relation, bool)> {
        let relation = expected.or_else(|| self.relation())?;
        Some((relation, self.holds(relation)?))
    }

    fn note_on_limits(&self, expected: Option<Relation>, limits: LimitsReached) -> Option<Note> {
        let is_past = |&(part, _): &(Region, &str)| {
            let is_needed = |relation: Relation| {
                relation.parts().contains(&part) && self.verdict(expected).is_none()
            };
            *self.witness(part) == Witness::Unknown && expected.is_none_or(is_needed)
        };
        let names = [
            (Region::LeftOnly, "only the left has"),
            (Region::RightOnly, "only the right has"),
            (Region::Both, "both have"),
        ];
        let past: Vec<_> = names.into_iter().filter(is_past).map(|(_, name)| name).collect();
        let cause = format!(
            "the comparison is incomplete: it ran out of {} while looking for a word that {}; lower ",
            limits.lack(),
            past.join(", and for a word that ")
        );
        let remedy = Message::from(Setting::MaxLength)
            + " to compare fewer words, or else "
            + limits.remedy();
        (!past.is_empty()).then(|| Note::new(Message::from(cause) + remedy))
    }
}

/// The words that `side` matches, built only as far as the comparison needs. `seeks_own_word` is whether the
/// comparison looks for a word that `side` has and `other` lacks.
fn meaning_of<'a>(
    side: &'a Language,
    other: &Language,
    seeks_own_word: bool,
) -> Result<Cow<'a, Language>, InputError> {
    if seeks_own_word || other.may_match_unlisted() {
        return side.whole().map(Cow::Borrowed);
    }
    side.for_words_of(other)
}
