//! Which edits to make at each position, and in which of the valid words.

use alloc::vec;
use alloc::vec::Vec;
use core::mem::{Discriminant, discriminant};
use core::ops::Range;

use super::automaton::{Automaton, Edge};
use super::class::Probe;
use super::copies::tally;
use super::goals::Goals;
use super::walk::Walk;
use crate::automaton::Map;
use crate::language::readable::ALPHANUMERIC_RANGES;

/// Of the words that stay at a position for equally long, so many are tried.
const MAX_VISITS: usize = 4;

#[derive(Clone, Copy)]
pub(super) enum Edit {
    Drop,
    Double,
    Replace(Probe),
    /// Replace the symbol with one that no word has there. The neighbours of `.` are no such.
    Stray,
}

impl Edit {
    /// What it shares with its like at other positions, where it is made to `symbol`.
    pub(super) fn kind(self, symbol: u32) -> (Discriminant<Self>, u32) {
        (discriminant(&self), if let Self::Replace(probe) = self { probe.symbol } else { symbol })
    }
}

/// A valid word, and the run of its symbols that one position reads.
pub(super) type Visit<'a> = (&'a [u32], Range<usize>);

/// For each position, the words that pass it, shortest first.
pub(super) fn visits<'a>(walks: &'a [Walk], goals: &Goals) -> Vec<Vec<Visit<'a>>> {
    let (mut visits, mut alike) = (vec![Vec::new(); goals.positions.len()], Map::default());
    let mut walks = Vec::from_iter(walks);
    walks.sort_by_key(|walk| walk.edges.len());
    for Walk { edges, symbols, .. } in walks {
        let mut start = 0;
        for run in edges.chunk_by(|&one, &next| goals.position_of[one] == goals.position_of[next]) {
            if let Some(position) = goals.position_of[run[0]]
                && tally(&mut alike, (position, run.len())) <= MAX_VISITS
            {
                visits[position as usize].push((&symbols[..], start..start + run.len()));
            }
            start += run.len();
        }
    }
    visits
}

/// Each edit, with its position. One tells the less, the more often its like has been made.
pub(super) fn most_telling_first(automaton: &Automaton<'_>, goals: &Goals) -> Vec<(Edit, usize)> {
    let (mut edits, mut likes) = (Vec::new(), Map::default());
    for (position, &edge) in goals.positions.iter().enumerate() {
        let class = automaton.class(edge);
        let own =
            if class.is_literal { of_literal(automaton, edge) } else { of_class(automaton, edge) };
        for (rank, edit) in own.into_iter().enumerate() {
            let order = (tally(&mut likes, edit.kind(class.best)), class.is_literal, rank);
            edits.push((order, edit, position));
        }
    }
    edits.sort_by_key(|&(order, ..)| order);
    edits.into_iter().map(|(_, edit, position)| (edit, position)).collect()
}

fn of_class(automaton: &Automaton<'_>, edge: usize) -> Vec<Edit> {
    let class = automaton.class(edge);
    let mut edits = Vec::from_iter(class.outside.iter().copied().map(Edit::Replace));
    edits.extend(class.may_be_open.then_some(Edit::Stray));
    let second = edits.len().min(1);
    edits.splice(second..second, [Edit::Drop, Edit::Double]);
    edits
}

/// A misspelt name fails the valid examples, so only the ends of a run of letters are edited.
fn of_literal(automaton: &Automaton<'_>, edge: usize) -> Vec<Edit> {
    let is_letter = |edge| {
        let class = automaton.class(edge);
        class.is_literal && class.rank < ALPHANUMERIC_RANGES
    };
    let Edge { source, target, .. } = automaton.edges[edge];
    let follows_letter =
        automaton.is_forced(source) && automaton.edges_into(source).iter().copied().any(is_letter);
    let leads_letter = automaton.is_forced(target) && automaton.edges_from(target).all(is_letter);
    let mut edits = Vec::new();
    if !(is_letter(edge) && follows_letter) {
        edits.extend(automaton.class(edge).outside.first().copied().map(Edit::Replace));
    }
    if !(is_letter(edge) && leads_letter) {
        edits.extend([Edit::Drop, Edit::Double]);
    }
    edits
}
