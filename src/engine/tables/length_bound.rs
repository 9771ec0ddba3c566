//! How long a word can be. It tells "no more words" from "the tables end here".

use super::header::Header;
use super::lean::is_live_above;
use crate::engine::bits;
use crate::engine::memory::Le;
use crate::engine::nfa::Nfa;
use crate::engine::paper::layer::Layers;

/// The least length that no word reaches, or `UNBOUNDED` if one is longer than `max_length`.
///
/// A word of length `k` or more exists exactly when a reachable state is live at `k`.
pub(super) fn length_bound(nfa: &Nfa<'_>, layers: &Layers<&[Le]>, max_length: usize) -> Le {
    let (adjacency, last) = (nfa.adjacency(), layers.at(max_length));
    if bits::ones(nfa.reachable()).any(|state| is_live_above(state, &adjacency, &last)) {
        return Header::UNBOUNDED;
    }
    let mut k = 0;
    while k <= max_length && bits::intersect(nfa.reachable(), layers.live(k)) {
        k += 1;
    }
    Le::new(k as u32)
}
