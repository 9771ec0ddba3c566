//! The step of the subset construction: where each symbol leads, given arrows that overlap.

use alloc::vec::Vec;

use super::costs::{STEPS_PER_ENTRY, STEPS_PER_VISIT, steps_to_sort};
use super::graph::Arrow;
use crate::engine::nfa::Nfa;
use crate::input::budget::{Budget, Overrun};

/// Gathers arrows that may overlap, and gives back disjoint ones. From `a-m` to 1 and `h-z` to 2, it makes
/// `a-g` to {1}, `h-m` to {1, 2} and `n-z` to {2}.
#[derive(Default)]
pub(crate) struct Splitter {
    arrows: Vec<Arrow>,
    /// The arrows that read the present run of symbols, and their targets.
    open: Vec<Arrow>,
    targets: Vec<u32>,
    /// The most arrows that have been paid for.
    room: usize,
}

impl Splitter {
    #[inline]
    pub(crate) fn gather(&mut self, arrows: &[Arrow], budget: &mut Budget) -> Result<(), Overrun> {
        self.admit(arrows.len(), budget).map(|()| self.arrows.extend(arrows))
    }

    /// Gathers those arrows of `state` that `redirect` gives a target.
    #[inline]
    pub(crate) fn gather_from(
        &mut self,
        nfa: &Nfa<'_>,
        state: u32,
        redirect: impl Fn(u32) -> Option<u32>,
        budget: &mut Budget,
    ) -> Result<(), Overrun> {
        let arrows = nfa.adjacency().arrows_from(state);
        self.admit(arrows.len(), budget)?;
        let redirected = |arrow: Arrow| Some(Arrow { target: redirect(arrow.target)?, ..arrow });
        self.arrows.extend(arrows.iter().copied().map(Arrow::from).filter_map(redirected));
        Ok(())
    }

    #[inline]
    fn admit(&mut self, more: usize, budget: &mut Budget) -> Result<(), Overrun> {
        let needed = self.arrows.len() + more;
        if needed > self.room {
            // Each of the three vectors may have room to double.
            let bytes = 2 * (2 * size_of::<Arrow>() + size_of::<u32>());
            budget.allocate((needed - self.room).saturating_mul(bytes))?;
            self.room = needed;
        }
        budget.spend(STEPS_PER_VISIT.saturating_mul(1 + more))
    }

    /// Cuts the gathered arrows down to the symbols from `low` to `high`.
    pub(crate) fn keep_symbols(&mut self, low: u32, high: u32) {
        self.arrows.retain_mut(|arrow| {
            (arrow.low, arrow.high) = (arrow.low.max(low), arrow.high.min(high));
            arrow.low <= arrow.high
        });
    }

    /// Empties the gathered arrows into `out` as they are, so that their paths stay apart.
    #[inline]
    pub(crate) fn take(
        &mut self,
        out: &mut Vec<Arrow>,
        budget: &mut Budget,
    ) -> Result<(), Overrun> {
        out.clear();
        budget.grow(out, self.arrows.len()).map(|()| out.append(&mut self.arrows))
    }

    /// Empties the gathered arrows into `out`, as runs of symbols that each lead to what `name`
    /// calls the sorted set of their targets.
    #[inline]
    pub(crate) fn split(
        &mut self,
        out: &mut Vec<Arrow>,
        budget: &mut Budget,
        mut name: impl FnMut(&[u32], &mut Budget) -> Result<u32, Overrun>,
    ) -> Result<(), Overrun> {
        if self.arrows.is_sorted_by(|a, b| a.high < b.low) {
            self.take(out, budget)?;
            return out
                .iter_mut()
                .try_for_each(|arrow| name(&[arrow.target], budget).map(|set| arrow.target = set));
        }
        let Self { arrows, open, targets, .. } = self;
        budget.spend(steps_to_sort(arrows.len()))?;
        arrows.sort_unstable_by_key(|arrow| arrow.low);
        out.clear();
        open.clear();
        let mut waiting = arrows.drain(..).peekable();
        let mut next_low = waiting.peek().map(|arrow| arrow.low);
        while let Some(low) = next_low {
            open.extend(core::iter::from_fn(|| waiting.next_if(|arrow| arrow.low == low)));
            let next_start = waiting.peek().map(|arrow| arrow.low);
            let before_next = next_start.map_or(u32::MAX, |start| start - 1);
            let high = open.iter().map(|arrow| arrow.high).fold(before_next, u32::min);
            budget.spend(STEPS_PER_ENTRY + steps_to_sort(open.len()))?;
            targets.clear();
            targets.extend(open.iter().map(|arrow| arrow.target));
            targets.sort_unstable();
            targets.dedup();
            let target = name(targets, budget)?;
            budget.push(out, Arrow { low, high, target })?;
            open.retain(|arrow| arrow.high > high);
            next_low = if open.is_empty() { next_start } else { Some(high + 1) };
        }
        Ok(())
    }
}
