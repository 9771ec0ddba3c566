//! The states that a text leads to, as a list.
//!
//! The core keeps these states as a row with a bit for every state, and clears a row for each symbol. In
//! `[a-z]{1,1000000}` that is 125 KB a symbol, though only one state is ever active. A step on a list
//! costs only the arrows of the states that are in it.

use alloc::vec::Vec;
use core::mem;

use crate::engine::bits::{self, row_len};
use crate::engine::memory::Le;
use crate::engine::nfa::{Adjacency, Arrow, Nfa};

/// With at most this many targets, duplicates are removed by sorting. With more, a row of bits is used.
const FEW_TARGETS: usize = 32;

pub(crate) struct Active<'a> {
    pub(crate) adjacency: Adjacency<'a>,
    nfa: Nfa<'a>,
    is_deterministic: bool,
    /// The active states, with no duplicates.
    pub(crate) states: Vec<u32>,
    /// Where the symbol that was last tried leads. A state may repeat.
    targets: Vec<u32>,
    /// A bit for each state. It is not allocated until a step has many targets, and is all zeros between
    /// steps.
    marks: Vec<Le>,
}

impl<'a> Active<'a> {
    pub(crate) fn new(nfa: Nfa<'a>, is_deterministic: bool, states: Vec<u32>) -> Self {
        let (targets, marks) = Default::default();
        Self { adjacency: nfa.adjacency(), nfa, is_deterministic, states, targets, marks }
    }

    pub(crate) fn is_final(&self) -> bool {
        self.states.iter().any(|&state| self.nfa.is_final(state))
    }

    /// Finds the viable states that `symbol` leads to, and returns the least greater symbol that leads
    /// to a viable state.
    #[inline]
    pub(crate) fn try_symbol(
        &mut self,
        symbol: u32,
        is_viable: impl Fn(u32) -> bool,
    ) -> Option<u32> {
        let mut least = u64::MAX;
        self.targets.clear();
        for &state in &self.states {
            let arrows = self.adjacency.arrows_from(state);
            for arrow in if self.is_deterministic { from_symbol(arrows, symbol) } else { arrows } {
                let (low, high, target) = (arrow.low.get(), arrow.high.get(), arrow.target.get());
                if high < symbol || !is_viable(target) {
                    continue;
                }
                if low > symbol {
                    least = least.min(low.into());
                    break;
                }
                if high > symbol {
                    least = (symbol + 1).into();
                }
                self.targets.push(target);
            }
        }
        least.try_into().ok()
    }

    /// Takes the symbol that was last tried, unless it leads nowhere.
    #[inline]
    pub(crate) fn advance(&mut self) -> bool {
        match self.targets.len() {
            0 => return false,
            1 => {}
            _ => self.drop_repeats(),
        }
        mem::swap(&mut self.states, &mut self.targets);
        true
    }

    fn drop_repeats(&mut self) {
        if self.targets.len() <= FEW_TARGETS {
            self.targets.sort_unstable();
            return self.targets.dedup();
        }
        self.marks.resize(row_len(self.nfa.state_count()), Le::ZERO);
        self.targets.retain(|&state| bits::insert(&mut self.marks, state));
        self.targets.iter().for_each(|&state| bits::remove(&mut self.marks, state));
    }
}

/// Where `symbol` leads from `state`, in a deterministic automaton.
#[inline]
pub(crate) fn only_target(adjacency: &Adjacency<'_>, state: u32, symbol: u32) -> Option<u32> {
    let arrow = from_symbol(adjacency.arrows_from(state), symbol).first()?;
    (arrow.low.get() <= symbol).then(|| arrow.target.get())
}

/// The arrows that do not end before `symbol`. None of `arrows` overlap.
#[inline]
fn from_symbol(arrows: &[Arrow], symbol: u32) -> &[Arrow] {
    match arrows {
        // The processor predicts this branch, and so need not wait for a search.
        [arrow, ..] if arrow.high.get() >= symbol => arrows,
        _ => &arrows[arrows.partition_point(|arrow| arrow.high.get() < symbol)..],
    }
}
