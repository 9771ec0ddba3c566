//! Cuts the symbols into *runs* at every point where one of the given ranges starts or ends.

use alloc::vec::Vec;
use core::ops::Range;

/// The first symbol of each run, in order. With `a-m` and `h-z`, those are `a`, `h`, `n` and `{`.
pub(crate) struct Runs(pub(crate) Vec<u32>);

impl Runs {
    pub(crate) fn new(ranges: impl Iterator<Item = (u32, u32)>) -> Self {
        let mut starts: Vec<u32> =
            ranges.flat_map(|(low, high)| [low, high.wrapping_add(1)]).collect();
        starts.sort_unstable();
        starts.dedup();
        Self(starts)
    }

    /// The runs that make up one of the ranges.
    pub(crate) fn between(&self, (low, high): (u32, u32)) -> Range<usize> {
        self.0.partition_point(|&start| start < low)..self.0.partition_point(|&start| start <= high)
    }
}
