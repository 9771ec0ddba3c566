//! How a cursor divides its memory.

use core::ops::RangeInclusive;

use super::batch::Batching;
use super::batch::writer::Mark;
use super::position::Position;
use super::stop::Stop;
use super::walk::{Frame, Walk};
use super::{AnyGraph, Cursor};
use crate::engine::bits::row_len;
use crate::engine::error::Error;
use crate::engine::graph::direct::Direct;
use crate::engine::graph::subsets::{Sharing, Subsets};
use crate::engine::memory::{Size, take_mut};
use crate::engine::nfa::Nfa;
use crate::engine::order::Order;
use crate::engine::tables::Tables;

/// The cells of cache for each slot in the hash table of state sets.
const CELLS_PER_SLOT: usize = 64;

/// Per position: a frame, a mark, and a symbol each of the word and the stop.
const fn stack_size(max_length: usize) -> Size {
    Size::of::<Frame>(1).plus(Size::of::<Mark>(1)).plus(Size::of::<u32>(2)).times(max_length)
}

/// Room for two walks from the root, so that on average a step does not start afresh.
const fn subsets_size(states: u32, max_length: usize) -> Size {
    let steps = max_length.saturating_add(1).saturating_mul(2);
    Subsets::size(states, row_len(states), steps, steps)
}

impl<'a> Cursor<'a> {
    /// A good number of cells to add to a cursor's minimum size for its cache, if memory is
    /// plentiful.
    pub const CACHE_LEN: usize = 1 << 20;

    /// The least number of cells that [`Self::new`] needs with tables up to `max_length`, or
    /// `None` if no slice can be that long. A deterministic automaton needs fewer, so this reads
    /// every transition.
    pub fn memory_len(nfa: &Nfa<'_>, max_length: usize) -> Option<usize> {
        Self::least_len(nfa, nfa.is_deterministic(), max_length)
    }

    /// [`Self::memory_len`], for a caller that knows `nfa.is_deterministic()`.
    pub(crate) fn least_len(
        nfa: &Nfa<'_>,
        is_deterministic: bool,
        max_length: usize,
    ) -> Option<usize> {
        if is_deterministic {
            stack_size(max_length).cells()
        } else {
            Self::max_memory_len(nfa.state_count(), max_length)
        }
    }

    /// The most that [`Self::memory_len`] can be, for static arrays.
    pub const fn max_memory_len(states: u32, max_length: usize) -> Option<usize> {
        match subsets_size(states, max_length).cells() {
            // Nodes are named by 32-bit offsets.
            Some(len) if len <= u32::MAX as usize => {
                stack_size(max_length).plus(Size::of::<u32>(len)).cells()
            }
            _ => None,
        }
    }

    /// Creates a cursor that starts at the first word whose length is in `lengths`.
    ///
    /// Memory beyond [`Self::memory_len`] becomes a cache of state sets and word endings. The cache
    /// changes neither the words nor the delay bound, and makes batches many times faster.
    ///
    /// # Errors
    ///
    /// [`Error::ReversedRange`], [`Error::SizeOverflow`] or [`Error::BufferTooSmall`].
    /// `memory` is then unchanged.
    pub fn new(
        tables: Tables<'a>,
        order: Order,
        lengths: RangeInclusive<usize>,
        memory: &'a mut [u32],
    ) -> Result<Self, Error> {
        Self::create(tables, tables.nfa().is_deterministic(), order, lengths, memory)
    }

    /// [`Self::new`], for a caller that knows `nfa.is_deterministic()`.
    pub(crate) fn create(
        tables: Tables<'a>,
        is_deterministic: bool,
        order: Order,
        lengths: RangeInclusive<usize>,
        memory: &'a mut [u32],
    ) -> Result<Self, Error> {
        if lengths.is_empty() {
            return Err(Error::ReversedRange);
        }
        let least = Self::least_len(tables.nfa(), is_deterministic, tables.max_length())
            .ok_or(Error::SizeOverflow)?;
        let cache_len = memory.len().checked_sub(least).ok_or(Error::BufferTooSmall)?;
        Self::carve(tables, is_deterministic, order, lengths, cache_len, memory)
            .ok_or(Error::BufferTooSmall)
    }

    fn carve(
        tables: Tables<'a>,
        is_deterministic: bool,
        order: Order,
        lengths: RangeInclusive<usize>,
        cache_len: usize,
        mut memory: &'a mut [u32],
    ) -> Option<Self> {
        let depth = tables.max_length();
        let walk = Walk::new(take_mut(&mut memory, depth)?, take_mut(&mut memory, depth)?, order);
        let stop = Stop::new(take_mut(&mut memory, depth)?);
        let marks = take_mut(&mut memory, depth)?;
        let graph = if is_deterministic {
            AnyGraph::Direct(Direct::new(tables, order))
        } else {
            let share = memory.split_off_mut(cache_len / 2..)?;
            AnyGraph::Subsets(Subsets::new(
                tables,
                order,
                cache_len / 2 / CELLS_PER_SLOT,
                cache_len / 4,
                Sharing::Quick,
                share,
            )?)
        };
        let batching = Batching::new(tables.nfa(), marks, memory);
        Some(Self { graph, position: Position::new(walk, stop, lengths), batching })
    }
}
