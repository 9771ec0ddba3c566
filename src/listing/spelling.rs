//! The cursor's batches, written as a language's labels say.

use alloc::string::String;

use super::lister::{Lister, Request};
use crate::engine::cursor::Cursor;
use crate::engine::cursor::batch::spelling::{Alphabet, Spelling};
use crate::engine::cursor::batch::{Batch, Encoding};
use crate::engine::error::Error;
use crate::language::labels::{Labels, decimal_len};

impl Lister for Cursor<'_> {
    fn next_word(&mut self) -> Result<Option<&[u32]>, Error> {
        Cursor::next_word(self)
    }

    fn fill(&mut self, request: Request<'_>, text: &mut [u8]) -> Result<Option<Batch>, Error> {
        let Request { labels, separator, max_words } = request;
        let max_width = labels.max_width();
        match labels {
            Labels::Chars => self.fill_text(Encoding::Utf8, separator, max_words, text),
            Labels::Bytes => self.fill_text(Encoding::Bytes, separator, max_words, text),
            Labels::Numbers => Cursor::fill(
                self,
                Spaced { labels: Decimal, separator, max_width },
                max_words,
                text,
            ),
            Labels::Names(table) => Cursor::fill(
                self,
                Spaced { labels: table.names(), separator, max_width },
                max_words,
                text,
            ),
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
