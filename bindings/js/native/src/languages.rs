//! Making languages, and the questions that take no selection.

use std::rc::Rc;

use shortlex::{InputError, Labels, Language, Limits, SelectedWords, Selection};

use crate::arguments::{Bytes, argument};
use crate::failure::{Failure, Outcome, tell};
use crate::options::{file_options, limits, pattern_options};
use crate::reply::{Reply, Text};
use crate::selected::subject;

fn whole(language: Language) -> Outcome<Rc<SelectedWords>> {
    tell(language.notes());
    Ok(SelectedWords::new(language, Selection::default().within(&limits())).into())
}

/// With `words`, the pattern is a test for those.
pub fn from_pattern() -> Outcome<Rc<SelectedWords>> {
    let (pattern, mut options) = (argument::<String>("pattern"), pattern_options()?);
    options.is_syntax_inherited = true;
    let language = match argument::<Option<Rc<SelectedWords>>>("words") {
        Some(subject) => Language::from_test(&pattern, subject.language(), &options, &limits()),
        None => Language::from_pattern_with(&pattern, &options, &limits()),
    };
    whole(language.map_err(|error| Failure::in_pattern(error, &pattern))?)
}

pub fn from_matches() -> Outcome<Rc<SelectedWords>> {
    let pattern = argument::<String>("pattern");
    let language = Language::from_matches(&pattern, &pattern_options()?, &limits());
    whole(language.map_err(|error| Failure::in_pattern(error, &pattern))?)
}

pub fn from_words() -> Outcome<Rc<SelectedWords>> {
    let labels = if argument("bytes") { Labels::Bytes } else { Labels::Chars };
    let words: Vec<Bytes> = argument("list");
    whole(Language::from_words(words.iter().map(|word| &word.0), labels, &limits())?)
}

pub fn from_file_bytes() -> Outcome<Rc<SelectedWords>> {
    let Bytes(file) = argument("file");
    whole(Language::from_file_bytes(&file, &file_options()?, &limits())?.0)
}

fn combine(
    operation: fn(&Language, &Language, &Limits) -> Result<Language, InputError>,
) -> Outcome<Rc<SelectedWords>> {
    let other: Rc<SelectedWords> = argument("other");
    whole(operation(subject().language(), other.language(), &limits())?)
}

pub fn union() -> Outcome<Rc<SelectedWords>> {
    combine(Language::union)
}

pub fn concatenation() -> Outcome<Rc<SelectedWords>> {
    combine(Language::concatenation)
}

pub fn intersection() -> Outcome<Rc<SelectedWords>> {
    combine(Language::intersection)
}

pub fn difference() -> Outcome<Rc<SelectedWords>> {
    combine(Language::difference)
}

pub fn starting_with() -> Outcome<Rc<SelectedWords>> {
    let (words, Bytes(prefix)) = (subject(), argument("text"));
    let language = words.language().starting_with(prefix, &limits())?;
    tell(language.notes());
    Ok(SelectedWords::new(language, words.selection().clone()).into())
}

pub fn has_bytes() -> Outcome<bool> {
    Ok(*subject().language().labels() == Labels::Bytes)
}

pub fn describe() -> Outcome<impl Reply + use<>> {
    let language = subject().language().clone();
    Ok((
        language.shortest_length(),
        language.longest_length(),
        language.nfa().state_count() as usize,
        language.nfa().transition_count(),
    ))
}

pub fn seek() -> Outcome<Option<Text>> {
    let (words, Bytes(key)) = (subject(), argument("text"));
    Ok(words.language().seek(key)?.map(|next| Text::new(next, words.language().labels())))
}

pub fn dot() -> Outcome<String> {
    Ok(subject().language().dot().to_string())
}
