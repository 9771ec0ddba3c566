//! Words in dictionary order. A host packs the selected words into a DFA and asks the core, so that
//! a server and a device agree on every rank.

use alloc::vec::Vec;
use core::ops::{Bound, Range};

use num_bigint::BigUint;

use super::lister::Peek;
use super::selection::Selection;
use super::storage::allocate;
use crate::engine::error::Error;
use crate::engine::order::Order;
use crate::engine::packed::cursor::DfaCursor;
use crate::engine::packed::{DfaState, PackedDfa};
use crate::input::budget::Budget;
use crate::language::Language;
use crate::packing::encoding::Encoding;
use crate::packing::pack;

/// The words of the selected lengths.
struct Packed {
    bytes: Vec<u8>,
    encoding: Encoding,
    /// The memory of a [`DfaCursor`].
    cursor: Vec<u32>,
}

impl Packed {
    fn new(language: &Language, selection: &Selection, with_counts: bool) -> Result<Self, Error> {
        if selection.max_length.is_none() && !language.is_finite() {
            return Err(Error::Infinite);
        }
        let budget = &mut Budget::of_memory(selection.max_memory);
        let bytes = pack(&*selection.cut_to_lengths(language, budget)?, with_counts, budget)?;
        let cursor = allocate(DfaCursor::cells_for(&PackedDfa::open(&bytes)?)?)?;
        Ok(Self { bytes, encoding: Encoding::of(language.labels()), cursor })
    }

    fn dfa(&self) -> Result<PackedDfa<'_>, Error> {
        PackedDfa::open(&self.bytes)
    }

    /// Puts the cursor before the first word that is within the low end `bound`.
    fn seek(&mut self, bound: Bound<&[u32]>) -> Result<DfaCursor<'_>, Error> {
        let mut key = match bound {
            Bound::Included(word) | Bound::Excluded(word) => {
                self.encoding.encode(word).ok_or(Error::Unencodable)?
            }
            Bound::Unbounded => Vec::new(),
        };
        // In dictionary order, no text lies between a key and that key with a null byte after it.
        key.extend(matches!(bound, Bound::Excluded(_)).then_some(0));
        DfaCursor::new(PackedDfa::open(&self.bytes)?, DfaState::default(), &key, &mut self.cursor)
    }

    /// Puts the cursor's next word in `word`, if there is one.
    fn next_word(&mut self, word: &mut Vec<u32>) -> Result<bool, Error> {
        let mut cursor = DfaCursor::resume(PackedDfa::open(&self.bytes)?, &mut self.cursor)?;
        Ok(cursor.next_word()?.map(|bytes| self.encoding.decode(bytes, word)).is_some())
    }

    /// The rank of the first word that is within the low end `bound`, or else the number of words.
    fn rank_from(&mut self, bound: Bound<&[u32]>) -> Result<BigUint, Error> {
        match self.seek(bound)?.next_word()?.map(<[u8]>::to_vec) {
            Some(word) => self.dfa()?.rank(word),
            None => self.dfa()?.count(DfaState::default()),
        }
    }
}

/// The selected words as a sorted array.
pub(crate) struct Dictionary {
    packed: Packed,
    /// The ranks, among the words of the selected lengths, of those between the two ends.
    ranks: Range<BigUint>,
    /// A buffer with room for the longest word.
    buffer: Vec<u8>,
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
        Ok(Self {
            buffer: allocate(packed.dfa()?.max_length())?,
            packed,
            ranks: start.clone()..end.max(start),
        })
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
        let (rank, Packed { bytes, encoding, .. }, buffer) =
            (rank + &self.ranks.start, &self.packed, &mut self.buffer);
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
    direction: Direction,
    /// The next word, if `is_at_hand`.
    word: Vec<u32>,
    is_at_hand: bool,
}

enum Direction {
    /// Ascending uses the cursor and needs no counts. For long words, counts would take far more memory than
    /// the automaton.
    Ascending { packed: Packed, selection: Selection, has_ended: bool },
    /// The core's cursor steps only forwards, so descending unranks each word.
    Descending { dictionary: Dictionary, left: BigUint },
}

impl DictionaryLister {
    pub(super) fn new(language: &Language, selection: &Selection) -> Result<Self, Error> {
        let direction = if selection.order == Order::Ascending {
            let mut packed = Packed::new(language, selection, false)?;
            packed.seek(selection.lower.as_ref().map(Vec::as_slice))?;
            Direction::Ascending { packed, selection: selection.clone(), has_ended: false }
        } else {
            let dictionary = Dictionary::new(language, selection)?;
            Direction::Descending { left: dictionary.count(), dictionary }
        };
        Ok(Self { direction, word: Vec::new(), is_at_hand: false })
    }

    /// Puts the next word in `self.word`, if there is one.
    fn advance(&mut self) -> Result<bool, Error> {
        match &mut self.direction {
            Direction::Ascending { packed, selection, has_ended } => {
                *has_ended = *has_ended
                    || !packed.next_word(&mut self.word)?
                    || (selection.has_ends() && !selection.admits(&self.word));
                Ok(!*has_ended)
            }
            Direction::Descending { left, .. } if *left == BigUint::ZERO => Ok(false),
            Direction::Descending { dictionary, left } => {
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
