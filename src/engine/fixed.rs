//! Builders and words of fixed capacity, for firmware written in Rust.

use core::ops::RangeInclusive;

use heapless::Vec;

use super::cursor::Cursor;
use super::error::Error;
use super::nfa::{NfaSpec, Transition};

/// Gathers the parts of an automaton, with no allocator.
///
/// ```
/// use shortlex::{Cursor, FixedBuilder, Layout, Nfa, Order, Tables};
///
/// let mut builder = FixedBuilder::<2, 1>::new();
/// let (start, end) = (builder.add_state()?, builder.add_state()?);
/// builder.add_transition(start, 7..=8, end)?;
/// builder.add_initial(start)?;
/// builder.add_final(end)?;
///
/// let (mut nfa_memory, mut table_memory, mut workspace) = ([0; 16], [0; 8], [0; 16]);
/// let nfa = Nfa::new(&builder.spec(), &mut nfa_memory)?;
/// let tables = Tables::new(nfa, Layout::Lean, 1, &mut table_memory)?;
/// let cursor = Cursor::new(tables, Order::Ascending, 0..=1, &mut workspace)?;
/// assert!(cursor.into_words::<1>().map(Result::unwrap).eq([[7], [8]]));
/// # Ok::<(), shortlex::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct FixedBuilder<const STATES: usize, const TRANSITIONS: usize> {
    states: u32,
    transitions: Vec<Transition, TRANSITIONS>,
    initial: Vec<u32, STATES>,
    finals: Vec<u32, STATES>,
}

/// A call past a capacity fails with [`Error::BufferTooSmall`], and one that names an unknown
/// state with [`Error::StateOutOfRange`]. Neither changes the builder.
impl<const STATES: usize, const TRANSITIONS: usize> FixedBuilder<STATES, TRANSITIONS> {
    /// Creates a builder with no states.
    pub const fn new() -> Self {
        Self { states: 0, transitions: Vec::new(), initial: Vec::new(), finals: Vec::new() }
    }

    /// Adds a state, and returns its number.
    pub fn add_state(&mut self) -> Result<u32, Error> {
        let state = self.states;
        self.states = state
            .checked_add(1)
            .filter(|&count| count as usize <= STATES)
            .ok_or(Error::BufferTooSmall)?;
        Ok(state)
    }

    /// Adds a move on any one of `symbols`, or fails with [`Error::ReversedRange`].
    pub fn add_transition(
        &mut self,
        source: u32,
        symbols: RangeInclusive<u32>,
        target: u32,
    ) -> Result<(), Error> {
        let transition = Transition::new(source, symbols, target);
        transition.check(self.states)?;
        self.transitions.push(transition).map_err(|_| Error::BufferTooSmall)
    }

    /// Lets words start in `state`.
    pub fn add_initial(&mut self, state: u32) -> Result<(), Error> {
        insert(&mut self.initial, state, self.states)
    }

    /// Lets words end in `state`.
    pub fn add_final(&mut self, state: u32) -> Result<(), Error> {
        insert(&mut self.finals, state, self.states)
    }

    /// The parts, for [`Nfa::new`](crate::Nfa::new).
    pub fn spec(&self) -> NfaSpec<'_> {
        NfaSpec {
            states: self.states,
            transitions: &self.transitions,
            initial: &self.initial,
            finals: &self.finals,
        }
    }
}

fn insert<const N: usize>(set: &mut Vec<u32, N>, state: u32, states: u32) -> Result<(), Error> {
    if state >= states {
        Err(Error::StateOutOfRange)
    } else if set.contains(&state) {
        Ok(())
    } else {
        set.push(state).map_err(|_| Error::BufferTooSmall)
    }
}

/// An iterator over owned words of up to `LENGTH` symbols, from [`Cursor::into_words`].
/// It ends after its first error.
#[derive(Debug)]
pub struct FixedWords<'a, const LENGTH: usize> {
    cursor: Cursor<'a>,
    has_failed: bool,
}

impl<'a> Cursor<'a> {
    /// Turns the cursor into an iterator over the remaining words. A word of more than `LENGTH`
    /// symbols gives [`Error::BufferTooSmall`].
    pub fn into_words<const LENGTH: usize>(self) -> FixedWords<'a, LENGTH> {
        FixedWords { cursor: self, has_failed: false }
    }
}

impl<const LENGTH: usize> Iterator for FixedWords<'_, LENGTH> {
    type Item = Result<Vec<u32, LENGTH>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_failed {
            return None;
        }
        let word = self.cursor.next_word().transpose()?;
        let word = word.and_then(|word| Vec::from_slice(word).map_err(|_| Error::BufferTooSmall));
        self.has_failed = word.is_err();
        Some(word)
    }
}
