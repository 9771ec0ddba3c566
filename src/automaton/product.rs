//! Intersection and difference, over the pairs of states that some word reaches; union; and
//! the words that start with a prefix, or that have some lengths.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::Interner;
use super::explore::Explorer;
use super::graph::{Arrow, Graph};
use super::sweep::Sweep;
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;
use crate::input::error::InputError;

pub(crate) fn intersection(
    left: Nfa<'_>,
    right: Nfa<'_>,
    budget: &mut Budget,
) -> Result<Graph, InputError> {
    let right_initial = initial_states(right, budget)?;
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
    let mut subsets = Subsets { nfa: right, members: Interner::default(), arrows: Vec::new() };
    let start = subsets.intern(&mut initial_states(right, budget)?, budget)?;
    Explorer::run(left.initial_states().map(|p| (p, start)), budget, |(p, subset), explorer| {
        if let arrows @ [_, ..] = left.adjacency().arrows_from(p) {
            add_overlaps(arrows, subsets.arrows(subset, explorer.budget)?, explorer)?;
        }
        Ok(left.is_final(p) && !subsets.is_final(subset))
    })
}

/// The subset construction.
pub(super) fn determinise(nfa: Nfa<'_>, budget: &mut Budget) -> Result<Graph, InputError> {
    let mut subsets = Subsets { nfa, members: Interner::default(), arrows: Vec::new() };
    let empty = subsets.intern(&mut Vec::new(), budget)?;
    let start = subsets.intern(&mut initial_states(nfa, budget)?, budget)?;
    Explorer::run([start], budget, |subset, explorer| {
        for arrow in
            subsets.arrows(subset, explorer.budget)?.iter().filter(|arrow| arrow.target != empty)
        {
            explorer.add([(arrow.low, arrow.high)], arrow.target)?;
        }
        Ok(subsets.is_final(subset))
    })
}

/// The two side by side.
pub(crate) fn union(
    left: Nfa<'_>,
    right: Nfa<'_>,
    budget: &mut Budget,
) -> Result<Graph, InputError> {
    let sides = [left, right];
    let initial = (0..2).flat_map(|side| sides[side].initial_states().map(move |p| (side, p)));
    Explorer::run(initial, budget, |(side, p), explorer| {
        for &arrow in sides[side].adjacency().arrows_from(p) {
            let Arrow { low, high, target } = arrow.into();
            explorer.add([(low, high)], (side, target))?;
        }
        Ok(sides[side].is_final(p))
    })
}

/// The product with an automaton that reads `prefix` and then anything.
pub(crate) fn starting_with(
    nfa: Nfa<'_>,
    prefix: &[u32],
    budget: &mut Budget,
) -> Result<Graph, InputError> {
    Explorer::run(nfa.initial_states().map(|p| (0, p)), budget, |(position, p), explorer| {
        let arrows = nfa.adjacency().arrows_from(p);
        explorer.budget.spend(arrows.len() / 4)?;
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

fn initial_states(nfa: Nfa<'_>, budget: &mut Budget) -> Result<Vec<u32>, InputError> {
    budget.reserve(2 * size_of::<u32>() * nfa.initial_states().count())?;
    Ok(nfa.initial_states().collect())
}

/// Adds an arrow for each pair of arrows that share symbols, in time linear in input and output.
fn add_overlaps(
    left: &[impl Copy + Into<Arrow>],
    right: &[impl Copy + Into<Arrow>],
    explorer: &mut Explorer<'_, (u32, u32)>,
) -> Result<(), InputError> {
    explorer.budget.spend((left.len() + right.len()) / 4)?;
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

/// The subset construction of `nfa`, worked out only where it is asked for.
struct Subsets<'a> {
    nfa: Nfa<'a>,
    members: Interner<Box<[u32]>>,
    /// For each subset, once known: one arrow for every symbol, be it to the empty subset.
    arrows: Vec<Option<Box<[Arrow]>>>,
}

impl Subsets<'_> {
    /// What a subset costs beside its members and arrows.
    const BYTES_EACH: usize = 96;
    const STEPS_EACH: usize = 64;
    /// The target of an arrow that fills the gaps between the others. It sorts last.
    const NOWHERE: u32 = u32::MAX;

    /// `states` is sorted.
    fn intern(&mut self, states: &mut Vec<u32>, budget: &mut Budget) -> Result<u32, InputError> {
        budget.spend(1 + states.len())?;
        states.dedup();
        if let Some(known) = self.members.get_index_of(&states[..]) {
            return Ok(known as u32);
        }
        budget.spend(Self::STEPS_EACH)?;
        budget.reserve(Self::BYTES_EACH + size_of_val(&states[..]))?;
        self.arrows.push(None);
        Ok(self.members.insert_full(states[..].into()).0 as u32)
    }

    fn is_final(&self, subset: u32) -> bool {
        self.members[subset as usize].iter().any(|&state| self.nfa.is_final(state))
    }

    fn arrows(&mut self, subset: u32, budget: &mut Budget) -> Result<&[Arrow], InputError> {
        let arrows = match self.arrows[subset as usize].take() {
            Some(known) => known,
            None => self.sweep(subset, budget)?,
        };
        Ok(self.arrows[subset as usize].insert(arrows))
    }

    fn sweep(&mut self, subset: u32, budget: &mut Budget) -> Result<Box<[Arrow]>, InputError> {
        let members = self.members[subset as usize].iter();
        let leaving = members.flat_map(|&q| self.nfa.adjacency().arrows_from(q));
        let len = leaving.clone().count();
        budget.spend(2 * len)?;
        budget.check_room(len * Sweep::BYTES_PER_ARROW)?;
        let mut leaving: Vec<Arrow> = leaving.map(|&arrow| arrow.into()).collect();
        leaving.push(Arrow { low: 0, high: u32::MAX, target: Self::NOWHERE });

        let mut arrows = Vec::new();
        Sweep::default().run(&mut leaving, |low, high, targets| {
            targets.pop();
            self.intern(targets, budget).map(|target| arrows.push(Arrow { low, high, target }))
        })?;
        budget.reserve(size_of_val(&arrows[..]))?;
        Ok(arrows.into())
    }
}
