//! Cuts a list of words into parts without counting them.

use crate::engine::bits::{self, row_len};
use crate::engine::error::Error;
use crate::engine::graph::sparse_set::{Members, SparseSet};
use crate::engine::memory::{Le, copy};
use crate::engine::nfa::{Adjacency, Arrow};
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
    /// As [`Self::min_word`], and [`Error::OutOfRange`] unless `part < parts`.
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
            let choices = Choices { adjacency, states, live: self.live(remaining) };
            let scaled = numerator * choices.spans().map(|(_, width)| width).sum::<u64>();
            numerator = scaled % parts;
            let mut skip = scaled / parts;
            for (low, width) in choices.spans() {
                if skip < width {
                    *symbol = (low + skip) as u32;
                    break;
                }
                skip -= width;
            }
            reached.clear();
            choices.targets_of(*symbol).for_each(|target| reached.insert(target));
        }
        Ok(true)
    }
}

/// The arrows from some states into the live ones.
struct Choices<'a> {
    adjacency: Adjacency<'a>,
    states: Members<'a>,
    live: &'a [Le],
}

impl Choices<'_> {
    fn is_live(&self, arrow: &Arrow) -> bool {
        bits::contains(self.live, arrow.target.get())
    }

    fn targets_of(&self, symbol: u32) -> impl Iterator<Item = u32> {
        let arrows = self.states.clone().flat_map(|state| self.adjacency.arrows_from(state));
        arrows
            .filter(move |arrow| {
                arrow.low.get() <= symbol && symbol <= arrow.high.get() && self.is_live(arrow)
            })
            .map(|arrow| arrow.target.get())
    }

    /// Their symbols, as disjoint runs in order: the first of each, and how many.
    fn spans(&self) -> impl Iterator<Item = (u64, u64)> {
        // The arrows that start below `unread` have been read, and all end below `start`.
        let (mut unread, mut start) = (0, 0);
        core::iter::from_fn(move || {
            let (mut end, mut next) = (start, u64::MAX);
            for state in self.states.clone() {
                let arrows = self.adjacency.arrows_from(state);
                let read = arrows.partition_point(|arrow| u64::from(arrow.low.get()) < unread);
                for arrow in arrows.iter().skip(read) {
                    match u64::from(arrow.low.get()) {
                        low if low >= next => break,
                        _ if !self.is_live(arrow) => {}
                        low if low > start => next = low,
                        _ => end = end.max(u64::from(arrow.high.get()) + 1),
                    }
                }
            }
            let span = (start, end - start);
            (unread, start) = (start.checked_add(1)?, if end > start { end } else { next });
            Some(span)
        })
    }
}
