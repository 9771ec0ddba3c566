//! Unfolds an expression with look-around or backreferences into an automaton.
//!
//! In [`derivatives`](super::derivatives), a state is just the expression that remains to be matched. That is
//! not enough here. A look-ahead tests text that is yet to be read, and a look-behind or a backreference
//! needs text that has already been read. An automaton reads each character once, so its states have to carry
//! that information.
//!
//! # Example
//!
//! In `(?!ab)[ab]{2}`, passing the look-ahead puts a *condition* on the rest of the word. Each character then
//! advances both the expression and the condition:
//!
//! ```text
//! text read   remains    condition on the rest of the word
//!             [ab]{2}    does not start with `ab`
//! a           [ab]       does not start with `b`
//! b           [ab]       none
//! aa, ba, bb  nothing    none, so the state is final
//! ab          (no state: the condition has failed)
//! ```
//!
//! The body of a look-behind is matched while the text is read, before the look-behind is reached. In
//! `[ab](?<!a)c`, an *attempt* to match the body `a` starts at each character before the look-behind. After
//! `a`, an attempt has just succeeded, so `(?<!a)` fails. After `b`, none has, so the only word is `bc`.
//!
//! For a backreference, the state holds the captured text. `([ab])\1` has one state for "group 1 is `a`", and
//! another for "group 1 is `b`".
//!
//! # Design
//!
//! A [`State`] therefore has:
//!
//! - a [thread](threads): the expression that remains, and the captured text that it may refer to;
//! - the [condition](conditions) that look-aheads have put on the rest of the word;
//! - a [history]: the attempts under way for each look-behind that lies ahead;
//! - the kind of the previous character, for assertions such as `\b`.
//!
//! States are built only as they are reached, and each drops the captures and attempts that nothing ahead
//! needs. That lets paths meet again: in `([ab])\1c`, the texts `aa` and `bb` lead to one state.
//!
//! To expand a state, [`closure`] finds the character classes that its thread can read next, and [`step`]
//! advances the condition. Both the condition and the history depend on which character is read, so each
//! class is split into [atoms], sets of characters that the whole pattern treats alike, and each atom gets
//! its own step. If the automaton grows too large, [`blame`] finds the cause in the pattern.

mod atoms;
mod blame;
mod closure;
mod conditions;
mod history;
mod step;
mod threads;

use alloc::collections::VecDeque;
use alloc::rc::Rc;

use self::atoms::Atoms;
use self::closure::{Closure, Read};
use self::conditions::{Condition, Conditions};
use self::history::{Histories, History};
use self::threads::{CaptureSets, Captures, Thread};
use crate::automaton::Map;
use crate::automaton::explore::Explorer;
use crate::automaton::graph::Graph;
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::pattern::characters::scope::Characters;
use crate::pattern::costs::{BYTES_PER_ENTRY, STEPS_PER_ENTRY, STEPS_PER_LOOK_UP};
use crate::pattern::expression::context::{Contexts, Side};
use crate::pattern::expression::dependencies::{Dependencies, DependencyTable};
use crate::pattern::expression::forms::ExtendedForms;
use crate::pattern::expression::{Exprs, Id};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct State {
    thread: Thread,
    condition: Condition,
    history: History,
    before: Side,
}

/// A position between two characters, with only what an assertion can see of it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Gap {
    history: History,
    before: Side,
    after: Side,
}

/// A position in a word, with the next character: all that a condition or a history needs to take a step.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct StepContext {
    history: History,
    before: Side,
    /// The atom of the next character, or `None` at the end.
    next: Option<u32>,
}

struct Unfolder<'a> {
    exprs: Exprs,
    forms: &'a ExtendedForms,
    dependencies: DependencyTable,
    atoms: Atoms,
    captures: CaptureSets,
    conditions: Conditions,
    histories: Histories,
    known_closures: Map<(Thread, Gap), Rc<Closure>>,
    known_steps: Map<(Condition, StepContext), Rc<[Condition]>>,
    /// The most recently expanded states. If there are too many states, [`blame`] looks for the cause in
    /// these.
    recent: VecDeque<State>,
}

