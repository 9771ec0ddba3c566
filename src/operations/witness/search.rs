//! A breadth-first search over pairs of a left state and the right states that the same text leads to.
//!
//! The [parent module](super) has a worked example.

use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;
use core::iter;
use core::task::Poll;

use foldhash::fast::RandomState;
use hashbrown::HashSet;

use super::antichain::Antichain;
use super::bisimulation::Bisimulation;
use super::classes::ClassNfa;
use super::costs::{
    BYTES_PER_ANTICHAIN, BYTES_PER_ENTRY, STEPS_PER_MEMBER, STEPS_PER_RESTART, STEPS_PER_TURN,
    steps_to_look_up,
};
use super::subsets::Subsets;
use super::{Region, Words};
use crate::engine::error::Error;
use crate::input::budget::Budget;

pub(super) struct PairSearch<'a> {
    /// The index, 0 or 1, of the automaton that this search treats as the left one.
    side: usize,
    left: &'a ClassNfa,
    right: &'a ClassNfa,
    /// For a difference, the sets of right states, and the antichain of each left state. An
    /// intersection follows single right states.
    complement: Option<(Subsets<'a>, Vec<Antichain>)>,
    words: Words,
    /// The pairs in the order they were met, and so in order of depth.
    pairs: Vec<Pair>,
    met: HashSet<(u32, u32), RandomState>,
    /// `next` is the index of the next pair to expand. `depth` is the depth of the pairs that are
    /// being added, which is one more than that of the pairs being expanded. `end_of_depth` is the
    /// index of the first pair at `depth`.
    next: usize,
    depth: usize,
    end_of_depth: usize,
    /// The first pair at which a word of the region ends. The search stops there.
    goal: Option<u32>,
    /// The caller sets this once the search has run long enough to justify computing it.
    pub(super) bisimulation: Option<Rc<Bisimulation>>,
    pub(super) budget: Budget,
}

#[derive(Clone, Copy)]
struct Pair {
    left: u32,
    /// The number of a set of right states for a difference, or one right state for an intersection.
    right: u32,
    /// The pair from which this pair was reached, and the class that was read.
    source: Option<(u32, u32)>,
    /// Whether a pair of the same depth, with the same left state and a subset of this pair's right
    /// states, has replaced this pair.
    is_dropped: bool,
}

impl<'a> PairSearch<'a> {
    pub(super) fn new(
        automata: &'a [ClassNfa; 2],
        part: Region,
        words: Words,
        mut budget: Budget,
    ) -> Result<Self, Error> {
        let side = usize::from(part == Region::RightOnly);
        let (left, right) = (&automata[side], &automata[1 - side]);
        let (complement, starts) = if part == Region::Both {
            (None, right.initial.clone())
        } else {
            let (subsets, states) = (Subsets::new(right, &mut budget)?, left.is_final.len());
            budget.allocate(states.saturating_mul(BYTES_PER_ANTICHAIN))?;
            (Some((subsets, vec![Antichain::default(); states])), vec![0])
        };
        let (pairs, met, next, depth, end_of_depth, goal) = Default::default();
        let mut this = Self {
            side,
            left,
            right,
            complement,
            words,
            pairs,
            met,
            next,
            depth,
            end_of_depth,
            goal,
            bisimulation: None,
            budget,
        };
        for &left in &left.initial {
            starts.iter().try_for_each(|&right| this.meet(left, right, None))?;
        }
        Ok(this)
    }

    /// Searches for one turn. When the search ends, returns the classes of a shortest word, or `None` if
    /// there is no word.
    pub(super) fn take_turn(&mut self) -> Result<Poll<Option<Vec<u32>>>, Error> {
        let end_of_turn = self.budget.steps_left().saturating_sub(STEPS_PER_TURN);
        while self.goal.is_none() && self.next < self.pairs.len() {
            if self.budget.steps_left() < end_of_turn {
                return Ok(Poll::Pending);
            }
            if self.next == self.end_of_depth && !self.deepen()? {
                break;
            }
            let Pair { left, right, is_dropped, .. } = self.pairs[self.next];
            if !is_dropped && !self.is_matched(left, right)? {
                self.expand(self.next as u32)?;
            }
            self.next += 1;
        }
        Ok(Poll::Ready(self.goal.map(|goal| self.word(goal))))
    }

