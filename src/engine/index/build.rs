//! Counts the words below each reachable, live set of states.

use core::ops::RangeInclusive;

use bytemuck::{Pod, Zeroable};

use super::node::{Branch, Node, NodeHeader};
use super::{Header, Index, limbs};
use crate::engine::bits;
use crate::engine::error::Error;
use crate::engine::graph::subsets::{Sharing, Subsets};
use crate::engine::graph::{Edge, Graph};
use crate::engine::memory::{BlockHeader, Le, Size, at, at_mut, cells_in, take, take_mut};
use crate::engine::order::Order;
use crate::engine::tables::Tables;

/// The hash table has one slot, of two cells, for this many cells of the search's memory.
const CELLS_PER_SLOT: usize = 32;

/// The search's place at one remaining length.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Frame {
    node: u32,
    edge: Edge,
    last_symbol: u32,
    /// The node last written for this length. In counted repeats the next is often identical to it.
    last_written: Le,
}

/// Lower bounds on the depth, nodes and edges that building an index will need.
#[cfg(feature = "alloc")]
pub(crate) struct Needs {
    pub(crate) depth: usize,
    pub(crate) nodes: usize,
    pub(crate) edges: usize,
}

#[cfg(feature = "alloc")]
impl Needs {
    /// False if [`Index::new`] is sure to fail with `len` cells.
    #[inline]
    pub(crate) fn fit(&self, len: usize) -> bool {
        let search =
            Subsets::size(0, 0, self.nodes, self.edges).plus(Size::of::<Frame>(self.depth));
        search.times(2).cells().is_some_and(|least| least <= len)
    }
}

impl<'a> Index<'a> {
    /// The cells that are sure to be enough for a deterministic automaton, or `None` if no slice
    /// can be that long. For any other automaton it is a first guess.
    pub fn memory_len(tables: &Tables<'_>, lengths: RangeInclusive<usize>) -> Option<usize> {
        let nfa = tables.nfa();
        let adjacency = nfa.adjacency();
        let longest = tables.max_length().min(*lengths.end());
        let greatest = nfa.greatest_symbol();
        let limbs_at = |length: usize| {
            (length as u64 * u64::from(32 - greatest.leading_zeros()) / 32) as usize + 2
        };

        // The root comes on top of a node for each live state and length.
        let (mut nodes, mut edges) = (1_usize, longest + 1);
        let mut counts = Size::of::<u32>(limbs_at(longest).saturating_add(1));
        for length in 0..=tables.length_limit().unwrap_or(0).min(longest) {
            for state in bits::ones(tables.live(length)) {
                nodes = nodes.saturating_add(1);
                edges = edges.saturating_add(adjacency.arrows_from(state).len());
                counts = counts.plus(Size::of::<u32>(limbs_at(length)));
            }
        }
        let block = Size::of::<Header>(1)
            .plus(Size::of::<NodeHeader>(nodes))
            .plus(Size::of::<Branch>(edges))
            .plus(counts);
        let search = Subsets::size(nfa.state_count(), 1, nodes, edges)
            .plus(Size::of::<Frame>(longest + 1))
            .cells()?;
        let half = block.cells()?.max(search + search / 8);
        Size::of::<u32>(half).times(2).cells().filter(|_| half <= u32::MAX as usize)
    }

    /// Indexes the words whose length is in `lengths`. The size of `memory` is the budget: half
    /// is for the index, and half for the search that builds it.
    ///
    /// Counting the words of an NFA is #P-hard, so unlike listing, this builds sets of states:
    /// those that some prefix reaches, cut down to the states that are live for the rest.
    ///
    /// # Errors
    ///
    /// [`Error::ReversedRange`] and [`Error::TablesTooShort`] leave `memory` unchanged.
    /// [`Error::OverBudget`] leaves nothing useful in it.
    pub fn new(
        tables: &Tables<'_>,
        lengths: RangeInclusive<usize>,
        memory: &'a mut [u32],
    ) -> Result<Self, Error> {
        let longest = Self::check(tables, &lengths)?;
        let lengths =
            lengths.take_while(|&length| longest.is_some_and(|longest| length <= longest));
        let lengths = lengths.filter(|&length| tables.has_length(length) == Ok(true));
        build(tables, lengths, longest.unwrap_or(0), memory)
            .and_then(|()| Self::view(memory))
            .ok_or(Error::OverBudget)
    }

    /// The greatest of `lengths` that has a word, if the tables serve them all.
    pub(crate) fn check(
        tables: &Tables<'_>,
        lengths: &RangeInclusive<usize>,
    ) -> Result<Option<usize>, Error> {
        if lengths.is_empty() {
            return Err(Error::ReversedRange);
        }
        tables.first_length(lengths.clone(), Order::Descending)
    }
}

