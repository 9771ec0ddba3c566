//! The step of the subset construction, with its costs charged.

use alloc::vec::Vec;

use super::costs::{STEPS_PER_RUN, STEPS_PER_VISIT, steps_to_sort};
use super::task::Unit;
use crate::automaton::graph::Arrow;
use crate::automaton::sweep::Sweep;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;

/// Gathers arrows that may overlap, and gives back disjoint ones.
#[derive(Default)]
pub(super) struct Splitter {
    arrows: Vec<Arrow>,
    sweep: Sweep,
    /// The most arrows that have been paid for.
    room: usize,
}

impl Splitter {
    #[inline]
    pub(super) fn gather(&mut self, arrows: &[Arrow], budget: &mut Budget) -> Result<(), Error> {
        self.admit(arrows.len(), budget).map(|()| self.arrows.extend(arrows))
    }

    /// Gathers those arrows of `state` that `redirect` gives a target.
    #[inline]
    pub(super) fn gather_from(
        &mut self,
        nfa: &Nfa<'_>,
        state: u32,
        redirect: impl Fn(u32) -> Option<u32>,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let arrows = nfa.adjacency().arrows_from(state);
        self.admit(arrows.len(), budget)?;
        let redirected = |arrow: Arrow| Some(Arrow { target: redirect(arrow.target)?, ..arrow });
        self.arrows.extend(arrows.iter().copied().map(Arrow::from).filter_map(redirected));
        Ok(())
    }

    #[inline]
    fn admit(&mut self, more: usize, budget: &mut Budget) -> Result<(), Error> {
        let needed = self.arrows.len() + more;
        if needed > self.room {
            budget.allocate((needed - self.room).saturating_mul(Sweep::BYTES_PER_ARROW))?;
            self.room = needed;
        }
        Ok(budget.spend(STEPS_PER_VISIT.saturating_mul(1 + more))?)
    }

    /// Cuts the gathered arrows down to the symbols from `low` to `high`.
    pub(super) fn keep_symbols(&mut self, low: u32, high: u32) {
        self.arrows.retain_mut(|arrow| {
            (arrow.low, arrow.high) = (arrow.low.max(low), arrow.high.min(high));
            arrow.low <= arrow.high
        });
    }

    /// Empties the gathered arrows into `out`, as runs of symbols that each lead to what `name`
    /// calls the set of their targets. Paths are kept apart, so their runs may overlap.
    #[inline]
    pub(super) fn split(
        &mut self,
        unit: Unit,
        out: &mut Vec<Arrow>,
        budget: &mut Budget,
        mut name: impl FnMut(&[u32], &mut Budget) -> Result<u32, Error>,
    ) -> Result<(), Error> {
        out.clear();
        if unit == Unit::Path || self.arrows.is_sorted_by(|a, b| a.high < b.low) {
            for arrow in &self.arrows {
                let target = name(&[arrow.target], budget)?;
                budget.push(out, Arrow { target, ..*arrow })?;
            }
        } else {
            budget.spend(steps_to_sort(self.arrows.len()))?;
            self.sweep.run(&mut self.arrows, |low, high, targets| {
                budget.spend(STEPS_PER_RUN + steps_to_sort(targets.len()))?;
                targets.dedup();
                let target = name(targets, budget)?;
                Ok::<_, Error>(budget.push(out, Arrow { low, high, target })?)
            })?;
        }
        self.arrows.clear();
        Ok(())
    }
}
