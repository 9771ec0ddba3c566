//! Counts the lengths with a frontier, and builds a diagram for only the one that a word has.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use num_bigint::BigUint;

use super::costs::{BYTES_PER_SECTION, bytes_to_unrank};
use super::counter::Counter;
use super::determinise::Dfa;
use super::diagram::Diagram;
use super::diagram::build::Builder;
use super::frontier::Frontier;
use super::moves::Moves;
use super::task::{Task, Unit};
use super::totals::RunningTotals;
use crate::automaton::Map;
use crate::automaton::ancestry::Ancestry;
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::language::Language;
use crate::listing::selection::Lengths;

/// A quarter of the memory is for the pass, a quarter for the sections that are kept, and half
/// for building the next.
pub(crate) struct ByLength<'a> {
    task: Task<'a>,
    moves: Moves,
    /// What a pass starts with.
    pass_budget: Budget,
    pass: Pass,
    sections: Sections<'a>,
}

impl<'a> ByLength<'a> {
    /// The sections are built from `dfa` if `uses_dfa`, and otherwise from the task's automaton.
    pub(crate) fn new(task: Task<'a>, dfa: Dfa<'a>, uses_dfa: bool) -> Result<Self, Error> {
        let mut pass_budget = task.with_memory(task.max_memory / 4).budget();
        let moves = Moves::new(&dfa, &mut pass_budget)?;
        let automaton = if uses_dfa { dfa.language } else { Cow::Borrowed(task.language) };
        Ok(Self {
            pass: Pass::new(&moves, pass_budget.clone())?,
            sections: Sections::new(task, automaton),
            task,
            moves,
            pass_budget,
        })
    }

    fn restart(&mut self) -> Result<(), Error> {
        Pass::new(&self.moves, self.pass_budget.clone()).map(|pass| self.pass = pass)
    }

    fn section(&mut self, length: usize) -> Result<&mut Section, Error> {
        self.moves.check_length(length).and_then(|()| self.sections.get(length))
    }
}

impl Counter for ByLength<'_> {
    fn count_of(&mut self, length: usize) -> Result<BigUint, Error> {
        let Section { diagram, root, budget } = self.section(length)?;
        root.map_or(Ok(BigUint::ZERO), |root| diagram.count(root, length, budget))
    }

    fn count_through(&mut self, length: usize) -> Result<BigUint, Error> {
        loop {
            self.pass.count_through(length, &self.moves, &self.task)?;
            match self.pass.totals.before(length + 1) {
                Some(total) => return Ok(total.clone()),
                None => self.restart()?,
            }
        }
    }

    fn count_below(&mut self, word: &[u32]) -> Result<(BigUint, bool), Error> {
        let Section { diagram, root, budget } = self.section(word.len())?;
        root.map_or(Ok(Default::default()), |root| diagram.count_below(root, word, budget))
    }

    fn locate(&mut self, rank: &BigUint) -> Result<(usize, BigUint), Error> {
        loop {
            while self.pass.frontier.total <= *rank {
                let length = self.pass.frontier.length();
                self.task.check_length(length)?;
                self.pass.count_through(length, &self.moves, &self.task)?;
            }
            match self.pass.totals.locate(rank) {
                Some(place) => return Ok(place),
                None => self.restart()?,
            }
        }
    }

    fn unrank(&mut self, length: usize, rank: &BigUint) -> Result<Vec<u32>, Error> {
        let Section { diagram, root, budget } = self.section(length)?;
        diagram.unrank(root.ok_or(Error::OutOfRange)?, length, rank, budget, |_, _, _| {})
    }

    fn remove_work_limit(&mut self) {
        self.sections.has_work_limit = false;
    }
}

/// A count from length 0. The totals of long words are large, so only the latest are kept, and
/// for an earlier one the count starts again.
struct Pass {
    budget: Budget,
    frontier: Frontier<BigUint>,
    totals: RunningTotals,
    totals_bytes: usize,
}

impl Pass {
    fn new(moves: &Moves, mut budget: Budget) -> Result<Self, Error> {
        Ok(Self {
            totals_bytes: budget.bytes_left() / 8,
            frontier: Frontier::new(moves, &mut budget)?,
            budget,
            totals: RunningTotals::default(),
        })
    }

    #[inline]
    fn count_through(
        &mut self,
        length: usize,
        moves: &Moves,
        task: &Task<'_>,
    ) -> Result<(), Error> {
        let Self { budget, frontier, totals, totals_bytes } = self;
        frontier.check_steps_through(length, budget)?;
        while let next = frontier.length()
            && next <= length
        {
            if frontier.advance(moves, task, budget)? {
                totals.push(next, &frontier.total, budget)?;
                totals.shrink_to(*totals_bytes, budget);
                budget.check_room(bytes_to_unrank(0, frontier.total.bits()))?;
            }
        }
        Ok(())
    }
}

/// The words of one length.
struct Section {
    diagram: Diagram,
    root: Option<u32>,
    budget: Budget,
}

struct Sections<'a> {
    task: Task<'a>,
    automaton: Cow<'a, Language>,
    /// What they are all built from, and the budget that is left for building one.
    ancestry: Option<(Ancestry, Budget)>,
    kept: Map<usize, Section>,
    /// What more may be kept.
    spare_bytes: Option<usize>,
    has_work_limit: bool,
}

impl<'a> Sections<'a> {
    fn new(task: Task<'a>, automaton: Cow<'a, Language>) -> Self {
        let (ancestry, kept, spare_bytes) = Default::default();
        Self { task, automaton, ancestry, kept, spare_bytes, has_work_limit: true }
    }

    fn get(&mut self, length: usize) -> Result<&mut Section, Error> {
        if !self.kept.contains_key(&length) {
            let spare_bytes = self.spare_bytes.unwrap_or_else(|| {
                self.kept = Map::default();
                let owned =
                    if let Cow::Owned(dfa) = &self.automaton { dfa.nfa().block() } else { &[] };
                (self.task.max_memory / 4).saturating_sub(size_of_val(owned))
            });
            let section = self.build(length)?;
            self.spare_bytes = spare_bytes.checked_sub(BYTES_PER_SECTION + section.diagram.bytes());
            self.kept.insert(length, section);
        }
        Ok(&mut self.kept[&length])
    }

    fn build(&mut self, length: usize) -> Result<Section, Error> {
        let (nfa, task) =
            (self.automaton.nfa(), Task { lengths: Lengths::only(length), ..self.task });
        let (ancestry, budget) = match &mut self.ancestry {
            Some(known) => known,
            unknown => {
                let mut budget = task.with_memory(task.max_memory / 2).budget();
                unknown.insert((Ancestry::new(nfa, &mut budget)?, budget))
            }
        };
        let mut budget = budget.clone();
        if !self.has_work_limit {
            budget.set_steps(usize::MAX);
        }
        budget.allocate(BYTES_PER_SECTION)?;
        let mut builder = Builder::new(task, &nfa, Unit::Word, &mut budget)?;
        let root =
            (0..=length).try_fold(None, |_, _| builder.advance(&nfa, ancestry, &mut budget))?;
        let mut diagram = builder.diagram;
        if !self.has_work_limit {
            diagram.counts.max_bytes = budget.bytes_left() / 2;
        }
        if let Some(root) = root {
            let bits = diagram.count(root, length, &mut budget)?.bits();
            budget.check_room(bytes_to_unrank(length, bits))?;
        }
        Ok(Section { diagram, root, budget })
    }
}
