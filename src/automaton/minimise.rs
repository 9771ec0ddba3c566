//! The minimal deterministic automaton of a language.
//!
//! This is Hopcroft's algorithm on ranges of symbols, as D'Antoni and Veanes (2014) have it. The
//! states start in two *blocks*, the final ones and the others. Two states stay in one block only
//! while, for every block, the same symbols lead from each of them into that block.

use alloc::vec;
use alloc::vec::Vec;

use super::graph::{Arrow, Graph, normalise};
use super::lists::Lists;
use super::subsets::{Determinised, determinise};
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;
use crate::input::error::InputError;

/// The minimal DFA of `nfa`. It has no useless state, so for an empty language it has no state at all.
pub(crate) fn minimal_dfa(nfa: Nfa<'_>, budget: &mut Budget) -> Result<Graph, InputError> {
    budget.admit(nfa.state_count() as usize, nfa.transition_count())?;
    let dfa = if nfa.is_deterministic() {
        Graph::from_nfa(nfa)
    } else {
        let Determinised { graph, overrun, .. } = determinise(nfa, usize::MAX, usize::MAX, budget)?;
        overrun.map_or_else(|| graph.into_graph(), Err)?
    };
    let dfa = dfa.reduced();
    // A DFA with no cycle is already minimal once it has been reduced.
    if dfa.longest_length().is_some() || dfa.len() == 0 {
        return Ok(dfa);
    }
    let Blocks { block_of, members, .. } = Blocks::of(&dfa, budget)?;
    let initial = vec![block_of[dfa.initial[0] as usize]];
    let (mut minimal, mut arrows) = (Graph { initial, ..Graph::default() }, Vec::new());
    for first in members.iter().map(|states| states.first()) {
        let own = first.map_or(&[][..], |&state| &dfa.arrows[state]);
        arrows.extend(
            own.iter().map(|&arrow| Arrow { target: block_of[arrow.target as usize], ..arrow }),
        );
        minimal.push_state(first.is_some_and(|&state| dfa.is_final[state as usize]), &mut arrows);
    }
    Ok(minimal.reduced())
}

struct Blocks {
    block_of: Vec<u32>,
    members: Vec<Vec<u32>>,
    /// The place of each state among the members of its block.
    places: Vec<usize>,
    /// The blocks that may yet split others.
    pending: Vec<u32>,
}

impl Blocks {
    fn of(dfa: &Graph, budget: &mut Budget) -> Result<Self, InputError> {
        let backwards = dfa
            .arrows
            .pairs()
            .map(|(source, arrow)| (arrow.target, Arrow { target: source, ..arrow }));
        let arrows_into = Lists::grouped(dfa.len(), backwards);
        let mut this = Self {
            block_of: vec![0; dfa.len()],
            members: vec![dfa.states().collect()],
            places: (0..dfa.len()).collect(),
            pending: vec![0],
        };
        this.split_off(dfa.finals());
        let mut entering = Vec::new();
        while let Some(block) = this.pending.pop() {
            // Here the `target` of an arrow is the state that it comes from.
            entering.clear();
            entering
                .extend(this.members[block as usize].iter().flat_map(|&state| &arrows_into[state]));
            budget.spend_transitions(entering.len())?;
            normalise(&mut entering);
            entering.sort_by_key(|arrow| arrow.target);
            this.split_by(&entering);
        }
        Ok(this)
    }

    /// Splits each block by the symbols on which its states enter one block.
    fn split_by(&mut self, entering: &[Arrow]) {
        fn symbols(arrows: &[Arrow]) -> impl Iterator<Item = (u32, u32)> {
            arrows.iter().map(|arrow| (arrow.low, arrow.high))
        }
        let states = entering.chunk_by(|one, next| one.target == next.target);
        let mut states =
            Vec::from_iter(states.map(|arrows| (self.block_of[arrows[0].target as usize], arrows)));
        states.sort_by(|one, other| {
            one.0.cmp(&other.0).then_with(|| symbols(one.1).cmp(symbols(other.1)))
        });
        for alike in
            states.chunk_by(|one, next| one.0 == next.0 && symbols(one.1).eq(symbols(next.1)))
        {
            self.split_off(alike.iter().map(|(_, arrows)| arrows[0].target));
        }
    }

    /// Parts `states`, which share a block, from the rest of that block. The smaller part gets the
    /// new number and is pending, which is why each state is looked at only O(log n) times.
    fn split_off(&mut self, states: impl Iterator<Item = u32>) {
        let mut part = Vec::from_iter(states);
        let Some(old) = part.first().map(|&state| self.block_of[state as usize] as usize) else {
            return;
        };
        let rest = &mut self.members[old];
        if part.len() == rest.len() {
            return;
        }
        for &state in &part {
            let place = self.places[state as usize];
            rest.swap_remove(place);
            rest.get(place).into_iter().for_each(|&moved| self.places[moved as usize] = place);
        }
        part.iter().enumerate().for_each(|(place, &state)| self.places[state as usize] = place);
        if part.len() > rest.len() {
            core::mem::swap(&mut part, rest);
        }
        let new = self.members.len() as u32;
        part.iter().for_each(|&state| self.block_of[state as usize] = new);
        part.shrink_to_fit();
        self.members.push(part);
        self.pending.push(new);
    }
}
