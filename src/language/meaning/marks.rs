//! Marks on transitions, which say whether a listed word may use them.
//!
//! Neither `é.` nor `.ü` lists `éü`, yet their intersection should: one side or the other spells
//! out each of the two characters. To find such words, a *marked* automaton has the whole meaning,
//! and calls a transition *open* if it comes from `.` or a similar class and its character is
//! outside the alphabet. A transition of an intersection is open only if it is open on both sides.
//! The listed words are those that use no open transition.
//!
//! An open transition on the character `c` reads the symbol `c + OPEN`. So a marked automaton is
//! an ordinary automaton over numbers, and the ordinary constructions work on it.

use crate::automaton::explore::with_ranges;
use crate::automaton::graph::{Arrow, Graph};
use crate::automaton::operation::Operation;
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::language::Language;
use crate::language::labels::Labels;

/// Greater than any character.
pub(crate) const OPEN: u32 = 1 << 21;

/// [`Operation::apply`], for marked automata.
pub(super) fn apply(
    operation: Operation,
    [left, right]: [Nfa<'_>; 2],
    budget: &mut Budget,
) -> Result<Graph> {
    let language = |graph| Language::from_graph(graph, Labels::Numbers);
    match operation {
        Operation::Union | Operation::Concatenation => operation.apply(left, right, budget),
        // The right side removes a word whatever marks the word has on the left.
        Operation::Difference => {
            let right = language(remarked(right, &[&[0, 1], &[0, 1]], budget)?);
            operation.apply(left, right.nfa(), budget)
        }
        // The product has a mark of two bits: the low bit for the left side, and the high bit for
        // the right. Each side accepts both values of the other side's bit.
        Operation::Intersection => {
            let left = language(remarked(left, &[&[0b00, 0b10], &[0b01, 0b11]], budget)?);
            let right = language(remarked(right, &[&[0b00, 0b01], &[0b10, 0b11]], budget)?);
            let both = language(operation.apply(left.nfa(), right.nfa(), budget)?);
            remarked(both.nfa(), &[&[0], &[0], &[0], &[1]], budget)
        }
    }
}

/// Replaces each transition that has the mark `m` by one copy for each mark in `new_marks[m]`.
/// A transition's mark is the multiple of [`OPEN`] that has been added to its characters.
fn remarked(nfa: Nfa<'_>, new_marks: &[&[u32]], budget: &mut Budget) -> Result<Graph> {
    let copies = |Arrow { low, high, .. }| {
        let marks = new_marks[(low / OPEN) as usize].iter();
        marks.map(move |mark| (mark * OPEN + low % OPEN, mark * OPEN + high % OPEN))
    };
    with_ranges(nfa, copies, budget)
}
