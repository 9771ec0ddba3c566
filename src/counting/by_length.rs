//! Counts the lengths with a frontier, and builds a diagram for only the one that a word has.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::account::Account;
use super::counter::{Counter, room_for_word};
use super::diagram::Diagram;
use super::diagram::ancestry::Ancestry;
use super::diagram::build::Builder;
use super::frontier::Frontier;
use super::task::{Task, Unit};
use super::totals::Totals;
use crate::automaton::Map;
use crate::engine::error::Error;
use crate::listing::selection::Lengths;

/// A quarter of the memory is for the pass, a quarter for the sections that are kept, and half
/// for building the next.
pub(super) struct ByLength<'a> {
    task: Task<'a>,
    pass: Pass<'a>,
    sections: Sections,
}

impl<'a> ByLength<'a> {
    pub(super) fn new(task: Task<'a>) -> Result<Self, Error> {
        Ok(Self { task, pass: Pass::new(task)?, sections: Sections::default() })
    }

    fn before(&mut self, length: usize) -> Result<BigUint, Error> {
        loop {
            self.pass.reach(length)?;
            match self.pass.totals.before(length) {
                Some(before) => return Ok(before.clone()),
                None => self.pass = Pass::new(self.task)?,
            }
        }
    }

    fn locate(
        &mut self,
        rank: &BigUint,
        least_length: &mut usize,
    ) -> Result<(usize, BigUint), Error> {
        loop {
            while self.pass.total <= *rank {
                *least_length = self.pass.frontier.length().max(*least_length);
                self.task.check_length(*least_length)?;
                self.pass.reach(*least_length + 1)?;
            }
            match self.pass.totals.locate(rank) {
                Some(place) => return Ok(place),
                None => self.pass = Pass::new(self.task)?,
            }
        }
    }
}

impl Counter for ByLength<'_> {
    fn count_through(&mut self, length: usize) -> Result<BigUint, Error> {
        self.before(length.saturating_add(1))
    }

    fn count_below(&mut self, word: &[u32]) -> Result<(BigUint, bool), Error> {
        let before = self.before(word.len())?;
        let Section { diagram, root } = self.sections.get(self.task, word.len())?;
        let (below, is_word) = root.map(|root| diagram.count_below(root, word)).unwrap_or_default();
        Ok((below + before, is_word))
    }

    fn unrank(&mut self, rank: &BigUint, least_length: &mut usize) -> Result<Vec<u32>, Error> {
        let (length, rank) = self.locate(rank, least_length)?;
        let Section { diagram, root } = self.sections.get(self.task, length)?;
        let mut word = Vec::with_capacity(length);
        diagram.unrank(root.expect("the length has a total"), rank, &mut word, |_, _| {});
        Ok(word)
    }

    fn has_laboured(&self) -> bool {
        let quarter = self.task.account().steps_left() / 4;
        self.sections.has_failed || self.pass.account.steps_left() < 3 * quarter
    }
}

/// A count from length 0. The totals of long words are large, so only the latest are kept, and
/// for an earlier one the count starts again.
struct Pass<'a> {
    account: Account,
    frontier: Frontier<'a>,
    total: BigUint,
    totals: Totals,
    totals_bytes: usize,
}

impl<'a> Pass<'a> {
    fn new(task: Task<'a>) -> Result<Self, Error> {
        let mut account = task.account().with_memory(task.max_memory / 4);
        Ok(Self {
            totals_bytes: account.bytes_left() / 8,
            frontier: Frontier::new(task, Unit::Word, &mut account)?,
            account,
            total: BigUint::ZERO,
            totals: Totals::default(),
        })
    }

    /// Counts the words that are shorter than `length`.
    #[inline]
    fn reach(&mut self, length: usize) -> Result<(), Error> {
        let Self { account, frontier, total, totals, totals_bytes } = self;
        account
            .foresee(length.saturating_sub(frontier.length()), Frontier::LEAST_STEPS_PER_LENGTH)?;
        while let next = frontier.length()
            && next < length
        {
            if frontier.advance(total, account)? {
                totals.push(next, total, account)?;
                totals.shrink_to(*totals_bytes, account);
                room_for_word(0, total, account)?;
            }
        }
        Ok(())
    }
}

/// The words of one length.
struct Section {
    diagram: Diagram,
    root: Option<u32>,
}

#[derive(Default)]
struct Sections {
    /// What they are all built from, and the account that is left for building one.
    ancestry: Option<(Ancestry, Account)>,
    kept: Map<usize, Section>,
    bytes: usize,
    has_failed: bool,
}

impl Sections {
    /// What keeping one costs beside its diagram.
    const BYTES_EACH: usize = 512;

    fn get(&mut self, task: Task<'_>, length: usize) -> Result<&Section, Error> {
        if !self.kept.contains_key(&length) {
            if self.bytes > task.max_memory / 4 {
                (self.kept, self.bytes) = Default::default();
            }
            let section = self
                .build(Task { lengths: Lengths::only(length), ..task })
                .inspect_err(|_| self.has_failed = true)?;
            self.bytes += Self::BYTES_EACH + section.diagram.bytes();
            self.kept.insert(length, section);
        }
        Ok(&self.kept[&length])
    }

    fn build(&mut self, task: Task<'_>) -> Result<Section, Error> {
        let (ancestry, account) = match &mut self.ancestry {
            Some(known) => known,
            unknown => {
                let mut account = task.account().with_memory(task.max_memory / 2);
                unknown.insert((Ancestry::new(task.nfa, &mut account)?, account))
            }
        };
        let (mut account, length) = (account.clone(), task.lengths.min);
        account.hold(Self::BYTES_EACH)?;
        let mut builder = Builder::new(task, Unit::Word, &mut account)?;
        let root = (0..=length).try_fold(None, |_, _| builder.advance(ancestry, &mut account))?;
        if let Some(root) = root {
            room_for_word(length, builder.diagram.count(root), &mut account)?;
        }
        Ok(Section { diagram: builder.diagram, root })
    }
}
