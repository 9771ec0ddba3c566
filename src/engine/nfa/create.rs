//! Lays an automaton out in the caller's memory.

use super::{Adjacency, Arrow, Header, Nfa, NfaSpec, Transition, block_size};
use crate::engine::bits::{self, row_len};
use crate::engine::error::Error;
use crate::engine::memory::{BlockHeader, Buffer, Le, Size, at_mut, cells_in, split_front};
use crate::engine::sort::sort;

impl<'a> Nfa<'a> {
    /// The cells that [`Self::new`] needs, or `None` if no slice can be that long.
    pub const fn memory_len(states: u32, transitions: usize) -> Option<usize> {
        if transitions > u32::MAX as usize {
            return None;
        }
        // The search for reachable states keeps its stack after the block.
        block_size(states, transitions).plus(Size::of::<u32>(states as usize)).cells()
    }

    /// Builds the automaton of `spec` in `memory`, in time O(|Q| + |Δ| √d) at worst, where
    /// d is the most transitions that leave one state.
    ///
    /// # Errors
    ///
    /// [`Error::StateOutOfRange`], [`Error::ReversedRange`], [`Error::SizeOverflow`] or
    /// [`Error::BufferTooSmall`]. `memory` is then unchanged.
    pub fn new(spec: &NfaSpec<'_>, memory: &'a mut [u32]) -> Result<Self, Error> {
        Self::create(spec, memory)
    }

    pub(crate) fn create(
        spec: &NfaSpec<'_>,
        memory: &'a mut (impl Buffer<u32> + ?Sized),
    ) -> Result<Self, Error> {
        let len =
            Self::memory_len(spec.states, spec.transitions.len()).ok_or(Error::SizeOverflow)?;
        for transition in spec.transitions {
            transition.check(spec.states)?;
        }
        if !are_below(spec.initial, spec.states) || !are_below(spec.finals, spec.states) {
            return Err(Error::StateOutOfRange);
        }
        let mut stack = memory.open(len)?;
        stack.fill(0);
        let block = split_front(&mut stack, len - spec.states as usize);
        write(spec, block, stack);
        Ok(Self { block, states: spec.states })
    }
}

impl Transition {
    pub(crate) fn check(&self, states: u32) -> Result<(), Error> {
        if self.source.max(self.target) >= states {
            Err(Error::StateOutOfRange)
        } else if self.low > self.high {
            Err(Error::ReversedRange)
        } else {
            Ok(())
        }
    }
}

fn are_below(states: &[u32], end: u32) -> bool {
    states.iter().all(|&state| state < end)
}

fn insert_all(row: &mut [Le], states: &[u32]) {
    for &state in states {
        bits::insert(row, state);
    }
}

fn write(spec: &NfaSpec<'_>, block: &mut [u32], stack: &mut [u32]) {
    let mut rest: &mut [Le] = bytemuck::must_cast_slice_mut(block);
    split_front(&mut rest, cells_in::<Header>());
    insert_all(split_front(&mut rest, row_len(spec.states)), spec.initial);
    insert_all(split_front(&mut rest, row_len(spec.states)), spec.finals);
    let reachable = split_front(&mut rest, row_len(spec.states));
    let starts = split_front(&mut rest, spec.states as usize + 1);
    let arrows = bytemuck::must_cast_slice_mut(rest.as_chunks_mut::<3>().0);
    group_by_source(spec.transitions, starts, arrows);
    reach(spec.initial, &Adjacency { starts, arrows }, reachable, stack);

    let mix = |hash: u32, cell: &u32| {
        (hash.rotate_left(5) ^ u32::from_le(*cell)).wrapping_mul(0x9E37_79B9)
    };
    let fingerprint = Le::new(block.iter().fold(spec.states, mix));
    if let Some(header) = at_mut(block, 0) {
        let (states, transitions) = (Le::new(spec.states), Le::new(spec.transitions.len() as u32));
        *header = Header { tag: Header::TAG, states, transitions, fingerprint };
    }
}

/// A counting sort by source, then a sort of each state's arrows.
fn group_by_source(transitions: &[Transition], starts: &mut [Le], arrows: &mut [Arrow]) {
    for transition in transitions {
        if let Some(count) = starts.get_mut(transition.source as usize) {
            *count = Le::new(count.get() + 1);
        }
    }
    let mut end = 0;
    for start in starts.iter_mut() {
        end += start.get();
        *start = Le::new(end);
    }
    // From the back, so that arrows given in order stay in order.
    for &Transition { source, low, high, target } in transitions.iter().rev() {
        if let Some(start) = starts.get_mut(source as usize)
            && let Some(arrow) = arrows.get_mut(start.index() - 1)
        {
            *start = Le::new(start.get() - 1);
            *arrow = Arrow { low: Le::new(low), high: Le::new(high), target: Le::new(target) };
        }
    }
    let mut previous = 0;
    for start in starts {
        let group = arrows.get_mut(previous..start.index()).unwrap_or_default();
        sort(group, |a, b| a.low.get() < b.low.get());
        previous = start.index();
    }
}

/// Marks every state that a path from `initial` leads to. Each is stacked once at most.
fn reach(initial: &[u32], adjacency: &Adjacency<'_>, reached: &mut [Le], stack: &mut [u32]) {
    let (mut roots, mut arrows, mut height) = (initial.iter(), [].iter(), 0_usize);
    loop {
        if let Some(state) =
            roots.next().copied().or_else(|| arrows.next().map(|arrow: &Arrow| arrow.target.get()))
        {
            if let (true, Some(top)) = (bits::insert(reached, state), stack.get_mut(height)) {
                (*top, height) = (state, height + 1);
            }
        } else {
            height = height.wrapping_sub(1);
            let Some(&state) = stack.get(height) else { return };
            arrows = adjacency.arrows_from(state).iter();
        }
    }
}
