//! Draws words evenly where their counts are too large to keep, by weights that stand for them.
//!
//! The weight of a state is that of its moves, rounded up. A draw takes each move with the chance
//! that is its exact share of the state's weight, and is dropped with the chance that the rounding
//! left over. So every word comes with the same chance: one in the weight of them all.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::costs::{STEPS_PER_DRAW, STEPS_PER_SYMBOL, STEPS_PER_WEIGHED_MOVE};
use crate::automaton::ancestry::Ancestry;
use crate::automaton::graph::Arrow;
use crate::counting::determinise::Dfa;
use crate::counting::moves::Moves;
use crate::counting::task::Task;
use crate::counting::weight::{Term, Weight};
use crate::engine::error::Error;
use crate::engine::index::limbs;
use crate::input::budget::Budget;
use crate::language::Language;
use crate::listing::selection::Selection;

pub(crate) struct Weights<'a, const BITS: u32 = 31> {
    automaton: Cow<'a, Language>,
    moves: Moves,
    /// The lengths of the words, or `None` if all the words are taken and no length is kept.
    lengths: Option<RangeInclusive<usize>>,
    /// A row of the states for each remaining length, or else one row.
    table: Vec<Weight<BITS>>,
    states: usize,
    bytes_left: usize,
}

impl<'a, const BITS: u32> Weights<'a, BITS> {
    /// `needs_lengths` says that words will be asked for by their length.
    pub(crate) fn new(task: Task<'a>, dfa: Dfa<'a>, needs_lengths: bool) -> Result<Self, Error> {
        let (budget, lengths) = (&mut task.budget_beside(&dfa.language), task.lengths.finite()?);
        if *lengths.end() > Weight::<BITS>::MAX_LENGTH {
            return Err(Error::OverBudget);
        }
        let moves = Moves::new(&dfa, budget)?;
        moves.check_length(*lengths.end())?;
        let (automaton, lengths) =
            (dfa.language, (needs_lengths || !task.is_whole()).then_some(lengths));
        let nfa = automaton.nfa();
        let (ancestry, states) = (Ancestry::new(nfa, budget)?, nfa.state_count() as usize);
        let rows = lengths.as_ref().map_or(1, |lengths| lengths.end().saturating_add(1));
        let mut this = Self { automaton, moves, lengths, table: Vec::new(), states, bytes_left: 0 };
        budget.check_steps(rows.saturating_mul(states))?;
        budget.pad(&mut this.table, rows.saturating_mul(states), Weight::ZERO)?;

        match this.lengths.clone() {
            None => {
                for state in ancestry.sources_first(budget)?.into_iter().rev() {
                    this.weigh(state, 0, budget)?;
                }
            }
            Some(lengths) => {
                for remaining in 0..rows {
                    task.report(remaining, Some(rows));
                    (0..states as u32)
                        .filter(|&state| ancestry.may_pass(state, remaining, &lengths))
                        .try_for_each(|state| this.weigh(state, remaining, budget))?;
                }
            }
        }
        Ok(Self { bytes_left: budget.bytes_left(), ..this })
    }

    pub(super) fn bytes_left(&self) -> usize {
        self.bytes_left
    }

    #[inline]
    fn weigh(&mut self, state: u32, row: usize, budget: &mut Budget) -> Result<(), Error> {
        budget.spend(STEPS_PER_WEIGHED_MOVE * (1 + self.moves.from(state).len()))?;
        self.table[row * self.states + state as usize] = Weight::sum(self.choices(state, row));
        Ok(())
    }

    #[inline]
    fn weight(&self, state: u32, row: usize) -> Weight<BITS> {
        self.table[row * self.states + state as usize]
    }

    /// The row that a move leads to, if there is room for one.
    #[inline]
    fn row_after(&self, row: usize) -> Option<usize> {
        if self.lengths.is_some() { row.checked_sub(1) } else { Some(row) }
    }

