//! Makes terms from the source and from the automaton, and returns a short result that passes the proof.

use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;

use super::classes::Classes;
use super::proof::{Patterns, Proof};
use super::source::Reader;
use super::split::Way;
use super::targets::{Codes, Target};
use super::terms::{Id, Terms};
use super::write::Obstacle;
use super::{backtracking, eliminate, split, unfold, write};
use crate::automaton::graph::Graph;
use crate::automaton::minimise::minimal_dfa;
use crate::input::budget::Budget;
use crate::input::costs::bytes_to_build;
use crate::input::error::{InputError, InputErrorKind, Result};
use crate::input::message::{Message, Setting};
use crate::language::Language;
use crate::language::labels::Labels;
use crate::listing::selection::Selection;
use crate::pattern::characters::ranges;
use crate::pattern::options::Syntax;

/// The length limit of a result is this many characters, plus an allowance for each character of the source.
/// With no source, the allowance is for each transition of the automaton.
const MAX_LENGTH: usize = 10_000;
const LENGTH_PER_PART: usize = 8;
/// A pattern of at most this many characters is not split.
pub(super) const SHORT: usize = 300;
/// Building the minimal DFA may take this many bytes, plus three times the bytes that it takes to build the
/// language's own automaton.
const DFA_BYTES: usize = 4 << 20;

pub(super) struct Conversion<'a> {
    /// The words that the patterns must match: the language to convert, cut to the selected
    /// lengths.
    words: Cow<'a, Language>,
    proof: Proof,
    max_memory: usize,
    terms: Terms,
    classes: Classes,
    /// The term of the source, with its look-around.
    source: Option<Id>,
    /// See [`Reader::is_guarded`].
    is_guarded: bool,
    /// See [`Reader::has_halves`].
    has_halves: bool,
    /// Of the reasons why attempts have failed, the one most useful to the user.
    obstacle: Obstacle,
    max_length: usize,
}

impl<'a> Conversion<'a> {
    pub(super) fn new(
        language: &'a Language,
        syntax: Syntax,
        selection: &Selection,
    ) -> Result<Self> {
        let lengths = selection.only_lengths("converting")?;
        let refuse = |cause: &str| {
            Err(InputError::unsupported(format!("{cause} cannot be written in {}", syntax.name())))
        };
        let Some(target) = Target::of(syntax) else { return refuse("every regular language") };
        let has_bytes = match language.labels() {
            Labels::Chars => false,
            Labels::Bytes if matches!(syntax, Syntax::Pcre | Syntax::Python) => true,
            Labels::Bytes => return refuse("words of bytes"),
            Labels::Numbers | Labels::Names(_) => return refuse("labels that are not characters"),
        };
        let budget = &mut Budget::of_memory(selection.max_memory);
        let words = selection
            .cut_to_lengths(language.whole()?, budget)
            .map_err(|error| InputError::of_job(error, "these lengths need more memory"))?;

        let mut terms = Terms::new(if has_bytes { ranges::BYTES } else { ranges::ALL });
        let mut reader = Reader::new(&mut terms, MAX_LENGTH);
        let source = language.origin().source.as_ref().and_then(|recipe| reader.recipe(recipe));
        let source = source.and_then(|term| reader.within(term, lengths));
        let Reader { spellings, text, is_guarded, has_halves, .. } = reader;
        let classes = Classes {
            target,
            has_bytes,
            spells_pairs: false,
            spellings,
            source_text: text,
            names: None,
        };
        let parts =
            source.map_or(language.nfa().transition_count(), |source| terms.facts(source).size);
        Ok(Self {
            words,
            proof: Proof::new(classes.options(), target.impossible, selection)?,
            max_memory: selection.max_memory,
            terms,
            classes,
            source,
            is_guarded,
            has_halves,
            obstacle: Obstacle::TooLong,
            max_length: parts.saturating_mul(LENGTH_PER_PART).saturating_add(MAX_LENGTH),
        })
    }

    /// Tries to convert to a single pattern. The term made from the source is the most readable, so it is
    /// kept unless the automaton gives a much shorter term.
    pub(super) fn single(&mut self) -> Result<Option<Patterns>> {
        let unfolded =
            self.source.and_then(|source| unfold::plain(&mut self.terms, source, self.max_length));
        // Test for exponential backtracking only if the source is guarded. An unguarded source runs
        // the same risk as its term, so the result is no worse than the source.
        let unfolded = unfolded.filter(|&term| !self.is_guarded || self.is_safe(term));
        let words = self.words.clone();
        if let Some(term) = unfolded {
            let size = self.terms.facts(term).size;
            let is_worth_a_try =
                self.is_guarded && (size > SHORT || words.nfa().state_count() as usize <= size);
            let shorter = is_worth_a_try.then(|| self.term_of(&words, size - size / 5)).flatten();
            for term in shorter.into_iter().chain([term]) {
                if let Some(patterns) = self.proved(&[(term, false)])? {
                    return Ok(Some(patterns));
                }
            }
        }
        self.term_of(&words, self.max_length).map_or(Ok(None), |term| self.proved(&[(term, false)]))
    }

