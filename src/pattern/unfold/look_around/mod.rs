//! Unfolds an expression with look-around or backreferences into an automaton.
//!
//! A state is what remains to be matched, as in [`derivatives`](super::derivatives), with what else must be
//! remembered: the [captured text](threads) that a reference ahead may need, the
//! [conditions] that look-aheads have put on the rest of the word, and the [attempts](history) at
//! the body of each look-behind ahead. A state steps on one [atom](atoms) at a time.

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

/// A position in a word, as far as an assertion can tell.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Gap {
    history: History,
    before: Side,
    after: Side,
}

/// A position in a word, and what comes next.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Place {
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
    known_steps: Map<(Condition, Place), Rc<[Condition]>>,
    /// The last states that were expanded, to tell what made them too many.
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
                    let place = Place { history, before, next: Some(atom) };
                    self.add_arrows(read, condition, atom, place, explorer)?;
                }
            }
        }
        if self.exprs[thread.rest].nullable == Contexts::NONE {
            return Ok(false);
        }
        let end = Place { history, before, next: None };
        for &exit in &self.closure_at(thread, end, explorer.budget)?.exits {
            let condition = self.conditions.all([condition, exit], explorer.budget)?;
            if !self.step(condition, end, explorer.budget)?.is_empty() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The thread of `read` has taken `atom`, and `condition` has yet to.
    fn add_arrows(
        &mut self,
        read: &Read,
        condition: Condition,
        atom: u32,
        place: Place,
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

/// Charges for a new entry of a table, which holds `list`.
fn charge<T: ?Sized>(list: &T, budget: &mut Budget) -> Result<()> {
    budget.spend_transitions(STEPS_PER_ENTRY + size_of_val(list) / 8)?;
    Ok(budget.reserve(BYTES_PER_ENTRY + size_of_val(list))?)
}
