//! The paper's `Preproc`: each layer from the one below it.

use super::layer::{Layer, MinArrow};
use super::{Header, Layout, MAX_LENGTH, Tables};
use crate::engine::bits::{self, row_len};
use crate::engine::memory::{BlockHeader, Le, Size, at_mut, cells_in, copy, take_mut};
use crate::engine::sort::heapsort;
use crate::engine::{Error, Nfa};

impl<'a> Tables<'a> {
    /// The cells that [`Self::new`] needs, or `None` if no slice can be that long.
    pub const fn memory_len(states: u32, layout: Layout, max_length: usize) -> Option<usize> {
        if max_length > MAX_LENGTH {
            return None;
        }
        layout
            .block_size(states, max_length)
            .plus(Size::of::<u32>(sort_len(states, layout)))
            .cells()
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
        Self::preprocess(nfa, layout, 0, max_length, memory)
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
        Self::preprocess(nfa, layout, old_length + 1, max_length.max(old_length), memory)
    }

    fn preprocess(
        nfa: Nfa<'a>,
        layout: Layout,
        first: usize,
        max_length: usize,
        memory: &'a mut [u32],
    ) -> Result<Self, Error> {
        let len =
            Self::memory_len(nfa.state_count(), layout, max_length).ok_or(Error::SizeOverflow)?;
        let memory = memory.get_mut(..len).ok_or(Error::BufferTooSmall)?;
        write(&nfa, layout, first, max_length, memory)
            .and_then(|()| Self::view(nfa, memory))
            .ok_or(Error::BufferTooSmall)
    }
}

/// The full layout sorts the states of each layer, in cells after the block.
const fn sort_len(states: u32, layout: Layout) -> usize {
    match layout {
        Layout::Lean => 0,
        Layout::Full => states as usize,
    }
}

/// Writes the layers from `first` to `max_length`, and the header.
fn write(
    nfa: &Nfa<'_>,
    layout: Layout,
    first: usize,
    max_length: usize,
    memory: &mut [u32],
) -> Option<()> {
    let states = nfa.state_count();
    let layer_len = layout.layer_size(states).cells()?;
    let mut rest = memory.get_mut(cells_in::<Header>()..)?;
    let layers: &mut [Le] = take_mut(&mut rest, layer_len * (max_length + 1))?;

    // An automaton with no state has nothing in any layer, however many there are.
    for k in (first..max_length + 1).take_while(|_| states > 0) {
        let (lower, upper) = layers.split_at_mut_checked(k * layer_len)?;
        let below = lower.len().checked_sub(layer_len).and_then(|start| lower.get(start..));
        let layer = bytemuck::must_cast_slice_mut(upper.get_mut(..layer_len)?);
        write_layer(nfa, below.map(|cells| Layer::new(cells, states)), layer, rest)?;
    }

    let length_bound = length_bound(nfa, layers, layer_len, max_length)?;
    *at_mut(memory, 0)? = Header {
        tag: Header::TAG,
        fingerprint: nfa.fingerprint(),
        states: Le::new(states),
        layout: Le::new(layout as u32),
        max_length: Le::new(max_length as u32),
        length_bound,
    };
    Some(())
}

/// A word of length `k` or more exists exactly when a reachable state is live at `k`.
fn length_bound(nfa: &Nfa<'_>, layers: &[Le], layer_len: usize, max_length: usize) -> Option<Le> {
    let mut live: &[Le] = &[];
    for k in 0..max_length + 1 {
        live = layers.get(k * layer_len..)?;
        if !bits::intersect(nfa.reachable(), live) {
            return Some(Le::new(k as u32));
        }
    }
    let goes_on = bits::ones(nfa.reachable()).any(|state| has_arrow_into(nfa, state, live));
    Some(if goes_on { Header::UNBOUNDED } else { Le::new(max_length as u32 + 1) })
}

#[inline]
fn has_arrow_into(nfa: &Nfa<'_>, state: u32, row: &[Le]) -> bool {
    nfa.arrows_from(state).iter().any(|arrow| bits::contains(row, arrow.target.get()))
}

fn write_layer(
    nfa: &Nfa<'_>,
    below: Option<Layer<'_>>,
    mut layer: &mut [u32],
    order: &mut [u32],
) -> Option<()> {
    let states = nfa.state_count();
    layer.fill(0);
    let live = take_mut(&mut layer, row_len(states))?;
    match &below {
        None => copy(live, nfa.finals()),
        Some(below) => {
            for state in (0..states).filter(|&state| has_arrow_into(nfa, state, below.live())) {
                bits::insert(live, state);
            }
        }
    }
    if layer.is_empty() {
        return Some(());
    }

    let minarrow: &mut [MinArrow] = take_mut(&mut layer, states as usize)?;
    let mut live_count = 0;
    for (state, slot) in bits::ones(live).zip(&mut *order) {
        if let Some(below) = &below {
            *minarrow.get_mut(state as usize)? = least_arrow(nfa, state, below)?;
        }
        *slot = state;
        live_count += 1;
    }
    let is_less = |&state: &u32, &other: &u32| match (
        &below,
        minarrow.get(state as usize),
        minarrow.get(other as usize),
    ) {
        (Some(below), Some(&arrow), Some(&other)) => below.is_less(arrow, other),
        _ => false,
    };
    let order = order.get_mut(..live_count)?;
    heapsort(order, is_less);
    write_comp(bytemuck::must_cast_slice_mut(layer), states, order, is_less)
}

fn least_arrow(nfa: &Nfa<'_>, state: u32, below: &Layer<'_>) -> Option<MinArrow> {
    let mut least: Option<MinArrow> = None;
    for arrow in nfa.arrows_from(state) {
        let candidate = MinArrow { symbol: arrow.low, target: arrow.target };
        if least.is_some_and(|least| least.symbol != candidate.symbol) {
            break;
        }
        if bits::contains(below.live(), arrow.target.get())
            && least.is_none_or(|least| below.is_less(candidate, least))
        {
            least = Some(candidate);
        }
    }
    least
}

/// A live state's row holds every state but those before it in `order`, ties aside. So each
/// row is a copy of the previous one, less the states just left behind.
fn write_comp(
    comp: &mut [Le],
    states: u32,
    order: &[u32],
    is_less: impl Fn(&u32, &u32) -> bool,
) -> Option<()> {
    let row_of =
        |state: u32| state as usize * row_len(states)..(state as usize + 1) * row_len(states);
    let Some(&least) = order.first() else { return Some(()) };
    let row = comp.get_mut(row_of(least))?;
    for state in 0..states {
        bits::insert(row, state);
    }
    let mut first_tie = 0;
    for (place, (previous, state)) in (1..).zip(order.iter().zip(order.get(1..)?)) {
        let [previous_row, row] =
            comp.get_disjoint_mut([row_of(*previous), row_of(*state)]).ok()?;
        copy(row, previous_row);
        if is_less(previous, state) {
            order.get(first_tie..place)?.iter().for_each(|&tie| bits::remove(row, tie));
            first_tie = place;
        }
    }
    Some(())
}
