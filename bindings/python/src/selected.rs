//! The selected words of a language, as a sorted array.

use std::ops::Bound::{self as End, Excluded, Included, Unbounded};

use pyo3::prelude::*;
use pyo3::types::PyList;
use shortlex::{
    CompileOptions, Error, Example, Labels, Order, Refusal, SampleOptions, SelectedWords, Selection,
};

use crate::batches::Batches;
use crate::completion::Completion;
use crate::convert::{self, Language, Limits, Natural};
use crate::draws;
use crate::errors::{failed, lines, refused};

/// A shorter text is read in less time than it takes to release the GIL and take it back.
const LONG_TEXT: usize = 1024;

/// An end of a selection, and whether it is included.
type Limit<T> = Option<(T, bool)>;

/// The least and greatest length, and the two ends as symbols.
type State = (usize, Option<usize>, Limit<Vec<u32>>, Limit<Vec<u32>>);

type Noted<T> = (T, Vec<String>);

type Pairs<'py> = Vec<(Bound<'py, PyAny>, String)>;

#[pyclass(frozen, module = "shortlex._native")]
pub struct Selected(SelectedWords);

impl Selected {
    /// Any lock is taken without the GIL, so that neither waits for the other.
    fn ask<T: Send>(
        &self,
        py: Python<'_>,
        question: impl Send + FnOnce(&SelectedWords) -> Result<T, Refusal>,
    ) -> PyResult<T> {
        py.detach(|| question(&self.0)).map_err(failed)
    }

    fn labels(&self) -> &Labels {
        self.0.language().labels()
    }
}

#[pymethods]
impl Selected {
    #[new]
    fn new(language: &Language, limits: Limits, state: State, is_dictionary_order: bool) -> Self {
        let mut selection = Selection::default().within(&limits.into());
        selection.is_dictionary_order = is_dictionary_order;
        (selection.min_length, selection.max_length) = (state.0, state.1);
        Self(SelectedWords::new(
            language.0.clone(),
            selection.lower(to_end(state.2)).upper(to_end(state.3)),
        ))
    }

    fn state(&self) -> State {
        let Selection { min_length, max_length, lower, upper, .. } = self.0.selection().clone();
        (min_length, max_length, to_limit(lower), to_limit(upper))
    }

