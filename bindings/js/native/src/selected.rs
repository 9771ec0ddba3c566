//! The selected words of a language, as a sorted array.

use std::ops::Bound;
use std::rc::Rc;

use shortlex::{BigUint, CompileOptions, Error, Example, Refusal, SelectedWords, Syntax};

use crate::arguments::{Bytes, argument};
use crate::failure::{Failure, Outcome, tell};
use crate::options::lengths;
use crate::reply::Text;

/// The words that the call is about.
pub fn subject() -> Rc<SelectedWords> {
    argument("words")
}

/// The same words, in the order and cut to the lengths and the ends in the arguments.
pub fn select() -> Outcome<Rc<SelectedWords>> {
    let (words, lower, upper) =
        (subject(), end("lower", "excludeLower"), end("upper", "excludeUpper"));
    let texts = [&lower, &upper].map(|end| end.as_ref().map(Vec::as_slice));
    let ([lower, upper], notes) = words.language().parse_bounds(texts)?;
    tell(&notes);
    let selection = words.selection().clone();
    let is_dictionary_order =
        argument::<Option<_>>("isDictionaryOrder").unwrap_or(selection.is_dictionary_order);
    let within = lengths().lower(lower).upper(upper);
    Ok(words.with_selection(selection.reordered(is_dictionary_order)?.intersection(&within)).into())
}

/// `None` if the question has failed with `absent`.
fn unless<T>(absent: Error, answer: Result<T, Refusal>) -> Outcome<Option<T>> {
    match answer {
        Err(refusal) if refusal.error() == absent => Ok(None),
        answer => Ok(Some(answer?)),
    }
}

fn end(name: &'static str, exclusion: &'static str) -> Bound<Vec<u8>> {
    match argument(name) {
        Some(Bytes(text)) if argument(exclusion) => Bound::Excluded(text),
        Some(Bytes(text)) => Bound::Included(text),
        None => Bound::Unbounded,
    }
}

pub fn slice() -> Outcome<Rc<SelectedWords>> {
    let (words, start, end) = (subject(), argument("start"), argument::<Option<_>>("end"));
    Ok(words.with_selection(words.ask(|ranking| ranking.slice(&start, end.as_ref()))?).into())
}

pub fn shard() -> Outcome<Rc<SelectedWords>> {
    let (words, [part, parts]) = (subject(), ["part", "parts"].map(argument::<usize>));
    let shard = words.shard(part as u32, parts as u32)?;
    tell(&shard.note());
    Ok(words.with_selection(shard.selection).into())
}

pub fn count() -> Outcome<BigUint> {
    Ok(subject().ask(|ranking| ranking.count())?)
}

pub fn text_size() -> Outcome<BigUint> {
    Ok(subject().ask(|ranking| ranking.text_size())?)
}

pub fn contains() -> Outcome<bool> {
    Ok(subject().contains(&argument::<Bytes>("text").0)?)
}

pub fn rank() -> Outcome<Option<BigUint>> {
    let found = unless(Error::NotInLanguage, subject().rank(&argument::<Bytes>("text").0))?;
    Ok(found.inspect(|(_, note)| tell(note)).map(|(rank, _)| rank))
}

pub fn unrank() -> Outcome<Option<Text>> {
    let words = subject();
    let text = unless(Error::OutOfRange, words.unrank(&argument("rank")))?;
    Ok(text.map(|text| Text::new(text, words.language().labels())))
}

pub fn why_empty() -> Outcome<()> {
    let words = subject();
    tell([&words.language().why_empty(words.selection())]);
    Ok(())
}

/// Each example as its word and its reason.
type Pairs = Vec<(Text, String)>;

pub fn examples() -> Outcome<(Pairs, Pairs)> {
    let words = subject();
    let examples = words.language().examples_with_limit(words.selection(), argument("limit"))?;
    tell(&examples.notes);
    let pairs = |all: Vec<Example>| {
        all.into_iter()
            .map(|example| (Text::new(example.word, words.language().labels()), example.why))
            .collect()
    };
    Ok((pairs(examples.valid), pairs(examples.invalid)))
}

fn target() -> Outcome<Syntax> {
    argument::<String>("syntax").parse().map_err(Failure::of_choice)
}

pub fn to_pattern() -> Outcome<String> {
    let words = subject();
    Ok(words.language().to_pattern(target()?, words.selection())?)
}

pub fn to_patterns() -> Outcome<(Vec<String>, Vec<String>)> {
    let words = subject();
    let rule = words.language().to_patterns(target()?, words.selection())?;
    Ok((rule.all, rule.none))
}

pub fn compile() -> Outcome<Text> {
    let mut options = CompileOptions::default();
    (options.dfa, options.index, options.table_length) =
        (argument("dfa"), argument("index"), argument("tableLength"));
    Ok(Text { bytes: subject().compile(&options)?.bytes().to_vec(), is_binary: true })
}
