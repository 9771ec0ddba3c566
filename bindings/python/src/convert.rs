//! Integers, words and options, to and from Python.

use std::str::FromStr;

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyByteArray, PyBytes, PyDict, PyInt, PyMemoryView, PyString};
use shortlex::{
    BigUint, Comparison, Epsilon, FileOptions, InputError, Labels, Random, Relation, Witness,
};

/// The class whose methods `language` has. Options hold some, as word lists.
#[pyclass(frozen, module = "shortlex._native")]
pub struct Language(pub std::sync::Arc<shortlex::Language>);

/// An integer that is not negative.
pub struct Natural(pub BigUint);

impl<'py> FromPyObject<'_, 'py> for Natural {
    type Error = PyErr;

    fn extract(number: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        if let Ok(small) = number.extract::<u64>() {
            return Ok(Self(small.into()));
        }
        let len = number.call_method0("bit_length")?.extract::<usize>()?.div_ceil(8);
        let bytes = number.call_method1("to_bytes", (len, "little"))?;
        Ok(Self(BigUint::from_bytes_le(bytes.extract()?)))
    }
}

impl<'py> IntoPyObject<'py> for Natural {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        match u64::try_from(&self.0) {
            Ok(small) => Ok(PyInt::new(py, small).into_any()),
            Err(_) => {
                let bytes = word(py, &self.0.to_bytes_le(), &Labels::Bytes)?;
                py.get_type::<PyInt>().call_method1("from_bytes", (bytes, "little"))
            }
        }
    }
}

/// `bytes` or `str`, as the labels say. Unlike `new`, these constructors survive a lack of memory.
pub fn word<'py>(py: Python<'py>, text: &[u8], labels: &Labels) -> PyResult<Bound<'py, PyAny>> {
    if *labels != Labels::Bytes {
        return Ok(PyString::from_bytes(py, text)?.into_any());
    }
    let fill = |bytes: &mut [u8]| {
        bytes.copy_from_slice(text);
        Ok(())
    };
    Ok(PyBytes::new_with(py, text.len(), fill)?.into_any())
}

/// The inverse of [`word`].
pub fn text<'a>(word: &'a Bound<'_, PyAny>, labels: &Labels) -> PyResult<&'a [u8]> {
    let wrong_type = |name| PyTypeError::new_err(format!("the words are {name}"));
    if matches!(labels, Labels::Bytes) {
        Ok(word.cast::<PyBytes>().map_err(|_| wrong_type("bytes"))?.as_bytes())
    } else {
        Ok(word.cast::<PyString>().map_err(|_| wrong_type("str"))?.to_str()?.as_bytes())
    }
}

/// The `bytes` of a `bytearray` or a `memoryview`, which another thread could change while it is read.
pub fn copy_of_buffer<'py>(word: &Bound<'py, PyAny>) -> PyResult<Option<Bound<'py, PyAny>>> {
    let is_buffer = word.is_instance_of::<PyByteArray>() || word.is_instance_of::<PyMemoryView>();
    is_buffer.then(|| word.py().get_type::<PyBytes>().call1((word,))).transpose()
}

/// `seed` is an integer, or the 32 bytes of a key.
pub fn random(seed: &Bound<'_, PyAny>) -> PyResult<Random> {
    (seed.extract().map(Random::from_seed))
        .or_else(|_| seed.extract().map(Random::from_key))
        .map_err(|_| PyValueError::new_err("a seed is an integer from 0 to 2**64 - 1"))
}

/// What is unknown has no key.
pub fn findings<'py>(py: Python<'py>, comparison: &Comparison) -> PyResult<Bound<'py, PyDict>> {
    let (known, Comparison { left_only, right_only, both, labels, .. }) =
        (PyDict::new(py), comparison);
    for (part, witness) in [("left_only", left_only), ("right_only", right_only), ("both", both)] {
        match witness {
            Witness::Word(text) => known.set_item(part, word(py, text, labels)?)?,
            Witness::Empty => known.set_item(part, py.None())?,
            Witness::Unknown => {}
        }
    }
    for &relation in Relation::ALL {
        comparison
            .holds(relation)
            .map(|holds| known.set_item(relation.name(), holds))
            .transpose()?;
    }
    comparison.relation().map(|first| known.set_item("relation", first.name())).transpose()?;
    Ok(known)
}

#[derive(FromPyObject)]
pub struct Limits {
    max_memory: usize,
    max_work: Option<usize>,
    max_states: usize,
    max_transitions: usize,
    max_nesting: usize,
    max_input: usize,
}

impl From<Limits> for shortlex::Limits {
    fn from(given: Limits) -> Self {
        let mut limits = Self::default();
        limits.max_memory = given.max_memory;
        limits.max_work = given.max_work;
        limits.max_states = given.max_states;
        limits.max_transitions = given.max_transitions;
        limits.max_nesting = given.max_nesting;
        limits.max_input = given.max_input;
        limits
    }
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct PatternOptions {
    syntax: Option<String>,
    alphabet: Option<String>,
    unicode: bool,
    delimited: bool,
    search: bool,
    bytes: bool,
    // A pickle may be older than these.
    #[pyo3(default)]
    word_lists: Vec<WordList>,
    #[pyo3(default)]
    increment: bool,
    #[pyo3(default)]
    is_compiled: bool,
}

/// A `Language` of the package.
#[derive(FromPyObject)]
struct WordList {
    _language: Py<Language>,
}

impl TryFrom<PatternOptions> for shortlex::PatternOptions {
    type Error = PyErr;

    fn try_from(given: PatternOptions) -> PyResult<Self> {
        let mut options = Self::default();
        options.syntax = named(given.syntax)?;
        options.alphabet = given.alphabet;
        options.unicode = given.unicode;
        options.delimited = given.delimited;
        options.search = given.search;
        options.word_lists =
            given.word_lists.iter().map(|list| list._language.get().0.clone()).collect();
        options.increment = given.increment;
        options.is_tested_by_search = given.is_compiled;
        options.bytes = given.bytes;
        Ok(options)
    }
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Reading {
    format: Option<String>,
    labels_as_chars: bool,
    epsilon: Option<String>,
    no_epsilon: bool,
    symbols: Option<PyBackedBytes>,
    automaton: Option<usize>,
    patterns: PatternOptions,
    bytes: bool,
}

impl TryFrom<Reading> for FileOptions {
    type Error = PyErr;

    fn try_from(given: Reading) -> PyResult<Self> {
        let mut options = Self::default();
        options.format = named(given.format)?;
        options.labels_as_chars = given.labels_as_chars;
        options.epsilon = match given.epsilon {
            Some(label) => Epsilon::Label(label),
            None if given.no_epsilon => Epsilon::None,
            None => Epsilon::Default,
        };
        options.symbols = given.symbols.as_deref().map(Vec::from);
        options.automaton = given.automaton;
        options.patterns = given.patterns.try_into()?;
        options.bytes = given.bytes;
        Ok(options)
    }
}

pub fn named<T: FromStr<Err = InputError>>(name: Option<String>) -> PyResult<Option<T>> {
    let choice = name.as_deref().map(T::from_str).transpose();
    choice.map_err(|error| PyValueError::new_err(error.to_string()))
}
