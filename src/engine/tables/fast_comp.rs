//! A shortcut to `comp` that sorts the states, where the paper compares every pair.
//!
//! A state's row holds every state but those with a lesser word. In sorted order it is therefore
//! a copy of the row before, less the states just left behind.

use core::ops::Range;

use crate::engine::bits;
use crate::engine::memory::Le;
use crate::engine::nfa::Nfa;
use crate::engine::paper::layer::{Layer, Layers, MinArrow};
use crate::engine::paper::preproc::{fill_minarrow, is_at_most};
use crate::engine::sort::sort;

/// Writes the same layers as the paper's `Preproc`. `scratch` has a cell for each state.
pub(super) fn preproc(
    nfa: &Nfa<'_>,
    layers: &mut Layers<&mut [Le]>,
    lengths: Range<usize>,
    scratch: &mut [u32],
) {
    for k in lengths {
        let (mut layer, below) = layers.at_and_below(k);
        layer.clear();
        if k == 0 {
            for state in nfa.final_states() {
                layer.set_minarrow(state, MinArrow::EPSILON);
                layer.comp_mut().fill_row(state);
            }
        } else {
            fill_minarrow(nfa, &mut layer, &below);
            let sorted = live_states(layer.live_mut(), scratch);
            sort(sorted, |state, other| is_less(state, other, &layer, &below));
            fill_comp(sorted, &mut layer, &below);
        }
    }
}

fn live_states<'a>(live: &[Le], scratch: &'a mut [u32]) -> &'a mut [u32] {
    let count = scratch.iter_mut().zip(bits::ones(live)).map(|(slot, q)| *slot = q).count();
    scratch.get_mut(..count).unwrap_or_default()
}

/// Whether the least word of one live state is below that of another.
#[inline]
fn is_less(state: u32, other: u32, layer: &Layer<&mut [Le]>, below: &Layer<&[Le]>) -> bool {
    let arrows = layer.minarrow(state).zip(layer.minarrow(other));
    arrows.is_some_and(|(own, other)| !is_at_most(other, own, below))
}

fn fill_comp(sorted: &[u32], layer: &mut Layer<&mut [Le]>, below: &Layer<&[Le]>) {
    let Some(&least) = sorted.first() else { return };
    layer.comp_mut().fill_row(least);
    // The states from the first that ties with `previous` on.
    let mut ties = sorted;
    for (&previous, &state) in sorted.iter().zip(sorted.iter().skip(1)) {
        layer.comp_mut().copy_row(previous, state);
        if is_less(previous, state, layer, below) {
            while let Some((&tie, rest)) = ties.split_first().filter(|&(&tie, _)| tie != state) {
                layer.comp_mut().set(state, tie, false);
                ties = rest;
            }
        }
    }
}
