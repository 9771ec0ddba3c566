//! Where `minarrow` and `comp` lie in memory: one *layer* of cells for each length `k`.
//!
//! A layer's size is checked once, when its tables are made or opened. Past that, no accessor
//! fails: a state out of range, which only a forged image can hold, gets a wrong answer and
//! nothing worse.

use bytemuck::{Pod, Zeroable};

use super::comp::Comp;
use crate::engine::bits::{self, row_len};
use crate::engine::memory::{Le, cells_in, slice, slice_mut, split_front};

/// The paper's `(a, q)`: the first move of the least word that a state accepts.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct MinArrow {
    letter: Le,
    target: Le,
}

impl MinArrow {
    /// The paper's ε. No bit pattern marks it: an entry is ε exactly when it is in the layer of
    /// length 0.
    pub(crate) const EPSILON: Self = Self::new(0, 0);

    #[inline]
    pub(super) const fn new(letter: u32, target: u32) -> Self {
        Self { letter: Le::new(letter), target: Le::new(target) }
    }

    #[inline]
    pub(crate) fn letter(self) -> u32 {
        self.letter.get()
    }

    #[inline]
    pub(crate) fn target(self) -> u32 {
        self.target.get()
    }
}

/// The cells at which the parts of a layer start, and the one at which it ends.
///
/// First comes a bit for each state, set if it is *live*: if its `minarrow` is not ⊥.
pub(crate) struct Offsets {
    pub(crate) minarrow: usize,
    comp: usize,
    /// At most `usize::MAX`.
    pub(crate) end: usize,
}

impl Offsets {
    #[inline]
    pub(crate) const fn of(states: u32) -> Self {
        let minarrow = row_len(states);
        // This can wrap only where `end` saturates.
        let comp = minarrow.wrapping_add(cells_in::<MinArrow>().wrapping_mul(states as usize));
        let end = comp.saturating_add(row_len(states).saturating_mul(states as usize));
        Self { minarrow, comp, end }
    }
}

/// `minarrow[k]` and `comp[k]`.
#[derive(Clone, Copy)]
pub(crate) struct Layer<Cells> {
    cells: Cells,
    states: u32,
}

impl<'a> Layer<&'a [Le]> {
    /// How the least word of length `k` from `q` starts, or `None` if there is no such word.
    #[inline]
    pub(crate) fn minarrow(&self, q: u32) -> Option<MinArrow> {
        let cells = self.cells.get(Offsets::of(self.states).minarrow..)?;
        let minarrow: &[MinArrow] = bytemuck::must_cast_slice(cells.as_chunks::<2>().0);
        minarrow.get(q as usize).copied().filter(|_| self.is_live(q))
    }

    /// Whether `q` is live, and either `p` is not or the least word of `q` is at most that of `p`.
    #[inline]
    pub(crate) fn comp(&self, q: u32, p: u32) -> bool {
        let cells = self.cells.get(Offsets::of(self.states).comp..).unwrap_or_default();
        Comp::new(cells, self.states).get(q, p)
    }

    /// Whether `minarrow(q)` is not ⊥.
    #[inline]
    pub(crate) fn is_live(&self, q: u32) -> bool {
        bits::contains(self.cells, q)
    }

    /// The row of live states.
    #[inline]
    pub(crate) fn live(&self) -> &'a [Le] {
        slice(self.cells, 0, Offsets::of(self.states).minarrow)
    }
}

impl Layer<&mut [Le]> {
    /// Sets every `minarrow` to ⊥, and all of `comp` to `false`.
    pub(crate) fn clear(&mut self) {
        self.cells.fill(Le::ZERO);
    }

    #[inline]
    pub(crate) fn minarrow(&self, q: u32) -> Option<MinArrow> {
        Layer { cells: &*self.cells, states: self.states }.minarrow(q)
    }

    #[inline]
    pub(crate) fn set_minarrow(&mut self, q: u32, arrow: MinArrow) {
        bits::insert(self.cells, q);
        let cells = self.cells.get_mut(Offsets::of(self.states).minarrow..).unwrap_or_default();
        let minarrow: &mut [MinArrow] = bytemuck::must_cast_slice_mut(cells.as_chunks_mut::<2>().0);
        if let Some(entry) = minarrow.get_mut(q as usize) {
            *entry = arrow;
        }
    }

    #[inline]
    pub(crate) fn comp_mut(&mut self) -> Comp<&mut [Le]> {
        let cells = self.cells.get_mut(Offsets::of(self.states).comp..).unwrap_or_default();
        Comp::new(cells, self.states)
    }

    #[inline]
    pub(crate) fn live_mut(&mut self) -> &mut [Le] {
        slice_mut(self.cells, 0, Offsets::of(self.states).minarrow)
    }
}

/// The layers of lengths 0, 1, 2 and so on, end to end.
#[derive(Clone, Copy)]
pub(crate) struct Layers<Cells> {
    cells: Cells,
    states: u32,
    /// Where a layer ends. The lean layout cuts each one off after its row of live states, and
    /// so must not be asked for `minarrow` or `comp`.
    layer_len: usize,
}

impl<Cells> Layers<Cells> {
    #[inline]
    pub(crate) fn new(cells: Cells, states: u32, layer_len: usize) -> Self {
        Self { cells, states, layer_len }
    }
}

impl<'a> Layers<&'a [Le]> {
    #[inline]
    pub(crate) fn at(&self, k: usize) -> Layer<&'a [Le]> {
        Layer {
            cells: self.cells.get(k * self.layer_len..).unwrap_or_default(),
            states: self.states,
        }
    }

    /// The states that are live at `k`.
    #[inline]
    pub(crate) fn live(&self, k: usize) -> &'a [Le] {
        slice(self.cells, k * self.layer_len, Offsets::of(self.states).minarrow)
    }

    /// `self.at(k).is_live(q)` with one bounds check, for the cursor's innermost loop.
    #[inline]
    pub(crate) fn is_live(&self, k: usize, q: u32) -> bool {
        bits::contains_at(self.cells, k * self.layer_len, q)
    }
}

impl Layers<&mut [Le]> {
    /// Layer `k` to write, and layer `k - 1` to read. Below layer 0, no state is live.
    #[inline]
    pub(crate) fn at_and_below(&mut self, k: usize) -> (Layer<&mut [Le]>, Layer<&[Le]>) {
        let (mut cells, states, layer_len) = (&mut *self.cells, self.states, self.layer_len);
        let earlier = Layers::new(&*split_front(&mut cells, k * layer_len), states, layer_len);
        (
            Layer { cells: split_front(&mut cells, layer_len), states },
            earlier.at(k.saturating_sub(1)),
        )
    }
}
