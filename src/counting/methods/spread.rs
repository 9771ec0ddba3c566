//! About how the words are spread over the lengths, as told by paths, which need no determinising.

use alloc::vec;
use alloc::vec::Vec;

use crate::counting::frontier::Frontier;
use crate::counting::moves::Moves;
use crate::counting::task::Task;
use crate::counting::weight::Weight;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// Each length that has a word, with the weight of the paths up to and including it.
pub(crate) struct Spread(Vec<(usize, u64)>);

/// The place that lies `part / parts` of the way through the words of `length`.
pub(crate) struct Place {
    pub(crate) length: usize,
    pub(crate) part: u32,
    pub(crate) parts: u32,
}

impl Spread {
    /// `longest` is the greatest length that has a word. If the paths are too much work, it stands
    /// for them all, since as a rule it has the most.
    pub(crate) fn new(task: Task<'_>, longest: usize, budget: &mut Budget) -> Self {
        Self(weigh(task, longest, budget).unwrap_or_else(|_| vec![(longest, 1)]))
    }

    /// The place that lies `part / parts` of the way through all the words. `part` is less than `parts`.
    pub(crate) fn locate(&self, part: u32, parts: u32) -> Place {
        // The finest division of a length that has each `part / parts` among its places.
        let finest = u32::MAX / parts * parts;
        let scaled = |index: usize| u128::from(self.0[index].1) * u128::from(finest);
        let goal = scaled(self.0.len() - 1) / u128::from(parts) * u128::from(part);
        let index = (0..).find(|&index| scaled(index) > goal).expect("the goal is before the end");
        let before = index.checked_sub(1).map_or(0, scaled);
        let part = (goal - before) * u128::from(finest) / (scaled(index) - before);
        Place { length: self.0[index].0, part: part as u32, parts: finest }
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
