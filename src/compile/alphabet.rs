//! Refuses to compile a language whose words depend on the default alphabet.

use crate::engine::error::Error;
use crate::input::error::InputError;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::operations::relation::Relation;

/// Fails unless `language` is known to list every word of the selected lengths that it matches. A device has
/// only one automaton, which it uses both for matching and for listing. `selection` must have no bounding
/// word.
pub(super) fn check_all_listed(language: &Language, selection: &Selection) -> Result<(), Error> {
    let compare = || -> Result<_, InputError> {
        language.for_prefix(&[])?.compare_for(Relation::Subset, &language.listed(), selection)
    };
    let is_all_listed = !language.may_match_unlisted()
        || compare().is_ok_and(|comparison| comparison.holds(Relation::Subset) == Some(true));
    if is_all_listed { Ok(()) } else { Err(Error::DependsOnAlphabet) }
}
