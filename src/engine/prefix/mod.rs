//! A text that is typed one symbol at a time, and what may follow it.
//!
//! Two rows answer every question: the states that the text leads to, and the *viable* states,
//! from which a word can still be finished after one more symbol.

mod completions;
mod seek;
pub(crate) mod viable;
pub(crate) mod walk;

use core::ops::RangeInclusive;

use self::viable::{Lengths, Viable};
use self::walk::{TextStatus, Walk};
use super::bits::{self, row_len};
use super::choices::Choices;
use super::error::Error;
use super::memory::{Buffer, split_front};
use super::order::Order;
use super::paper::delta::Delta;
use super::paper::next_word::try_letters;
use super::paper::state_set::{Sets, StateSet};
use super::tables::Tables;

/// Tracks the start of a word as it is typed. It takes memory for five bits per state, and does not
/// keep the text.
///
/// ```
/// use shortlex::{Layout, Nfa, NfaSpec, Prefix, Tables, TextStatus, Transition};
///
/// // A 1 or a 2, then 0, and then any digit.
/// let transitions =
///     [Transition::new(0, 1..=2, 1), Transition::new(1, 0..=0, 2), Transition::new(2, 0..=9, 3)];
/// let spec = NfaSpec { states: 4, transitions: &transitions, initial: &[0], finals: &[3] };
/// let (mut nfa_memory, mut table_memory) = ([0; 32], [0; 16]);
/// let tables = Tables::new(Nfa::new(&spec, &mut nfa_memory)?, Layout::Lean, 3, &mut table_memory)?;
///
/// let mut memory = [0; Prefix::memory_len(4)];
/// let mut prefix = Prefix::new(tables, 0..=usize::MAX, &mut memory)?;
/// assert!(prefix.next_symbols().eq([1..=2]));
/// assert!(!prefix.push(7) && prefix.push(2));
/// assert_eq!(prefix.status(), TextStatus::Incomplete);
///
/// let mut forced = [0; 3];
/// assert_eq!(prefix.forced(&mut forced), Ok(1));
/// assert_eq!(forced[0], 0);
/// # Ok::<(), shortlex::Error>(())
/// ```
pub struct Prefix<'a> {
    tables: Tables<'a>,
    delta: Delta<'a>,
    /// The lengths of a whole word.
    lengths: Lengths,
    /// The lengths of what may follow the text.
    remaining: Lengths,
    /// The text leads to `sets.cur`.
    sets: Sets<'a>,
    viable: Viable<'a>,
    /// The states to come back to after a look ahead.
    kept: StateSet<'a>,
    /// Whether every symbol is a byte, once a seek has asked.
    has_bytes: Option<bool>,
}

impl<'a> Prefix<'a> {
    /// The cells that [`Self::new`] needs, at any length.
    pub const fn memory_len(states: u32) -> usize {
        Sets::scratch_len(states) + 2 * row_len(states)
    }

    /// Creates a prefix with an empty text. Only the words whose length is in `lengths` count.
    ///
    /// `0..=usize::MAX` allows every word. Tables of any length are then enough, except for listing
    /// the completions. If a bound on length excludes some words, the tables must reach that bound.
    /// This call usually reads the transitions twice, and at worst once for each state. With such a
    /// bound, [`Self::clear`] and the calls that look ahead may cost as much.
    ///
    /// # Errors
    ///
    /// [`Error::ReversedRange`], [`Error::TablesTooShort`] or [`Error::BufferTooSmall`]. `memory`
    /// is then unchanged.
    pub fn new(
        tables: Tables<'a>,
        lengths: RangeInclusive<usize>,
        memory: &'a mut [u32],
    ) -> Result<Self, Error> {
        Self::within(tables, Lengths::served_by(&tables, lengths)?, memory)
    }

    pub(crate) fn within(
        tables: Tables<'a>,
        lengths: Lengths,
        memory: &'a mut [u32],
    ) -> Result<Self, Error> {
        let states = tables.nfa().state_count();
        let mut memory = memory.get_mut(..Self::memory_len(states)).ok_or(Error::BufferTooSmall)?;
        let mut row = || StateSet::new(split_front(&mut memory, row_len(states)));
        let (viable, kept) = (Viable::new(row()), row());
        let sets = Sets::new(states, memory)?;
        let delta = Delta::new(tables.nfa(), Order::Ascending);
        let mut prefix = Self {
            tables,
            delta,
            lengths,
            remaining: lengths,
            sets,
            viable,
            kept,
            has_bytes: None,
        };
        prefix.clear();
        Ok(prefix)
    }

