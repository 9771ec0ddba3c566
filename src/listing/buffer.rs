//! The text of a listing's words, a batch at a time.
//!
//! A batch costs far less for each word than a step does, so single words are lent from one.

use alloc::string::String;
use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use super::lister::{Lister, Request};
use super::storage::allocate;
use crate::engine::cursor::batch::Batch;
use crate::engine::error::Error;

/// Small enough to stay in the processor's cache, and as large as a pipe's buffer. Only text beyond this size
/// is charged to the selection's memory.
pub(super) const BATCH_BYTES: usize = 64 << 10;

/// The byte that ends each word in a batch that is read word by word.
pub(super) const END: u8 = 0;

pub(super) struct TextBuffer {
    /// Where a batch is written.
    bytes: Vec<u8>,
    /// The size that `bytes` may grow to.
    limit: usize,
    /// The memory of `bytes` moves here while a batch is read word by word, so that the batch is checked as
    /// UTF-8 only once.
    unread: String,
    read_bytes: usize,
    /// No unread word is shorter than this, so the search for a word's end starts at this offset. For ASCII
    /// words of this length, the first byte tested is the end.
    least_length: usize,
}

impl Default for TextBuffer {
    fn default() -> Self {
        let (bytes, unread) = Default::default();
        Self { bytes, limit: BATCH_BYTES, unread, read_bytes: 0, least_length: 0 }
    }
}

impl TextBuffer {
    /// Lets the buffer grow by `spare_bytes` beyond [`BATCH_BYTES`], and frees any such growth so far.
    pub(super) fn allow(&mut self, spare_bytes: usize) {
        if self.bytes.len() > BATCH_BYTES {
            self.bytes = Vec::new();
        }
        // A batch's offsets have 32 bits.
        self.limit = spare_bytes.saturating_add(BATCH_BYTES).min(u32::MAX as usize);
    }

    /// Writes a batch, in a buffer that grows until a word fits. No word may be unread.
    pub(super) fn fill(
        &mut self,
        lister: &mut dyn Lister,
        request: Request<'_>,
    ) -> Result<Option<Batch>, Error> {
        let lent = mem::take(&mut self.unread).into_bytes();
        if lent.capacity() > self.bytes.len() {
            self.bytes = lent;
            self.bytes.resize(self.bytes.capacity(), 0);
        }
        loop {
            match lister.fill(request, &mut self.bytes) {
                Err(Error::BufferTooSmall) if self.bytes.len() < self.limit => {
                    let len = mem::take(&mut self.bytes).len().saturating_mul(2);
                    self.bytes = allocate(len.clamp(BATCH_BYTES, self.limit))?;
                }
                batch => return batch,
            }
        }
    }

    /// The text of the batch that was just written.
    pub(super) fn text(&self, len: usize) -> &[u8] {
        &self.bytes[..len]
    }

    /// Takes the text of the batch that was just written. A long text is moved and not copied, since memory
    /// may lack room for two.
    pub(super) fn take_text(&mut self, len: usize) -> Vec<u8> {
        if len < BATCH_BYTES / 8 {
            return self.text(len).to_vec();
        }
        self.bytes.truncate(len);
        self.bytes.shrink_to_fit();
        mem::take(&mut self.bytes)
    }

    /// Keeps the batch that was just written, to be read word by word. Its words must be characters other
    /// than [`END`], and must be sorted by length, in either direction.
    pub(super) fn keep(&mut self, len: usize) {
        self.bytes.truncate(len);
        self.unread = String::from_utf8(mem::take(&mut self.bytes)).expect("characters are UTF-8");
        let mut words = self.unread.split_terminator(char::from(END));
        let outermost = words.next().into_iter().chain(words.next_back());
        self.least_length = outermost.map(|word| word.chars().count()).min().unwrap_or(0);
        self.read_bytes = 0;
    }

    #[inline]
    pub(super) fn has_unread(&self) -> bool {
        self.read_bytes < self.unread.len()
    }

    /// Consumes the next word, which must exist, and returns its range in `unread`.
    #[inline]
    fn read(&mut self) -> Range<usize> {
        let (start, mut end) = (self.read_bytes, self.read_bytes + self.least_length);
        while self.unread.as_bytes()[end] != END {
            end += 1;
        }
        self.read_bytes = end + 1;
        start..end
    }

    #[inline]
    pub(super) fn read_str(&mut self) -> &str {
        let word = self.read();
        &self.unread[word]
    }

    #[inline]
    pub(super) fn read_terminated(&mut self) -> &[u8] {
        let word = self.read();
        &self.unread.as_bytes()[word.start..word.end + 1]
    }

    /// Makes a batch of unread words, as if it had just been written.
    pub(super) fn read_batch(&mut self, request: Request<'_>) -> Result<Batch, Error> {
        let (start, mut words) = (self.read_bytes, 0);
        while words < request.max_words && self.has_unread() {
            self.read();
            words += 1;
        }
        let text = &self.unread.as_bytes()[start..self.read_bytes];
        self.bytes.clear();
        self.bytes.try_reserve_exact(text.len()).map_err(|_| Error::OutOfMemory)?;
        self.bytes
            .extend(text.iter().map(|&byte| if byte == END { request.separator } else { byte }));
        Ok(Batch { words, len: text.len() })
    }
}