    /// The weight of ending the word in `state`, and then that of each of its moves.
    #[inline]
    fn choices(&self, state: u32, row: usize) -> impl Iterator<Item = Term<BITS>> + Clone {
        let ends = (Weight::ONE, u64::from(row == 0 && self.moves.is_final(state)));
        let (moves, row) =
            self.row_after(row).map_or((&[][..], 0), |row| (self.moves.from(state), row));
        [ends]
            .into_iter()
            .chain(moves.iter().map(move |by| (self.weight(by.target, row), by.symbols)))
    }

    /// Draws a word of `length`, or of any length, and gives it if it is kept.
    pub(super) fn draw(
        &self,
        length: Option<usize>,
        selection: &Selection,
        mut random: impl FnMut() -> u32,
        budget: &mut Budget,
    ) -> Result<Option<Vec<u32>>, Error> {
        let mut state = *self.moves.initial().first().ok_or(Error::OutOfRange)?;
        let rows = length.map(|length| length..=length).or(self.lengths.clone()).unwrap_or(0..=0);
        budget.spend(STEPS_PER_DRAW + STEPS_PER_WEIGHED_MOVE * rows.clone().count())?;
        let roots = rows.clone().map(|row| (self.weight(state, row), 1));
        let Some(place) = choose(roots, &mut random)? else { return Ok(None) };

        let (adjacency, mut word) = (self.automaton.nfa().adjacency(), Vec::new());
        let mut row = rows.start() + place;
        while let Some(choice) = choose(self.choices(state, row), &mut random)? {
            let Some(by) = choice.checked_sub(1).map(|choice| self.moves.from(state)[choice])
            else {
                return Ok(selection.admits(&word).then_some(word));
            };
            let arrows = adjacency.arrows_from(state);
            budget.spend(STEPS_PER_SYMBOL * (2 + arrows.len()))?;
            budget.check_room(2 * size_of_val(&word[..]))?;
            let taken =
                arrows.iter().copied().map(Arrow::from).filter(|arrow| arrow.target == by.target);
            word.push(Arrow::nth_symbol(taken, number_below(by.symbols, &mut random)?));
            (state, row) = (by.target, self.row_after(row).expect("the move has a weight"));
        }
        Ok(None)
    }
}

/// The place of one of `terms`, each with the chance that is its share of their sum as a weight; or
/// `None`, with the chance that is left.
fn choose<const BITS: u32>(
    terms: impl Iterator<Item = Term<BITS>> + Clone,
    mut random: impl FnMut() -> u32,
) -> Result<Option<usize>, Error> {
    let unit = Weight::unit_of(terms.clone());
    let total = Weight::units((Weight::sum(terms.clone()), 1), unit);
    let mut ticket = number_below(total, &mut random)?;
    for (place, term) in terms.enumerate() {
        let (whole, fraction, fraction_bits) = Weight::split(term, unit);
        if ticket < whole {
            return Ok(Some(place));
        }
        if ticket == whole && fraction > 0 {
            return Ok(is_below(fraction, fraction_bits, random).then_some(place));
        }
        ticket -= Weight::units(term, unit);
    }
    Ok(None)
}

fn number_below(bound: u64, random: impl FnMut() -> u32) -> Result<u64, Error> {
    let mut number = [0; 2];
    limbs::draw_below(&[bound as u32, (bound >> 32) as u32], random, &mut number)?;
    Ok(u64::from(number[1]) << 32 | u64::from(number[0]))
}

/// Whether a random number of so many `bits` is below `bound`. Its bits are drawn from the top, until
/// one differs.
fn is_below(bound: u64, bits: u64, mut random: impl FnMut() -> u32) -> bool {
    let of_bound = |bit| bit < u64::BITS.into() && bound >> bit & 1 == 1;
    (0..bits).rev().map(of_bound).find(|&is_set| is_set != (random() & 1 == 1)).unwrap_or(false)
}
