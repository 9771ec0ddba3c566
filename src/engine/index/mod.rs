//! Counts, ranks and unranks words without listing them.
//!
//! The index is a graph of prefixes, in which each node stores how many words lie below it. In
//! `[ab][xyz]`, both `a` and `b` lead to a node with 3 words. To find the word of rank 4, skip the
//! 3 words below `a`, take `b`, and skip 1 more word: the result is `by`. Ranking `by` adds up the
//! same counts, 3 + 1.
//!
//! A node stands for a set of states, so a word with several paths in the NFA counts once. The root
//! branches on the length of the word, so one descent gives the order by length and then by symbol.

pub(crate) mod build;
pub(crate) mod limbs;
mod narrow;
mod node;

use core::num::NonZeroU32;
use core::ops::RangeInclusive;

use bytemuck::{Pod, Zeroable};

use self::node::Node;
use super::error::Error;
use super::memory::{BlockHeader, Le, block, header};
use super::shortcuts::Shortcuts;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Header {
    tag: Le,
    len: Le,
    root: Le,
}

impl BlockHeader for Header {
    const TAG: Le = Le::new(u32::from_le_bytes(*b"slxX"));
    const BLANK: &Self = &bytemuck::zeroed();

    fn block_len(&self) -> Option<usize> {
        Some(self.len.index())
    }
}

/// Counts, ranks and samples the distinct words of a range of lengths, exactly.
///
/// Numbers are slices of `u32` limbs, least significant first; [`Self::limbs`] of them hold any
/// count or rank. Ranks start at 0. Once built, an index needs neither automaton nor tables.
///
/// ```
/// use shortlex::{Index, Layout, Nfa, NfaSpec, Tables, Transition};
///
/// // Two overlapping ranges: the symbol 3 has two paths, and still counts once.
/// let transitions = [Transition::new(0, 0..=3, 0), Transition::new(0, 3..=9, 0)];
/// let spec = NfaSpec { states: 1, transitions: &transitions, initial: &[0], finals: &[0] };
/// let (mut nfa_memory, mut table_memory, mut budget) = ([0; 32], [0; 32], [0; 400]);
/// let nfa = Nfa::new(&spec, &mut nfa_memory)?;
/// let tables = Tables::new(nfa, Layout::Lean, 4, &mut table_memory)?;
/// let index = Index::new(&tables, 4..=4, &mut budget)?;
///
/// let (mut number, mut word) = ([0], [0; 4]);
/// index.count(4..=4, &mut number)?;
/// assert_eq!(number, [10_000]);
/// index.unrank(&mut [2026], &mut word)?;
/// assert_eq!(word, [2, 0, 2, 6]);
/// # Ok::<(), shortlex::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Index<'a> {
    block: &'a [u32],
    root: Node<'a>,
}

impl<'a> Index<'a> {
    pub(crate) fn view(cells: &'a [u32]) -> Option<Self> {
        block::<Header>(cells).map(Self::of_block)
    }

    /// `block` is as long as its header says.
    pub(crate) fn of_block(block: &'a [u32]) -> Self {
        Self { block, root: Node::at(block, header::<Header>(block).root) }
    }

