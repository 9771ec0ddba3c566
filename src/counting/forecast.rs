//! What a count would cost, told beforehand and at a small part of that cost.

use alloc::boxed::Box;

use num_bigint::BigUint;

use super::costs::{STEPS_PER_ARROW_IN_LAYER, STEPS_PER_STATE_IN_LAYER};
use super::determinise::{Dfa, StopReason};
use super::frontier::Frontier;
use super::moves::Moves;
use super::task::{Task, unless_over_budget};
use super::weight::Weight;
use crate::automaton::ancestry::Ancestry;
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

/// Whether the frontier can cover a scope.
pub(crate) enum Outlook<'a> {
    Fits(Box<Dfa<'a>>),
    /// The work is too much: there are many lengths, and many states or large numbers at each.
    TooLong,
    /// The automaton does not stay small when it is determinised.
    TooWide,
}

pub(crate) struct Forecast<'a> {
    pub(crate) outlook: Outlook<'a>,
    /// The greatest length in the scope, or if the frontier does not get there, one that is no greater.
    pub(crate) length: usize,
    /// Whether the automaton could be determinised for the whole scope.
    pub(crate) has_dfa: bool,
}

impl<'a> Forecast<'a> {
    /// Runs the frontier on weights, each of which is charged as the number that it stands for.
    pub(crate) fn new(task: Task<'a>, scope: Scope<'_>) -> Result<Self, Error> {
        let Some(dfa) = unless_over_budget(Dfa::for_counting(task)).transpose()? else {
            return Ok(Self { outlook: Outlook::TooWide, length: 0, has_dfa: false });
        };
        let (budget, mut length) = (&mut task.budget_beside(&dfa.language), 0);
        let is_past_dfa = matches!(scope, Scope::Length(scope) if scope > dfa.max_length);
        let outcome = if is_past_dfa {
            Err(Error::OverBudget)
        } else {
            Moves::new(&dfa, budget)
                .and_then(|moves| walk(task, &moves, scope, &mut length, budget))
        };
        let has_dfa = !is_past_dfa && length <= dfa.max_length;
        let outlook = match outcome {
            Ok(()) | Err(Error::OutOfRange) => Outlook::Fits(Box::new(dfa)),
            Err(Error::OverBudget) if has_dfa || dfa.stop == StopReason::MuchWork => {
                Outlook::TooLong
            }
            Err(Error::OverBudget) => Outlook::TooWide,
            Err(error) => return Err(error),
        };
        Ok(Self { outlook, length, has_dfa })
    }
}

/// Goes through `scope`, and leaves in `length` where it got to.
pub(super) fn walk(
    task: Task<'_>,
    moves: &Moves,
    scope: Scope<'_>,
    length: &mut usize,
    budget: &mut Budget,
) -> Result<(), Error> {
    let mut frontier = Frontier::<Weight>::new(moves, budget)?;
    let (last, rank) = match scope {
        Scope::Length(last) => (frontier.check_steps_through(last, budget).map(|()| last)?, None),
        Scope::Rank(rank) => (usize::MAX, Some(Weight::below(rank))),
    };
    while frontier.length() <= last && rank.is_none_or(|rank| frontier.total <= rank) {
        *length = frontier.length();
        if rank.is_some() {
            task.check_length(*length)?;
        }
        frontier.advance(moves, &task, budget)?;
    }
    Ok(())
}

/// The most steps that building diagrams from an automaton takes, if nothing has to be united. Their
/// nodes take no more bytes than that.
pub(crate) struct DiagramCosts {
    pub(crate) of_any_one_length: usize,
    pub(crate) of_all_lengths: usize,
    /// Whether a word's position nearly tells its state, as in `.*` and `[a-z]{0,9000}`.
    pub(crate) is_chain: bool,
}

impl DiagramCosts {
    /// They are for the task's lengths up to `longest`.
    pub(crate) fn new(task: Task<'_>, automaton: &Language, longest: usize) -> Result<Self, Error> {
        let (nfa, Lengths { min, .. }) = (automaton.nfa(), task.lengths);
        let ancestry = Ancestry::new(nfa, &mut task.budget_beside(automaton))?;
        let (mut one, mut all, mut layers) = (0_usize, 0_usize, 0_usize);
        for state in nfa.states().filter(|&state| ancestry.least_depth(state) <= longest) {
            let arrows = nfa.adjacency().arrows_from(state).len();
            let steps = arrows.saturating_mul(STEPS_PER_ARROW_IN_LAYER) + STEPS_PER_STATE_IN_LAYER;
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
