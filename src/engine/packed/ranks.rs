//! Counting, ranking and unranking, in dictionary order.
//!
//! The rank of a word is a sum over its bytes: at each state, add the words that leave the state by
//! a smaller byte, and 1 if the state is final. What a state stores for that depends on its arcs:
//!
//! - A state of single bytes, as in a word list, may have dozens of arcs. It stores a running total
//!   for each arc but the first, so a rank reads one number. If the totals are 1, 2, 3 and so on,
//!   as they often are near the end of a word, it leaves them out.
//! - A state of ranges has few arcs. It stores only the number of its own words, and a rank
//!   multiplies the count of each target by the width of its range.
//!
//! Nothing here divides, so a small processor needs no routine for that.

use super::node::{Arc, HAS_COUNTS, HAS_RANGES, IS_FINAL, Node};
use super::words::OutputByte;
use super::{DfaState, PackedDfa};
use crate::engine::error::Error;
use crate::engine::prefix::walk::TextStatus;

/// The first byte of a list of numbers gives their size. If that byte is below `SIZED`, each number
/// has one byte, and that byte is itself the first number. Otherwise the numbers follow it, and
/// have `byte + 1 - SIZED` bytes each.
pub(crate) const SIZED: u8 = 240;
/// After this byte, two more bytes give the size of each number.
pub(crate) const LONG: u8 = 255;

/// A type for the counts and ranks of a [`PackedDfa`]: `u32`, `u64`, or `BigUint` with the feature
/// `alloc`. A program links the arithmetic of only the type that it uses.
pub trait Count: arithmetic::Arithmetic {}

impl<T: arithmetic::Arithmetic> Count for T {}

pub(crate) mod arithmetic {
    /// Fixed widths wrap around, which only damaged counts can make them do.
    pub trait Arithmetic: Clone + PartialOrd + From<u8> {
        /// The most bytes that a value can have.
        const SIZE: usize;
        /// From little-endian bytes.
        fn read(bytes: &[u8]) -> Self;
        fn add_product(&mut self, other: &Self, factor: u32);
        /// Subtracts `other`, which is at most `self`.
        fn subtract(&mut self, other: &Self);
    }

    macro_rules! implement {
        ($($type:ty),*) => {$(
            impl Arithmetic for $type {
                const SIZE: usize = size_of::<Self>();

                #[inline(always)]
                fn read(bytes: &[u8]) -> Self {
                    bytes.iter().rfold(0, |number, &byte| number << 8 | Self::from(byte))
                }

                #[inline(always)]
                fn add_product(&mut self, other: &Self, factor: u32) {
                    *self = self.wrapping_add(other.wrapping_mul(factor.into()));
                }

                #[inline(always)]
                fn subtract(&mut self, other: &Self) {
                    *self = self.wrapping_sub(*other);
                }
            }
        )*};
    }
    implement!(u32, u64);

    #[cfg(feature = "alloc")]
    impl Arithmetic for num_bigint::BigUint {
        const SIZE: usize = usize::MAX;

        fn read(bytes: &[u8]) -> Self {
            Self::from_bytes_le(bytes)
        }

        fn add_product(&mut self, other: &Self, factor: u32) {
            *self += other * factor;
        }

        fn subtract(&mut self, other: &Self) {
            *self -= other;
        }
    }
}

