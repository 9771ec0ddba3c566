//! Joins the arrows between two states, so that the 700 ranges of Unicode's `\w` are one.

use alloc::vec::Vec;

use super::costs::BYTES_PER_ENTRY;
use super::graph::Arrow;
use super::list_set::ListSet;
use super::lists::Lists;
use crate::engine::nfa::Nfa;
use crate::input::budget::{Budget, Overrun};

/// For each state, what `join` makes of each group of its arrows that share a target. The arrows of a
/// group are in the order of their symbols, and the groups in that of their targets.
pub(crate) fn by_target<T: Copy>(
    nfa: Nfa<'_>,
    budget: &mut Budget,
    mut join: impl FnMut(&[Arrow], &mut Budget) -> Result<T, Overrun>,
) -> Result<Lists<T>, Overrun> {
    let (mut all, mut arrows, mut row) = (Lists::default(), Vec::new(), Vec::new());
    for state in nfa.states() {
        let leaving = nfa.adjacency().arrows_from(state);
        budget.grow(&mut arrows, leaving.len())?;
        arrows.extend(leaving.iter().copied().map(Arrow::from));
        arrows.sort_unstable_by_key(|arrow| (arrow.target, arrow.low));
        for group in arrows.chunk_by(|one, next| one.target == next.target) {
            join(group, budget).and_then(|joined| budget.push(&mut row, joined))?;
        }
        all.push_within(&row, budget)?;
        arrows.clear();
        row.clear();
    }
    Ok(all)
}

/// For each state, a list of `(label, target)`. A *label* is the number of the list of all the ranges that
/// lead to that target.
pub(crate) fn labelled(
    nfa: Nfa<'_>,
    labels: &mut ListSet<(u32, u32)>,
    budget: &mut Budget,
) -> Result<Lists<(u32, u32)>, Overrun> {
    // The callers keep a few numbers for each state, and for each range of a label.
    budget.allocate((nfa.state_count() as usize).saturating_mul(BYTES_PER_ENTRY))?;
    let mut label = Vec::new();
    by_target(nfa, budget, |arrows, budget| {
        label.clear();
        budget.grow(&mut label, arrows.len())?;
        label.extend(arrows.iter().map(|arrow| (arrow.low, arrow.high)));
        let (known, number) = (labels.len(), labels.intern(&label, budget)?);
        budget.allocate((labels.len() - known) * label.len() * 3 * BYTES_PER_ENTRY)?;
        Ok((number, arrows[0].target))
    })
}
