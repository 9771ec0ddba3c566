//! The texts of some words, on their way to a Python list.

use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::PyList;
use shortlex::{Error, Labels};

use crate::convert;

/// No UTF-8 holds it.
pub const SEPARATOR: u8 = 0xFF;

/// A batch ends once it has this much text.
const MAX_BYTES: usize = 64 << 10;

#[derive(Default)]
pub struct Batch {
    /// Each word, followed by the separator.
    text: Vec<u8>,
    pub count: usize,
    /// Of the words that came one by one. Bytes must, since they may hold the separator.
    lens: Vec<usize>,
}

impl Batch {
    pub fn is_full(&self, max_words: usize) -> bool {
        self.count >= max_words || self.text.len() >= MAX_BYTES
    }

    pub fn push(&mut self, word: &[u8]) -> Result<(), Error> {
        self.text.try_reserve(word.len() + 1).map_err(|_| Error::OutOfMemory)?;
        self.text.extend(word);
        self.lens.push(word.len());
        self.extend(&[SEPARATOR], 1)
    }

    /// Adds `count` words in UTF-8, each followed by the separator.
    pub fn extend(&mut self, text: &[u8], count: usize) -> Result<(), Error> {
        self.text.try_reserve(text.len()).map_err(|_| Error::OutOfMemory)?;
        self.text.extend(text);
        self.count += count;
        Ok(())
    }

    /// `None` if there is no word.
    pub fn into_list<'py>(
        mut self,
        py: Python<'py>,
        labels: &Labels,
    ) -> PyResult<Option<Bound<'py, PyAny>>> {
        let Some((_, text)) = self.text.split_last_mut() else { return Ok(None) };
        let (list, word) = (PyList::empty(py), |text: &[u8]| convert::word(py, text, labels));
        if *labels == Labels::Bytes {
            let mut start = 0;
            for len in self.lens {
                list.append(word(&text[start..start + len])?)?;
                start += len + 1;
            }
        } else if text.contains(&0) {
            text.split(|&byte| byte == SEPARATOR).try_for_each(|text| list.append(word(text)?))?;
        } else {
            // Python cuts one string into many a third faster than it decodes each.
            text.iter_mut().for_each(|byte| *byte = if *byte == SEPARATOR { 0 } else { *byte });
            return word(text)?.call_method1(intern!(py, "split"), ("\0",)).map(Some);
        }
        Ok(Some(list.into_any()))
    }
}
