//! What preprocessing knows of each state and length.

mod layer;
mod lean;
pub(crate) mod preprocess;
#[cfg(test)]
mod tests;

use core::ops::RangeInclusive;

use bytemuck::{Pod, Zeroable};

use self::layer::Layer;
use super::bits::{self, row_len};
use super::error::Error;
use super::memory::{BlockHeader, Le, Size, block, cell, cells_in, header, slice};
use super::nfa::Nfa;
use super::order::Order;

/// What the tables keep for each length. Both layouts give the same words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// Only the diagonal of `comp`: one bit per state, set if it accepts a word of that length.
    Lean = 0,
    /// The paper's `minarrow` array and `comp` matrix: |Q|² + 65 |Q| bits. The least word from
    /// a set of states is then read off with no search.
    Full = 1,
}

impl Layout {
    pub(crate) fn from_code(code: u32) -> Option<Self> {
        match code {
            0 => Some(Self::Lean),
            1 => Some(Self::Full),
            _ => None,
        }
    }

    /// The cells in one layer, at most `usize::MAX`.
    const fn layer_len(self, states: u32) -> usize {
        // For each state, a `minarrow` entry and a row of `comp`.
        let per_state = self as usize * (2 + row_len(states));
        per_state.saturating_mul(states as usize).saturating_add(row_len(states))
    }

    /// The cells in a block and `extra` more, if a slice can be that long.
    const fn block_len(self, states: u32, max_length: usize, extra: usize) -> Option<usize> {
        if max_length > MAX_LENGTH {
            return None;
        }
        let layers = Size::of::<Le>(self.layer_len(states)).times(max_length + 1);
        Size::of::<Header>(1).plus(layers).plus(Size::of::<u32>(extra)).cells()
    }
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Header {
    tag: Le,
    /// The automaton's.
    fingerprint: Le,
    states: Le,
    layout: Le,
    max_length: Le,
    /// The least length that no word reaches, or `UNBOUNDED` if some word outgrows the tables.
    length_bound: Le,
}

impl BlockHeader for Header {
    const TAG: Le = Le::new(u32::from_le_bytes(*b"slxT"));
    const BLANK: &Self = &bytemuck::zeroed();

    fn block_len(&self) -> Option<usize> {
        Layout::from_code(self.layout.get())?.block_len(
            self.states.get(),
            self.max_length.index(),
            0,
        )
    }
}

impl Header {
    const UNBOUNDED: Le = Le::new(u32::MAX);

    fn layout(&self) -> Layout {
        Layout::from_code(self.layout.get()).unwrap_or(Layout::Lean)
    }
}

/// One less than `UNBOUNDED`, less one for the bound that may lie just past the tables.
const MAX_LENGTH: usize = u32::MAX as usize - 2;

/// An automaton with its tables for every length up to a maximum. Immutable, and cheap to copy.
///
/// ```
/// use shortlex::{Layout, Nfa, NfaSpec, Tables, Transition};
///
/// // Binary words with no two 1s in a row.
/// let transitions =
///     [Transition::new(0, 0..=0, 0), Transition::new(0, 1..=1, 1), Transition::new(1, 0..=0, 0)];
/// let spec = NfaSpec { states: 2, transitions: &transitions, initial: &[0], finals: &[0, 1] };
/// let mut nfa_memory = [0; Nfa::memory_len(2, 3).unwrap()];
/// let mut table_memory = [0; Tables::memory_len(2, Layout::Full, 3).unwrap()];
/// let mut scratch = [0; Nfa::scratch_len(2)];
/// let nfa = Nfa::new(&spec, &mut nfa_memory)?;
/// let tables = Tables::new(nfa, Layout::Full, 3, &mut table_memory)?;
///
/// let mut word = [0, 1, 0];
/// assert!(tables.next_word(&mut word, &mut scratch)?);
/// assert_eq!(word, [1, 0, 0]);
/// # Ok::<(), shortlex::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Tables<'a> {
    nfa: Nfa<'a>,
    block: &'a [u32],
    layer_len: usize,
}

impl<'a> Tables<'a> {
    /// Views the tables at the start of `cells`, if they were made from `nfa`.
    pub(crate) fn view(nfa: Nfa<'a>, cells: &'a [u32]) -> Option<Self> {
        Some(Self::of_block(nfa, block::<Header>(cells)?)).filter(Self::fit_their_nfa)
    }

    /// `block` is as long as its header says.
    #[inline(always)]
    pub(crate) fn of_block(nfa: Nfa<'a>, block: &'a [u32]) -> Self {
        Self {
            nfa,
            block,
            layer_len: header::<Header>(block).layout().layer_len(nfa.state_count()),
        }
    }

