//! Spells a word along a path, and takes the goals on its way.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::automaton::{Automaton, Edge};
use super::class::name;
use super::costs::{STEPS_PER_SYMBOL, bytes_of_example};
use super::goals::Goals;
use super::paths::{Paths, Place};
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
    /// Unless it is given, it tells of the first goal that the word takes.
    pub(super) why: Option<String>,
}

impl Walk {
    pub(super) fn new(round: Round, why: Option<&str>) -> Self {
        Self { round, edges: Vec::new(), symbols: Vec::new(), why: why.map(String::from) }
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
            let last = self.context(&walk.symbols).unwrap_or_else(|| "nothing".into());
            walk.why.get_or_insert_with(|| format!("may end with {last}"));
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
        let (labels, symbol) = (self.automaton.language.labels(), self.symbol(walk, edge));
        if let Some(probe) =
            self.goals.take_symbol(edge, symbol).filter(|_| walk.round != Round::Branches)
        {
            walk.why.get_or_insert_with(|| probe.why_valid(labels));
        }
        if self.goals.take_edge(edge) {
            walk.why.get_or_insert_with(|| match self.context(&walk.symbols) {
                Some(before) => format!("{} may follow {before}", name(&[symbol], labels)),
                None => format!("{} may come first", name(&[symbol], labels)),
            });
        }
        walk.edges.push(edge);
        walk.symbols.push(symbol);
    }

    fn symbol(&self, walk: &Walk, edge: usize) -> u32 {
        let (class, wanted) = (self.automaton.class(edge), self.goals.wanted_symbol(edge));
        // A symbol is kept up through its position, which may be `\d{2}\d{8}` with a slip in either.
        let Edge { source, class: number, .. } = self.automaton.edges[edge];
        let before = walk.edges.last().zip(walk.symbols.last()).filter(|&(&last, _)| {
            let is_same_position = self.goals.position_of[last] == self.goals.position_of[edge];
            self.automaton.edges[last].class == number
                && (wanted.is_none() || (is_same_position && self.automaton.is_forced(source)))
        });
        match (walk.round, before.map(|(_, &symbol)| symbol).or(wanted)) {
            (Round::Plain | Round::Branches, _) | (Round::Rest, None) => class.best,
            (Round::Variants, None) => class.other,
            (_, Some(symbol)) => symbol,
        }
    }

    fn context(&self, symbols: &[u32]) -> Option<String> {
        let last = &symbols[symbols.len().saturating_sub(CONTEXT)..];
        (!last.is_empty()).then(|| name(last, self.automaton.language.labels()))
    }

    /// Each word, with why it is there. Two paths may have spelled the same.
    pub(super) fn into_found(self) -> Map<Vec<u32>, String> {
        let mut found = Map::default();
        for Walk { symbols, why, .. } in self.walks {
            found
                .entry(symbols)
                .or_insert(why.unwrap_or_else(|| "a branch again, in another form".into()));
        }
        found
    }
}
