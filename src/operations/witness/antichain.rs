//! The minimal sets of right states that the search has met together with one left state.
//!
//! If the right automaton rejects a word from `{1, 2}`, it also rejects that word from `{1}`. So once the
//! search has `{1}`, the superset `{1, 2}` cannot lead to a new or shorter answer (De Wulf, Doyen, Henzinger
//! and Raskin, 2006).

use alloc::vec::Vec;

use super::costs::STEPS_PER_SIGNATURE;
use super::subsets::Subsets;
use crate::engine::error::Error;
use crate::input::budget::Budget;

#[derive(Clone, Default)]
pub(super) struct Antichain(Vec<Entry>);

#[derive(Clone, Copy)]
struct Entry {
    /// The set's [`Subsets::signature`], which rules out most inclusions without reading the sets.
    signature: u64,
    set: u32,
    pair: u32,
}

impl Antichain {
    /// Adds `set`, which belongs to `pair`, unless the antichain already has a subset of it. Returns whether
    /// `set` was added. If so, its supersets are removed, and `on_removed` is called with the pair of each.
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