    #[cfg(any(feature = "alloc", feature = "capi"))]
    pub(crate) fn block(&self) -> &'a [u32] {
        self.block
    }

    /// The limbs in the number of indexed words; at least one.
    pub fn limbs(&self) -> usize {
        self.root.count.len().max(1)
    }

    /// The length of the longest indexed word, or 0 if there is none.
    pub fn longest_length(&self) -> usize {
        self.root.branches.last().map_or(0, |branch| branch.high.index())
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn shortest_length(&self) -> Option<usize> {
        self.root.branches.first().map(|branch| branch.low.index())
    }

    /// Writes the number of indexed words whose length is in `lengths`.
    ///
    /// # Errors
    ///
    /// [`Error::ReversedRange`], or [`Error::NumberOverflow`], after which `count` is garbage.
    pub fn count(&self, lengths: RangeInclusive<usize>, count: &mut [u32]) -> Result<(), Error> {
        if lengths.is_empty() {
            return Err(Error::ReversedRange);
        }
        let (start, end) = (*lengths.start() as u64, (*lengths.end() as u64).saturating_add(1));
        count.fill(0);
        self.root.branches.iter().try_for_each(|branch| {
            let lengths = branch.symbols_below(end) - branch.symbols_below(start);
            limbs::add_product(count, Node::at(self.block, branch.child).count, lengths)
        })
    }

    /// Writes the number of indexed words below `word`, which need not be one of them.
    ///
    /// # Errors
    ///
    /// [`Error::NumberOverflow`], after which `count` is garbage.
    pub fn count_below(&self, word: &[u32], count: &mut [u32]) -> Result<(), Error> {
        count.fill(0);
        let mut node = self.root;
        for symbol in path(word) {
            for branch in
                node.branches.iter().take_while(|branch| u64::from(branch.low.get()) < symbol)
            {
                limbs::add_product(
                    count,
                    Node::at(self.block, branch.child).count,
                    branch.symbols_below(symbol),
                )?;
            }
            let Some(child) = self.child(node, symbol) else { break };
            node = child;
        }
        Ok(())
    }

    /// Writes the rank of `word`.
    ///
    /// # Errors
    ///
    /// [`Error::NotInLanguage`], which leaves `rank` unchanged, or the errors of
    /// [`Self::count_below`].
    pub fn rank(&self, word: &[u32], rank: &mut [u32]) -> Result<(), Error> {
        if !self.contains(word) {
            return Err(Error::NotInLanguage);
        }
        self.count_below(word, rank)
    }

    /// Writes the word of `rank` at the start of `buffer`, and returns its length. `rank` serves
    /// as working memory, and ends as zero.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`], or [`Error::BufferTooSmall`] if `buffer` is shorter than
    /// [`Self::longest_length`]. Nothing is then changed.
    pub fn unrank(&self, rank: &mut [u32], buffer: &mut [u32]) -> Result<usize, Error> {
        self.check_rank(rank)?;
        let buffer = buffer.get_mut(..self.longest_length()).ok_or(Error::BufferTooSmall)?;
        let (length, mut node) = self.choose(self.root, rank).ok_or(Error::CorruptImage)?;
        let mut word = buffer.get_mut(..length as usize).ok_or(Error::CorruptImage)?.iter_mut();
        while !(Shortcuts::ARE_BUILT && narrow::fits(node))
            && let Some(symbol) = word.next()
        {
            (*symbol, node) = self.choose(node, rank).ok_or(Error::CorruptImage)?;
        }
        if Shortcuts::ARE_BUILT {
            narrow::unrank(self.block, node, rank, word.into_slice()).ok_or(Error::CorruptImage)?;
        }
        Ok(length as usize)
    }

    /// Writes a word drawn uniformly at the start of `buffer`, and returns its length. The same
    /// values from `random` give the same word on every platform. `scratch` holds
    /// [`Self::limbs`] limbs.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if there is no word, [`Error::BufferTooSmall`], or [`Error::NotRandom`].
    pub fn sample(
        &self,
        random: impl FnMut() -> u32,
        buffer: &mut [u32],
        scratch: &mut [u32],
    ) -> Result<usize, Error> {
        let rank = scratch.get_mut(..self.limbs()).ok_or(Error::BufferTooSmall)?;
        self.draw_rank(random, rank)?;
        self.unrank(rank, buffer)
    }

    /// Writes the rank at which part number `part` of `parts` starts. Parts are numbered from 0,
    /// each ends where the next starts, and their sizes differ by one at most.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] unless `part <= parts` and `parts > 0`, or [`Error::BufferTooSmall`]
    /// if `rank` is shorter than [`Self::limbs`].
    pub fn shard(&self, part: u32, parts: u32, rank: &mut [u32]) -> Result<(), Error> {
        let parts = NonZeroU32::new(parts).filter(|_| part <= parts).ok_or(Error::OutOfRange)?;
        if rank.len() < self.limbs() {
            return Err(Error::BufferTooSmall);
        }
        limbs::scale(self.root.count, part, parts, rank);
        Ok(())
    }

    pub(crate) fn draw_rank(
        &self,
        random: impl FnMut() -> u32,
        rank: &mut [u32],
    ) -> Result<(), Error> {
        limbs::draw_below(self.root.count, random, rank)
    }

    pub(crate) fn contains(&self, word: &[u32]) -> bool {
        path(word).try_fold(self.root, |node, symbol| self.child(node, symbol)).is_some()
    }

    pub(crate) fn check_rank(&self, rank: &[u32]) -> Result<(), Error> {
        if limbs::compare(rank, self.root.count).is_lt() { Ok(()) } else { Err(Error::OutOfRange) }
    }

    fn child(&self, node: Node<'_>, symbol: u64) -> Option<Node<'a>> {
        node.branch_on(symbol).map(|branch| Node::at(self.block, branch.child))
    }

    /// The symbol that starts word number `rank` of `node`, and the node it leads to. `rank`
    /// becomes the word's rank there.
    #[inline]
    fn choose(&self, node: Node<'_>, rank: &mut [u32]) -> Option<(u32, Node<'a>)> {
        let rank = rank.get_mut(..rank.len().min(node.count.len()))?;
        node.branches.iter().find_map(|branch| {
            let child = Node::at(self.block, branch.child);
            let passed = limbs::take_multiples(rank, child.count, branch.width());
            (passed < branch.width()).then(|| (branch.low.get() + passed as u32, child))
        })
    }
}

/// The way from the root to a word: its length, then its symbols.
fn path(word: &[u32]) -> impl Iterator<Item = u64> {
    core::iter::once(word.len() as u64).chain(word.iter().map(|&symbol| symbol.into()))
}

impl core::fmt::Debug for Index<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Index")
            .field("longest_length", &self.longest_length())
            .finish_non_exhaustive()
    }
}
