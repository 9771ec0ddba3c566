//! A faster way to the same lean layers, for machines that can spare the code.

use crate::engine::bits;
use crate::engine::memory::{Le, copy, split_front};
use crate::engine::nfa::Nfa;

/// Writes the rows of `layers` from number `first` on.
pub(super) fn write_layers(nfa: &Nfa<'_>, first: usize, mut layers: &mut [Le]) {
    let (states, adjacency) = (nfa.state_count(), nfa.adjacency());
    // How far an arrow leads up or down the state numbers. In a long chain, that leaves only a
    // few states that can lead into the live ones.
    let (up, down) = nfa.transitions().fold((0, 0), |(up, down), t| {
        (t.target.saturating_sub(t.source).max(up), t.source.saturating_sub(t.target).max(down))
    });

    let (mut k, mut below, mut is_steady): (_, &[Le], _) = (0, &[], false);
    while !layers.is_empty() {
        let row = split_front(&mut layers, bits::row_len(states));
        if k >= first && (k == 0 || is_steady) {
            copy(row, if k == 0 { nfa.finals() } else { below });
        } else if k >= first {
            row.fill(Le::ZERO);
            let is_set = |cell: &Le| *cell != Le::ZERO;
            let start = below
                .iter()
                .position(is_set)
                .map_or(states, |cell| (32 * cell as u32).saturating_sub(up));
            let last = below
                .iter()
                .rposition(is_set)
                .map_or(0, |cell| (32 * cell as u32 + 31).saturating_add(down));
            for state in start..states.min(last.saturating_add(1)) {
                if adjacency
                    .arrows_from(state)
                    .iter()
                    .any(|arrow| bits::contains(below, arrow.target.get()))
                {
                    bits::insert(row, state);
                }
            }
            is_steady = row == below;
        }
        (k, below) = (k + 1, row);
    }
}
