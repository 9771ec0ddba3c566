//! `NextWord` and `BuildStack`: the least word above a given one, of the same length.
//!
//! The paper stacks the sets of states along the word, and pops them until it finds a position
//! whose letter can grow. That is the last such position, so here one pass forwards keeps the
//! last that it meets, with its set. Three sets then replace the stack.

use core::mem::swap;

use super::delta::Delta;
use super::layer::Layers;
use super::min_word::min_word;
use super::state_set::Sets;
use crate::engine::bits;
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
    sets: &mut Sets<'_>,
) -> Option<&'w mut [u32]> {
    let mut rightmost = None;
    // `BuildStack`'s `for each a ∈ w`, and `NextWord`'s `for each i`, run forwards
    for (i, &letter) in w.iter().enumerate() {
        // Mended: ℓ − i − 1 letters follow position i, where the paper has ℓ − i.
        let live = layers.live(w.len() - i - 1);
        // Mended: `sets.cur` is S[i], where the paper's `pop` gives S[i + 1].
        if let Some(a) = try_letters(letter, delta, live, sets) {
            rightmost = Some((i, a));
            // S[i] is the one set to keep: the paper would pop down to it.
            swap(&mut sets.saved, &mut sets.cur);
        }
        // `push P`
        sets.advance();
    }
    // `return ⊥`, if no position can grow
    let (i, a) = rightmost?;
    let (changed, suffix) = w.get_mut(i..)?.split_first_mut()?;
    *changed = a;

    // `cur ← pop(S)`, and `add to P all elements in Δ(cur, a)`
    swap(&mut sets.cur, &mut sets.saved);
    try_letters(a, delta, layers.live(suffix.len()), sets);
    sets.advance();
    Some(suffix)
}

/// One pass over the transitions of `sets.cur` into `live`, which does a step of each procedure.
/// `sets.next` becomes the states that `letter` leads to, and the least greater letter is returned.
///
/// The paper tries each letter instead, but here there may be 2³².
#[inline]
pub(crate) fn try_letters(
    letter: u32,
    delta: &Delta<'_>,
    live: &[Le],
    Sets { cur, next, .. }: &mut Sets<'_>,
) -> Option<u32> {
    // Above every letter, until one is found.
    let mut least = u64::MAX;
    // `clear(P)`
    next.clear();
    for q in cur.iter() {
        for arrow in delta.arrows_from(q) {
            let ((low, high), target) = (delta.letters(arrow), arrow.target.get());
            // `if w′ ≠ ⊥`: `MinWord` finds a word only from a live state. The paper stacks the
            // others too, but they cannot end the word.
            if high < letter || !bits::contains(live, target) {
                continue;
            }
            // `for each a ∈ Σ such that a > w[i]`: this arrow's least is `low` or `letter + 1`.
            if low > letter {
                least = least.min(low.into());
                continue;
            }
            if high > letter {
                // No arrow can offer less.
                least = (letter + 1).into();
            }
            // `BuildStack`'s `P ← Δ(P, a)`
            next.insert(target);
        }
    }
    least.try_into().ok()
}
