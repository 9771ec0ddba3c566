//! Shards and skips among words that are not counted.

use alloc::vec::Vec;
use core::ops::Bound;

use crate::counting::methods::spread::{CutPoint, Spread};
use crate::counting::task::Task;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::engine::order::Order;
use crate::engine::tables::layout::Layout;
use crate::input::budget::Budget;
use crate::listing::selection::Selection;
use crate::listing::storage::{CELL, OwnedTables, allocate};

/// Shares out the lengths by their paths, and cuts within a length by prefix.
pub(super) fn shard_by_prefix(
    task: Task<'_>,
    selection: &Selection,
    part: u32,
    parts: u32,
    budget: &mut Budget,
) -> Result<Selection, Error> {
    let (language, lengths, shard) = (task.language, task.lengths.finite()?, selection.clone());
    let mut tables = OwnedTables::new(language.nfa(), Layout::Lean);
    let spare = tables.spare(*lengths.end(), selection.max_memory);
    let tables = tables.reach(*lengths.end(), selection.max_memory)?;
    let Some(longest) = tables.first_length(lengths, Order::Descending)? else {
        return Ok(shard);
    };
    let scratch_len = Nfa::scratch_len(language.nfa().state_count());
    let spare =
        spare.filter(|&spare| spare >= scratch_len + 2 * longest).ok_or(Error::OverBudget)?;
    let spread = budget.lend(&mut Budget::new(spare * CELL, 0), usize::MAX, |budget| {
        Spread::new(task, longest, budget)
    });
    let mut scratch = allocate(scratch_len)?;
    let mut cut = |part| -> Result<Vec<u32>, Error> {
        let CutPoint { length, part, parts } = spread.locate(part, parts);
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

/// `None` if the words to drop are more than `max_bytes` of text.
pub(super) fn nth_by_listing(
    task: Task<'_>,
    selection: &Selection,
    n: u32,
    mut max_bytes: u64,
) -> Result<Option<Vec<u32>>, Error> {
    if u64::from(n).saturating_mul(task.lengths.min as u64 + 1) > max_bytes {
        return Ok(None);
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
        let Some(left) = max_bytes.checked_sub(bytes as u64) else { return Ok(None) };
        (max_bytes, dropped) = (left, dropped + count);
        task.report(dropped, Some(n));
    }
    words.next_symbols()?.ok_or(Error::OutOfRange).map(Some)
}
