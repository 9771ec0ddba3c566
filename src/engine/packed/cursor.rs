//! Lists the words of a packed DFA with a stack, so that no word is walked twice.
//!
//! [`PackedDfa::next_word`] keeps nothing, and so walks the whole of the last word to find where the next
//! leaves it. A cursor keeps the arcs that it has yet to take. After `Bern` in a list with `Bonn` and `Graz`,
//! those are `G` at depth 0 and `o` at depth 1, and the next word starts from the top one.

use bytemuck::{Pod, Zeroable};

use super::node::{ARCS, Arc, IS_FINAL, Node};
use super::{DfaState, PackedDfa};
use crate::engine::error::Error;
use crate::engine::memory::{Size, cells_in, copy};

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Head {
    /// The branches on the stack.
    height: u32,
    /// The length of the current word plus one, if that word has not been returned yet; otherwise
    /// 0.
    pending: u32,
}

/// The least byte that is yet to be taken from one state along the last word.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Branch {
    offset: u32,
    depth: u32,
    /// The place of the byte's arc in its state, and how far the byte is above the low of that arc.
    place: u16,
    rise: u16,
}

/// The words of a finite [`PackedDfa`] in dictionary order, several times as fast as by
/// [`PackedDfa::next_word`]. It takes 13 bytes of memory for each byte of the longest word.
///
/// ```
/// # fn list(flash: &[u8]) -> Result<(), shortlex::Error> {
/// use shortlex::{DfaCursor, DfaState, PackedDfa};
///
/// let mut memory = [0; DfaCursor::memory_len(24).unwrap()];
/// let mut cursor = DfaCursor::new(PackedDfa::open(flash)?, DfaState::default(), b"", &mut memory)?;
/// while let Some(word) = cursor.next_word()? { /* Show the word. */ }
/// # Ok(()) }
/// ```
pub struct DfaCursor<'a> {
    dfa: PackedDfa<'a>,
    head: &'a mut Head,
    stack: &'a mut [Branch],
    word: &'a mut [u8],
}

impl<'a> DfaCursor<'a> {
    /// The cells that [`Self::new`] needs for a DFA of this [`PackedDfa::max_length`], or `None` if no
    /// slice can be that long.
    pub const fn memory_len(max_length: usize) -> Option<usize> {
        let stack = Size::of::<Branch>(max_length).plus(Size::of::<Branch>(1));
        Size::of::<Head>(1).plus(stack).plus(Size::of::<u32>(max_length.div_ceil(4))).cells()
    }

    /// Creates a cursor that lists the completions of the text of `state`, starting at the first
    /// that is at or above `from`. `from` need not be a completion itself. With the default state
    /// and an empty `from`, the cursor lists all the words.
    ///
    /// # Errors
    ///
    /// [`Error::Infinite`] or [`Error::BufferTooSmall`]. `memory` is then unchanged.
    pub fn new(
        dfa: PackedDfa<'a>,
        state: DfaState,
        from: &[u8],
        memory: &'a mut [u32],
    ) -> Result<Self, Error> {
        let mut cursor = Self::resume(dfa, memory)?;
        *cursor.head = Head { height: 0, pending: 0 };
        copy(cursor.word, from);
        let mut offset = dfa.offset_of(state);
        for (depth, &byte) in from.iter().enumerate() {
            cursor.push_from(offset, depth, u32::from(byte) + 1);
            offset = dfa.step(offset, byte);
        }
        cursor.push_from(offset, from.len(), 0);
        if dfa.head(offset) & IS_FINAL != 0 {
            cursor.head.pending = (from.len() as u32).wrapping_add(1);
        }
        Ok(cursor)
    }

    /// The cells that a cursor on `dfa` takes, if there can be a cursor.
    #[inline(always)]
    pub(crate) fn cells_for(dfa: &PackedDfa<'_>) -> Result<usize, Error> {
        if dfa.is_finite() {
            Self::memory_len(dfa.max_length()).ok_or(Error::BufferTooSmall)
        } else {
            Err(Error::Infinite)
        }
    }

