//! Finds out that the core's index cannot fit, many times faster than building it would.

use alloc::vec::Vec;
use core::mem;
use core::ops::RangeInclusive;

use super::costs::{STEPS_PER_VISIT, steps_to_fetch};
use super::list_set::ListSet;
use super::reached::Reached;
use super::splitter::Splitter;
use super::task::Unit;
use crate::automaton::ancestry::Ancestry;
use crate::automaton::graph::Arrow;
use crate::engine::bits::{self, row_len};
use crate::engine::error::Error;
use crate::engine::index::build::Needs;
use crate::engine::nfa::Nfa;
use crate::engine::tables::Tables;
use crate::input::budget::Budget;

/// Adds what an index of `lengths` is sure to need, until that is more than `cells`.
///
/// It goes through the index's own graph, but a layer at a time, and keeps none.
pub(super) fn survey(
    tables: &Tables<'_>,
    lengths: &RangeInclusive<usize>,
    cells: usize,
    needs: &mut Needs,
    budget: &mut Budget,
) -> Result<(), Error> {
    let nfa = tables.nfa();
    let [mut layer, mut below] =
        Reached::pair(nfa, budget)?.map(|single| Layer { single, several: ListSet::default() });
    let (mut splitter, mut edges, mut root) = (Splitter::default(), Vec::new(), Vec::new());
    budget.grow(&mut root, nfa.initial_states().count())?;
    let mut layers_passed = 0_usize;
    for length in (1..=*lengths.end()).rev() {
        if lengths.contains(&length) && tables.has_length(length)? {
            root.clear();
            root.extend(
                nfa.initial_states().filter(|&state| bits::contains(tables.live(length), state)),
            );
            layer.insert(&root, budget)?;
        }
        let live = tables.live(length - 1);
        layer.single.sort();
        let mut fewest_symbols = u64::MAX;
        for set in layer.sets() {
            for &state in set {
                splitter.gather_from(
                    nfa,
                    state,
                    |to| bits::contains(live, to).then_some(to),
                    budget,
                )?;
            }
            splitter
                .split(Unit::Word, &mut edges, budget, |set, budget| below.insert(set, budget))?;
            needs.nodes += 1;
            needs.set_cells += set.len().min(row_len(nfa.state_count()));
            needs.edges += edges.len();
            if !needs.fit(cells) {
                return Ok(());
            }
            fewest_symbols = fewest_symbols.min(Arrow::total_width(&edges));
        }
        if fewest_symbols < u64::MAX {
            // These symbols multiply a count in this layer, and one in each above it.
            layers_passed += 1;
            needs.count_bits += layers_passed as u64 * u64::from(fewest_symbols.ilog2());
        }
        layer.single.clear();
        layer.several.clear(budget);
        mem::swap(&mut layer, &mut below);
    }
    Ok(())
}

/// A rougher survey of a deterministic automaton, which needs no tables. It finds the nodes that
/// lie after a shortest prefix, and only the others are charged as work.
pub(super) fn survey_without_tables(
    nfa: Nfa<'_>,
    lengths: &RangeInclusive<usize>,
    cells: usize,
    needs: &mut Needs,
    budget: &mut Budget,
) -> Result<(), Error> {
    let ancestry = Ancestry::new(nfa, budget)?;
    let [mut live, mut below] = Reached::pair(&nfa, budget)?;
    nfa.final_states().for_each(|state| below.insert(state));
    for length in 1..=*lengths.end() {
        let is_met = |state: u32| lengths.contains(&(ancestry.least_depth(state) + length));
        for &source in below.states().iter().flat_map(|&state| ancestry.sources(state)) {
            live.insert(source);
            if is_met(source) {
                needs.edges += 1;
            } else {
                budget.spend(STEPS_PER_VISIT + steps_to_fetch(live.states().len()) / 4)?;
            }
        }
        needs.nodes += live.states().iter().filter(|&&state| is_met(state)).count();
        needs.set_cells = needs.nodes;
        if live.states().is_empty() || !needs.fit(cells) {
            break;
        }
        below.clear();
        mem::swap(&mut live, &mut below);
    }
    Ok(())
}

/// The sets of states that have one length to go.
struct Layer {
    single: Reached,
    several: ListSet,
}

impl Layer {
    #[inline]
    fn insert(&mut self, set: &[u32], budget: &mut Budget) -> Result<u32, Error> {
        if let &[state] = set {
            self.single.insert(state);
            return Ok(state);
        }
        self.several.intern(set, budget)
    }

    fn sets(&self) -> impl Iterator<Item = &[u32]> {
        self.single
            .states()
            .chunks(1)
            .chain((0..self.several.len() as u32).map(|set| &self.several[set]))
    }
}
