//! The heart of the subset construction: where each symbol leads, given arrows that overlap.

use alloc::vec::Vec;

use super::graph::Arrow;

/// Working memory, which serves one sweep after another.
#[derive(Default)]
pub(crate) struct Sweep {
    open: Vec<Arrow>,
    targets: Vec<u32>,
}

impl Sweep {
    /// The most that a sweep takes for each arrow, the arrow included.
    pub(crate) const BYTES_PER_ARROW: usize = 2 * (2 * size_of::<Arrow>() + size_of::<u32>());

    /// Cuts the symbols wherever an arrow starts or ends. `visit` gets the ends of each run that
    /// some arrow reads, in order, and the targets of those arrows: sorted, but with repeats.
    pub(crate) fn run<E>(
        &mut self,
        arrows: &mut [Arrow],
        mut visit: impl FnMut(u32, u32, &mut Vec<u32>) -> Result<(), E>,
    ) -> Result<(), E> {
        let Self { open, targets } = self;
        arrows.sort_unstable_by_key(|arrow| arrow.low);
        open.clear();
        let mut waiting = arrows.iter().peekable();
        let mut next_low = waiting.peek().map(|arrow| arrow.low);
        while let Some(low) = next_low {
            open.extend(core::iter::from_fn(|| waiting.next_if(|arrow| arrow.low == low)));
            let next_start = waiting.peek().map(|arrow| arrow.low);
            let before_next = next_start.map_or(u32::MAX, |start| start - 1);
            let high = open.iter().map(|arrow| arrow.high).fold(before_next, u32::min);
            targets.clear();
            targets.extend(open.iter().map(|arrow| arrow.target));
            targets.sort_unstable();
            visit(low, high, targets)?;
            open.retain(|arrow| arrow.high > high);
            next_low = if open.is_empty() { next_start } else { Some(high + 1) };
        }
        Ok(())
    }
}
