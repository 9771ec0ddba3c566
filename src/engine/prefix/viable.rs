//! The states from which a word of an allowed length can still be finished.

use core::ops::RangeInclusive;

use crate::engine::bits;
use crate::engine::error::Error;
use crate::engine::memory::Le;
use crate::engine::nfa::Nfa;
use crate::engine::paper::state_set::StateSet;
use crate::engine::tables::Tables;

/// The lengths from `min` up to `end`, which is not one of them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Lengths {
    pub(crate) min: usize,
    pub(crate) end: usize,
}

impl Lengths {
    /// An `end` that leaves no word out.
    pub(crate) const ENDLESS: usize = usize::MAX;

    #[cfg(feature = "alloc")]
    pub(crate) const ANY: Self = Self { min: 0, end: Self::ENDLESS };

    /// Drops the bounds that make no difference to words of at most `longest` symbols.
    pub(crate) fn new(lengths: RangeInclusive<usize>, longest: usize) -> Result<Self, Error> {
        let (min, max) = lengths.into_inner();
        if min > max {
            return Err(Error::ReversedRange);
        }
        Ok(Self {
            min: min.min(longest.saturating_add(1)),
            end: if max < longest { max + 1 } else { Self::ENDLESS },
        })
    }

    /// Calls [`Self::new`], and fails if `tables` are too short for the resulting lengths.
    pub(crate) fn served_by(
        tables: &Tables<'_>,
        lengths: RangeInclusive<usize>,
    ) -> Result<Self, Error> {
        let lengths = Self::new(lengths, tables.length_limit().unwrap_or(0))?;
        let is_served = lengths.tables_length(tables.nfa()) <= tables.max_length();
        is_served.then_some(lengths).ok_or(Error::TablesTooShort)
    }

    /// The last row of the tables that is read, at any point in a word of these lengths.
    fn tables_length(self, nfa: &Nfa<'_>) -> usize {
        match self.after_symbol() {
            Self { min, end: Self::ENDLESS } => min,
            Self { min, end } => {
                end.min(min.saturating_add(nfa.state_count() as usize)).saturating_sub(1)
            }
        }
    }

    /// The lengths of what is left of a word, once its first symbol is taken.
    pub(crate) fn after_symbol(self) -> Self {
        Self {
            min: self.min.saturating_sub(1),
            end: if self.end == Self::ENDLESS { self.end } else { self.end.saturating_sub(1) },
        }
    }

    /// Lengths with the same viable states. A state that accepts a word of `min` symbols or more
    /// accepts one of fewer than `min + |Q|`, so a later end is as good as none.
    pub(crate) fn widened(self, nfa: &Nfa<'_>) -> Self {
        let is_wide = self.end.saturating_sub(self.min) >= nfa.state_count() as usize;
        Self { end: if is_wide { Self::ENDLESS } else { self.end }, ..self }
    }
}

/// The union of the live states of some lengths.
pub(super) struct Viable<'a> {
    states: StateSet<'a>,
    /// What `states` was last worked out for.
    lengths: Option<Lengths>,
}

impl<'a> Viable<'a> {
    pub(super) fn new(states: StateSet<'a>) -> Self {
        Self { states, lengths: None }
    }

    pub(super) fn row(&self) -> &[Le] {
        self.states.row()
    }

    /// Updates the row to the viable states for `lengths`. Far from both bounds, the row does not
    /// change.
    #[inline]
    pub(super) fn serve(&mut self, tables: &Tables<'_>, lengths: Lengths) {
        if self.lengths != Some(lengths) {
            self.work_out(tables, lengths.widened(tables.nfa()));
        }
    }

    fn work_out(&mut self, tables: &Tables<'_>, lengths: Lengths) {
        let before = self.lengths.replace(lengths);
        if before == Some(lengths) {
            return;
        }
        // With no upper bound, pushing a symbol only adds one shorter length to those allowed.
        if lengths.end == Lengths::ENDLESS && before.map(Lengths::after_symbol) == Some(lengths) {
            return self.states.extend(tables.live(lengths.min));
        }
        self.states.clear();
        match lengths {
            Lengths { min, end: Lengths::ENDLESS } => {
                self.states.extend(tables.live(min));
                self.add_ancestors(tables.nfa());
            }
            Lengths { min, end } => (min..end).for_each(|k| self.states.extend(tables.live(k))),
        }
    }

    /// Adds the states with a path into the row: the live ones of every greater length, which no
    /// tables could hold. Sweeps go down and up by turns, so one sweep covers a chain, whichever
    /// way its states are numbered.
    fn add_ancestors(&mut self, nfa: &Nfa<'_>) {
        let (adjacency, count) = (nfa.adjacency(), nfa.state_count());
        let (mut has_grown, mut is_downwards) = (true, true);
        while has_grown {
            has_grown = false;
            for step in 0..count {
                let state = if is_downwards { count - 1 - step } else { step };
                let mut arrows = adjacency.arrows_from(state).iter();
                if arrows.any(|arrow| bits::contains(self.states.row(), arrow.target.get())) {
                    has_grown |= self.states.insert(state);
                }
            }
            is_downwards = !is_downwards;
        }
    }
}
