//! The set of characters that a word or a language uses.

use alloc::vec::Vec;

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use crate::automaton::Interner;
use crate::automaton::graph::Graph;
use crate::language::Language;

/// The characters of the listed words.
pub(crate) fn of_language(language: &Language) -> ClassUnicode {
    of_ranges(language.nfa().transitions().map(|t| (t.low, t.high)))
}

pub(crate) fn of_word(word: &[u32]) -> ClassUnicode {
    of_ranges(word.iter().map(|&symbol| (symbol, symbol)))
}

/// `ranges` may repeat. A range that starts or ends on a symbol that is no character is left out.
pub(crate) fn of_ranges(ranges: impl Iterator<Item = (u32, u32)>) -> ClassUnicode {
    let range =
        |(low, high)| Some(ClassUnicodeRange::new(char::from_u32(low)?, char::from_u32(high)?));
    ClassUnicode::new(Interner::from_iter(ranges).into_iter().filter_map(range))
}

/// The least `count` characters of `class`.
pub(crate) fn first(class: &ClassUnicode, count: usize) -> ClassUnicode {
    let characters = class.iter().flat_map(|range| range.start()..=range.end());
    ClassUnicode::new(characters.take(count).map(|c| ClassUnicodeRange::new(c, c)))
}

pub(crate) fn contains(class: &ClassUnicode, symbol: u32) -> bool {
    let before = class.ranges().partition_point(|range| u32::from(range.end()) < symbol);
    class.ranges().get(before).is_some_and(|range| u32::from(range.start()) <= symbol)
}

pub(crate) fn is_subset(part: &ClassUnicode, whole: &ClassUnicode) -> bool {
    let mut rest = part.clone();
    rest.difference(whole);
    rest.ranges().is_empty()
}

/// The words of `graph` that have only characters of `class`.
pub(crate) fn keep_only(class: &ClassUnicode, graph: Graph) -> Graph {
    let spans = class.iter().map(|range| u64::from(range.start())..u64::from(range.end()) + 1);
    graph.restricted_to(&Vec::from_iter(spans))
}
