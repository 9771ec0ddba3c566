//! Renumbers symbols to close the gaps between them, and keeps their order.
//!
//! An automaton for `\w+` has 700 ranges on each state, with gaps that no arrow reads. Without the gaps
//! those ranges touch, and become one. The words keep their order, and so their ranks.

use alloc::vec::Vec;

use super::graph::{Arrow, Graph, normalise};
use crate::engine::nfa::Nfa;
use crate::input::budget::{Budget, Overrun};
use crate::input::costs::bytes_to_build;

/// The ranges of symbols that some arrow reads, in order. The `target` of each is the new number of its
/// first symbol.
pub(crate) struct Compaction(Vec<Arrow>);

impl Compaction {
    /// Returns the compaction of `nfa`, and the automaton over the new symbols.
    pub(crate) fn of(nfa: Nfa<'_>, budget: &mut Budget) -> Result<(Self, Graph), Overrun> {
        let (mut ranges, mut merged_len) = (Vec::new(), 0);
        for state in nfa.states() {
            for arrow in nfa.adjacency().arrows_from(state).iter().copied().map(Arrow::from) {
                budget.push(&mut ranges, Arrow { target: 0, ..arrow })?;
            }
            // Most states read the same few ranges, so merging them whenever the list doubles keeps it short.
            if ranges.len() > 2 * merged_len {
                normalise(&mut ranges);
                merged_len = ranges.len();
            }
        }
        normalise(&mut ranges);
        let mut next = 0_u32;
        for range in &mut ranges {
            (range.target, next) = (next, next.wrapping_add(range.width() as u32));
        }

        let (this, mut graph, mut arrows) = (Self(ranges), Graph::default(), Vec::new());
        graph.initial.extend(nfa.initial_states());
        for state in nfa.states() {
            let leaving = nfa.adjacency().arrows_from(state).iter().copied().map(Arrow::from);
            budget.grow(&mut arrows, leaving.len())?;
            arrows.extend(leaving.map(|arrow| {
                let (low, _) = this.symbol(arrow.low);
                Arrow { low, high: low + (arrow.high - arrow.low), ..arrow }
            }));
            let before = graph.arrow_count();
            graph.push_state(nfa.is_final(state), &mut arrows);
            budget.allocate(bytes_to_build(1, graph.arrow_count() - before))?;
        }
        Ok((this, graph))
    }

    /// How many symbols that are read lie below `old`, and whether `old` is read itself.
    fn symbol(&self, old: u32) -> (u32, bool) {
        match self.0[..self.0.partition_point(|range| range.low <= old)].last() {
            Some(range) if old <= range.high => (range.target + (old - range.low), true),
            Some(range) => (range.target + range.width() as u32, false),
            None => (0, false),
        }
    }

    /// Translates `old` to new symbols, and says whether the translation is exact. It is not if `old` has a
    /// symbol in a gap. Either way, the result has as many words of its length before it as `old` has.
    pub(crate) fn word(&self, old: &[u32]) -> (Vec<u32>, bool) {
        let mut is_exact = true;
        let new = |&old: &u32| {
            let new;
            (new, is_exact) = if is_exact { self.symbol(old) } else { (0, false) };
            new
        };
        (old.iter().map(new).collect(), is_exact)
    }

    /// Gives each symbol of `word` its old number back.
    pub(crate) fn restore(&self, word: &mut [u32]) {
        for new in word {
            let range = self.0[self.0.partition_point(|range| range.target <= *new) - 1];
            *new = range.low + (*new - range.target);
        }
    }
}