    fn is_dictionary_order(&self) -> bool {
        self.0.selection().is_dictionary_order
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
                *text = to_end(Some((convert::text(word, self.labels())?, *is_included)));
            }
        }
        let ([lower, upper], notes) =
            self.0.language().parse_bounds(texts).map_err(|error| refused(error, ""))?;
        let mut within = Selection::default().min_length(min_length).lower(lower).upper(upper);
        within.max_length = max_length;
        let selection = self
            .0
            .selection()
            .clone()
            .reordered(is_dictionary_order)
            .map_err(|error| refused(error, ""))?;
        Ok((Self(self.0.with_selection(selection.intersection(&within))), lines(&notes)))
    }

    fn slice(&self, py: Python<'_>, start: Natural, end: Option<Natural>) -> PyResult<Self> {
        let end = end.map(|end| end.0);
        let selection =
            self.ask(py, |words| words.ask(|ranking| ranking.slice(&start.0, end.as_ref())))?;
        Ok(Self(self.0.with_selection(selection)))
    }

    fn shard(&self, py: Python<'_>, part: u32, parts: u32) -> PyResult<Noted<Self>> {
        let shard = self.ask(py, |words| words.shard(part, parts))?;
        let notes = lines(&shard.note());
        Ok((Self(self.0.with_selection(shard.selection)), notes))
    }

    fn count(&self, py: Python<'_>) -> PyResult<Natural> {
        self.ask(py, |words| words.ask(|ranking| ranking.count())).map(Natural)
    }

    fn text_size(&self, py: Python<'_>) -> PyResult<Natural> {
        self.ask(py, |words| words.ask(|ranking| ranking.text_size())).map(Natural)
    }

    fn approximate_count(&self, seed: &Bound<'_, PyAny>) -> PyResult<Noted<Natural>> {
        let mut random = convert::random(seed)?;
        let estimate =
            self.ask(seed.py(), |words| words.approximate_count(|| random.next_u32()))?;
        let notes = lines(&estimate.note());
        Ok((Natural(estimate.count), notes))
    }

    fn why_empty(&self, py: Python<'_>) -> String {
        lines([&py.detach(|| self.0.language().why_empty(self.0.selection()))]).concat()
    }

    /// The valid and the invalid ones, each as its word and its reason.
    fn examples<'py>(
        &self,
        py: Python<'py>,
        limit: Option<usize>,
    ) -> PyResult<Noted<(Pairs<'py>, Pairs<'py>)>> {
        let examples = py
            .detach(|| self.0.language().examples_with_limit(self.0.selection(), limit))
            .map_err(|error| refused(error, ""))?;
        let pairs = |all: Vec<Example>| {
            let word = |text: &[u8]| convert::word(py, text, self.labels());
            all.into_iter()
                .map(|example| Ok((word(&example.word)?, example.why)))
                .collect::<PyResult<_>>()
        };
        Ok(((pairs(examples.valid)?, pairs(examples.invalid)?), lines(&examples.notes)))
    }

    fn to_pattern(&self, py: Python<'_>, syntax: &str) -> PyResult<String> {
        let pattern =
            py.detach(|| self.0.language().to_pattern(syntax.parse()?, self.0.selection()));
        pattern.map_err(|error| refused(error, ""))
    }

    fn to_patterns(&self, py: Python<'_>, syntax: &str) -> PyResult<(Vec<String>, Vec<String>)> {
        let rule = py.detach(|| self.0.language().to_patterns(syntax.parse()?, self.0.selection()));
        rule.map(|rule| (rule.all, rule.none)).map_err(|error| refused(error, ""))
    }

    fn compile<'py>(
        &self,
        py: Python<'py>,
        is_dfa: bool,
        with_index: bool,
        table_length: Option<usize>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let mut options = CompileOptions::default();
        (options.dfa, options.index, options.table_length) = (is_dfa, with_index, table_length);
        let image = self.ask(py, |words| words.compile(&options))?;
        convert::word(py, image.bytes(), &Labels::Bytes)
    }

    fn contains(&self, word: &Bound<'_, PyAny>) -> PyResult<bool> {
        let Ok(text) = convert::text(word, self.labels()) else {
            return convert::copy_of_buffer(word)?.map_or(Ok(false), |copy| self.contains(&copy));
        };
        if text.len() < LONG_TEXT {
            return self.0.contains(text).map_err(failed);
        }
        self.ask(word.py(), |words| words.contains(text))
    }

    fn rank(&self, word: &Bound<'_, PyAny>) -> PyResult<Noted<Natural>> {
        let absent = |_| failed(self.0.refusal(Error::NotInLanguage));
        let copy = convert::copy_of_buffer(word)?;
        let text = convert::text(copy.as_ref().unwrap_or(word), self.labels()).map_err(absent)?;
        let (rank, note) = self.ask(word.py(), |words| words.rank(text))?;
        Ok((Natural(rank), lines(&note)))
    }

    fn unrank<'py>(&self, py: Python<'py>, rank: Natural) -> PyResult<Bound<'py, PyAny>> {
        let text = self.ask(py, |words| words.unrank(&rank.0))?;
        convert::word(py, &text, self.labels())
    }

    fn complete(&self, text: &Bound<'_, PyAny>) -> PyResult<Completion> {
        let completion = self.0.complete(convert::text(text, self.labels())?);
        completion.map(Completion::new).map_err(|error| refused(error, ""))
    }

    fn listing(&self, is_reversed: bool) -> Batches {
        let order = if is_reversed { Order::Descending } else { Order::Ascending };
        Batches::new(self.0.words(order))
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
        draws::sample(seed.py(), &self.0, options, random, count)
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
