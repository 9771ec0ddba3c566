//! The states from which a word of an allowed length can still be finished.
//!
//! With a least length alone, a state is viable if its longest word is long enough. With a greatest length
//! alone, it is viable if its shortest word is short enough. With both, the lengths of its words may jump
//! over the allowed ones: `(aaa)*` has words shorter than 4 and longer than 5, but none between. Only then
//! does it take a row of bits for each symbol that the text still lacks.

use alloc::vec::Vec;

use crate::automaton::digraph::{Distances, UNBOUNDED};
use crate::engine::bits::{self, row_len};
use crate::engine::error::Error;
use crate::engine::memory::Le;
use crate::engine::prefix::viable::Lengths;
use crate::engine::tables::fast_lean::fill_rows;
use crate::input::costs::bytes_to_build;
use crate::input::system::has_room_for;
use crate::language::stored::{Shared, Stored};
use crate::listing::storage::{CELL, allocate};

#[derive(Default)]
pub(super) struct Viable {
    /// `None` if the lengths leave no word out, so that every state is viable.
    distances: Option<Shared<Distances>>,
    /// Row `k` has the viable states when the least length of the rest is `k`.
    rows: Vec<Le>,
    row_len: usize,
}

impl Viable {
    /// `lengths` are those of a whole word.
    pub(super) fn new(stored: &Stored, lengths: Lengths, max_memory: usize) -> Result<Self, Error> {
        if lengths == Lengths::ANY {
            return Ok(Self::default());
        }
        let nfa = stored.nfa();
        if !stored.has_distances()
            && !has_room_for(bytes_to_build(nfa.state_count() as usize, nfa.transition_count()) / 4)
        {
            return Err(Error::OutOfMemory);
        }
        let (distances, row_len, mut rows) =
            (stored.distances(), row_len(nfa.state_count()), Vec::new());
        if lengths.min > 1 && lengths.widened(&nfa).end != Lengths::ENDLESS {
            let len = row_len.checked_mul(lengths.min).filter(|&len| len <= max_memory / CELL);
            rows = allocate(len.ok_or(Error::OverBudget)?)?;
            let is_near = |&state: &u32| {
                (distances.shortest[state as usize] as usize) < lengths.end - lengths.min
            };
            nfa.states().filter(is_near).for_each(|state| _ = bits::insert(&mut rows, state));
            fill_rows(&nfa, &mut rows, lengths.min);
        }
        Ok(Self { distances: Some(distances), rows, row_len })
    }

    /// Whether `state` accepts a word whose length is in `rest`. `rest` must be the lengths that remain after
    /// at least one symbol.
    #[inline]
    pub(super) fn has(&self, state: u32, rest: Lengths) -> bool {
        let Some(distances) = &self.distances else { return true };
        if rest.min == 0 {
            (distances.shortest[state as usize] as usize) < rest.end
        } else if self.rows.is_empty() {
            let longest = distances.longest[state as usize];
            (longest == UNBOUNDED || longest as usize >= rest.min)
                && (distances.shortest[state as usize] as usize) < rest.end
        } else {
            bits::contains_at(&self.rows, rest.min * self.row_len, state)
        }
    }
}
