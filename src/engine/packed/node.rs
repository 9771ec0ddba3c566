//! The bytes of one state.
//!
//! ```text
//! head | more arcs? | lows… | highs…? | targets… | counts…?
//! ```
//!
//! An *arc* reads the bytes from its low to its high, and leads to its target. The arcs are sorted
//! and do not overlap. If each arc reads one byte, the highs are left out.
//!
//! Flash is scarce, so each function here is compiled once, and only [`PackedDfa::arc_from`] and the
//! cursor have their own copies of [`Node::read`], for speed.

use super::PackedDfa;
use crate::engine::prefix::walk::TextStatus;

/// The bits of the head.
pub(crate) const IS_FINAL: u8 = 0x80;
pub(crate) const HAS_RANGES: u8 = 0x40;
/// Without this bit, each arc but the last leads to one word, or the DFA has no counts at all.
pub(crate) const HAS_COUNTS: u8 = 0x20;
/// Two bits from here give the bytes of each target, less 1.
pub(crate) const TARGET_SIZE_SHIFT: u8 = 3;
/// The number of arcs. If all three bits are set, the next byte is added to that number.
pub(crate) const ARCS: u8 = 7;

/// An offset that no state has.
pub(super) const DEAD: u32 = u32::MAX;

/// The parts of a state.
#[derive(Clone, Copy, Default)]
pub(crate) struct Node<'a> {
    pub(super) head: u8,
    /// The lows and the highs have one length.
    pub(crate) lows: &'a [u8],
    pub(crate) highs: &'a [u8],
    /// The body from the state's targets on.
    pub(super) rest: &'a [u8],
}

impl<'a> Node<'a> {
    #[inline(always)]
    pub(super) fn read(body: &'a [u8], offset: u32) -> Option<Self> {
        let head = *body.get(offset as usize)?;
        let mut rest = body.get(offset as usize + 1..)?;
        let mut arcs = usize::from(head & ARCS);
        if arcs == ARCS.into() {
            let more;
            (more, rest) = rest.split_first()?;
            arcs += usize::from(*more);
        }
        let (lows, rest) = rest.split_at_checked(arcs)?;
        let (highs, rest) =
            if head & HAS_RANGES == 0 { (lows, rest) } else { rest.split_at_checked(arcs)? };
        Some(Self { head, lows, highs, rest })
    }

    /// The state that the arc at `place` leads to. The node lies in `body`.
    #[inline(always)]
    pub(super) fn target(&self, body: &[u8], place: usize) -> Option<u32> {
        // The checksum comes after the last state, so four bytes can be read from any target.
        let (size, unused_bits) = (self.target_size(), 32 - 8 * self.target_size());
        let number = u32::from_le_bytes(*self.rest.get(place * size..)?.first_chunk()?);
        let number = number << unused_bits >> unused_bits;
        // The low bit says what the other bits hold: 1 for an offset in the body, and 0 for a
        // distance from the node's first target.
        let origin = if number & 1 == 0 { body.len() - self.rest.len() } else { 0 };
        Some((number >> 1).wrapping_add(origin as u32))
    }

    #[inline(always)]
    pub(crate) fn is_final(&self) -> bool {
        self.head & IS_FINAL != 0
    }

    #[inline(always)]
    pub(super) fn has_ranges(&self) -> bool {
        self.head & HAS_RANGES != 0
    }

    #[inline(always)]
    pub(super) fn target_size(&self) -> usize {
        usize::from(self.head >> TARGET_SIZE_SHIFT & 3) + 1
    }
}

/// An arc's place among the arcs of its state, and one byte that it reads. They share a register.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Arc(u32);

impl Arc {
    /// No arc. Its byte, 256, is greater than any real byte.
    pub(super) const NONE: Self = Self(256);

    #[inline(always)]
    pub(super) fn byte(self) -> u32 {
        self.0 & 0xFFFF
    }

    #[inline(always)]
    pub(super) fn place(self) -> usize {
        (self.0 >> 16) as usize
    }
}

impl<'a> PackedDfa<'a> {
    #[inline(always)]
    pub(super) fn head(&self, offset: u32) -> u8 {
        self.body.get(offset as usize).copied().unwrap_or(0)
    }

    #[inline(always)]
    pub(super) fn status_at(&self, offset: u32) -> TextStatus {
        match self.head(offset) {
            IS_FINAL.. => TextStatus::Word,
            0 => TextStatus::Dead,
            _ => TextStatus::Incomplete,
        }
    }

    #[inline(never)]
    pub(crate) fn node(&self, offset: u32) -> Node<'a> {
        Node::read(self.body, offset).unwrap_or_default()
    }

    /// The least byte from `floor` on that may follow the state at `offset`, and the state that it
    /// leads to; or [`Arc::NONE`] and [`DEAD`].
    #[inline(never)]
    pub(crate) fn arc_from(&self, offset: u32, floor: u32) -> (Arc, u32) {
        self.find_arc(offset, floor).unwrap_or((Arc::NONE, DEAD))
    }

    #[inline(always)]
    fn find_arc(&self, offset: u32, floor: u32) -> Option<(Arc, u32)> {
        let node = Node::read(self.body, offset)?;
        let place = node.highs.partition_point(|&high| u32::from(high) < floor);
        let byte = u32::from(*node.lows.get(place)?);

        let target = node.target(self.body, place)?;
        Some((Arc((place as u32) << 16 | if byte > floor { byte } else { floor }), target))
    }
}
