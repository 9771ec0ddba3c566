//! The steps that read only the live states: for the lean layout, and for descending.
//!
//! With no `minarrow` to follow, they search for each symbol of a suffix, within the same bound.
//! They work on [keys](Order::key), so that one search serves both orders.

use super::Goal;
use crate::engine::memory::Le;
use crate::engine::order::Order;
use crate::engine::paper::delta::Delta;
use crate::engine::paper::layer::Layers;
use crate::engine::paper::next_word::{least_letter, raise_rightmost};
use crate::engine::paper::state_set::Sets;

/// Does what `MinWord` or `NextWord` does from `sets.cur`, in the order of `delta`.
#[inline]
pub(super) fn step(
    goal: Goal,
    word: &mut [u32],
    delta: &Delta<'_>,
    layers: &Layers<&[Le]>,
    sets: &mut Sets<'_>,
) -> Option<()> {
    mirror(word, delta.order);
    let suffix = match goal {
        Goal::First => Some(&mut *word),
        Goal::Next => raise_rightmost(word, delta, layers, sets),
    };
    let found = suffix.and_then(|suffix| least_keys(suffix, delta, layers, sets));
    mirror(word, delta.order);
    found
}

/// What `MinWord` gives from `sets.cur`.
fn least_keys(
    word: &mut [u32],
    delta: &Delta<'_>,
    layers: &Layers<&[Le]>,
    sets: &mut Sets<'_>,
) -> Option<()> {
    let mut remaining = word.len();
    for key in word {
        remaining -= 1;
        *key = least_letter(0, delta, &sets.cur, &layers.at(remaining))?;
        sets.advance(delta, *key);
    }
    Some(())
}

/// Turns symbols into keys, or back.
fn mirror(word: &mut [u32], order: Order) {
    if order == Order::Descending {
        word.iter_mut().for_each(|symbol| *symbol = order.key(*symbol));
    }
}
