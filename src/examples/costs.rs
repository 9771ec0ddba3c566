//! What finding examples is charged. The steps are the same unit of work that counting uses.

use crate::language::labels::Labels;

/// No example is made for a length bound greater than this.
pub(super) const MAX_LENGTH: usize = 1 << 18;

/// The steps to look at an edge and find its target in a layer, and the steps to look up a place (a
/// state and a length) in a path search.
pub(super) const STEPS_PER_EDGE: usize = 4;
pub(super) const STEPS_PER_PLACE: usize = 60;
/// Choosing one symbol of an example.
pub(super) const STEPS_PER_SYMBOL: usize = 50;

/// The steps to judge a word of `length` symbols. For each symbol, matching clears a bit set that
/// has a bit for each state.
pub(super) fn steps_to_judge(length: usize, states: usize) -> usize {
    (1 + length).saturating_mul(2 * STEPS_PER_SYMBOL + states / 32)
}

/// The memory for each state and for each edge, which covers the goals and the tables that are used
/// to find the goals.
pub(super) const BYTES_PER_STATE: usize = 160;
pub(super) const BYTES_PER_EDGE: usize = 160;
/// A range of a class, with the symbols to try in it and beside it.
pub(super) const BYTES_PER_RANGE: usize = 256;
/// An entry of a hash table, and its place in a queue.
pub(super) const BYTES_PER_PLACE: usize = 128;

/// An example of `length` symbols: its path, its symbols, its text and its reason.
pub(super) fn bytes_of_example(length: usize, labels: &Labels) -> usize {
    length.saturating_mul(40 + labels.max_width()).saturating_add(512)
}
