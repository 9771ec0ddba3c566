//! Writes the words of a walk into a buffer, copying from the word before where it can.

use bytemuck::{Pod, Zeroable};

use super::replay::{self, SLACK, Words};
use super::spelling::Spelling;
use super::tails::Tails;
use super::{Batch, Batching};
use crate::engine::cursor::walk::Observer;
use crate::engine::memory::slice_mut;

/// What the writer knows of one position of the current word.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(in crate::engine::cursor) struct Mark {
    /// The bytes before this position in the word. Kept only when symbols differ in width.
    offset: u32,
    /// At a fork, the words and bytes that the batch held when the walk entered the fork.
    words: u32,
    bytes: u32,
}

pub(super) struct Writer<'w, 'a, S> {
    spelling: S,
    max_width: usize,
    max_words: usize,
    out: &'w mut [u8],
    marks: &'w mut [Mark],
    tails: &'w mut Tails<'a>,
    length: usize,
    /// The batch so far, in whole words.
    words: usize,
    len: usize,
    /// Where the next byte of the current word goes, and how many of its symbols are written.
    head: usize,
    spelled: usize,
    /// Where the last word written starts. After a replay, this is the start of the block, and only
    /// its prefix may be copied.
    previous: Option<usize>,
    /// Forks from this depth on were entered during this batch, so their marks are valid.
    fresh_from: usize,
    /// While `len` is less than this, any word fits, with room to spare for copies that run past
    /// the word's end.
    safe_len: usize,
    /// Set when the batch should end early, because the next block probably would not fit.
    is_closed: bool,
}

pub(super) fn room_for_any_word(length: usize, max_width: usize) -> usize {
    length.saturating_mul(max_width).saturating_add(2 + SLACK)
}

pub(super) fn spelled_len<S: Spelling>(spelling: S, word: &[u32]) -> usize {
    let terminator = usize::from(spelling.terminator().is_some());
    word.iter()
        .enumerate()
        .fold(terminator, |len, (depth, &symbol)| len.saturating_add(spelling.width(depth, symbol)))
}

impl<'w, 'a, S: Spelling> Writer<'w, 'a, S> {
    pub(super) fn new(
        spelling: S,
        max_width: usize,
        max_words: usize,
        out: &'w mut [u8],
        batching: &'w mut Batching<'a>,
    ) -> Self {
        Self {
            spelling,
            max_width,
            max_words,
            out,
            marks: batching.marks,
            tails: &mut batching.tails,
            length: 0,
            words: 0,
            len: 0,
            head: 0,
            spelled: 0,
            previous: None,
            fresh_from: usize::MAX,
            safe_len: 0,
            is_closed: false,
        }
    }

    pub(super) fn batch(&self) -> Batch {
        Batch { words: self.words, len: self.len }
    }

    /// Resets the writer's view of the walk, which may have moved without telling the writer.
    pub(super) fn follow(&mut self, length: usize, restarts: u64) {
        self.length = length;
        self.fresh_from = usize::MAX;
        self.safe_len =
            (self.out.len() + 1).saturating_sub(room_for_any_word(length, self.max_width));
        self.tails.keep_if_for((restarts, S::KIND, self.spelling.terminator()));
    }

    #[inline]
    pub(super) fn has_room(&self) -> bool {
        self.len < self.safe_len && !self.is_done()
    }

    #[inline]
    pub(super) fn is_done(&self) -> bool {
        self.words >= self.max_words || self.is_closed
    }

    /// Writes `word` from scratch, if it fits and may join this batch.
    pub(super) fn write_whole(&mut self, word: &[u32]) -> bool {
        // Without terminators, words can be told apart only if they have one length.
        let may_join =
            self.words == 0 || word.len() == self.length || self.spelling.terminator().is_some();
        let fits = may_join && spelled_len(self.spelling, word) <= self.out.len() - self.len;
        if fits {
            (self.previous, self.head, self.spelled) = (None, self.len, 0);
            self.finish(word, word.len());
        }
        fits
    }

    /// Starts a word that shares `depth` symbols with the one before.
    #[inline(always)]
    pub(super) fn begin(&mut self, depth: usize) {
        (self.head, self.spelled) = (self.len, 0);
        self.fresh_from = self.fresh_from.min(depth + 1);
        if let Some(previous) = self.previous {
            self.copy(previous, self.offset(depth));
            self.spelled = depth;
        }
    }

