//! A flat, immutable automaton.

mod create;

use core::ops::{Range, RangeInclusive};

use bytemuck::{Pod, Zeroable};

use super::bits::{self, row_len};
use super::memory::{BlockHeader, Le, Size, block, cells_in, header, slice};

/// A move from `source` to `target` on any one symbol from `low` to `high`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(C)]
pub struct Transition {
    /// The state that the transition leaves.
    pub source: u32,
    /// The least symbol that the transition reads.
    pub low: u32,
    /// The greatest symbol that the transition reads.
    pub high: u32,
    /// The state that the transition enters.
    pub target: u32,
}

impl Transition {
    /// A move from `source` to `target` on any one of `symbols`.
    pub const fn new(source: u32, symbols: RangeInclusive<u32>, target: u32) -> Self {
        Self { source, low: *symbols.start(), high: *symbols.end(), target }
    }
}

/// The parts of an automaton. Each list may be in any order, and may repeat or overlap itself.
#[derive(Clone, Copy, Debug)]
pub struct NfaSpec<'a> {
    /// The number of states. They are numbered from 0.
    pub states: u32,
    /// The transitions.
    pub transitions: &'a [Transition],
    /// The states where a word may start.
    pub initial: &'a [u32],
    /// The states where a word may end.
    pub finals: &'a [u32],
}

/// A transition as stored, under its source state.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Arrow {
    pub(crate) low: Le,
    pub(crate) high: Le,
    pub(crate) target: Le,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Header {
    tag: Le,
    states: Le,
    transitions: Le,
    /// A hash of the rest of the block, by which tables recognise their automaton.
    fingerprint: Le,
}

impl BlockHeader for Header {
    const TAG: Le = Le::new(u32::from_le_bytes(*b"slxA"));
    const BLANK: &Self = &bytemuck::zeroed();

    fn block_len(&self) -> Option<usize> {
        block_size(self.states.get(), self.transitions.index()).cells()
    }
}

const fn block_size(states: u32, transitions: usize) -> Size {
    Size::of::<Header>(1)
        .plus(Size::of::<Le>(3 * row_len(states) + 1))
        .plus(Size::of::<Le>(states as usize))
        .plus(Size::of::<Arrow>(transitions))
}

/// A nondeterministic finite automaton over `u32` symbols, in memory that the caller owns.
///
/// ```
/// use shortlex::{Nfa, NfaSpec, Transition};
///
/// let transitions = [Transition::new(0, 0..=9, 1), Transition::new(1, 0..=9, 1)];
/// let spec = NfaSpec { states: 2, transitions: &transitions, initial: &[0], finals: &[1] };
/// let mut memory = [0; Nfa::memory_len(2, 2).unwrap()];
/// let nfa = Nfa::new(&spec, &mut memory)?;
/// assert!(nfa.is_deterministic());
/// # Ok::<(), shortlex::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Nfa<'a> {
    /// The header; three rows, of the initial, final and reachable states; and an [`Adjacency`].
    block: &'a [u32],
    states: u32,
}

/// The arrows of each state.
#[derive(Clone, Copy)]
pub(crate) struct Adjacency<'a> {
    /// Where each state's arrows start, and after the last state, where they all end.
    starts: &'a [Le],
    /// Sorted by `low` within each state.
    pub(crate) arrows: &'a [Arrow],
}

impl<'a> Adjacency<'a> {
    /// Where the arrows of `state` lie in `arrows`.
    #[inline]
    pub(crate) fn range(&self, state: u32) -> Range<usize> {
        match self.starts.get(state as usize..) {
            Some([start, end, ..]) => start.index()..end.index(),
            _ => 0..0,
        }
    }

    #[inline]
    pub(crate) fn arrows_from(&self, state: u32) -> &'a [Arrow] {
        self.arrows.get(self.range(state)).unwrap_or_default()
    }
}

impl<'a> Nfa<'a> {
    /// Views the automaton at the start of `cells`. It checks the header alone.
    pub(crate) fn view(cells: &'a [u32]) -> Option<Self> {
        block::<Header>(cells).map(Self::of_block)
    }

