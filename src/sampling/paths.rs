//! Draws words uniformly from an NFA whose words cannot be counted.
//!
//! # The problem
//!
//! Accepting paths are easy to count and to draw in any automaton: a [diagram](crate::counting::diagram) that
//! keeps the NFA's overlapping arrows apart gives each path a number, its *rank*. But the word of a random
//! path is not uniform, because some words have more paths than others.
//!
//! # An example
//!
//! Take an NFA for `[ab]*a[ab]*` that guesses which `a` is the middle one. At length 2 it has four accepting
//! paths: one for `ab`, one for `ba`, and two for `aa`. So half of all draws would give `aa`. If we drop each
//! draw of the second path of `aa`, then each word comes from one draw in four, and one draw in four is
//! dropped.
//!
//! # The design
//!
//! A path is drawn uniformly, and its word is kept only if no path of a lower rank spells that word. Every
//! word has exactly one first path, so the kept words are exactly uniform. To check a draw, we search for an
//! earlier path with the same word. Such a path must leave the drawn path at a node with several children, by
//! an arrow that comes before the drawn arrow. So the search starts only from those arrows.
//!
//! Nothing is determinised. The price is the dropped draws: for `[ab]*a[ab]{20}a[ab]*` at length 64, one draw
//! in eleven is kept. That share also gives an [estimate](super::estimate) of the number of words.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::mem;

use num_bigint::BigUint;

use super::costs::{
    BYTES_PER_BRANCHING_NODE, STEPS_PER_DRAW, STEPS_PER_SEARCHED_NODE, STEPS_PER_SYMBOL,
    steps_at_branching_node,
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
    /// The number of accepting paths of all the selected lengths.
    pub(super) count: BigUint,
    counter: AllLengths<'a>,
    search: EarlierPathSearch,
}

impl<'a> Paths<'a> {
    pub(crate) fn new(task: Task<'a>, budget: &mut Budget) -> Result<Self, Error> {
        let mut counter = AllLengths::new(task, Cow::Borrowed(task.language), Unit::Path, budget)?;
        let (count, mut search) = (
            counter.count_through(*task.lengths.finite()?.end(), budget)?,
            EarlierPathSearch::default(),
        );
        budget.pad(&mut search.visits, counter.diagram().nodes.len(), 0)?;
        Ok(Self { count, counter, search })
    }

    /// Draws a path of `length`, or of any length. Returns its word, or `None` if the draw is dropped.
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
        let mut branching_nodes = Vec::new();
        let word = counter.unrank_with(length, &rank, budget, |position, node, earlier| {
            branching_nodes.push((position, node, earlier));
        })?;
        budget.check_room(branching_nodes.len() * BYTES_PER_BRANCHING_NODE)?;
        budget.spend(STEPS_PER_DRAW + STEPS_PER_SYMBOL * length)?;

        let nodes = &counter.diagram().nodes;
        search.begin();
        for (position, node, earlier) in branching_nodes {
            budget.spend(steps_at_branching_node(earlier, count.bits()))?;
            search.follow(&nodes.arrows(node)[..earlier], &word, position, budget)?;
        }
        let is_kept = selection.admits(&word) && !search.spells_the_rest(nodes, &word, budget)?;
        Ok(is_kept.then_some(word))
    }
}

/// Looks for a path that leaves the drawn one by an earlier arrow, and spells the same word.
#[derive(Default)]
struct EarlierPathSearch {
    /// Nodes to go on from, each with its position.
    stack: Vec<(u32, u32)>,
    /// For each node, the number of the last search that reached it.
    visits: Vec<u64>,
    number: u64,
}

impl EarlierPathSearch {
    fn begin(&mut self) {
        self.stack.clear();
        self.number += 1;
    }

    /// Pushes the target of each of `arrows` that reads `word[position]`, unless this search has been there.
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
