//! The subset construction of the right automaton, worked out only where it is asked for.

use alloc::vec::Vec;
use core::{iter, mem};

use foldhash::fast::RandomState;
use hashbrown::HashMap;

use super::classes::ClassNfa;
use super::costs::{
    BYTES_PER_ENTRY, STEPS_PER_BLOCK, STEPS_PER_INCLUSION, STEPS_PER_MEMBER, steps_to_look_up,
};
use crate::automaton::costs::steps_to_sort;
use crate::automaton::list_set::ListSet;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// Part of a bit set: the index of a group of 64 states, and a bit for each state of the group. A set is
/// stored as its non-empty blocks, in order, so it is compact whether it has few members or many.
type Block = (u64, u64);

pub(super) struct Subsets<'a> {
    nfa: &'a ClassNfa,
    sets: ListSet<Block>,
    /// A cache of transitions: the set that each set leads to on a class.
    moves: HashMap<(u32, u32), u32, RandomState>,
    next: Gathered,
}

impl<'a> Subsets<'a> {
    /// Set number 0 is the set of initial states.
    pub(super) fn new(nfa: &'a ClassNfa, budget: &mut Budget) -> Result<Self, Error> {
        let (mut sets, mut next) = (ListSet::default(), Gathered::new(nfa.is_final.len(), budget)?);
        nfa.initial.iter().for_each(|&state| next.insert(state));
        next.move_to(&mut sets, budget)?;
        Ok(Self { nfa, sets, moves: HashMap::default(), next })
    }

    #[inline]
    pub(super) fn contains(&self, set: u32, state: u32) -> bool {
        let blocks = &self.sets[set];
        let place = blocks.binary_search_by_key(&u64::from(state / 64), |block| block.0);
        place.is_ok_and(|place| blocks[place].1 >> (state % 64) & 1 == 1)
    }

    pub(super) fn is_final(&self, set: u32) -> bool {
        members(&self.sets[set]).any(|state| self.nfa.is_final[state as usize])
    }

    #[inline]
    pub(super) fn after(
        &mut self,
        set: u32,
        class: u32,
        budget: &mut Budget,
    ) -> Result<u32, Error> {
        budget.spend(steps_to_look_up(self.moves.len()))?;
        if let Some(&known) = self.moves.get(&(set, class)) {
            return Ok(known);
        }
        let mut steps = 0;
        for state in members(&self.sets[set]) {
            let targets = self.nfa.targets_on(state, class).map(|target| self.next.insert(target));
            steps += STEPS_PER_MEMBER + STEPS_PER_BLOCK * targets.count();
        }
        budget.spend(steps)?;
        let target = self.next.move_to(&mut self.sets, budget)?;
        budget.allocate(BYTES_PER_ENTRY)?;
        self.moves.insert((set, class), target);
        Ok(target)
    }

    /// Folds `set` into 64 bits. If A is a subset of B, then B's signature has every bit of A's signature, so
    /// a missing bit disproves inclusion.
    #[inline]
    pub(super) fn signature(&self, set: u32, steps: &mut usize) -> u64 {
        *steps += STEPS_PER_BLOCK * self.sets[set].len();
        self.sets[set].iter().fold(0, |all, &(place, bits)| all | bits.rotate_left(place as u32))
    }

    #[inline]
    pub(super) fn is_subset(&self, inner: u32, outer: u32, steps: &mut usize) -> bool {
        let (inner, outer) = (&self.sets[inner], &self.sets[outer]);
        let mut rest = outer.iter();
        let mut is_held = |&(place, bits): &Block| {
            rest.find(|other| other.0 >= place)
                .is_some_and(|other| other.0 == place && bits & !other.1 == 0)
        };
        let is_subset = inner.len() <= outer.len() && inner.iter().all(&mut is_held);
        *steps += STEPS_PER_INCLUSION + STEPS_PER_BLOCK * (outer.len() - rest.len());
        is_subset
    }
}

#[inline]
fn members(set: &[Block]) -> impl Iterator<Item = u32> {
    set.iter().flat_map(|&(place, bits)| {
        let less_lowest = |bits: &u64| Some(bits & (bits - 1)).filter(|&rest| rest != 0);
        iter::successors(Some(bits), less_lowest)
            .map(move |bits| 64 * place as u32 + bits.trailing_zeros())
    })
}

/// A set of states that is being built.
struct Gathered {
    /// `bits` has the bits of every block, and `blocks` lists the blocks that are not empty.
    bits: Vec<u64>,
    blocks: Vec<Block>,
}

impl Gathered {
    fn new(states: usize, budget: &mut Budget) -> Result<Self, Error> {
        let (mut bits, mut blocks) = (Vec::new(), Vec::new());
        budget.pad(&mut bits, states.div_ceil(64), 0)?;
        budget.grow(&mut blocks, bits.len())?;
        Ok(Self { bits, blocks })
    }

    #[inline]
    fn insert(&mut self, state: u32) {
        let bits = &mut self.bits[state as usize / 64];
        if *bits == 0 {
            self.blocks.push((u64::from(state / 64), 0));
        }
        *bits |= 1 << (state % 64);
    }

    /// Stores this set in `sets`, returns its number there, and leaves `self` empty.
    fn move_to(&mut self, sets: &mut ListSet<Block>, budget: &mut Budget) -> Result<u32, Error> {
        budget.spend(steps_to_sort(self.blocks.len()))?;
        self.blocks.sort_unstable_by_key(|block| block.0);
        for (place, bits) in &mut self.blocks {
            *bits = mem::take(&mut self.bits[*place as usize]);
        }
        Ok(sets.intern(&self.blocks, budget).inspect(|_| self.blocks.clear())?)
    }
}
