//! A depth-first walk through the words of one length.

use bytemuck::{Pod, Zeroable};

use crate::engine::graph::{Edge, Graph};
use crate::engine::memory::copy;
use crate::engine::order::Order;

/// Where the walk stands at one position of the word.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Frame {
    node: u32,
    /// What is left of the edge: `low` is the current key.
    edge: Edge,
    last_key: u32,
    /// For a fork, the value of [`Walk::forks`] before it was entered.
    earlier_forks: u32,
}

impl Frame {
    /// Takes the first key of `edge`. Only a fork is ever turned, so only a fork keeps its edge.
    #[inline(always)]
    fn enter(&mut self, node: u32, edge: Edge, last_key: u32, depth: usize, forks: &mut usize) {
        self.node = node;
        if edge.low < last_key {
            (self.edge, self.last_key, self.earlier_forks) = (edge, last_key, *forks as u32);
            *forks = depth + 1;
        }
    }
}

/// Receives the events of a walk, and may tell the walk to skip a subtree.
pub(super) trait Observer {
    /// The walk has reached a fork after `prefix`. Returns `true` to have it skip all the words
    /// below.
    #[inline]
    fn skips(&mut self, _prefix: &[u32], _node: u32) -> bool {
        false
    }

    /// The walk has been through all the words below a fork.
    #[inline]
    fn leave(&mut self, _depth: usize, _node: u32) {}

    /// The walk is on `word`, which from `depth` on ends as the previous one did.
    #[inline]
    fn finish(&mut self, _word: &[u32], _depth: usize) {}
}

impl Observer for () {}

/// Where [`Walk::seek`] stops, compared with the word that it was given.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Landing {
    On,
    /// On the first word after it.
    After,
    /// On no word: the next turn gives the first one after it.
    Before,
}

/// The stack of the walk. A *fork* is a position at which more than one symbol can follow. Forks
/// are chained, so a step goes straight to the one that changes.
pub(super) struct Walk<'a> {
    frames: &'a mut [Frame],
    word: &'a mut [u32],
    order: Order,
    length: usize,
    /// One more than the depth of the deepest fork, or 0 if there is none.
    forks: usize,
    /// From this depth on, each frame's node has only the one word that `word` holds.
    forced_from: usize,
}

impl<'a> Walk<'a> {
    pub(super) fn new(frames: &'a mut [Frame], word: &'a mut [u32], order: Order) -> Self {
        Self { frames, word, order, length: 0, forks: 0, forced_from: usize::MAX }
    }

    #[inline]
    pub(super) fn length(&self) -> usize {
        self.length
    }

    #[inline]
    pub(super) fn order(&self) -> Order {
        self.order
    }

    #[inline]
    pub(super) fn word(&self) -> &[u32] {
        self.word.get(..self.length).unwrap_or_default()
    }

    /// Empties the stack of forks, so that the walk has no next word.
    pub(super) fn abandon(&mut self) {
        self.forks = 0;
    }

    /// Moves to the next word if that only means taking the next key of the last symbol's edge.
    /// This is a fast case of [`Self::turn`].
    #[inline(always)]
    pub(super) fn turn_in_place(&mut self) -> Option<()> {
        let depth = self.length.checked_sub(1).filter(|_| self.forks == self.length)?;
        let (frame, symbol) = (self.frames.get_mut(depth)?, self.word.get_mut(depth)?);
        (frame.edge.low < frame.edge.high).then(|| {
            frame.edge.low += 1;
            *symbol = self.order.symbol(frame.edge.low);
        })
    }

    /// Drops the forks that have no symbol left, and returns the depth of the deepest other one.
    #[inline(always)]
    pub(super) fn unwind(&mut self, observer: &mut impl Observer) -> Option<usize> {
        loop {
            let depth = self.forks.checked_sub(1)?;
            let frame = self.frames.get(depth)?;
            if frame.edge.low < frame.last_key {
                return Some(depth);
            }
            observer.leave(depth, frame.node);
            self.forks = frame.earlier_forks as usize;
        }
    }

