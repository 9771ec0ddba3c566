//! Forced bytes, and words in dictionary order.

use core::mem::MaybeUninit;

use super::node::{ARCS, Arc, HAS_RANGES, IS_FINAL};
use super::{DfaState, PackedDfa};
use crate::engine::error::Error;
use crate::engine::prefix::walk::TextStatus;

/// One byte of an output buffer, which may be uninitialised if the caller is C.
pub(crate) trait OutputByte {
    fn set(&mut self, byte: u8);
}

impl OutputByte for u8 {
    #[inline(always)]
    fn set(&mut self, byte: u8) {
        *self = byte;
    }
}

impl OutputByte for MaybeUninit<u8> {
    #[inline(always)]
    fn set(&mut self, byte: u8) {
        self.write(byte);
    }
}

/// The position at which the next word first differs from a key.
#[derive(Clone, Copy)]
pub(crate) struct Divergence {
    /// How many bytes the word shares with the key, and the state that those lead to.
    shared: usize,
    offset: u32,
    /// The word's next byte is this one or a greater one.
    floor: u32,
}

/// How far [`PackedDfa::follow`] goes.
#[derive(Clone, Copy, PartialEq)]
enum Until {
    Word,
    /// It stops at a word, or where more than one byte may follow.
    Choice,
}

impl PackedDfa<'_> {
    /// Writes the bytes that must come next, and returns how many they are. The forced bytes stop
    /// at a complete word, or where more than one byte can follow. They are not pushed.
    ///
    /// # Errors
    ///
    /// [`Error::BufferTooSmall`] if `buffer` is shorter than [`Self::max_length`].
    pub fn forced(&self, state: DfaState, buffer: &mut [u8]) -> Result<usize, Error> {
        self.write_forced(state, buffer)
    }

    /// Writes the first completion of the text of `state` in dictionary order, and returns its
    /// length; or returns `None` if the text is dead. A completion is the rest of a word.
    ///
    /// # Errors
    ///
    /// [`Error::Infinite`], or the errors of [`Self::forced`].
    pub fn first_word(&self, state: DfaState, buffer: &mut [u8]) -> Result<Option<usize>, Error> {
        self.write_first(state, buffer)
    }

    /// Replaces the first `length` bytes of `buffer` by the next completion after them, and returns
    /// its length; or returns `None` and changes nothing if there is none. Those bytes need not be a
    /// completion themselves.
    ///
    /// # Errors
    ///
    /// The errors of [`Self::first_word`], or [`Error::BufferTooSmall`] if `buffer` is shorter than
    /// `length`.
    pub fn next_word(
        &self,
        state: DfaState,
        buffer: &mut [u8],
        length: usize,
    ) -> Result<Option<usize>, Error> {
        let divergence = self.divergence(state, buffer.get(..length).ok_or(Error::BufferTooSmall)?);
        self.write_next(divergence, buffer)
    }

    #[inline(always)]
    pub(crate) fn write_forced(
        &self,
        state: DfaState,
        buffer: &mut [impl OutputByte],
    ) -> Result<usize, Error> {
        Ok(self.follow(self.offset_of(state), Until::Choice, self.room(buffer)?))
    }

    #[inline(always)]
    pub(crate) fn write_first(
        &self,
        state: DfaState,
        buffer: &mut [impl OutputByte],
    ) -> Result<Option<usize>, Error> {
        let (offset, buffer) = (self.offset_of(state), self.room_for_word(buffer)?);
        let is_alive = self.status_at(offset) != TextStatus::Dead;
        Ok(is_alive.then(|| self.follow(offset, Until::Word, buffer)))
    }

    /// Finds the last position in `key` at which a greater byte may follow. At the end of the key,
    /// any byte counts as greater.
    #[inline(always)]
    pub(crate) fn divergence(&self, state: DfaState, key: &[u8]) -> Option<Divergence> {
        let (mut offset, mut divergence) = (self.offset_of(state), None);
        let mut shared = 0;
        loop {
            let floor = key.get(shared).map_or(0, |&byte| u32::from(byte) + 1);
            if self.arc_from(offset, floor).0 != Arc::NONE {
                divergence = Some(Divergence { shared, offset, floor });
            }
            let Some(&byte) = key.get(shared) else { return divergence };
            (offset, shared) = (self.step(offset, byte), shared + 1);
        }
    }

    /// Writes the word that differs from a key at `divergence`, and returns its length. `buffer`
    /// starts with that key.
    #[inline(always)]
    pub(crate) fn write_next(
        &self,
        divergence: Option<Divergence>,
        buffer: &mut [impl OutputByte],
    ) -> Result<Option<usize>, Error> {
        let buffer = self.room_for_word(buffer)?;
        let Some(Divergence { shared, offset, floor }) = divergence else { return Ok(None) };
        let Some([first, rest @ ..]) = buffer.get_mut(shared..) else {
            return Err(Error::CorruptImage);
        };
        let (arc, offset) = self.arc_from(offset, floor);
        first.set(arc.byte() as u8);
        Ok(Some(shared + 1 + self.follow(offset, Until::Word, rest)))
    }

    /// Writes the least byte of one state after another, and returns how many it has written.
    #[inline(never)]
    fn follow(&self, mut offset: u32, until: Until, buffer: &mut [impl OutputByte]) -> usize {
        let mut length = 0;
        while let Some(place) = buffer.get_mut(length) {
            let head = self.head(offset);
            let has_one_byte = head & (HAS_RANGES | ARCS) == 1;
            if head & IS_FINAL != 0 || (until == Until::Choice && !has_one_byte) {
                break;
            }
            let arc;
            (arc, offset) = self.arc_from(offset, 0);
            place.set(arc.byte() as u8);
            length += 1;
        }
        length
    }

    /// The first [`Self::max_length`] elements of `buffer`, which are enough for any call. Each call
    /// asks for them first, so a call that fails has written nothing.
    #[inline(always)]
    pub(super) fn room<'b, T>(&self, buffer: &'b mut [T]) -> Result<&'b mut [T], Error> {
        buffer.get_mut(..self.max_length()).ok_or(Error::BufferTooSmall)
    }

    #[inline(always)]
    fn room_for_word<'b, T>(&self, buffer: &'b mut [T]) -> Result<&'b mut [T], Error> {
        if self.is_finite() { self.room(buffer) } else { Err(Error::Infinite) }
    }
}
