//! The states of two automata that no step tells apart, and that therefore accept the same words.
//!
//! After an edit most states have such a match, and no word of a difference passes a matched pair.

use alloc::vec::Vec;

use super::classes::ClassNfa;
use super::costs::{BYTES_PER_STATE, STEPS_PER_MEMBER};
use crate::automaton::lists::Lists;
use crate::counting::list_set::ListSet;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// For each automaton, the block of each state, and the states of each block.
pub(super) struct Bisimulation {
    blocks: [Vec<u32>; 2],
    states: [Lists<u32>; 2],
}

impl Bisimulation {
    /// Splits the blocks by where their arrows lead, until none splits.
    pub(super) fn new(automata: &[ClassNfa; 2], budget: &mut Budget) -> Result<Self, Error> {
        automata
            .iter()
            .try_for_each(|nfa| budget.allocate(nfa.is_final.len() * BYTES_PER_STATE))?;
        let mut blocks = automata
            .each_ref()
            .map(|nfa| Vec::from_iter(nfa.is_final.iter().copied().map(u32::from)));
        let (mut kinds, mut kind, mut count) = (ListSet::default(), Vec::new(), 0);
        loop {
            for (nfa, blocks) in automata.iter().zip(&mut blocks) {
                let new_block = |(state, &old): (u32, &u32)| {
                    let arrows = &nfa.arrows[state];
                    budget.spend(STEPS_PER_MEMBER * arrows.len())?;
                    kind.clear();
                    budget.grow(&mut kind, arrows.len() + 1)?;
                    kind.extend(arrows.iter().map(|&(class, to)| (class, blocks[to as usize])));
                    kind.sort_unstable();
                    kind.dedup();
                    kind.push((u32::MAX, old));
                    kinds.intern(&kind, budget)
                };
                *blocks = (0..).zip(&*blocks).map(new_block).collect::<Result<_, _>>()?;
            }
            if kinds.len() == count {
                break;
            }
            count = kinds.len();
            kinds.clear(budget);
        }
        let states =
            blocks.each_ref().map(|blocks| Lists::grouped(count, blocks.iter().copied().zip(0..)));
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
                        nfa.targets(state, class).any(|to| accepts[to as usize][rest])
                    })
                    .collect()
            };
            accepts = both.nfa().states().map(longer).collect();
        }
    }
    assert!(matched > 100, "{matched}");
}
