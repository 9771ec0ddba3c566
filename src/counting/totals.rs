//! Running totals of words, by length.

use alloc::collections::VecDeque;

use num_bigint::BigUint;

use super::costs::bytes_of;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// Cumulative counts: for each length ℓ that has words, how many words have length ≤ ℓ. The entries of the
/// shortest lengths may be dropped to save memory.
#[derive(Default)]
pub(super) struct RunningTotals {
    totals: VecDeque<(usize, BigUint)>,
    /// The last entry that was dropped.
    dropped: Option<(usize, BigUint)>,
    bytes: usize,
}

impl RunningTotals {
    pub(super) fn last(&self) -> &BigUint {
        self.before_place(self.totals.len())
    }

    #[inline]
    pub(super) fn push(
        &mut self,
        length: usize,
        total: &BigUint,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        budget.allocate(bytes_of(total.bits()))?;
        self.totals.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
        self.totals.push_back((length, total.clone()));
        self.bytes += bytes_of(total.bits());
        Ok(())
    }

    /// Drops the shortest lengths until the rest fit `bytes`, or only the last is left.
    #[inline]
    pub(super) fn shrink_to(&mut self, bytes: usize, budget: &mut Budget) {
        while self.bytes > bytes && self.totals.len() > 1 {
            self.dropped = self.totals.pop_front();
            let freed = bytes_of(self.before_place(0).bits());
            self.bytes -= freed;
            budget.free(freed);
        }
    }

    /// How many words are shorter than `length`. `None` if that total has been dropped.
    pub(super) fn before(&self, length: usize) -> Option<&BigUint> {
        let is_kept = self.dropped.as_ref().is_none_or(|(dropped, _)| *dropped < length);
        is_kept.then(|| self.before_place(self.totals.partition_point(|entry| entry.0 < length)))
    }

    /// The length of word number `rank`, and its rank within that length. `None` if the total before that
    /// length has been dropped. `rank` must be less than the last total.
    #[inline]
    pub(super) fn locate(&self, rank: &BigUint) -> Option<(usize, BigUint)> {
        let place = self.totals.partition_point(|(_, total)| total <= rank);
        let before = self.before_place(place);
        (before <= rank).then(|| (self.totals[place].0, rank - before))
    }

    fn before_place(&self, place: usize) -> &BigUint {
        let entry =
            place.checked_sub(1).map_or(self.dropped.as_ref(), |last| self.totals.get(last));
        entry.map_or(const { &BigUint::ZERO }, |(_, total)| total)
    }
}
