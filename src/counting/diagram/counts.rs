//! Counts the words below the nodes that ranks depend on: roots, branching nodes and their children.
//!
//! The counts of long words can take far more memory than the nodes. So past a limit the counts are
//! *thinned*: only those at regular intervals of height are kept. When a word needs a count that was dropped,
//! that count is computed again from the kept counts below it.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use super::digits::Radices;
use super::nodes::{END, Nodes};
use super::wide;
use crate::automaton::costs::STEPS_PER_VISIT;
use crate::automaton::graph::Arrow;
use crate::counting::costs::{
    STEPS_PER_COUNT, bytes_of_count, bytes_to_unrank, steps_to_add_multiple, steps_to_multiply,
};
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// Marks for a node that has no count. `PASSED` and `WANTED` are set only while `missing` searches
/// the node's layer. A `WANTED` node is a root or the child of a branching node, so it needs a
/// count. A `PASSED` node was reached along a chain, so it needs a count only if it is a branching
/// node or `END`.
const UNSEEN: u32 = u32::MAX;
const PASSED: u32 = UNSEEN - 1;
const WANTED: u32 = UNSEEN - 2;

pub(crate) struct Counts {
    /// For each node, where its count is in `kept`, or else a mark.
    places: Vec<u32>,
    kept: Vec<StoredCount>,
    bytes: usize,
    /// The memory that the counts may take before they are thinned.
    pub(crate) max_bytes: usize,
    /// The least level that thinning keeps.
    min_level: u32,
}

struct StoredCount {
    /// The number of words, in limbs. The last limb is not zero.
    words: Vec<u64>,
    node: u32,
    /// The highest bit in which the node's height differs from the height of the counts that this
    /// count was computed from. A count at height 7 that comes from height 6 has level 0, and one
    /// at height 8 that comes from height 7 has level 3. Before thinning, every path down from a
    /// stored count meets a count of level k or more within 2ᵏ symbols, as in a skip list.
    level: u32,
}

/// A node, and the length of its words.
type NodeAndHeight = (u32, u32);

impl Default for Counts {
    fn default() -> Self {
        Self { places: Vec::new(), kept: Vec::new(), bytes: 0, max_bytes: usize::MAX, min_level: 0 }
    }
}

impl Counts {
    pub(super) fn bytes(&self) -> usize {
        self.places.capacity() * size_of::<u32>() + self.bytes
    }

    /// The number of words below `node`, if that count is stored.
    #[inline]
    pub(super) fn kept(&self, node: u32) -> Option<&[u64]> {
        Some(&self.kept.get(*self.places.get(node as usize)? as usize)?.words)
    }

    /// The number of words below `node`, which have `height` symbols. It is computed if it is not stored.
    #[inline]
    pub(super) fn get(
        &mut self,
        nodes: &Nodes,
        node: u32,
        height: usize,
        budget: &mut Budget,
    ) -> Result<&[u64], Error> {
        if self.kept(node).is_none() {
            self.count_from(nodes, &[Some(node)], height, budget)?;
        }
        Ok(self.kept(node).expect("it was counted last"))
    }

    /// Counts `roots` and every node that their counts depend on. The roots have consecutive heights, of
    /// which the last is `top`.
    #[inline(never)]
    pub(super) fn count_from(
        &mut self,
        nodes: &Nodes,
        roots: &[Option<u32>],
        top: usize,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        budget.pad(&mut self.places, nodes.len(), UNSEEN)?;
        let missing = self.missing(nodes, roots, top, budget)?;
        for &(node, height) in missing.iter().rev() {
            if self.bytes > self.max_bytes {
                self.thin(budget);
            }
            if !self.add(nodes, (node, height), budget)? {
                let thinned = self.missing(nodes, &[Some(node)], height as usize, budget)?;
                thinned
                    .iter()
                    .rev()
                    .try_for_each(|&place| self.add(nodes, place, budget).map(drop))?;
                budget.free_vec(thinned);
            }
        }
        budget.free_vec(missing);
        Ok(())
    }

    /// The nodes that must be counted before `roots` can be, from the top down.
    fn missing(
        &mut self,
        nodes: &Nodes,
        mut roots: &[Option<u32>],
        top: usize,
        budget: &mut Budget,
    ) -> Result<Vec<NodeAndHeight>, Error> {
        let (mut missing, mut layer, mut below) = (Vec::new(), Vec::new(), Vec::new());
        for height in (0..=u32::try_from(top).map_err(|_| Error::OverBudget)?).rev() {
            match roots.split_off_last() {
                Some(&Some(root)) => self.mark(root, WANTED, &mut layer, budget)?,
                None if layer.is_empty() => break,
                _ => {}
            }
            for node in layer.drain(..) {
                let is_wanted = mem::replace(&mut self.places[node as usize], UNSEEN) == WANTED;
                let only_child = nodes.only_child(node);
                if is_wanted || only_child.is_none() {
                    budget.spend(STEPS_PER_COUNT)?;
                    budget.push(&mut missing, (node, height))?;
                }
                match only_child {
                    Some((child, _)) => self.mark(child, PASSED, &mut below, budget)?,
                    None => (nodes.arrows(node).iter()).try_for_each(|arrow| {
                        self.mark(arrow.target, WANTED, &mut below, budget)
                    })?,
                }
            }
            mem::swap(&mut layer, &mut below);
        }
        [layer, below].into_iter().for_each(|list| budget.free_vec(list));
        Ok(missing)
    }

