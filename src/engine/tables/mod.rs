//! What preprocessing knows of each state and length.

mod layer;
mod preprocess;
#[cfg(test)]
mod tests;

use core::ops::RangeInclusive;

use bytemuck::{Pod, Zeroable};

pub(crate) use self::layer::Layer;
use super::bits::{self, row_len};
use super::memory::{BlockHeader, Le, Size, block, cells_in};
use super::{Error, Nfa, Order};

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
        [Self::Lean, Self::Full].into_iter().find(|&layout| layout as u32 == code)
    }

    const fn layer_size(self, states: u32) -> Size {
        let row = Size::of::<Le>(row_len(states));
        match self {
            Self::Lean => row,
            Self::Full => row.plus(Size::of::<layer::MinArrow>(1).plus(row).times(states as usize)),
        }
    }

    const fn block_size(self, states: u32, max_length: usize) -> Size {
        Size::of::<Header>(1).plus(self.layer_size(states).times(max_length.saturating_add(1)))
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

    fn block_len(&self) -> Option<usize> {
        let size = self.layout()?.block_size(self.states.get(), self.max_length.index());
        size.cells().filter(|_| self.max_length.index() <= MAX_LENGTH)
    }
}

impl Header {
    const UNBOUNDED: Le = Le::new(u32::MAX);

    fn layout(&self) -> Option<Layout> {
        Layout::from_code(self.layout.get())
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
    header: &'a Header,
    block: &'a [u32],
    layer_len: usize,
}

impl<'a> Tables<'a> {
    /// Views the tables at the start of `cells`, if they were made from `nfa`.
    pub(crate) fn view(nfa: Nfa<'a>, cells: &'a [u32]) -> Option<Self> {
        let (header, block) = block::<Header>(cells)?;
        let layer_len = header.layout()?.layer_size(nfa.state_count()).cells()?;
        (header.fingerprint == nfa.fingerprint() && header.states.get() == nfa.state_count())
            .then_some(Self { nfa, header, block, layer_len })
    }

    /// The automaton.
    pub fn nfa(&self) -> &Nfa<'a> {
        &self.nfa
    }

    /// The layout.
    pub fn layout(&self) -> Layout {
        self.header.layout().unwrap_or(Layout::Lean)
    }

    /// The greatest length that the tables serve.
    pub fn max_length(&self) -> usize {
        self.header.max_length.index()
    }

    /// Whether the header's bound is one that preprocessing can give. With no state, layers
    /// take no room, so a forged bound could send a search through billions of them.
    pub(crate) fn is_well_formed(&self) -> bool {
        self.nfa.state_count() > 0 || self.length_limit().is_none()
    }

    pub(crate) fn block(&self) -> &'a [u32] {
        self.block
    }

    /// The states that accept a word of length `k`.
    #[inline]
    pub(crate) fn live(&self, k: usize) -> &'a [Le] {
        self.layer_cells(k, row_len(self.nfa.state_count()))
    }

    pub(crate) fn layer(&self, k: usize) -> Layer<'a> {
        Layer::new(self.layer_cells(k, self.layer_len), self.nfa.state_count())
    }

    #[inline]
    fn layer_cells(&self, k: usize, len: usize) -> &'a [Le] {
        let start = cells_in::<Header>() + k * self.layer_len;
        bytemuck::must_cast_slice(self.block.get(start..start + len).unwrap_or_default())
    }

    /// The greatest length that a word may have, as far as the tables tell.
    pub(crate) fn length_limit(&self) -> Option<usize> {
        match self.header.length_bound {
            Header::UNBOUNDED => Some(usize::MAX),
            bound => bound.index().checked_sub(1),
        }
    }

    /// Whether the language has a word of this length.
    pub(crate) fn has_length(&self, length: usize) -> Result<bool, Error> {
        if self.length_limit().is_none_or(|limit| length > limit) {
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
