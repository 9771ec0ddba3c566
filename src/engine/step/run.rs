//! The set of states that an automaton is in as it reads a word.

use core::mem::swap;

use crate::engine::error::Error;
use crate::engine::memory::{Le, split_front};
use crate::engine::nfa::{Adjacency, Nfa};
use crate::engine::order::Order;
use crate::engine::tables::{Layout, Tables};
use crate::engine::{FAVOUR_SPEED, bits};

/// Sets are plain rows of bits here: that takes the least code and scratch.
pub(super) struct Run<'a> {
    adjacency: Adjacency<'a>,
    order: Order,
    current: &'a mut [Le],
    /// The states before the last `read`.
    previous: &'a mut [Le],
    saved: &'a mut [Le],
}

impl<'a> Run<'a> {
    pub(super) const ROWS: usize = 3;

    pub(super) fn check(nfa: &Nfa<'_>, scratch: &[u32]) -> Result<(), Error> {
        if scratch.len() < Nfa::scratch_len(nfa.state_count()) {
            Err(Error::BufferTooSmall)
        } else {
            Ok(())
        }
    }

    /// A run in the initial states. `scratch` has passed [`Self::check`].
    #[inline(always)]
    pub(super) fn new(nfa: &Nfa<'a>, order: Order, scratch: &'a mut [u32]) -> Self {
        let (initial, mut rest) = (nfa.initial(), bytemuck::must_cast_slice_mut(scratch));
        let mut row = || split_front(&mut rest, initial.len());
        let (current, previous, saved) = (row(), row(), row());
        current.fill(Le::ZERO);
        bits::extend(current, initial);
        Self { adjacency: nfa.adjacency(), order, current, previous, saved }
    }

    pub(super) fn states(&self) -> &[Le] {
        self.current
    }

    pub(super) fn jump_to(&mut self, states: &[Le]) {
        self.current.iter_mut().zip(states).for_each(|(cell, &states)| *cell = states);
    }

    /// Moves on `symbol` to states in `live`. Returns the first later symbol that would have
    /// led there too: one pass finds it, however large the alphabet.
    #[inline]
    pub(super) fn read(&mut self, symbol: u32, live: &[Le]) -> Option<u32> {
        self.undo();
        self.current.fill(Le::ZERO);
        let key = self.order.key(symbol);
        // One less than the later key, so that the greatest value can mean none.
        let mut before_later = u32::MAX;
        for state in bits::ones(self.previous) {
            for arrow in self.adjacency.arrows_from(state) {
                let (low, high) = self.order.keys(arrow);
                if high < key || !bits::contains(live, arrow.target.get()) {
                    continue;
                }
                if low > key {
                    before_later = before_later.min(low - 1);
                    continue;
                }
                bits::insert(self.current, arrow.target.get());
                if high > key {
                    before_later = key;
                }
            }
        }
        before_later.checked_add(1).map(|key| self.order.symbol(key))
    }

    /// Goes back to before the last `read`.
    #[inline]
    fn undo(&mut self) {
        swap(&mut self.current, &mut self.previous);
    }

    /// Finds the last position of `word` at which a later symbol leads to a live state, and moves
    /// on the first such symbol. Returns both; the position is past the end if there is none.
    ///
    /// The paper stacks the state sets of the whole word and pops them. It is enough to keep the
    /// set at the last turn so far, so scratch does not grow with the length.
    #[inline]
    pub(super) fn take_last_turn(&mut self, tables: &Tables<'_>, word: &[u32]) -> (usize, u32) {
        let (mut turn, mut symbol) = (word.len(), 0);
        for (position, &given) in word.iter().enumerate() {
            if let Some(later) = self.read(given, tables.live(word.len() - position - 1)) {
                swap(&mut self.previous, &mut self.saved);
                (turn, symbol) = (position, later);
            }
        }
        if turn < word.len() {
            swap(&mut self.current, &mut self.saved);
            self.read(symbol, tables.live(word.len() - turn - 1));
        }
        (turn, symbol)
    }

    /// The keys of each arrow that leads from the current states into `live`.
    pub(super) fn live_keys(&self, live: &[Le]) -> impl Iterator<Item = (u32, u32)> {
        let arrows = bits::ones(self.current).flat_map(|state| self.adjacency.arrows_from(state));
        arrows
            .filter(|arrow| bits::contains(live, arrow.target.get()))
            .map(|arrow| self.order.keys(arrow))
    }

    /// Writes the first word that the current states accept. One of them is live for its length.
    pub(super) fn finish(&mut self, tables: &Tables<'_>, suffix: &mut [u32]) {
        let mut remaining = suffix.len();
        if FAVOUR_SPEED && remaining == 0 {
            return;
        }
        if tables.layout() == Layout::Full && self.order == Order::Ascending {
            let layer = tables.layer(remaining);
            let mut states = bits::ones(self.current);
            let first = states.next().unwrap_or(0);
            let mut q_min =
                states.fold(first, |q_min, q| if layer.comp(q, q_min) { q } else { q_min });
            for symbol in suffix {
                let arrow = tables.layer(remaining).minarrow(q_min);
                (*symbol, q_min, remaining) = (arrow.symbol, arrow.target, remaining - 1);
            }
            return;
        }
        for symbol in suffix {
            remaining -= 1;
            let live = tables.live(remaining);
            *symbol = self.order.symbol(0);
            if let Some(later) = self.read(*symbol, live)
                && !bits::intersect(self.current, live)
            {
                *symbol = later;
                self.undo();
                self.read(later, live);
            }
        }
    }
}