    /// `block` is as long as its header says.
    pub(crate) fn of_block(block: &'a [u32]) -> Self {
        Self { block, states: header::<Header>(block).states.get() }
    }

    /// The number of states.
    pub fn state_count(&self) -> u32 {
        self.states
    }

    /// The number of transitions.
    pub fn transition_count(&self) -> usize {
        self.arrows().len()
    }

    /// The initial states, in increasing order.
    pub fn initial_states(&self) -> impl Iterator<Item = u32> + use<'a> {
        bits::ones(self.initial())
    }

    /// The final states, in increasing order.
    pub fn final_states(&self) -> impl Iterator<Item = u32> + use<'a> {
        bits::ones(self.finals())
    }

    /// The transitions, by source and then by least symbol.
    pub fn transitions(&self) -> impl Iterator<Item = Transition> + use<'a> {
        let adjacency = self.adjacency();
        self.states().flat_map(move |source| {
            adjacency.arrows_from(source).iter().map(move |arrow| {
                Transition::new(source, arrow.low.get()..=arrow.high.get(), arrow.target.get())
            })
        })
    }

    /// Whether there is at most one initial state, and no state has two transitions on one
    /// symbol. It reads every transition.
    pub fn is_deterministic(&self) -> bool {
        let adjacency = self.adjacency();
        self.initial_states().nth(1).is_none()
            && self.states().all(|state| {
                adjacency.arrows_from(state).is_sorted_by(|a, b| a.high.get() < b.low.get())
            })
    }

    /// Whether the states and arrows are in range and in order, as `new` leaves them.
    pub(crate) fn is_well_formed(&self) -> bool {
        let adjacency @ Adjacency { starts, arrows } = self.adjacency();
        let is_state = |state| state < self.states;
        let is_proper =
            |arrow: &Arrow| arrow.low.get() <= arrow.high.get() && is_state(arrow.target.get());
        (0..3).all(|row| bits::ones(self.row(row)).all(is_state))
            && starts.first() == Some(&Le::ZERO)
            && starts.last().is_some_and(|end| end.index() == arrows.len())
            && starts.is_sorted_by_key(|start| start.get())
            && arrows.iter().all(is_proper)
            && self
                .states()
                .all(|state| adjacency.arrows_from(state).is_sorted_by_key(|a| a.low.get()))
    }

    #[cfg(any(feature = "alloc", feature = "capi"))]
    pub(crate) fn block(&self) -> &'a [u32] {
        self.block
    }

    pub(crate) fn fingerprint(&self) -> Le {
        header::<Header>(self.block).fingerprint
    }

    pub(crate) fn states(&self) -> Range<u32> {
        0..self.states
    }

    /// The greatest symbol that a transition reads, or 0 if there is none.
    pub(crate) fn greatest_symbol(&self) -> u32 {
        self.arrows().iter().map(|arrow| arrow.high.get()).max().unwrap_or(0)
    }

    pub(crate) fn initial(&self) -> &'a [Le] {
        self.row(0)
    }

    pub(crate) fn finals(&self) -> &'a [Le] {
        self.row(1)
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn is_final(&self, state: u32) -> bool {
        bits::contains(self.finals(), state)
    }

    pub(crate) fn reachable(&self) -> &'a [Le] {
        self.row(2)
    }

    fn row(&self, number: usize) -> &'a [Le] {
        let len = row_len(self.states);
        slice(bytemuck::must_cast_slice(self.block), cells_in::<Header>() + number * len, len)
    }

    pub(crate) fn adjacency(&self) -> Adjacency<'a> {
        let rest =
            self.block.get(cells_in::<Header>() + 3 * row_len(self.states)..).unwrap_or_default();
        let (starts, arrows) = rest.split_at_checked(self.states as usize + 1).unwrap_or_default();
        Adjacency {
            starts: bytemuck::must_cast_slice(starts),
            arrows: bytemuck::must_cast_slice(arrows.as_chunks::<3>().0),
        }
    }

    pub(crate) fn arrows(&self) -> &'a [Arrow] {
        self.adjacency().arrows
    }
}

impl core::fmt::Debug for Nfa<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Nfa")
            .field("states", &self.states)
            .field("transitions", &self.arrows().len())
            .finish_non_exhaustive()
    }
}
