//! A shortcut that writes a least suffix without sets of states, for as long as the automaton is in
//! a single state.
//!
//! It is small enough for every build to have it, firmware too.

use crate::engine::memory::Le;
use crate::engine::order::Order;
use crate::engine::paper::delta::Delta;
use crate::engine::paper::layer::Layers;
use crate::engine::paper::state_set::StateSet;

/// Writes what it can of the least `word` from `states`, moves them on, and returns the rest.
#[inline(always)]
pub(super) fn least_start<'w>(
    mut word: &'w mut [u32],
    delta: &Delta<'_>,
    layers: &Layers<&[Le]>,
    states: &mut StateSet<'_>,
) -> &'w mut [u32] {
    let mut members = states.iter();
    let (Some(mut q), None, Order::Ascending) = (members.next(), members.next(), delta.order)
    else {
        return word;
    };
    while let Some(remaining) = word.len().checked_sub(1) {
        // The arrows are sorted by their least letter, so the first live arrow reads the least
        // letter of all.
        let mut arrows = delta.arrows_from(q).iter();
        let least = arrows.find(|arrow| layers.is_live(remaining, arrow.target.get()));
        let Some(arrow) =
            least.filter(|least| arrows.next().is_none_or(|next| next.low != least.low))
        else {
            break;
        };
        if let Some(letter) = word.split_off_first_mut() {
            (*letter, q) = (arrow.low.get(), arrow.target.get());
        }
    }
    states.clear();
    states.insert(q);
    word
}
