//! How far each state is from the end of a word.

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;

use super::lists::Lists;
use crate::engine::nfa::Nfa;

pub(crate) const NO_WORD: u32 = u32::MAX;

/// The length of the shortest word that each state accepts, or [`NO_WORD`].
pub(crate) fn distances(nfa: Nfa<'_>) -> Vec<u32> {
    let adjacency = nfa.adjacency();
    let arrows_into =
        |from| adjacency.arrows_from(from).iter().map(move |arrow| (arrow.target.get(), from));
    let sources = Lists::grouped(nfa.state_count() as usize, nfa.states().flat_map(arrows_into));
    let mut distances = vec![NO_WORD; sources.len()];
    let mut queue: VecDeque<u32> = nfa.final_states().collect();
    queue.iter().for_each(|&state| distances[state as usize] = 0);
    while let Some(state) = queue.pop_front() {
        for &source in &sources[state] {
            if distances[source as usize] == NO_WORD {
                distances[source as usize] = distances[state as usize] + 1;
                queue.push_back(source);
            }
        }
    }
    distances
}
