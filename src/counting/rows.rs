//! Many short lists in one allocation, which is charged as it grows.

use alloc::vec::Vec;
use core::hash::{BuildHasher, Hash};
use core::ops::Index;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::account::{Account, steps_to_fetch};
use crate::engine::error::Error;

/// Rows numbered from 0.
pub(super) struct Rows<T> {
    /// Where each row starts, and then where the last one ends.
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T> Default for Rows<T> {
    fn default() -> Self {
        Self { starts: alloc::vec![0], items: Vec::new() }
    }
}

impl<T: Copy> Rows<T> {
    pub(super) fn len(&self) -> u32 {
        self.starts.len() as u32 - 1
    }

    pub(super) fn bytes(&self) -> usize {
        self.starts.capacity() * size_of::<u32>() + self.items.capacity() * size_of::<T>()
    }

    #[inline]
    pub(super) fn push(&mut self, row: &[T], account: &mut Account) -> Result<u32, Error> {
        account.reserve(&mut self.items, row.len())?;
        self.items.extend_from_slice(row);
        // The top bit of a row's number is left to the caller.
        let end = i32::try_from(self.items.len()).map_err(|_| Error::OverBudget)?;
        account.push(&mut self.starts, end as u32)?;
        Ok(self.len() - 1)
    }

    pub(super) fn clear(&mut self) {
        self.starts.truncate(1);
        self.items.clear();
    }
}

impl<T> Index<u32> for Rows<T> {
    type Output = [T];

    #[inline]
    fn index(&self, row: u32) -> &[T] {
        &self.items[self.starts[row as usize] as usize..self.starts[row as usize + 1] as usize]
    }
}

/// Finds rows by their content.
#[derive(Default)]
pub(super) struct Lookup {
    /// The hash and the number of each row.
    table: HashTable<(u32, u32)>,
    hasher: RandomState,
}

impl Lookup {
    /// The most that an entry takes, which is while the table doubles.
    const BYTES_EACH: usize = 32;

    /// The number of `row`, which is added if it is new.
    #[inline]
    pub(super) fn intern<T: Copy + Eq + Hash>(
        &mut self,
        rows: &mut Rows<T>,
        row: &[T],
        account: &mut Account,
    ) -> Result<u32, Error> {
        account.spend(20 + 2 * row.len() as u64 + steps_to_fetch(self.table.len()))?;
        let hash = self.hasher.hash_one(row) as u32;
        let widen = |&(hash, _): &(u32, u32)| u64::from(hash) << 32 | u64::from(hash);
        let is_twin = |entry: &(u32, u32)| entry.0 == hash && rows[entry.1] == *row;
        if let Some(&(_, known)) = self.table.find(widen(&(hash, 0)), is_twin) {
            return Ok(known);
        }
        account.hold(Self::BYTES_EACH)?;
        self.table.try_reserve(1, widen).map_err(|_| Error::OutOfMemory)?;
        let entry = (hash, rows.push(row, account)?);
        self.table.insert_unique(widen(&entry), entry, widen);
        Ok(entry.1)
    }

    /// Forgets the rows. A small table is kept, and a large one would be slow to clear again.
    #[inline]
    pub(super) fn clear(&mut self, account: &mut Account) {
        account.release(self.table.len() * Self::BYTES_EACH);
        if self.table.capacity() > 256 {
            self.table = HashTable::new();
        }
        self.table.clear();
    }
}
