//! Conditions on the rest of a word, stored once each.
//!
//! In `(?=.*ab)`, reading `a` leaves two ways to succeed: the rest starts with `b`, or the rest has a later
//! `ab`. Such a list of conditions, of which one must hold, is a *choice*. Each condition of a choice leads
//! to a state of its own, so a positive look-ahead is never determinised.
//!
//! A single condition therefore has "and" and "not", but no "or". Only under a "not" does a choice become one
//! condition, because "not (A or B)" is "not A and not B".

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::Index;

use super::charge;
use super::threads::Thread;
use crate::automaton::{Interner, Map};
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::pattern::costs::{STEPS_PER_LOOK_UP, STEPS_PER_SET};
use crate::pattern::expression::small_set::SmallSet;

/// The number of a [`Claim`] in [`Conditions`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Condition(u32);

impl Condition {
    pub(super) const TRUE: Self = Self(0);
}

/// What a condition says. `look` is the number of the look-around that the claim comes from.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Claim {
    /// Every condition in the list with this number holds. The list is sorted, and has no `All` in it.
    All(u32),
    /// The thread matches a prefix of the rest of the word.
    Matches {
        look: u32,
        thread: Thread,
    },
    Not {
        look: u32,
        condition: Condition,
    },
}

pub(super) struct Conditions {
    /// Each claim, with the look-behinds that checking it may reach.
    claims: Map<Claim, SmallSet>,
    /// The lists of [`Claim::All`]. If a list were stored in its claim, the optimiser would test its length
    /// before the kind of claim, and valgrind would report the unset bytes of the other kinds.
    parts: Interner<Box<[Condition]>>,
}

impl Conditions {
    pub(super) fn new() -> Self {
        Self {
            claims: [(Claim::All(0), 0)].into_iter().collect(),
            parts: [Box::default()].into_iter().collect(),
        }
    }

    pub(super) fn behinds(&self, condition: Condition) -> SmallSet {
        self.claims[condition.0 as usize]
    }

    /// The parts of `condition` that must all hold, and are not themselves an "and".
    pub(super) fn parts<'a>(&'a self, condition: &'a Condition) -> &'a [Condition] {
        match self[*condition] {
            Claim::All(list) => &self.parts[list as usize],
            _ => core::slice::from_ref(condition),
        }
    }

    pub(super) fn all(
        &mut self,
        conditions: impl IntoIterator<Item = Condition>,
        budget: &mut Budget,
    ) -> Result<Condition> {
        let mut conditions =
            conditions.into_iter().filter(|&part| part != Condition::TRUE).peekable();
        let first = conditions.next().unwrap_or(Condition::TRUE);
        if conditions.peek().is_none() {
            return Ok(first);
        }
        let mut parts = self.parts(&first).to_vec();
        conditions.for_each(|condition| parts.extend(self.parts(&condition)));
        budget.spend_transitions(parts.len())?;
        parts.sort_unstable();
        parts.dedup();
        if let [only] = parts[..] {
            return Ok(only);
        }
        let behinds = parts.iter().fold(0, |mask, &part| mask | self.behinds(part));
        let (list, _) = self.parts.insert_full(parts.into());
        self.intern(Claim::All(list as u32), behinds, budget)
    }

    /// The condition that none of `conditions` holds. Returns `None` if that is impossible, because
    /// `conditions` contains `TRUE`.
    pub(super) fn none_of(
        &mut self,
        look: u32,
        conditions: &[Condition],
        budget: &mut Budget,
    ) -> Result<Option<Condition>> {
        if conditions.contains(&Condition::TRUE) {
            return Ok(None);
        }
        let not = |&condition| {
            self.intern(Claim::Not { look, condition }, self.behinds(condition), budget)
        };
        let parts: Vec<_> = conditions.iter().map(not).collect::<Result<_>>()?;
        self.all(parts, budget).map(Some)
    }

    pub(super) fn intern(
        &mut self,
        claim: Claim,
        behinds: SmallSet,
        budget: &mut Budget,
    ) -> Result<Condition> {
        budget.spend_transitions(STEPS_PER_LOOK_UP)?;
        let (place, known) = self.claims.insert_full(claim, behinds);
        let condition = Condition(place as u32);
        if known.is_none() {
            budget.spend_transitions(STEPS_PER_SET)?;
            charge(self.parts(&condition), budget)?;
        }
        Ok(condition)
    }
}

impl Index<Condition> for Conditions {
    type Output = Claim;

    fn index(&self, condition: Condition) -> &Claim {
        self.claims.get_index(condition.0 as usize).expect("it was stored").0
    }
}

/// Simplifies a choice of conditions.
pub(super) fn simplify(choice: &mut Vec<Condition>) {
    choice.sort_unstable();
    choice.dedup();
    if choice.first() == Some(&Condition::TRUE) {
        choice.truncate(1);
    }
}
