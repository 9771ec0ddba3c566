//! Batches of words, written as a language's labels say.

use alloc::string::String;
use alloc::vec::Vec;

use super::stage::Lister;
use super::steps::Steps;
use super::storage::allocate;
use crate::engine::cursor::Cursor;
use crate::engine::cursor::batch::spelling::{Alphabet, Spelling};
use crate::engine::cursor::batch::{Batch, Encoding};
use crate::engine::error::Error;
use crate::language::labels::{Labels, decimal_len};

/// Small enough to stay in the processor's cache, and as large as a pipe's buffer. Only text
/// beyond this is charged.
pub(super) const BATCH_BYTES: usize = 64 << 10;

/// The buffer of a listing's batches.
#[derive(Default)]
pub(super) struct Text {
    pub(super) bytes: Vec<u8>,
    /// The size that it may grow to.
    limit: usize,
}

impl Text {
    /// Frees what was allowed before.
    pub(super) fn allow(&mut self, spare_bytes: usize) {
        if self.bytes.len() > BATCH_BYTES {
            self.bytes = Vec::new();
        }
        // A batch's offsets have 32 bits.
        self.limit = spare_bytes.saturating_add(BATCH_BYTES).min(u32::MAX as usize);
    }

    /// Grows the buffer, and loses its content.
    fn enlarge(&mut self) -> Result<(), Error> {
        let len = self.bytes.len().saturating_mul(2).clamp(BATCH_BYTES, self.limit);
        if len == self.bytes.len() {
            return Err(Error::BufferTooSmall);
        }
        self.bytes = Vec::new();
        self.bytes = allocate(len)?;
        Ok(())
    }

    /// The text of `word`, for the caller to keep.
    #[inline]
    pub(super) fn owned(&self, labels: &Labels, word: &[u32]) -> Result<String, Error> {
        let len = Some(labels.text_len(word))
            .filter(|&len| len <= self.limit)
            .ok_or(Error::OverBudget)?;
        if *labels == Labels::Bytes {
            let mut bytes = allocate(len)?;
            labels.write_into(word, &mut bytes);
            return String::from_utf8(bytes).map_err(|_| Error::Unencodable);
        }
        let mut text = String::new();
        text.try_reserve_exact(len).map_err(|_| Error::OutOfMemory)?;
        labels.write(word, &mut text).expect("a string takes any text");
        Ok(text)
    }

    /// Gives away a batch with its buffer, which saves a copy. `spare` is one that it gave before.
    pub(super) fn fill_and_give(
        &mut self,
        mut spare: Vec<u8>,
        lister: &mut Lister<'_>,
        labels: &Labels,
        separator: u8,
        max_words: usize,
    ) -> Result<Option<Vec<u8>>, Error> {
        if spare.capacity() > self.bytes.len() {
            spare.resize(spare.capacity(), 0);
            self.bytes = spare;
        }
        Ok(self.fill(lister, labels, separator, max_words)?.map(|batch| {
            self.bytes.truncate(batch.len);
            core::mem::take(&mut self.bytes)
        }))
    }

    /// Writes a batch at the start of the buffer, which grows until a word fits.
    pub(super) fn fill(
        &mut self,
        lister: &mut Lister<'_>,
        labels: &Labels,
        separator: u8,
        max_words: usize,
    ) -> Result<Option<Batch>, Error> {
        loop {
            let batch = match lister {
                Lister::Cursor(cursor) => {
                    from_cursor(cursor, labels, separator, max_words, &mut self.bytes)
                }
                Lister::Steps(steps) => {
                    from_steps(steps, labels, separator, max_words, &mut self.bytes)
                }
            };
            match batch {
                Err(Error::BufferTooSmall) => self.enlarge()?,
                batch => return batch,
            }
        }
    }
}

fn from_steps(
    steps: &mut Steps<'_>,
    labels: &Labels,
    separator: u8,
    max_words: usize,
    buffer: &mut [u8],
) -> Result<Option<Batch>, Error> {
    let mut batch = Batch { words: 0, len: 0 };
    while let Some(word) = steps.peek()? {
        let end = batch.len.saturating_add(labels.text_len(word));
        match buffer.get_mut(batch.len..=end) {
            None if batch.words == 0 => return Err(Error::BufferTooSmall),
            Some([text @ .., last]) if batch.words < max_words => {
                labels.write_into(word, text);
                *last = separator;
            }
            _ => return Ok(Some(batch)),
        }
        steps.next_word()?;
        batch = Batch { words: batch.words + 1, len: end + 1 };
    }
    Ok((batch.words > 0).then_some(batch))
}

fn from_cursor(
    cursor: &mut Cursor<'_>,
    labels: &Labels,
    separator: u8,
    max_words: usize,
    buffer: &mut [u8],
) -> Result<Option<Batch>, Error> {
    let max_width = labels.max_width();
    match labels {
        Labels::Chars => cursor.fill_text(Encoding::Utf8, separator, max_words, buffer),
        Labels::Bytes => cursor.fill_text(Encoding::Bytes, separator, max_words, buffer),
        Labels::Numbers => {
            cursor.fill(Spaced { labels: Decimal, separator, max_width }, max_words, buffer)
        }
        Labels::Names(table) => {
            cursor.fill(Spaced { labels: table.names(), separator, max_width }, max_words, buffer)
        }
    }
}

trait Label: Copy {
    fn len(self, symbol: u32) -> usize;
    fn write(self, symbol: u32, out: &mut [u8]);
}

#[derive(Clone, Copy)]
struct Decimal;

impl Label for Decimal {
    fn len(self, symbol: u32) -> usize {
        decimal_len(symbol)
    }

    fn write(self, mut symbol: u32, out: &mut [u8]) {
        for digit in out.iter_mut().rev() {
            (*digit, symbol) = (b'0' + (symbol % 10) as u8, symbol / 10);
        }
    }
}

impl Label for &[String] {
    #[inline]
    fn len(self, symbol: u32) -> usize {
        self[symbol as usize].len()
    }

    #[inline]
    fn write(self, symbol: u32, out: &mut [u8]) {
        // Most names are too short to be worth a call to `memcpy`.
        match (self[symbol as usize].as_bytes(), out) {
            ([a], [x]) => *x = *a,
            ([a, b], [x, y]) => (*x, *y) = (*a, *b),
            (name, out) => out.copy_from_slice(name),
        }
    }
}

#[derive(Clone, Copy)]
struct Spaced<L> {
    labels: L,
    separator: u8,
    max_width: usize,
}

impl<L: Label> Spelling for Spaced<L> {
    // A cursor serves one language, and so one set of labels.
    const KIND: u8 = u8::MAX;
    const WIDTH: Option<usize> = None;

    fn terminator(self) -> Option<u8> {
        Some(self.separator)
    }

    fn max_width(self, _: Alphabet) -> Option<usize> {
        Some(self.max_width)
    }

    #[inline]
    fn width(self, depth: usize, symbol: u32) -> usize {
        usize::from(depth > 0) + self.labels.len(symbol)
    }

    #[inline]
    fn spell(self, depth: usize, symbol: u32, out: &mut [u8]) -> usize {
        let width = self.width(depth, symbol);
        let (space, label) = out[..width].split_at_mut(usize::from(depth > 0));
        if let [space] = space {
            *space = b' ';
        }
        self.labels.write(symbol, label);
        width
    }
}