    #[inline]
    fn offset(&self, depth: usize) -> usize {
        match S::WIDTH {
            Some(width) => depth * width,
            None => self.marks.get(depth).map_or(0, |mark| mark.offset as usize),
        }
    }

    /// Appends what is not yet written of `prefix`.
    #[inline(always)]
    fn spell(&mut self, prefix: &[u32]) {
        let Self { spelling, spelled, len, mut head, .. } = *self;
        let (out, symbols) = (&mut *self.out, prefix.get(spelled..).unwrap_or_default());
        if let Some(width) = S::WIDTH {
            let out = slice_mut(out, head, symbols.len() * width);
            for (place, &symbol) in symbols.iter().enumerate() {
                spelling.spell(spelled + place, symbol, slice_mut(out, place * width, width));
            }
            head += out.len();
        } else {
            let marks = self.marks.get_mut(spelled..).unwrap_or_default();
            for ((depth, &symbol), mark) in (spelled..).zip(symbols).zip(marks) {
                mark.offset = (head - len) as u32;
                head += spelling.spell(depth, symbol, out.get_mut(head..).unwrap_or_default());
            }
        }
        (self.head, self.spelled) = (head, prefix.len());
    }

    /// Writes all the words of a block after `prefix`, if they fit.
    #[inline(never)]
    fn replay(&mut self, prefix: &[u32], node: u32) -> Option<()> {
        self.spell(prefix);
        let block = self
            .tails
            .find(node, prefix.len())
            .filter(|block| block.words() <= self.max_words - self.words)?;
        let bytes = replay::replay(&block, self.out.get_mut(self.len..)?, self.head - self.len)?;
        self.previous = Some(self.len);
        self.words += block.words();
        self.len += bytes;
        // The next block is likely as large, and in a new batch it can be replayed whole.
        self.is_closed = self.out.len() - self.len < bytes + SLACK;
        Some(())
    }

    /// Appends `len` bytes of an earlier word.
    #[inline]
    fn copy(&mut self, from: usize, len: usize) {
        replay::copy_forward(self.out, from, self.head, len);
        self.head += len;
    }

    /// Appends `word` up to `depth`, and the previous word from there on, less its terminator.
    fn copy_suffix(&mut self, previous: usize, word: &[u32], depth: usize) {
        self.spell(word.get(..depth).unwrap_or_default());
        let (was, is) = (self.offset(depth), self.head - self.len);
        let end = self.len - usize::from(self.spelling.terminator().is_some());
        self.copy(previous + was, end.saturating_sub(previous + was));
        if was != is {
            for mark in self.marks.get_mut(depth..self.length).unwrap_or_default() {
                mark.offset = mark.offset.wrapping_sub(was as u32).wrapping_add(is as u32);
            }
        }
    }
}

impl<S: Spelling> Observer for Writer<'_, '_, S> {
    #[inline(always)]
    fn skips(&mut self, prefix: &[u32], node: u32) -> bool {
        let depth = prefix.len();
        if self.tails.find(node, depth).is_some() && self.replay(prefix, node).is_some() {
            return true;
        }
        if let Some(mark) = self.marks.get_mut(depth) {
            (mark.words, mark.bytes) = (self.words as u32, self.len as u32);
        }
        false
    }

    #[inline]
    fn leave(&mut self, depth: usize, node: u32) {
        if depth >= self.fresh_from
            && let Some(mark) = self.marks.get(depth)
            && let Some(text) = self.out.get(mark.bytes as usize..self.len)
        {
            let words = Words {
                text,
                count: self.words - mark.words as usize,
                prefix_len: self.offset(depth),
                ragged_end: self.spelling.terminator().filter(|_| S::WIDTH.is_none()),
            };
            self.tails.offer(node, depth, &words);
        }
    }

    #[inline(always)]
    fn finish(&mut self, word: &[u32], depth: usize) {
        match self.previous {
            Some(previous) if depth < word.len() => self.copy_suffix(previous, word, depth),
            _ => self.spell(word),
        }
        if let (Some(terminator), Some(out)) =
            (self.spelling.terminator(), self.out.get_mut(self.head))
        {
            *out = terminator;
            self.head += 1;
        }
        (self.previous, self.len) = (Some(self.len), self.head);
        self.words += 1;
    }
}
