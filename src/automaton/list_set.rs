//! Lists that are stored once each, and found by their content.

use core::hash::{BuildHasher, Hash};
use core::ops::Index;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::costs::{BYTES_PER_ENTRY, steps_to_look_up};
use super::lists::Lists;
use crate::input::budget::{Budget, Overrun};

/// Distinct lists, numbered in the order they came. A set of states is a sorted list.
#[derive(Default)]
pub(crate) struct ListSet<T = u32> {
    lists: Lists<T>,
    lookup: Lookup,
}

impl<T: Copy + Eq + Hash> ListSet<T> {
    /// The number of `list`, which is added if it is new.
    #[inline]
    pub(crate) fn intern(&mut self, list: &[T], budget: &mut Budget) -> Result<u32, Overrun> {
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

/// Finds numbered things by their content, which is stored elsewhere.
#[derive(Default)]
pub(crate) struct Lookup {
    /// The hash and the number of each thing. With the hash at hand, growing reads no content.
    table: HashTable<(u32, u32)>,
    hasher: RandomState,
}

impl Lookup {
    /// Looks up `content`, with `is_twin` to confirm a match, and returns the number of the match. If there
    /// is none, records `content` under the number `new`, and returns that.
    #[inline]
    pub(super) fn number(
        &mut self,
        content: impl Hash,
        is_twin: impl Fn(u32) -> bool,
        new: u32,
    ) -> u32 {
        let new = (self.hasher.hash_one(content) as u32, new);
        let is_twin = |&(hash, number): &(u32, u32)| hash == new.0 && is_twin(number);
        self.table.entry(widen(&new), is_twin, widen).or_insert(new).get().1
    }

    /// The number of `list` among `lists`, to which it is added if it is new.
    #[inline]
    pub(crate) fn intern<T: Copy + Eq + Hash>(
        &mut self,
        lists: &mut Lists<T>,
        list: &[T],
        budget: &mut Budget,
    ) -> Result<u32, Overrun> {
        budget.spend(steps_to_look_up(list.len(), self.table.len()))?;
        budget.check_room(BYTES_PER_ENTRY)?;
        self.table.try_reserve(1, widen).map_err(|_| Overrun::System)?;
        let new = lists.len() as u32;
        match self.number(list, |known| known < new && lists[known] == *list, new) {
            known if known < new => Ok(known),
            _ => budget.allocate(BYTES_PER_ENTRY).and_then(|()| lists.push_within(list, budget)),
        }
    }

    /// Forgets the lists. A small table is reused. A large table is freed, because clearing it each time
    /// would be slow.
    #[inline]
    pub(crate) fn clear(&mut self, budget: &mut Budget) {
        budget.free(self.table.len() * BYTES_PER_ENTRY);
        if self.table.capacity() > 256 {
            self.table = HashTable::new();
        }
        self.table.clear();
    }
}

#[inline]
fn widen(&(hash, _): &(u32, u32)) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}
