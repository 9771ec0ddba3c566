//! The steps of work and the bytes of memory that drawing charges to a budget.

use crate::counting::costs::steps_to_add;

pub(super) const STEPS_PER_DRAW: usize = 300;
pub(super) const STEPS_PER_SYMBOL: usize = 15;
/// Adding up one move of a weight.
pub(super) const STEPS_PER_WEIGHED_MOVE: usize = 5;
/// Looking for another path, at one node.
pub(super) const STEPS_PER_SEARCHED_NODE: usize = 8;

/// The memory for recording one branching node of a path, in a vector that doubles.
pub(super) const BYTES_PER_BRANCHING_NODE: usize = 48;
/// The size of a stratum, on the hosts where it is largest.
pub(crate) const BYTES_PER_STRATUM: usize = 16;

/// The cost of choosing an arrow at a branching node, with `earlier` arrows before the chosen one and ranks
/// of `bits` bits.
#[inline]
pub(super) fn steps_at_branching_node(earlier: usize, bits: u64) -> usize {
    (2 + earlier).saturating_mul(10 + steps_to_add(bits))
}
