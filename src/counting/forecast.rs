//! Predicts what a count would cost, for a small part of that cost.
//!
//! The *forecast* is the walk of the [frontier](super::frontier), on numbers that are rounded to 31 bits. It
//! tells whether the exact walk fits the budget, and gives a lower bound on the length of the word of a rank.

use num_bigint::BigUint;

use super::costs::STEPS_PER_COUNT;
use super::frontier::{Frontier, steps_to_move};
use super::moves::Moves;
use super::task::Task;
use super::weight::Weight;
use crate::automaton::ancestry::Ancestry;
use crate::automaton::costs::{STEPS_PER_ENTRY, steps_to_fetch};
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::language::Language;
use crate::listing::selection::Lengths;

/// How far a question needs the words to be counted.
#[derive(Clone, Copy)]
pub(crate) enum Scope<'a> {
    Length(usize),
    Rank(&'a BigUint),
}

/// Fails if `budget` is too small for the frontier to cover `scope`.
///
/// The forecast runs the frontier on 31-bit weights, and charges a copy of the budget as if they were the
/// exact numbers. For a rank, it sets `length` to a lower bound on the length of that rank's word.
pub(crate) fn check_frontier(
    task: Task<'_>,
    moves: &Moves,
    scope: Scope<'_>,
    length: &mut usize,
    budget: &mut Budget,
) -> Result<(), Error> {
    let (last, rank) = match scope {
        Scope::Length(last) if most_steps(moves, last) <= budget.steps_left() => return Ok(()),
        Scope::Length(last) => (last, None),
        Scope::Rank(rank) => (usize::MAX, Some(Weight::below(rank))),
    };
    let (mut exact, mut steps) = (budget.clone(), 0_usize);
    let mut walk = || {
        let mut frontier = Frontier::<Weight>::new(moves, &mut exact)?;
        if rank.is_none() {
            frontier.check_steps_through(last, &mut exact)?;
        }
        while frontier.length() <= last && rank.is_none_or(|rank| frontier.total <= rank) {
            if rank.is_some() {
                *length = frontier.length();
                task.check_length(*length)?;
            }
            // The forecast's own work comes out of the budget too.
            let own =
                (STEPS_PER_ENTRY + steps_to_fetch(frontier.width()) / 2) * (1 + frontier.width());
            exact.spend(own)?;
            steps += own;
            frontier.advance(moves, &task, &mut exact)?;
        }
        Ok(())
    };
    let outcome = walk();
    budget.spend(steps)?;
    if exact.is_out_of_work() {
        budget.check_steps(usize::MAX)?;
    }
    outcome.or_else(|error| if error == Error::OutOfRange { Ok(()) } else { Err(error) })
}

/// A bound on the frontier's steps: every move at every length, with numbers as wide as they can be.
fn most_steps(moves: &Moves, last: usize) -> usize {
    let bits = (last as u64).saturating_mul(u64::from(moves.most_symbols().max(1).ilog2()) + 1);
    let each = steps_to_move(bits.min(u32::MAX.into()), moves.state_count());
    each.saturating_mul(moves.len() + moves.state_count() + 4)
        .saturating_mul(last.saturating_add(1))
}

/// Upper bounds on the steps for building diagrams from an automaton, if no unions are needed. The same
/// numbers bound the bytes of the nodes.
pub(crate) struct DiagramCosts {
    pub(crate) of_any_one_length: usize,
    pub(crate) of_all_lengths: usize,
    /// Whether the position in a word nearly determines the state, as in `.*` and `[a-z]{0,9000}`.
    pub(crate) is_chain: bool,
}

impl DiagramCosts {
    /// The costs for the task's lengths up to `longest`.
    pub(crate) fn new(
        task: Task<'_>,
        automaton: &Language,
        longest: usize,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let (nfa, Lengths { min, .. }) = (automaton.nfa(), task.lengths);
        let ancestry = budget.briefly(0, |budget| Ancestry::new(nfa, budget))?;
        let (mut one, mut all, mut layers) = (0_usize, 0_usize, 0_usize);
        for state in nfa.states().filter(|&state| ancestry.least_depth(state) <= longest) {
            let arrows = nfa.adjacency().arrows_from(state).len();
            let steps = arrows.saturating_mul(STEPS_PER_ENTRY) + STEPS_PER_COUNT;
            let depths =
                ancestry.greatest_depth(state).min(longest) - ancestry.least_depth(state) + 1;
            let lengths = depths.saturating_add(longest.saturating_sub(min));
            let remainders = lengths.min(longest - ancestry.least_depth(state) + 1);
            one = one.saturating_add(depths.saturating_mul(steps));
            all = all.saturating_add(remainders.saturating_mul(steps));
            layers = layers.saturating_add(depths);
        }
        Ok(Self { of_any_one_length: one, of_all_lengths: all, is_chain: layers / 2 <= longest })
    }
}
