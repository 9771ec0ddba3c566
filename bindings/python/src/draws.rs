//! Random words, in batches that are each drawn without the GIL.

use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::PyList;
use shortlex::{Error, Labels, Random, SampleOptions, Sampler, SelectedWords};

use crate::batch::{Batch, SEPARATOR};
use crate::errors::{failed, lines};

/// Up to `count` random words, and the notes on them.
pub fn sample<'py>(
    py: Python<'py>,
    selected: &SelectedWords,
    options: SampleOptions,
    mut random: Random,
    count: usize,
) -> PyResult<(Bound<'py, PyList>, Vec<String>)> {
    let mut sampler = py.detach(|| selected.sampler(&options)).map_err(failed)?;
    let (words, labels) = (PyList::empty(py), selected.language().labels());
    while let left @ 1.. = count - words.len() {
        py.check_signals()?;
        let batch =
            py.detach(|| sampler.with(|sampler, _| next_batch(sampler, labels, &mut random, left)));
        let batch = batch.map_err(|error| failed(sampler.refusal(error)))?;
        let Some(more) = batch.into_list(py, labels)? else { break };
        words.call_method1(intern!(py, "extend"), (more,))?;
    }
    let notes = sampler.with(|sampler, _| lines(sampler.notes()));
    selected.keep(sampler, options);
    Ok((words, notes))
}

fn next_batch(
    sampler: &mut Sampler<'_>,
    labels: &Labels,
    random: &mut Random,
    max_words: usize,
) -> Result<Batch, Error> {
    let (mut batch, mut random) = (Batch::default(), || random.next_u32());
    if *labels == Labels::Bytes {
        while !batch.is_full(max_words)
            && let Some(word) = sampler.sample_bytes(&mut random)?
        {
            batch.push(word)?;
        }
    } else if let Some((text, count)) = sampler.sample_batch(random, SEPARATOR, max_words)? {
        batch.extend(text, count)?;
    }
    Ok(batch)
}
