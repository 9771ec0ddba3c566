//! What the shared tools are charged.

/// Looking at a state, a node or an arrow.
pub(crate) const STEPS_PER_VISIT: usize = 4;
/// Cutting a run of symbols out of arrows that overlap, or finding an entry of a small hash table.
pub(crate) const STEPS_PER_ENTRY: usize = 20;

/// The most that an entry of a hash table takes, which is while the table doubles. It also stands
/// for the few numbers that a walk keeps for each state.
pub(crate) const BYTES_PER_ENTRY: usize = 32;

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
    STEPS_PER_ENTRY + 2 * len + steps_to_fetch(entries)
}

#[inline]
pub(crate) fn steps_to_sort(len: usize) -> usize {
    len.saturating_mul(4 + len.max(1).ilog2() as usize)
}
