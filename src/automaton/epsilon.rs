//! Removes epsilon transitions.

use alloc::vec;
use alloc::vec::Vec;

use super::graph::{Arrow, Graph};
use super::lists::Lists;
use crate::engine::nfa::Transition;
use crate::input::budget::Budget;
use crate::input::error::InputError;

/// An automaton that may have epsilon transitions. Each list is in any order.
#[derive(Clone, Debug, Default)]
pub(crate) struct Parts {
    pub(crate) states: u32,
    pub(crate) transitions: Vec<Transition>,
    pub(crate) epsilons: Vec<(u32, u32)>,
    pub(crate) initial: Vec<u32>,
    pub(crate) finals: Vec<u32>,
}

/// Gives each state the arrows and the finality of all that its epsilon transitions lead to.
pub(crate) fn remove(parts: &Parts, budget: &mut Budget) -> Result<Graph, InputError> {
    let len = parts.states as usize;
    let stand_ins = stand_ins(parts);
    let stand_in = |state: u32| stand_ins[state as usize];

    let arrows = parts.transitions.iter().map(|t| {
        (stand_in(t.source), Arrow { low: t.low, high: t.high, target: stand_in(t.target) })
    });
    let arrows = Lists::grouped(len, arrows);
    let epsilons = parts.epsilons.iter().map(|&(from, to)| (stand_in(from), stand_in(to)));
    let epsilons = Lists::grouped(len, epsilons.filter(|(from, to)| from != to));
    let mut is_final = vec![false; len];
    for &state in &parts.finals {
        is_final[stand_in(state) as usize] = true;
    }

    let initial = parts.initial.iter().map(|&state| stand_in(state));
    let mut graph = Graph { initial: initial.collect(), ..Graph::default() };
    let mut is_entered = vec![false; len];
    for &state in arrows.items().iter().map(|arrow| &arrow.target).chain(&graph.initial) {
        is_entered[state as usize] = true;
    }

    let mut last_seen_from = vec![None; len];
    let (mut pending, mut gathered) = (Vec::new(), Vec::new());
    for origin in 0..parts.states {
        let mut accepts = false;
        pending.extend(is_entered[origin as usize].then_some(origin));
        while let Some(state) = pending.pop() {
            if last_seen_from[state as usize].replace(origin) != Some(origin) {
                budget.spend_transitions(arrows[state].len() + epsilons[state].len())?;
                accepts |= is_final[state as usize];
                gathered.extend(&arrows[state]);
                pending.extend(&epsilons[state]);
            }
        }
        graph.push_state(accepts, &mut gathered);
        budget.admit(len, graph.arrow_count())?;
    }
    Ok(graph)
}

/// Maps each state to a state that accepts the same words. A cycle of epsilon transitions becomes one state,
/// and a state that only passes on to another becomes that other state. Without this, each would get its own
/// copy of the same arrows, which is quadratic in a Thompson automaton.
fn stand_ins(parts: &Parts) -> Vec<u32> {
    let len = parts.states as usize;
    let mut stand_ins: Vec<u32> = (0..parts.states).collect();
    let forwards = Lists::grouped(len, parts.epsilons.iter().copied());
    let backwards = Lists::grouped(len, parts.epsilons.iter().map(|&(from, to)| (to, from)));
    let sources = parts.epsilons.iter().map(|&(from, _)| from);
    let order = forwards.postorder(sources, &mut vec![false; len], |to| to);

    // Kosaraju's algorithm.
    let mut seen = vec![false; len];
    let mut only_passes_on = vec![false; len];
    for &leader in order.iter().rev() {
        let component = backwards.postorder([leader], &mut seen, |from| from);
        only_passes_on[leader as usize] = component.len() == 1 && forwards[leader].len() == 1;
        component.into_iter().for_each(|state| stand_ins[state as usize] = leader);
    }

    for state in parts.transitions.iter().map(|t| &t.source).chain(&parts.finals) {
        only_passes_on[*state as usize] = false;
    }
    for state in order {
        if only_passes_on[state as usize] {
            stand_ins[state as usize] = stand_ins[forwards[state][0] as usize];
        }
    }
    stand_ins
}
