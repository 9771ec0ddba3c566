//! Shards and skips among words that are not counted.

use alloc::vec::Vec;
use core::ops::Bound;

use crate::counting::task::Task;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::engine::order::Order;
use crate::engine::tables::layout::Layout;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::listing::storage::{OwnedTables, allocate};

/// Cuts the greatest length, which as a rule has the most words. Part 0 takes the others too.
pub(super) fn shard_by_prefix(
    language: &Language,
    selection: &Selection,
    part: u32,
    parts: u32,
) -> Result<Selection, Error> {
    let shard = selection.clone();
    let Some(lengths) = selection.lengths(language) else { return Ok(shard) };
    let lengths = lengths.finite()?;
    let mut tables = OwnedTables::new(language.nfa(), Layout::Lean);
    let spare = tables.spare(*lengths.end(), selection.max_memory);
    let tables = tables.reach(*lengths.end(), selection.max_memory)?;
    let Some(length) = tables.first_length(lengths, Order::Descending)? else {
        return Ok(shard);
    };
    let scratch_len = Nfa::scratch_len(language.nfa().state_count());
    if spare.is_none_or(|spare| spare < scratch_len + 2 * length) {
        return Err(Error::OverBudget);
    }
    let mut scratch = allocate(scratch_len)?;
    let mut cut = |part| -> Result<Vec<u32>, Error> {
        let mut word = allocate(length)?;
        tables.split_word(part, parts, &mut word, &mut scratch).map(|_| word)
    };

    let mut cuts = Selection { lower: Bound::Unbounded, upper: Bound::Unbounded, ..shard };
    if part > 0 {
        cuts.lower = Bound::Included(cut(part)?);
    }
    if part + 1 < parts {
        cuts.upper = Bound::Excluded(cut(part + 1)?);
    }
    Ok(cuts.intersection(selection))
}

/// Gives up if the words to drop are more than `max_bytes` of text.
pub(super) fn nth_by_listing(
    task: Task<'_>,
    selection: &Selection,
    n: u32,
    mut max_bytes: u64,
) -> Result<Vec<u32>, Error> {
    if u64::from(n).saturating_mul(task.lengths.min as u64 + 1) > max_bytes {
        return Err(Error::OverBudget);
    }
    // Words that are dropped may as well come from the cursor.
    let mut words = task.language.select(&Selection { layout: None, ..selection.clone() });
    let (n, mut dropped) = (n as usize, 0);
    while dropped < n {
        let (bytes, count) = match words.next_batch(0, n - dropped) {
            Err(Error::BufferTooSmall) => words.next_symbols()?.map(|word| (word.len(), 1)),
            batch => batch?.map(|(text, count)| (text.len(), count)),
        }
        .ok_or(Error::OutOfRange)?;
        max_bytes = max_bytes.checked_sub(bytes as u64).ok_or(Error::OverBudget)?;
        dropped += count;
        task.report(dropped, Some(n));
    }
    words.next_symbols()?.ok_or(Error::OutOfRange)
}
