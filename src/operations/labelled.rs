//! Joins the arrows between two states, so that the 700 ranges of Unicode's `\w` are one.

use alloc::vec;

use crate::automaton::graph::Arrow;
use crate::automaton::lists::Lists;
use crate::counting::list_set::ListSet;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;
use crate::language::readable::Ends;

/// What a state and an arrow take here, and in what is made from this.
const BYTES_PER_STATE: usize = 32;
const BYTES_PER_ARROW: usize = 96;

/// For each state, its targets, each after its *label*: all the ranges that lead there.
pub(crate) fn labelled(
    nfa: Nfa<'_>,
    labels: &mut ListSet<Ends>,
    budget: &mut Budget,
) -> Result<Lists<(u32, u32)>, Error> {
    budget.allocate((nfa.state_count() as usize).saturating_mul(BYTES_PER_STATE))?;
    budget.allocate(nfa.transition_count().saturating_mul(BYTES_PER_ARROW))?;
    let (mut all, mut arrows, mut label, mut pairs) = (Lists::default(), vec![], vec![], vec![]);
    for state in nfa.states() {
        arrows.clear();
        arrows.extend(nfa.adjacency().arrows_from(state).iter().copied().map(Arrow::from));
        arrows.sort_unstable_by_key(|arrow| (arrow.target, arrow.low));
        pairs.clear();
        for parallel in arrows.chunk_by(|one, next| one.target == next.target) {
            label.clear();
            label.extend(parallel.iter().map(|arrow| (arrow.low, arrow.high)));
            pairs.push((labels.intern(&label, budget)?, parallel[0].target));
        }
        all.push(&pairs);
    }
    Ok(all)
}
