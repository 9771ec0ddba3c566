//! The steps of work and the bytes of memory that counting charges to a budget.

/// The fixed cost of starting on one more length, or of adding one more node to a union.
pub(super) const STEPS_PER_LAYER: usize = 40;
/// The cost of storing a count, apart from the work on its digits. This is also the whole cost of a state in
/// one layer of a diagram, if the layer needs no unions.
pub(super) const STEPS_PER_COUNT: usize = 100;

/// What keeping the diagram of one length costs, beside its nodes and counts.
pub(super) const BYTES_PER_SECTION: usize = 512;
/// A listing needs more than this many bytes for each symbol of a word. That bounds the length of the words
/// that are worth counting.
pub(super) const BYTES_PER_POSITION: usize = 48;

/// The cost of one pass over a number of `bits` bits.
#[inline]
pub(crate) fn steps_to_add(bits: u64) -> usize {
    16 + (bits / 64) as usize
}

/// The cost of adding a multiple of a number of `bits` bits.
#[inline]
pub(super) fn steps_to_add_multiple(bits: u64) -> usize {
    30 + 2 * steps_to_add(bits)
}

/// The cost of multiplying two numbers of these sizes by the schoolbook method, or of the matching division
/// when unranking.
#[inline]
pub(super) fn steps_to_multiply(bits: u64, other_bits: u64) -> usize {
    ((bits / 64) as usize).saturating_mul(steps_to_add(other_bits))
}

/// The memory for a new number of `bits` bits, including its slot in a vector that doubles.
#[inline]
pub(crate) fn bytes_of(bits: u64) -> usize {
    96 + (bits / 8) as usize
}

/// The memory for a diagram's count of `limbs` limbs, including its slot in a vector that grows by half.
#[inline]
pub(super) fn bytes_of_count(limbs: usize) -> usize {
    68 + limbs * size_of::<u64>()
}

/// The memory for unranking a word of `length` symbols, with ranks of `bits` bits. Dividing and printing need
/// several copies of the rank, and its decimal text.
pub(super) fn bytes_to_unrank(length: usize, bits: u64) -> usize {
    length.saturating_mul(size_of::<u32>()).saturating_add(16 * bytes_of(bits))
}
