//! Sets of groups or of look-behinds, as the bits of one word.

/// A set of small numbers. Those from 63 on share a bit, so it may seem to hold more of them.
pub(crate) type SmallSet = u64;

pub(crate) fn bit(number: u32) -> SmallSet {
    1 << number.min(SmallSet::BITS - 1)
}

/// The members of `set` that have a bit of their own.
pub(crate) fn unshared(set: SmallSet) -> SmallSet {
    set & !bit(u32::MAX)
}
