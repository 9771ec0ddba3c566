//! Making languages, and the questions that take no selection.

use std::rc::Rc;
use std::sync::Arc;

use shortlex::{InputError, Labels, Language, Limits, Selection};

use crate::arguments::{Bytes, argument};
use crate::failure::{Failure, Outcome, tell};
use crate::options::{file_options, limits, pattern_options};
use crate::reply::{Reply, Text};
use crate::selected::{Selected, subject};

fn whole(language: Language) -> Outcome<Rc<Selected>> {
    tell(language.notes());
    Ok(Selected::new(Arc::new(language), Selection::default().max_memory(limits().max_memory)))
}

/// With `words`, the pattern is a test for those.
pub fn from_pattern() -> Outcome<Rc<Selected>> {
    let (pattern, mut options) = (argument::<String>("pattern"), pattern_options()?);
    options.is_syntax_inherited = true;
    let language = match argument::<Option<Rc<Selected>>>("words") {
        Some(subject) => Language::from_test(&pattern, &subject.language, &options, &limits()),
        None => Language::from_pattern_with(&pattern, &options, &limits()),
    };
    whole(language.map_err(|error| Failure::in_pattern(error, &pattern))?)
}

pub fn from_matches() -> Outcome<Rc<Selected>> {
    let pattern = argument::<String>("pattern");
    let language = Language::from_matches(&pattern, &pattern_options()?, &limits());
    whole(language.map_err(|error| Failure::in_pattern(error, &pattern))?)
}

pub fn from_words() -> Outcome<Rc<Selected>> {
    let labels = if argument("bytes") { Labels::Bytes } else { Labels::Chars };
    let words: Vec<Bytes> = argument("list");
    whole(Language::from_words(words.iter().map(|word| &word.0), labels, &limits())?)
}

pub fn from_file_bytes() -> Outcome<Rc<Selected>> {
    let Bytes(file) = argument("file");
    whole(Language::from_file_bytes(&file, &file_options()?, &limits())?.0)
}

fn combine(
    operation: fn(&Language, &Language, &Limits) -> Result<Language, InputError>,
) -> Outcome<Rc<Selected>> {
    let other: Rc<Selected> = argument("other");
    whole(operation(&subject().language, &other.language, &limits())?)
}

pub fn union() -> Outcome<Rc<Selected>> {
    combine(Language::union)
}

pub fn concatenation() -> Outcome<Rc<Selected>> {
    combine(Language::concatenation)
}

pub fn intersection() -> Outcome<Rc<Selected>> {
    combine(Language::intersection)
}

pub fn difference() -> Outcome<Rc<Selected>> {
    combine(Language::difference)
}

pub fn starting_with() -> Outcome<Rc<Selected>> {
    let (words, Bytes(prefix)) = (subject(), argument("text"));
    let language = words.language.starting_with(prefix, &limits())?;
    tell(language.notes());
    Ok(Selected::new(Arc::new(language), words.selection.clone()))
}

pub fn describe() -> Outcome<impl Reply + use<>> {
    let language = &subject().language;
    Ok((
        *language.labels() == Labels::Bytes,
        language.shortest_length(),
        language.longest_length(),
        language.nfa().state_count() as usize,
        language.nfa().transition_count(),
    ))
}

pub fn seek() -> Outcome<Option<Text>> {
    let (words, Bytes(key)) = (subject(), argument("text"));
    Ok(words.language.seek(key)?.map(|next| words.text(next)))
}

pub fn dot() -> Outcome<String> {
    Ok(subject().language.dot().to_string())
}