pub(super) fn automaton(
    exprs: Exprs,
    forms: &ExtendedForms,
    root: Id,
    characters: &Characters,
    budget: &mut Budget,
) -> Result<Graph> {
    let atoms = Atoms::new(&exprs, forms, root, characters, budget)
        .map_err(|error| blame::at_first_suspect(error, forms))?;
    let mut unfolder = Unfolder {
        exprs,
        forms,
        dependencies: DependencyTable::default(),
        atoms,
        captures: CaptureSets::new(),
        conditions: Conditions::new(),
        histories: Histories::new(forms),
        known_closures: Map::default(),
        known_steps: Map::default(),
        recent: VecDeque::new(),
    };
    let thread = Thread { rest: root, captures: Captures::NONE };
    let start =
        State { thread, condition: Condition::TRUE, history: History::NONE, before: Side::Edge };
    loop {
        let graph =
            Explorer::run([start], budget, |state, explorer| unfolder.expand(state, explorer));
        let graph = graph.map_err(|error| unfolder.blame(error))?;
        if !unfolder.histories.restart() {
            return Ok(graph);
        }
        (unfolder.known_closures, unfolder.known_steps) = Default::default();
    }
}

impl Unfolder<'_> {
    /// Adds the arrows of `state`, and says whether it is final.
    fn expand(&mut self, state: State, explorer: &mut Explorer<'_, State>) -> Result<bool> {
        if self.histories.must_stop() {
            return Ok(false);
        }
        self.remember(state);
        let State { thread, condition, history, before } = state;
        for after in self.atoms.sides() {
            for read in
                &self.closure(thread, Gap { history, before, after }, explorer.budget)?.reads
            {
                let condition =
                    self.conditions.all([condition, read.condition], explorer.budget)?;
                for &atom in &*self.atoms.within(read.class, after, &self.exprs, explorer.budget)? {
                    let place = StepContext { history, before, next: Some(atom) };
                    self.add_arrows(read, condition, atom, place, explorer)?;
                }
            }
        }
        if self.exprs[thread.rest].nullable == Contexts::NONE {
            return Ok(false);
        }
        let end = StepContext { history, before, next: None };
        for &exit in &self.closure_at(thread, end, explorer.budget)?.exits {
            let condition = self.conditions.all([condition, exit], explorer.budget)?;
            if !self.step(condition, end, explorer.budget)?.is_empty() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Adds the arrows that read `atom` by way of `read`. The thread of `read` is already past the atom, but
    /// `condition` still has to be stepped over it.
    fn add_arrows(
        &mut self,
        read: &Read,
        condition: Condition,
        atom: u32,
        place: StepContext,
        explorer: &mut Explorer<'_, State>,
    ) -> Result<()> {
        let thread = self.captures.after(read.thread, self.atoms[atom].first(), explorer.budget)?;
        for &condition in &*self.step(condition, place, explorer.budget)? {
            let behinds =
                self.dependencies(thread.rest).behinds | self.conditions.behinds(condition);
            for &history in &*self.histories_after(place, behinds, explorer.budget)? {
                let atom = &self.atoms[atom];
                let known = explorer.state_count();
                let symbols = atom.ranges.iter().map(|&range| read.class.symbols(range));
                explorer.add(symbols, State { thread, condition, history, before: atom.side })?;
                let is_new = explorer.state_count() > known;
                explorer.budget.spend_transitions(if is_new {
                    STEPS_PER_ENTRY
                } else {
                    STEPS_PER_LOOK_UP
                })?;
            }
        }
        Ok(())
    }

    fn dependencies(&mut self, id: Id) -> Dependencies {
        self.dependencies.of(id, &self.exprs, &self.forms.looks)
    }
}

/// Charges the steps and the memory that it takes to store `list` as a new entry of a table.
fn charge<T: ?Sized>(list: &T, budget: &mut Budget) -> Result<()> {
    budget.spend_transitions(STEPS_PER_ENTRY + size_of_val(list) / 8)?;
    Ok(budget.reserve(BYTES_PER_ENTRY + size_of_val(list))?)
}
