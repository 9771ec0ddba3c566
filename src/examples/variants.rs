//! Adds variants of the words that take each branch: with other endings, with loops, and with other
//! symbols.
//!
//! Branches that have the same ending share its states, and so its goals. But the author wrote that
//! ending once in each branch, and could have mistyped any of them.

use alloc::vec::Vec;

use super::walk::{Round, Walk, Walker};
use crate::automaton::{Interner, Map};
use crate::engine::error::Error;
use crate::input::budget::Budget;

impl Walker<'_> {
    /// Adds a variant of each of the first few words of `Round::Branches`. The variant follows the
    /// same path, but also takes the loops on the way, and uses other symbols.
    pub(super) fn add_variants(&mut self, budget: &mut Budget) -> Result<(), Error> {
        self.first_paths(&[Round::Branches]).iter().try_for_each(|path| {
            let walk = Walk::new(Round::Variants, None);
            self.add(walk, self.start_of(path), self.with_loops(path), budget)
        })
    }

    /// Tries each branch with each ending. In `https?|wss?`, both `http` and `ws` lead to one state, so `ws`
    /// and `https` take every edge. This adds `wss` and `http`.
    pub(super) fn add_endings(&mut self, budget: &mut Budget) -> Result<(), Error> {
        let (automaton, paths) = (self.automaton, self.paths);
        let turns = |path: &[usize]| {
            Vec::from_iter((0..path.len()).map(|at| (path[at], path.get(at + 1).copied())))
        };
        let mut taken = Interner::from_iter(self.walks.iter().flat_map(|walk| turns(&walk.edges)));
        for path in self.first_paths(&[Round::Plain, Round::Branches]) {
            for (at, &entry) in path.iter().enumerate() {
                let place = paths.after(at, entry);
                let is_copy = self.goals.position_of[entry].is_none();
                for exit in automaton.endings_after(entry).into_iter().filter(|_| !is_copy) {
                    let next = exit.map_or(place, |exit| paths.after(place.length, exit));
                    let fits = paths.shortest_through(next)
                        <= exit.map_or(place.length, |_| self.max_length);
                    if fits && !taken.contains(&(entry, exit)) {
                        let path = Vec::from_iter(
                            path[..=at].iter().copied().chain(exit).chain(paths.finish(next)),
                        );
                        taken.extend(turns(&path));
                        let walk =
                            Walk::new(Round::Plain, Some("a branch again, with another ending"));
                        self.add(walk, self.start_of(&path), path, budget)?;
                    }
                }
            }
        }
        Ok(())
    }

    /// The paths of the first few non-empty words that were added in one of `rounds`.
    fn first_paths(&self, rounds: &[Round]) -> Vec<Vec<usize>> {
        let walks =
            self.walks.iter().filter(|walk| rounds.contains(&walk.round) && !walk.edges.is_empty());
        walks.take(2 * self.goals.max_copies.symbols).map(|walk| walk.edges.clone()).collect()
    }

    /// Returns `path` with each loop taken twice, where the maximum length allows. Taking a loop once would
    /// not tell `*` from `?`.
    fn with_loops(&self, path: &[usize]) -> Vec<usize> {
        let (automaton, mut longer) = (self.automaton, Vec::new());
        let mut room = self.max_length - path.len();
        // Where each state was first met, and where the last cycle that was doubled ends.
        let (mut first_met, mut doubled) = (Map::default(), 0);
        for at in 0..=path.len() {
            let state = automaton.state_on(path, at);
            let cycle = match first_met.get(&state) {
                None => {
                    first_met.insert(state, longer.len());
                    let own = automaton.edges_from(state).find(|&edge| automaton.is_loop(edge));
                    own.map_or(Vec::new(), |edge| [edge; 2].into())
                }
                Some(&first) if first >= doubled => {
                    doubled = longer.len();
                    longer[first..].to_vec()
                }
                Some(_) => Vec::new(),
            };
            if let Some(left) = room.checked_sub(cycle.len()) {
                room = left;
                longer.extend(cycle);
            }
            longer.extend(path.get(at));
        }
        longer
    }
}
