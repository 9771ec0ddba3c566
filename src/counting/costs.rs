//! What counting is charged. A *step* is about the time it takes to add 64 bits of two numbers.
//!
//! Raising a cost would refuse something that a release has counted.

/// An attempt with so few steps may fail unnoticed.
pub(crate) const FEW_STEPS: usize = 80_000_000;

pub(super) const STEPS_PER_FRONTIER: usize = 20;
pub(super) const STEPS_PER_LAYER: usize = 40;
/// Looking at a state, a node or an arrow.
pub(super) const STEPS_PER_VISIT: usize = 4;
/// Cutting a run of symbols out of arrows that overlap.
pub(super) const STEPS_PER_RUN: usize = 20;
pub(super) const STEPS_PER_UNITED_NODE: usize = 40;
pub(super) const STEPS_PER_COUNT: usize = 100;
/// All that a state and an arrow cost in one layer of a diagram, if nothing is united.
pub(super) const STEPS_PER_STATE_IN_LAYER: usize = 100;
pub(super) const STEPS_PER_ARROW_IN_LAYER: usize = 20;

/// The most that an entry of a hash table takes, which is while the table doubles.
pub(super) const BYTES_PER_ENTRY: usize = 32;
/// What keeping the diagram of one length costs, beside its nodes and counts.
pub(super) const BYTES_PER_SECTION: usize = 512;
/// What a word costs beside its symbols, and what all may take, if they are kept in a list.
pub(super) const BYTES_PER_LISTED_WORD: usize = 64;
pub(super) const MAX_LISTED_BYTES: usize = 16 << 20;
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

/// Fetching one of `entries` at random, once they outgrow the processor's cache.
#[inline]
pub(crate) fn steps_to_fetch(entries: usize) -> usize {
    match entries {
        ..0x2000 => 0,
        0x2000..0x1_0000 => 50,
        _ => 250,
    }
}

/// Finding a list of `len` items among `entries`.
#[inline]
pub(super) fn steps_to_look_up(len: usize, entries: usize) -> usize {
    20 + 2 * len + steps_to_fetch(entries)
}

#[inline]
pub(crate) fn steps_to_sort(len: usize) -> usize {
    len.saturating_mul(4 + len.max(1).ilog2() as usize)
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
