//! Many words for JavaScript, which decodes one long text far faster than many short ones.

use shortlex::Labels;

use crate::host;
use crate::reply::{Reply, Text};

/// A word keeps the text that it was cut from alive, so that text is kept short.
pub const BATCH_BYTES: usize = 1 << 14;

/// An array that grows on top of JavaScript's stack, so it must be the whole result of a call.
pub struct WordArray {
    batch: Text,
    /// Where each word of the batch ends, in JavaScript's units.
    ends: Vec<usize>,
}

impl WordArray {
    pub fn new(labels: &Labels) -> Self {
        host::make_array(0);
        Self { batch: Text::new(Vec::new(), labels), ends: Vec::new() }
    }

    pub fn push(&mut self, word: &[u8]) {
        let len = if self.batch.is_binary { word.len() } else { utf16_len(word) };
        self.ends.push(self.ends.last().unwrap_or(&0) + len);
        self.batch.bytes.extend_from_slice(word);
        if self.batch.bytes.len() >= BATCH_BYTES {
            self.flush();
        }
    }

    fn flush(&mut self) {
        self.batch.give_copy();
        host::append_pieces(self.ends.as_ptr(), self.ends.len());
        self.batch.bytes.clear();
        self.ends.clear();
    }
}

impl Reply for WordArray {
    fn give(mut self) {
        self.flush();
    }
}

/// The UTF-16 units of the characters that start in `utf8`.
pub fn utf16_len(utf8: &[u8]) -> usize {
    let units = |&byte: &u8| match byte {
        0x80..0xC0 => 0,
        0xF0.. => 2,
        _ => 1,
    };
    utf8.iter().map(units).sum()
}
