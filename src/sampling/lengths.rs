//! The lengths at which a selection has words.

use alloc::vec::Vec;

use crate::automaton::costs::STEPS_PER_VISIT;
use crate::automaton::layer::Layer;
use crate::counting::task::Task;
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::language::Language;
use crate::listing::selection::Selection;

/// The `most` shortest lengths that have a selected word, or all such lengths if there are fewer.
pub(crate) fn shortest_lengths(
    task: Task<'_>,
    selection: &Selection,
    most: usize,
    budget: &mut Budget,
) -> Result<Vec<u32>, Error> {
    let (language, nfa) = (task.language, task.language.nfa());
    let mut lengths = Vec::new();
    let last = task.lengths.max.unwrap_or(usize::MAX);
    budget.check_steps(
        task.lengths.max.unwrap_or(task.lengths.min).saturating_mul(2 * STEPS_PER_VISIT),
    )?;

    let mut layer = Layer::new(&nfa, nfa.initial_states(), budget)?;
    for length in 0..=last {
        task.report(length, task.lengths.max);
        if length >= task.lengths.min
            && layer.states.iter().any(|&state| nfa.is_final(state))
            && bounds_leave_a_word(language, selection, length)?
        {
            budget.push(&mut lengths, length.try_into().map_err(|_| Error::OverBudget)?)?;
            if lengths.len() == most {
                break;
            }
        }
        layer.advance(&nfa, budget)?;
    }
    Ok(lengths)
}

/// Whether a word of `length` is selected. The language has words of that length, but a bounding word of the
/// same length may exclude them all.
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