    /// The cursor that [`Self::new`] has made in `memory`, as it now stands.
    #[inline(always)]
    pub(crate) fn resume(dfa: PackedDfa<'a>, memory: &'a mut [u32]) -> Result<Self, Error> {
        let memory = memory.get_mut(..Self::cells_for(&dfa)?);
        memory.and_then(|memory| Self::carve(dfa, memory)).ok_or(Error::BufferTooSmall)
    }

    #[inline(always)]
    fn carve(dfa: PackedDfa<'a>, memory: &'a mut [u32]) -> Option<Self> {
        let (head, rest) = memory.split_first_chunk_mut::<{ cells_in::<Head>() }>()?;
        let (stack, word) =
            rest.split_at_mut_checked((dfa.max_length() + 1) * cells_in::<Branch>())?;
        Some(Self {
            dfa,
            head: bytemuck::must_cast_mut(head),
            stack: bytemuck::must_cast_slice_mut(
                stack.as_chunks_mut::<{ cells_in::<Branch>() }>().0,
            ),
            word: bytemuck::must_cast_slice_mut(word).get_mut(..dfa.max_length())?,
        })
    }

    /// Returns the next completion, or `None` after the last.
    ///
    /// # Errors
    ///
    /// [`Error::CorruptImage`].
    #[inline]
    pub fn next_word(&mut self) -> Result<Option<&[u8]>, Error> {
        let length = if self.head.pending > 0 {
            Some(core::mem::take(&mut self.head.pending) as usize - 1)
        } else if self.head.height > 0 {
            self.descend()
        } else {
            return Ok(None);
        };
        length.and_then(|length| self.word.get(..length)).map(Some).ok_or(Error::CorruptImage)
    }

    /// Stacks the least byte from `floor` on that may follow the state at `offset`, if there is one.
    fn push_from(&mut self, offset: u32, depth: usize, floor: u32) {
        let (arc, _) = self.dfa.arc_from(offset, floor);
        if arc != Arc::NONE
            && let Some(&low) = self.dfa.node(offset).lows.get(arc.place())
            && let Some(top) = self.stack.get_mut(self.head.height as usize)
        {
            let rise = arc.byte().wrapping_sub(low.into()) as u16;
            *top = Branch { offset, depth: depth as u32, place: arc.place() as u16, rise };
            self.head.height += 1;
        }
    }

    /// Takes the top branch, and then the least byte of each state up to a word, whose length it returns.
    ///
    /// The processor cannot predict whether a state has a further byte. So a branch is always written to the
    /// top of the stack, and the height alone decides whether it stays.
    #[inline]
    fn descend(&mut self) -> Option<usize> {
        let mut height = self.head.height as usize - 1;
        let Branch { mut offset, mut depth, mut place, mut rise } = *self.stack.get(height)?;
        loop {
            let (node, arc) = (Node::read(self.dfa.body, offset)?, usize::from(place));
            let byte = node.lows.get(arc)?.wrapping_add(rise as u8);
            *self.word.get_mut(depth as usize)? = byte;
            let is_last_of_arc = byte >= *node.highs.get(arc)?;
            (place, rise) =
                if is_last_of_arc { (place + 1, 0) } else { (place, rise.wrapping_add(1)) };
            *self.stack.get_mut(height)? = Branch { offset, depth, place, rise };
            height += usize::from(usize::from(place) < node.lows.len());

            (offset, depth, place, rise) = (node.target(self.dfa.body, arc)?, depth + 1, 0, 0);
            let head = self.dfa.head(offset);
            if head & IS_FINAL != 0 {
                *self.stack.get_mut(height)? = Branch { offset, depth, place, rise };
                self.head.height = height as u32 + u32::from(head & ARCS != 0);
                return Some(depth as usize);
            }
        }
    }
}

impl core::fmt::Debug for DfaCursor<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("DfaCursor").field("dfa", &self.dfa).finish_non_exhaustive()
    }
}
