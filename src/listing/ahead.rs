//! Words that have been found and not yet given, as text.
//!
//! A batch costs far less for each word than a step does, so single words are lent from one.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::spelling::BATCH_BYTES;
use crate::engine::error::Error;
use crate::language::Language;
use crate::language::labels::Labels;

/// What follows each word.
pub(super) const END: u8 = 0;

/// The transitions that reading ahead may visit at worst, which is all that it adds to the delay.
const MAX_VISITS: usize = 1 << 22;

#[derive(Default)]
pub(crate) struct Ahead {
    text: String,
    given_bytes: usize,
    /// No word is shorter, so the search for an end starts here. In ASCII it ends there too.
    least_length: usize,
    batch: Vec<u8>,
}

impl Ahead {
    /// Whether the words of `language` can be told apart, and their symbols told, from such text.
    pub(super) fn suits(language: &Language) -> bool {
        *language.labels() == Labels::Chars
            && language.nfa().arrows().iter().all(|arrow| arrow.low.get() > END.into())
    }

    /// How many words of up to `max_length` to read ahead. Each symbol may visit every transition.
    pub(super) fn reach(language: &Language, max_length: usize) -> usize {
        MAX_VISITS / language.nfa().transition_count().max(1) / (max_length + 1)
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.given_bytes >= self.text.len()
    }

    /// Gives up its buffer, for the next batch to be written in.
    pub(super) fn take_buffer(&mut self) -> Vec<u8> {
        core::mem::take(&mut self.text).into_bytes()
    }

    /// Keeps the words of `batch`, whose lengths ascend or descend.
    pub(super) fn keep(&mut self, batch: Vec<u8>) {
        (self.text, self.given_bytes) =
            (String::from_utf8(batch).expect("characters are UTF-8"), 0);
        let mut words = self.text.split_terminator(char::from(END));
        let outermost = words.next().into_iter().chain(words.next_back());
        self.least_length = outermost.map(|word| word.chars().count()).min().unwrap_or(0);
    }

    /// Takes the next word, of which there must be one.
    #[inline]
    fn take(&mut self) -> Range<usize> {
        let (start, mut end) = (self.given_bytes, self.given_bytes + self.least_length);
        while self.text.as_bytes()[end] != END {
            end += 1;
        }
        self.given_bytes = end + 1;
        start..end
    }

    #[inline]
    pub(super) fn take_str(&mut self) -> &str {
        let word = self.take();
        &self.text[word]
    }

    #[inline]
    pub(crate) fn take_terminated(&mut self) -> Option<&[u8]> {
        let word = (!self.is_empty()).then(|| self.take())?;
        self.text.as_bytes().get(word.start..word.end + 1)
    }

    /// Takes up to `max_words` words, each followed by `separator`, and counts them.
    pub(super) fn take_batch(
        &mut self,
        separator: u8,
        max_words: usize,
    ) -> Result<(&[u8], usize), Error> {
        let (start, mut count) = (self.given_bytes, 0);
        while count < max_words && !self.is_empty() && self.given_bytes - start < BATCH_BYTES {
            self.take();
            count += 1;
        }
        let text = &self.text.as_bytes()[start..self.given_bytes];
        self.batch.clear();
        self.batch.try_reserve_exact(text.len()).map_err(|_| Error::OutOfMemory)?;
        self.batch.extend(text.iter().map(|&byte| if byte == END { separator } else { byte }));
        Ok((&self.batch, count))
    }
}
