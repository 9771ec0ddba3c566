//! The selected words of a language, as a sorted array.

use std::cell::RefCell;
use std::ops::Bound;
use std::rc::Rc;
use std::sync::Arc;

use self_cell::self_cell;
use shortlex::{BigUint, Error, Example, InputErrorKind, Language, Note, Ranking, Selection};

use crate::arguments::{Bytes, argument};
use crate::failure::{Failure, Outcome, tell};
use crate::options::lengths;
use crate::reply::Text;
use crate::sampling::LastSampler;

self_cell!(
    struct OwnedRanking {
        owner: Arc<Language>,
        #[not_covariant]
        dependent: Ranking,
    }
);

pub struct Selected {
    pub language: Arc<Language>,
    pub selection: Selection,
    pub sampler: LastSampler,
    ranking: RefCell<OwnedRanking>,
}

/// The words that the call is about.
pub fn subject() -> Rc<Selected> {
    argument("words")
}

impl Selected {
    pub fn new(language: Arc<Language>, selection: Selection) -> Rc<Self> {
        let ranking = OwnedRanking::new(language.clone(), |language| language.ranking(&selection));
        Rc::new(Self { language, selection, sampler: None.into(), ranking: ranking.into() })
    }

    pub fn failed(&self, error: Error) -> Failure {
        Failure::of_question(error, &self.language, &self.selection)
    }

    pub fn text(&self, bytes: Vec<u8>) -> Text {
        Text::new(bytes, self.language.labels())
    }

    /// Its selection, in the order and cut to the lengths and the ends in the arguments.
    pub fn narrowed(&self) -> Outcome<Selection> {
        let (lower, upper) = (end("lower", "excludeLower"), end("upper", "excludeUpper"));
        let texts = [&lower, &upper].map(|end| end.as_ref().map(Vec::as_slice));
        let ([lower, upper], notes) = self.language.parse_bounds(texts)?;
        tell(&notes);
        let is_dictionary_order = argument::<Option<_>>("isDictionaryOrder");
        let selection = self
            .selection
            .clone()
            .reordered(is_dictionary_order.unwrap_or(self.selection.is_dictionary_order))?;
        Ok(selection.intersection(&lengths().lower(lower).upper(upper)))
    }

    fn part(&self, selection: Selection) -> Rc<Self> {
        Self::new(self.language.clone(), selection)
    }

    fn ask<T>(&self, question: impl FnOnce(&mut Ranking<'_>) -> Result<T, Error>) -> Outcome<T> {
        let answer = self.ranking.borrow_mut().with_dependent_mut(|_, ranking| question(ranking));
        answer.map_err(|error| self.failed(error))
    }

    /// The symbols of `text`, if it matches.
    fn find(&self, text: &[u8]) -> Outcome<Option<(Vec<u32>, Option<Note>)>> {
        let (word, note) = match self.language.parse_word(text) {
            Err(error) if error.kind() == InputErrorKind::Syntax => return Ok(None),
            parsed => parsed?,
        };
        let is_word = self.ask(|ranking| ranking.contains(&word))?;
        Ok(is_word.then_some((word, note)))
    }
}

fn end(name: &'static str, exclusion: &'static str) -> Bound<Vec<u8>> {
    match argument(name) {
        Some(Bytes(text)) if argument(exclusion) => Bound::Excluded(text),
        Some(Bytes(text)) => Bound::Included(text),
        None => Bound::Unbounded,
    }
}

pub fn select() -> Outcome<Rc<Selected>> {
    let words = subject();
    Ok(words.part(words.narrowed()?))
}

pub fn slice() -> Outcome<Rc<Selected>> {
    let (words, start, end) = (subject(), argument("start"), argument::<Option<_>>("end"));
    Ok(words.part(words.ask(|ranking| ranking.slice(&start, end.as_ref()))?))
}

pub fn shard() -> Outcome<Rc<Selected>> {
    let (words, [part, parts]) = (subject(), ["part", "parts"].map(argument::<usize>));
    let shard = words.language.shard(&words.selection, part as u32, parts as u32);
    let shard = shard.map_err(|error| words.failed(error))?;
    tell(&shard.note());
    Ok(words.part(shard.selection))
}

pub fn count() -> Outcome<BigUint> {
    subject().ask(|ranking| ranking.count())
}

pub fn text_size() -> Outcome<BigUint> {
    subject().ask(|ranking| ranking.text_size())
}

pub fn contains() -> Outcome<bool> {
    Ok(subject().find(&argument::<Bytes>("text").0)?.is_some())
}

pub fn rank() -> Outcome<Option<BigUint>> {
    let (words, Bytes(text)) = (subject(), argument("text"));
    let Some((word, note)) = words.find(&text)? else { return Ok(None) };
    tell(&note);
    words.ask(|ranking| ranking.rank(&word)).map(Some)
}

pub fn unrank() -> Outcome<Option<Text>> {
    let (words, rank) = (subject(), argument("rank"));
    words.ask(|ranking| match ranking.unrank(&rank) {
        Err(Error::OutOfRange) => Ok(None),
        word => Ok(Some(words.text(words.language.format_word(&word?)?))),
    })
}

pub fn why_empty() -> Outcome<()> {
    let words = subject();
    tell([&words.language.why_empty(&words.selection)]);
    Ok(())
}

/// Each example as its word and its reason.
type Pairs = Vec<(Text, String)>;

pub fn examples() -> Outcome<(Pairs, Pairs)> {
    let words = subject();
    let examples = words.language.examples_with_limit(&words.selection, argument("limit"))?;
    tell(&examples.notes);
    let pairs = |all: Vec<Example>| {
        all.into_iter().map(|example| (words.text(example.word), example.why)).collect()
    };
    Ok((pairs(examples.valid), pairs(examples.invalid)))
}

/// It is `None` if the words have an end, which an image cannot hold.
pub fn compile() -> Outcome<Option<Text>> {
    let words = subject();
    let Selection { lower: Bound::Unbounded, upper: Bound::Unbounded, .. } = words.selection else {
        return Ok(None);
    };
    let compile = match (argument("dfa"), argument("index")) {
        (false, false) => Language::compile,
        (false, true) => Language::compile_with_index,
        (true, false) => Language::compile_dfa,
        (true, true) => Language::compile_dfa_with_index,
    };
    let mut selection = words.selection.clone();
    selection.table_length = argument("tableLength");
    let image = compile(&words.language, &selection).map_err(|error| words.failed(error))?;
    Ok(Some(Text { bytes: image.bytes().to_vec(), is_binary: true }))
}
