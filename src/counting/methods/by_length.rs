//! Counts the lengths with a frontier, and builds a diagram for only the one length that a word has.
//!
//! `[0-9]{0,65536}` has too many states and lengths for one diagram. But one pass counts the words of every
//! length, which tells the length of a rank. The diagram of that length alone, its *section*, is small.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use num_bigint::BigUint;

use crate::automaton::Map;
use crate::automaton::ancestry::Ancestry;
use crate::automaton::compact::Compaction;
use crate::counting::costs::{BYTES_PER_SECTION, bytes_to_unrank};
use crate::counting::counter::Counter;
use crate::counting::dfa::{Dfa, held};
use crate::counting::diagram::Diagram;
use crate::counting::diagram::build::Builder;
use crate::counting::forecast::DiagramCosts;
use crate::counting::frontier::Frontier;
use crate::counting::moves::Moves;
use crate::counting::task::{Task, Unit};
use crate::counting::totals::RunningTotals;
use crate::engine::error::Error;
use crate::input::budget::Budget;
use crate::language::Language;

/// An automaton with more ranges than this on each state is worth making compact.
const MANY_RANGES: usize = 16;

/// A quarter of the memory is for the pass, a quarter for the sections that are kept, and half
/// for building the next.
pub(crate) struct ByLength<'a> {
    task: Task<'a>,
    moves: Moves,
    pass: Pass,
    pass_bytes: usize,
    sections: Sections<'a>,
}

impl<'a> ByLength<'a> {
    /// `moves` are those of `dfa`. The first question is about words of up to `longest` symbols.
    pub(crate) fn new(
        task: Task<'a>,
        dfa: Dfa<'a>,
        moves: Moves,
        longest: usize,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        // A section of the DFA needs no unions, so its cost is known. If that cost is high, a section of the
        // NFA may be cheaper.
        let quarter = budget.bytes_left() / 4;
        let is_cheap =
            DiagramCosts::new(task, &dfa.language, longest, budget)?.of_any_one_length <= quarter;
        let automaton = if is_cheap { dfa.language } else { Cow::Borrowed(task.language) };
        let (compaction, ancestry, kept) = Default::default();
        let sections = Sections {
            task,
            automaton,
            compaction,
            ancestry,
            budget: Budget::new(2 * quarter, 0),
            kept,
            kept_bytes: 0,
            max_kept_bytes: quarter,
            keeps_few_counts: false,
        };
        Ok(Self { task, pass: Pass::new(&moves, quarter)?, pass_bytes: quarter, moves, sections })
    }

    fn restart(&mut self) -> Result<(), Error> {
        Pass::new(&self.moves, self.pass_bytes).map(|pass| self.pass = pass)
    }

    /// Runs `question` on the root of the section for `length`. `None` if no word has that length.
    fn ask<T>(
        &mut self,
        length: usize,
        budget: &mut Budget,
        question: impl FnOnce(&mut Diagram, u32, &mut Budget) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        self.moves.check_length(length)?;
        let Section { diagram, root, budget: own } = self.sections.get(length, budget)?;
        root.map(|root| budget.lend(own, usize::MAX, |own| question(diagram, root, own)))
            .transpose()
    }
}

impl Counter for ByLength<'_> {
    fn count_of(&mut self, length: usize, budget: &mut Budget) -> Result<BigUint, Error> {
        let count =
            self.ask(length, budget, |diagram, root, budget| diagram.count(root, length, budget))?;
        Ok(count.unwrap_or_default())
    }

    fn count_through(&mut self, length: usize, budget: &mut Budget) -> Result<BigUint, Error> {
        loop {
            self.pass.count_until(&self.moves, &self.task, budget, |frontier, budget| {
                frontier.check_steps_through(length, budget).map(|()| frontier.length() > length)
            })?;
            match self.pass.totals.before(length + 1) {
                Some(total) => return Ok(total.clone()),
                None => self.restart()?,
            }
        }
    }

    fn count_below(&mut self, word: &[u32], budget: &mut Budget) -> Result<(BigUint, bool), Error> {
        self.sections.prepare(budget)?;
        let compact = self.sections.compaction.as_ref().map(|compaction| compaction.word(word));
        let (word, is_exact) =
            compact.as_ref().map_or((word, true), |(word, is_exact)| (word, *is_exact));
        let place = self.ask(word.len(), budget, |diagram, root, budget| {
            diagram.count_below(root, word, budget)
        })?;
        Ok(place.map(|(below, is_word)| (below, is_word && is_exact)).unwrap_or_default())
    }

    fn locate(&mut self, rank: &BigUint, budget: &mut Budget) -> Result<(usize, BigUint), Error> {
        let task = self.task;
        loop {
            self.pass.count_until(&self.moves, &task, budget, |frontier, _| {
                Ok(frontier.total > *rank
                    || task.check_length(frontier.length()).map(|()| false)?)
            })?;
            match self.pass.totals.locate(rank) {
                Some(place) => return Ok(place),
                None => self.restart()?,
            }
        }
    }

    fn unrank(
        &mut self,
        length: usize,
        rank: &BigUint,
        budget: &mut Budget,
    ) -> Result<Vec<u32>, Error> {
        let word = self.ask(length, budget, |diagram, root, budget| {
            diagram.unrank(root, length, rank, budget, |_, _, _| {})
        })?;
        let mut word = word.ok_or(Error::OutOfRange)?;
        self.sections.compaction.iter().for_each(|compaction| compaction.restore(&mut word));
        Ok(word)
    }

    fn save_memory(&mut self) {
        self.sections.keeps_few_counts = true;
    }
}