    /// Goes back to the empty text, and leaves no trace of the old text in the prefix or in its
    /// memory. To take back one symbol, clear the prefix and push the earlier symbols again.
    pub fn clear(&mut self) {
        self.sets.wipe();
        self.kept.clear();
        self.sets.cur.assign(self.tables.nfa().initial());
        self.set_remaining(self.lengths);
    }

    /// Appends `symbol`. If no word would then start with the text, it returns `false` and changes
    /// nothing.
    ///
    /// A push takes time O(|Δ|). If the greatest allowed length excludes some words and the text is
    /// within |Q| symbols of it, an accepted symbol also costs the union of up to |Q| rows of the
    /// tables.
    #[must_use = "the symbol may be refused"]
    pub fn push(&mut self, symbol: u32) -> bool {
        Walk::push(self, symbol)
    }

    /// Whether the text is a word or can still become a word. [`Self::push`] refuses a symbol that
    /// leads to no word, so the status is `Dead` only if there is no word at all.
    pub fn status(&self) -> TextStatus {
        Walk::status(self)
    }

    /// The symbols that [`Self::push`] would take, in order. No two ranges touch.
    pub fn next_symbols(&self) -> impl Iterator<Item = RangeInclusive<u32>> {
        Choices::new(&self.delta.adjacency, self.sets.cur.iter(), self.viable.row())
    }

    /// An upper bound on the number of ranges in [`Self::next_symbols`], which is quicker to
    /// compute than that number.
    #[cfg(feature = "capi")]
    pub(crate) fn arrow_count(&self) -> usize {
        self.sets.cur.iter().map(|state| self.delta.arrows_from(state).len()).sum()
    }

    /// Writes the symbols that must come next, and returns how many they are. The forced symbols
    /// stop at a complete word, or where more than one symbol can follow. They are not pushed.
    ///
    /// # Errors
    ///
    /// [`Error::BufferTooSmall`]. `buffer` is then unchanged.
    pub fn forced(&mut self, buffer: &mut [u32]) -> Result<usize, Error> {
        self.write_forced(buffer)
    }

    pub(crate) fn write_forced(
        &mut self,
        buffer: &mut (impl Buffer<u32> + ?Sized),
    ) -> Result<usize, Error> {
        let mut places = buffer.open(self.forced_length())?.iter_mut();
        Ok(self.follow_forced(|symbol| places.next().into_iter().for_each(|place| *place = symbol)))
    }

    pub(crate) fn forced_length(&mut self) -> usize {
        self.follow_forced(|_| {})
    }

    /// Gives each forced symbol to `take`, and counts them.
    fn follow_forced(&mut self, take: impl FnMut(u32)) -> usize {
        // Some word ends within this many symbols, unless the image is forged.
        let most = self.remaining.min.saturating_add(self.tables.nfa().state_count() as usize);
        self.look_ahead(|prefix| prefix.push_forced(most, take))
    }

    fn set_remaining(&mut self, remaining: Lengths) {
        self.remaining = remaining;
        self.viable.serve(&self.tables, remaining.after_symbol());
    }

    /// Runs `walk`, and then goes back to the present text.
    fn look_ahead<T>(&mut self, walk: impl FnOnce(&mut Self) -> T) -> T {
        let remaining = self.remaining;
        self.kept.assign(self.sets.cur.row());
        let outcome = walk(self);
        self.sets.cur.assign(self.kept.row());
        self.set_remaining(remaining);
        outcome
    }
}

impl Walk for Prefix<'_> {
    fn try_symbol(&mut self, symbol: u32) -> Option<u32> {
        try_letters(symbol, &self.delta, self.viable.row(), &mut self.sets)
    }

    fn advance(&mut self) -> bool {
        let is_alive = !self.sets.next.is_empty();
        if is_alive {
            self.sets.advance();
            self.set_remaining(self.remaining.after_symbol());
        }
        is_alive
    }

    fn is_word(&self) -> bool {
        self.remaining.min == 0 && bits::intersect(self.sets.cur.row(), self.tables.nfa().finals())
    }

    fn next_symbols(&self) -> impl Iterator<Item = RangeInclusive<u32>> {
        Prefix::next_symbols(self)
    }
}

impl core::fmt::Debug for Prefix<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Prefix").field("status", &self.status()).finish_non_exhaustive()
    }
}
