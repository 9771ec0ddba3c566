//! The lengths at which a selection has words.

use alloc::vec::Vec;
use core::mem;

use super::costs::{STEPS_PER_STATE, steps_to_follow};
use crate::counting::reached::Reached;
use crate::counting::task::Task;
use crate::engine::error::Error;
use crate::language::Language;
use crate::listing::selection::Selection;

/// The `most` shortest of them, or all if there are fewer.
pub(crate) fn shortest_lengths(
    task: Task<'_>,
    selection: &Selection,
    most: usize,
) -> Result<Vec<u32>, Error> {
    let (language, nfa) = (task.language, task.language.nfa());
    let (mut lengths, budget) = (Vec::new(), &mut task.budget());
    let last = task.lengths.max.unwrap_or(usize::MAX);
    budget.check_steps(
        task.lengths.max.unwrap_or(task.lengths.min).saturating_mul(STEPS_PER_STATE),
    )?;

    let [mut reached, mut next] = Reached::pair(&nfa, budget)?;
    nfa.initial_states().for_each(|state| reached.insert(state));
    for length in 0..=last {
        task.report(length, task.lengths.max);
        if length >= task.lengths.min
            && reached.states().iter().any(|&state| nfa.is_final(state))
            && bounds_leave_a_word(language, selection, length)?
        {
            budget.push(&mut lengths, length.try_into().map_err(|_| Error::OverBudget)?)?;
            if lengths.len() == most {
                break;
            }
        }
        for &state in reached.states() {
            let arrows = nfa.adjacency().arrows_from(state);
            budget.spend(steps_to_follow(arrows.len(), reached.states().len()))?;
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
