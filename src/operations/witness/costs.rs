//! What a search is charged, in the steps of counting.

use crate::automaton::costs::steps_to_fetch;

/// A search has so many steps before the next one has its turn.
pub(super) const STEPS_PER_TURN: usize = 1 << 16;
/// A bisimulation takes about so many steps for each arrow, so it waits until the searches have too.
pub(super) const STEPS_PER_ARROW_TO_MATCH: usize = 200;

/// Sorting an arrow into classes, for each class that it has.
pub(super) const STEPS_PER_ARROW: usize = 20;
/// Moving a run of symbols to another class.
pub(super) const STEPS_PER_RUN: usize = 4;

/// Fetching the arrows of a state.
pub(super) const STEPS_PER_MEMBER: usize = 10;
/// Fetching two sets to see whether one holds the other, and then each block that is looked at.
pub(super) const STEPS_PER_INCLUSION: usize = 30;
pub(super) const STEPS_PER_BLOCK: usize = 2;
/// Ruling out, by their signatures, that one set holds another.
pub(super) const STEPS_PER_SIGNATURE: usize = 4;
/// Starting on a depth with nothing met.
pub(super) const STEPS_PER_RESTART: usize = 200;

/// The most that an entry of a hash table takes, which is while the table doubles.
pub(super) const BYTES_PER_ENTRY: usize = 48;
/// The size of an empty antichain, on the hosts where it is largest.
pub(super) const BYTES_PER_ANTICHAIN: usize = 24;

/// Finding a pair of numbers in a table of so many `entries`, which are small.
#[inline]
pub(super) fn steps_to_look_up(entries: usize) -> usize {
    30 + steps_to_fetch(entries / 16)
}