    /// Adds `node` to `layer`, unless it is there already or has a count. `WANTED` replaces `PASSED`, but not
    /// the other way round.
    #[inline]
    fn mark(
        &mut self,
        node: u32,
        mark: u32,
        layer: &mut Vec<u32>,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let place = &mut self.places[node as usize];
        if *place == UNSEEN {
            budget.push(layer, node)?;
        }
        *place = mark.min(*place);
        Ok(())
    }

    /// Counts a node. Returns `false` if thinning has dropped a count that this count depends on.
    fn add(
        &mut self,
        nodes: &Nodes,
        (node, height): NodeAndHeight,
        budget: &mut Budget,
    ) -> Result<bool, Error> {
        let counted = match nodes.only_child(node) {
            _ if node == END => Some((vec![1], 0)),
            Some(_) => self.count_chain(nodes, node, budget)?,
            None => self.count_branching_node(nodes, node, budget)?.map(|words| (words, 1)),
        };
        let Some((mut words, symbols)) = counted else { return Ok(false) };
        words.truncate(wide::bits(&words).div_ceil(64) as usize);
        let bytes = bytes_of_count(words.len());
        budget.allocate(bytes)?;
        // Fresh memory is slow to touch.
        budget.spend(bytes)?;
        if self.kept.len() == self.kept.capacity() {
            self.kept.try_reserve_exact(1 + self.kept.len() / 2).map_err(|_| Error::OutOfMemory)?;
        }
        self.places[node as usize] = self.kept.len() as u32;
        let level = (height ^ (height - symbols)).checked_ilog2().unwrap_or(u32::MAX);
        self.bytes += bytes;
        self.kept.push(StoredCount { words, node, level });
        Ok(true)
    }

    fn count_branching_node(
        &self,
        nodes: &Nodes,
        node: u32,
        budget: &mut Budget,
    ) -> Result<Option<Vec<u64>>, Error> {
        let len = |len: usize, arrow: &Arrow| Some(len.max(self.kept(arrow.target)?.len()));
        let Some(len) = nodes.arrows(node).iter().try_fold(0, len) else { return Ok(None) };
        let mut sum = vec![0; len + 1];
        for branch in nodes.branches(node) {
            let below = self.kept(branch[0].target).unwrap_or_default();
            budget.spend(steps_to_add_multiple(rough_bits(below)))?;
            wide::add(&mut sum, below, Arrow::total_width(branch));
        }
        Ok(Some(sum))
    }

    /// The number of words below a node that has one child, and the distance down to the next stored count.
    fn count_chain(
        &self,
        nodes: &Nodes,
        mut node: u32,
        budget: &mut Budget,
    ) -> Result<Option<(Vec<u64>, u32)>, Error> {
        let (mut radices, mut symbols) = (Radices::NONE, 0);
        let below = loop {
            let Some((child, width)) = nodes.only_child(node) else { return Ok(None) };
            budget.spend(STEPS_PER_VISIT)?;
            radices.push(width);
            (node, symbols) = (child, symbols + 1);
            if let Some(below) = self.kept(node) {
                break below;
            }
        };
        let bits = 64 * radices.full_words() as u64;
        budget.spend(steps_to_multiply(bits, bits))?;
        budget.spend(steps_to_multiply(bits + 64, rough_bits(below)))?;
        budget.check_room(bytes_to_unrank(0, bits))?;
        Ok(Some((radices.times(below), symbols)))
    }

    /// Drops the counts of the lowest levels, until the rest take at most 7/8 of `max_bytes`.
    fn thin(&mut self, budget: &mut Budget) {
        let Self { places, kept, .. } = self;
        let bytes_from = |level: u32| -> usize {
            kept.iter()
                .filter(|count| count.level >= level)
                .map(|count| bytes_of_count(count.words.len()))
                .sum()
        };
        while self.min_level < u32::BITS && bytes_from(self.min_level) > self.max_bytes / 8 * 7 {
            self.min_level += 1;
        }
        let bytes = bytes_from(self.min_level);
        kept.iter().for_each(|count| places[count.node as usize] = UNSEEN);
        kept.retain(|count| count.level >= self.min_level);
        kept.shrink_to_fit();
        (0..).zip(&*kept).for_each(|(place, count)| places[count.node as usize] = place);
        budget.free(mem::replace(&mut self.bytes, bytes) - bytes);
    }
}

/// Estimates the size of `number` as the number of bits in all its limbs but the last. The estimate
/// needs only the length of the slice, so no limb is fetched from memory.
#[inline]
fn rough_bits(number: &[u64]) -> u64 {
    64 * (number.len() as u64 - 1)
}
