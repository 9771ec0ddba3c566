//! Asks the system for memory ahead of the collections that would abort if it refused.

use alloc::vec::Vec;

/// Memory that the system is taken to have, beyond what it has been asked for.
pub(crate) const MARGIN: usize = 1 << 18;

/// Whether the system would grant `bytes` more. The trial allocation is never touched, and is freed at once.
#[inline]
pub(crate) fn has_room_for(bytes: usize) -> bool {
    bytes <= MARGIN || is_granted(bytes)
}

#[cold]
pub(crate) fn is_granted(bytes: usize) -> bool {
    let mut trial = Vec::<u8>::new();
    let outcome = trial.try_reserve_exact(bytes);
    core::hint::black_box(trial);
    outcome.is_ok()
}
