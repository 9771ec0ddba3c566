//! `MinWord`: the least word of a length that some states accept.

use super::layer::Layers;
use super::state_set::StateSet;
use crate::engine::memory::Le;

/// Writes to `w` the least word of its length that one of `states`, the paper's `P`, accepts. It
/// takes time O(|w| + |Q|), and gives `None` at once if there is no such word.
pub(crate) fn min_word(w: &mut [u32], states: &StateSet<'_>, layers: &Layers<&[Le]>) -> Option<()> {
    let mut k = w.len();
    let layer = layers.at(k);

    // `q_min ← P[0]`, and `for each q ∈ P`
    let mut members = states.iter();
    let mut q_min = members.next()?;
    for q in members {
        if layer.comp(q, q_min) {
            q_min = q;
        }
    }
    // `if each state q ∈ P satisfies minarrow[k][q] = ⊥`: q_min is live if any of them is.
    if !layer.is_live(q_min) {
        return None;
    }

    // Mended: the paper omits this.
    let mut q = q_min;
    // `while minarrow[k][q] ≠ ε`, which is k times
    for a in w {
        // `(a, q) ← minarrow[k][q]`, and `w ← w·a`
        let arrow = layers.at(k).minarrow(q)?;
        (*a, q) = (arrow.letter(), arrow.target());
        k -= 1;
    }
    Some(())
}
