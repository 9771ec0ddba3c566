//! The memoryless step: one word from another, with nothing kept between calls.

mod across_lengths;
pub(super) mod lean;
mod narrow;
mod single;
mod split;

use super::bits;
use super::error::Error;
use super::memory::Buffer;
use super::nfa::Nfa;
use super::order::Order;
use super::paper::delta::Delta;
use super::paper::min_word::min_word;
use super::paper::next_word::{next_word, try_letters};
use super::paper::state_set::Sets;
use super::shortcuts::Shortcuts;
use super::tables::Tables;
use super::tables::layout::Layout;

/// Which word of a length a step looks for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    First,
    /// The one after the word in the buffer.
    Next,
}

impl Nfa<'_> {
    /// The cells of scratch that [`Self::accepts`] and the steps of [`Tables`] need, at any length.
    pub const fn scratch_len(states: u32) -> usize {
        Sets::scratch_len(states)
    }

    /// Whether `word` is in the language, in time O(ℓ |Δ|).
    ///
    /// # Errors
    ///
    /// [`Error::BufferTooSmall`] if `scratch` is shorter than [`Self::scratch_len`].
    pub fn accepts(&self, word: &[u32], scratch: &mut [u32]) -> Result<bool, Error> {
        let (mut sets, delta) =
            (Sets::new(self.state_count(), scratch)?, Delta::new(self, Order::Ascending));
        sets.cur.assign(self.initial());
        for &symbol in word {
            try_letters(symbol, &delta, self.reachable(), &mut sets);
            sets.advance();
        }
        Ok(bits::intersect(sets.cur.row(), self.finals()))
    }
}

/// Steps within one length, the length of `word`. Each takes time O(ℓ |Δ|), and returns `false`
/// if there is no such word. `word` changes only when it returns `true`.
///
/// Each fails with [`Error::TablesTooShort`], or with [`Error::BufferTooSmall`] if `scratch`
/// is shorter than [`Nfa::scratch_len`].
impl Tables<'_> {
    /// Writes the least word: the paper's `MinWord`.
    pub fn min_word(&self, word: &mut [u32], scratch: &mut [u32]) -> Result<bool, Error> {
        self.step(Goal::First, Order::Ascending, word.len(), word, scratch)
    }

    /// Replaces `word`, which need not be in the language, with the least word above it:
    /// the paper's `NextWord`.
    pub fn next_word(&self, word: &mut [u32], scratch: &mut [u32]) -> Result<bool, Error> {
        self.step(Goal::Next, Order::Ascending, word.len(), word, scratch)
    }

    /// Writes the greatest word.
    pub fn max_word(&self, word: &mut [u32], scratch: &mut [u32]) -> Result<bool, Error> {
        self.step(Goal::First, Order::Descending, word.len(), word, scratch)
    }

    /// Replaces `word`, which need not be in the language, with the greatest word below it.
    pub fn previous_word(&self, word: &mut [u32], scratch: &mut [u32]) -> Result<bool, Error> {
        self.step(Goal::Next, Order::Descending, word.len(), word, scratch)
    }

    pub(crate) fn step(
        &self,
        goal: Goal,
        order: Order,
        length: usize,
        buffer: &mut (impl Buffer<u32> + ?Sized),
        scratch: &mut [u32],
    ) -> Result<bool, Error> {
        self.step_with(Shortcuts::Take, goal, order, length, buffer, scratch)
    }

    /// Picks the procedure for a step: the paper's, wherever it applies.
    #[inline]
    pub(crate) fn step_with(
        &self,
        shortcuts: Shortcuts,
        goal: Goal,
        order: Order,
        length: usize,
        buffer: &mut (impl Buffer<u32> + ?Sized),
        scratch: &mut [u32],
    ) -> Result<bool, Error> {
        let sets = &mut Sets::new(self.nfa().state_count(), scratch)?;
        if !self.has_length(length)? {
            return Ok(false);
        }
        let word = buffer.open(length)?;
        let may_cut_short = shortcuts.are_taken() && goal == Goal::Next;
        let turn = if may_cut_short { narrow::turn(self, order, word) } else { None };
        let (goal, word, states) = match &turn {
            None => (goal, word, self.nfa().initial()),
            // After the turn, all that is left to find is the first suffix.
            Some((position, states)) => match word.get_mut(position + 1..) {
                None | Some([]) => return Ok(true),
                Some(suffix) => (Goal::First, suffix, &states[..]),
            },
        };
        sets.cur.assign(states);

        let (delta, layers) = (Delta::new(self.nfa(), order), self.layers());
        let found = match (self.layout(), order, goal) {
            (Layout::Full, Order::Ascending, Goal::First) => min_word(word, &sets.cur, &layers),
            (Layout::Full, Order::Ascending, Goal::Next) => next_word(word, &delta, &layers, sets),
            _ => lean::step(goal, word, &delta, &layers, sets),
        };
        Ok(found.is_some())
    }
}
