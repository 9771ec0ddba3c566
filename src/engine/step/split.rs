//! Cuts a list of words into parts without counting them.

use crate::engine::bits;
use crate::engine::error::Error;
use crate::engine::memory::Le;
use crate::engine::order::Order;
use crate::engine::paper::delta::Delta;
use crate::engine::paper::next_word::try_letters;
use crate::engine::paper::state_set::{Sets, StateSet};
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
        let mut sets = Sets::new(self.nfa().state_count(), scratch)?;
        if !self.has_length(word.len())? {
            return Ok(false);
        }
        let delta = Delta::new(self.nfa(), Order::Ascending);
        sets.cur.assign(self.nfa().initial());
        let mut numerator = u64::from(part);
        for (remaining, symbol) in (0..word.len()).rev().zip(word) {
            let live = self.live(remaining);
            let scaled =
                numerator * spans(&delta, &sets.cur, live).map(|(_, width)| width).sum::<u64>();
            numerator = scaled % parts;
            let mut skip = scaled / parts;
            for (low, width) in spans(&delta, &sets.cur, live) {
                if skip < width {
                    *symbol = low + skip as u32;
                    break;
                }
                skip -= width;
            }
            try_letters(*symbol, &delta, live, &mut sets);
            sets.advance();
        }
        Ok(true)
    }
}

/// The symbols that lead from `states` into `live`, as disjoint runs in order: the first of each,
/// and how many.
fn spans(
    delta: &Delta<'_>,
    states: &StateSet<'_>,
    live: &[Le],
) -> impl Iterator<Item = (u32, u64)> {
    let mut floor = Some(0);
    core::iter::from_fn(move || {
        let from = floor?;
        let (low, high) = states
            .iter()
            .flat_map(|state| delta.arrows_from(state))
            .filter(|arrow| arrow.high.get() >= from && bits::contains(live, arrow.target.get()))
            .map(|arrow| (arrow.low.get().max(from), arrow.high.get()))
            .min_by_key(|&(low, high)| (low, !high))?;
        floor = high.checked_add(1);
        Some((low, u64::from(high - low) + 1))
    })
}
