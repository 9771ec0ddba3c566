//! The word at which a cursor stops.

use core::cmp::Ordering;
use core::ops::{Bound, RangeInclusive};

use crate::engine::memory::copy;
use crate::engine::order::Order;

pub(super) struct Stop<'a> {
    /// The symbols of the stop word, cut off at the length of the tables. The cursor never reaches
    /// a longer word, so the rest is not needed.
    symbols: &'a mut [u32],
    length: Bound<usize>,
    /// A step that keeps this many symbols of the current word cannot reach the stop.
    safe_depth: usize,
}

impl<'a> Stop<'a> {
    pub(super) fn new(symbols: &'a mut [u32]) -> Self {
        Self { symbols, length: Bound::Unbounded, safe_depth: 0 }
    }

    pub(super) fn set(&mut self, word: Bound<&[u32]>) {
        if let Bound::Included(word) | Bound::Excluded(word) = word {
            copy(self.symbols, word);
        }
        self.length = word.map(<[u32]>::len);
        self.recheck();
    }

    /// Forces the next word to be compared with the stop, however the cursor reaches that word.
    pub(super) fn recheck(&mut self) {
        self.safe_depth = usize::MAX;
    }

    #[inline]
    pub(super) fn is_out_of_reach(&self, depth: usize) -> bool {
        depth >= self.safe_depth
    }

    /// The `lengths` that are not past the stop.
    pub(super) fn narrow(
        &self,
        lengths: &RangeInclusive<usize>,
        order: Order,
    ) -> RangeInclusive<usize> {
        let (min, max) = (*lengths.start(), *lengths.end());
        match (self.length, order) {
            (Bound::Unbounded, _) => min..=max,
            (Bound::Included(stop) | Bound::Excluded(stop), Order::Ascending) => {
                min..=max.min(stop)
            }
            (Bound::Included(stop) | Bound::Excluded(stop), Order::Descending) => {
                min.max(stop)..=max
            }
        }
    }

    /// Whether `word`, now the current one, is not past the stop.
    pub(super) fn admits(&mut self, word: &[u32], order: Order) -> bool {
        let (Bound::Included(length) | Bound::Excluded(length)) = self.length else {
            self.safe_depth = 0;
            return true;
        };
        let difference = word.iter().zip(&*self.symbols).enumerate().find(|(_, (a, b))| a != b);
        let (safe_depth, mut ordering) = match difference {
            _ if word.len() != length => (0, word.len().cmp(&length)),
            Some((depth, (symbol, stop))) => (depth + 1, symbol.cmp(stop)),
            None => (usize::MAX, Ordering::Equal),
        };
        if order == Order::Descending {
            ordering = ordering.reverse();
        }
        let admitted =
            ordering.is_lt() || ordering.is_eq() && matches!(self.length, Bound::Included(_));
        self.safe_depth = if admitted { safe_depth } else { usize::MAX };
        admitted
    }
}
