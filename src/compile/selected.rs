//! The words that an image is to hold.

use alloc::borrow::Cow;

use crate::automaton::product;
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::operations::relation::Relation;

/// A language whose automaton has just the selected words of `language`. A device sees only that
/// automaton, and takes it both for what matches and for what to list. `selection` has no bounding
/// word.
pub(super) fn selected_words<'a>(
    language: &'a Language,
    selection: &Selection,
    budget: &mut Budget,
) -> Result<Cow<'a, Language>, Error> {
    if !lists_every_match(language, selection) {
        return Err(Error::DependsOnAlphabet);
    }
    let longest = language.longest_length().unwrap_or(usize::MAX);
    let (min, max) = (selection.min_length, selection.max_length.filter(|&max| max < longest));
    if max.is_none() && language.shortest_length().is_none_or(|shortest| min <= shortest) {
        return Ok(Cow::Borrowed(language));
    }
    let graph = product::with_lengths(language.nfa(), min, max, budget)
        .map_err(|error| error.as_overrun())?;
    Ok(Cow::Owned(Language::from_graph(graph, language.labels().clone())))
}

/// It is `false` too if that cannot be proved within the limits.
fn lists_every_match(language: &Language, selection: &Selection) -> bool {
    let compare = || -> Result<_, InputError> {
        language.for_prefix(&[])?.compare_for(Relation::Subset, &language.listed(), selection)
    };
    !language.may_match_unlisted()
        || compare().is_ok_and(|comparison| comparison.holds(Relation::Subset) == Some(true))
}
