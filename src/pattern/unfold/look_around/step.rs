//! Advances a condition over one character. After `a`, "starts with `ab`" becomes "starts with `b`".

use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use super::closure::Closure;
use super::conditions::{Claim, Condition, simplify};
use super::history::History;
use super::threads::Thread;
use super::{Gap, StepContext, Unfolder, charge};
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::pattern::costs::STEPS_PER_LOOK_UP;
use crate::pattern::expression::context::{Contexts, Side};

impl Unfolder<'_> {
    /// Returns a choice of conditions: `condition` holds at `place` exactly if one of them holds after the
    /// next character. At the end of the word, the result is `[TRUE]` if `condition` holds, and empty if not.
    pub(super) fn step(
        &mut self,
        condition: Condition,
        mut place: StepContext,
        budget: &mut Budget,
    ) -> Result<Rc<[Condition]>> {
        if self.conditions.behinds(condition) == 0 {
            place.history = History::NONE;
        }
        budget.spend_transitions(STEPS_PER_LOOK_UP)?;
        if let Some(known) = self.known_steps.get(&(condition, place)) {
            return Ok(known.clone());
        }
        let mut choice = match self.conditions[condition] {
            Claim::All(_) => self.step_all(condition, place, budget)?,
            Claim::Matches { look, thread } => self.step_match(look, thread, place, budget)?,
            Claim::Not { look, condition } => {
                let choice = self.step(condition, place, budget)?;
                self.conditions.none_of(look, &choice, budget)?.into_iter().collect()
            }
        };
        simplify(&mut choice);
        charge(&choice[..], budget)?;
        Ok(self.known_steps.entry((condition, place)).or_insert(choice.into()).clone())
    }

    fn step_all(
        &mut self,
        all: Condition,
        place: StepContext,
        budget: &mut Budget,
    ) -> Result<Vec<Condition>> {
        let (mut forced, mut choices) = (Vec::new(), Vec::new());
        for part in self.conditions.parts(&all).to_vec() {
            let choice = self.step(part, place, budget)?;
            match *choice {
                [] => return Ok(Vec::new()),
                [only] => forced.push(only),
                _ => choices.push(choice),
            }
        }
        let mut product = vec![self.conditions.all(forced, budget)?];
        for choice in choices {
            budget.check_room(product.len().saturating_mul(2 * size_of_val(&*choice)))?;
            let pairs =
                product.iter().flat_map(|&so_far| choice.iter().map(move |&one| [so_far, one]));
            product = pairs.map(|pair| self.conditions.all(pair, budget)).collect::<Result<_>>()?;
            simplify(&mut product);
        }
        Ok(product)
    }

    fn step_match(
        &mut self,
        look: u32,
        thread: Thread,
        place: StepContext,
        budget: &mut Budget,
    ) -> Result<Vec<Condition>> {
        let mut choice = Vec::new();
        for &exit in &self.closure_at(thread, place, budget)?.exits {
            choice.extend(&*self.step(exit, place, budget)?);
        }
        for (thread, condition) in self.step_thread(thread, Condition::TRUE, place, budget)? {
            let matches = self.matches(look, thread, budget)?;
            choice.push(self.conditions.all([matches, condition], budget)?);
        }
        Ok(choice)
    }

    /// The ways for `thread` to read the next character. Each comes with what then remains of `condition`,
    /// and of the conditions of any look-around that the thread passed.
    pub(super) fn step_thread(
        &mut self,
        thread: Thread,
        condition: Condition,
        place: StepContext,
        budget: &mut Budget,
    ) -> Result<Vec<(Thread, Condition)>> {
        let mut steps = Vec::new();
        let Some(atom) = place.next else { return Ok(steps) };
        for read in &self.closure_at(thread, place, budget)?.reads {
            budget.spend_transitions(1)?;
            if self.atoms[atom].is_in(self.exprs.class_ranges(read.class)) {
                let thread = self.captures.after(read.thread, self.atoms[atom].first(), budget)?;
                let condition = self.conditions.all([condition, read.condition], budget)?;
                let choice = self.step(condition, place, budget)?;
                budget.spend_transitions(choice.len())?;
                steps.extend(choice.iter().map(|&left| (thread, left)));
            }
        }
        Ok(steps)
    }

    /// The condition that `thread` matches a prefix of the rest of the word.
    pub(super) fn matches(
        &mut self,
        look: u32,
        thread: Thread,
        budget: &mut Budget,
    ) -> Result<Condition> {
        let rest = self.exprs[thread.rest];
        if rest.is_plain && rest.nullable == Contexts::ALL {
            return Ok(Condition::TRUE);
        }
        let behinds = self.dependencies(thread.rest).behinds;
        self.conditions.intern(Claim::Matches { look, thread }, behinds, budget)
    }

    pub(super) fn closure_at(
        &mut self,
        thread: Thread,
        place: StepContext,
        budget: &mut Budget,
    ) -> Result<Rc<Closure>> {
        let after = place.next.map_or(Side::Edge, |atom| self.atoms[atom].side);
        self.closure(thread, Gap { history: place.history, before: place.before, after }, budget)
    }
}
