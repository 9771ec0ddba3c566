//! Cuts a list of words into parts without counting them.

use super::run::Run;
use crate::engine::error::Error;
use crate::engine::memory::Le;
use crate::engine::order::Order;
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
        Run::check(self.nfa(), scratch)?;
        if !self.has_length(word.len())? {
            return Ok(false);
        }
        let mut run = Run::new(self.nfa(), Order::Ascending, scratch);
        let mut numerator = u64::from(part);
        for (remaining, symbol) in (0..word.len()).rev().zip(word) {
            let live = self.live(remaining);
            let scaled = numerator * spans(&run, live).map(|(_, width)| width).sum::<u64>();
            numerator = scaled % parts;
            let mut skip = scaled / parts;
            for (low, width) in spans(&run, live) {
                if skip < width {
                    *symbol = low + skip as u32;
                    break;
                }
                skip -= width;
            }
            run.read(*symbol, live);
        }
        Ok(true)
    }
}

/// The symbols that lead into `live`, as disjoint runs in order: the first of each, and how many.
fn spans(run: &Run<'_>, live: &[Le]) -> impl Iterator<Item = (u32, u64)> {
    let mut floor = Some(0);
    core::iter::from_fn(move || {
        let from = floor?;
        let ahead = run.live_keys(live).filter(|&(_, high)| high >= from);
        let (low, high) = ahead
            .map(|(low, high)| (low.max(from), high))
            .min_by_key(|&(low, high)| (low, !high))?;
        floor = high.checked_add(1);
        Some((low, u64::from(high - low) + 1))
    })
}
