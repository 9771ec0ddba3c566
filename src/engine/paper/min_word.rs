//! `MinWord`: the least word of a length that some states accept.

use super::layer::Layers;
use super::state_set::StateSet;
use crate::engine::memory::Le;

/// Writes to `w` the least word of its length that one of `states` accepts, in time
/// O(|w| + |states|). If there is none, it leaves `w` alone.
pub(crate) fn min_word(w: &mut [u32], states: &StateSet<'_>, layers: &Layers<&[Le]>) -> Option<()> {
    let mut k = w.len();
    let layer = layers.at(k);

    // `q_min ← P[0]`, and `for each q ∈ P`
    let mut states = states.iter();
    let mut q_min = states.next()?;
    for q in states {
        if layer.comp(q, q_min) {
            q_min = q;
        }
    }
    // `if each state q ∈ P satisfies minarrow[k][q] = ⊥`. Any other would have become q_min.
    if !layer.is_live(q_min) {
        return None;
    }

    // `while minarrow[k][q] ≠ ε`, which is k times. The paper omits that q starts as q_min.
    let mut q = q_min;
    for a in w {
        // `(a, q) ← minarrow[k][q]`, and `w ← w·a`
        let arrow = layers.at(k).minarrow(q)?;
        (*a, q) = (arrow.letter(), arrow.target());
        k -= 1;
    }
    Some(())
}
