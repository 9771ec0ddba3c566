//! The core's index in memory of its own, which is tried only if it may fit.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use crate::engine::error::Error;
use crate::engine::index::Index;
use crate::engine::index::build::Needs;
use crate::listing::storage::{OwnedTables, allocate};

pub(crate) struct OwnedIndex(Vec<u32>);

impl OwnedIndex {
    /// Most indexes are small, and a large budget has a large hash table to clear.
    const FIRST_TRY: usize = 1 << 14;

    /// Sets of states take far longer to make than their size suggests, and the core counts no work. With all
    /// the memory, an automaton that is not deterministic would take over ten seconds to be refused.
    const SUBSETS_SHARE: usize = 8;

    /// Indexes `lengths`, in what the tables for them leave of `max_memory`.
    pub(crate) fn new(
        tables: &mut OwnedTables<'_>,
        lengths: RangeInclusive<usize>,
        max_memory: usize,
    ) -> Result<Self, Error> {
        let (nfa, longest) = (tables.nfa(), *lengths.end());
        let spare = tables.spare(longest, max_memory).ok_or(Error::OverBudget)?;
        let cells = if nfa.is_deterministic() { spare } else { spare / Self::SUBSETS_SHARE };

        let needs = Needs { depth: longest, nodes: longest, edges: longest };
        if !needs.fit(cells) {
            return Err(Error::OverBudget);
        }
        let tables = tables.reach(longest, max_memory)?;

        // Each try has four times the last, and the final one has the whole budget.
        let smaller_tries = (cells / Self::FIRST_TRY).checked_ilog(4).unwrap_or(0);
        let tries = (0..=smaller_tries).rev().map(|quarterings| cells >> (2 * quarterings));
        for len in tries.filter(|&len| needs.fit(len)) {
            let mut cells = allocate(len)?;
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
