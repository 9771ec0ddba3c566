//! `NextWord` and `BuildStack`: the least word above a given one, of the same length.
//!
//! The paper stacks the sets of states along the word, and pops them until it finds a position
//! whose letter can grow. That is the last such position, so here one pass forwards keeps the
//! last that it meets, with its set. Three sets then replace the stack.

use core::mem::swap;

use super::delta::Delta;
use super::layer::{Layer, Layers};
use super::min_word::min_word;
use super::state_set::{Sets, StateSet};
use crate::engine::memory::Le;

/// Replaces `w` with the least word of its length above it, in time O(|w| |Δ|). If there is none,
/// it leaves `w` alone. On entry `sets.cur` holds `I`, the bottom of the stack; `delta` ascends.
#[inline]
pub(crate) fn next_word(
    w: &mut [u32],
    delta: &Delta<'_>,
    layers: &Layers<&[Le]>,
    sets: &mut Sets<'_>,
) -> Option<()> {
    let suffix = raise_rightmost(w, delta, layers, sets)?;
    // `w′ ← MinWord(…, P, …)`, and `return w[0:i]·a·w′`
    min_word(suffix, &sets.cur, layers)
}

/// Finds the last position i of `w` whose letter can grow, and puts there the least letter a that
/// will do. It returns the place for `w′`, and takes `sets.cur` from `I` to the paper's `P`.
pub(crate) fn raise_rightmost<'w>(
    w: &'w mut [u32],
    delta: &Delta<'_>,
    layers: &Layers<&[Le]>,
    Sets { cur, next, saved }: &mut Sets<'_>,
) -> Option<&'w mut [u32]> {
    let mut rightmost = None;
    // `BuildStack`'s `for each a ∈ w`, and `NextWord`'s `for each i` in reverse
    for (i, &letter) in w.iter().enumerate() {
        // `P ← Δ(P, a)`. Mended: `cur` is S[i], where the paper's `pop` gives S[i + 1].
        next.assign_delta(delta, cur, letter);
        // Mended: ℓ − i − 1 letters follow position i, where the paper has ℓ − i.
        let rest = layers.at(w.len() - i - 1);
        // `for each a ∈ Σ such that a > w[i]`
        if let Some(a) = letter.checked_add(1).and_then(|a| least_letter(a, delta, cur, &rest)) {
            rightmost = Some((i, a));
            // S[i] is the one set to keep: the paper would pop down to it.
            swap(saved, cur);
        }
        // `push P`: `cur` becomes S[i + 1].
        swap(cur, next);
    }
    // `return ⊥`, if no position can grow
    let (i, a) = rightmost?;

    // `add to P all elements in Δ(cur, a)`. The paper's `cur` is in `saved`, and `P` goes to `cur`.
    cur.assign_delta(delta, saved, a);
    let (changed, suffix) = w.get_mut(i..)?.split_first_mut()?;
    *changed = a;
    Some(suffix)
}

/// The least letter from `floor` on for which `w′ ≠ ⊥`: that leads from `cur` to a live state of
/// `rest`. The alphabet may have 2³² letters, so this tries each transition instead.
#[cfg_attr(feature = "fast", inline(always))]
pub(crate) fn least_letter(
    floor: u32,
    delta: &Delta<'_>,
    cur: &StateSet<'_>,
    rest: &Layer<&[Le]>,
) -> Option<u32> {
    let mut least = None;
    for q in cur.iter() {
        for arrow in delta.arrows_from(q) {
            let (low, high) = delta.letters(arrow);
            let a = low.max(floor);
            if a <= high && least.is_none_or(|least| a < least) && rest.is_live(arrow.target.get())
            {
                least = Some(a);
            }
        }
    }
    least
}
