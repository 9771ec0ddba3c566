//! Chooses among the readings of a text whose labels hold spaces, by checking which readings are words.

use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;

use super::names::Readings;
use crate::engine::nfa::Nfa;

/// The search gives up after it has reached this many states, summed over all positions in the text.
const MAX_STATES: usize = 1 << 22;

/// Of the readings that `nfa` accepts, the one that takes the longest name at each step, and whether `nfa`
/// accepts another. `None` if it accepts no reading, or if the search gives up.
pub(super) fn first_accepted(readings: &Readings, nfa: Nfa<'_>) -> Option<(Vec<u32>, bool)> {
    let adjacency = nfa.adjacency();
    let targets = |state, symbol| {
        let arrows = adjacency.arrows_from(state).iter();
        let taken =
            arrows.filter(move |arrow| (arrow.low.get()..=arrow.high.get()).contains(&symbol));
        taken.map(|arrow| arrow.target.get())
    };
    let step = |states: &BTreeSet<u32>, symbol| -> BTreeSet<u32> {
        states.iter().flat_map(|&state| targets(state, symbol)).collect()
    };

    // For each part, the states before it: first those that are reached, then the useful ones.
    let (mut states, mut room) = (vec![BTreeSet::new(); readings.len() + 1], MAX_STATES);
    states[0].extend(nfa.initial_states());
    for (part, names) in readings.iter().enumerate() {
        for &(symbol, next) in names {
            let reached = step(&states[part], symbol);
            room = room.checked_sub(reached.len())?;
            states[next].extend(reached);
        }
    }
    states[readings.len()].retain(|&state| nfa.is_final(state));
    for (part, names) in readings.iter().enumerate().rev() {
        let mut useful = core::mem::take(&mut states[part]);
        useful.retain(|&state| {
            names
                .iter()
                .any(|&(symbol, next)| targets(state, symbol).any(|to| states[next].contains(&to)))
        });
        states[part] = useful;
    }

    let (mut word, mut has_another) = (Vec::new(), false);
    let (mut part, mut current) = (0, states[0].clone());
    while let Some(names) = readings.get(part) {
        let moves = names
            .iter()
            .map(|&(symbol, next)| (symbol, next, &step(&current, symbol) & &states[next]));
        let mut moves = moves.filter(|(.., reached)| !reached.is_empty());
        let (symbol, next, reached) = moves.next()?;
        has_another |= moves.next().is_some();
        word.push(symbol);
        (part, current) = (next, reached);
    }
    Some((word, has_another))
}
