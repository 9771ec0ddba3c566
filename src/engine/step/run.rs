//! The set of states that an automaton is in as it reads a word.

use core::mem::swap;

use crate::engine::memory::Le;
use crate::engine::state_set::StateSet;
use crate::engine::{Error, Layout, Nfa, Order, Tables, bits};

pub(super) struct Run<'a> {
    nfa: &'a Nfa<'a>,
    order: Order,
    current: StateSet<'a>,
    previous: StateSet<'a>,
}

impl<'a> Run<'a> {
    /// A run in no state yet, and a spare set.
    #[inline]
    pub(super) fn new(
        nfa: &'a Nfa<'a>,
        order: Order,
        mut scratch: &'a mut [u32],
    ) -> Result<(Self, StateSet<'a>), Error> {
        if scratch.len() < Nfa::scratch_len(nfa.state_count()) {
            return Err(Error::BufferTooSmall);
        }
        let mut set =
            || StateSet::take(&mut scratch, nfa.state_count()).ok_or(Error::BufferTooSmall);
        Ok((Self { nfa, order, current: set()?, previous: set()? }, set()?))
    }

    pub(super) fn states(&self) -> &StateSet<'a> {
        &self.current
    }

    /// Enters the initial states that are in `live`.
    pub(super) fn start(&mut self, live: &[Le]) {
        self.current.insert_common(self.nfa.initial(), live);
    }

    /// Moves on `symbol` to states in `live`. Returns the first later symbol that would have
    /// led there too: one pass finds it, however large the alphabet.
    #[inline]
    pub(super) fn read(&mut self, symbol: u32, live: &[Le]) -> Option<u32> {
        swap(&mut self.current, &mut self.previous);
        self.current.clear();
        let key = self.order.key(symbol);
        let mut later = None;
        for state in self.previous.members() {
            for arrow in self.nfa.arrows_from(state) {
                let (low, high) = self.order.keys(arrow);
                if high < key || !bits::contains(live, arrow.target.get()) {
                    continue;
                }
                if low <= key {
                    self.current.insert(arrow.target.get());
                }
                if high > key {
                    later = Some(low.max(key + 1).min(later.unwrap_or(u32::MAX)));
                }
            }
        }
        later.map(|key| self.order.symbol(key))
    }

    /// Moves the states from before the last `read` into `saved`.
    pub(super) fn save_previous(&mut self, saved: &mut StateSet<'a>) {
        swap(&mut self.previous, saved);
    }

    /// Goes back to the states in `saved`.
    pub(super) fn resume(&mut self, saved: &mut StateSet<'a>) {
        swap(&mut self.current, saved);
    }

    /// The keys of each arrow that leads from the current states into `live`.
    pub(super) fn live_keys(&self, live: &[Le]) -> impl Iterator<Item = (u32, u32)> {
        let arrows = self.current.members().flat_map(|state| self.nfa.arrows_from(state));
        arrows
            .filter(|arrow| bits::contains(live, arrow.target.get()))
            .map(|arrow| self.order.keys(arrow))
    }

    /// Writes the first word that the current states accept. They are live for its length.
    pub(super) fn finish(&mut self, tables: &Tables<'_>, suffix: &mut [u32]) {
        if tables.layout() == Layout::Full && self.order == Order::Ascending {
            self.follow_minarrows(tables, suffix);
            return;
        }
        for (remaining, symbol) in (0..suffix.len()).rev().zip(suffix) {
            let live = tables.live(remaining);
            *symbol = self
                .order
                .symbol(self.live_keys(live).fold(u32::MAX, |first, (low, _)| first.min(low)));
            self.read(*symbol, live);
        }
    }

    fn follow_minarrows(&self, tables: &Tables<'_>, suffix: &mut [u32]) -> Option<()> {
        let layer = tables.layer(suffix.len());
        let least = |q_min, q| if layer.comp(q, q_min) { q } else { q_min };
        let mut state = self.current.members().reduce(least)?;
        for (remaining, symbol) in (0..suffix.len()).rev().zip(suffix) {
            let arrow = tables.layer(remaining + 1).minarrow(state)?;
            (*symbol, state) = (arrow.symbol.get(), arrow.target.get());
        }
        Some(())
    }
}
