//! Where the words of a handle come from: a listing, or draws.

use alloc::boxed::Box;

use crate::engine::error::Error;
use crate::listing::words::Words;
use crate::questions::sampler::Sampler;

#[expect(clippy::large_enum_variant, reason = "a handle has one, on the heap")]
pub(super) enum Source<'a> {
    Listing(Words<'a>),
    Draws(Sampler<'a>, Box<dyn FnMut() -> u32>),
}

impl Source<'_> {
    /// As [`Words::next_terminated`].
    pub(super) fn next_terminated(&mut self) -> Result<Option<&[u8]>, Error> {
        match self {
            Self::Listing(words) => words.next_terminated(),
            Self::Draws(..) => Ok(self.next_batch(0, 1)?.map(|(text, _)| text)),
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
            Self::Draws(sampler, random) => sampler.sample_batch(random, separator, max_words),
        }
    }
}