/// A run of the frontier from length 0. The totals of long words are large, so only the latest are kept. A
/// question about an earlier total starts a new pass.
struct Pass {
    budget: Budget,
    frontier: Frontier<BigUint>,
    totals: RunningTotals,
    totals_bytes: usize,
}

impl Pass {
    fn new(moves: &Moves, bytes: usize) -> Result<Self, Error> {
        // The first frontier is a state or two.
        let mut budget = Budget::new(bytes, usize::MAX);
        let frontier = Frontier::new(moves, &mut budget)?;
        Ok(Self { budget, frontier, totals: RunningTotals::default(), totals_bytes: bytes / 8 })
    }

    #[inline]
    fn count_until(
        &mut self,
        moves: &Moves,
        task: &Task<'_>,
        work: &mut Budget,
        is_done: impl Fn(&Frontier<BigUint>, &mut Budget) -> Result<bool, Error>,
    ) -> Result<(), Error> {
        let Self { budget, frontier, totals, totals_bytes } = self;
        work.lend(budget, usize::MAX, |budget| {
            while !is_done(frontier, budget)? {
                let length = frontier.length();
                if frontier.advance(moves, task, budget)? {
                    totals.push(length, &frontier.total, budget)?;
                    totals.shrink_to(*totals_bytes, budget);
                    budget.check_room(bytes_to_unrank(0, frontier.total.bits()))?;
                }
            }
            Ok(())
        })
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
    /// The automaton that every section is built from. If it has been compacted, the sections use its compact
    /// symbols too.
    automaton: Cow<'a, Language>,
    compaction: Option<Compaction>,
    /// `None` until the first section is asked for.
    ancestry: Option<Ancestry>,
    /// Each section starts with a copy of this budget.
    budget: Budget,
    kept: Map<usize, Section>,
    kept_bytes: usize,
    max_kept_bytes: usize,
    keeps_few_counts: bool,
}

impl Sections<'_> {
    fn prepare(&mut self, work: &mut Budget) -> Result<(), Error> {
        if self.ancestry.is_some() {
            return Ok(());
        }
        let nfa = self.automaton.nfa();
        if nfa.transition_count() / MANY_RANGES > nfa.state_count() as usize
            && let Ok((compaction, graph)) = work.briefly(0, |budget| Compaction::of(nfa, budget))
        {
            self.automaton = Cow::Owned(held(graph, &mut self.budget)?);
            self.compaction = Some(compaction);
        }
        self.ancestry = Some(Ancestry::new(self.automaton.nfa(), &mut self.budget)?);
        Ok(())
    }

    fn get(&mut self, length: usize, work: &mut Budget) -> Result<&mut Section, Error> {
        if !self.kept.contains_key(&length) {
            if self.kept_bytes > self.max_kept_bytes {
                (self.kept, self.kept_bytes) = Default::default();
            }
            self.prepare(work)?;
            let mut budget = self.budget.clone();
            let (diagram, root) =
                work.lend(&mut budget, usize::MAX, |budget| self.build(length, budget))?;
            self.kept_bytes += BYTES_PER_SECTION + diagram.bytes();
            self.kept.insert(length, Section { diagram, root, budget });
        }
        Ok(&mut self.kept[&length])
    }

    fn build(&self, length: usize, budget: &mut Budget) -> Result<(Diagram, Option<u32>), Error> {
        let (nfa, ancestry) =
            (self.automaton.nfa(), self.ancestry.as_ref().expect("it is prepared"));
        budget.allocate(BYTES_PER_SECTION)?;
        let mut builder = Builder::new(self.task.of_length(length), &nfa, Unit::Word, budget)?;
        let root = (0..=length).try_fold(None, |_, _| builder.advance(&nfa, ancestry, budget))?;
        let mut diagram = builder.diagram;
        if self.keeps_few_counts {
            diagram.counts.max_bytes = budget.bytes_left() / 2;
        }
        if let Some(root) = root {
            let bits = diagram.count(root, length, budget)?.bits();
            budget.check_room(bytes_to_unrank(length, bits))?;
        }
        Ok((diagram, root))
    }
}
