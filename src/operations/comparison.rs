//! Whether two languages differ, and the shortest words that show it.

use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;

use super::matching;
use super::relation::Relation;
use super::witness::{self, Part, Until};
use crate::input::budget::{Budget, LimitsReached};
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::listing::selection::Selection;

/// What is known of one part of a [`Comparison`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Witness {
    /// The text of a shortest word of the part. Printable characters are preferred.
    Word(Vec<u8>),
    /// The part has no word.
    Empty,
    /// The part was not asked for, or is past the limits.
    Unknown,
}

/// A shortest word in each part of two languages, and the relations that follow from those.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Comparison {
    /// The words that only the left language has.
    pub left_only: Witness,
    /// The words that only the right language has.
    pub right_only: Witness,
    /// The words that both have.
    pub both: Witness,
    /// How the words are written.
    pub labels: Labels,
    /// Which parts were past the limits.
    pub notes: Vec<Note>,
}

impl Language {
    /// Compares the words of the lengths that `selection` has, with this language on the left.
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
    /// If the labels cannot be matched, if `selection` has a bounding word or reversed lengths, or
    /// if a pattern's automaton over every character is past the limits that the pattern was read
    /// with. A part that needs more than the selection's limits allow is no error, but stays
    /// unknown.
    pub fn compare(&self, right: &Self, selection: &Selection) -> Result<Comparison, InputError> {
        Comparison::new([self, right], None, selection)
    }

    /// Like [`compare`](Self::compare), but it looks only as far as it takes to tell whether
    /// `relation` [holds](Comparison::holds).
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

    fn witness(&self, part: Part) -> &Witness {
        match part {
            Part::LeftOnly => &self.left_only,
            Part::RightOnly => &self.right_only,
            Part::Both => &self.both,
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

        let parts =
            expected.map_or(&[Part::LeftOnly, Part::RightOnly, Part::Both][..], Relation::parts);
        let sides = [
            meaning_of(&left, &right, parts.contains(&Part::LeftOnly))?,
            meaning_of(&right, &left, parts.contains(&Part::RightOnly))?,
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
        let mut witness = |part: Part| match &words[part as usize] {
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
            left_only: witness(Part::LeftOnly)?,
            right_only: witness(Part::RightOnly)?,
            both: witness(Part::Both)?,
            labels: left.labels().clone(),
            notes: Vec::new(),
        };
        this.notes.extend(this.note_on_limits(expected, limits_reached));
        Ok(this)
    }

    /// The answer to the question, if it is known: a relation, and whether that holds.
    fn verdict(&self, expected: Option<Relation>) -> Option<(Relation, bool)> {
        let relation = expected.or_else(|| self.relation())?;
        Some((relation, self.holds(relation)?))
    }

    fn note_on_limits(&self, expected: Option<Relation>, limits: LimitsReached) -> Option<Note> {
        let is_past = |&(part, _): &(Part, &str)| {
            let is_needed = |relation: Relation| {
                relation.parts().contains(&part) && self.verdict(expected).is_none()
            };
            *self.witness(part) == Witness::Unknown && expected.is_none_or(is_needed)
        };
        let names = [
            (Part::LeftOnly, "only the left has"),
            (Part::RightOnly, "only the right has"),
            (Part::Both, "both have"),
        ];
        let past: Vec<_> = names.into_iter().filter(is_past).map(|(_, name)| name).collect();
        let cause = format!(
            "looking for a word that {} needs more {} than is allowed; a lower ",
            past.join(", or that "),
            limits.lack()
        );
        let remedy = Message::from(Setting::MaxLength) + " needs less, or " + limits.remedy();
        (!past.is_empty()).then(|| Note::new(Message::from(cause) + remedy))
    }
}

/// As much of the meaning of `side` as a comparison needs. `seeks_own_word` is whether the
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
