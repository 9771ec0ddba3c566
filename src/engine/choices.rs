//! The symbols that lead from a set of states into live ones.

use core::ops::RangeInclusive;

use super::bits;
use super::memory::Le;
use super::nfa::{Adjacency, Arrow};

/// A set of states: a row of bits, or a test.
pub(crate) trait Contains {
    fn has(&self, state: u32) -> bool;
}

impl Contains for &[Le] {
    #[inline(always)]
    fn has(&self, state: u32) -> bool {
        bits::contains(self, state)
    }
}

impl<F: Fn(u32) -> bool> Contains for F {
    #[inline(always)]
    fn has(&self, state: u32) -> bool {
        self(state)
    }
}

/// An iterator over the ranges of symbols that lead from some states into live states, in order. No
/// two ranges touch.
///
/// The iterator merges the states' sorted lists of arrows, but has no memory for a position in each
/// list. It remembers its position only in the first list, which is the only list in a
/// deterministic automaton, and uses binary search in the others.
pub(crate) struct Choices<'a, States, Live> {
    adjacency: &'a Adjacency<'a>,
    live: Live,
    first: &'a [Arrow],
    others: States,
    /// The live arrow that starts the next range.
    unread: Option<&'a Arrow>,
}

impl<'a, States: Iterator<Item = u32> + Clone, Live: Contains> Choices<'a, States, Live> {
    #[inline(always)]
    pub(crate) fn new(adjacency: &'a Adjacency<'a>, mut states: States, live: Live) -> Self {
        let first = states.next().map_or(&[][..], |state| adjacency.arrows_from(state));
        let mut choices = Self { adjacency, live, first, others: states, unread: None };
        choices.read_from(0);
        choices
    }

    /// Makes `unread` the live arrow that starts soonest at or above `from`; of several, the widest.
    fn read_from(&mut self, from: u32) {
        let is_below = |arrow: &Arrow| arrow.low.get() < from;
        while let [arrow, rest @ ..] = self.first
            && is_below(arrow)
        {
            self.first = rest;
        }
        self.unread = None;
        self.consider(self.first);
        for state in self.others.clone() {
            let arrows = self.adjacency.arrows_from(state);
            self.consider(arrows.get(arrows.partition_point(is_below)..).unwrap_or_default());
        }
    }

    fn consider(&mut self, arrows: &'a [Arrow]) {
        for arrow in arrows {
            match self.unread {
                Some(best) if arrow.low.get() > best.low.get() => break,
                Some(best) if arrow.low == best.low && arrow.high.get() <= best.high.get() => {}
                _ if self.live.has(arrow.target.get()) => self.unread = Some(arrow),
                _ => {}
            }
        }
    }
}

impl<States: Iterator<Item = u32> + Clone, Live: Contains> Iterator for Choices<'_, States, Live> {
    type Item = RangeInclusive<u32>;

    fn next(&mut self) -> Option<Self::Item> {
        let low = self.unread?.low.get();
        let mut high = low;
        while let Some(arrow) = self.unread.take_if(|next| next.low.get() <= high.saturating_add(1))
        {
            high = high.max(arrow.high.get());
            if let Some(from) = arrow.low.get().checked_add(1) {
                self.read_from(from);
            }
        }
        Some(low..=high)
    }
}