    /// Moves on to the next depth. Returns `false` if that depth is past the maximum length.
    fn deepen(&mut self) -> Result<bool, Error> {
        // Below the minimum length, a pair cannot replace a deeper pair: the shallower pair's words may be
        // too short. So forget the pairs met so far.
        if self.depth < self.words.lengths.min {
            self.budget.spend(STEPS_PER_RESTART)?;
            self.budget.free(self.met.len() * BYTES_PER_ENTRY);
            self.met = HashSet::default();
            if let Some((_, antichains)) = &mut self.complement {
                self.pairs[self.next..]
                    .iter()
                    .for_each(|pair| antichains[pair.left as usize].clear());
            }
        }
        (self.depth, self.end_of_depth) = (self.depth + 1, self.pairs.len());
        Ok(self.words.lengths.cap(self.depth) == self.depth)
    }

    /// Whether the set `right` has a state with the same words as `left`, so that no difference lies ahead.
    #[inline]
    fn is_matched(&mut self, left: u32, right: u32) -> Result<bool, Error> {
        let (Some((subsets, _)), Some(bisimulation)) = (&self.complement, &self.bisimulation)
        else {
            return Ok(false);
        };
        let matches = bisimulation.matches(self.side, left);
        self.budget.spend(STEPS_PER_MEMBER * matches.len())?;
        Ok(matches.iter().any(|&state| subsets.contains(right, state)))
    }

    fn expand(&mut self, pair: u32) -> Result<(), Error> {
        let Pair { left, right, .. } = self.pairs[pair as usize];
        let (left_nfa, right_nfa, classes) = (self.left, self.right, self.words.classes);
        let by_class = left_nfa.arrows[left].chunk_by(|one, next| one.0 == next.0);
        for arrows in by_class.take_while(|arrows| arrows[0].0 < classes) {
            let class = arrows[0].0;
            let meet_all = |this: &mut Self, right| {
                arrows.iter().try_for_each(|&(_, left)| this.meet(left, right, Some((pair, class))))
            };
            if let Some((subsets, _)) = &mut self.complement {
                let set = subsets.after(right, class, &mut self.budget)?;
                meet_all(self, set)?;
            } else {
                self.budget.spend(STEPS_PER_MEMBER)?;
                right_nfa.targets_on(right, class).try_for_each(|state| meet_all(self, state))?;
            }
        }
        Ok(())
    }

    /// Records a pair at the current depth, unless the pair is known, is matched, or has a superset of a
    /// known set.
    #[inline]
    fn meet(&mut self, left: u32, right: u32, source: Option<(u32, u32)>) -> Result<(), Error> {
        self.budget.spend(steps_to_look_up(self.met.len()))?;
        if self.goal.is_some() || self.is_matched(left, right)? || !self.met.insert((left, right)) {
            return Ok(());
        }
        let Self { pairs, budget, end_of_depth, .. } = self;
        budget.allocate(BYTES_PER_ENTRY)?;
        let pair = u32::try_from(pairs.len()).map_err(|_| Error::OverBudget)?;
        let may_end = self.left.is_final[left as usize] && self.depth >= self.words.lengths.min;
        let is_goal = if let Some((subsets, antichains)) = &mut self.complement {
            // Drop only pairs of the current depth. A shallower pair may lead to a shorter word.
            let drop =
                |other: u32| pairs[other as usize].is_dropped = other as usize >= *end_of_depth;
            if !antichains[left as usize].insert([right, pair], subsets, budget, drop)? {
                return Ok(());
            }
            may_end && !subsets.is_final(right)
        } else {
            may_end && self.right.is_final[right as usize]
        };
        self.goal = is_goal.then_some(pair);
        Ok(budget.push(pairs, Pair { left, right, source, is_dropped: false })?)
    }

    fn word(&self, goal: u32) -> Vec<u32> {
        let source = |pair: u32| self.pairs[pair as usize].source;
        let backwards = iter::successors(source(goal), |&(pair, _)| source(pair));
        let mut classes: Vec<u32> = backwards.map(|(_, class)| class).collect();
        classes.reverse();
        classes
    }
}
