//! Lays an automaton out in the caller's memory.

use super::{Arrow, Header, Nfa, NfaSpec, Transition, arrow_range, block_size};
use crate::engine::Error;
use crate::engine::bits::{self, row_len};
use crate::engine::memory::{BlockHeader, Le, Size, at_mut, cells_in, copy, take_mut};
use crate::engine::sort::heapsort;

impl<'a> Nfa<'a> {
    /// The cells that [`Self::new`] needs, or `None` if no slice can be that long.
    pub const fn memory_len(states: u32, transitions: usize) -> Option<usize> {
        if transitions > u32::MAX as usize {
            return None;
        }
        // The search for reachable states keeps its stack after the block.
        block_size(states, transitions).plus(Size::of::<u32>(states as usize)).cells()
    }

    /// Builds the automaton of `spec` in `memory`, in time O(|Q| + |Δ| log |Δ|).
    ///
    /// # Errors
    ///
    /// [`Error::StateOutOfRange`], [`Error::ReversedRange`], [`Error::SizeOverflow`] or
    /// [`Error::BufferTooSmall`]. `memory` is then unchanged.
    pub fn new(spec: &NfaSpec<'_>, memory: &'a mut [u32]) -> Result<Self, Error> {
        let memory = memory.get_mut(..spec.check()?).ok_or(Error::BufferTooSmall)?;
        memory.fill(0);
        write(spec, memory).and_then(|()| Self::view(memory)).ok_or(Error::BufferTooSmall)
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

impl NfaSpec<'_> {
    /// The cells that the automaton needs, if the parts are valid.
    pub(crate) fn check(&self) -> Result<usize, Error> {
        let len =
            Nfa::memory_len(self.states, self.transitions.len()).ok_or(Error::SizeOverflow)?;
        self.transitions.iter().try_for_each(|transition| transition.check(self.states))?;
        if self.initial.iter().chain(self.finals).any(|&state| state >= self.states) {
            return Err(Error::StateOutOfRange);
        }
        Ok(len)
    }
}

fn write(spec: &NfaSpec<'_>, memory: &mut [u32]) -> Option<()> {
    let states = spec.states as usize;
    let (block, stack) = memory.split_at_mut_checked(memory.len().checked_sub(states)?)?;
    let mut rest = block.get_mut(cells_in::<Header>()..)?;
    let initial = take_mut(&mut rest, row_len(spec.states))?;
    let finals = take_mut(&mut rest, row_len(spec.states))?;
    let reachable = take_mut(&mut rest, row_len(spec.states))?;
    let starts = take_mut(&mut rest, states + 1)?;
    let arrows = take_mut(&mut rest, spec.transitions.len())?;

    for &state in spec.initial {
        bits::insert(initial, state);
    }
    for &state in spec.finals {
        bits::insert(finals, state);
    }
    group_by_source(spec.transitions, starts, arrows)?;
    for state in 0..spec.states {
        let key = |arrow: &Arrow| (arrow.low.get(), arrow.high.get(), arrow.target.get());
        heapsort(arrows.get_mut(arrow_range(starts, state))?, |a, b| key(a) < key(b));
    }
    copy(reachable, initial);
    spread(reachable, starts, arrows, stack)?;

    let mix = |hash: u32, cell: &u32| {
        (hash.rotate_left(5) ^ u32::from_le(*cell)).wrapping_mul(0x9E37_79B9)
    };
    *at_mut(block, 0)? = Header {
        tag: Header::TAG,
        states: Le::new(spec.states),
        transitions: Le::new(spec.transitions.len() as u32),
        fingerprint: Le::new(block.iter().fold(spec.states, mix)),
    };
    Some(())
}

/// A counting sort.
fn group_by_source(
    transitions: &[Transition],
    starts: &mut [Le],
    arrows: &mut [Arrow],
) -> Option<()> {
    for transition in transitions {
        let count = starts.get_mut(transition.source as usize)?;
        *count = Le::new(count.get() + 1);
    }
    let mut end = 0;
    for start in starts.iter_mut() {
        end += start.get();
        *start = Le::new(end);
    }
    for transition in transitions {
        let start = starts.get_mut(transition.source as usize)?;
        *start = Le::new(start.get() - 1);
        *arrows.get_mut(start.index())? = Arrow {
            low: Le::new(transition.low),
            high: Le::new(transition.high),
            target: Le::new(transition.target),
        };
    }
    Some(())
}

/// Adds to `reached` every state that a path from it leads to.
fn spread(reached: &mut [Le], starts: &[Le], arrows: &[Arrow], stack: &mut [u32]) -> Option<()> {
    let mut height = 0;
    for state in bits::ones(reached) {
        *stack.get_mut(height)? = state;
        height += 1;
    }
    while height > 0 {
        height -= 1;
        for arrow in arrows.get(arrow_range(starts, *stack.get(height)?))? {
            if bits::insert(reached, arrow.target.get()) {
                *stack.get_mut(height)? = arrow.target.get();
                height += 1;
            }
        }
    }
    Some(())
}
