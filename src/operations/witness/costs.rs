//! What a search is charged. The steps are the same unit of work that counting uses.

use crate::automaton::costs::steps_to_fetch;

/// How many steps a search may take before the next search has its turn.
pub(super) const STEPS_PER_TURN: usize = 1 << 16;
/// About how many steps a bisimulation takes for each arrow. The bisimulation is not computed until
/// the searches have spent as many steps as it is expected to take.
pub(super) const STEPS_PER_ARROW_TO_MATCH: usize = 200;

/// Replacing a labelled arrow with one arrow for each class of its label. The charge is for each
/// new arrow.
pub(super) const STEPS_PER_ARROW: usize = 20;
/// Moving a run of symbols to another class.
pub(super) const STEPS_PER_RUN: usize = 4;

/// Fetching the arrows of a state.
pub(super) const STEPS_PER_MEMBER: usize = 10;
/// Testing whether one set is a subset of another: a charge for fetching the two sets, and a charge
/// for each block of 64 states that the test reads.
pub(super) const STEPS_PER_INCLUSION: usize = 30;
pub(super) const STEPS_PER_BLOCK: usize = 2;
/// Ruling out, by their signatures, that one set holds another.
pub(super) const STEPS_PER_SIGNATURE: usize = 4;
/// Forgetting the pairs met so far, which the search does at each depth below the minimum length.
pub(super) const STEPS_PER_RESTART: usize = 200;

/// The most that an entry of a hash table takes, which is while the table doubles.
pub(super) const BYTES_PER_ENTRY: usize = 48;
/// The size of an empty antichain, on the hosts where it is largest.
pub(super) const BYTES_PER_ANTICHAIN: usize = 24;

/// Finding a pair of numbers in a hash table that has `entries` small entries.
#[inline]
pub(super) fn steps_to_look_up(entries: usize) -> usize {
    30 + steps_to_fetch(entries / 16)
}
