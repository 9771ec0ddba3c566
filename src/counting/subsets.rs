//! The subset construction, with its costs charged.

use alloc::vec::Vec;

use super::account::Account;
use super::rows::{Lookup, Rows};
use super::task::Unit;
use crate::automaton::graph::Arrow;
use crate::automaton::sweep::Sweep;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;

/// Distinct lists, numbered in the order they came. A set is a sorted list.
#[derive(Default)]
pub(crate) struct Sets {
    pub(super) members: Rows<u32>,
    lookup: Lookup,
}

impl Sets {
    #[inline]
    pub(crate) fn intern(&mut self, members: &[u32], account: &mut Account) -> Result<u32, Error> {
        self.lookup.intern(&mut self.members, members, account)
    }

    pub(crate) fn len(&self) -> u32 {
        self.members.len()
    }

    pub(super) fn clear(&mut self, account: &mut Account) {
        self.members.clear();
        self.lookup.clear(account);
    }
}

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
    pub(super) fn gather(&mut self, arrows: &[Arrow], account: &mut Account) -> Result<(), Error> {
        self.admit(arrows.len(), account).map(|()| self.arrows.extend(arrows))
    }

    /// Gathers those arrows of `state` that `redirect` gives a target.
    #[inline]
    pub(super) fn gather_from(
        &mut self,
        nfa: &Nfa<'_>,
        state: u32,
        redirect: impl Fn(u32) -> Option<u32>,
        account: &mut Account,
    ) -> Result<(), Error> {
        let arrows = nfa.adjacency().arrows_from(state);
        self.admit(arrows.len(), account)?;
        let redirected = |arrow: Arrow| Some(Arrow { target: redirect(arrow.target)?, ..arrow });
        self.arrows.extend(arrows.iter().copied().map(Arrow::from).filter_map(redirected));
        Ok(())
    }

    #[inline]
    fn admit(&mut self, more: usize, account: &mut Account) -> Result<(), Error> {
        let needed = self.arrows.len() + more;
        if needed > self.room {
            account.hold((needed - self.room).saturating_mul(Sweep::BYTES_PER_ARROW))?;
            self.room = needed;
        }
        account.spend(4 + 4 * more as u64)
    }

    /// Empties the gathered arrows into `out`, as runs of symbols that each lead to what `name`
    /// calls the set of their targets. Paths are kept apart, so their runs may overlap.
    #[inline]
    pub(super) fn split(
        &mut self,
        unit: Unit,
        out: &mut Vec<Arrow>,
        account: &mut Account,
        mut name: impl FnMut(&[u32], &mut Account) -> Result<u32, Error>,
    ) -> Result<(), Error> {
        out.clear();
        if unit == Unit::Path || self.arrows.is_sorted_by(|a, b| a.high < b.low) {
            for arrow in &self.arrows {
                let target = name(&[arrow.target], account)?;
                account.push(out, Arrow { target, ..*arrow })?;
            }
        } else {
            account.spend(sorting_steps(self.arrows.len()))?;
            self.sweep.run(&mut self.arrows, |low, high, targets| {
                account.spend(20 + sorting_steps(targets.len()))?;
                targets.dedup();
                let target = name(targets, account)?;
                account.push(out, Arrow { low, high, target })
            })?;
        }
        self.arrows.clear();
        Ok(())
    }
}

pub(super) fn sorting_steps(len: usize) -> u64 {
    len as u64 * u64::from(4 + len.max(1).ilog2())
}
