//! Builds the core's index in owned memory. The build is attempted only if the index might fit.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use crate::engine::error::Error;
use crate::engine::index::Index;
use crate::engine::index::build::Needs;
use crate::listing::storage::{OwnedTables, allocate};

pub(crate) struct OwnedIndex(Vec<u32>);

impl OwnedIndex {
    /// The cells for the first attempt. It starts small because most indexes are small, and a large budget
    /// means a large hash table to clear.
    const FIRST_TRY: usize = 1 << 14;

    /// A nondeterministic automaton gets the spare memory divided by this. Its sets of states are slow to
    /// build, and the core does not limit work, so with all the memory a refusal would take over ten seconds.
    const SUBSETS_SHARE: usize = 8;

    /// Builds an index for `lengths`, in the part of `max_memory` that the tables leave free.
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

        // Each attempt gets four times the memory of the one before, and the last gets the whole budget.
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
