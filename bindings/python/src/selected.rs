//! The selected words of a language, as a sorted array.

use std::ops::Bound::{self as End, Excluded, Included, Unbounded};
use std::sync::{Arc, Mutex, PoisonError};

use pyo3::prelude::*;
use pyo3::types::PyList;
use self_cell::self_cell;
use shortlex::{Error, Example, InputErrorKind, Labels, Order, Ranking, SampleOptions, Selection};

use crate::batches::Batches;
use crate::completion::Completion;
use crate::convert::{self, Natural};
use crate::draws::Draws;
use crate::errors::{failed, lines, refused};
use crate::language::Language;

/// An end of a selection, and whether it is included.
type Limit<T> = Option<(T, bool)>;

/// The least and greatest length, and the two ends as symbols.
type State = (usize, Option<usize>, Limit<Vec<u32>>, Limit<Vec<u32>>);

type Noted<T> = (T, Vec<String>);

type Pairs<'py> = Vec<(Bound<'py, PyAny>, String)>;

self_cell!(
    struct OwnedRanking {
        owner: Arc<shortlex::Language>,
        #[not_covariant]
        dependent: Ranking,
    }
);

#[pyclass(frozen, module = "shortlex._native")]
pub struct Selected {
    language: Arc<shortlex::Language>,
    selection: Selection,
    ranking: Mutex<OwnedRanking>,
    draws: Draws,
}

impl Selected {
    fn of(language: &Arc<shortlex::Language>, selection: Selection) -> Self {
        let ranking = OwnedRanking::new(language.clone(), |language| language.ranking(&selection));
        Self {
            language: language.clone(),
            selection,
            ranking: ranking.into(),
            draws: Draws::default(),
        }
    }

    fn failed(&self, error: Error) -> PyErr {
        failed(error, &self.language, &self.selection)
    }

    /// The lock is taken without the GIL, so that neither waits for the other.
    fn ask<T: Send>(
        &self,
        py: Python<'_>,
        question: impl Send + FnOnce(&mut Ranking<'_>) -> Result<T, Error>,
    ) -> PyResult<T> {
        py.detach(|| {
            let mut ranking = self.ranking.lock().unwrap_or_else(PoisonError::into_inner);
            ranking.with_dependent_mut(|_, ranking| question(ranking))
        })
        .map_err(|error| self.failed(error))
    }

    /// `None` if `word` is the text of no word at all.
    fn parse(&self, word: &Bound<'_, PyAny>) -> PyResult<Option<Noted<Vec<u32>>>> {
        let Ok(text) = convert::text(word, self.language.labels()) else { return Ok(None) };
        match self.language.parse_word(text) {
            Ok((symbols, note)) => Ok(Some((symbols, lines(&note)))),
            Err(error) if error.kind() == InputErrorKind::Syntax => Ok(None),
            Err(error) => Err(refused(error, "")),
        }
    }
}

#[pymethods]
impl Selected {
    #[new]
    fn new(
        language: &Language,
        max_memory: usize,
        state: State,
        is_dictionary_order: bool,
    ) -> Self {
        let mut selection = Selection::default().max_memory(max_memory);
        selection.is_dictionary_order = is_dictionary_order;
        (selection.min_length, selection.max_length) = (state.0, state.1);
        Self::of(&language.0, selection.lower(to_end(state.2)).upper(to_end(state.3)))
    }

    fn state(&self) -> State {
        let Selection { min_length, max_length, lower, upper, .. } = self.selection.clone();
        (min_length, max_length, to_limit(lower), to_limit(upper))
    }

    fn is_dictionary_order(&self) -> bool {
        self.selection.is_dictionary_order
    }

