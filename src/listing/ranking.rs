//! An index that grows to the lengths asked of it, with big integers.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Bound;

use num_bigint::BigUint;

use super::selection::{Lengths, Selection};
use super::storage::{OwnedIndex, OwnedTables};
use crate::engine::error::Error;
use crate::engine::index::{Index, limbs};
use crate::engine::nfa::Nfa;
use crate::engine::tables::layout::Layout;
use crate::language::Language;

impl Language {
    /// The selected words as a sorted array. Nothing is computed until it is asked for.
    pub fn ranking(&self, selection: &Selection) -> Ranking<'_> {
        Ranking {
            nfa: self.nfa(),
            selection: selection.clone(),
            lengths: selection.lengths(self),
            tables: OwnedTables::new(self.nfa(), Layout::Lean),
            counted: None,
            too_long: usize::MAX,
        }
    }
}

/// Counts, ranks and samples the selected words, exactly. Ranks start at 0, and ascend.
///
/// Any call fails with [`Error::OverBudget`] if the lengths that it needs cannot be counted in the
/// selection's memory. A nondeterministic automaton is given an eighth of that.
///
/// ```
/// # #[cfg(feature = "regex")] {
/// use shortlex::{BigUint, Language, Selection};
///
/// let language = Language::from_pattern("[a-z]{1,20}")?;
/// let mut ranking = language.ranking(&Selection::default());
/// assert_eq!(ranking.count()?.to_string(), "20725274851017785518433805270");
/// let word = ranking.unrank(&BigUint::from(26_u32))?;
/// assert_eq!(language.labels().format(&word), "aa");
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Ranking<'a> {
    nfa: Nfa<'a>,
    selection: Selection,
    lengths: Option<Lengths>,
    tables: OwnedTables<'a>,
    counted: Option<Counted>,
    /// The least length known not to fit the budget.
    too_long: usize,
}

/// The selected words of up to some length: a run of those in an index.
struct Counted {
    index: OwnedIndex,
    max_length: usize,
    first: BigUint,
    count: BigUint,
}

impl Ranking<'_> {
    /// The number of words, or [`Error::Infinite`].
    pub fn count(&mut self) -> Result<BigUint, Error> {
        match self.lengths {
            Some(lengths) => Ok(self.reach(lengths, *lengths.finite()?.end())?.count.clone()),
            None => Ok(BigUint::ZERO),
        }
    }

    /// The rank of `word`, or [`Error::NotInLanguage`].
    pub fn rank(&mut self, word: &[u32]) -> Result<BigUint, Error> {
        let lengths =
            self.lengths.filter(|_| self.selection.admits(word)).ok_or(Error::NotInLanguage)?;
        let is_counted =
            self.counted.as_ref().is_some_and(|counted| counted.max_length >= word.len());
        // A stray long word is not worth counting up to.
        if !is_counted
            && !self.nfa.accepts(word, &mut vec![0; Nfa::scratch_len(self.nfa.state_count())])?
        {
            return Err(Error::NotInLanguage);
        }
        let counted = self.reach(lengths, word.len())?;
        Ok(number(&counted.index.get(), |index, rank| index.rank(word, rank))? - &counted.first)
    }

    /// The word of `rank`, or [`Error::OutOfRange`]. The selection may be infinite.
    pub fn unrank(&mut self, rank: &BigUint) -> Result<Vec<u32>, Error> {
        let lengths = self.lengths.ok_or(Error::OutOfRange)?;
        let mut length = lengths.min;
        loop {
            let counted = self.reach(lengths, length)?;
            if *rank < counted.count {
                return counted.unrank(rank);
            }
            if lengths.max == Some(counted.max_length) {
                return Err(Error::OutOfRange);
            }
            length = counted.max_length + 1;
            // Close to the budget each try takes seconds, for lengths that hardly differ.
            if self.too_long.saturating_sub(length) < length / 64 {
                return Err(Error::OverBudget);
            }
        }
    }

    /// A word, each as likely as any other. The same values from `random` give the same word on
    /// every platform. It fails with [`Error::Infinite`], with [`Error::OutOfRange`] if there is
    /// no word, or with [`Error::NotRandom`].
    pub fn sample(&mut self, random: impl FnMut() -> u32) -> Result<Vec<u32>, Error> {
        let count = self.count()?.to_u32_digits();
        let mut rank = vec![0; count.len()];
        limbs::draw_below(&count, random, &mut rank)?;
        self.unrank(&BigUint::new(rank))
    }

    /// Counts the words of up to `needed` symbols at least, unless that is done.
    fn reach(&mut self, lengths: Lengths, needed: usize) -> Result<&Counted, Error> {
        let mut wanted = match self.counted.take() {
            Some(counted) if counted.max_length >= needed => {
                return Ok(self.counted.insert(counted));
            }
            // Doubling keeps a run of ever longer words from counting everything anew for each.
            Some(counted) => lengths
                .cap(counted.max_length.saturating_add(counted.max_length - lengths.min))
                .max(needed),
            None => needed,
        };
        while needed < self.too_long {
            wanted = wanted.min(needed.midpoint(self.too_long));
            match self.count_up_to(lengths, wanted) {
                Err(Error::OverBudget) => self.too_long = wanted,
                counted => return Ok(self.counted.insert(counted?)),
            }
        }
        Err(Error::OverBudget)
    }

    fn count_up_to(&mut self, lengths: Lengths, max_length: usize) -> Result<Counted, Error> {
        let owned =
            OwnedIndex::new(&mut self.tables, lengths.min..=max_length, self.selection.max_memory)?;
        let index = owned.get();
        let below = |word: &[u32], or_equal: bool| {
            number(&index, |index, count| index.count_below(word, count))
                .map(|count| count + u32::from(or_equal && index.contains(word)))
        };
        let first = match &self.selection.lower {
            Bound::Included(word) => below(word, false)?,
            Bound::Excluded(word) => below(word, true)?,
            Bound::Unbounded => BigUint::ZERO,
        };
        let end = match &self.selection.upper {
            Bound::Included(word) => below(word, true)?,
            Bound::Excluded(word) => below(word, false)?,
            Bound::Unbounded => number(&index, |index, count| index.count(0..=max_length, count))?,
        };
        let count = end.max(first.clone()) - &first;
        Ok(Counted { index: owned, max_length, first, count })
    }
}

impl Counted {
    fn unrank(&self, rank: &BigUint) -> Result<Vec<u32>, Error> {
        let index = self.index.get();
        let mut word = vec![0; index.longest_length()];
        let length = index.unrank(&mut (rank + &self.first).to_u32_digits(), &mut word)?;
        word.truncate(length);
        Ok(word)
    }
}

fn number(
    index: &Index<'_>,
    write: impl FnOnce(&Index<'_>, &mut [u32]) -> Result<(), Error>,
) -> Result<BigUint, Error> {
    let mut limbs = vec![0; index.limbs()];
    write(index, &mut limbs)?;
    Ok(BigUint::new(limbs))
}

impl core::fmt::Debug for Ranking<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Ranking").field("selection", &self.selection).finish_non_exhaustive()
    }
}
