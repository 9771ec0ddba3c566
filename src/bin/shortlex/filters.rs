//! `--prefix`, `--and`, `--not` and their forms for files.

use std::path::Path;

use shortlex::{InputError, Language, Limits, PatternOptions, Setting};

use crate::advice::normal_form_hint;
use crate::arguments::{Filters, Reading, flag};
use crate::failure::{Failure, Tell, tell_notes};
use crate::file::{Role, note_file_name};
use crate::progress::building;

/// Each difference copies the language, so more `--not` patterns than this are united first.
const FEW_PATTERNS: usize = 16;

type Operation = fn(&Language, &Language, &Limits) -> Result<Language, InputError>;

/// How the operands are read.
pub struct Filtering<'a> {
    pub options: &'a PatternOptions,
    pub reading: &'a Reading,
    pub limits: &'a Limits,
    pub tell: Tell<'a>,
}

impl Filtering<'_> {
    pub fn apply(&self, filters: &Filters, mut language: Language) -> Result<Language, Failure> {
        let Filters { prefix, and, not, and_file, not_file, .. } = filters;
        and.iter().for_each(|pattern| note_file_name(pattern, "--and-file", self.tell));
        not.iter().for_each(|pattern| note_file_name(pattern, "--not-file", self.tell));

        if let Some(prefix) = prefix {
            language = self.by_prefix(&language, prefix.as_encoded_bytes())?;
        }
        for path in and_file {
            language = self.by_file(Language::intersection, &language, path)?;
        }
        for pattern in and {
            language = self.by_pattern(Language::intersection, &language, pattern)?;
        }
        for path in not_file {
            language = self.by_file(Language::difference, &language, path)?;
        }
        // If uniting the patterns fails, they are subtracted one at a time. That may still fit the
        // limits, or else shows which pattern is at fault.
        if not.len() > FEW_PATTERNS
            && let Ok(rest) = building(|| self.without_any(&language, not))
        {
            return Ok(rest);
        }
        not.iter().try_fold(language, |rest, pattern| {
            self.by_pattern(Language::difference, &rest, pattern)
        })
    }

    fn by_prefix(&self, language: &Language, prefix: &[u8]) -> Result<Language, Failure> {
        let starting_with = |text: &[u8]| building(|| language.starting_with(text, self.limits));
        let result = starting_with(prefix).map_err(|error| Failure::input(&error))?;
        tell_notes(&result, self.tell);
        if result.is_empty() {
            let has_words = |text: &[u8]| starting_with(text).is_ok_and(|other| !other.is_empty());
            normal_form_hint(prefix, has_words).into_iter().for_each(self.tell);
        }
        Ok(result)
    }

    fn by_file(
        &self,
        operation: Operation,
        language: &Language,
        path: &Path,
    ) -> Result<Language, Failure> {
        let other =
            self.reading.load(path, Role::Test(language), self.options, self.limits, self.tell)?;
        let name = |setting| match setting {
            Setting::Intersection => "--and-file",
            Setting::Difference => "--not-file",
            _ => flag(setting),
        };
        building(|| operation(language, &other, self.limits))
            .inspect(|result| tell_notes(result, self.tell))
            .map_err(|error| Failure::file(path, error.message_with(name)))
    }

    fn by_pattern(
        &self,
        operation: Operation,
        language: &Language,
        pattern: &str,
    ) -> Result<Language, Failure> {
        let test = building(|| Language::from_test(pattern, language, self.options, self.limits))
            .inspect(|test| tell_notes(test, self.tell))
            .map_err(|error| Failure::in_pattern(pattern, &error))?;
        building(|| operation(language, &test, self.limits))
            .inspect(|result| tell_notes(result, self.tell))
            .map_err(|error| Failure::input(&error))
    }

    fn without_any(
        &self,
        language: &Language,
        patterns: &[String],
    ) -> Result<Language, InputError> {
        let mut notes = Vec::new();
        let unwanted = unite(patterns, self.limits, &mut |pattern| {
            Language::from_test(pattern, language, self.options, self.limits)
                .inspect(|test| notes.extend_from_slice(test.notes()))
        })?;
        let rest = language.difference(&unwanted, self.limits)?;
        notes.iter().for_each(|line| (self.tell)(line.message_with(flag)));
        Ok(rest)
    }
}

/// Unites halves, so that no pattern is copied more than a few times.
fn unite(
    patterns: &[String],
    limits: &Limits,
    read: &mut impl FnMut(&str) -> Result<Language, InputError>,
) -> Result<Language, InputError> {
    if let [pattern] = patterns {
        return read(pattern);
    }
    let (left, right) = patterns.split_at(patterns.len() / 2);
    unite(left, limits, read)?.union(&unite(right, limits, read)?, limits)
}
