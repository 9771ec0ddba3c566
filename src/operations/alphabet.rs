//! Says where the default alphabet has decided an answer, by asking again over every character.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::relation::Relation;
use super::witness::{self, Part, Until};
use crate::automaton::graph::Graph;
use crate::automaton::product;
use crate::counting::task::max_steps;
use crate::input::budget::Budget;
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting, quote};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::language::origin::Unrestricted;
use crate::listing::selection::Lengths;

const DEFAULT_ALPHABET: Range<u64> = ' ' as u64..'~' as u64 + 1;

impl Language {
    /// If `text` is no word only because a pattern drew from the default alphabet, a note that says so.
    ///
    /// ```
    /// use shortlex::{Language, Setting};
    ///
    /// let language = Language::from_pattern("caf.")?;
    /// assert!(!language.contains("café") && !language.contains("thé"));
    /// assert_eq!(language.alphabet_note("café").unwrap().setting(), Some(Setting::AnyAlphabet));
    /// assert_eq!(language.alphabet_note("thé"), None);
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    pub fn alphabet_note(&self, text: impl AsRef<[u8]>) -> Option<Note> {
        let (unrestricted, text) = (self.restriction()?, str::from_utf8(text.as_ref()).ok()?);
        let outside = text.chars().find(|&c| !DEFAULT_ALPHABET.contains(&c.into()))?;
        if self.try_contains(text.as_bytes()).ok()? {
            return None;
        }
        // The note names a character and not the word, so that a million words give few notes.
        let lacks = format!("lacks {}, and so ", quote(&String::from(outside)));
        match unrestricted.get().and_then(|language| language.try_contains(text.as_bytes()).ok()) {
            Some(true) => Some(note(&(lacks + "a text that matches is no word"))),
            Some(false) => None,
            None => Some(note(&(lacks + "may be why a text is no word"))),
        }
    }

    /// What it would be over every character, if it drew from the default alphabet.
    fn restriction(&self) -> Option<&Unrestricted> {
        self.origin().unrestricted.as_ref().filter(|_| self.origin().spelled.is_none())
    }

    fn over_every_character(&self) -> Option<&Self> {
        self.origin().unrestricted.as_ref().map_or(Some(self), Unrestricted::get)
    }
}

/// The note on the words of `other` that `language` lacks only for its alphabet.
pub(super) fn note_on_words(
    language: &Language,
    other: &Language,
    limits: &Limits,
) -> Option<Note> {
    let unrestricted = language.restriction()?;
    // A test takes nearly every character, and so only those count that it spells out.
    let characters = other.origin().spelled.clone().unwrap_or_else(|| characters_of(other));
    let Range { start, end } = DEFAULT_ALPHABET;
    if characters.iter().all(|range| start <= range.start && range.end <= end) {
        return None;
    }
    let lost_word = || {
        let symbols = [&characters[..], &[DEFAULT_ALPHABET]].concat();
        let other = Graph::from_nfa(other.over_every_character()?.nfa()).restricted_to(&symbols);
        let (other, budget) = (Language::from_graph(other, Labels::Chars), &mut Budget::of(limits));
        let both = product::intersection(unrestricted.get()?.nfa(), other.nfa(), budget).ok()?;
        let both = Language::from_graph(both, Labels::Chars);
        let budget = Budget::new(budget.bytes_left(), max_steps(limits.max_memory) / 4);
        let (part, lengths) = (&[Part::LeftOnly], Lengths { min: 0, max: None });
        let [lost, ..] =
            witness::find([&both, language], part, Until::FirstWord, lengths, budget).ok()?;
        lost
    };
    match lost_word() {
        Some(Some(word)) => {
            Some(note(&format!("keeps {} out of one side", quote(&Labels::Chars.format(&word)))))
        }
        Some(None) => None,
        None => Some(note("may keep words of one side out of the other")),
    }
}

/// The note on a comparison's `verdict`, if `judge` gives another over every character.
pub(super) fn note_on_verdict(
    [left, right]: [&Language; 2],
    verdict: Option<(Relation, bool)>,
    judge: impl FnOnce([&Language; 2]) -> Option<(Relation, bool)>,
) -> Option<Note> {
    left.restriction().or(right.restriction()).and(verdict)?;
    let unrestricted = left.over_every_character().zip(right.over_every_character());
    Some(note(&match unrestricted.and_then(|both| judge(both.into())) {
        other if other == verdict => return None,
        Some((relation, true)) => format!("decides the answer, which otherwise is `{relation}`"),
        Some((relation, false)) => {
            format!("decides the answer, which otherwise is not `{relation}`")
        }
        None => "may decide the answer".into(),
    }))
}

fn note(effect: &str) -> Note {
    let cause = format!("the default alphabet, printable ASCII, {effect}; ");
    Note::new(Message::from(cause) + Setting::AnyAlphabet + " has every character")
}

/// They are sorted, and no two touch.
fn characters_of(language: &Language) -> Vec<Range<u64>> {
    let mut ranges: Vec<_> =
        language.nfa().transitions().map(|t| u64::from(t.low)..u64::from(t.high) + 1).collect();
    ranges.sort_unstable_by_key(|range| range.start);
    ranges.dedup_by(|next, kept| {
        let touches = next.start <= kept.end;
        kept.end = if touches { kept.end.max(next.end) } else { kept.end };
        touches
    });
    ranges
}
