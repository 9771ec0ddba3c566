//! The *history* of a state: the partial matches, or *attempts*, of the bodies of the look-behinds ahead.
//!
//! For `(?<=ab)`, an attempt at `ab` starts at every character. After the text `xa`, one attempt is alive,
//! and it still needs `b`. The look-behind holds wherever an attempt has just reached its end.
//!
//! Unfolding may find that it should have tracked other attempts from the start of the word. That happens
//! when a look-behind such as `(?<=\1)` meets a captured text that is new to it (see [`Watch`]). It also
//! happens when a look-behind has so many sets of attempts that the automaton had better
//! [guess](Unfolder::consider_guessing) which one attempt will succeed. The automaton so far is then *stale*,
//! and unfolding starts again.

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use indexmap::map::Entry;

use super::conditions::{Condition, simplify};
use super::threads::{Captures, Thread};
use super::{Gap, StepContext, Unfolder, charge};
use crate::automaton::{Interner, Map};
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::pattern::costs::{STEPS_PER_LOOK_UP, STEPS_PER_SET};
use crate::pattern::expression::forms::ExtendedForms;
use crate::pattern::expression::small_set::{SmallSet, unshared};

/// A set of attempts in [`Histories`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct History(u32);

impl History {
    pub(super) const NONE: Self = Self(0);
}

/// A look-behind, with the captures from outside it that its body refers to. In `([ab])(?<=\1)`, the attempt
/// starts before group 1 has captured anything. So there is one watch for a captured `a` and another for `b`,
/// each with its own attempts.
type Watch = (u32, Captures);

#[derive(Default)]
struct Tracking {
    /// Whether the automaton guesses where the body starts. A state then holds at most one attempt
    /// for this watch, instead of all its attempts.
    is_guessed: bool,
    /// The distinct sets of attempts seen so far. They are recorded only if guessing is possible.
    sets: Interner<Vec<Attempt>>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Attempt {
    watch: u32,
    thread: Thread,
    /// The condition left by the look-aheads that this attempt has passed.
    condition: Condition,
}

pub(super) struct Histories {
    /// The sets of attempts, each sorted.
    sets: Interner<Box<[Attempt]>>,
    watches: Map<Watch, Tracking>,
    /// How many watches were known when the current unfolding began. Only those watches are
    /// tracked. A watch that is found later makes the unfolding stale.
    watched: u32,
    has_new_guess: bool,
    known_steps: Map<(StepContext, SmallSet), Rc<[History]>>,
    only_none: Rc<[History]>,
}

impl Histories {
    pub(super) fn new(forms: &ExtendedForms) -> Self {
        let behinds = (0..).zip(&forms.looks).filter(|(_, form)| form.is_behind());
        let watches: Map<_, _> =
            behinds.map(|(look, _)| ((look, Captures::NONE), Tracking::default())).collect();
        Self {
            sets: [Box::default()].into_iter().collect(),
            watched: watches.len() as u32,
            watches,
            has_new_guess: false,
            known_steps: Map::default(),
            only_none: [History::NONE].into(),
        }
    }

    /// Whether this unfolding should be abandoned at once, because a watch has switched to
    /// guessing. A new watch also makes the unfolding stale, but does not stop it, so that one
    /// unfolding can find many new watches before the restart.
    pub(super) fn must_stop(&self) -> bool {
        self.has_new_guess
    }

    /// Prepares for another unfolding. Returns whether the last unfolding was stale.
    pub(super) fn restart(&mut self) -> bool {
        let is_stale = self.has_new_guess || self.watched < self.watches.len() as u32;
        (self.watched, self.has_new_guess) = (self.watches.len() as u32, false);
        self.known_steps.clear();
        is_stale
    }

    fn watch(&self, watch: u32) -> Watch {
        *self.watches.get_index(watch as usize).expect("it was stored").0
    }

    /// Each attempt of `history`, as `(number of its look-behind, attempt)`.
    pub(super) fn attempts(&self, history: History) -> impl Iterator<Item = (u32, Attempt)> {
        self.sets[history.0 as usize].iter().map(|&attempt| (self.watch(attempt.watch).0, attempt))
    }

    fn attempts_of(&self, history: History, watch: u32) -> Vec<Attempt> {
        let all = &self.sets[history.0 as usize];
        let from = &all[all.partition_point(|attempt| attempt.watch < watch)..];
        from.iter().copied().take_while(|attempt| attempt.watch == watch).collect()
    }

    fn intern(&mut self, mut attempts: Vec<Attempt>, budget: &mut Budget) -> Result<History> {
        budget.spend_transitions(STEPS_PER_LOOK_UP + 2 * attempts.len())?;
        attempts.sort_unstable();
        attempts.dedup();
        let (place, is_new) = self.sets.insert_full(attempts.into());
        if is_new {
            budget.spend_transitions(STEPS_PER_SET)?;
            charge(&*self.sets[place], budget)?;
        }
        Ok(History(place as u32))
    }
}

impl Unfolder<'_> {
    /// The conditions under which the body of `look` has a match that ends at `gap`. Any one of them is
    /// enough.
    pub(super) fn attempts_that_end(
        &mut self,
        look: u32,
        captures: Captures,
        gap: Gap,
        budget: &mut Budget,
    ) -> Result<Vec<Condition>> {
        let entry = self.histories.watches.entry((look, captures));
        let watch = entry.index() as u32;
        if matches!(entry, Entry::Vacant(_)) {
            charge(entry.or_default(), budget)?;
        }
        let mut choice = Vec::new();
        for attempt in self
            .histories
            .attempts_of(gap.history, watch)
            .into_iter()
            .chain([self.fresh_attempt(watch)])
        {
            for &exit in &self.closure(attempt.thread, gap, budget)?.exits {
                choice.push(self.conditions.all([attempt.condition, exit], budget)?);
            }
        }
        simplify(&mut choice);
        Ok(choice)
    }

