//! Making languages.

use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::types::PyDict;
use shortlex::{FileOptions, InputError, Labels, Recipes, Selection};

use crate::convert::{self, Language, Limits, PatternOptions, Reading};
use crate::errors::{lines, lines_on_comparing, refused};

/// Runs `make` without the GIL.
fn build(
    py: Python<'_>,
    pattern: &str,
    limits: impl Into<shortlex::Limits>,
    make: impl Send + FnOnce(&shortlex::Limits) -> Result<shortlex::Language, InputError>,
) -> PyResult<Language> {
    let limits = limits.into();
    let language = py.detach(|| make(&limits)).map_err(|error| refused(error, pattern))?;
    Ok(Language(Arc::new(language)))
}

#[pymethods]
impl Language {
    /// It is a test if it has a `subject`.
    #[staticmethod]
    fn from_pattern(
        py: Python<'_>,
        pattern: &str,
        subject: Option<&Self>,
        options: PatternOptions,
        limits: Limits,
    ) -> PyResult<Self> {
        let mut options: shortlex::PatternOptions = options.try_into()?;
        options.is_syntax_inherited = true;
        build(py, pattern, limits, |limits| match subject {
            Some(subject) => shortlex::Language::from_test(pattern, &subject.0, &options, limits),
            None => shortlex::Language::from_pattern_with(pattern, &options, limits),
        })
    }

    #[staticmethod]
    fn from_matches(
        py: Python<'_>,
        pattern: &str,
        options: PatternOptions,
        limits: Limits,
    ) -> PyResult<Self> {
        let options = options.try_into()?;
        build(py, pattern, limits, |limits| {
            shortlex::Language::from_matches(pattern, &options, limits)
        })
    }

    #[staticmethod]
    fn from_file_bytes(
        py: Python<'_>,
        file: &[u8],
        options: Reading,
        limits: Limits,
    ) -> PyResult<Self> {
        let options = FileOptions::try_from(options)?;
        build(py, "", limits, |limits| {
            Ok(shortlex::Language::from_file_bytes(file, &options, limits)?.0)
        })
    }

    #[staticmethod]
    fn from_words(
        py: Python<'_>,
        words: Vec<Bound<'_, PyAny>>,
        as_bytes: bool,
        limits: Limits,
    ) -> PyResult<Self> {
        let labels = if as_bytes { Labels::Bytes } else { Labels::Chars };
        let texts = words.iter().map(|word| convert::text(word, &labels));
        let texts: Vec<_> = texts.collect::<PyResult<_>>()?;
        build(py, "", limits, |limits| shortlex::Language::from_words(texts, labels, limits))
    }

    #[staticmethod]
    fn restore(
        py: Python<'_>,
        image: &[u8],
        recipes: Option<Recipes>,
        limits: Limits,
    ) -> PyResult<Self> {
        build(py, "", limits, |limits| {
            shortlex::Language::restore(image, recipes.unwrap_or_default(), limits)
        })
    }

    fn save(&self, py: Python<'_>) -> PyResult<(Vec<u8>, Recipes)> {
        py.detach(|| self.0.save()).map_err(|error| refused(error, ""))
    }

    fn listed(&self) -> Self {
        Self(Arc::new(self.0.listed()))
    }

    fn union(&self, py: Python<'_>, other: &Self, limits: Limits) -> PyResult<Self> {
        build(py, "", limits, |limits| self.0.union(&other.0, limits))
    }

    fn concatenation(&self, py: Python<'_>, other: &Self, limits: Limits) -> PyResult<Self> {
        build(py, "", limits, |limits| self.0.concatenation(&other.0, limits))
    }

    fn intersection(&self, py: Python<'_>, other: &Self, limits: Limits) -> PyResult<Self> {
        build(py, "", limits, |limits| self.0.intersection(&other.0, limits))
    }

    fn difference(&self, py: Python<'_>, other: &Self, limits: Limits) -> PyResult<Self> {
        build(py, "", limits, |limits| self.0.difference(&other.0, limits))
    }

    /// What is known, by the name of each part and relation; and the notes.
    fn compare<'py>(
        &self,
        py: Python<'py>,
        right: &Self,
        selection: (usize, Option<usize>, Limits),
        expected: Option<String>,
    ) -> PyResult<(Bound<'py, PyDict>, Vec<String>)> {
        let (min_length, max_length, limits) = selection;
        let mut selection = Selection::default().min_length(min_length).within(&limits.into());
        selection.max_length = max_length;
        let expected = convert::named(expected)?;
        let comparison = py.detach(|| match expected {
            Some(relation) => self.0.compare_for(relation, &right.0, &selection),
            None => self.0.compare(&right.0, &selection),
        });
        let comparison = comparison.map_err(|error| refused(error, ""))?;
        Ok((convert::findings(py, &comparison)?, lines_on_comparing(&comparison.notes)))
    }

    fn starting_with(&self, prefix: &Bound<'_, PyAny>, limits: Limits) -> PyResult<Self> {
        let text = convert::text(prefix, self.0.labels())?;
        build(prefix.py(), "", limits, |limits| self.0.starting_with(text, limits))
    }

    fn seek<'py>(&self, key: &Bound<'py, PyAny>) -> PyResult<Option<Bound<'py, PyAny>>> {
        let labels = self.0.labels();
        let next = self.0.seek(convert::text(key, labels)?).map_err(|error| refused(error, ""))?;
        next.map(|next| convert::word(key.py(), &next, labels)).transpose()
    }

    fn has_bytes(&self) -> bool {
        *self.0.labels() == Labels::Bytes
    }

    fn notes(&self) -> Vec<String> {
        lines(self.0.notes())
    }
}
