//! Draws words that cannot be counted, through paths, which can.
//!
//! A path is drawn uniformly, and its word is kept only if no earlier path spells it. Every word
//! has one first path, so each is as likely as any other.

use alloc::vec::Vec;
use core::mem;

use num_bigint::BigUint;

use crate::automaton::graph::Arrow;
use crate::counting::account::{Account, steps_of};
use crate::counting::counter::Counter;
use crate::counting::diagram::{Diagram, END};
use crate::counting::ranking::draw_below;
use crate::counting::task::{Task, Unit};
use crate::counting::whole::Whole;
use crate::engine::error::Error;
use crate::language::Language;
use crate::listing::selection::Selection;

pub(super) struct Paths<'a> {
    /// Those of all the selected lengths.
    pub(super) count: BigUint,
    /// What is left for the draws.
    pub(super) account: Account,
    selection: Selection,
    whole: Whole<'a>,
    search: Search,
}

impl<'a> Paths<'a> {
    pub(super) fn new(language: &'a Language, selection: &Selection) -> Result<Self, Error> {
        let task = Task::new(language, selection).ok_or(Error::OutOfRange)?;
        if task.nfa.is_deterministic() {
            // Its paths are its words, and no easier to count.
            return Err(Error::OverBudget);
        }
        let mut whole = Whole::new(task, Unit::Path, task.account().with_share_of_work(2))?;
        let count = whole.count_through(*task.lengths.finite()?.end())?;
        let (mut account, mut search) =
            (task.account().with_memory(whole.bytes_left()), Search::default());
        account.pad(&mut search.visits, whole.diagram().node_count(), 0)?;
        Ok(Self { count, account, selection: selection.clone(), whole, search })
    }

    /// Draws a path of `length`, or of any length, and gives its word if that is kept.
    pub(super) fn draw(
        &mut self,
        length: Option<usize>,
        random: impl FnMut() -> u32,
    ) -> Result<Option<Vec<u32>>, Error> {
        let Self { count, account, whole, search, .. } = self;
        let (diagram, root) =
            (whole.diagram(), |length| whole.root(length).ok_or(Error::OutOfRange));
        let (length, rank) = match length {
            Some(length) => (length, draw_below(diagram.count(root(length)?), random)?),
            None => whole.locate(&draw_below(count, random)?),
        };
        let (mut word, mut forks) = (Vec::with_capacity(length), Vec::new());
        diagram.unrank(root(length)?, rank, &mut word, |position, earlier| {
            forks.push((position, earlier))
        });
        account.borrow(forks.len() * 48)?;
        account.spend(300 + 15 * length as u64)?;

        search.begin();
        for (position, earlier) in forks {
            account.spend((2 + earlier.len() as u64) * (10 + steps_of(count)))?;
            search.follow(earlier, &word, position, account)?;
        }
        let is_kept =
            self.selection.admits(&word) && !search.spells_the_rest(diagram, &word, account)?;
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
        account: &mut Account,
    ) -> Result<(), Error> {
        account.spend(8 + arrows.len() as u64)?;
        for arrow in
            arrows.iter().filter(|arrow| (arrow.low..=arrow.high).contains(&word[position]))
        {
            if mem::replace(&mut self.visits[arrow.target as usize], self.number) != self.number {
                account.push(&mut self.stack, (arrow.target, position as u32 + 1))?;
            }
        }
        Ok(())
    }

    fn spells_the_rest(
        &mut self,
        diagram: &Diagram,
        word: &[u32],
        account: &mut Account,
    ) -> Result<bool, Error> {
        while let Some((node, position)) = self.stack.pop() {
            if node == END {
                return Ok(true);
            }
            self.follow(diagram.arrows(node), word, position as usize, account)?;
        }
        Ok(false)
    }
}
