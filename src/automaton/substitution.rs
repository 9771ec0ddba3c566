//! Substitution: replaces each symbol of one automaton, the *outline*, with a whole automaton.

use alloc::vec::Vec;

use super::Map;
use super::graph::{Arrow, Graph};
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;
use crate::input::error::InputError;

/// What may follow a state of the outline.
struct Onward {
    arrows: Vec<Arrow>,
    may_end: bool,
}

/// The words of `outline`, with any word of `parts[n]` in place of each symbol `n`. Each state of
/// `outline` comes after its targets. If it `may_stop`, a word may also end after any part.
///
/// A final state of a part takes on the first arrows of what follows. Arrows with the same symbol and
/// target share one copy of their part.
pub(crate) fn substitution(
    outline: &Graph,
    parts: &[Nfa<'_>],
    may_stop: bool,
    budget: &mut Budget,
) -> Result<Graph, InputError> {
    let (mut graph, mut onwards) = (Graph::default(), Vec::<Onward>::new());
    let mut copies = Map::default();
    for state in outline.states() {
        let mut starts = Vec::new();
        for &Arrow { low, high, target } in &outline.arrows[state] {
            for (symbol, part) in (low..=high).zip(&parts[low as usize..]) {
                let next = graph.len() as u32;
                let first = *copies.entry((symbol, target)).or_insert(next);
                if first == next {
                    append(&mut graph, *part, &onwards[target as usize], budget)?;
                }
                starts.extend(part.initial_states().map(|start| first + start));
            }
        }
        if outline.is_final[state as usize] {
            starts.push(graph.len() as u32);
            graph.push_state(true, &mut Vec::new());
        }
        let arrows: Vec<_> =
            starts.iter().flat_map(|&start| &graph.arrows[start]).copied().collect();
        budget.reserve(size_of::<Onward>() + size_of_val(&arrows[..]))?;
        let may_end = may_stop || starts.iter().any(|&start| graph.is_final[start as usize]);
        onwards.push(Onward { arrows, may_end });
        if outline.initial.contains(&state) {
            graph.initial.extend(starts);
        }
    }
    Ok(graph)
}

/// Each word of `left` followed by each of `right`.
pub(crate) fn concatenation(
    left: Nfa<'_>,
    right: Nfa<'_>,
    budget: &mut Budget,
) -> Result<Graph, InputError> {
    let mut outline = Graph::default();
    outline.push_state(true, &mut Vec::new());
    for place in 0..2 {
        outline.push_state(false, &mut [Arrow { low: place, high: place, target: place }].into());
    }
    outline.initial.push(2);
    substitution(&outline, &[right, left], false, budget)
}

fn append(
    graph: &mut Graph,
    part: Nfa<'_>,
    onward: &Onward,
    budget: &mut Budget,
) -> Result<(), InputError> {
    let (first, mut arrows) = (graph.len() as u32, Vec::new());
    for state in part.states() {
        let own = part.adjacency().arrows_from(state).iter().copied().map(Arrow::from);
        let taken = if part.is_final(state) { &onward.arrows[..] } else { &[] };
        budget.spend_transitions(own.len() + taken.len())?;
        budget.admit(graph.len() + 1, graph.arrow_count() + own.len() + taken.len())?;
        arrows.extend(own.map(|arrow| Arrow { target: first + arrow.target, ..arrow }));
        arrows.extend(taken);
        graph.push_state(onward.may_end && part.is_final(state), &mut arrows);
    }
    Ok(())
}