    pub(super) fn split(&mut self) -> Result<Option<Patterns>> {
        let (mut best, Some(source)) = (None::<Patterns>, self.source) else { return Ok(None) };
        let mut tried = Vec::new();
        for way in [Way::Exact, Way::IntoChoices, Way::WithoutCounts] {
            self.terms.cells = 0;
            let pieces = split::pieces(&mut self.terms, source, way, self.max_length);
            let Some(pieces) = pieces.filter(|pieces| *pieces != tried) else { continue };
            tried.clone_from(&pieces);
            let safe = |(term, is_negative)| Some((self.safe(term)?, is_negative));
            if let Some(pieces) = pieces.into_iter().map(safe).collect::<Option<Vec<_>>>() {
                best = best.into_iter().chain(self.proved(&pieces)?).min_by_key(Patterns::length);
            }
        }
        Ok(best)
    }

    fn is_safe(&self, term: Id) -> bool {
        !(self.classes.target.backtracks && backtracking::may_be_exponential(&self.terms, term))
    }

    /// Returns `term` if the target's engine cannot take exponential time on it. Otherwise tries to
    /// make a safe term for the same texts, by state elimination.
    fn safe(&mut self, term: Id) -> Option<Id> {
        if self.is_safe(term) {
            return Some(term);
        }
        self.classes.spells_pairs = true;
        let text =
            write::pattern(&mut self.terms, &mut self.classes, term, self.max_length).ok()?;
        self.term_of(&self.proof.read(&text).ok()?, self.max_length)
    }

    /// Makes one term from the minimal DFA of `language`, and another from its own automaton if
    /// that is an NFA. The NFA's term counts only if it is safe from exponential backtracking.
    /// Returns the shorter term, unless its size is over `max_size`.
    fn term_of(&mut self, language: &Language, mut max_size: usize) -> Option<Id> {
        let nfa = language.nfa();
        // Give up on an automaton with far more states than the result may have characters. A state
        // takes at least one character to write, unless it becomes part of a counted repeat.
        if nfa.state_count() as usize > 4 * self.max_length {
            return None;
        }
        let bytes = bytes_to_build(nfa.state_count() as usize, nfa.transition_count());
        let budget = &mut Budget::of_memory(
            self.max_memory.min(bytes.saturating_mul(3).saturating_add(DFA_BYTES)),
        );
        let own = (!language.stored().is_deterministic).then(|| Graph::from_nfa(nfa));
        let mut best = None;
        for (graph, is_dfa) in minimal_dfa(nfa, budget)
            .ok()
            .map(|dfa| (dfa, true))
            .into_iter()
            .chain(own.map(|nfa| (nfa, false)))
        {
            self.terms.cells = 0;
            // A DFA gives each text one way to match.
            if let Some(term) = eliminate::term_of_automaton(&mut self.terms, &graph, max_size)
                .filter(|&term| is_dfa || self.is_safe(term))
            {
                (best, max_size) = (Some(term), self.terms.facts(term).size.saturating_sub(1));
            }
        }
        best
    }

    /// Writes `pieces` as patterns. Returns them if they fit the limits and the proof finds that they match
    /// exactly the language's words.
    fn proved(&mut self, pieces: &[split::Piece]) -> Result<Option<Patterns>> {
        let has_pairs = self.classes.target.codes == Codes::JsUnits;
        for spells_pairs in [false, true].into_iter().take(1 + usize::from(has_pairs)) {
            self.classes.spells_pairs = spells_pairs;
            let obstacle = match self.written(pieces) {
                Err(obstacle) => obstacle,
                Ok(patterns) => match self.proof.is_equal(&patterns, &self.words) {
                    Ok(Some(true)) => return Ok(Some(patterns)),
                    Ok(Some(false)) if self.has_halves => Obstacle::Units,
                    Ok(Some(false)) => continue,
                    Err(error) if error.kind() == InputErrorKind::OutOfMemory => return Err(error),
                    Ok(None) | Err(_) => Obstacle::Unproved,
                },
            };
            self.obstacle = self.obstacle.max(obstacle);
        }
        Ok(None)
    }

    fn written(&mut self, pieces: &[split::Piece]) -> core::result::Result<Patterns, Obstacle> {
        let mut patterns = Patterns::default();
        for &(term, is_negative) in pieces {
            let text = write::pattern(&mut self.terms, &mut self.classes, term, self.max_length)?;
            if is_negative { &mut patterns.none } else { &mut patterns.all }.push(text);
        }
        Ok(patterns)
    }

    /// The error for when nothing is found. It advises splitting if the caller has not tried that and it may help.
    pub(super) fn refusal(&self, has_split: bool) -> InputError {
        let (syntax, most) = (self.classes.target.syntax.name(), self.max_length);
        let cause = match self.obstacle {
            Obstacle::TooLong => format!("found no equal pattern in {syntax} of at most {most} characters").into(),
            Obstacle::PastEngineLimit => format!("found no equal pattern that is small enough for {syntax} to compile within its default limits").into(),
            Obstacle::Unproved => {
                Message::from("found no equal pattern, because the proof needs more than ") + Setting::MaxWork + " or " + Setting::MaxMemory + " allows"
            }
            Obstacle::Units => format!("found no equal pattern in {syntax}: without the flag u, JavaScript counts an emoji as two characters, so add that flag if it should count as one").into(),
        };
        let error = InputError::new(InputErrorKind::Limit, cause);
        if has_split
            || self.source.is_none()
            || !self.is_guarded
            || self.obstacle == Obstacle::Units
        {
            return error;
        }
        error.with_remedy(Message::from(Setting::Split) + " may give a few short patterns instead")
    }
}
