//! A regular language that owns its automaton.

pub(crate) mod builder;
mod dot;
pub(crate) mod labels;
pub(crate) mod names;
#[cfg(test)]
pub(crate) mod random;
mod readings;
pub(crate) mod text;

use alloc::vec::Vec;
use core::fmt;

use self::labels::Labels;
use crate::automaton::graph::Graph;
use crate::automaton::product;
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;

/// A regular language: an automaton with no useless state, and the way its symbols are written.
///
/// It comes from a pattern, a file, a [`Builder`](crate::Builder), or two other languages.
///
/// ```
/// # #[cfg(feature = "regex")] {
/// use shortlex::Language;
///
/// let language = Language::from_pattern("[a-z]{2,5}")?;
/// assert_eq!(language.shortest_length(), Some(2));
/// assert_eq!(language.longest_length(), Some(5));
/// assert!(language.nfa().is_deterministic());
/// # }
/// # Ok::<(), shortlex::InputError>(())
/// ```
#[derive(Clone)]
pub struct Language {
    cells: Vec<u32>,
    labels: Labels,
    shortest_length: Option<usize>,
    longest_length: Option<usize>,
    notes: Vec<Note>,
}

impl Language {
    /// The words of `graph` whose symbols all have labels.
    pub(crate) fn from_graph(graph: Graph, labels: Labels) -> Self {
        let graph = graph.restricted_to(&labels.symbols()).reduced();
        Self {
            shortest_length: graph.shortest_length(),
            longest_length: graph.longest_length(),
            cells: graph.into_cells(),
            labels,
            notes: Vec::new(),
        }
    }

    pub(crate) fn with_notes(self, notes: Vec<Note>) -> Self {
        Self { notes, ..self }
    }

    /// The words of any automaton, trimmed or not. States are numbered anew.
    pub(crate) fn from_nfa(nfa: Nfa<'_>, labels: Labels) -> Self {
        Self::from_graph(Graph::from_nfa(nfa), labels)
    }

    /// The automaton. Every state lies on a path from an initial state to a final one.
    pub fn nfa(&self) -> Nfa<'_> {
        Nfa::view(&self.cells).expect("the cells hold an automaton")
    }

    /// How the symbols are written.
    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    /// How its source was read, wherever the author may have meant something else. A language
    /// made from two others has no notes.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The length of the shortest word, or `None` if there is no word.
    pub fn shortest_length(&self) -> Option<usize> {
        self.shortest_length
    }

    /// The length of the longest word, or `None` if the language is empty or infinite.
    pub fn longest_length(&self) -> Option<usize> {
        self.longest_length
    }

    /// Whether there is no word at all, not even the empty one.
    pub fn is_empty(&self) -> bool {
        self.shortest_length.is_none()
    }

    /// Whether there are finitely many words.
    pub fn is_finite(&self) -> bool {
        self.is_empty() || self.longest_length.is_some()
    }

    /// The words that are in either language. Neither is determinised.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Limits};
    ///
    /// let digit = Language::from_pattern("[0-9]")?;
    /// let either = digit.union(&Language::from_pattern("ten")?, &Limits::default())?;
    /// assert!(either.contains("7") && either.contains("ten") && !either.contains("10"));
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the two have different [`Labels`], or together are past `limits`.
    pub fn union(&self, other: &Self, limits: &Limits) -> Result<Self, InputError> {
        let budget = &mut self.budget_to_combine(other, Setting::Union, limits)?;
        let graph = product::union(self.nfa(), other.nfa(), budget)?;
        Ok(Self::from_graph(graph, self.labels.clone()))
    }

    /// The words that are in both languages. Neither is determinised.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Limits};
    ///
    /// let pairs = Language::from_pattern("(..)+")?;
    /// let triples = Language::from_pattern("(...)+")?;
    /// let both = pairs.intersection(&triples, &Limits::default())?;
    /// assert_eq!(both.shortest_length(), Some(6));
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the two have different [`Labels`], or the product is past `limits`.
    pub fn intersection(&self, other: &Self, limits: &Limits) -> Result<Self, InputError> {
        let budget = &mut self.budget_to_combine(other, Setting::Intersection, limits)?;
        let graph = product::intersection(self.nfa(), other.nfa(), budget)?;
        Ok(Self::from_graph(graph, self.labels.clone()))
    }

    /// The words of this language that are not in `other`.
    ///
    /// Only `other` is determinised, and only as far as this language leads into it.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Limits};
    ///
    /// let any = Language::from_pattern("[ab]*")?;
    /// let doubled = Language::from_pattern(".*(aa|bb|aba).*")?;
    /// let rest = any.difference(&doubled, &Limits::default())?;
    /// assert_eq!(rest.longest_length(), Some("bab".len()));
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the two have different [`Labels`], or the product is past `limits`.
    pub fn difference(&self, other: &Self, limits: &Limits) -> Result<Self, InputError> {
        let budget = &mut self.budget_to_combine(other, Setting::Difference, limits)?;
        let graph = product::difference(self.nfa(), other.nfa(), budget).map_err(|error| {
            error.after(Message::from(Setting::Difference) + " has to determinise its language")
        })?;
        Ok(Self::from_graph(graph, self.labels.clone()))
    }

    /// The words that start with `prefix`, which is written as the labels say.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Limits, Selection};
    ///
    /// let codes = Language::from_pattern("(GIFT|GOLD)-[0-9]{3}")?;
    /// let some = codes.starting_with("GOLD-7", &Limits::default())?;
    /// assert_eq!(some.ranking(&Selection::default()).count()?, 100_u32.into());
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `prefix` holds something that is not a label, or the result is past `limits`.
    pub fn starting_with(
        &self,
        prefix: impl AsRef<[u8]>,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        let (prefix, note) = self.parse_word(prefix)?;
        let budget = &mut Budget::of(limits);
        budget.reserve(self.labels.bytes())?;
        let graph = product::starting_with(self.nfa(), &prefix, budget)?;
        Ok(Self::from_graph(graph, self.labels.clone()).with_notes(note.into_iter().collect()))
    }

    fn budget_to_combine(
        &self,
        other: &Self,
        operation: Setting,
        limits: &Limits,
    ) -> Result<Budget, InputError> {
        if (self.labels == Labels::Bytes) != (other.labels == Labels::Bytes) {
            return Err(InputError::unsupported(
                Message::from(operation) + " needs bytes on both sides, or on neither",
            ));
        }
        if self.labels != other.labels {
            return Err(InputError::unsupported(
                Message::from(operation)
                    + " needs labels that are single characters, or the same on both sides; "
                    + Setting::LabelsAsChars
                    + " reads integer labels as code points",
            ));
        }
        let mut budget = Budget::of(limits);
        budget.reserve(self.labels.bytes())?;
        Ok(budget)
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Language")
            .field("nfa", &self.nfa())
            .field("labels", &self.labels)
            .finish_non_exhaustive()
    }
}
