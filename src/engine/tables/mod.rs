//! What preprocessing knows of each state and length.

mod fast_comp;
pub(crate) mod fast_lean;
pub(crate) mod header;
pub(crate) mod layout;
mod lean;
mod length_bound;
mod lengths;
pub(crate) mod preprocess;
#[cfg(test)]
mod tests;

use self::header::Header;
use self::layout::Layout;
use super::memory::{Le, block, cells_in, header};
use super::nfa::Nfa;
use super::paper::layer::Layers;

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

    #[inline]
    pub(crate) fn layers(&self) -> Layers<&'a [Le]> {
        let cells = self.block.get(cells_in::<Header>()..).unwrap_or_default();
        Layers::new(bytemuck::must_cast_slice(cells), self.nfa.state_count(), self.layer_len)
    }

    /// The states that accept a word of length `k`.
    #[inline]
    pub(crate) fn live(&self, k: usize) -> &'a [Le] {
        self.layers().live(k)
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
