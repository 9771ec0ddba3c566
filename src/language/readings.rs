//! Tells apart the readings of a text whose labels hold spaces, by which are words.

use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;

use super::names::Readings;
use crate::engine::nfa::Nfa;

/// The states, over all the places in a text, past which its readings are not told apart.
const MAX_STATES: usize = 1 << 22;

/// Like [`first_reading`](super::names::first_reading), among the words of `nfa`.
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
