//! A regular language that owns its automaton.

pub(crate) mod builder;
#[cfg(any(feature = "regex", feature = "files"))]
mod bytes;
mod dot;
pub(crate) mod labels;
#[cfg(feature = "regex")]
pub(crate) mod meaning;
pub(crate) mod names;
pub(crate) mod origin;
#[cfg(test)]
pub(crate) mod random;
pub(crate) mod readable;
mod readings;
pub(crate) mod stored;
#[cfg(feature = "std")]
mod table;
pub(crate) mod text;
#[cfg(feature = "regex")]
mod union;
pub(crate) mod variables;
mod verdicts;
pub(crate) mod word;

use alloc::vec::Vec;
use core::fmt;

use self::labels::Labels;
use self::origin::Origin;
use self::stored::Stored;
use crate::automaton::graph::Graph;
use crate::engine::nfa::Nfa;
use crate::input::note::Note;

/// A regular language: an automaton with no useless state, and the way its symbols are written.
///
/// It comes from a pattern, a file, a list of words, a [`Builder`](crate::Builder), or two other languages.
///
/// The language of `caf.` [contains](Self::contains) `café`, but does not list it: `.` matches any
/// character, and lists only printable ASCII. Membership, completion, seeking and comparing answer
/// for every word that matches. Listing, counting, ranks, samples, the lengths and the
/// [automaton](Self::nfa) are about the listed words.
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
    #[cfg(feature = "regex")]
    automaton: union::Automaton,
    #[cfg(not(feature = "regex"))]
    automaton: Stored,
    labels: Labels,
    shortest_length: Option<usize>,
    longest_length: Option<usize>,
    notes: Vec<Note>,
    origin: Origin,
}

impl Language {
    /// The words of `graph` whose symbols all have labels.
    pub(crate) fn from_graph(graph: Graph, labels: Labels) -> Self {
        Self::from_reduced(graph.restricted_to(&labels.symbols()).reduced(), labels)
    }

    /// `graph` has no useless state, and all its symbols have labels.
    pub(crate) fn from_reduced(graph: Graph, labels: Labels) -> Self {
        Self {
            shortest_length: graph.shortest_length(),
            longest_length: graph.longest_length(),
            #[cfg(feature = "regex")]
            automaton: union::Automaton::Built(Stored::new(graph)),
            #[cfg(not(feature = "regex"))]
            automaton: Stored::new(graph),
            labels,
            notes: Vec::new(),
            origin: Origin::default(),
        }
    }

    /// The union of the listed words of `left` and `right`, if building it can [wait](union) until it is
    /// needed.
    #[cfg(feature = "regex")]
    pub(crate) fn deferred_union(
        [left, right]: [&Self; 2],
        labels: &Labels,
        budget: &crate::input::budget::Budget,
    ) -> Option<Self> {
        let is_finite = left.is_finite() && right.is_finite();
        Some(Self {
            automaton: left.automaton.deferred_union(&right.automaton, budget)?,
            labels: labels.clone(),
            shortest_length: left.shortest_length.into_iter().chain(right.shortest_length).min(),
            longest_length: left.longest_length.max(right.longest_length).filter(|_| is_finite),
            notes: Vec::new(),
            origin: Origin::default(),
        })
    }

    pub(crate) fn with_notes(self, notes: Vec<Note>) -> Self {
        Self { notes, ..self }
    }

    pub(crate) fn with_origin(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }

    pub(crate) fn origin(&self) -> &Origin {
        &self.origin
    }

    /// The words of any automaton, trimmed or not. States are numbered anew.
    pub(crate) fn from_nfa(nfa: Nfa<'_>, labels: Labels) -> Self {
        Self::from_graph(Graph::from_nfa(nfa), labels)
    }

    /// The automaton of the listed words. Every state lies on a path from an initial state to a final one.
    pub fn nfa(&self) -> Nfa<'_> {
        self.stored().nfa()
    }

    #[inline]
    pub(crate) fn stored(&self) -> &Stored {
        #[cfg(feature = "regex")]
        return self.automaton.stored();
        #[cfg(not(feature = "regex"))]
        &self.automaton
    }

    /// How the symbols are written.
    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    /// Notes on how the pattern or file was read, wherever its author may have meant something else. A
    /// language made from two others has no notes.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The length of the shortest listed word, or `None` if there is no word.
    pub fn shortest_length(&self) -> Option<usize> {
        self.shortest_length
    }

    /// The length of the longest listed word, or `None` if the language is empty or infinite.
    pub fn longest_length(&self) -> Option<usize> {
        self.longest_length
    }

    /// Whether no word at all is listed, not even the empty one.
    pub fn is_empty(&self) -> bool {
        self.shortest_length.is_none()
    }

    /// Whether finitely many words are listed.
    pub fn is_finite(&self) -> bool {
        self.is_empty() || self.longest_length.is_some()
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
