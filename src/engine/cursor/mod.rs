//! The fast way to list words: a depth-first walk that keeps its stack between words.
//!
//! The memoryless step reads the whole of a word to find the next. A cursor remembers the word's
//! *forks*, the positions at which more than one symbol can follow. In `[a-d]-[xyz]` those are
//! positions 0 and 2. From `a-x`, the cursor takes the next symbol at the deepest fork, which gives
//! `a-y`. After `a-z` that fork has no symbol left, so the cursor goes straight to position 0,
//! takes `b`, and descends to `b-x`. Taking the next symbol at a fork is called a *turn* here. The
//! words are the same as those of the memoryless step.

pub(crate) mod batch;
mod position;
mod stop;
mod walk;
mod workspace;

use core::ops::Bound;

use self::batch::Batching;
use self::position::Position;
use super::error::Error;
use super::graph::direct::Direct;
use super::graph::subsets::Subsets;
use super::shortcuts::Shortcuts;

/// Lists words fast, with the delay bound of the memoryless step: O(ℓ |Δ|).
///
/// ```
/// use core::ops::Bound;
/// use shortlex::{Cursor, Encoding, Layout, Nfa, NfaSpec, Order, Tables, Transition};
///
/// let transitions = [Transition::new(0, 'a' as u32..='c' as u32, 0)];
/// let spec = NfaSpec { states: 1, transitions: &transitions, initial: &[0], finals: &[0] };
/// let (mut nfa_memory, mut table_memory, mut workspace) = ([0; 16], [0; 16], [0; 64]);
/// let nfa = Nfa::new(&spec, &mut nfa_memory)?;
/// let tables = Tables::new(nfa, Layout::Lean, 2, &mut table_memory)?;
///
/// let mut cursor = Cursor::new(tables, Order::Ascending, 0..=2, &mut workspace)?;
/// cursor.seek(Bound::Excluded(&['b' as u32]))?;
/// assert_eq!(cursor.next_word()?, Some(&['c' as u32][..]));
///
/// let mut text = [0; 100];
/// let batch = cursor.fill_text(Encoding::Utf8, b' ', 4, &mut text)?.unwrap();
/// assert_eq!(&text[..batch.len], b"aa ab ac ba ");
/// # Ok::<(), shortlex::Error>(())
/// ```
pub struct Cursor<'a> {
    graph: AnyGraph<'a>,
    position: Position<'a>,
    batching: Batching<'a>,
}

enum AnyGraph<'a> {
    Direct(Direct<'a>),
    Subsets(Subsets<'a>),
}

/// Evaluates `$body` with `$graph` bound to the concrete graph, so that hot loops inline it.
macro_rules! with_graph {
    ($any:expr, $graph:ident => $body:expr) => {
        match $any {
            $crate::engine::cursor::AnyGraph::Direct($graph) => $body,
            $crate::engine::cursor::AnyGraph::Subsets($graph) => $body,
        }
    };
}
use with_graph;

impl Cursor<'_> {
    /// Returns the next word, or `None` after the last.
    ///
    /// # Errors
    ///
    /// [`Error::TablesTooShort`] if the next word may be longer than the tables. Every shorter
    /// one has then been given, unless the order is descending.
    #[inline(always)]
    pub fn next_word(&mut self) -> Result<Option<&[u32]>, Error> {
        let position = &mut self.position;
        with_graph!(&mut self.graph, graph => position.next_word(graph))
    }

    /// Returns the next word if finding it takes only a few instructions. Otherwise returns `None`,
    /// and the cursor does not move.
    #[cfg_attr(not(feature = "capi"), expect(dead_code, reason = "for C, which inlines nothing"))]
    #[inline(always)]
    pub(crate) fn next_at_hand(&mut self) -> Option<&[u32]> {
        Shortcuts::ARE_BUILT_FOR_CURSOR.then(|| self.position.turn_in_place())??;
        Some(self.position.walk.word())
    }

    /// Moves the cursor forwards or back, so that the next word is the first within `start`. The
    /// bound need not be a word of the language, and `Unbounded` rewinds. It takes time O(ℓ |Δ|).
    ///
    /// # Errors
    ///
    /// [`Error::TablesTooShort`] if the bound has a selected length that the tables lack.
    pub fn seek(&mut self, start: Bound<&[u32]>) -> Result<(), Error> {
        with_graph!(&mut self.graph, graph => self.position.seek(graph, start))
    }

    /// Makes the cursor stop at `end`, which need not be a word of the language. The stop stays in
    /// force until the next call of this method, which may move it in either direction.
    pub fn stop_at(&mut self, end: Bound<&[u32]>) {
        self.position.stop.set(end);
    }
}

impl core::fmt::Debug for Cursor<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Cursor").field("word", &self.position.walk.word()).finish_non_exhaustive()
    }
}
