//! The core's walk on a packed DFA, as exports that `src/dfa.ts` calls.
//!
//! JavaScript owns the memory, and the module keeps nothing between calls. Each export takes the address and
//! the size of the DFA, and then those of one buffer, which holds its text or receives its result.
//!
//! # Safety
//!
//! For each export, those two regions lie in the memory and do not overlap.

use std::slice;

use shortlex::{DfaState, Error, PackedDfa, TextStatus};

/// Declares exports that have the DFA and the buffer as Rust values. Each returns -1 if the DFA is damaged.
macro_rules! export {
    ($($(#[$doc:meta])* fn $name:ident($dfa:ident, $buffer:ident $(, $more:ident: $type:ty)*) $body:block)+) => {$(
        $(#[$doc])*
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name(data: *const u8, data_size: usize, buffer: *mut u8, size: usize $(, $more: $type)*) -> i32 {
            // SAFETY: the caller vouches for both regions.
            let (data, $buffer) = unsafe { (slice::from_raw_parts(data, data_size), slice::from_raw_parts_mut(buffer, size)) };
            match PackedDfa::open(data).and_then(|$dfa| $body) {
                Ok(result) => result as i32,
                Err(Error::NewerImage) => -2,
                Err(_) => -1,
            }
        }
    )+};
}

export! {
    /// Checks the checksum, and returns 1 if the words are finitely many, plus 2 if they are text.
    fn verify(dfa, _buffer) {
        dfa.verify().map(|()| u32::from(dfa.is_finite()) + 2 * u32::from(dfa.is_text()))
    }

    /// The most bytes that any export writes as a word.
    fn max_length(dfa, _buffer) {
        Ok(dfa.max_length())
    }

    /// The state that the text leads to.
    fn walk(dfa, text) {
        let mut state = DfaState::default();
        dfa.push_text(&mut state, text);
        Ok(state.0)
    }

    /// How many of the text's bytes a word starts with.
    fn alive_size(dfa, text) {
        let mut state = DfaState::default();
        Ok(text.iter().take_while(|&&byte| dfa.push(&mut state, byte) != TextStatus::Dead).count())
    }

    /// 0 for a dead text, 1 for an incomplete one, and 2 for a word.
    fn status(dfa, _buffer, state: u32) {
        let status = dfa.status(DfaState(state));
        Ok(u32::from(status != TextStatus::Dead) + u32::from(status == TextStatus::Word))
    }

    /// Writes the first and the last byte of each range that may follow, and returns how many bytes that is.
    fn next_bytes(dfa, buffer, state: u32) {
        let places = buffer.as_chunks_mut().0.iter_mut();
        let ranges = dfa.next_bytes(DfaState(state));
        Ok(2 * places.zip(ranges).map(|(place, range)| *place = range.into_inner().into()).count())
    }

    /// Writes the bytes that must follow, and returns how many they are.
    fn forced(dfa, buffer, state: u32) {
        dfa.forced(DfaState(state), buffer)
    }

    /// Writes the first completion. Both this and `next_word` return its length plus 1, or 0 if there is none.
    fn first_word(dfa, buffer, state: u32) {
        dfa.first_word(DfaState(state), buffer).map(|length| length.map_or(0, |length| length + 1))
    }

    /// Replaces the completion of `length` bytes by the next.
    fn next_word(dfa, buffer, state: u32, length: usize) {
        dfa.next_word(DfaState(state), buffer, length).map(|length| length.map_or(0, |length| length + 1))
    }
}
