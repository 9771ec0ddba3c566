//! A text as it is typed.

use pyo3::prelude::*;
use shortlex::{OwnedCompletion, TextStatus};

use crate::convert;
use crate::errors::{lines, refused};

type Text<'py> = Bound<'py, PyAny>;

#[pyclass(module = "shortlex._native")]
pub struct Completion {
    inner: OwnedCompletion,
    /// How many of its notes have been taken.
    told: usize,
}

impl Completion {
    pub fn new(inner: OwnedCompletion) -> Self {
        Self { inner, told: 0 }
    }
}

#[pymethods]
impl Completion {
    fn push(&mut self, text: &Text<'_>) -> PyResult<bool> {
        self.inner.with(|inner, language| {
            inner.push(convert::text(text, language.labels())?).map_err(|error| refused(error, ""))
        })
    }

    fn repair<'py>(&mut self, more: &Text<'py>) -> PyResult<Option<Text<'py>>> {
        self.inner.with(|inner, language| {
            let word = inner.repair(convert::text(more, language.labels())?);
            word.map(|word| convert::word(more.py(), &word, language.labels())).transpose()
        })
    }

    fn new_notes(&mut self) -> Vec<String> {
        let notes = self.inner.with(|inner, _| lines(&inner.notes()[self.told..]));
        self.told += notes.len();
        notes
    }

    fn text<'py>(&mut self, py: Python<'py>) -> PyResult<Text<'py>> {
        self.inner.with(|inner, language| convert::word(py, &inner.text(), language.labels()))
    }

    fn status(&mut self) -> &'static str {
        match self.inner.with(|inner, _| inner.status()) {
            TextStatus::Word => "word",
            TextStatus::Incomplete => "incomplete",
            TextStatus::Dead => "dead",
        }
    }

    fn next_symbols<'py>(&mut self, py: Python<'py>) -> PyResult<Vec<(Text<'py>, Text<'py>)>> {
        self.inner.with(|inner, language| {
            let labels = language.labels();
            let text = |&symbol: &u32| convert::word(py, &labels.format_bytes(&[symbol]), labels);
            inner
                .next_symbols()
                .iter()
                .map(|range| Ok((text(range.start())?, text(range.end())?)))
                .collect()
        })
    }

    fn forced<'py>(&mut self, py: Python<'py>) -> PyResult<Text<'py>> {
        self.inner.with(|inner, language| convert::word(py, &inner.forced(), language.labels()))
    }
}
