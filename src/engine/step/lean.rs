//! The steps that read only the live states: for the lean layout, and for descending.
//!
//! With no `minarrow` to follow, they search for each symbol of a suffix, within the same bound.
//! They work on [keys](Order::key), so that one search serves both orders.

use super::{Goal, single};
use crate::engine::memory::Le;
use crate::engine::order::Order;
use crate::engine::paper::delta::Delta;
use crate::engine::paper::layer::Layers;
use crate::engine::paper::next_word::{raise_rightmost, try_letters};
use crate::engine::paper::state_set::Sets;

/// Does what `MinWord` or `NextWord` does from `sets.cur`, in the order of `delta`.
#[inline(always)]
pub(crate) fn step(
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
    let found = suffix.map(|suffix| least_keys(suffix, delta, layers, sets));
    mirror(word, delta.order);
    found
}

/// Writes the keys of the word that `MinWord` gives from `sets.cur`. Inlining this function would
/// deepen the stack of every step.
#[inline(never)]
fn least_keys(word: &mut [u32], delta: &Delta<'_>, layers: &Layers<&[Le]>, sets: &mut Sets<'_>) {
    let word = single::least_start(word, delta, layers, &mut sets.cur);
    let mut remaining = word.len();
    for key in word {
        remaining -= 1;
        let live = layers.live(remaining);
        // The key is 0 if that leads on, and otherwise the least one above it.
        *key = 0;
        if let Some(later) = try_letters(0, delta, live, sets)
            && sets.next.is_empty()
        {
            *key = later;
            try_letters(later, delta, live, sets);
        }
        sets.advance();
    }
}

/// Turns symbols into keys, or back.
fn mirror(word: &mut [u32], order: Order) {
    if order == Order::Descending {
        word.iter_mut().for_each(|symbol| *symbol = order.key(*symbol));
    }
}
