//! The least sets of right states that have been met with one left state.
//!
//! A word that is rejected from a set is rejected from each subset of it. So a set that holds one
//! of these leads to no word that is new, or shorter (De Wulf, Doyen, Henzinger and Raskin, 2006).

use alloc::vec::Vec;

use super::costs::STEPS_PER_SIGNATURE;
use super::subsets::Subsets;
use crate::engine::error::Error;
use crate::input::budget::Budget;

#[derive(Clone, Default)]
pub(super) struct Antichain(Vec<Entry>);

#[derive(Clone, Copy)]
struct Entry {
    /// It rules out most inclusions at once.
    signature: u64,
    set: u32,
    pair: u32,
}

impl Antichain {
    /// Adds `set`, which `pair` has, unless it holds one of the sets. Those that hold it then go,
    /// and `on_removed` gets their pairs.
    pub(super) fn insert(
        &mut self,
        [set, pair]: [u32; 2],
        subsets: &Subsets<'_>,
        budget: &mut Budget,
        mut on_removed: impl FnMut(u32),
    ) -> Result<bool, Error> {
        let mut steps = STEPS_PER_SIGNATURE * self.0.len();
        let new = Entry { signature: subsets.signature(set, &mut steps), set, pair };
        let mut holds = |outer: &Entry, inner: &Entry| {
            inner.signature & !outer.signature == 0
                && subsets.is_subset(inner.set, outer.set, &mut steps)
        };
        let is_new = !self.0.iter().any(|known| holds(&new, known));
        if is_new {
            self.0
                .extract_if(.., |known| holds(known, &new))
                .for_each(|gone| on_removed(gone.pair));
            budget.push(&mut self.0, new)?;
        }
        Ok(budget.spend(steps).map(|()| is_new)?)
    }

    pub(super) fn clear(&mut self) {
        self.0.clear();
    }
}
