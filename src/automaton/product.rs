//! Intersection and difference, over the pairs of states that some word reaches.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::Interner;
use super::explore::Explorer;
use super::graph::{Arrow, Graph};
use crate::input::error::InputError;
use crate::input::limits::Budget;

pub(crate) fn intersection(
    left: &Graph,
    right: &Graph,
    budget: &mut Budget<'_>,
) -> Result<Graph, InputError> {
    let initial = left.initial.iter().flat_map(|&p| right.initial.iter().map(move |&q| (p, q)));
    Explorer::run(initial, budget, |(p, q), explorer| {
        add_overlaps(&left.arrows[p], &right.arrows[q], explorer)?;
        Ok(left.is_final[p as usize] && right.is_final[q as usize])
    })
}

pub(crate) fn difference(
    left: &Graph,
    right: &Graph,
    budget: &mut Budget<'_>,
) -> Result<Graph, InputError> {
    let mut subsets = Subsets { graph: right, members: Interner::default(), arrows: Vec::new() };
    let start = subsets.intern(&mut right.initial.clone(), budget)?;
    Explorer::run(left.initial.iter().map(|&p| (p, start)), budget, |(p, subset), explorer| {
        if !left.arrows[p].is_empty() {
            add_overlaps(&left.arrows[p], subsets.arrows(subset, explorer.budget)?, explorer)?;
        }
        Ok(left.is_final[p as usize] && !subsets.is_final(subset))
    })
}

/// Adds an arrow for each pair of arrows that share symbols, in time linear in input and output.
fn add_overlaps(
    mut left: &[Arrow],
    mut right: &[Arrow],
    explorer: &mut Explorer<'_, '_, (u32, u32)>,
) -> Result<(), InputError> {
    explorer.budget.spend((left.len() + right.len()) / 4)?;
    let mut add = |a: &Arrow, b: &Arrow| {
        explorer.add([(a.low.max(b.low), a.high.min(b.high))], (a.target, b.target))
    };
    while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
        if a.low <= b.low {
            right.iter().take_while(|b| b.low <= a.high).try_for_each(|b| add(a, b))?;
            left = left_rest;
        } else {
            left.iter().take_while(|a| a.low <= b.high).try_for_each(|a| add(a, b))?;
            right = right_rest;
        }
    }
    Ok(())
}

/// The subset construction of `graph`, worked out only where it is asked for.
struct Subsets<'a> {
    graph: &'a Graph,
    members: Interner<Box<[u32]>>,
    /// For each subset, once known: one arrow for every symbol, be it to the empty subset.
    arrows: Vec<Option<Box<[Arrow]>>>,
}

impl Subsets<'_> {
    /// What a subset costs beside its members and arrows.
    const BYTES_EACH: usize = 96;
    const STEPS_EACH: usize = 64;

    fn intern(
        &mut self,
        states: &mut Vec<u32>,
        budget: &mut Budget<'_>,
    ) -> Result<u32, InputError> {
        budget.spend(1 + states.len())?;
        states.sort_unstable();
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
        self.members[subset as usize].iter().any(|&state| self.graph.is_final[state as usize])
    }

    fn arrows(&mut self, subset: u32, budget: &mut Budget<'_>) -> Result<&[Arrow], InputError> {
        let arrows = match self.arrows[subset as usize].take() {
            Some(known) => known,
            None => self.sweep(subset, budget)?,
        };
        Ok(self.arrows[subset as usize].insert(arrows))
    }

    /// Cuts the symbols wherever an arrow of some member starts or ends.
    fn sweep(&mut self, subset: u32, budget: &mut Budget<'_>) -> Result<Box<[Arrow]>, InputError> {
        let members = self.members[subset as usize].iter();
        let mut waiting: Vec<Arrow> =
            members.flat_map(|&q| &self.graph.arrows[q]).copied().collect();
        budget.spend(2 * waiting.len())?;
        waiting.sort_unstable_by_key(|arrow| arrow.low);
        let mut waiting = waiting.into_iter().peekable();

        let (mut arrows, mut open, mut targets) = (Vec::new(), Vec::new(), Vec::new());
        let mut next_low = Some(0);
        while let Some(low) = next_low {
            open.retain(|arrow: &Arrow| arrow.high >= low);
            open.extend(core::iter::from_fn(|| waiting.next_if(|arrow| arrow.low == low)));
            let before_next = waiting.peek().map_or(u32::MAX, |arrow| arrow.low - 1);
            let high = open.iter().map(|arrow| arrow.high).fold(before_next, u32::min);
            targets.clear();
            targets.extend(open.iter().map(|arrow| arrow.target));
            arrows.push(Arrow { low, high, target: self.intern(&mut targets, budget)? });
            next_low = high.checked_add(1);
        }
        budget.reserve(size_of_val(&arrows[..]))?;
        Ok(arrows.into())
    }
}
