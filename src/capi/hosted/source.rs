//! Where the words of a handle come from: a listing, or draws.

use alloc::boxed::Box;

use crate::engine::error::Error;
use crate::owned::cells::{OwnedSampler, OwnedWords};
use crate::questions::advice::Refusal;

pub(super) enum WordSource {
    Listing(OwnedWords),
    Draws(OwnedSampler, Box<dyn FnMut() -> u32>),
}

impl WordSource {
    /// The next word, and a null byte.
    pub(super) fn next_terminated(&mut self) -> Result<Option<&[u8]>, Error> {
        match self {
            Self::Listing(words) => words.with(|words, _| words.next_terminated()),
            Self::Draws(..) => Ok(self.next_batch(0, 1)?.map(|(text, _)| text)),
        }
    }

    /// Returns the next word and a null byte if the listing has already found that word, and
    /// otherwise `None`.
    #[inline(always)]
    pub(super) fn next_at_hand(&mut self) -> Option<&[u8]> {
        if let Self::Listing(words) = self {
            words.with(|words, _| words.next_at_hand())
        } else {
            None
        }
    }

    #[inline]
    pub(super) fn next_batch(
        &mut self,
        separator: u8,
        max_words: usize,
    ) -> Result<Option<(&[u8], usize)>, Error> {
        match self {
            Self::Listing(words) => words.with(|words, _| words.next_batch(separator, max_words)),
            Self::Draws(sampler, random) => {
                sampler.with(|sampler, _| sampler.sample_batch(random, separator, max_words))
            }
        }
    }

    pub(super) fn refusal(&self, error: Error) -> Refusal {
        match self {
            Self::Listing(words) => words.refusal(error),
            Self::Draws(sampler, _) => sampler.refusal(error),
        }
    }
}
