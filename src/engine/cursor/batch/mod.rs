//! Writes many words in one call, mostly by copying bytes that were written before.
//!
//! # The problem
//!
//! [`Cursor::next_word`] returns one word as symbols, and the caller then encodes the whole word.
//! Most of that work is repeated: neighbouring words share a prefix, and many prefixes are followed
//! by the same endings.
//!
//! # An example
//!
//! Take `[a-d]-[xyz]`, whose words are `a-x`, `a-y`, `a-z`, `b-x` and so on. The cursor finds them
//! by a depth-first *walk* through a [graph](crate::engine::graph) that has one path for each word.
//! The prefixes `a-`, `b-`, `c-` and `d-` all lead to one node. That node is at a *fork*: a
//! position at which more than one symbol can follow. A *batch* is the words that one call writes.
//! A batch with room for all twelve words is written like this:
//!
//! | words | what the writer does |
//! |---|---|
//! | `a-x` | encodes the whole word, since the batch has no earlier word to copy from |
//! | `a-y`, `a-z` | copies `a-` from the previous word, and encodes only the last symbol |
//! | `b-x` to `b-z` | writes these as it wrote `a-x` to `a-z`, and notes the node as seen |
//! | `c-x` to `c-z` | sees the node a second time, and saves the three words in the cache as a *block* |
//! | `d-x` to `d-z` | skips the walk and *replays* the block: copies it, with `d-` in place of `c-` |
//!
//! The visit after `a-` does not count as seeing the node. The writer counts only the forks that it
//! has watched the walk enter, and it starts watching after the first word.
//!
//! # The design
//!
//! The endings below a node depend only on the node and its depth, so that pair is the key of the
//! cache. The cursor keeps the cache from one batch to the next. A block is saved from text that is
//! already in the batch, so saving needs no extra walk. A node is saved only the second time, so
//! nodes that never recur take no room for blocks. If a block is missing or does not fit, the
//! writer follows the walk. The cache therefore changes the speed, and never the words.
//!
//! | module | job |
//! |---|---|
//! | [`writer`] | observes the walk, and fills the buffer |
//! | [`spelling`] | encodes one symbol as a `u32`, a byte or UTF-8 |
//! | [`tails`] | the cache of blocks |
//! | [`replay`] | the format of a block, and the loops that copy it |

mod replay;
pub(crate) mod spelling;
mod tails;
pub(super) mod writer;

use self::spelling::{Alphabet, Bytes, Spelling, Symbols, Utf8};
use self::tails::Tails;
use self::writer::{Mark, Writer};
use super::position::Position;
use super::{Cursor, with_graph};
use crate::engine::error::Error;
use crate::engine::graph::Graph;
use crate::engine::memory::Buffer;
use crate::engine::nfa::Nfa;

/// How [`Cursor::fill_text`] writes symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// One byte each. Every symbol of the automaton must be below 256.
    Bytes,
    /// UTF-8. Every symbol of the automaton must be a Unicode scalar value.
    Utf8,
}

/// What one call wrote at the start of its buffer. The rest of the buffer holds nothing useful.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Batch {
    /// The number of words: at least one, unless `max_words` was 0.
    pub words: usize,
    /// The number of elements of the buffer that the words fill.
    pub len: usize,
}

/// The parts of a cursor that only batches use.
pub(super) struct Batching<'a> {
    alphabet: Alphabet,
    marks: &'a mut [Mark],
    tails: Tails<'a>,
}

impl<'a> Batching<'a> {
    pub(super) fn new(nfa: &Nfa<'_>, marks: &'a mut [Mark], cache: &'a mut [u32]) -> Self {
        Self { alphabet: Alphabet::of(nfa), marks, tails: Tails::new(nfa.state_count(), cache) }
    }
}

