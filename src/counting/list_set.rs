//! Lists that are stored once each, and found by their content.

use core::hash::{BuildHasher, Hash};
use core::ops::Index;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::costs::{BYTES_PER_ENTRY, steps_to_look_up};
use crate::automaton::lists::Lists;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// Distinct lists, numbered in the order they came. A set of states is a sorted list.
#[derive(Default)]
pub(crate) struct ListSet<T = u32> {
    lists: Lists<T>,
    lookup: Lookup,
}

impl<T: Copy + Eq + Hash> ListSet<T> {
    /// The number of `list`, which is added if it is new.
    #[inline]
    pub(crate) fn intern(&mut self, list: &[T], budget: &mut Budget) -> Result<u32, Error> {
        self.lookup.intern(&mut self.lists, list, budget)
    }

    pub(crate) fn len(&self) -> usize {
        self.lists.len()
    }

    pub(crate) fn clear(&mut self, budget: &mut Budget) {
        self.lists.truncate(0);
        self.lookup.clear(budget);
    }
}

impl<T> Index<u32> for ListSet<T> {
    type Output = [T];

    #[inline]
    fn index(&self, list: u32) -> &[T] {
        &self.lists[list]
    }
}

/// The hash table of a [`ListSet`], for lists that are kept longer than they are looked for.
#[derive(Default)]
pub(super) struct Lookup {
    /// The hash and the number of each list.
    table: HashTable<(u32, u32)>,
    hasher: RandomState,
}

impl Lookup {
    #[inline]
    pub(super) fn intern<T: Copy + Eq + Hash>(
        &mut self,
        lists: &mut Lists<T>,
        list: &[T],
        budget: &mut Budget,
    ) -> Result<u32, Error> {
        budget.spend(steps_to_look_up(list.len(), self.table.len()))?;
        let hash = self.hasher.hash_one(list) as u32;
        let widen = |&(hash, _): &(u32, u32)| u64::from(hash) << 32 | u64::from(hash);
        let is_twin = |entry: &(u32, u32)| entry.0 == hash && lists[entry.1] == *list;
        if let Some(&(_, known)) = self.table.find(widen(&(hash, 0)), is_twin) {
            return Ok(known);
        }
        budget.allocate(BYTES_PER_ENTRY)?;
        self.table.try_reserve(1, widen).map_err(|_| Error::OutOfMemory)?;
        let entry = (hash, lists.push_within(list, budget)?);
        self.table.insert_unique(widen(&entry), entry, widen);
        Ok(entry.1)
    }

    /// Forgets the lists. A small table is kept, and a large one would be slow to clear again.
    #[inline]
    pub(super) fn clear(&mut self, budget: &mut Budget) {
        budget.free(self.table.len() * BYTES_PER_ENTRY);
        if self.table.capacity() > 256 {
            self.table = HashTable::new();
        }
        self.table.clear();
    }
}
