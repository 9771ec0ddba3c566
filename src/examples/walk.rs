//! Turns a path into a word by choosing a symbol for each edge, and marks the goals that the word
//! meets.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::automaton::Automaton;
use super::class::Probe;
use super::costs::{STEPS_PER_SYMBOL, bytes_of_example};
use super::goals::Goals;
use super::paths::{PathEnd, Paths};
use super::reasons::{at_position, name};
use crate::automaton::Map;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// How many symbols before a branch are quoted in a reason.
const CONTEXT: usize = 8;

/// The round in which a word is added. It decides which symbol the word takes from each class.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Round {
    /// Takes the most readable symbol. The word gets no variant.
    Plain,
    /// Takes the most readable symbol. The word gets a variant later.
    Branches,
    /// Takes a symbol that is still a goal, or else the class's second readable symbol,
    /// [`other`](super::class::Class::other).
    Variants,
    /// Takes a symbol that is still a goal, or else the most readable symbol.
    Rest,
}

/// A word, and its path.
pub(super) struct Walk {
    pub(super) round: Round,
    pub(super) edges: Vec<usize>,
    pub(super) symbols: Vec<u32>,
    reason: Option<Reason>,
}

/// Why a word is in the table: a reason that the caller gave, or else the first goal that the word meets.
#[derive(Clone, Copy)]
enum Reason {
    Given(&'static str),
    /// The word tries a symbol at this index.
    Symbol(usize, Probe),
    /// The word takes a new edge at this index.
    Branch(usize),
    End,
}

impl Walk {
    pub(super) fn new(round: Round, why: Option<&'static str>) -> Self {
        Self { round, edges: Vec::new(), symbols: Vec::new(), reason: why.map(Reason::Given) }
    }
}

/// The valid words so far, and the goals that are still to be met.
pub(super) struct Walker<'a> {
    pub(super) automaton: &'a Automaton<'a>,
    pub(super) paths: &'a Paths<'a>,
    pub(super) max_length: usize,
    pub(super) goals: Goals,
    pub(super) walks: Vec<Walk>,
}

impl Walker<'_> {
    pub(super) fn start_of(&self, path: &[usize]) -> PathEnd {
        PathEnd { state: self.automaton.state_on(path, 0), length: 0 }
    }

    /// Completes `walk`, which is at `place`, with the edges of `path`, and stores it.
    pub(super) fn add(
        &mut self,
        mut walk: Walk,
        place: PathEnd,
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

    /// Appends `path` to `walk`, and returns the place where it ends. That is `place` if `path` is empty.
    pub(super) fn extend(
        &mut self,
        walk: &mut Walk,
        place: PathEnd,
        path: impl IntoIterator<Item = usize>,
    ) -> PathEnd {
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

    /// Each distinct word, with its reason. If two paths spell one word, the first reason is kept.
    pub(super) fn into_found(self) -> Map<Vec<u32>, String> {
        let mut found = Map::default();
        for walk in &self.walks {
            found.entry(walk.symbols.clone()).or_insert_with(|| self.why(walk));
        }
        found
    }
}