impl Cursor<'_> {
    /// Writes up to `max_words` next words end to end, or returns `None` after the last word.
    /// The words of one batch have one length, `len / words`. A batch may leave room unused.
    ///
    /// # Errors
    ///
    /// The errors of [`Self::next_word`], and [`Error::BufferTooSmall`] if the next word does not
    /// fit. No word is lost.
    pub fn fill_symbols(
        &mut self,
        max_words: usize,
        buffer: &mut [u32],
    ) -> Result<Option<Batch>, Error> {
        self.fill_symbols_into(max_words, bytemuck::must_cast_slice_mut::<u32, u8>(buffer))
    }

    /// Writes up to `max_words` next words, each followed by `separator`, or returns `None` after
    /// the last word. A batch may leave room unused.
    ///
    /// # Errors
    ///
    /// The errors of [`Self::fill_symbols`], and [`Error::Unencodable`].
    pub fn fill_text(
        &mut self,
        encoding: Encoding,
        separator: u8,
        max_words: usize,
        buffer: &mut [u8],
    ) -> Result<Option<Batch>, Error> {
        self.fill_text_into(encoding, separator, max_words, buffer)
    }

    pub(crate) fn fill_symbols_into(
        &mut self,
        max_words: usize,
        buffer: &mut (impl Buffer<u8> + ?Sized),
    ) -> Result<Option<Batch>, Error> {
        let batch = self.fill(Symbols, max_words, buffer)?;
        Ok(batch.map(|batch| Batch { len: batch.len / size_of::<u32>(), ..batch }))
    }

    pub(crate) fn fill_text_into(
        &mut self,
        encoding: Encoding,
        separator: u8,
        max_words: usize,
        buffer: &mut (impl Buffer<u8> + ?Sized),
    ) -> Result<Option<Batch>, Error> {
        if encoding == Encoding::Bytes || self.batching.alphabet.is_ascii() {
            self.fill(Bytes(separator), max_words, buffer)
        } else {
            self.fill(Utf8(separator), max_words, buffer)
        }
    }

    pub(crate) fn fill<S: Spelling>(
        &mut self,
        spelling: S,
        max_words: usize,
        buffer: &mut (impl Buffer<u8> + ?Sized),
    ) -> Result<Option<Batch>, Error> {
        let Self { graph, position, batching } = self;
        let max_width = spelling.max_width(batching.alphabet).ok_or(Error::Unencodable)?;
        with_graph!(graph, graph => {
            let enough = writer::room_for_any_word(graph.tables().max_length(), max_width).saturating_mul(max_words.max(1));
            // Marks hold 32-bit offsets.
            let capacity = buffer.capacity().min(enough).min(u32::MAX as usize);
            let roomy = writer::room_for_any_word(position.walk.length(), max_width) <= capacity;
            if !roomy || position.plain_turn(graph, &mut ()).is_none() {
                if !position.prepare(graph)? {
                    return Ok(None);
                }
                if writer::spelled_len(spelling, position.walk.word()) > capacity {
                    return Err(Error::BufferTooSmall);
                }
            }
            let out = buffer.open(capacity)?;
            let writer = Writer::new(spelling, max_width, max_words, out, batching);
            write(position, graph, writer).map(Some)
        })
    }
}

fn write<S: Spelling>(
    position: &mut Position<'_>,
    graph: &mut impl Graph,
    mut writer: Writer<'_, '_, S>,
) -> Result<Batch, Error> {
    loop {
        writer.follow(position.walk.length(), position.restarts);
        while let Some(depth) = position.plain_turn(graph, &mut writer)
            && writer.has_room()
        {
            writer.begin(depth);
            position.walk.turn(graph, depth, &mut writer).ok_or(Error::CorruptImage)?;
        }
        // If `prepare` fails, return the words written so far, and leave the error for the next
        // call to report.
        if writer.is_done()
            || position.prepare(graph) != Ok(true)
            || !writer.write_whole(position.walk.word())
        {
            return Ok(writer.batch());
        }
        position.is_pending = false;
    }
}