impl PackedDfa<'_> {
    /// The number of words that start with the text of `state`.
    ///
    /// # Errors
    ///
    /// [`Error::NoIndex`], or [`Error::NumberOverflow`] if `N` cannot hold the number of all words.
    #[inline(always)]
    pub fn count<N: Count>(&self, state: DfaState) -> Result<N, Error> {
        self.check_counts::<N>()?;
        Ok(self.count_at(self.offset_of(state)))
    }

    /// The position of `word` in dictionary order, from 0.
    ///
    /// # Errors
    ///
    /// [`Error::NotInLanguage`], or the errors of [`Self::count`].
    #[inline(always)]
    pub fn rank<N: Count>(&self, word: impl AsRef<[u8]>) -> Result<N, Error> {
        self.check_counts::<N>()?;
        let (mut offset, mut rank) = (self.offset_of(DfaState::default()), N::from(0));
        for &byte in word.as_ref() {
            let (arc, target) = self.arc_from(offset, byte.into());
            if arc.byte() != u32::from(byte) {
                return Err(Error::NotInLanguage);
            }
            // Most states have one arc, and no word comes before the words of that arc.
            if arc.place() > 0 || self.head(offset) & (IS_FINAL | HAS_RANGES) != 0 {
                rank.add_product(&self.words_before(offset, arc), 1);
            }
            offset = target;
        }
        if self.status_at(offset) == TextStatus::Word {
            Ok(rank)
        } else {
            Err(Error::NotInLanguage)
        }
    }

    /// Writes the word of `rank` at the start of `buffer`, and returns its length.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`], [`Error::BufferTooSmall`] if `buffer` is shorter than
    /// [`Self::max_length`], or the errors of [`Self::count`].
    pub fn unrank<N: Count>(&self, rank: N, buffer: &mut [u8]) -> Result<usize, Error> {
        self.write_word_of(rank, buffer)
    }

    #[inline(always)]
    pub(crate) fn write_word_of<N: Count>(
        &self,
        mut rank: N,
        buffer: &mut [impl OutputByte],
    ) -> Result<usize, Error> {
        if rank >= self.count(DfaState::default())? {
            return Err(Error::OutOfRange);
        }
        let buffer = self.room(buffer)?;
        let (mut offset, mut length) = (self.offset_of(DfaState::default()), 0);
        while let Some(place) = buffer.get_mut(length) {
            let node = self.node(offset);
            if node.is_final() {
                if rank == N::from(0) {
                    break;
                }
                rank.subtract(&N::from(1));
            }
            let byte = self.choose(offset, &node, &mut rank).ok_or(Error::CorruptImage)?;
            place.set(byte);
            (offset, length) = (self.target(offset, byte), length + 1);
        }
        Ok(length)
    }

    #[inline(always)]
    fn check_counts<N: Count>(&self) -> Result<(), Error> {
        match usize::from(u16::from_le_bytes(self.header.count_size)) {
            0 => Err(Error::NoIndex),
            size if size > N::SIZE => Err(Error::NumberOverflow),
            _ => Ok(()),
        }
    }

    /// Counts the words of the state at `offset` that are empty, or start with a byte before that
    /// of `arc`.
    #[inline(always)]
    fn words_before<N: Count>(&self, offset: u32, arc: Arc) -> N {
        let node = self.node(offset);
        let mut count = N::from(node.is_final().into());
        if !node.has_ranges() {
            count.add_product(&node.total(arc.place()), 1);
            return count;
        }
        for (&low, &high) in node.lows.iter().zip(node.highs) {
            let end = if u32::from(high) < arc.byte() { u32::from(high) + 1 } else { arc.byte() };
            let Some(width @ 1..) = end.checked_sub(low.into()) else { break };
            count.add_product(&self.count_at(self.target(offset, low)), width);
        }
        count
    }

    /// Counts the words of a state. A state of single bytes has the total for all of its arcs but
    /// the last, so this follows last arcs until it meets a state that stores its own count.
    #[inline(never)]
    fn count_at<N: Count>(&self, mut offset: u32) -> N {
        let (mut count, mut steps_left) = (N::from(0), self.max_length());
        loop {
            let node = self.node(offset);
            if node.has_ranges() {
                count.add_product(&node.total(1), 1);
                return count;
            }
            count.add_product(&N::from(node.is_final().into()), 1);
            let ([earlier @ .., last], 1..) = (node.lows, steps_left) else { return count };
            count.add_product(&node.total(earlier.len()), 1);
            (offset, steps_left) = (self.target(offset, *last), steps_left - 1);
        }
    }

    /// The first byte of word number `rank` among those that leave `node`, which lies at `offset`.
    /// `rank` becomes the rank of the word's rest.
    #[inline(always)]
    fn choose<N: Count>(&self, offset: u32, node: &Node<'_>, rank: &mut N) -> Option<u8> {
        if !node.has_ranges() {
            let mut lows = node.lows;
            loop {
                let (&byte, earlier) = lows.split_last()?;
                let total = node.total(earlier.len());
                if total <= *rank {
                    rank.subtract(&total);
                    return Some(byte);
                }
                lows = earlier;
            }
        }
        for (&low, &high) in node.lows.iter().zip(node.highs) {
            let count = self.count_at(self.target(offset, low));
            for byte in u32::from(low)..u32::from(high) + 1 {
                if *rank < count {
                    return Some(byte as u8);
                }
                rank.subtract(&count);
            }
        }
        None
    }
}

impl Node<'_> {
    /// Counts the words that leave a state of single bytes by its first `arcs` arcs. The stored
    /// list starts with the total for one arc. A state of ranges stores its own count in that first
    /// entry, so `total(1)` reads it.
    #[inline(never)]
    fn total<N: Count>(&self, arcs: usize) -> N {
        self.stored_total(arcs).unwrap_or(N::from(arcs as u8))
    }

    #[inline(always)]
    fn stored_total<N: Count>(&self, arcs: usize) -> Option<N> {
        let place = arcs.checked_sub(1).filter(|_| self.head & HAS_COUNTS != 0)?;
        let (size, numbers) = match self.rest.get(self.lows.len() * self.target_size()..)? {
            numbers @ [0..SIZED, ..] => (1, numbers),
            [LONG, low, high, numbers @ ..] if N::SIZE > 8 => {
                (u16::from_le_bytes([*low, *high]).into(), numbers)
            }
            [byte, numbers @ ..] => (usize::from(byte - SIZED) + 1, numbers),
            [] => return None,
        };
        Some(N::read(numbers.get(place * size..)?.get(..size)?))
    }
}
