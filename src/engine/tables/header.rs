//! The cells before the layers.

use bytemuck::{Pod, Zeroable};

use super::layout::Layout;
use crate::engine::memory::{BlockHeader, Le, Size};

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Header {
    pub(super) tag: Le,
    /// The fingerprint of the automaton that the tables were made from.
    pub(super) fingerprint: Le,
    pub(super) states: Le,
    pub(super) layout: Le,
    pub(super) max_length: Le,
    /// The least length that no word reaches, or `UNBOUNDED` if some word outgrows the tables.
    pub(super) length_bound: Le,
}

impl Header {
    pub(super) const UNBOUNDED: Le = Le::new(u32::MAX);

    /// The greatest length that tables can have. `length_bound` may be one more, and must stay
    /// below `UNBOUNDED`.
    const MAX_LENGTH: usize = u32::MAX as usize - 2;

    /// The cells in a block and `extra` more, if a slice can be that long.
    pub(super) const fn len_of_block(
        states: u32,
        layout: Layout,
        max_length: usize,
        extra: usize,
    ) -> Option<usize> {
        if max_length > Self::MAX_LENGTH {
            return None;
        }
        let layers = Size::of::<Le>(layout.layer_len(states)).times(max_length + 1);
        Size::of::<Self>(1).plus(layers).plus(Size::of::<u32>(extra)).cells()
    }

    pub(super) fn layout(&self) -> Layout {
        Layout::from_code(self.layout.get()).unwrap_or(Layout::Lean)
    }
}

impl BlockHeader for Header {
    const TAG: Le = Le::new(u32::from_le_bytes(*b"slxT"));
    const BLANK: &Self = &bytemuck::zeroed();

    fn block_len(&self) -> Option<usize> {
        let layout = Layout::from_code(self.layout.get())?;
        Self::len_of_block(self.states.get(), layout, self.max_length.index(), 0)
    }
}
