//! Words in dictionary order. A host packs the selected words into a DFA and asks the core, so that
//! a server and a device agree on every rank.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::{Bound, Range};

use num_bigint::BigUint;

use super::lister::Peek;
use super::selection::Selection;
use super::storage::allocate;
use crate::engine::error::Error;
use crate::engine::order::Order;
use crate::engine::packed::{DfaState, PackedDfa};
use crate::input::budget::Budget;
use crate::language::Language;
use crate::packing::encoding::Encoding;
use crate::packing::pack;

/// The words of the selected lengths.
struct Packed {
    bytes: Vec<u8>,
    encoding: Encoding,
    /// It starts with the last word that was found, and has room for any word after any part of that.
    buffer: Vec<u8>,
    /// The state after each of the first few prefixes of that word, from the empty one on.
    states: Vec<DfaState>,
}

impl Packed {
    fn new(language: &Language, selection: &Selection, with_counts: bool) -> Result<Self, Error> {
        if selection.max_length.is_none() && !language.is_finite() {
            return Err(Error::Infinite);
        }
        let budget = &mut Budget::of_memory(selection.max_memory);
        let bytes = pack(&*selection.cut_to_lengths(language, budget)?, with_counts, budget)?;
        let buffer = allocate(2 * PackedDfa::open(&bytes)?.max_length())?;
        Ok(Self {
            bytes,
            encoding: Encoding::of(language.labels()),
            buffer,
            states: vec![DfaState::default()],
        })
    }

    fn dfa(&self) -> Result<PackedDfa<'_>, Error> {
        PackedDfa::open(&self.bytes)
    }

    /// Finds the first word that is within the low end `bound`, and returns its size.
    fn first_within(&mut self, bound: Bound<&[u32]>) -> Result<Option<usize>, Error> {
        let key = match bound {
            Bound::Included(word) | Bound::Excluded(word) => {
                self.encoding.encode(word).ok_or(Error::Unencodable)?
            }
            Bound::Unbounded => Vec::new(),
        };
        self.buffer.resize(self.buffer.len().max(key.len() + self.dfa()?.max_length()), 0);
        self.states.truncate(1);
        self.buffer[..key.len()].copy_from_slice(&key);
        if !matches!(bound, Bound::Excluded(_)) && self.dfa()?.contains(&key) {
            return Ok(Some(key.len()));
        }
        self.next_after(key.len())
    }

    /// Finds the word after the first `size` bytes of the buffer, and returns its size. Most words share
    /// all but their last byte with the word before, so this looks among the completions of a long
    /// prefix first, and then of ever shorter ones.
    fn next_after(&mut self, size: usize) -> Result<Option<usize>, Error> {
        let (dfa, mut kept) = (PackedDfa::open(&self.bytes)?, size.saturating_sub(1));
        for place in self.states.len() - 1..kept {
            let mut state = self.states[place];
            dfa.push(&mut state, self.buffer[place]);
            self.states.push(state);
        }
        loop {
            self.states.truncate(kept + 1);
            match dfa.next_word(self.states[kept], &mut self.buffer[kept..], size - kept)? {
                None if kept > 0 => kept = kept.saturating_sub(size - kept),
                rest => return Ok(rest.map(|rest| kept + rest)),
            }
        }
    }

    /// The rank of the first word that is within the low end `bound`, or else the number of words.
    fn rank_from(&mut self, bound: Bound<&[u32]>) -> Result<BigUint, Error> {
        match self.first_within(bound)? {
            Some(size) => self.dfa()?.rank(&self.buffer[..size]),
            None => self.dfa()?.count(DfaState::default()),
        }
    }
}

/// The selected words as a sorted array.
pub(crate) struct Dictionary {
    packed: Packed,
    /// The ranks, among the words of the selected lengths, of those between the two ends.
    ranks: Range<BigUint>,
}

