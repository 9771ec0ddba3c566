//! A text as it is typed.

use std::sync::Arc;

use pyo3::prelude::*;
use self_cell::self_cell;
use shortlex::{Selection, TextStatus};

use crate::convert;
use crate::errors::{lines, refused};

type Inner<'a> = shortlex::Completion<'a>;
type Text<'py> = Bound<'py, PyAny>;

self_cell!(
    struct OwnedCompletion {
        owner: Arc<shortlex::Language>,
        #[not_covariant]
        dependent: Inner,
    }
);

#[pyclass(module = "shortlex._native")]
pub struct Completion {
    inner: OwnedCompletion,
    /// How many of its notes have been taken.
    told: usize,
}

impl Completion {
    pub fn of(
        language: &Arc<shortlex::Language>,
        text: &Text<'_>,
        selection: &Selection,
    ) -> PyResult<Self> {
        let text = convert::text(text, language.labels())?;
        let inner = OwnedCompletion::try_new(language.clone(), |language| {
            language.complete(text, selection)
        });
        Ok(Self { inner: inner.map_err(|error| refused(error, ""))?, told: 0 })
    }
}

#[pymethods]
impl Completion {
    fn push(&mut self, text: &Text<'_>) -> PyResult<bool> {
        self.inner.with_dependent_mut(|language, inner| {
            inner.push(convert::text(text, language.labels())?).map_err(|error| refused(error, ""))
        })
    }

    fn repair<'py>(&mut self, more: &Text<'py>) -> PyResult<Option<Text<'py>>> {
        self.inner.with_dependent_mut(|language, inner| {
            let word = inner.repair(convert::text(more, language.labels())?);
            word.map(|word| convert::word(more.py(), &word, language.labels())).transpose()
        })
    }

    fn new_notes(&mut self) -> Vec<String> {
        let notes = self.inner.with_dependent(|_, inner| lines(&inner.notes()[self.told..]));
        self.told += notes.len();
        notes
    }

    fn text<'py>(&self, py: Python<'py>) -> PyResult<Text<'py>> {
        self.inner
            .with_dependent(|language, inner| convert::word(py, &inner.text(), language.labels()))
    }

    fn status(&self) -> &'static str {
        match self.inner.with_dependent(|_, inner| inner.status()) {
            TextStatus::Word => "word",
            TextStatus::Incomplete => "incomplete",
            TextStatus::Dead => "dead",
        }
    }

    fn next_symbols<'py>(&self, py: Python<'py>) -> PyResult<Vec<(Text<'py>, Text<'py>)>> {
        let labels = self.inner.borrow_owner().labels();
        let text = |&symbol: &u32| convert::word(py, &labels.format_bytes(&[symbol]), labels);
        let ranges = self.inner.with_dependent(|_, inner| inner.next_symbols());
        ranges.iter().map(|range| Ok((text(range.start())?, text(range.end())?))).collect()
    }

    fn forced<'py>(&mut self, py: Python<'py>) -> PyResult<Text<'py>> {
        self.inner.with_dependent_mut(|language, inner| {
            convert::word(py, &inner.forced(), language.labels())
        })
    }
}
