//! Shards and skips among words that are not counted.

use alloc::vec::Vec;
use core::ops::Bound;

use crate::counting::spread::{Place, Spread};
use crate::counting::task::Task;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::engine::order::Order;
use crate::engine::tables::layout::Layout;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::listing::storage::{CELL, OwnedTables, allocate};

/// Shares out the lengths by their paths, and cuts within a length by prefix.
pub(super) fn shard_by_prefix(
    language: &Language,
    selection: &Selection,
    part: u32,
    parts: u32,
) -> Result<Selection, Error> {
    let shard = selection.clone();
    let Some(task) = Task::new(language, selection) else { return Ok(shard) };
    let lengths = task.lengths.finite()?;
    let mut tables = OwnedTables::new(language.nfa(), Layout::Lean);
    let spare = tables.spare(*lengths.end(), selection.max_memory);
    let tables = tables.reach(*lengths.end(), selection.max_memory)?;
    let Some(longest) = tables.first_length(lengths, Order::Descending)? else {
        return Ok(shard);
    };
    let scratch_len = Nfa::scratch_len(language.nfa().state_count());
    let spare =
        spare.filter(|&spare| spare >= scratch_len + 2 * longest).ok_or(Error::OverBudget)?;
    let spread = Spread::new(task.with_memory(spare * CELL), longest);
    let mut scratch = allocate(scratch_len)?;
    let mut cut = |part| -> Result<Vec<u32>, Error> {
        let Place { length, part, parts } = spread.locate(part, parts);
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
