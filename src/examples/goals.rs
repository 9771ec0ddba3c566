//! The *goals* that the valid words must meet together: edges to take, symbols to try, and states
//! to end in.
//!
//! A *position* is a place where the pattern has a symbol or a class, as in Glushkov's automaton.
//! For example, `\d{8}` has eight edges but one position. The edges of a position all read the same
//! class. They follow one another, or lead to the same state.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use super::automaton::{Automaton, Edge};
use super::class::Probe;
use super::copies::{Copies, Reached, reached_states, tally};
use crate::automaton::Map;
use crate::engine::error::Error;
use crate::input::budget::Budget;

pub(super) struct Goals {
    pub(super) max_copies: Copies,
    /// The position of each edge, or `None` if the edge is only a copy.
    pub(super) position_of: Vec<Option<u32>>,
    /// For each position, its first edge.
    pub(super) positions: Vec<usize>,
    /// The goals still to be met: `symbols` to try at each position, `edges` to take, and states that a word
    /// must end in.
    symbols: Vec<Vec<Probe>>,
    edges: Vec<bool>,
    ends: Vec<bool>,
}

impl Goals {
    pub(super) fn new(automaton: &Automaton<'_>, budget: &mut Budget) -> Result<Self, Error> {
        let (edges, max_copies) = (&automaton.edges, Copies::allowed(automaton));
        let mut this = Self {
            max_copies,
            position_of: vec![None; edges.len()],
            positions: Vec::new(),
            symbols: Vec::new(),
            edges: vec![false; edges.len()],
            ends: vec![false; automaton.state_count()],
        };
        let mut by_target = Map::default();
        for Reached { state, entry, is_copy, ends_count } in reached_states(automaton, budget)? {
            this.ends[state as usize] = !is_copy && automaton.is_final[state as usize];
            for edge in automaton.written_edges_from(state) {
                let Edge { class, target, .. } = edges[edge];
                // In `a+[0-9]|b+[0-9]`, either `[0-9]` could be mistyped, so each gets its own position.
                let may_share = is_copy || target == state || automaton.class(edge).is_literal;
                let shared = by_target.get(&(class, target)).copied().filter(|_| may_share);
                let continued = entry.filter(|&entry| edges[entry].class == class && !ends_count);
                let position = shared
                    .or_else(|| this.position_of[continued?])
                    .or_else(|| (!is_copy).then(|| this.add_position(automaton, edge)));
                by_target.extend(position.map(|position| ((class, target), position)));
                (this.position_of[edge], this.edges[edge]) = (position, !is_copy);
            }
        }
        let mut tries = Map::default();
        for probes in &mut this.symbols {
            probes.retain(|probe| tally(&mut tries, probe.symbol) <= max_copies.symbols);
        }
        Ok(this)
    }

    fn add_position(&mut self, automaton: &Automaton<'_>, edge: usize) -> u32 {
        let class = automaton.class(edge);
        self.symbols.push(if class.is_literal { Vec::new() } else { class.inside.clone() });
        self.positions.push(edge);
        self.positions.len() as u32 - 1
    }

    pub(super) fn wants_edge(&self, edge: usize) -> bool {
        self.edges[edge]
    }

    pub(super) fn wanted_symbol(&self, edge: usize) -> Option<u32> {
        Some(self.symbols[self.position_of[edge]? as usize].first()?.symbol)
    }

    pub(super) fn wants_end(&self, state: u32) -> bool {
        self.ends[state as usize]
    }

    /// Marks `edge` as taken, and returns whether it was still a goal. `take_symbol` and `take_end` do this
    /// for the other goals.
    pub(super) fn take_edge(&mut self, edge: usize) -> bool {
        mem::take(&mut self.edges[edge])
    }

    pub(super) fn take_symbol(&mut self, edge: usize, symbol: u32) -> Option<Probe> {
        let probes = &mut self.symbols[self.position_of[edge]? as usize];
        Some(probes.remove(probes.iter().position(|probe| probe.symbol == symbol)?))
    }

    pub(super) fn take_end(&mut self, state: u32) -> bool {
        mem::take(&mut self.ends[state as usize])
    }
}
