//! `Preproc`: fills `minarrow` and `comp`, each length from the one below it.

use core::ops::Range;

use super::layer::{Layer, Layers, MinArrow};
use crate::engine::memory::Le;
use crate::engine::nfa::Nfa;

/// Writes the layers of `lengths`, in time O(|Δ| + |Q|²) each. The paper's are `0..ℓ + 1`; a later
/// start extends tables that hold the shorter ones already.
pub(crate) fn preproc(nfa: &Nfa<'_>, layers: &mut Layers<&mut [Le]>, lengths: Range<usize>) {
    // `for each k`
    for k in lengths {
        let (mut layer, below) = layers.at_and_below(k);
        // `minarrow ← new Map` of ⊥, and `comp ← new Map` of false
        layer.clear();
        if k == 0 {
            fill_length_zero(nfa, &mut layer);
        } else {
            fill_minarrow(nfa, &mut layer, &below);
            fill_comp(nfa, &mut layer, &below);
        }
    }
}

fn fill_length_zero(nfa: &Nfa<'_>, layer: &mut Layer<&mut [Le]>) {
    // `for each q ∈ F`
    for q in nfa.final_states() {
        layer.set_minarrow(q, MinArrow::EPSILON);
        // `for each q′ ∈ Q`
        for p in nfa.states() {
            layer.comp_mut().set(q, p, true);
        }
    }
}

/// `minarrow[k]`, from `minarrow[k − 1]` and `comp[k − 1]`.
pub(crate) fn fill_minarrow(nfa: &Nfa<'_>, layer: &mut Layer<&mut [Le]>, below: &Layer<&[Le]>) {
    let delta = nfa.adjacency();
    // `for each q ∈ Q`
    for q in nfa.states() {
        // `for each (a, L) ∈ Δ(q)`. Of an arrow's letters, only the least can start a least word.
        for (a, first, others) in delta.targets_by_least_letter(q) {
            // `q_min ← L[0]`, and `for each q′ ∈ L`
            let mut q_min = first;
            for p in others {
                if below.comp(p, q_min) {
                    q_min = p;
                }
            }
            // `if minarrow[k − 1][q_min] ≠ ⊥`
            if below.is_live(q_min) {
                layer.set_minarrow(q, MinArrow::new(a, q_min));
                break;
            }
        }
    }
}

/// `comp[k]`, from `minarrow[k]` and `comp[k − 1]`.
fn fill_comp(nfa: &Nfa<'_>, layer: &mut Layer<&mut [Le]>, below: &Layer<&[Le]>) {
    // `for each (q, q′) ∈ Q × Q`, with `if t ≠ ⊥` asked once for each q
    for q in nfa.states() {
        let Some(t) = layer.minarrow(q) else { continue };
        for p in nfa.states() {
            // `if t′ = ⊥`, or else by the two arrows
            if layer.minarrow(p).is_none_or(|u| is_at_most(t, u, below)) {
                layer.comp_mut().set(q, p, true);
            }
        }
    }
}

/// `a < a′ or (a = a′ and comp[k − 1][p, p′])`: whether the word that `t` starts is at most the
/// one that `u` starts.
#[inline]
pub(crate) fn is_at_most(t: MinArrow, u: MinArrow, below: &Layer<&[Le]>) -> bool {
    t.letter() < u.letter() || t.letter() == u.letter() && below.comp(t.target(), u.target())
}
