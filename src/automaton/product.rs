//! Intersection and difference, over the pairs of states that some word reaches; union; and
//! the words that start with a prefix, or that have some lengths.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::costs::BYTES_PER_ENTRY;
use super::explore::Explorer;
use super::graph::{Arrow, Graph};
use super::subsets::Subsets;
use crate::engine::nfa::Nfa;
use crate::input::budget::{Budget, Overrun};
use crate::input::error::InputError;

pub(crate) fn intersection(
    left: Nfa<'_>,
    right: Nfa<'_>,
    budget: &mut Budget,
) -> Result<Graph, InputError> {
    budget.reserve(2 * size_of::<u32>() * right.initial_states().count())?;
    let right_initial = Vec::from_iter(right.initial_states());
    let initial = left.initial_states().flat_map(|p| right_initial.iter().map(move |&q| (p, q)));
    let [left_arrows, right_arrows] = [left, right].map(|nfa| nfa.adjacency());
    Explorer::run(initial, budget, |(p, q), explorer| {
        add_overlaps(left_arrows.arrows_from(p), right_arrows.arrows_from(q), explorer)?;
        Ok(left.is_final(p) && right.is_final(q))
    })
}

pub(crate) fn difference(
    left: Nfa<'_>,
    right: Nfa<'_>,
    budget: &mut Budget,
) -> Result<Graph, InputError> {
    let mut rest = Complement { nfa: right, subsets: Subsets::default(), arrows: Vec::new() };
    let start = rest.subsets.start(right, budget)?;
    Explorer::run(left.initial_states().map(|p| (p, start)), budget, |(p, set), explorer| {
        if let arrows @ [_, ..] = left.adjacency().arrows_from(p) {
            add_overlaps(arrows, rest.arrows(set, explorer.budget)?, explorer)?;
        }
        Ok(left.is_final(p) && !rest.subsets.is_final(right, set))
    })
}

/// The union of two automata, which are simply placed side by side.
pub(crate) fn union(
    left: Nfa<'_>,
    right: Nfa<'_>,
    budget: &mut Budget,
) -> Result<Graph, InputError> {
    let transitions = left.transition_count() + right.transition_count();
    budget.admit(left.state_count() as usize + right.state_count() as usize, transitions)?;
    budget.spend_transitions(transitions)?;
    Ok(Graph::side_by_side([left, right]))
}

/// The product with an automaton that reads `prefix` and then anything.
pub(crate) fn starting_with(
    nfa: Nfa<'_>,
    prefix: &[u32],
    budget: &mut Budget,
) -> Result<Graph, InputError> {
    Explorer::run(nfa.initial_states().map(|p| (0, p)), budget, |(position, p), explorer| {
        let arrows = nfa.adjacency().arrows_from(p);
        explorer.budget.spend_transitions(arrows.len() / 4)?;
        for &arrow in arrows {
            let Arrow { low, high, target } = arrow.into();
            match prefix.get(position) {
                None => explorer.add([(low, high)], (position, target))?,
                Some(&symbol) if (low..=high).contains(&symbol) => {
                    explorer.add([(symbol, symbol)], (position + 1, target))?;
                }
                Some(_) => {}
            }
        }
        Ok(position == prefix.len() && nfa.is_final(p))
    })
}

/// The words of `min` to `max` symbols: the product with an automaton that counts symbols.
pub(crate) fn with_lengths(
    nfa: Nfa<'_>,
    min: usize,
    max: Option<usize>,
    budget: &mut Budget,
) -> Result<Graph, InputError> {
    Explorer::run(nfa.initial_states().map(|p| (0, p)), budget, |(length, p), explorer| {
        // With no greatest length, all lengths from `min` on are alike.
        let next = (length + 1).min(max.unwrap_or(min));
        for &arrow in nfa.adjacency().arrows_from(p).iter().filter(|_| max != Some(length)) {
            let Arrow { low, high, target } = arrow.into();
            explorer.add([(low, high)], (next, target))?;
        }
        Ok(length >= min && nfa.is_final(p))
    })
}

/// Adds an arrow for each pair of arrows that share symbols, in time linear in input and output.
fn add_overlaps(
    left: &[impl Copy + Into<Arrow>],
    right: &[impl Copy + Into<Arrow>],
    explorer: &mut Explorer<'_, (u32, u32)>,
) -> Result<(), InputError> {
    explorer.budget.spend_transitions((left.len() + right.len()) / 4)?;
    let mut add = |a: Arrow, b: Arrow| {
        explorer.add([(a.low.max(b.low), a.high.min(b.high))], (a.target, b.target))
    };
    let mut left = left.iter().map(|&arrow| arrow.into());
    let mut right = right.iter().map(|&arrow| arrow.into());
    while let (Some(a), Some(b)) = (left.clone().next(), right.clone().next()) {
        if a.low <= b.low {
            right.clone().take_while(|b| b.low <= a.high).try_for_each(|b| add(a, b))?;
            left.next();
        } else {
            left.clone().take_while(|a| a.low <= b.high).try_for_each(|a| add(a, b))?;
            right.next();
        }
    }
    Ok(())
}

/// The complement of an NFA, worked out only where it is asked for.
struct Complement<'a> {
    nfa: Nfa<'a>,
    subsets: Subsets,
    /// The arrows of each set, once computed. They cover every symbol, so some may lead to the empty set.
    arrows: Vec<Option<Box<[Arrow]>>>,
}

impl Complement<'_> {
    fn arrows(&mut self, set: u32, budget: &mut Budget) -> Result<&[Arrow], Overrun> {
        budget.pad(&mut self.arrows, set as usize + 1, None)?;
        let known = &mut self.arrows[set as usize];
        if let Some(arrows) = known {
            return Ok(arrows);
        }
        let (empty, mut arrows, mut all) =
            (self.subsets.sets.intern(&[], budget)?, Vec::new(), Vec::new());
        self.subsets.arrows(self.nfa, set, &mut arrows, budget)?;
        let mut next = Some(0);
        for &arrow in &arrows {
            let gap = next.filter(|&low| low < arrow.low);
            all.extend(gap.map(|low| Arrow { low, high: arrow.low - 1, target: empty }));
            all.push(arrow);
            next = arrow.high.checked_add(1);
        }
        all.extend(next.map(|low| Arrow { low, high: u32::MAX, target: empty }));
        budget.free_vec(arrows);
        budget.allocate(BYTES_PER_ENTRY + size_of_val(&all[..]))?;
        Ok(known.insert(all.into()))
    }
}
