//! Says whether a pattern's engine matches a string, which the alphabet has no say in.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use crate::automaton::product;
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::input::limits::Limits;
use crate::language::Language;
use crate::language::text::accepts;
use crate::listing::selection::Selection;

/// The words of `language` that the engine matches too, or `None` if that is past the limits. With
/// Unicode's `\w`, it rejects `é` after `(?!\w)`.
pub(super) fn agreed_words(language: &Language, max_memory: usize) -> Option<Cow<'_, Language>> {
    let (nfa, origin) = (language.nfa(), language.origin());
    if !origin.has_narrow_shorthands || nfa.transitions().all(|t| t.high < 0x80) {
        return Some(Cow::Borrowed(language));
    }
    let budget = &mut Budget::of(&Limits { max_memory, ..Limits::default() });
    let both = product::intersection(nfa, as_engine(language)?.nfa(), budget).ok()?;
    Some(Cow::Owned(
        Language::from_graph(both, language.labels().clone()).with_origin(origin.clone()),
    ))
}

/// `None` if it cannot be told within the limits.
pub(super) fn matches(language: &Language, word: &[u32]) -> Result<Option<bool>, Error> {
    // On printable ASCII that the alphabet has, every reading agrees.
    let is_plain = |&symbol: &u32| {
        (0x20..0x7F).contains(&symbol) && language.origin().lacks >> symbol & 1 == 0
    };
    let judge = if word.iter().all(is_plain) { Some(language) } else { as_engine(language) };
    judge.map(|judge| accepts(judge.nfa(), word)).transpose()
}

/// The most readable symbol that the engine takes in no word after `prefix`, if there is any.
pub(super) fn dead_end(language: &Language, prefix: &[u32]) -> Option<u32> {
    let (labels, judge) = (language.labels(), as_engine(language)?);
    let next =
        judge.complete(labels.format_bytes(prefix), &Selection::default()).ok()?.next_symbols();
    let mut gaps = Vec::new();
    for all in labels.symbols() {
        let starts =
            [all.start].into_iter().chain(next.iter().map(|range| u64::from(*range.end()) + 1));
        let ends = next.iter().map(|range| u64::from(*range.start())).chain([all.end]);
        gaps.extend(starts.zip(ends).map(|(start, end)| start.max(all.start)..end.min(all.end)));
    }
    let gaps = gaps.into_iter().filter(|gap| !gap.is_empty());
    gaps.map(|gap| labels.most_readable((gap.start as u32, (gap.end - 1) as u32)))
        .min()
        .map(|(_, symbol)| symbol)
}

fn as_engine(language: &Language) -> Option<&Language> {
    #[cfg(feature = "regex")]
    if let Some(matches) = language.origin().matches() {
        return matches.get();
    }
    Some(language)
}
