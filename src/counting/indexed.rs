//! Counts by the core's index. It is the slowest method, and is bound by memory alone, but it
//! unites only the states that a prefix reaches together, so it may fit where no diagram does.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use num_bigint::BigUint;

use super::counter::Counter;
use super::forecast::{Scope, walk};
use super::moves::Moves;
use super::owned_index::OwnedIndex;
use super::task::{Task, unless_over_budget};
use crate::engine::error::Error;
use crate::engine::index::Index;
use crate::engine::tables::layout::Layout;
use crate::listing::storage::OwnedTables;

pub(crate) struct Indexed<'a> {
    task: Task<'a>,
    tables: OwnedTables<'a>,
    /// With the greatest length that it serves.
    index: Option<(OwnedIndex, usize)>,
    /// The least length known not to fit the budget.
    too_long: usize,
    /// A length that the next word to be located is known to reach.
    least_length: usize,
}

impl<'a> Indexed<'a> {
    pub(crate) fn new(task: Task<'a>) -> Self {
        let tables = OwnedTables::new(task.language.nfa(), Layout::Lean);
        Self { task, tables, index: None, too_long: usize::MAX, least_length: 0 }
    }

    /// For a first question about a word that has `least_length` symbols or more.
    pub(crate) fn starting_at(self, least_length: usize) -> Self {
        Self { least_length, ..self }
    }

    /// An index of the words of up to `needed` symbols at least, and the length that it serves.
    fn reach(&mut self, needed: usize) -> Result<(Index<'_>, usize), Error> {
        let Task { lengths, max_memory, .. } = self.task;
        // Doubling keeps a run of ever longer words from counting everything anew for each.
        let mut wanted = match self.index.take_if(|(_, served)| *served < needed) {
            Some((_, served)) => {
                lengths.cap(served.saturating_add(served - lengths.min)).max(needed)
            }
            None => needed,
        };
        while self.index.is_none() && needed < self.too_long {
            wanted = wanted.min(needed.midpoint(self.too_long));
            match OwnedIndex::new(&mut self.tables, lengths.min..=wanted, max_memory) {
                Err(Error::OverBudget) => self.too_long = wanted,
                index => self.index = Some((index?, wanted)),
            }
        }
        self.index.as_ref().map(|(index, served)| (index.get(), *served)).ok_or(Error::OverBudget)
    }

    /// A length that word number `rank` reaches, since there are no more words than paths.
    fn least_length_of(&self, rank: &BigUint) -> Result<usize, Error> {
        let (nfa, budget) = (self.task.language.nfa(), &mut self.task.with_few_steps().budget());
        let mut length = 0;
        let outcome = Moves::of_paths(nfa, budget)
            .and_then(|moves| walk(self.task, &moves, Scope::Rank(rank), &mut length, budget));
        unless_over_budget(outcome).transpose()?;
        // Nor are there more words than strings, which serves if the frontier is too wide.
        let least_symbol = nfa.transitions().map(|t| t.low).min().unwrap_or(0);
        let symbol_bits = u32::BITS - (nfa.greatest_symbol() - least_symbol).leading_zeros();
        let by_strings = rank.bits().saturating_sub(1) / u64::from(symbol_bits.max(1));
        Ok(length.max(by_strings.try_into().unwrap_or(usize::MAX)))
    }
}

impl Counter for Indexed<'_> {
    fn count_of(&mut self, length: usize) -> Result<BigUint, Error> {
        let (index, _) = self.reach(length)?;
        number(&index, |count| index.count(length..=length, count))
    }

    fn count_through(&mut self, length: usize) -> Result<BigUint, Error> {
        let (index, _) = self.reach(length)?;
        count_shorter(&index, length + 1)
    }

    fn count_below(&mut self, word: &[u32]) -> Result<(BigUint, bool), Error> {
        let (index, _) = self.reach(word.len())?;
        let below = number(&index, |count| index.count_below(word, count))?;
        Ok((below - count_shorter(&index, word.len())?, index.contains(word)))
    }

    fn locate(&mut self, rank: &BigUint) -> Result<(usize, BigUint), Error> {
        let mut length = self.task.lengths.min.max(mem::take(&mut self.least_length));
        let has_rank =
            |(index, _): &(OwnedIndex, _)| index.get().check_rank(&rank.to_u32_digits()).is_ok();
        if !self.index.as_ref().is_some_and(has_rank) {
            // Each index on the way to one that is too large would take seconds.
            length = self.least_length_of(rank)?.max(length);
        }
        loop {
            self.task.check_length(length)?;
            let (index, served) = self.reach(length)?;
            if index.check_rank(&rank.to_u32_digits()).is_ok() {
                let length = word(&index, rank)?.len();
                return Ok((length, rank - count_shorter(&index, length)?));
            }
            length = served + 1;
        }
    }

    fn unrank(&mut self, length: usize, rank: &BigUint) -> Result<Vec<u32>, Error> {
        let (index, _) = self.reach(length)?;
        word(&index, &(rank + count_shorter(&index, length)?))
    }
}

fn word(index: &Index<'_>, rank: &BigUint) -> Result<Vec<u32>, Error> {
    let mut word = vec![0; index.longest_length()];
    let length = index.unrank(&mut rank.to_u32_digits(), &mut word)?;
    word.truncate(length);
    Ok(word)
}

fn count_shorter(index: &Index<'_>, length: usize) -> Result<BigUint, Error> {
    let Some(last) = length.checked_sub(1) else { return Ok(BigUint::ZERO) };
    number(index, |count| index.count(0..=last, count))
}

fn number(
    index: &Index<'_>,
    write: impl FnOnce(&mut [u32]) -> Result<(), Error>,
) -> Result<BigUint, Error> {
    let mut limbs = vec![0; index.limbs()];
    write(&mut limbs).map(|()| BigUint::new(limbs))
}
