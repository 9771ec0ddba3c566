//! Words in batches, each found without the GIL.

use std::sync::{Arc, Mutex, PoisonError};

use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::MutexExt;
use pyo3::types::PyIterator;
use self_cell::self_cell;
use shortlex::{Error, Labels, Language, Random, SampleOptions, Sampler, Selection, Words};

use crate::batch::{Batch, SEPARATOR};
use crate::errors::{failed, lines};

/// Batches double from one word up to this many, so that the first comes at once.
const MAX_WORDS: usize = 2048;

/// A batch ends once it has this much text.
const MAX_BYTES: usize = 64 << 10;

enum Source<'a> {
    Listing(Box<Words<'a>>),
    Draws { sampler: Box<Sampler<'a>>, random: Box<Random>, left: u64 },
}

self_cell!(
    struct OwnedSource {
        owner: Arc<Language>,
        #[not_covariant]
        dependent: Source,
    }
);

struct Progress {
    source: OwnedSource,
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
pub struct Batches {
    language: Arc<Language>,
    progress: Mutex<Progress>,
}

impl Source<'_> {
    /// Adds up to `max_words` words to `batch`, and says whether there were any.
    fn fill(
        &mut self,
        batch: &mut Batch,
        language: &Language,
        max_words: usize,
    ) -> Result<bool, Error> {
        match self {
            Self::Listing(words) if *language.labels() == Labels::Bytes => {
                let Some(word) = words.next_bytes()? else { return Ok(false) };
                batch.push(word)?;
            }
            Self::Listing(words) => {
                let Some((text, count)) = words.next_batch(SEPARATOR, max_words)? else {
                    return Ok(false);
                };
                batch.extend(text, count)?;
            }
            Self::Draws { left: 0, .. } => return Ok(false),
            Self::Draws { sampler, random, left } => {
                let Some(word) = sampler.sample_bytes(|| random.next_u32())? else {
                    return Ok(false);
                };
                batch.push(word)?;
                *left -= 1;
            }
        }
        Ok(true)
    }
}

impl Progress {
    fn has_words_in_hand(&self, py: Python<'_>) -> PyResult<bool> {
        let Some(words) = &self.current else { return Ok(false) };
        words.call_method0(py, intern!(py, "__length_hint__"))?.is_truthy(py)
    }

    fn next_batch(&mut self) -> Result<Batch, Error> {
        let mut batch = Batch::default();
        self.source.with_dependent_mut(|language, source| {
            while self.failure.is_none()
                && batch.count < self.next_len
                && batch.text.len() < MAX_BYTES
            {
                let wanted = self.next_len - batch.count;
                match source.fill(&mut batch, language, wanted) {
                    Ok(true) => {}
                    Ok(false) => break,
                    Err(error) => self.failure = Some(error),
                }
            }
        });
        self.next_len = (2 * self.next_len).min(MAX_WORDS);
        self.failure.filter(|_| batch.count == 0).map_or(Ok(batch), Err)
    }
}

impl Batches {
    fn new(source: OwnedSource) -> Self {
        let language = source.borrow_owner().clone();
        let progress = Progress { source, next_len: 1, failure: None, current: None };
        Self { language, progress: progress.into() }
    }

    pub fn listing(language: Arc<Language>, selection: &Selection) -> Self {
        Self::new(OwnedSource::new(language, |language| {
            Source::Listing(language.select(selection).into())
        }))
    }

    /// Up to `count` random words, and the notes on them.
    pub fn draws(
        language: Arc<Language>,
        selection: &Selection,
        options: &SampleOptions,
        random: Random,
        count: u64,
    ) -> Result<(Self, Vec<String>), Error> {
        let mut notes = Vec::new();
        let source = OwnedSource::try_new(language, |language| {
            let sampler = Box::new(language.sampler(selection, options)?);
            notes = lines(sampler.notes());
            Ok(Source::Draws { sampler, random: random.into(), left: count })
        })?;
        Ok((Self::new(source), notes))
    }
}

#[pymethods]
impl Batches {
    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    fn __next__(this: Bound<'_, Self>) -> PyResult<Option<Py<PyIterator>>> {
        let (py, Self { language, progress }) = (this.py(), this.get());
        // A loop in C, such as that of `list`, would never see Ctrl-C.
        py.check_signals()?;
        let progress = &mut *progress.lock_py_attached(py).unwrap_or_else(PoisonError::into_inner);
        if !progress.has_words_in_hand(py)? {
            let batch = py.detach(|| progress.next_batch()).map_err(failed)?;
            let list = batch.into_list(py, language.labels())?;
            progress.current = list.map(|list| list.try_iter()).transpose()?.map(Bound::unbind);
        }
        Ok(progress.current.as_ref().map(|words| words.clone_ref(py)))
    }
}
