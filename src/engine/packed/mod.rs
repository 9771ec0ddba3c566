//! A minimal deterministic automaton over bytes, packed into a few bytes a state and walked in place.
//!
//! An NFA image spends 12 bytes on a transition, and a step on it reads a row of all the states.
//! Most languages on a device are deterministic and need neither. Here a state is its offset in
//! the data, so a step reads only that state's own bytes.
//!
//! | module | job |
//! |---|---|
//! | this one | the header, and taking a text byte by byte |
//! | [`node`] | the bytes of one state |
//! | [`words`] | forced bytes, and words in dictionary order |
//! | [`cursor`] | the same words, faster, with a stack |
//! | [`ranks`] | counting, ranking and unranking |
//!
//! Opening checks only the header, so every later read has to be safe on any bytes. A state that runs
//! past the end has no way on, and no loop runs for longer than the longest
//! word. `docs/dfa-format.md` gives the layout.

pub(crate) mod cursor;
pub(crate) mod node;
pub(crate) mod ranks;
pub(crate) mod words;

use core::ops::RangeInclusive;

use bytemuck::{Pod, Zeroable};

use self::node::DEAD;
use super::error::Error;
use super::image::crc32;
use super::prefix::walk::TextStatus;

/// The header of a packed DFA. Its numbers are little-endian, and it needs no alignment. The magic
/// number and the version keep their places in every version.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Header {
    pub(crate) magic: [u8; 4],
    pub(crate) version: u8,
    pub(crate) flags: u8,
    /// The bytes in the number of words, or 0 if the states have no counts.
    pub(crate) count_size: [u8; 2],
    /// The bytes after the header: the states, and then the checksum.
    pub(crate) body_size: [u8; 4],
    /// The offset of the initial state.
    pub(crate) start: [u8; 4],
    /// See [`PackedDfa::max_length`].
    pub(crate) max_length: [u8; 4],
}

impl Header {
    pub(crate) const MAGIC: [u8; 4] = *b"\x89SLD";
    pub(crate) const VERSION: u8 = 1;
    /// The flag that says that each word is the UTF-8 of a text.
    pub(crate) const IS_TEXT: u8 = 1;
    pub(crate) const IS_FINITE: u8 = 2;

    #[inline(always)]
    pub(crate) fn body_size(&self) -> usize {
        u32::from_le_bytes(self.body_size) as usize
    }
}

/// The state that a text leads to in a [`PackedDfa`]. The default, which is zero, is the empty
/// text.
///
/// To take back a byte, keep the state from before it. To wipe a secret, overwrite the state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct DfaState(pub u32);

/// A view of a packed DFA, as the command compiles it. Its words are bytes, in dictionary order.
///
/// ```
/// # fn check(flash: &[u8]) -> Result<(), shortlex::Error> {
/// use shortlex::{DfaState, PackedDfa, TextStatus};
///
/// let dfa = PackedDfa::open(flash)?;
/// let mut state = DfaState::default();
/// if dfa.push(&mut state, b'a') != TextStatus::Dead {
///     for keys in dfa.next_bytes(state) { /* Light these keys. */ }
/// }
/// let rank: u32 = dfa.rank(b"abandon")?;
/// # Ok(()) }
/// ```
#[derive(Clone, Copy)]
pub struct PackedDfa<'a> {
    pub(crate) header: &'a Header,
    /// The states, and then the checksum.
    pub(crate) body: &'a [u8],
}

