//! Tables in memory of their own, taken only once it is known to fit the budget.

use alloc::vec::Vec;

use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::engine::shortcuts::Shortcuts;
use crate::engine::tables::Tables;
use crate::engine::tables::layout::Layout;
use crate::engine::tables::preprocess::preprocess;

pub(crate) const CELL: usize = size_of::<u32>();

/// Allocates zeroed memory, which the system backs only as it is touched. If the system refuses, the error is
/// `OutOfMemory` and never `OverBudget`. `OverBudget` makes shards change their method, so it must not depend
/// on the host.
pub(crate) fn allocate<T: bytemuck::Zeroable>(len: usize) -> Result<Vec<T>, Error> {
    bytemuck::allocation::try_zeroed_vec(len).map_err(|()| Error::OutOfMemory)
}

/// Copies `items` to a vector, and returns an error if the system refuses the memory.
pub(super) fn copy<T: Copy>(items: &[T]) -> Result<Vec<T>, Error> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(items.len()).map_err(|_| Error::OutOfMemory)?;
    copy.extend(items);
    Ok(copy)
}

pub(crate) struct OwnedTables<'a> {
    nfa: Nfa<'a>,
    layout: Layout,
    shortcuts: Shortcuts,
    cells: Vec<u32>,
}

impl<'a> OwnedTables<'a> {
    /// No tables yet.
    pub(crate) fn new(nfa: Nfa<'a>, layout: Layout) -> Self {
        Self { nfa, layout, shortcuts: Shortcuts::Take, cells: Vec::new() }
    }

    /// Tables that the paper's `Preproc` will fill, and nothing else.
    pub(super) fn of_the_paper(nfa: Nfa<'a>) -> Self {
        Self { shortcuts: Shortcuts::Avoid, ..Self::new(nfa, Layout::Full) }
    }

    pub(crate) fn nfa(&self) -> Nfa<'a> {
        self.nfa
    }

    /// The tables as they stand.
    pub(crate) fn get(&self) -> Result<Tables<'_>, Error> {
        Tables::view(self.nfa, &self.cells).ok_or(Error::TablesTooShort)
    }

    /// The cells of `max_memory` bytes that tables for `max_length` would leave.
    pub(crate) fn spare(&self, max_length: usize, max_memory: usize) -> Option<usize> {
        (max_memory / CELL).checked_sub(self.memory_len(max_length)?)
    }

    fn memory_len(&self, max_length: usize) -> Option<usize> {
        Tables::memory_len(self.nfa.state_count(), self.layout, max_length)
    }

    /// Makes the tables serve `max_length`.
    pub(crate) fn reach(
        &mut self,
        max_length: usize,
        max_memory: usize,
    ) -> Result<Tables<'_>, Error> {
        let first_missing = self.get().map_or(0, |tables| tables.max_length() + 1);
        if first_missing <= max_length {
            let len = self.memory_len(max_length).filter(|&len| len <= max_memory / CELL);
            let len = len.ok_or(Error::OverBudget)?;
            let Self { nfa, layout, shortcuts, cells } = self;
            cells.try_reserve_exact(len - cells.len()).map_err(|_| Error::OutOfMemory)?;
            cells.resize(len, 0);
            preprocess(nfa, *layout, first_missing, max_length, *shortcuts, &mut cells[..])?;
        }
        self.get()
    }
}
