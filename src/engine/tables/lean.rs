//! Preprocessing for the lean layout, whose layers hold only the live states.

use core::ops::Range;

use crate::engine::bits;
use crate::engine::memory::Le;
use crate::engine::nfa::{Adjacency, Nfa};
use crate::engine::paper::layer::{Layer, Layers};

/// Writes the layers of `lengths`, in time O(|Q| + |Δ|) each.
pub(super) fn preproc(nfa: &Nfa<'_>, layers: &mut Layers<&mut [Le]>, lengths: Range<usize>) {
    let adjacency = nfa.adjacency();
    for k in lengths {
        let (mut layer, below) = layers.at_and_below(k);
        layer.clear();
        let live = layer.live_mut();
        if k == 0 {
            bits::extend(live, nfa.finals());
        } else {
            insert_live(live, nfa.states(), &adjacency, &below);
        }
    }
}

/// Adds to `live` those of `states` that are live one length above `below`.
#[inline]
pub(super) fn insert_live(
    live: &mut [Le],
    states: Range<u32>,
    adjacency: &Adjacency<'_>,
    below: &Layer<&[Le]>,
) {
    for state in states {
        if is_live_above(state, adjacency, below) {
            bits::insert(live, state);
        }
    }
}

#[inline]
pub(super) fn is_live_above(state: u32, adjacency: &Adjacency<'_>, below: &Layer<&[Le]>) -> bool {
    adjacency.arrows_from(state).iter().any(|arrow| below.is_live(arrow.target.get()))
}
