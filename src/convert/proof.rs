//! Reads patterns back, and proves that together they match just the words of a language.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::input::error::Result;
use crate::input::limits::Limits;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::operations::relation::Relation;
use crate::pattern::options::PatternOptions;

/// A language written as several patterns. A text is in the language if every pattern in `all` matches it,
/// and no pattern in `none` does.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Patterns {
    /// The patterns that must match. There is at least one.
    pub all: Vec<String>,
    /// The patterns that must not match.
    pub none: Vec<String>,
}

impl Patterns {
    pub(super) fn length(&self) -> usize {
        self.all.iter().chain(&self.none).map(|pattern| pattern.chars().count()).sum()
    }
}

pub(super) struct Proof {
    /// How to read a pattern of the target.
    options: PatternOptions,
    limits: Limits,
    /// A selection of every word, which carries the limits for the comparison.
    selection: Selection,
    /// The texts that the target can be given, if that is not all texts.
    possible: Option<Language>,
}

impl Proof {
    /// `impossible` has the characters that never occur in a text given to the target.
    pub(super) fn new(
        options: PatternOptions,
        impossible: &[(char, char)],
        given: &Selection,
    ) -> Result<Self> {
        let &Selection { max_memory, max_work, .. } = given;
        let limits = Limits { max_memory, ..Limits::default() };
        let range = |&(low, high): &(char, char)| {
            format!(r"\x{{{:X}}}-\x{{{:X}}}", u32::from(low), u32::from(high))
        };
        let possible = format!("[^{}]*", String::from_iter(impossible.iter().map(range)));
        let possible = (!impossible.is_empty())
            .then(|| Language::from_matches(&possible, &PatternOptions::default(), &limits))
            .transpose()?;
        Ok(Self {
            options,
            limits,
            selection: Selection { max_memory, max_work, ..Selection::default() },
            possible,
        })
    }

    pub(super) fn read(&self, pattern: &str) -> Result<Language> {
        Language::from_matches(pattern, &self.options, &self.limits)
    }

    /// Whether the patterns match exactly the language's words, or `None` if the limits allow no answer.
    pub(super) fn is_equal(
        &self,
        Patterns { all, none }: &Patterns,
        words: &Language,
    ) -> Result<Option<bool>> {
        let mut rule = self.read(&all[0])?;
        for pattern in &all[1..] {
            rule = rule.intersection(&self.read(pattern)?, &self.limits)?;
        }
        for pattern in none {
            rule = rule.difference(&self.read(pattern)?, &self.limits)?;
        }
        let cut = |language: &Language| match &self.possible {
            Some(possible) => language.intersection(possible, &self.limits),
            None => Ok(language.clone()),
        };
        Ok(cut(&rule)?
            .compare_for(Relation::Equal, &cut(words)?, &self.selection)?
            .holds(Relation::Equal))
    }
}
