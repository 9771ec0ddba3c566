//! `Preproc`: fills `minarrow` and `comp`, each length from the one below it.

use core::ops::Range;

use super::layer::{Layer, Layers, MinArrow};
use crate::engine::memory::Le;
use crate::engine::nfa::{Arrow, Nfa};

/// Writes the layers of `lengths`, in time O(|Δ| + |Q|²) each. The paper's lengths are `0..ℓ + 1`;
/// a later start extends tables that hold the shorter ones already.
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
    let adjacency = nfa.adjacency();
    // `for each q ∈ Q`
    for q in nfa.states() {
        // `for each (a, L) ∈ Δ(q)`
        for (a, first, others) in by_letter(adjacency.arrows_from(q)) {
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

/// `Δ(q)`, from arrows sorted by `low`: each letter in order, with `L[0]` and the rest of `L`.
///
/// An arrow counts for its least letter alone. If it leads to a live state, the search ends there.
#[inline]
fn by_letter(mut arrows: &[Arrow]) -> impl Iterator<Item = (u32, u32, impl Iterator<Item = u32>)> {
    core::iter::from_fn(move || {
        let first = arrows.split_off_first()?;
        let count = arrows.iter().take_while(|arrow| arrow.low == first.low).count();
        let others = arrows.split_off(..count)?.iter().map(|arrow| arrow.target.get());
        Some((first.low.get(), first.target.get(), others))
    })
}

/// `comp[k]`, from `minarrow[k]` and `comp[k − 1]`.
fn fill_comp(nfa: &Nfa<'_>, layer: &mut Layer<&mut [Le]>, below: &Layer<&[Le]>) {
    // `for each (q, q′) ∈ Q × Q`, with `if t ≠ ⊥` asked once for each q
    for q in nfa.states() {
        let Some(t) = layer.minarrow(q) else { continue };
        for p in nfa.states() {
            // `if t′ = ⊥`, or else by the two arrows
            if layer.minarrow(p).is_none_or(|t2| is_at_most(t, t2, below)) {
                layer.comp_mut().set(q, p, true);
            }
        }
    }
}

/// Whether the word that `t` starts is at most the one that `t2` starts.
#[inline]
pub(crate) fn is_at_most(t: MinArrow, t2: MinArrow, below: &Layer<&[Le]>) -> bool {
    // `a < a′ or (a = a′ and comp[k − 1][p, p′])`, where `(a, p) ← t` and `(a′, p′) ← t′`
    t.letter() < t2.letter() || t.letter() == t2.letter() && below.comp(t.target(), t2.target())
}
