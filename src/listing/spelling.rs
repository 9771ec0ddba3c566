//! Batches of words, written as a language's labels say.

use alloc::string::String;
use alloc::vec::Vec;

use super::steps::Steps;
use crate::engine::cursor::Cursor;
use crate::engine::cursor::batch::spelling::{Alphabet, Spelling};
use crate::engine::cursor::batch::{Batch, Encoding};
use crate::engine::error::Error;
use crate::language::labels::Labels;

/// Small enough to stay in the processor's cache, and as large as a pipe's buffer.
const BATCH_BYTES: usize = 64 << 10;

/// Writes a batch at the start of `text`, which grows until a word fits.
pub(super) fn from_cursor(
    cursor: &mut Cursor<'_>,
    labels: &Labels,
    separator: u8,
    max_words: usize,
    text: &mut Vec<u8>,
) -> Result<Option<Batch>, Error> {
    if text.is_empty() {
        *text = alloc::vec![0; BATCH_BYTES];
    }
    loop {
        match fill(cursor, labels, separator, max_words, text) {
            Err(Error::BufferTooSmall) if text.len() < u32::MAX as usize / 4 => {
                text.resize(4 * text.len(), 0)
            }
            batch => return batch,
        }
    }
}

/// Like [`from_cursor`], a word at a time.
pub(super) fn from_steps(
    steps: &mut Steps<'_>,
    labels: &Labels,
    separator: u8,
    max_words: usize,
    text: &mut Vec<u8>,
) -> Result<Option<Batch>, Error> {
    if !steps.has_next()? {
        return Ok(None);
    }
    text.clear();
    let mut words = 0;
    while words < max_words
        && text.len() < BATCH_BYTES
        && let Some(word) = steps.next_word()?
    {
        text.extend(labels.format(word).bytes().chain([separator]));
        words += 1;
    }
    Ok(Some(Batch { words, len: text.len() }))
}

fn fill(
    cursor: &mut Cursor<'_>,
    labels: &Labels,
    separator: u8,
    max_words: usize,
    buffer: &mut [u8],
) -> Result<Option<Batch>, Error> {
    match labels {
        Labels::Chars => cursor.fill_text(Encoding::Utf8, separator, max_words, buffer),
        Labels::Numbers => cursor.fill(Spaced { labels: Decimal, separator }, max_words, buffer),
        Labels::Names(table) => {
            let labels = Names { names: table.names(), longest: table.longest() };
            cursor.fill(Spaced { labels, separator }, max_words, buffer)
        }
    }
}

trait Label: Copy {
    fn longest(self) -> usize;
    fn len(self, symbol: u32) -> usize;
    fn write(self, symbol: u32, out: &mut [u8]);
}

#[derive(Clone, Copy)]
struct Decimal;

impl Label for Decimal {
    fn longest(self) -> usize {
        self.len(u32::MAX)
    }

    fn len(self, symbol: u32) -> usize {
        symbol.checked_ilog10().unwrap_or(0) as usize + 1
    }

    fn write(self, mut symbol: u32, out: &mut [u8]) {
        for digit in out.iter_mut().rev() {
            (*digit, symbol) = (b'0' + (symbol % 10) as u8, symbol / 10);
        }
    }
}

#[derive(Clone, Copy)]
struct Names<'a> {
    names: &'a [String],
    longest: usize,
}

impl Label for Names<'_> {
    fn longest(self) -> usize {
        self.longest
    }

    #[inline]
    fn len(self, symbol: u32) -> usize {
        self.names[symbol as usize].len()
    }

    #[inline]
    fn write(self, symbol: u32, out: &mut [u8]) {
        // Most names are too short to be worth a call to `memcpy`.
        match (self.names[symbol as usize].as_bytes(), out) {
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
}

impl<L: Label> Spelling for Spaced<L> {
    // A cursor serves one language, and so one set of labels.
    const KIND: u8 = u8::MAX;
    const WIDTH: Option<usize> = None;

    fn terminator(self) -> Option<u8> {
        Some(self.separator)
    }

    fn max_width(self, _: Alphabet) -> Option<usize> {
        Some(1 + self.labels.longest())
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
