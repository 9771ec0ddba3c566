//! Finds the bisimilar states of two automata. Two states are *bisimilar* if both or neither are final, and
//! for each arrow of either state, the other has an arrow on that class to a bisimilar state. Such states
//! *match*: they accept the same words. A *block* is a set of states that all match.
//!
//! When a pattern is compared with an edited copy, most states have a match in the other automaton. The
//! search can drop a pair whose right set has a match for its left state, because no word of the difference
//! passes through that pair.

use alloc::vec::Vec;
use core::mem;

use super::classes::ClassNfa;
use super::costs::STEPS_PER_MEMBER;
use crate::automaton::costs::BYTES_PER_ENTRY;
use crate::automaton::digraph::{Digraph, UNBOUNDED};
use crate::automaton::list_set::ListSet;
use crate::automaton::lists::Lists;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// For each automaton, the block of each state, and the states of each block.
pub(super) struct Bisimulation {
    blocks: [Vec<u32>; 2],
    states: [Lists<u32>; 2],
}

impl Bisimulation {
    pub(super) fn new(automata: &[ClassNfa; 2], budget: &mut Budget) -> Result<Self, Error> {
        let (mut kinds, mut kind) = (ListSet::default(), Vec::new());
        // Two states get the same kind if they have the same `mark`, and each class leads both
        // states to the same blocks. The mark is the block that the state was in before.
        let mut kind_of = |arrows: &[(u32, u32)],
                           blocks: &[u32],
                           mark: u32,
                           kinds: &mut ListSet<_>,
                           budget: &mut Budget| {
            budget.spend(STEPS_PER_MEMBER * arrows.len())?;
            kind.clear();
            budget.grow(&mut kind, arrows.len() + 1)?;
            kind.extend(arrows.iter().map(|&(class, to)| (class, blocks[to as usize])));
            kind.sort_unstable();
            kind.dedup();
            kind.push((u32::MAX, mark));
            kinds.intern(&kind, budget)
        };

        // A state that leads to no cycle gets its block once its targets have theirs, so one pass settles those.
        let [mut blocks, mut unsettled]: [[Vec<u32>; 2]; 2] = Default::default();
        for ((nfa, blocks), unsettled) in automata.iter().zip(&mut blocks).zip(&mut unsettled) {
            budget.allocate(nfa.node_count() * BYTES_PER_ENTRY)?;
            budget.check_room(size_of_val(nfa.arrows.items()))?;
            let heights = nfa.reversed().greatest_depths();
            *unsettled = (0..nfa.node_count() as u32).collect();
            unsettled.sort_by_key(|&state| heights[state as usize]);
            *blocks = nfa.is_final.iter().map(|&is_final| u32::MAX - u32::from(is_final)).collect();
            for state in unsettled
                .drain(..unsettled.partition_point(|&state| heights[state as usize] != UNBOUNDED))
            {
                blocks[state as usize] = kind_of(
                    &nfa.arrows[state],
                    blocks,
                    blocks[state as usize],
                    &mut kinds,
                    budget,
                )?;
            }
        }

        // The remaining states lead to cycles. Split their blocks by where their arrows lead, until no block
        // splits.
        let (settled, mut count) = (kinds.len(), 0);
        loop {
            kinds.clear(budget);
            for ((nfa, blocks), unsettled) in automata.iter().zip(&mut blocks).zip(&unsettled) {
                let new_kind = |&state: &u32| {
                    kind_of(&nfa.arrows[state], blocks, blocks[state as usize], &mut kinds, budget)
                };
                let new: Vec<u32> = unsettled.iter().map(new_kind).collect::<Result<_, _>>()?;
                unsettled
                    .iter()
                    .zip(new)
                    .for_each(|(&state, kind)| blocks[state as usize] = settled as u32 + kind);
            }
            if mem::replace(&mut count, kinds.len()) == kinds.len() {
                break;
            }
        }
        let states = blocks
            .each_ref()
            .map(|blocks| Lists::grouped(settled + count, blocks.iter().copied().zip(0..)));
        Ok(Self { blocks, states })
    }

    /// The states of the other automaton that match `state` of automaton number `side`.
    #[inline]
    pub(super) fn matches(&self, side: usize, state: u32) -> &[u32] {
        &self.states[1 - side][self.blocks[side][state as usize]]
    }
}

#[test]
fn states_that_match_accept_the_same_words_and_each_matches_its_copy() {
    use super::classes::Classes;
    use crate::language::random::random_language;

    let (mut rng, mut matched) = (fastrand::Rng::with_seed(1), 0);
    let budget = || Budget::new(usize::MAX, usize::MAX);
    for _ in 0..500 {
        let [one, other] = [(); 2].map(|()| random_language(&[0, 1], &mut rng));
        let both = one.union(&other, &Default::default()).unwrap();
        let Classes { automata, symbols, .. } =
            Classes::new([both.nfa(); 2], &[], &mut budget()).unwrap();
        let (bisimulation, nfa) =
            (Bisimulation::new(&automata, &mut budget()).unwrap(), &automata[0]);
        // For each state, whether it accepts each word of a length.
        let mut accepts: Vec<Vec<bool>> =
            nfa.is_final.iter().map(|&is_final| [is_final].into()).collect();
        for _ in 0..6 {
            for state in both.nfa().states() {
                let matches = bisimulation.matches(0, state);
                assert!(matches.contains(&state));
                assert!(
                    matches.iter().all(|&its| accepts[its as usize] == accepts[state as usize])
                );
                matched += matches.len() - 1;
            }
            let longer = |state| {
                let words = (0..symbols.len() as u32)
                    .flat_map(|class| (0..accepts[0].len()).map(move |rest| (class, rest)));
                words
                    .map(|(class, rest)| {
                        nfa.targets_on(state, class).any(|to| accepts[to as usize][rest])
                    })
                    .collect()
            };
            accepts = both.nfa().states().map(longer).collect();
        }
    }
    assert!(matched > 100, "{matched}");
}
