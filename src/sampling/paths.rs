//! Draws words that cannot be counted, through paths, which can.
//!
//! A path is drawn uniformly, and its word is kept only if no earlier path spells it. Every word
//! has one first path, so each is as likely as any other.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::mem;

use num_bigint::BigUint;

use super::costs::{
    BYTES_PER_FORK, STEPS_PER_DRAW, STEPS_PER_SEARCHED_NODE, STEPS_PER_SYMBOL, steps_at_fork,
};
use crate::automaton::graph::Arrow;
use crate::counting::counter::Counter;
use crate::counting::diagram::nodes::{END, Nodes};
use crate::counting::methods::all_lengths::AllLengths;
use crate::counting::ranks::draw_below;
use crate::counting::task::{Task, Unit};
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::listing::selection::Selection;

pub(crate) struct Paths<'a> {
    /// The paths of all the selected lengths.
    pub(super) count: BigUint,
    counter: AllLengths<'a>,
    search: Search,
}

impl<'a> Paths<'a> {
    pub(crate) fn new(task: Task<'a>, budget: &mut Budget) -> Result<Self, Error> {
        let mut counter = AllLengths::new(task, Cow::Borrowed(task.language), Unit::Path, budget)?;
        let (count, mut search) =
            (counter.count_through(*task.lengths.finite()?.end(), budget)?, Search::default());
        budget.pad(&mut search.visits, counter.diagram().nodes.len(), 0)?;
        Ok(Self { count, counter, search })
    }

    /// Draws a path of `length`, or of any length, and gives its word if that is kept.
    pub(super) fn draw(
        &mut self,
        length: Option<usize>,
        selection: &Selection,
        random: impl FnMut() -> u32,
        budget: &mut Budget,
    ) -> Result<Option<Vec<u32>>, Error> {
        let Self { count, counter, search, .. } = self;
        let (length, rank) = match length {
            Some(length) => (length, draw_below(&counter.count_of(length, budget)?, random)?),
            None => counter.locate(&draw_below(count, random)?, budget)?,
        };
        let mut forks = Vec::new();
        let word = counter.unrank_with(length, &rank, budget, |position, fork, earlier| {
            forks.push((position, fork, earlier));
        })?;
        budget.check_room(forks.len() * BYTES_PER_FORK)?;
        budget.spend(STEPS_PER_DRAW + STEPS_PER_SYMBOL * length)?;

        let nodes = &counter.diagram().nodes;
        search.begin();
        for (position, fork, earlier) in forks {
            budget.spend(steps_at_fork(earlier, count.bits()))?;
            search.follow(&nodes.arrows(fork)[..earlier], &word, position, budget)?;
        }
        let is_kept = selection.admits(&word) && !search.spells_the_rest(nodes, &word, budget)?;
        Ok(is_kept.then_some(word))
    }
}

/// Looks for a path that leaves the drawn one by an earlier arrow, and spells the same word.
#[derive(Default)]
struct Search {
    /// Nodes to go on from, each with its position.
    stack: Vec<(u32, u32)>,
    /// For each node, the number of the last search that reached it.
    visits: Vec<u64>,
    number: u64,
}

impl Search {
    fn begin(&mut self) {
        self.stack.clear();
        self.number += 1;
    }

    /// Takes those of `arrows` that read the symbol at `position`.
    #[inline]
    fn follow(
        &mut self,
        arrows: &[Arrow],
        word: &[u32],
        position: usize,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        budget.spend(STEPS_PER_SEARCHED_NODE + arrows.len())?;
        for arrow in
            arrows.iter().filter(|arrow| (arrow.low..=arrow.high).contains(&word[position]))
        {
            if mem::replace(&mut self.visits[arrow.target as usize], self.number) != self.number {
                budget.push(&mut self.stack, (arrow.target, position as u32 + 1))?;
            }
        }
        Ok(())
    }

    fn spells_the_rest(
        &mut self,
        nodes: &Nodes,
        word: &[u32],
        budget: &mut Budget,
    ) -> Result<bool, Error> {
        while let Some((node, position)) = self.stack.pop() {
            if node == END {
                return Ok(true);
            }
            self.follow(nodes.arrows(node), word, position as usize, budget)?;
        }
        Ok(false)
    }
}
