//! Draws words uniformly when their exact counts are too large to keep.
//!
//! # The problem
//!
//! To draw a word uniformly, we walk through a DFA, and choose each symbol in proportion to the
//! number of words that can follow that symbol. For `[\s\S]*` up to length 262,144, those numbers
//! have millions of bits, and there is one for each length. Rounded numbers fit, but using them as
//! if they were exact would favour some words.
//!
//! # An example
//!
//! In place of its number of words, each state has a [`Weight`]: the sum of the weights that its
//! symbols lead to, plus 1 if the word may end there, rounded up to a 31-bit mantissa and an
//! exponent. Suppose that the mantissa had only 3 bits, and that from some state `a` leads to a
//! state of weight 6, and `b` to a state of weight 5. The sum, 11, needs 4 bits, so the state has
//! weight 12. A draw takes `a` with chance 6/12 and `b` with chance 5/12. With the remaining chance
//! of 1/12, the draw is dropped and starts again.
//!
//! # The design
//!
//! The chance of each symbol is the weight of the next state divided by the weight of the current
//! state. Along a word these fractions cancel, so every word has exactly the same chance: 1 divided
//! by the total weight at the start. The only effect of rounding is that some draws are dropped,
//! and with 31 bits those are rare.
//!
//! There is a weight for each state and remaining length. A draw first picks a length, in
//! proportion to the start state's weight for that length, and the word may end only when the
//! remaining length is 0. One weight for each state is enough when lengths do not matter: the
//! language is finite, all its words are selected, and the caller never asks for a word of a given
//! length.

use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::ops::RangeInclusive;

use super::costs::{STEPS_PER_DRAW, STEPS_PER_SYMBOL, STEPS_PER_WEIGHED_MOVE};
use crate::automaton::ancestry::Ancestry;
use crate::automaton::costs::BYTES_PER_ENTRY;
use crate::automaton::digraph::Digraph;
use crate::automaton::graph::Arrow;
use crate::automaton::lists::Lists;
use crate::counting::dfa::Dfa;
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
    /// The lengths of the words. `None` if all the words are selected and the weights ignore lengths.
    lengths: Option<RangeInclusive<usize>>,
    /// A row of weights for each remaining length, or a single row if `lengths` is `None`. A row
    /// leaves out the states that accept no word that long. `places` has each state's index in a
    /// row. It puts the states with the longest words first, so a row leaves out states just by
    /// being shorter.
    rows: Lists<Weight<BITS>>,
    places: Vec<u32>,
}

impl<'a, const BITS: u32> Weights<'a, BITS> {
    /// `dfa` must accept every word of the task. `needs_lengths` says that the caller will ask for
    /// words of a given length.
    pub(crate) fn new(
        task: Task<'a>,
        dfa: Dfa<'a>,
        needs_lengths: bool,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let (moves, lengths) = (Moves::new(&dfa, budget)?, task.lengths.finite()?);
        let (longest, nfa) = (*lengths.end(), dfa.language.nfa());
        if longest > Weight::<BITS>::MAX_LENGTH {
            return Err(Error::OverBudget);
        }
        let lengths = (needs_lengths || !task.is_whole()).then_some(lengths);
        let ancestry = Ancestry::new(nfa, budget)?;
        budget.allocate(nfa.node_count().saturating_mul(BYTES_PER_ENTRY))?;
        let heights = ancestry.sources.greatest_depths();
        let last_row = |state: u32| {
            (heights[state as usize] as usize)
                .min(longest.saturating_sub(ancestry.least_depth(state)))
        };
        let (mut states, mut places) = (Vec::from_iter(nfa.states()), vec![0; nfa.node_count()]);
        states.sort_unstable_by_key(|&state| (Reverse(last_row(state)), state));
        states.iter().zip(0..).for_each(|(&state, place)| places[state as usize] = place);
        let mut this =
            Self { automaton: dfa.language, moves, lengths, rows: Lists::default(), places };

        let mut row = Vec::new();
        budget.grow(&mut row, states.len())?;
        let Some(lengths) = this.lengths.clone() else {
            row.resize(states.len(), Weight::ZERO);
            this.rows.push_within(&row, budget)?;
            for state in ancestry.sources_first(budget)?.into_iter().rev() {
                this.rows[0][this.places[state as usize] as usize] =
                    this.weigh(state, 0, budget)?;
            }
            return Ok(this);
        };
        let cells =
            states.iter().fold(0_usize, |cells, &state| cells.saturating_add(last_row(state) + 1));
        budget.spend(cells)?;
        this.rows.reserve(longest + 1, cells, budget)?;
        for remaining in 0..=longest {
            task.report(remaining, Some(longest));
            states.truncate(states.partition_point(|&state| last_row(state) >= remaining));
            row.clear();
            for &state in &states {
                let is_on_a_word = ancestry.may_pass(state, remaining, &lengths);
                row.push(if is_on_a_word {
                    this.weigh(state, remaining, budget)?
                } else {
                    Weight::ZERO
                });
            }
            this.rows.push_within(&row, budget)?;
        }
        Ok(this)
    }

    #[inline]
    fn weigh(&self, state: u32, row: usize, budget: &mut Budget) -> Result<Weight<BITS>, Error> {
        budget.spend(STEPS_PER_WEIGHED_MOVE * (1 + self.moves.from(state).len()))?;
        Ok(Weight::sum(self.choices(state, row)))
    }

    #[inline]
    fn weight_in(&self, row: &[Weight<BITS>], state: u32) -> Weight<BITS> {
        row.get(self.places[state as usize] as usize).copied().unwrap_or(Weight::ZERO)
    }

    /// The row that a move from `row` leads to. `None` if the word has no room for another symbol.
    #[inline]
    fn row_after(&self, row: usize) -> Option<usize> {
        if self.lengths.is_some() { row.checked_sub(1) } else { Some(row) }
    }

    /// The weight of ending the word in `state`, and then that of each of its moves.
    #[inline]
    fn choices(&self, state: u32, row: usize) -> impl Iterator<Item = Term<BITS>> + Clone {
        let ends = (Weight::ONE, u64::from(row == 0 && self.moves.is_final(state)));
        let (moves, weights) = self
            .row_after(row)
            .map_or((&[][..], &[][..]), |row| (self.moves.from(state), &self.rows[row as u32]));
        (0..moves.len() + 1).map(move |choice| match moves.get(choice.wrapping_sub(1)) {
            Some(by) => (self.weight_in(weights, by.target), by.symbols),
            None => ends,
        })
    }

    /// Draws a word of `length`, or of any length if `length` is `None`. Returns `None` if the draw
    /// is dropped, either because of rounding or because `selection` excludes the word.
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
        let roots = rows.clone().map(|row| (self.weight_in(&self.rows[row as u32], state), 1));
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

/// Picks the index of one of `terms`. The chance of a term is its exact value divided by the rounded-up sum
/// of the terms. Returns `None` with the chance that the rounding leaves over.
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

/// Whether a random number of `bits` bits is less than `bound`. The random bits are drawn from the top, until
/// one differs from the bit of `bound`.
fn is_below(bound: u64, bits: u64, mut random: impl FnMut() -> u32) -> bool {
    let of_bound = |bit| bit < u64::BITS.into() && bound >> bit & 1 == 1;
    (0..bits).rev().map(of_bound).find(|&is_set| is_set != (random() & 1 == 1)).unwrap_or(false)
}
