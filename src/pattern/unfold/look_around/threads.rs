//! Threads and their captures. A *thread* is the part of an expression that remains to be matched,
//! with the text that groups have captured so far.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::charge;
use crate::automaton::Interner;
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::pattern::expression::Id;
use crate::pattern::expression::small_set::{SmallSet, bit};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Thread {
    /// What remains to be matched.
    pub(super) rest: Id,
    /// Only the captures that `rest` may need.
    pub(super) captures: Captures,
}

/// A set in [`CaptureSets`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Captures(u32);

impl Captures {
    pub(super) const NONE: Self = Self(0);
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Captured {
    pub(super) group: u32,
    is_open: bool,
    pub(super) text: Vec<char>,
}

/// Sets of captures, stored once each, and sorted by group.
pub(super) struct CaptureSets(Interner<Box<[Captured]>>);

impl CaptureSets {
    pub(super) fn new() -> Self {
        Self([Box::default()].into_iter().collect())
    }

    pub(super) fn get(&self, captures: Captures) -> &[Captured] {
        &self.0[captures.0 as usize]
    }

    pub(super) fn opened(
        &mut self,
        captures: Captures,
        group: u32,
        budget: &mut Budget,
    ) -> Result<Captures> {
        self.changed(captures, budget, |all| {
            all.retain(|captured| captured.group != group);
            let place = all.partition_point(|captured| captured.group < group);
            all.insert(place, Captured { group, is_open: true, text: Vec::new() });
        })
    }

    pub(super) fn closed(
        &mut self,
        captures: Captures,
        group: u32,
        budget: &mut Budget,
    ) -> Result<Captures> {
        self.changed(captures, budget, |all| {
            all.iter_mut().for_each(|captured| captured.is_open &= captured.group != group)
        })
    }

    pub(super) fn only(
        &mut self,
        captures: Captures,
        groups: SmallSet,
        budget: &mut Budget,
    ) -> Result<Captures> {
        let is_kept = |captured: &Captured| groups & bit(captured.group) != 0;
        if self.get(captures).iter().all(is_kept) {
            return Ok(captures);
        }
        self.changed(captures, budget, |all| all.retain(is_kept))
    }

    /// `thread`, with `c` added to its open groups.
    #[inline]
    pub(super) fn after(&mut self, thread: Thread, c: char, budget: &mut Budget) -> Result<Thread> {
        if !self.get(thread.captures).iter().any(|captured| captured.is_open) {
            return Ok(thread);
        }
        let captures = self.changed(thread.captures, budget, |all| {
            all.iter_mut().filter(|captured| captured.is_open).for_each(|open| open.text.push(c));
        })?;
        Ok(Thread { captures, ..thread })
    }

    fn changed(
        &mut self,
        captures: Captures,
        budget: &mut Budget,
        change: impl FnOnce(&mut Vec<Captured>),
    ) -> Result<Captures> {
        let mut all = self.get(captures).to_vec();
        change(&mut all);
        budget.spend_transitions(all.iter().map(|captured| 4 + captured.text.len() / 4).sum())?;
        if let Some(known) = self.0.get_index_of(&all[..]) {
            return Ok(Captures(known as u32));
        }
        budget.reserve(all.iter().map(|captured| size_of_val(&captured.text[..])).sum())?;
        charge(&all[..], budget)?;
        // Store a copy, because a copy has no spare capacity.
        Ok(Captures(self.0.insert_full(all[..].into()).0 as u32))
    }
}
