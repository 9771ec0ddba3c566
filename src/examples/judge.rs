//! Says whether a string would fail the check that the user is going to run.

use crate::engine::error::Error;
use crate::input::budget::unless_over_budget;
use crate::input::error::InputError;
use crate::language::Language;
use crate::language::word::Word;
use crate::listing::selection::Selection;

pub(super) struct Judge<'a> {
    language: &'a Language,
    /// What the user's check accepts, if that may be more than `language` matches.
    engine: Option<Language>,
}

impl<'a> Judge<'a> {
    pub(super) fn new(language: &'a Language) -> Result<Self, InputError> {
        Ok(Self { language, engine: language.as_engine()? })
    }

    /// Whether the user's check is sure to reject `word`. Returns `false` if the limits allow no verdict.
    pub(super) fn rejects(&self, word: &[u32]) -> Result<bool, Error> {
        for language in self.languages() {
            if unless_over_budget(language.matches(Word::Symbols(word))).transpose()? != Some(false)
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The most readable symbol that cannot follow `prefix`, but is next to a symbol that can. This
    /// method asks `engine` first, and then `language`. `engine` may have no such symbol: if the
    /// user's check searches the text, any symbol can follow, because a match may start later.
    pub(super) fn dead_end(&self, prefix: &[u32]) -> Option<u32> {
        self.languages().find_map(|language| dead_end(language, prefix))
    }

    fn languages(&self) -> impl Iterator<Item = &Language> {
        self.engine.iter().chain([self.language])
    }
}

fn dead_end(language: &Language, prefix: &[u32]) -> Option<u32> {
    let labels = language.labels();
    let next =
        language.complete(labels.format_bytes(prefix), &Selection::default()).ok()?.next_symbols();
    let beside =
        next.iter().flat_map(|range| [range.end().checked_add(1), range.start().checked_sub(1)]);
    let is_dead = |symbol: &u32| {
        let range = next.get(next.partition_point(|range| range.end() < symbol));
        range.is_none_or(|range| !range.contains(symbol))
            && labels.symbols().iter().any(|all| all.contains(&(*symbol).into()))
    };
    beside.flatten().filter(is_dead).min_by_key(|&symbol| labels.most_readable((symbol, symbol)))
}
