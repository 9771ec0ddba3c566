//! Says whether a string would fail the check that the user is going to run.

use alloc::vec::Vec;

use crate::counting::task::unless_over_budget;
use crate::engine::error::Error;
use crate::input::error::InputError;
use crate::language::Language;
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

    /// It is `false` too if the verdict is past the limits.
    pub(super) fn rejects(&self, word: &[u32]) -> Result<bool, Error> {
        for language in self.languages() {
            if unless_over_budget(language.matches(word)).transpose()? != Some(false) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The most readable symbol that no word has after `prefix`, if there is such a symbol. A search
    /// can recover from any symbol, so the language is asked if the engine has none.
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
