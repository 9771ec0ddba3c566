//! Makes valid words until every goal is met.
//!
//! A typical word, a shortest word and a longest word come first. The other words come in three
//! rounds. The first round takes each branch with the most readable symbols, and skips loops. The
//! second adds [variants](super::variants) of those words. The third meets the remaining goals.

use alloc::vec::Vec;

use super::class::Class;
use super::paths::{PathEnd, PathSearch};
use super::walk::{Round, Walk, Walker};
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::language::readable::ALPHANUMERIC_RANGES;

/// How many symbols a word may grow by to meet more goals, so that fewer words are needed.
const DETOUR: usize = 12;

impl Walker<'_> {
    /// Adds a typical word: the non-empty word with the fewest symbols other than letters and digits. If a
    /// shorter word exists, also adds the shortest word, which begins at `start`.
    pub(super) fn add_first(&mut self, start: PathEnd, budget: &mut Budget) -> Result<(), Error> {
        let (paths, least) = (self.paths, self.paths.shortest_through(start));
        let cost = |&Class { rank, .. }: &Class| {
            Some(if rank < ALPHANUMERIC_RANGES { 1 } else { (rank as u64) << 24 })
        };
        let typical = PathSearch::new(paths, paths.starts(), self.max_length, cost)
            .find(|place| place.length > 0 && paths.is_end(place), budget)?;
        let mut words = Vec::from_iter(typical);
        if words.iter().all(|(path, _)| path.len() > least) {
            words.push((paths.finish(start).collect(), start));
        }
        words.into_iter().try_for_each(|(path, place)| {
            let why = if path.len() == least { "shortest" } else { "typical" };
            self.add(Walk::new(Round::Branches, Some(why)), place, path, budget)
        })
    }

    /// Adds the word along `path`, unless an earlier word has the same length.
    pub(super) fn add_longest(
        &mut self,
        path: Vec<usize>,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        if self.walks.iter().any(|walk| walk.edges.len() == path.len()) {
            return Ok(());
        }
        self.add(Walk::new(Round::Plain, Some("longest")), self.start_of(&path), path, budget)
    }

    pub(super) fn add_others(&mut self, budget: &mut Budget) -> Result<(), Error> {
        self.take_goals(Round::Branches, budget)?;
        self.add_endings(budget)?;
        self.add_variants(budget)?;
        self.take_goals(Round::Rest, budget)
    }

    /// Adds words until `round` has no goal left. Each word takes the shortest path to a goal, and goes on to
    /// any goals nearby.
    fn take_goals(&mut self, round: Round, budget: &mut Budget) -> Result<(), Error> {
        let (paths, by_length) = (self.paths, |class: &Class| class.is_written.then_some(1));
        let mut firsts = PathSearch::new(paths, paths.starts(), self.max_length, by_length);
        while let Some((path, place)) =
            firsts.find(|place| self.has_goal(round, place, self.max_length), budget)?
        {
            let (mut walk, mut max_length) = (Walk::new(round, None), self.max_length);
            let mut place = self.extend(&mut walk, place, path);
            while let Some(edge) = self.wanted_edge(round, place, max_length) {
                place = self.extend(&mut walk, place, [edge]);
                max_length = max_length.min(paths.shortest_through(place) + DETOUR);
                let next = PathSearch::new(paths, [place], max_length, by_length)
                    .find(|place| self.has_goal(round, place, max_length), budget)?;
                place = self.extend(&mut walk, place, next.into_iter().flat_map(|(path, _)| path));
            }
            self.add(walk, place, paths.finish(place), budget)?;
        }
        Ok(())
    }

    fn has_goal(&self, round: Round, place: PathEnd, max_length: usize) -> bool {
        (self.goals.wants_end(place.state) && self.paths.is_end(place))
            || self.wanted_edge(round, place, max_length).is_some()
    }

    fn wanted_edge(&self, round: Round, place: PathEnd, max_length: usize) -> Option<usize> {
        self.automaton.edges_from(place.state).find(|&edge| {
            let is_wanted = match round {
                Round::Branches => self.goals.wants_edge(edge) && !self.automaton.is_loop(edge),
                _ => self.goals.wants_edge(edge) || self.goals.wanted_symbol(edge).is_some(),
            };
            is_wanted
                && self.paths.shortest_through(self.paths.after(place.length, edge)) <= max_length
        })
    }
}
