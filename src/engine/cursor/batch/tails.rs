//! A cache of word endings.
//!
//! The words below a node end the same way whatever prefix led there. The second time that a batch
//! holds all the words below a node, the cache saves them as a block. From then on the writer
//! replays the block, and skips that part of the walk.

use bytemuck::{Pod, Zeroable};

use super::replay::{self, Block, SLACK, Words};
use crate::engine::memory::{cells_in, take_mut};
use crate::engine::slots::{Slot, Slots};

/// A node with fewer words than this gets no block, since walking them is faster than a lookup.
const MIN_WORDS: usize = 3;

/// The most bytes of output in one block. Copying that much takes far longer than the walk to the
/// block, so larger blocks would gain little. At this size, several blocks fit a batch, and a block
/// fits the processor's first-level cache.
const MAX_TEXT: usize = 20 << 10;

/// A new cursor has to clear every slot, so only a large automaton, with its many nodes, gets more
/// slots than this.
const BASE_SLOTS: usize = 4096;
const SLOTS_PER_STATE: usize = 2;

/// Cached text is valid for one walk from the root, one spelling and one terminator.
pub(super) type Purpose = (u64, u8, Option<u8>);

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Entry {
    node: u32,
    depth: u32,
    /// The offset of the node's block in the arena.
    start: u32,
    len: u16,
    /// The number of words in the block, or zero if the node has been seen but has no block yet.
    words: u16,
}

pub(super) struct Tails<'a> {
    slots: Slots<'a, Entry>,
    arena: &'a mut [u8],
    used: usize,
    purpose: Option<Purpose>,
}

impl<'a> Tails<'a> {
    pub(super) fn new(states: u32, mut memory: &'a mut [u32]) -> Self {
        let wanted = (states as usize).saturating_mul(SLOTS_PER_STATE).max(BASE_SLOTS);
        let slots = (memory.len() / 8 / cells_in::<Slot<Entry>>()).min(wanted);
        let slots = Slots::new(take_mut(&mut memory, slots).unwrap_or_default());
        let arena: &mut [u8] = bytemuck::must_cast_slice_mut(memory);
        let len = arena.len().min(u32::MAX as usize);
        Self { slots, arena: arena.get_mut(..len).unwrap_or_default(), used: 0, purpose: None }
    }

    pub(super) fn keep_if_for(&mut self, purpose: Purpose) {
        if self.purpose.replace(purpose) != Some(purpose) {
            self.clear();
        }
    }

    fn clear(&mut self) {
        self.slots.clear();
        self.used = 0;
    }

    #[inline]
    fn entry(&self, node: u32, depth: usize) -> Option<Entry> {
        self.slots
            .get(hash(node, depth))
            .filter(|entry| (entry.node, entry.depth as usize) == (node, depth))
    }

    #[inline]
    pub(super) fn find(&self, node: u32, depth: usize) -> Option<Block<'_>> {
        let entry = self.entry(node, depth).filter(|entry| entry.words > 0)?;
        Some(Block::new(
            self.arena.get(entry.start as usize..)?,
            entry.len.into(),
            entry.words.into(),
        ))
    }

    #[inline]
    pub(super) fn offer(&mut self, node: u32, depth: usize, words: &Words<'_>) {
        if words.count < MIN_WORDS || words.text.len() > MAX_TEXT {
            return;
        }
        let seen = Entry { node, depth: depth as u32, start: 0, len: 0, words: 0 };
        let entry = match self.entry(node, depth) {
            None => seen,
            Some(entry) if entry.words == 0 => self.record(words, seen).unwrap_or(seen),
            Some(_) => return,
        };
        self.slots.set(hash(node, depth), entry);
    }

    #[inline(never)]
    fn record(&mut self, words: &Words<'_>, entry: Entry) -> Option<Entry> {
        let most = replay::max_block_len(words) + SLACK;
        // Do not save a block that takes much of the arena. It would soon fill the arena, and so
        // evict the smaller blocks from which its words are written.
        if most > self.arena.len() / 4 {
            return None;
        }
        if most > self.arena.len() - self.used {
            self.clear();
        }
        let start = self.used;
        let len = replay::record(words, self.arena.get_mut(start..)?)?;
        self.used += len;
        Some(Entry {
            start: start as u32,
            len: len.try_into().ok()?,
            words: words.count.try_into().ok()?,
            ..entry
        })
    }
}

#[inline]
fn hash(node: u32, depth: usize) -> u32 {
    node.wrapping_mul(0x9E37_79B9).wrapping_add((depth as u32).wrapping_mul(0x6A09_E667))
}

/// The output does not show whether a block was replayed, so this test alters the cache and looks
/// for the altered byte in the next batch.
#[test]
#[expect(clippy::indexing_slicing, clippy::unwrap_used, reason = "a test may panic")]
fn batches_replay_cached_endings() {
    use super::Encoding;
    use crate::engine::cursor::Cursor;
    use crate::engine::nfa::{Nfa, NfaSpec, Transition};
    use crate::engine::order::Order;
    use crate::engine::tables::Tables;
    use crate::engine::tables::layout::Layout;

    // The first case has short words of one size, so it tests `merge`. The next two test `splice`.
    // The last has two transitions on `a`, so it tests an NFA.
    for (other, length, loops) in [('b', 12, 1), ('b', 40, 1), ('é', 12, 1), ('b', 12, 2)] {
        let transitions = ['a', other, 'a'].map(|c| Transition::new(0, c.into()..=c.into(), 0));
        let transitions = &transitions[..=loops];
        let spec = NfaSpec { states: 1, transitions, initial: &[0], finals: &[0] };
        let (mut nfa_memory, mut table_memory, mut memory) = ([0; 32], [0; 64], [0; 20_000]);
        let nfa = Nfa::new(&spec, &mut nfa_memory).unwrap();
        let tables = Tables::new(nfa, Layout::Lean, length, &mut table_memory).unwrap();
        let mut cursor =
            Cursor::new(tables, Order::Ascending, length..=length, &mut memory).unwrap();
        let has_forged_word = |cursor: &mut Cursor<'_>| {
            let mut text = [0; 4000];
            let batch = cursor.fill_text(Encoding::Utf8, b'\n', 64, &mut text).unwrap().unwrap();
            text[..batch.len].contains(&b'!')
        };

        assert!(!has_forged_word(&mut cursor));
        let cached = cursor.batching.tails.arena.iter_mut();
        cached.filter(|byte| **byte == b'a').for_each(|byte| *byte = b'!');
        assert!(has_forged_word(&mut cursor), "{other} {length} {loops}");
    }
}
