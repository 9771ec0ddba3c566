//! Where the words of a handle come from: a listing, or draws.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::text::append;
use crate::engine::error::Error;
use crate::listing::words::Words;
use crate::questions::sampler::Sampler;

/// A batch of draws ends once it has this much text.
const BATCH_BYTES: usize = 64 << 10;

pub(super) enum Source<'a> {
    Listing(Words<'a>),
    Draws(Draws<'a>),
}

impl Source<'_> {
    /// As [`Words::next_terminated`].
    pub(super) fn next_terminated(&mut self) -> Result<Option<&[u8]>, Error> {
        match self {
            Self::Listing(words) => words.next_terminated(),
            Self::Draws(draws) => Ok(draws.next_batch(0, 1)?.map(|(text, _)| text)),
        }
    }

    /// The same, if it has been found already.
    #[inline(always)]
    pub(super) fn next_at_hand(&mut self) -> Option<&[u8]> {
        if let Self::Listing(words) = self { words.next_at_hand() } else { None }
    }

    /// As [`Words::next_batch`].
    #[inline]
    pub(super) fn next_batch(
        &mut self,
        separator: u8,
        max_words: usize,
    ) -> Result<Option<(&[u8], usize)>, Error> {
        match self {
            Self::Listing(words) => words.next_batch(separator, max_words),
            Self::Draws(draws) => draws.next_batch(separator, max_words),
        }
    }
}

pub(super) struct Draws<'a> {
    pub(super) sampler: Sampler<'a>,
    pub(super) random: Box<dyn FnMut() -> u32>,
    pub(super) text: Vec<u8>,
}

impl Draws<'_> {
    fn next_batch(
        &mut self,
        separator: u8,
        max_words: usize,
    ) -> Result<Option<(&[u8], usize)>, Error> {
        self.text.clear();
        let mut count = 0;
        while count < max_words && self.text.len() < BATCH_BYTES {
            let Some(word) = self.sampler.sample_bytes(&mut self.random)? else { break };
            append(&mut self.text, word, separator)?;
            count += 1;
        }
        Ok((count > 0 || max_words == 0).then_some((&self.text, count)))
    }
}
