//! The interface of a *lister*, which gives the words of one stage of a listing.

use crate::engine::cursor::batch::Batch;
use crate::engine::error::Error;
use crate::language::labels::Labels;

/// Which words a batch is to have, and how they are written.
#[derive(Clone, Copy)]
pub(super) struct Request<'a> {
    pub(super) labels: &'a Labels,
    pub(super) separator: u8,
    pub(super) max_words: usize,
}

/// Each call gives `None` after the last word.
pub(super) trait Lister {
    fn next_word(&mut self) -> Result<Option<&[u32]>, Error>;

    /// Writes a batch at the start of `text`. If not even one word fits, it fails with
    /// [`Error::BufferTooSmall`] and loses none.
    fn fill(&mut self, request: Request<'_>, text: &mut [u8]) -> Result<Option<Batch>, Error>;
}

/// A lister that finds one word at a time.
pub(super) trait Peek {
    /// The next word, which stays the next until it is passed.
    fn peek(&mut self) -> Result<Option<&[u32]>, Error>;

    /// Passes the word that was peeked at, and gives it.
    fn pass(&mut self) -> &[u32];
}

impl<T: Peek> Lister for T {
    fn next_word(&mut self) -> Result<Option<&[u32]>, Error> {
        Ok(self.peek()?.is_some().then(|| self.pass()))
    }

    fn fill(&mut self, request: Request<'_>, text: &mut [u8]) -> Result<Option<Batch>, Error> {
        let mut batch = Batch { words: 0, len: 0 };
        while let Some(word) = self.peek()? {
            let end = batch.len.saturating_add(request.labels.text_len(word));
            match text.get_mut(batch.len..=end) {
                None if batch.words == 0 => return Err(Error::BufferTooSmall),
                Some([text @ .., last]) if batch.words < request.max_words => {
                    request.labels.write_into(word, text);
                    *last = request.separator;
                }
                _ => return Ok(Some(batch)),
            }
            self.pass();
            batch = Batch { words: batch.words + 1, len: end + 1 };
        }
        Ok((batch.words > 0).then_some(batch))
    }
}