impl Dictionary {
    pub(crate) fn new(language: &Language, selection: &Selection) -> Result<Self, Error> {
        let mut packed = Packed::new(language, selection, true)?;
        let start = packed.rank_from(selection.lower.as_ref().map(Vec::as_slice))?;
        let end = match &selection.upper {
            Bound::Included(word) => packed.rank_from(Bound::Excluded(word)),
            Bound::Excluded(word) => packed.rank_from(Bound::Included(word)),
            Bound::Unbounded => packed.dfa()?.count(DfaState::default()),
        }?;
        Ok(Self { packed, ranks: start.clone()..end.max(start) })
    }

    pub(crate) fn count(&self) -> BigUint {
        &self.ranks.end - &self.ranks.start
    }

    /// `word` is within the bounds of the selection.
    pub(crate) fn rank(&self, word: &[u32]) -> Result<BigUint, Error> {
        let bytes = self.packed.encoding.encode(word).ok_or(Error::NotInLanguage)?;
        Ok(self.packed.dfa()?.rank::<BigUint>(bytes)? - &self.ranks.start)
    }

    pub(crate) fn unrank(&mut self, rank: &BigUint, word: &mut Vec<u32>) -> Result<(), Error> {
        let (rank, Packed { bytes, encoding, buffer, .. }) =
            (rank + &self.ranks.start, &mut self.packed);
        if rank >= self.ranks.end {
            return Err(Error::OutOfRange);
        }
        // Where the ranks fit a machine word, no step allocates.
        let dfa = PackedDfa::open(bytes)?;
        let small = u64::try_from(&rank)
            .map_or(Err(Error::NumberOverflow), |rank| dfa.unrank(rank, buffer));
        let size = small.or_else(|_| dfa.unrank(rank, buffer))?;
        encoding.decode(&buffer[..size], word);
        Ok(())
    }
}

/// Lists the selected words.
pub(super) struct DictionaryLister {
    source: Source,
    /// The next word, if `is_at_hand`.
    word: Vec<u32>,
    is_at_hand: bool,
}

enum Source {
    /// It needs no counts, which for long words would take far more memory than the automaton.
    Ascending { packed: Packed, selection: Selection, next_size: Option<usize> },
    /// The core steps only forwards, so this goes by rank.
    Descending { dictionary: Dictionary, left: BigUint },
}

impl DictionaryLister {
    pub(super) fn new(language: &Language, selection: &Selection) -> Result<Self, Error> {
        let source = if selection.order == Order::Ascending {
            let mut packed = Packed::new(language, selection, false)?;
            let next_size = packed.first_within(selection.lower.as_ref().map(Vec::as_slice))?;
            Source::Ascending { packed, selection: selection.clone(), next_size }
        } else {
            let dictionary = Dictionary::new(language, selection)?;
            Source::Descending { left: dictionary.count(), dictionary }
        };
        Ok(Self { source, word: Vec::new(), is_at_hand: false })
    }

    /// Puts the next word in `self.word`, if there is one.
    fn advance(&mut self) -> Result<bool, Error> {
        match &mut self.source {
            Source::Ascending { packed, selection, next_size } => {
                let Some(size) = *next_size else { return Ok(false) };
                packed.encoding.decode(&packed.buffer[..size], &mut self.word);
                let is_selected = selection.admits(&self.word);
                *next_size = if is_selected { packed.next_after(size)? } else { None };
                Ok(is_selected)
            }
            Source::Descending { left, .. } if *left == BigUint::ZERO => Ok(false),
            Source::Descending { dictionary, left } => {
                *left -= 1_u32;
                dictionary.unrank(left, &mut self.word).map(|()| true)
            }
        }
    }
}

impl Peek for DictionaryLister {
    fn peek(&mut self) -> Result<Option<&[u32]>, Error> {
        self.is_at_hand = self.is_at_hand || self.advance()?;
        Ok(self.is_at_hand.then_some(&self.word))
    }

    fn pass(&mut self) -> &[u32] {
        self.is_at_hand = false;
        &self.word
    }
}
