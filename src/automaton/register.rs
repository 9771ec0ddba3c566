//! Builds an automaton in which no two states are twins: alike in finality and in arrows.

use alloc::vec::Vec;
use core::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::graph::{Arrow, Graph, normalise};

#[derive(Default)]
pub(crate) struct Register {
    pub(crate) graph: Graph,
    /// The hash and the number of each state. With the hash at hand, growing reads no state.
    table: HashTable<(u32, u32)>,
    hasher: RandomState,
}

impl Register {
    /// The number of such a state, which is added if it is new. `arrows` is left empty.
    pub(crate) fn intern(&mut self, is_final: bool, arrows: &mut Vec<Arrow>) -> u32 {
        normalise(arrows);
        let Self { graph, table, hasher } = self;
        let new = (hasher.hash_one((is_final, &arrows)) as u32, graph.len() as u32);
        let widen = |&(hash, _): &(u32, u32)| u64::from(hash) << 32 | u64::from(hash);
        let is_twin = |&(hash, state): &(u32, u32)| {
            hash == new.0
                && graph.is_final[state as usize] == is_final
                && graph.arrows[state] == **arrows
        };
        let (_, state) = *table.entry(widen(&new), is_twin, widen).or_insert(new).get();
        if state == new.1 {
            graph.push_state(is_final, arrows);
        }
        arrows.clear();
        state
    }
}
