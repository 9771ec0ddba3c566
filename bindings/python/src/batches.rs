//! A listing in batches, each found without the GIL.

use std::sync::{Mutex, PoisonError};

use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::MutexExt;
use pyo3::types::PyIterator;
use shortlex::{Error, Labels, OwnedWords, Words};

use crate::batch::{Batch, SEPARATOR};
use crate::errors::failed;

/// Batches double from one word up to this many, so that the first comes at once.
const MAX_WORDS: usize = 2048;

struct Progress {
    words: OwnedWords,
    next_len: usize,
    /// What ended the last batch, whose words come first.
    failure: Option<Error>,
    /// The iterator of the last batch.
    current: Option<Py<PyIterator>>,
}

/// An iterator of iterators of words, for `itertools.chain`, which is faster than we could be.
///
/// Threads that share a chain may all be in here at once. It keeps only the last answer, and drops
/// us when any of them meets the end. So a batch is given until it is used up, and a call holds
/// its own reference.
#[pyclass(frozen, module = "shortlex._native")]
pub struct Batches(Mutex<Progress>);

/// Adds to `batch` until it is full, or the words end.
fn fill(
    batch: &mut Batch,
    words: &mut Words<'_>,
    labels: &Labels,
    max_words: usize,
) -> Result<(), Error> {
    while !batch.is_full(max_words) {
        if *labels == Labels::Bytes {
            let Some(word) = words.next_bytes()? else { break };
            batch.push(word)?;
        } else {
            let Some((text, count)) = words.next_batch(SEPARATOR, max_words - batch.count)? else {
                break;
            };
            batch.extend(text, count)?;
        }
    }
    Ok(())
}

impl Progress {
    fn has_words_in_hand(&self, py: Python<'_>) -> PyResult<bool> {
        let Some(words) = &self.current else { return Ok(false) };
        words.call_method0(py, intern!(py, "__length_hint__"))?.is_truthy(py)
    }

    fn next_batch(&mut self) -> Result<Batch, Error> {
        let mut batch = Batch::default();
        self.failure = self.failure.or_else(|| {
            self.words.with(|words, language| {
                fill(&mut batch, words, language.labels(), self.next_len).err()
            })
        });
        self.next_len = (2 * self.next_len).min(MAX_WORDS);
        self.failure.filter(|_| batch.count == 0).map_or(Ok(batch), Err)
    }
}

impl Batches {
    pub fn new(words: OwnedWords) -> Self {
        Self(Progress { words, next_len: 1, failure: None, current: None }.into())
    }

    fn next_words(&self, py: Python<'_>) -> PyResult<Option<Py<PyIterator>>> {
        // A loop in C, such as that of `list`, would never see Ctrl-C.
        py.check_signals()?;
        let progress = &mut *self.0.lock_py_attached(py).unwrap_or_else(PoisonError::into_inner);
        if !progress.has_words_in_hand(py)? {
            let batch = py
                .detach(|| progress.next_batch())
                .map_err(|error| failed(progress.words.refusal(error)))?;
            let words = (progress.words.with(|_, language| batch.into_list(py, language.labels())))
                .and_then(|list| list.map(|list| list.try_iter()).transpose());
            // To go on after a lost batch would leave its words out.
            let words = words.inspect_err(|_| progress.failure = Some(Error::OutOfMemory))?;
            progress.current = words.map(Bound::unbind);
        }
        Ok(progress.current.as_ref().map(|words| words.clone_ref(py)))
    }
}

#[pymethods]
impl Batches {
    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    fn __next__(this: Bound<'_, Self>) -> PyResult<Option<Py<PyIterator>>> {
        this.get().next_words(this.py()).or_else(|error| {
            let raising = Bound::new(this.py(), Raising(Some(error).into()))?;
            Ok(Some(raising.try_iter()?.unbind()))
        })
    }
}

/// Raises once, and ends. A chain drops a source that raises, but goes on after a batch that does.
#[pyclass(frozen, module = "shortlex._native")]
struct Raising(Mutex<Option<PyErr>>);

#[pymethods]
impl Raising {
    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    fn __next__(&self) -> PyResult<Option<()>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).take().map_or(Ok(None), Err)
    }
}
