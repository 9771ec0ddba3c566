//! What drawing is charged, in the steps of counting.

use crate::counting::costs::steps_to_add;

pub(super) const STEPS_PER_DRAW: usize = 300;
pub(super) const STEPS_PER_SYMBOL: usize = 15;
/// Adding up one move of a weight.
pub(super) const STEPS_PER_WEIGHED_MOVE: usize = 5;
/// Looking for another path, at one node.
pub(super) const STEPS_PER_SEARCHED_NODE: usize = 8;

/// What remembering a fork of a path takes, in a vector that doubles.
pub(super) const BYTES_PER_FORK: usize = 48;
/// The size of a stratum, on the hosts where it is largest.
pub(crate) const BYTES_PER_STRATUM: usize = 16;

/// Choosing at a fork that has `earlier` arrows before the one taken, with ranks of so many bits.
#[inline]
pub(super) fn steps_at_fork(earlier: usize, bits: u64) -> usize {
    (2 + earlier).saturating_mul(10 + steps_to_add(bits))
}
