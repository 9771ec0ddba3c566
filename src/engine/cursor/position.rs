//! A place in the list of words, across lengths.

use core::ops::{Bound, RangeInclusive};

use super::stop::Stop;
use super::walk::{Landing, Observer, Walk};
use crate::engine::error::Error;
use crate::engine::graph::Graph;
use crate::engine::tables::Tables;

pub(super) struct Position<'a> {
    pub(super) walk: Walk<'a>,
    pub(super) stop: Stop<'a>,
    lengths: RangeInclusive<usize>,
    /// The length being listed or last passed; `None` before the first.
    length: Option<usize>,
    /// Whether the walk is on a word that has not been given out.
    pub(super) is_pending: bool,
    /// The number of restarts from the root. Each restart invalidates what was cached by node and
    /// depth.
    pub(super) restarts: u64,
}

impl<'a> Position<'a> {
    pub(super) fn new(walk: Walk<'a>, stop: Stop<'a>, lengths: RangeInclusive<usize>) -> Self {
        Self { walk, stop, lengths, length: None, is_pending: false, restarts: 0 }
    }

    #[inline(always)]
    pub(super) fn next_word(&mut self, graph: &mut impl Graph) -> Result<Option<&[u32]>, Error> {
        match self.plain_turn(graph, &mut ()) {
            Some(depth) => self.walk.turn(graph, depth, &mut ()).ok_or(Error::CorruptImage)?,
            None if self.prepare(graph)? => self.is_pending = false,
            None => return Ok(None),
        }
        Ok(Some(self.walk.word()))
    }

    /// Goes to the next word if only its last symbol differs, and by one. Most words of a mask do.
    #[inline(always)]
    pub(super) fn turn_in_place(&mut self) -> Option<()> {
        let is_free =
            !self.is_pending && self.stop.is_out_of_reach(self.walk.length().checked_sub(1)?);
        is_free.then(|| self.walk.turn_in_place())?
    }

    /// Returns the depth at which the next word first differs from the current word, if a turn at
    /// that depth is enough: the length stays the same, the stop cannot be reached, and the graph
    /// has room.
    #[inline]
    pub(super) fn plain_turn(
        &mut self,
        graph: &impl Graph,
        observer: &mut impl Observer,
    ) -> Option<usize> {
        if self.is_pending {
            return None;
        }
        let depth = self.walk.unwind(observer)?;
        (self.stop.is_out_of_reach(depth) && graph.has_room(self.walk.length() - depth))
            .then_some(depth)
    }

    /// Puts the walk on the next word, whatever that takes, and says whether there is one.
    #[inline(never)]
    pub(super) fn prepare(&mut self, graph: &mut impl Graph) -> Result<bool, Error> {
        if !self.is_pending {
            let moved = match self.walk.unwind(&mut ()) {
                Some(depth) if graph.has_room(self.walk.length() - depth) => {
                    self.walk.turn(graph, depth, &mut ())
                }
                Some(depth) => {
                    self.restart(graph, self.walk.length());
                    self.walk.turn_afresh(graph, depth)
                }
                None => {
                    let Some(length) = self.next_length(graph.tables())? else { return Ok(false) };
                    self.restart(graph, length);
                    self.walk.start(graph, length)
                }
            };
            moved.ok_or(Error::CorruptImage)?;
            self.is_pending = true;
        }
        Ok(self.stop.admits(self.walk.word(), self.walk.order()))
    }

    fn next_length(&self, tables: &Tables<'_>) -> Result<Option<usize>, Error> {
        let order = self.walk.order();
        tables.length_after(self.length, &self.stop.narrow(&self.lengths, order), order)
    }

    /// Makes room for a walk from the root.
    fn restart(&mut self, graph: &mut impl Graph, length: usize) {
        if !graph.has_room(length + 1) {
            graph.clear();
        }
        self.length = Some(length);
        self.restarts = self.restarts.wrapping_add(1);
    }

    pub(super) fn seek(
        &mut self,
        graph: &mut impl Graph,
        start: Bound<&[u32]>,
    ) -> Result<(), Error> {
        let word = match start {
            Bound::Included(word) | Bound::Excluded(word) => Some(word),
            Bound::Unbounded => None,
        };
        let landing = match word {
            Some(word)
                if self.lengths.contains(&word.len())
                    && graph.tables().has_length(word.len())? =>
            {
                self.restart(graph, word.len());
                self.walk.seek(graph, word).ok_or(Error::CorruptImage)?
            }
            _ => {
                self.length = word.map(<[u32]>::len);
                self.walk.abandon();
                Landing::Before
            }
        };
        self.is_pending = landing == Landing::After
            || landing == Landing::On && matches!(start, Bound::Included(_));
        self.stop.recheck();
        Ok(())
    }
}
