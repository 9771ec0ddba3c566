//! The memoryless step: one word from another, with nothing kept between calls.

mod across_lengths;
mod run;
mod split;

use self::run::Run;
use super::state_set::StateSet;
use super::{Error, Nfa, Order, Tables, bits};

impl Nfa<'_> {
    /// The cells of scratch that [`Self::accepts`] and the steps of [`Tables`] need, at any length.
    pub const fn scratch_len(states: u32) -> usize {
        3 * StateSet::memory_len(states)
    }

    /// Whether `word` is in the language, in time O(ℓ |Δ|).
    ///
    /// # Errors
    ///
    /// [`Error::BufferTooSmall`] if `scratch` is shorter than [`Self::scratch_len`].
    pub fn accepts(&self, word: &[u32], scratch: &mut [u32]) -> Result<bool, Error> {
        let (mut run, _) = Run::new(self, Order::Ascending, scratch)?;
        run.start(self.reachable());
        for &symbol in word {
            run.read(symbol, self.reachable());
        }
        Ok(run.states().members().any(|state| bits::contains(self.finals(), state)))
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
        Ok(self.first_among(word.len()..=word.len(), Order::Ascending, word, scratch)?.is_some())
    }

    /// Replaces `word`, which need not be in the language, with the least word above it:
    /// the paper's `NextWord`.
    pub fn next_word(&self, word: &mut [u32], scratch: &mut [u32]) -> Result<bool, Error> {
        self.next_of_length(Order::Ascending, word, scratch)
    }

    /// Writes the greatest word.
    pub fn max_word(&self, word: &mut [u32], scratch: &mut [u32]) -> Result<bool, Error> {
        Ok(self.first_among(word.len()..=word.len(), Order::Descending, word, scratch)?.is_some())
    }

    /// Replaces `word`, which need not be in the language, with the greatest word below it.
    pub fn previous_word(&self, word: &mut [u32], scratch: &mut [u32]) -> Result<bool, Error> {
        self.next_of_length(Order::Descending, word, scratch)
    }

    /// The paper stacks the state sets of the whole word and pops them. It is enough to keep
    /// the last one from which a later symbol leads somewhere, so scratch does not grow with ℓ.
    pub(crate) fn next_of_length(
        &self,
        order: Order,
        word: &mut [u32],
        scratch: &mut [u32],
    ) -> Result<bool, Error> {
        let (mut run, mut fork) = Run::new(self.nfa(), order, scratch)?;
        if !self.has_length(word.len())? {
            return Ok(false);
        }
        run.start(self.live(word.len()));
        let mut turn = None;
        for (position, &symbol) in word.iter().enumerate() {
            if let Some(later) = run.read(symbol, self.live(word.len() - position - 1)) {
                run.save_previous(&mut fork);
                turn = Some((position, later));
            }
        }
        let Some((position, symbol)) = turn else { return Ok(false) };
        let Some([changed, suffix @ ..]) = word.get_mut(position..) else { return Ok(false) };
        *changed = symbol;
        run.resume(&mut fork);
        run.read(symbol, self.live(suffix.len()));
        run.finish(self, suffix);
        Ok(true)
    }
}