    /// The histories that can follow `place`, for the look-behinds in `behinds`.
    #[inline]
    pub(super) fn histories_after(
        &mut self,
        place: StepContext,
        behinds: SmallSet,
        budget: &mut Budget,
    ) -> Result<Rc<[History]>> {
        if behinds == 0 {
            return Ok(self.histories.only_none.clone());
        }
        budget.spend_transitions(STEPS_PER_LOOK_UP)?;
        if let Some(known) = self.histories.known_steps.get(&(place, behinds)) {
            return Ok(known.clone());
        }
        let mut futures = vec![Vec::new()];
        for watch in 0..self.histories.watched {
            budget.spend_transitions(1)?;
            let (look, _) = self.histories.watch(watch);
            if self.forms.looks[look as usize].behind & behinds != 0 {
                let choice = self.attempts_after(watch, place, budget)?;
                extend_by_each(&mut futures, &choice, budget)?;
            }
        }
        let intern = |attempts| self.histories.intern(attempts, budget);
        let histories: Rc<[History]> = futures.into_iter().map(intern).collect::<Result<_>>()?;
        charge(&*histories, budget)?;
        Ok(self.histories.known_steps.entry((place, behinds)).or_insert(histories).clone())
    }

    /// The possible sets of attempts for `watch` after the character at `place`. There is exactly one set,
    /// unless the watch is guessed.
    fn attempts_after(
        &mut self,
        watch: u32,
        place: StepContext,
        budget: &mut Budget,
    ) -> Result<Vec<Vec<Attempt>>> {
        let mut attempts = self.histories.attempts_of(place.history, watch);
        let (is_guessed, has_begun) =
            (self.histories.watches[watch as usize].is_guessed, !attempts.is_empty());
        if !(is_guessed && has_begun) {
            attempts.push(self.fresh_attempt(watch));
        }
        let mut stepped = Vec::new();
        for attempt in attempts {
            let steps = self.step_thread(attempt.thread, attempt.condition, place, budget)?;
            stepped.extend(steps.into_iter().map(|(thread, condition)| Attempt {
                watch,
                thread,
                condition,
            }));
        }
        if !is_guessed {
            self.consider_guessing(watch, &mut stepped, budget)?;
            return Ok(vec![stepped]);
        }
        let waiting = (!has_begun).then(Vec::new);
        Ok(stepped.into_iter().map(|attempt| vec![attempt]).chain(waiting).collect())
    }

    /// Switches `watch` to guessing if that is possible and worthwhile.
    ///
    /// A positive look-behind that is passed at most once needs only one attempt, so the automaton
    /// can guess where that attempt starts. But tracking all attempts keeps the automaton
    /// deterministic. So guessing starts only once the sets of attempts outnumber the positions of
    /// the body (its character classes, with every repeat written out).
    fn consider_guessing(
        &mut self,
        watch: u32,
        attempts: &mut Vec<Attempt>,
        budget: &mut Budget,
    ) -> Result<()> {
        let form = &self.forms.looks[self.histories.watch(watch).0 as usize];
        let can_be_guessed = !(form.is_negative || form.is_repeated || form.is_enclosed)
            && self.dependencies(form.body).needed_groups == 0
            // The attempt must be dropped once the look-behind is passed. That can be detected only
            // if the look-behind has a bit of its own in a `SmallSet`.
            && unshared(form.behind) != 0;
        let tracking = &mut self.histories.watches[watch as usize];
        attempts.sort_unstable();
        attempts.dedup();
        if can_be_guessed && tracking.sets.insert(attempts.clone()) {
            charge(&attempts[..], budget)?;
            tracking.is_guessed =
                tracking.sets.len() > 2 + self.exprs[form.body].positions as usize;
            self.histories.has_new_guess |= tracking.is_guessed;
        }
        Ok(())
    }

    fn fresh_attempt(&self, watch: u32) -> Attempt {
        let (look, captures) = self.histories.watch(watch);
        let thread = Thread { rest: self.forms.looks[look as usize].body, captures };
        Attempt { watch, thread, condition: Condition::TRUE }
    }
}

/// Replaces `futures` with every concatenation of one future and one list of `choice`.
fn extend_by_each(
    futures: &mut Vec<Vec<Attempt>>,
    choice: &[Vec<Attempt>],
    budget: &mut Budget,
) -> Result<()> {
    if let [only] = choice {
        budget.spend_transitions(futures.len() * (1 + only.len()))?;
        futures.iter_mut().for_each(|future| future.extend(only));
    } else {
        let size = futures
            .iter()
            .map(|future| 4 + future.len())
            .sum::<usize>()
            .saturating_mul(choice.len());
        budget
            .spend_transitions(size)
            .and(budget.check_room(size.saturating_mul(2 * size_of::<Attempt>())))?;
        *futures = futures
            .iter()
            .flat_map(|future| choice.iter().map(|more| [&future[..], more].concat()))
            .collect();
    }
    Ok(())
}
