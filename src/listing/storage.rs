//! Tables and indexes in memory of their own, taken only once it is known to fit the budget.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use crate::engine::error::Error;
use crate::engine::index::Index;
use crate::engine::nfa::Nfa;
use crate::engine::shortcuts::Shortcuts;
use crate::engine::tables::Tables;
use crate::engine::tables::layout::Layout;
use crate::engine::tables::preprocess::preprocess;

const CELL: usize = size_of::<u32>();

/// Zeroed cells. The system backs them only as they are touched, and may refuse. That is never
/// `OverBudget`, on which shards change their method: all hosts must agree on it.
pub(super) fn allocate(len: usize) -> Result<Vec<u32>, Error> {
    bytemuck::allocation::try_zeroed_vec(len).map_err(|()| Error::OutOfMemory)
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

pub(crate) struct OwnedIndex(Vec<u32>);

impl OwnedIndex {
    /// Most indexes are small, and a large budget has a large hash table to clear.
    const FIRST_TRY: usize = 1 << 14;

    /// Sets of states take far longer to make than their size suggests. With this share of
    /// the default budget, a hopeless count is given up in about a second.
    const SUBSETS_SHARE: usize = 8;

    /// Indexes `lengths`, in what the tables for them leave of `max_memory`.
    pub(crate) fn new(
        tables: &mut OwnedTables<'_>,
        lengths: RangeInclusive<usize>,
        max_memory: usize,
    ) -> Result<Self, Error> {
        let spare = tables.spare(*lengths.end(), max_memory).ok_or(Error::OverBudget)?;
        let budget =
            if tables.nfa.is_deterministic() { spare } else { spare / Self::SUBSETS_SHARE };
        if Index::least_memory_len(*lengths.end()).is_none_or(|least| least > budget) {
            return Err(Error::OverBudget);
        }
        let tables = tables.reach(*lengths.end(), max_memory)?;
        // Each try has four times the last, and the final one has the whole budget.
        let smaller_tries = (budget / Self::FIRST_TRY).checked_ilog(4).unwrap_or(0);
        for quarterings in (0..=smaller_tries).rev() {
            let mut cells = allocate(budget >> (2 * quarterings))?;
            match Index::new(&tables, lengths.clone(), &mut cells).map(|index| index.block().len())
            {
                Ok(len) => {
                    cells.truncate(len);
                    cells.shrink_to_fit();
                    return Ok(Self(cells));
                }
                Err(Error::OverBudget) => {}
                Err(error) => return Err(error),
            }
        }
        Err(Error::OverBudget)
    }

    pub(crate) fn get(&self) -> Index<'_> {
        Index::view(&self.0).expect("the cells hold an index")
    }
}
