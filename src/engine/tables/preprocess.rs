//! Makes a block of tables in the caller's memory: the layers, and then their header.

use super::header::Header;
use super::layout::Layout;
use super::length_bound::length_bound;
use super::{Tables, fast_comp, fast_lean, lean};
use crate::engine::error::Error;
use crate::engine::memory::{BlockHeader, Buffer, Le, at_mut, cells_in, split_front};
use crate::engine::nfa::Nfa;
use crate::engine::paper::layer::Layers;
use crate::engine::paper::preproc::preproc;
use crate::engine::shortcuts::Shortcuts;

impl<'a> Tables<'a> {
    /// The cells that [`Self::new`] needs, or `None` if no slice can be that long.
    pub const fn memory_len(states: u32, layout: Layout, max_length: usize) -> Option<usize> {
        // The shortcut to `comp` sorts the states, in cells after the block.
        Header::len_of_block(states, layout, max_length, layout as usize * states as usize)
    }

    /// Preprocesses `nfa` for every length ℓ up to `max_length`, in time O(ℓ |Δ|) for the
    /// lean layout and O(ℓ |Δ| + ℓ |Q|²) for the full one.
    ///
    /// # Errors
    ///
    /// [`Error::SizeOverflow`] or [`Error::BufferTooSmall`]. `memory` is then unchanged.
    pub fn new(
        nfa: Nfa<'a>,
        layout: Layout,
        max_length: usize,
        memory: &'a mut [u32],
    ) -> Result<Self, Error> {
        Ok(Self::of_block(nfa, preprocess(&nfa, layout, 0, max_length, Shortcuts::Take, memory)?))
    }

    /// Makes the tables at the start of `memory` serve `max_length`, and computes only the
    /// lengths that they lack. Tables can be copied, so `memory` may be a new, larger home.
    ///
    /// # Errors
    ///
    /// The errors of [`Self::new`], and [`Error::Mismatch`] if `memory` does not start with tables
    /// of `nfa`.
    pub fn extend(nfa: Nfa<'a>, max_length: usize, memory: &'a mut [u32]) -> Result<Self, Error> {
        let old = Tables::view(nfa, memory).ok_or(Error::Mismatch)?;
        let (layout, old_length) = (old.layout(), old.max_length());
        Ok(Self::of_block(
            nfa,
            preprocess(
                &nfa,
                layout,
                old_length + 1,
                max_length.max(old_length),
                Shortcuts::Take,
                memory,
            )?,
        ))
    }
}

/// Writes the layers from `first` to `max_length`, and the header. Returns the block.
pub(crate) fn preprocess<'a>(
    nfa: &Nfa<'_>,
    layout: Layout,
    first: usize,
    max_length: usize,
    shortcuts: Shortcuts,
    memory: &'a mut (impl Buffer<u32> + ?Sized),
) -> Result<&'a [u32], Error> {
    let (states, layer_len) = (nfa.state_count(), layout.layer_len(nfa.state_count()));
    let len = Tables::memory_len(states, layout, max_length).ok_or(Error::SizeOverflow)?;
    let mut scratch = memory.open(len)?;
    let block = split_front(&mut scratch, cells_in::<Header>() + (max_length + 1) * layer_len);
    let cells = block.get_mut(cells_in::<Header>()..).unwrap_or_default();
    let cells: &mut [Le] = bytemuck::must_cast_slice_mut(cells);

    // With no state the layers take no room, so there may be billions, with nothing to write.
    let lengths = if states == 0 { 0..0 } else { first..max_length + 1 };
    let layers = &mut Layers::new(&mut *cells, states, layer_len);
    match (layout, shortcuts.are_taken()) {
        (Layout::Full, false) => preproc(nfa, layers, lengths),
        (Layout::Full, true) => fast_comp::preproc(nfa, layers, lengths, scratch),
        (Layout::Lean, false) => lean::preproc(nfa, layers, lengths),
        (Layout::Lean, true) => fast_lean::preproc(nfa, layers, lengths),
    }

    let length_bound = length_bound(nfa, &Layers::new(cells, states, layer_len), max_length);
    if let Some(header) = at_mut(block, 0) {
        *header = Header {
            tag: Header::TAG,
            fingerprint: nfa.fingerprint(),
            states: Le::new(states),
            layout: Le::new(layout as u32),
            max_length: Le::new(max_length as u32),
            length_bound,
        };
    }
    Ok(block)
}
