//! Sets of groups or of look-behinds, as the bits of one word.

/// A set of small numbers. All numbers from 63 up share one bit, so if the set has one of those, it seems to
/// have them all.
pub(crate) type SmallSet = u64;

pub(crate) fn bit(number: u32) -> SmallSet {
    1 << number.min(SmallSet::BITS - 1)
}

/// The members of `set` that have a bit of their own.
pub(crate) fn unshared(set: SmallSet) -> SmallSet {
    set & !bit(u32::MAX)
}