impl<'a> PackedDfa<'a> {
    /// Checks the header at the start of `bytes`, in constant time. [`Self::verify`] checks the rest.
    ///
    /// If the rest is damaged, a call may give wrong words or an error, but it never panics, reads
    /// outside `bytes` or loops without end.
    ///
    /// # Errors
    ///
    /// [`Error::CorruptImage`] or [`Error::NewerImage`].
    #[inline(always)]
    pub fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        let (header, rest) =
            bytes.split_first_chunk::<{ size_of::<Header>() }>().ok_or(Error::CorruptImage)?;
        let header: &Header = bytemuck::must_cast_ref(header);
        if header.magic == Header::MAGIC && header.version > Header::VERSION {
            return Err(Error::NewerImage);
        }
        let dfa = Self { header, body: rest.get(..header.body_size()).ok_or(Error::CorruptImage)? };
        // Each byte of a word passes a state of its own, so this bounds the time of every call.
        let is_sound = (header.magic, header.version) == (Header::MAGIC, Header::VERSION)
            && dfa.max_length() < dfa.body.len();
        if is_sound { Ok(dfa) } else { Err(Error::CorruptImage) }
    }

    /// Whether `bytes` starts as a packed DFA does, without checking the rest.
    pub fn is_dfa(bytes: &[u8]) -> bool {
        bytes.starts_with(&Header::MAGIC)
    }

    /// Checks the checksum, in time linear in the size.
    ///
    /// # Errors
    ///
    /// [`Error::CorruptImage`].
    pub fn verify(&self) -> Result<(), Error> {
        let (states, checksum) = self.body.split_last_chunk().ok_or(Error::CorruptImage)?;
        let actual = crc32(crc32(0, bytemuck::bytes_of(self.header)), states);
        if actual == u32::from_le_bytes(*checksum) { Ok(()) } else { Err(Error::CorruptImage) }
    }

    /// The buffer size that is enough for any call: the length in bytes of the longest word, or in
    /// an infinite language, of the longest run of forced bytes.
    #[inline(always)]
    pub fn max_length(&self) -> usize {
        u32::from_le_bytes(self.header.max_length) as usize
    }

    /// Whether there are finitely many words. Only then can they be listed.
    #[inline(always)]
    pub fn is_finite(&self) -> bool {
        self.header.flags & Header::IS_FINITE != 0
    }

    /// Whether each word is the UTF-8 of a text. Otherwise it was compiled from bytes.
    pub fn is_text(&self) -> bool {
        self.header.flags & Header::IS_TEXT != 0
    }

    /// Appends `byte` to the text of `state`, and returns the status of the longer text. A dead
    /// text stays dead, whatever follows it.
    #[inline(always)]
    pub fn push(&self, state: &mut DfaState, byte: u8) -> TextStatus {
        let offset = self.step(self.offset_of(*state), byte);
        *state = self.state_at(offset);
        self.status_at(offset)
    }

    /// Appends all of `text` to the text of `state`, and returns the status of the longer text.
    #[inline(always)]
    pub fn push_text(&self, state: &mut DfaState, text: &[u8]) -> TextStatus {
        let mut offset = self.offset_of(*state);
        for &byte in text {
            offset = self.step(offset, byte);
        }
        *state = self.state_at(offset);
        self.status_at(offset)
    }

    /// Whether the text of `state` is a word, can still become a word, or cannot.
    #[inline(always)]
    pub fn status(&self, state: DfaState) -> TextStatus {
        self.status_at(self.offset_of(state))
    }

    /// Whether `text` is a word.
    #[inline(always)]
    pub fn contains(&self, text: impl AsRef<[u8]>) -> bool {
        self.push_text(&mut DfaState::default(), text.as_ref()) == TextStatus::Word
    }

    /// The bytes that may follow the text of `state`, in order. Two ranges may touch.
    pub fn next_bytes(
        &self,
        state: DfaState,
    ) -> impl Iterator<Item = RangeInclusive<u8>> + use<'a> {
        let (lows, highs) = self.next_ranges(state);
        lows.iter().zip(highs).map(|(&low, &high)| low..=high)
    }

    /// The first and the last byte of each range. The two lists have one length.
    #[inline(always)]
    pub(crate) fn next_ranges(&self, state: DfaState) -> (&'a [u8], &'a [u8]) {
        let node = self.node(self.offset_of(state));
        (node.lows, node.highs)
    }

    /// The offset of `state` in the body. A `DfaState` is an offset XORed with that of the initial
    /// state, so that the initial state is zero.
    #[inline(always)]
    pub(crate) fn offset_of(&self, state: DfaState) -> u32 {
        state.0 ^ u32::from_le_bytes(self.header.start)
    }

    #[inline(always)]
    fn state_at(&self, offset: u32) -> DfaState {
        DfaState(self.offset_of(DfaState(offset)))
    }

    #[inline(always)]
    fn step(self, offset: u32, byte: u8) -> u32 {
        let (arc, target) = self.arc_from(offset, byte.into());
        if arc.byte() == u32::from(byte) { target } else { DEAD }
    }

    /// The state that `byte` leads to from `offset`. Unlike [`Self::step`], it assumes that `byte`
    /// may follow.
    #[inline(always)]
    pub(crate) fn target(&self, offset: u32, byte: u8) -> u32 {
        self.arc_from(offset, byte.into()).1
    }
}

impl core::fmt::Debug for PackedDfa<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("PackedDfa").field("max_length", &self.max_length()).finish_non_exhaustive()
    }
}
