//! The memoryless step: one word from another, with nothing kept between calls.

mod across_lengths;
mod narrow;
mod run;
mod split;

use self::run::Run;
use super::bits;
use super::error::Error;
use super::memory::Buffer;
use super::nfa::Nfa;
use super::order::Order;
use super::tables::Tables;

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
        Run::ROWS * bits::row_len(states)
    }

    /// Whether `word` is in the language, in time O(ℓ |Δ|).
    ///
    /// # Errors
    ///
    /// [`Error::BufferTooSmall`] if `scratch` is shorter than [`Self::scratch_len`].
    pub fn accepts(&self, word: &[u32], scratch: &mut [u32]) -> Result<bool, Error> {
        Run::check(self, scratch)?;
        let mut run = Run::new(self, Order::Ascending, scratch);
        for &symbol in word {
            run.read(symbol, self.reachable());
        }
        Ok(bits::intersect(run.states(), self.finals()))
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
        Run::check(self.nfa(), scratch)?;
        if !self.has_length(length)? {
            return Ok(false);
        }
        let (mut run, mut suffix) = (Run::new(self.nfa(), order, scratch), buffer.open(length)?);
        if goal == Goal::Next {
            let (position, symbol) = match narrow::last_turn(self, order, suffix) {
                Some((position, symbol, states)) => {
                    run.jump_to(&states);
                    (position, symbol)
                }
                None => run.take_last_turn(self, suffix),
            };
            let Some([changed, rest @ ..]) = suffix.get_mut(position..) else { return Ok(false) };
            (*changed, suffix) = (symbol, rest);
        }
        run.finish(self, suffix);
        Ok(true)
    }
}
