//! Estimates how the words are spread over the lengths, to cut shards of words that have no ranks.
//!
//! The estimate counts accepting paths instead of words, because that needs no determinising.

use alloc::vec;
use alloc::vec::Vec;

use crate::counting::frontier::Frontier;
use crate::counting::moves::Moves;
use crate::counting::task::Task;
use crate::counting::weight::Weight;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// Each length that has a word, with a number proportional to the paths of that length or less.
pub(crate) struct Spread(Vec<(usize, u64)>);

/// The point that lies `part / parts` of the way through the words of `length`.
pub(crate) struct CutPoint {
    pub(crate) length: usize,
    pub(crate) part: u32,
    pub(crate) parts: u32,
}

impl Spread {
    /// `longest` is the greatest length that has a word. If counting the paths is too much work, all the
    /// weight goes to that length, which usually has the most words. Only that length is then cut, and the
    /// first shard also takes all the shorter words.
    pub(crate) fn new(task: Task<'_>, longest: usize, budget: &mut Budget) -> Self {
        Self(weigh(task, longest, budget).unwrap_or_else(|_| vec![(longest, 1)]))
    }

    /// The point that lies `part / parts` of the way through all the words. `part` is less than `parts`.
    pub(crate) fn locate(&self, part: u32, parts: u32) -> CutPoint {
        // The greatest multiple of `parts` that fits, so that each `part / parts` of a length is exact.
        let finest = u32::MAX / parts * parts;
        let scaled = |index: usize| u128::from(self.0[index].1) * u128::from(finest);
        let goal = scaled(self.0.len() - 1) / u128::from(parts) * u128::from(part);
        let index = (0..).find(|&index| scaled(index) > goal).expect("the goal is before the end");
        let before = index.checked_sub(1).map_or(0, scaled);
        let part = (goal - before) * u128::from(finest) / (scaled(index) - before);
        CutPoint { length: self.0[index].0, part: part as u32, parts: finest }
    }
}

fn weigh(task: Task<'_>, longest: usize, budget: &mut Budget) -> Result<Vec<(usize, u64)>, Error> {
    let moves = Moves::of_paths(task.language.nfa(), budget)?;
    let (mut frontier, mut totals) = (Frontier::<Weight>::new(&moves, budget)?, Vec::new());
    for length in 0..=longest {
        if frontier.advance(&moves, &task, budget)? {
            budget.push(&mut totals, (length, frontier.total))?;
        }
    }
    let unit = Weight::unit_of([(frontier.total, 1)].into_iter());
    let in_units = |(length, total)| (length, Weight::units((total, 1), unit));
    Ok(totals.into_iter().map(in_units).collect())
}
