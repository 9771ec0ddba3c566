//! Sets of states whose operations cost what the set holds, not what it could hold.

use crate::engine::bits::{self, Ones, row_len};
use crate::engine::memory::{Le, take_mut};

/// A set in working memory: one bit per state, and a list of the members while they are
/// no more numerous than the cells of that row.
pub(crate) struct SparseSet<'a> {
    row: &'a mut [Le],
    list: &'a mut [u32],
    len: usize,
}

impl<'a> SparseSet<'a> {
    pub(crate) const fn memory_len(states: u32) -> usize {
        2 * row_len(states)
    }

    /// An empty set at the front of `memory`.
    #[inline]
    pub(crate) fn take(memory: &mut &'a mut [u32], states: u32) -> Option<Self> {
        let row = take_mut(memory, row_len(states))?;
        row.fill(Le::ZERO);
        Some(Self { row, list: take_mut(memory, row_len(states))?, len: 0 })
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub(crate) fn contains(&self, state: u32) -> bool {
        bits::contains(self.row, state)
    }

    #[inline]
    pub(crate) fn insert(&mut self, state: u32) {
        if bits::insert(self.row, state) {
            if let Some(slot) = self.list.get_mut(self.len) {
                *slot = state;
            }
            self.len += 1;
        }
    }

    /// Inserts the states that are in both rows.
    pub(crate) fn insert_common(&mut self, row: &[Le], other: &[Le]) {
        for state in bits::ones(row).filter(|&state| bits::contains(other, state)) {
            self.insert(state);
        }
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        match self.list.get(..self.len) {
            Some(list) => list.iter().for_each(|&state| bits::remove(self.row, state)),
            None => self.row.fill(Le::ZERO),
        }
        self.len = 0;
    }

    /// The shorter of the list and the row, from which [`Members::unpack`] gets the set back.
    #[inline]
    pub(crate) fn packed(&self) -> &[u32] {
        self.list.get(..self.len).unwrap_or(bytemuck::must_cast_slice(self.row))
    }

    #[inline]
    pub(crate) fn members(&self) -> Members<'_> {
        Members::unpack(self.packed(), self.len)
    }
}

/// The states of a set, in no particular order.
#[derive(Clone)]
pub(crate) enum Members<'a> {
    List(core::slice::Iter<'a, u32>),
    Row(Ones<'a>),
}

impl<'a> Members<'a> {
    #[inline]
    pub(crate) fn unpack(packed: &'a [u32], len: usize) -> Self {
        if len == packed.len() {
            Self::List(packed.iter())
        } else {
            Self::Row(bits::ones(bytemuck::must_cast_slice(packed)))
        }
    }
}

impl Iterator for Members<'_> {
    type Item = u32;

    #[inline]
    fn next(&mut self) -> Option<u32> {
        match self {
            Self::List(list) => list.next().copied(),
            Self::Row(row) => row.next(),
        }
    }
}