    /// Takes the next symbol at the fork that [`Self::unwind`] found, and the first word below it.
    #[inline(always)]
    pub(super) fn turn(
        &mut self,
        graph: &mut impl Graph,
        depth: usize,
        observer: &mut impl Observer,
    ) -> Option<()> {
        let frame = self.frames.get_mut(depth)?;
        if frame.edge.low < frame.edge.high {
            frame.edge.low += 1;
        } else {
            frame.edge = graph.next(frame.node, self.length - depth - 1, &frame.edge)?;
        }
        let target = frame.edge.target;
        *self.word.get_mut(depth)? = self.order.symbol(frame.edge.low);
        self.descend(graph, depth + 1, target, observer)
    }

    #[inline(always)]
    fn descend(
        &mut self,
        graph: &mut impl Graph,
        mut depth: usize,
        mut node: u32,
        observer: &mut impl Observer,
    ) -> Option<()> {
        let Self { length, order, forced_from, .. } = *self;
        let (frames, word) = (self.frames.get_mut(..length)?, self.word.get_mut(..length)?);
        while let Some(frame) = frames.get_mut(depth) {
            if frame.node == node && depth >= forced_from {
                break;
            }
            let (edge, last_key) = graph.first(node, length - depth - 1)?;
            if edge.low < last_key && observer.skips(word.get(..depth)?, node) {
                self.forced_from = usize::MAX;
                return Some(());
            }
            frame.enter(node, edge, last_key, depth, &mut self.forks);
            *word.get_mut(depth)? = order.symbol(edge.low);
            (depth, node) = (depth + 1, edge.target);
        }
        self.forced_from = self.forks;
        observer.finish(word, depth);
        Some(())
    }

    fn restart(&mut self, graph: &mut impl Graph, length: usize) -> Option<u32> {
        (self.length, self.forks, self.forced_from) = (length, 0, usize::MAX);
        graph.root(length)
    }

    /// Goes to the first word of `length`.
    pub(super) fn start(&mut self, graph: &mut impl Graph, length: usize) -> Option<()> {
        let root = self.restart(graph, length)?;
        self.complete(graph, 0, root)
    }

    /// Calls [`Self::descend`] with no observer. The rare paths share this one copy of its code.
    #[inline(never)]
    fn complete(&mut self, graph: &mut impl Graph, depth: usize, node: u32) -> Option<()> {
        self.descend(graph, depth, node, &mut ())
    }

    /// Follows `word` as far as the language does.
    pub(super) fn seek(&mut self, graph: &mut impl Graph, word: &[u32]) -> Option<Landing> {
        copy(self.word, word);
        self.retrace(graph, word.len())
    }

    /// Takes the next symbol at `depth` by retracing the word from the root. This replaces
    /// [`Self::turn`] when the graph may have been cleared.
    pub(super) fn turn_afresh(&mut self, graph: &mut impl Graph, depth: usize) -> Option<()> {
        let [changed, suffix @ ..] = self.word.get_mut(depth..self.length)? else { return None };
        *changed = self.order.symbol(self.order.key(*changed).checked_add(1)?);
        suffix.fill(self.order.symbol(0));
        (self.retrace(graph, self.length)? != Landing::Before).then_some(())
    }

    fn retrace(&mut self, graph: &mut impl Graph, length: usize) -> Option<Landing> {
        let mut node = self.restart(graph, length)?;
        for depth in 0..length {
            let key = self.order.key(*self.word.get(depth)?);
            let Some((edge, last_key)) = graph.seek(node, length - depth - 1, key) else {
                return Some(Landing::Before);
            };
            self.frames.get_mut(depth)?.enter(node, edge, last_key, depth, &mut self.forks);
            *self.word.get_mut(depth)? = self.order.symbol(edge.low);
            node = edge.target;
            if edge.low > key {
                self.complete(graph, depth + 1, node)?;
                // A frame made by a seek omits the keys before the sought key, so it may look
                // forced when it is not.
                self.forced_from = usize::MAX;
                return Some(Landing::After);
            }
        }
        Some(Landing::On)
    }
}
