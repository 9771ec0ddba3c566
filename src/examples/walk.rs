//! Spells a word along a path, and takes the goals on its way.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::automaton::Automaton;
use super::class::Probe;
use super::costs::{STEPS_PER_SYMBOL, bytes_of_example};
use super::goals::Goals;
use super::paths::{Paths, Place};
use super::reasons::{at_position, name};
use crate::automaton::Map;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// A reason quotes so many of the symbols before a branch.
const CONTEXT: usize = 8;

/// When a word is added, which decides its symbols.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Round {
    /// The most readable symbols, in a word that gets no variant.
    Plain,
    /// The same, in one that does.
    Branches,
    /// Any that are wanted, and else other ones.
    Variants,
    /// Any that are wanted, and else the most readable.
    Rest,
}

/// A word, and its path.
pub(super) struct Walk {
    pub(super) round: Round,
    pub(super) edges: Vec<usize>,
    pub(super) symbols: Vec<u32>,
    reason: Option<Reason>,
}

/// Unless it is given, it is the first goal that the word takes.
#[derive(Clone, Copy)]
enum Reason {
    Given(&'static str),
    /// The symbol at this place.
    Symbol(usize, Probe),
    /// The edge at this place.
    Branch(usize),
    End,
}

impl Walk {
    pub(super) fn new(round: Round, why: Option<&'static str>) -> Self {
        Self { round, edges: Vec::new(), symbols: Vec::new(), reason: why.map(Reason::Given) }
    }
}

/// The valid words so far, and what they have left to do.
pub(super) struct Walker<'a> {
    pub(super) automaton: &'a Automaton<'a>,
    pub(super) paths: &'a Paths<'a>,
    pub(super) max_length: usize,
    pub(super) goals: Goals,
    pub(super) walks: Vec<Walk>,
}

impl Walker<'_> {
    pub(super) fn start_of(&self, path: &[usize]) -> Place {
        Place { state: self.automaton.state_on(path, 0), length: 0 }
    }

    /// Ends `walk`, which is at `place`, along `path`.
    pub(super) fn add(
        &mut self,
        mut walk: Walk,
        place: Place,
        path: impl IntoIterator<Item = usize>,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let end = self.extend(&mut walk, place, path);
        if self.goals.take_end(end.state) {
            walk.reason.get_or_insert(Reason::End);
        }
        budget.spend(walk.edges.len() * STEPS_PER_SYMBOL)?;
        budget.allocate(bytes_of_example(walk.edges.len(), self.automaton.language.labels()))?;
        self.walks.push(walk);
        Ok(())
    }

    /// Returns where `path` ends; or if it is empty, `place`.
    pub(super) fn extend(
        &mut self,
        walk: &mut Walk,
        place: Place,
        path: impl IntoIterator<Item = usize>,
    ) -> Place {
        path.into_iter().fold(place, |_, edge| {
            self.step(walk, edge);
            self.paths.after(walk.edges.len() - 1, edge)
        })
    }

    fn step(&mut self, walk: &mut Walk, edge: usize) {
        let symbol = self.symbol(walk, edge);
        let probe = self.goals.take_symbol(edge, symbol).filter(|_| walk.round != Round::Branches);
        let branch = self.goals.take_edge(edge).then_some(Reason::Branch(walk.edges.len()));
        walk.reason =
            walk.reason.or(probe.map(|probe| Reason::Symbol(walk.edges.len(), probe))).or(branch);
        walk.edges.push(edge);
        walk.symbols.push(symbol);
    }

    fn symbol(&self, walk: &Walk, edge: usize) -> u32 {
        let class = self.automaton.class(edge);
        match walk.round {
            Round::Plain | Round::Branches => class.best,
            Round::Variants => self.goals.wanted_symbol(edge).unwrap_or(class.other),
            Round::Rest => self.goals.wanted_symbol(edge).unwrap_or(class.best),
        }
    }

    fn why(&self, Walk { edges, symbols, reason, .. }: &Walk) -> String {
        let labels = self.automaton.language.labels();
        let before = |end: usize| name(&symbols[end.saturating_sub(CONTEXT)..end], labels);
        match *reason {
            Some(Reason::Given(why)) => why.into(),
            Some(Reason::Symbol(at, probe)) => at_position(at, probe.why_valid(labels)),
            Some(Reason::Branch(at)) => {
                let literals =
                    edges[at..].iter().take_while(|&&edge| self.automaton.class(edge).is_literal);
                let branch = name(&symbols[at..][..literals.count().max(1)], labels);
                if at == 0 {
                    format!("{branch} may come first")
                } else {
                    at_position(at, format!("{branch} may follow {}", before(at)))
                }
            }
            Some(Reason::End) => format!("may end with {}", before(symbols.len())),
            None => "a branch again, in another form".into(),
        }
    }

    /// Each word, with why it is there. Two paths may have spelled the same.
    pub(super) fn into_found(self) -> Map<Vec<u32>, String> {
        let mut found = Map::default();
        for walk in &self.walks {
            found.entry(walk.symbols.clone()).or_insert_with(|| self.why(walk));
        }
        found
    }
}
