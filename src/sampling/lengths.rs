//! The lengths at which a selection has words.

use alloc::vec::Vec;
use core::mem;

use crate::counting::account::steps_to_fetch;
use crate::counting::reach::Reach;
use crate::counting::task::Task;
use crate::engine::error::Error;
use crate::language::Language;
use crate::listing::selection::Selection;

const STEPS_PER_STATE: u64 = 10;

/// The `most` shortest of them, or all if there are fewer.
pub(super) fn shortest_lengths(
    language: &Language,
    selection: &Selection,
    most: usize,
) -> Result<Vec<u32>, Error> {
    let mut lengths = Vec::new();
    let Some(task @ Task { nfa, .. }) = Task::new(language, selection) else { return Ok(lengths) };
    let account = &mut task.account();
    let last = task.lengths.max.unwrap_or(usize::MAX);
    account.foresee(task.lengths.max.unwrap_or(task.lengths.min), STEPS_PER_STATE)?;

    let [mut reached, mut next] = Reach::pair(&nfa, account)?;
    nfa.initial_states().for_each(|state| reached.insert(state));
    for length in 0..=last {
        task.report(length, task.lengths.max);
        if length >= task.lengths.min
            && reached.states().iter().any(|&state| nfa.is_final(state))
            && bounds_leave_a_word(language, selection, length)?
        {
            account.push(&mut lengths, length.try_into().map_err(|_| Error::OverBudget)?)?;
            if lengths.len() == most {
                break;
            }
        }
        for &state in reached.states() {
            let arrows = nfa.adjacency().arrows_from(state);
            account.spend(
                STEPS_PER_STATE
                    + steps_to_fetch(reached.states().len()) / 4
                    + 2 * arrows.len() as u64,
            )?;
            arrows.iter().for_each(|arrow| next.insert(arrow.target.get()));
        }
        reached.clear();
        mem::swap(&mut reached, &mut next);
    }
    Ok(lengths)
}

/// The language has words of `length`, but a bounding word as long may cut them all off.
fn bounds_leave_a_word(
    language: &Language,
    selection: &Selection,
    length: usize,
) -> Result<bool, Error> {
    if !selection.has_bound_of(length) {
        return Ok(true);
    }
    let only = Selection {
        min_length: length,
        max_length: Some(length),
        layout: None,
        ..selection.clone()
    };
    Ok(language.select(&only).next_symbols()?.is_some())
}
