//! Which edits to make at each position, and in which of the valid words.

use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::mem::{Discriminant, discriminant};
use core::ops::Range;

use super::automaton::{Automaton, Edge};
use super::class::Probe;
use super::copies::tally;
use super::goals::Goals;
use super::reasons::at_position;
use super::walk::Walk;
use crate::automaton::Map;
use crate::language::labels::Labels;
use crate::language::readable::ALPHANUMERIC_RANGES;

/// The most visits that are kept for one position and one length of run. For `a+`, that is this
/// many visits that read `a`, this many that read `aa`, and so on.
const MAX_VISITS: usize = 4;

#[derive(Clone, Copy)]
pub(super) enum Edit {
    Drop,
    Double,
    Replace(Probe),
    /// Replace the symbol with one just outside all that may stand there, in any branch. That is `2` for the
    /// start of `0[1-9]|1[0-2]`, and a line break for `.`.
    Stray,
}

impl Edit {
    /// The kind of this edit when it is applied to `symbol`. Two edits at different positions are
    /// of one kind if they do the same thing with the same symbol, such as dropping an `a`.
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

/// Each edit, with its position. Edits of a kind that has already been used sort later, because they catch
/// fewer new mistakes.
pub(super) fn most_telling_first(automaton: &Automaton<'_>, goals: &Goals) -> Vec<(Edit, usize)> {
    let (mut edits, mut likes) = (Vec::new(), Map::default());
    for (position, &edge) in goals.positions.iter().enumerate() {
        let class = automaton.class(edge);
        for (rank, edit) in edits_of(automaton, edge).into_iter().enumerate() {
            let order = (tally(&mut likes, edit.kind(class.best)), class.is_literal, rank);
            edits.push((order, edit, position));
        }
    }
    edits.sort_by_key(|&(order, ..)| order);
    edits.into_iter().map(|(_, edit, position)| (edit, position)).collect()
}

/// The edits for the symbol that `edge` reads, best first.
fn edits_of(automaton: &Automaton<'_>, edge: usize) -> Vec<Edit> {
    let is_letter = |edge| {
        let class = automaton.class(edge);
        class.is_literal && class.rank < ALPHANUMERIC_RANGES
    };
    // If the user's check misspells a literal such as `hello`, a valid example already catches that. So only
    // the first and last letters of such a run are edited.
    let (Edge { source, target, .. }, class) = (automaton.edges[edge], automaton.class(edge));
    let follows_letter =
        automaton.is_forced(source) && automaton.edges_into(source).iter().copied().any(is_letter);
    let leads_letter = automaton.is_forced(target) && automaton.edges_from(target).all(is_letter);
    let mut edits = Vec::new();
    if !(is_letter(edge) && follows_letter) {
        let neighbours = class.outside.iter().take(if class.is_literal { 1 } else { usize::MAX });
        edits.extend(neighbours.copied().map(Edit::Replace).chain([Edit::Stray]));
    }
    if !(is_letter(edge) && leads_letter) {
        let second = edits.len().min(1);
        edits.splice(second..second, [Edit::Drop, Edit::Double]);
    }
    edits
}

/// Finds the first word in which a class, and not a literal, reads an ASCII digit. Returns that
/// word with the digit replaced by an Arabic-Indic digit, and the reason to show for the new
/// string. Python's `\d` and `str.isdigit` accept such a digit, and most other checks do not.
pub(super) fn with_foreign_digit(
    automaton: &Automaton<'_>,
    walks: &[Walk],
) -> Option<(Vec<u32>, String)> {
    const DIGIT: char = '٣';
    let is_digit = |(&edge, symbol): (&usize, &u32)| {
        !automaton.class(edge).is_literal && (u32::from('0')..=u32::from('9')).contains(symbol)
    };
    let mut walks = walks.iter().filter(|_| *automaton.language.labels() == Labels::Chars);
    walks.find_map(|Walk { edges, symbols, .. }| {
        let (at, mut word) = (edges.iter().zip(symbols).position(is_digit)?, symbols.clone());
        word[at] = DIGIT.into();
        Some((word, at_position(at, format!("`{DIGIT}` is a digit of another script"))))
    })
}
