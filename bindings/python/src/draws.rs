//! Random words, from a sampler that is kept for the next call.

use std::sync::{Arc, Mutex, PoisonError};

use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::PyList;
use self_cell::self_cell;
use shortlex::{Error, Labels, Language, Random, SampleOptions, Sampler, Selection};

use crate::batch::{Batch, SEPARATOR};
use crate::errors::{failed, lines};

self_cell!(
    struct OwnedSampler {
        owner: Arc<Language>,
        #[not_covariant]
        dependent: Sampler,
    }
);

/// The last sampler of one selection. A call takes it out, so that no thread waits for another.
#[derive(Default)]
pub struct Draws(Mutex<Option<(SampleOptions, OwnedSampler)>>);

impl Draws {
    /// Up to `count` random words, and the notes on them.
    pub fn sample<'py>(
        &self,
        py: Python<'py>,
        (language, selection): (&Arc<Language>, &Selection),
        options: SampleOptions,
        mut random: Random,
        count: usize,
    ) -> PyResult<(Bound<'py, PyList>, Vec<String>)> {
        let failed = |error| failed(error, language, selection);
        let mut sampler = match self.replace(None).filter(|(last, _)| *last == options) {
            Some((_, sampler)) => sampler,
            None => {
                py.detach(|| OwnedSampler::of(language, selection, &options)).map_err(failed)?
            }
        };
        let words = PyList::empty(py);
        while let left @ 1.. = count - words.len() {
            py.check_signals()?;
            let batch = py.detach(|| sampler.next_batch(&mut random, left)).map_err(failed)?;
            let Some(more) = batch.into_list(py, language.labels())? else { break };
            words.call_method1(intern!(py, "extend"), (more,))?;
        }
        let notes = sampler.with_dependent_mut(|_, sampler| {
            sampler.reset();
            lines(sampler.notes())
        });
        self.replace(Some((options, sampler)));
        Ok((words, notes))
    }

    fn replace(
        &self,
        new: Option<(SampleOptions, OwnedSampler)>,
    ) -> Option<(SampleOptions, OwnedSampler)> {
        std::mem::replace(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner), new)
    }
}

impl OwnedSampler {
    fn of(
        language: &Arc<Language>,
        selection: &Selection,
        options: &SampleOptions,
    ) -> Result<Self, Error> {
        Self::try_new(language.clone(), |language| language.sampler(selection, options))
    }

    fn next_batch(&mut self, random: &mut Random, max_words: usize) -> Result<Batch, Error> {
        let (mut batch, mut random) = (Batch::default(), || random.next_u32());
        self.with_dependent_mut(|language, sampler| {
            if *language.labels() == Labels::Bytes {
                while !batch.is_full(max_words)
                    && let Some(word) = sampler.sample_bytes(&mut random)?
                {
                    batch.push(word)?;
                }
            } else if let Some((text, count)) =
                sampler.sample_batch(random, SEPARATOR, max_words)?
            {
                batch.extend(text, count)?;
            }
            Ok(batch)
        })
    }
}