fn build(
    tables: &Tables<'_>,
    lengths: impl Iterator<Item = usize> + Clone,
    longest: usize,
    memory: &mut [u32],
) -> Option<()> {
    let (block, mut search) =
        memory.split_at_mut_checked((memory.len() / 2).min(u32::MAX as usize))?;
    *at_mut(block, 0)? = Header::zeroed();
    let frames = take_mut(&mut search, longest + 1)?;
    bytemuck::fill_zeroes(frames);
    let graph = Subsets::new(
        *tables,
        Order::Ascending,
        search.len().div_ceil(CELLS_PER_SLOT),
        0,
        Sharing::Exact,
        search,
    )?;
    let mut builder = Builder {
        graph,
        frames,
        writer: Writer { block, used: cells_in::<Header>(), branches: 0 },
    };

    for length in lengths.clone() {
        builder.visit(length)?;
    }
    for length in lengths {
        let root = builder.graph.root(length)?;
        builder.writer.push(length as u32, length as u32, *builder.graph.note(root)?)?;
    }
    let root = builder.writer.finish(0)?;
    let len = Le::new(builder.writer.used as u32);
    *at_mut(block, 0)? = Header { tag: Header::TAG, len, root };
    Some(())
}

/// A depth-first search that writes the index. The note of each node of `graph` holds the offset at
/// which that node was written.
struct Builder<'a> {
    graph: Subsets<'a>,
    frames: &'a mut [Frame],
    writer: Writer<'a>,
}

impl Builder<'_> {
    /// Writes the nodes of the words of `length`, children first.
    fn visit(&mut self, length: usize) -> Option<()> {
        let (mut node, mut remaining) = (self.graph.root(length)?, length);
        loop {
            while remaining > 0 && *self.graph.note(node)? == 0 {
                let frame = self.frames.get_mut(remaining)?;
                remaining -= 1;
                (frame.edge, frame.last_symbol) = self.graph.first(node, remaining)?;
                (frame.node, node) = (node, frame.edge.target);
            }
            if *self.graph.note(node)? == 0 {
                self.write(node, 0)?;
            }
            node = loop {
                if remaining == length {
                    return Some(());
                }
                let frame = self.frames.get_mut(remaining + 1)?;
                let parent = frame.node;
                if frame.edge.high < frame.last_symbol {
                    frame.edge = self.graph.next(parent, remaining, &frame.edge)?;
                    break frame.edge.target;
                }
                remaining += 1;
                self.write(parent, remaining)?;
            };
        }
    }

    /// Writes a node whose children are written.
    fn write(&mut self, node: u32, length: usize) -> Option<()> {
        if let Some(remaining) = length.checked_sub(1) {
            let (mut edge, last_symbol) = self.graph.first(node, remaining)?;
            loop {
                self.writer.push(edge.low, edge.high, *self.graph.note(edge.target)?)?;
                if edge.high >= last_symbol {
                    break;
                }
                edge = self.graph.next(node, remaining, &edge)?;
            }
        }
        let last = &mut self.frames.get_mut(length)?.last_written;
        if !self.writer.discard_if_twin_of(*last) {
            *last = self.writer.finish((length == 0).into())?;
        }
        *self.graph.note(node)? = last.get();
        Some(())
    }
}

/// Appends nodes to the block, one at a time.
struct Writer<'a> {
    block: &'a mut [u32],
    used: usize,
    /// The branches so far of the node that starts at `used`.
    branches: usize,
}

impl Writer<'_> {
    fn branch_offset(&self, number: usize) -> usize {
        self.used + cells_in::<NodeHeader>() + number * cells_in::<Branch>()
    }

    fn push(&mut self, low: u32, high: u32, child: u32) -> Option<()> {
        let mut branch = Branch { low: Le::new(low), high: Le::new(high), child: Le::new(child) };
        if let Some(last) = self.branches.checked_sub(1)
            && let Some(before) = at::<Branch>(self.block, self.branch_offset(last))
            && (before.child, before.high.get()) == (branch.child, low.wrapping_sub(1))
        {
            (branch.low, self.branches) = (before.low, last);
        }
        *at_mut(self.block, self.branch_offset(self.branches))? = branch;
        self.branches += 1;
        Some(())
    }

    fn discard_if_twin_of(&mut self, node: Le) -> bool {
        let mut rest = self.block.get(self.branch_offset(0)..).unwrap_or_default();
        let is_twin = node != Le::ZERO
            && take(&mut rest, self.branches) == Some(Node::at(self.block, node).branches);
        if is_twin {
            self.branches = 0;
        }
        is_twin
    }

    /// Completes the node, whose count is `own` plus its children's, and returns its offset.
    fn finish(&mut self, own: u32) -> Option<Le> {
        let (written, mut rest) = self.block.split_at_mut_checked(self.used)?;
        let header: &mut NodeHeader = take_mut(&mut rest, 1)?.first_mut()?;
        let branches: &[Branch] = take_mut(&mut rest, self.branches)?;
        let count_of = |branch: &Branch| Node::at(written, branch.child).count;
        let count = rest
            .get_mut(..=branches.iter().map(|branch| count_of(branch).len()).max().unwrap_or(0))?;
        count.fill(0);
        *count.first_mut()? = own;
        for branch in branches {
            limbs::add_product(count, count_of(branch), branch.width()).ok()?;
        }
        let width = limbs::width(count);
        count.iter_mut().for_each(|limb| *limb = limb.to_le());
        *header =
            NodeHeader { branches: Le::new(self.branches as u32), limbs: Le::new(width as u32) };

        let offset = Le::new(self.used as u32);
        (self.used, self.branches) = (self.branch_offset(self.branches) + width, 0);
        Some(offset)
    }
}