    pub(crate) fn fit_their_nfa(&self) -> bool {
        let header = self.header();
        header.fingerprint == self.nfa.fingerprint()
            && header.states.get() == self.nfa.state_count()
    }

    fn header(&self) -> &'a Header {
        header(self.block)
    }

    /// The automaton.
    pub fn nfa(&self) -> &Nfa<'a> {
        &self.nfa
    }

    /// The layout.
    pub fn layout(&self) -> Layout {
        self.header().layout()
    }

    /// The greatest length that the tables serve.
    pub fn max_length(&self) -> usize {
        self.header().max_length.index()
    }

    /// Whether the header's bound is one that preprocessing can give. With no state, layers
    /// take no room, so a forged bound could send a search through billions of them.
    pub(crate) fn is_well_formed(&self) -> bool {
        self.nfa.state_count() > 0 || self.length_limit().is_none()
    }

    #[cfg(any(feature = "alloc", feature = "capi"))]
    pub(crate) fn block(&self) -> &'a [u32] {
        self.block
    }

    /// The states that accept a word of length `k`.
    #[inline]
    pub(crate) fn live(&self, k: usize) -> &'a [Le] {
        self.layer_cells(k, row_len(self.nfa.state_count()))
    }

    #[inline]
    pub(crate) fn is_live(&self, k: usize, state: u32) -> bool {
        let index = cells_in::<Header>() + k * self.layer_len + (state / u32::BITS) as usize;
        cell(bytemuck::must_cast_slice(self.block), index) >> (state % u32::BITS) & 1 != 0
    }

    pub(crate) fn layer(&self, k: usize) -> Layer<'a> {
        Layer { cells: self.layer_cells(k, self.layer_len), states: self.nfa.state_count() }
    }

    #[inline]
    fn layer_cells(&self, k: usize, len: usize) -> &'a [Le] {
        slice(bytemuck::must_cast_slice(self.block), cells_in::<Header>() + k * self.layer_len, len)
    }

    /// The least length from which the same states are live at every length, or `usize::MAX`.
    pub(crate) fn steady_length(&self) -> usize {
        // With no state, every row is empty and the first test succeeds.
        (0..self.max_length()).find(|&k| self.live(k) == self.live(k + 1)).unwrap_or(usize::MAX)
    }

    /// The greatest length that a word may have, as far as the tables tell.
    pub(crate) fn length_limit(&self) -> Option<usize> {
        match self.header().length_bound {
            Header::UNBOUNDED => Some(usize::MAX),
            bound => bound.index().checked_sub(1),
        }
    }

    /// Whether the language has a word of this length.
    pub(crate) fn has_length(&self, length: usize) -> Result<bool, Error> {
        let bound = self.header().length_bound;
        if bound != Header::UNBOUNDED && length >= bound.index() {
            Ok(false)
        } else if length > self.max_length() {
            Err(Error::TablesTooShort)
        } else {
            Ok(bits::intersect(self.nfa.initial(), self.live(length)))
        }
    }

    /// The first of `lengths`, in `order`, at which the language has a word.
    pub(crate) fn first_length(
        &self,
        lengths: RangeInclusive<usize>,
        order: Order,
    ) -> Result<Option<usize>, Error> {
        let Some(limit) = self.length_limit() else { return Ok(None) };
        let mut lengths = *lengths.start()..=limit.min(*lengths.end());
        while let Some(length) = match order {
            Order::Ascending => lengths.next(),
            Order::Descending => lengths.next_back(),
        } {
            if self.has_length(length)? {
                return Ok(Some(length));
            }
        }
        Ok(None)
    }

    /// Like [`Self::first_length`], among those of `lengths` that come after `length`.
    pub(crate) fn length_after(
        &self,
        length: usize,
        lengths: &RangeInclusive<usize>,
        order: Order,
    ) -> Result<Option<usize>, Error> {
        let (min, max) = (*lengths.start(), *lengths.end());
        let rest = match order {
            Order::Ascending => length.checked_add(1).map(|next| next.max(min)..=max),
            Order::Descending => length.checked_sub(1).map(|next| min..=next.min(max)),
        };
        rest.map_or(Ok(None), |rest| self.first_length(rest, order))
    }
}

impl core::fmt::Debug for Tables<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Tables")
            .field("nfa", &self.nfa)
            .field("layout", &self.layout())
            .field("max_length", &self.max_length())
            .finish_non_exhaustive()
    }
}
