//! What counting is charged.

/// Starting on one more length, however little there is to do at it; or uniting one more node.
pub(super) const STEPS_PER_LAYER: usize = 40;
/// Storing a count, beside the work on its digits. It is also all that a state costs in one layer of a
/// diagram, if nothing is united.
pub(super) const STEPS_PER_COUNT: usize = 100;

/// What keeping the diagram of one length costs, beside its nodes and counts.
pub(super) const BYTES_PER_SECTION: usize = 512;
/// A listing needs more than this for each position, so no longer word is of any use.
pub(super) const BYTES_PER_POSITION: usize = 48;

/// One pass over a number of so many bits.
#[inline]
pub(crate) fn steps_to_add(bits: u64) -> usize {
    16 + (bits / 64) as usize
}

/// Adding a multiple of a number of so many bits.
#[inline]
pub(super) fn steps_to_add_multiple(bits: u64) -> usize {
    30 + 2 * steps_to_add(bits)
}

/// Multiplying numbers of so many bits, or dividing again to unrank, by the schoolbook method.
#[inline]
pub(super) fn steps_to_multiply(bits: u64, other_bits: u64) -> usize {
    ((bits / 64) as usize).saturating_mul(steps_to_add(other_bits))
}

/// A fresh copy of a number of so many bits, with its place in a vector that doubles.
#[inline]
pub(crate) fn bytes_of(bits: u64) -> usize {
    96 + (bits / 8) as usize
}

/// A count of so many limbs in a diagram, with its place in a vector that grows by half.
#[inline]
pub(super) fn bytes_of_count(limbs: usize) -> usize {
    68 + limbs * size_of::<u64>()
}

/// Working on a word of `length` symbols, with ranks of so many bits. Dividing and printing take
/// several copies of a number, and the text of one.
pub(super) fn bytes_to_unrank(length: usize, bits: u64) -> usize {
    length.saturating_mul(size_of::<u32>()).saturating_add(16 * bytes_of(bits))
}
