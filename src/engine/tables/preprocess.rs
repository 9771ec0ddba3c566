//! The paper's `Preproc`: each layer from the one below it.

use super::layer::{Layer, MinArrow};
use super::{Header, Layout, Tables, lean};
use crate::engine::FAVOUR_SPEED;
use crate::engine::bits::{self, row_len};
use crate::engine::error::Error;
use crate::engine::memory::{
    BlockHeader, Buffer, Le, at_mut, cell, cells_in, slice_mut, split_front,
};
use crate::engine::nfa::{Arrow, Nfa};
use crate::engine::sort::sort;

impl<'a> Tables<'a> {
    /// The cells that [`Self::new`] needs, or `None` if no slice can be that long.
    pub const fn memory_len(states: u32, layout: Layout, max_length: usize) -> Option<usize> {
        // The full layout sorts the states of each layer, in cells after the block.
        layout.block_len(states, max_length, layout as usize * states as usize)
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
        Ok(Self::of_block(nfa, preprocess(&nfa, layout, 0, max_length, memory)?))
    }

    /// Makes the tables at the start of `memory` serve `max_length`, and computes only the
    /// lengths that they lack. Tables can be copied, so `memory` may be a new, larger home.
    ///
    /// # Errors
    ///
    /// As [`Self::new`], and [`Error::Mismatch`] if `memory` does not start with tables of `nfa`.
    pub fn extend(nfa: Nfa<'a>, max_length: usize, memory: &'a mut [u32]) -> Result<Self, Error> {
        let old = Tables::view(nfa, memory).ok_or(Error::Mismatch)?;
        let (layout, old_length) = (old.layout(), old.max_length());
        Ok(Self::of_block(
            nfa,
            preprocess(&nfa, layout, old_length + 1, max_length.max(old_length), memory)?,
        ))
    }
}

/// Writes the layers from `first` to `max_length`, and the header. Returns the block.
pub(crate) fn preprocess<'a>(
    nfa: &Nfa<'_>,
    layout: Layout,
    mut first: usize,
    max_length: usize,
    memory: &'a mut (impl Buffer<u32> + ?Sized),
) -> Result<&'a [u32], Error> {
    let states = nfa.state_count();
    let mut order =
        memory.open(Tables::memory_len(states, layout, max_length).ok_or(Error::SizeOverflow)?)?;
    let layer_len = layout.layer_len(states);
    let block = split_front(&mut order, cells_in::<Header>() + (max_length + 1) * layer_len);

    let mut rest: &mut [Le] = bytemuck::must_cast_slice_mut(block);
    split_front(&mut rest, cells_in::<Header>());
    if FAVOUR_SPEED && layout == Layout::Lean {
        lean::write_layers(nfa, first, rest);
        first = max_length + 1;
    }
    let mut below = Layer { cells: &[], states };
    // A word of length `k` or more exists exactly when a reachable state is live at `k`.
    let (mut k, mut length_bound) = (0, 0);
    while !rest.is_empty() {
        let cells = split_front(&mut rest, layer_len);
        if k >= first {
            write_layer(nfa, &below, cells, order);
        }
        k += 1;
        if bits::intersect(nfa.reachable(), cells) {
            length_bound = k as u32;
        }
        below.cells = cells;
    }
    let adjacency = nfa.adjacency();
    if bits::ones(nfa.reachable())
        .any(|state| least_arrow(adjacency.arrows_from(state), &below).is_some())
    {
        length_bound = Header::UNBOUNDED.get();
    }

    if let Some(header) = at_mut(block, 0) {
        *header = Header {
            tag: Header::TAG,
            fingerprint: nfa.fingerprint(),
            states: Le::new(states),
            layout: Le::new(layout as u32),
            max_length: Le::new(max_length as u32),
            length_bound: Le::new(length_bound),
        };
    }
    Ok(block)
}

/// At length 0, `below` is empty. In the lean layout, so is `order`.
fn write_layer(nfa: &Nfa<'_>, below: &Layer<'_>, mut cells: &mut [Le], order: &mut [u32]) {
    let (states, adjacency) = (nfa.state_count(), nfa.adjacency());
    cells.fill(Le::ZERO);
    // The row of live states, and `minarrow` if the layout has it.
    let head = split_front(&mut cells, row_len(states) + 2 * states as usize);
    if below.cells.is_empty() {
        bits::extend(head, nfa.finals());
    }
    for state in 0..states {
        if let Some(arrow) = least_arrow(adjacency.arrows_from(state), below) {
            bits::insert(head, state);
            if let [symbol, target] = slice_mut(head, row_len(states) + 2 * state as usize, 2) {
                (*symbol, *target) = (Le::new(arrow.symbol), Le::new(arrow.target));
            }
        }
    }
    write_comp(&Layer { cells: head, states }, below, cells, order);
}

/// The arrow that starts the least word, among those that lead to a live state of `below`.
/// Without `comp` there, any with the least symbol will do.
#[inline]
fn least_arrow(arrows: &[Arrow], below: &Layer<'_>) -> Option<MinArrow> {
    let mut least: Option<MinArrow> = None;
    for arrow in arrows {
        let candidate = MinArrow { symbol: arrow.low.get(), target: arrow.target.get() };
        if least.is_some_and(|least| least.symbol != candidate.symbol) {
            break;
        }
        // A layer starts with its row of live states.
        if bits::contains(below.cells, candidate.target)
            && least.is_none_or(|least| below.comp(candidate.target, least.target))
        {
            least = Some(candidate);
        }
    }
    least
}

/// Sorts the live states by their least words. A state's row then holds every state but those
/// before it, ties aside: a copy of the previous row, less the states just left behind.
fn write_comp(layer: &Layer<'_>, below: &Layer<'_>, comp: &mut [Le], order: &mut [u32]) {
    let is_less = |state, other| below.is_less(layer.minarrow(state), layer.minarrow(other));
    let mut live_count = 0;
    for state in (0..order.len() as u32).filter(|&state| bits::contains(layer.cells, state)) {
        if let Some(slot) = order.get_mut(live_count) {
            (*slot, live_count) = (state, live_count + 1);
        }
    }
    let order = order.get_mut(..live_count).unwrap_or_default();
    sort(order, is_less);

    let len = row_len(layer.states);
    let (mut previous, mut ties) = (None, order.iter());
    for &state in &*order {
        let start = state as usize * len;
        for column in 0..len {
            let bits = match previous {
                Some(previous) => cell(comp, previous as usize * len + column),
                None => !u32::MAX.unbounded_shl(layer.states - u32::BITS * column as u32),
            };
            if let Some(cell) = comp.get_mut(start + column) {
                *cell = Le::new(bits);
            }
        }
        if previous.replace(state).is_some_and(|previous| is_less(previous, state)) {
            while let Some(&tie) = ties.as_slice().first().filter(|&&tie| tie != state) {
                bits::remove(comp.get_mut(start..).unwrap_or_default(), tie);
                ties.next();
            }
        }
    }
}
