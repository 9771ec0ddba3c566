//! Cuts a list of words into parts without counting them.

use crate::engine::bits::{self, row_len};
use crate::engine::choices::Choices;
use crate::engine::error::Error;
use crate::engine::graph::sparse_set::{Members, SparseSet};
use crate::engine::memory::copy;
use crate::engine::tables::Tables;

impl Tables<'_> {
    /// Writes the word that lies `part / parts` of the way through its length, if every symbol
    /// that can follow a prefix is taken to start as many words as the others.
    ///
    /// The words grow with `part`, from the least one at 0, so they cut the length into
    /// `parts` runs. The runs may be far from equal; [`Index::shard`](crate::Index::shard)
    /// makes equal ones. Returns `false` if the length has no word.
    ///
    /// # Errors
    ///
    /// The errors of [`Self::min_word`], and [`Error::OutOfRange`] unless `part < parts`.
    pub fn split_word(
        &self,
        part: u32,
        parts: u32,
        word: &mut [u32],
        scratch: &mut [u32],
    ) -> Result<bool, Error> {
        let parts = core::num::NonZeroU64::new(parts.into())
            .filter(|_| part < parts)
            .ok_or(Error::OutOfRange)?;
        let (nfa, mut scratch) = (self.nfa(), scratch);
        let packed =
            scratch.split_off_mut(..row_len(nfa.state_count())).ok_or(Error::BufferTooSmall)?;
        let mut reached =
            SparseSet::take(&mut scratch, nfa.state_count()).ok_or(Error::BufferTooSmall)?;
        if !self.has_length(word.len())? {
            return Ok(false);
        }
        reached.insert_common(nfa.initial(), self.live(word.len()));
        let (adjacency, mut numerator) = (nfa.adjacency(), u64::from(part));
        for (remaining, symbol) in (0..word.len()).rev().zip(word) {
            copy(packed, reached.packed());
            let states = Members::unpack(
                packed.get(..reached.packed().len()).unwrap_or_default(),
                reached.len(),
            );
            let live = self.live(remaining);
            let widths = || {
                let ranges = Choices::new(&adjacency, states.clone(), live);
                ranges.map(|range| (*range.start(), u64::from(range.end() - range.start()) + 1))
            };
            let scaled = numerator * widths().map(|(_, width)| width).sum::<u64>();
            numerator = scaled % parts;
            let mut skip = scaled / parts;
            for (low, width) in widths() {
                if skip < width {
                    *symbol = low + skip as u32;
                    break;
                }
                skip -= width;
            }
            reached.clear();
            for arrow in states.flat_map(|state| adjacency.arrows_from(state)) {
                let (symbols, target) = (arrow.low.get()..=arrow.high.get(), arrow.target.get());
                if symbols.contains(symbol) && bits::contains(live, target) {
                    reached.insert(target);
                }
            }
        }
        Ok(true)
    }
}