    fn select(
        &self,
        min_length: usize,
        max_length: Option<usize>,
        ends: [Limit<Bound<'_, PyAny>>; 2],
        is_dictionary_order: bool,
    ) -> PyResult<Noted<Self>> {
        let mut texts = [Unbounded; 2];
        for (text, end) in texts.iter_mut().zip(&ends) {
            if let Some((word, is_included)) = end {
                *text = to_end(Some((convert::text(word, self.language.labels())?, *is_included)));
            }
        }
        let ([lower, upper], notes) =
            self.language.parse_bounds(texts).map_err(|error| refused(error, ""))?;
        let mut within = Selection::default().min_length(min_length).lower(lower).upper(upper);
        within.max_length = max_length;
        let selection = self
            .selection
            .clone()
            .reordered(is_dictionary_order)
            .map_err(|error| refused(error, ""))?;
        Ok((Self::of(&self.language, selection.intersection(&within)), lines(&notes)))
    }

    fn slice(&self, py: Python<'_>, start: Natural, end: Option<Natural>) -> PyResult<Self> {
        let end = end.map(|end| end.0);
        let selection = self.ask(py, |ranking| ranking.slice(&start.0, end.as_ref()))?;
        Ok(Self::of(&self.language, selection))
    }

    fn shard(&self, py: Python<'_>, part: u32, parts: u32) -> PyResult<Noted<Self>> {
        let shard = py
            .detach(|| self.language.shard(&self.selection, part, parts))
            .map_err(|error| self.failed(error))?;
        let notes = lines(&shard.note());
        Ok((Self::of(&self.language, shard.selection), notes))
    }

    fn count(&self, py: Python<'_>) -> PyResult<Natural> {
        self.ask(py, |ranking| ranking.count()).map(Natural)
    }

    fn text_size(&self, py: Python<'_>) -> PyResult<Natural> {
        self.ask(py, |ranking| ranking.text_size()).map(Natural)
    }

    fn approximate_count(&self, seed: &Bound<'_, PyAny>) -> PyResult<Noted<Natural>> {
        let mut random = convert::random(seed)?;
        let estimate = (seed.py())
            .detach(|| self.language.approximate_count(&self.selection, || random.next_u32()))
            .map_err(|error| self.failed(error))?;
        let notes = lines(&estimate.note());
        Ok((Natural(estimate.count), notes))
    }

    fn why_empty(&self, py: Python<'_>) -> String {
        lines([&py.detach(|| self.language.why_empty(&self.selection))]).concat()
    }

    /// The valid and the invalid ones, each as its word and its reason.
    fn examples<'py>(
        &self,
        py: Python<'py>,
        limit: Option<usize>,
    ) -> PyResult<Noted<(Pairs<'py>, Pairs<'py>)>> {
        let examples = py
            .detach(|| self.language.examples_with_limit(&self.selection, limit))
            .map_err(|error| refused(error, ""))?;
        let pairs = |all: Vec<Example>| {
            let word = |text: &[u8]| convert::word(py, text, self.language.labels());
            all.into_iter()
                .map(|example| Ok((word(&example.word)?, example.why)))
                .collect::<PyResult<_>>()
        };
        Ok(((pairs(examples.valid)?, pairs(examples.invalid)?), lines(&examples.notes)))
    }

    fn compile<'py>(
        &self,
        py: Python<'py>,
        is_dfa: bool,
        with_index: bool,
        table_length: Option<usize>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let mut selection = self.selection.clone();
        selection.table_length = table_length;
        let compile = match (is_dfa, with_index) {
            (false, false) => shortlex::Language::compile,
            (false, true) => shortlex::Language::compile_with_index,
            (true, false) => shortlex::Language::compile_dfa,
            (true, true) => shortlex::Language::compile_dfa_with_index,
        };
        let image = py
            .detach(|| compile(&self.language, &selection))
            .map_err(|error| self.failed(error))?;
        convert::word(py, image.bytes(), &Labels::Bytes)
    }

    fn contains(&self, word: &Bound<'_, PyAny>) -> PyResult<bool> {
        let Some((symbols, _)) = self.parse(word)? else { return Ok(false) };
        self.ask(word.py(), |ranking| ranking.contains(&symbols))
    }

    fn rank(&self, word: &Bound<'_, PyAny>) -> PyResult<Noted<Natural>> {
        let (symbols, notes) =
            self.parse(word)?.ok_or_else(|| self.failed(Error::NotInLanguage))?;
        Ok((Natural(self.ask(word.py(), |ranking| ranking.rank(&symbols))?), notes))
    }

    fn unrank<'py>(&self, py: Python<'py>, rank: Natural) -> PyResult<Bound<'py, PyAny>> {
        let text = self.ask(py, |ranking| self.language.format_word(&ranking.unrank(&rank.0)?))?;
        convert::word(py, &text, self.language.labels())
    }

    fn complete(&self, text: &Bound<'_, PyAny>) -> PyResult<Completion> {
        Completion::of(&self.language, text, &self.selection)
    }

    fn listing(&self, is_reversed: bool) -> Batches {
        let order = if is_reversed { Order::Descending } else { Order::Ascending };
        Batches::new(self.language.clone(), self.selection.clone().order(order))
    }

    fn sample<'py>(
        &self,
        count: u64,
        seed: &Bound<'py, PyAny>,
        by_length: bool,
        distinct: bool,
    ) -> PyResult<Noted<Bound<'py, PyList>>> {
        let random = convert::random(seed)?;
        let mut options = SampleOptions::default();
        (options.by_length, options.distinct) = (by_length, distinct);
        let count = count.try_into().unwrap_or(usize::MAX);
        self.draws.sample(seed.py(), (&self.language, &self.selection), options, random, count)
    }
}

fn to_end<T>(limit: Limit<T>) -> End<T> {
    match limit {
        Some((word, true)) => Included(word),
        Some((word, false)) => Excluded(word),
        None => Unbounded,
    }
}

fn to_limit<T>(end: End<T>) -> Limit<T> {
    match end {
        Included(word) => Some((word, true)),
        Excluded(word) => Some((word, false)),
        Unbounded => None,
    }
}
