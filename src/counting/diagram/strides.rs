//! A shortcut for unranking many words: the diagram, cut into strides of many symbols each.
//!
//! Unranking in the diagram itself allocates big integers, and visits a node for each symbol. A
//! *stride* covers a run of nodes, of which only the first may be a branching node. The strings
//! that a stride can read are its *spellings*, and it has at most 2⁶⁰ of them. One division picks
//! the spelling: the quotient fits a register, and its digits are the symbols. No big integer is
//! allocated.
//!
//! For example, `[a-z]{20}` has a stride of 12 letters, since 26¹² < 2⁶⁰ < 26¹³, and then a stride
//! of 8. Dividing a rank by 26⁸ gives the first 12 letters, and the remainder gives the other 8.
//!
//! Cutting strides takes time. So [`AllLengths`](crate::counting::methods::all_lengths::AllLengths)
//! cuts them only after it has unranked some dozens of words, and only if they fit 8 MiB.

use alloc::vec::Vec;
use core::ops::Range;

use num_bigint::BigUint;

use super::Diagram;
use super::nodes::END;
use super::wide::{self, Head, NarrowDivisor};
use crate::automaton::Map;
use crate::automaton::costs::BYTES_PER_ENTRY;
use crate::automaton::graph::Arrow;
use crate::automaton::list_set::ListSet;
use crate::counting::costs::bytes_of;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// The most spellings that a stride may have. Both `wide::divide` and `Stride::fraction` need the spare bits.
const MAX_SPELLINGS: u64 = 1 << wide::QUOTIENT_BITS;

/// The most symbols in a stride. This bounds the overlap of strides that start at different nodes.
const MAX_SYMBOLS: usize = 64;

/// The memory for one entry of `Cutter::known`.
const BYTES_PER_NODE: usize = 2 * BYTES_PER_ENTRY;

#[derive(Default)]
pub(crate) struct Strides {
    /// The strides that leave one node are adjacent. The strides that leave the roots come first, and
    /// `lengths` is their range.
    strides: Vec<Stride>,
    lengths: Range<u32>,
    /// Each length that has words, with the number of shorter words. `total` is the number of all words.
    shorter: Vec<(usize, BigUint)>,
    total: BigUint,
    digits: Vec<Digit>,
    symbols: Vec<u32>,
    limbs: Vec<u64>,
    /// The rank that is being spelled. It is zero between words.
    rank: Vec<u64>,
}

struct Stride {
    /// Two numbers in `limbs`. `start` counts the words of the earlier strides that leave the same
    /// node. If that node is a root, `start` also counts the words of all shorter lengths. `weight`
    /// counts the words below this stride's target.
    start: Range<u32>,
    weight: Range<u32>,
    head: Head,
    /// `start` and `weight` as 128-bit numbers, for a rank of two limbs. Such a rank never reaches a stride
    /// whose numbers do not fit.
    narrow_start: u128,
    narrow_weight: NarrowDivisor,
    /// The stride's range in `Strides::digits`.
    digits: Range<u32>,
    /// 2¹²⁸ divided by the number of the stride's spellings.
    reciprocal: u128,
    /// The strides that leave this stride's target, as a range in `Strides::strides`.
    next: Range<u32>,
}

#[derive(Clone, Copy)]
struct Digit {
    radix: u32,
    /// Where this digit's `radix` symbols start in `Strides::symbols`.
    first: u32,
}

impl Stride {
    #[inline(always)]
    fn symbols(
        &self,
        spelling: u64,
        digits: &[Digit],
        symbols: &[u32],
    ) -> impl Iterator<Item = u32> {
        let mut fraction = self.fraction(spelling);
        part(digits, &self.digits).iter().map(move |digit| {
            let product = u128::from(fraction) * u128::from(digit.radix);
            fraction = product as u64;
            symbols[digit.first as usize + (product >> 64) as usize]
        })
    }

    /// `spelling` divided by the number of spellings, as a 64-bit fraction that is slightly too
    /// high. Multiplying the fraction by each radix in turn gives the digits with no division. The
    /// excess keeps a rounding error from making a digit too low.
    #[inline]
    fn fraction(&self, spelling: u64) -> u64 {
        (self.reciprocal.wrapping_mul(spelling.into()) >> 64) as u64 + 2
    }
}

impl Strides {
    /// Cuts `diagram` into strides. `roots` has each length in order, with its root if that length has words.
    /// Fails if the diagram's counts have been thinned.
    pub(crate) fn new<'r>(
        diagram: &Diagram,
        roots: impl Iterator<Item = (usize, &'r Option<u32>)>,
        budget: Budget,
    ) -> Result<Self, Error> {
        let mut cutter = Cutter {
            diagram,
            budget,
            made: Self::default(),
            targets: Vec::new(),
            known: Map::default(),
            alphabets: Default::default(),
        };
        let mut total = BigUint::ZERO;
        for (length, root) in roots.filter_map(|(length, root)| Some((length, (*root)?))) {
            cutter.budget.allocate(bytes_of(total.bits()))?;
            cutter.made.shorter.push((length, total.clone()));
            cutter.add_strides(root, &kept_count(diagram, root)?, &mut total)?;
        }
        cutter.made.lengths = 0..cutter.made.strides.len() as u32;
        cutter.budget.pad(&mut cutter.made.rank, total.iter_u64_digits().len(), 0)?;
        cutter.made.total = total;
        cutter.link()
    }

    /// Word number `rank`, if there is one.
    pub(crate) fn word(&mut self, rank: &BigUint) -> Option<Vec<u32>> {
        let later = self.shorter.partition_point(|(_, shorter)| shorter <= rank);
        let (length, _) = self.shorter[..later].last().filter(|_| *rank < self.total)?;
        let mut word = Vec::with_capacity(*length);
        self.rank.iter_mut().zip(rank.iter_u64_digits()).for_each(|(limb, value)| *limb = value);
        self.spell(&mut word, |symbol| symbol);
        Some(word)
    }

    /// Word number `rank` among the words of `length`. `rank` must be less than the number of those
    /// words. Returns `None` if the strides do not cover that length.
    pub(crate) fn word_of(&mut self, length: usize, rank: &BigUint) -> Option<Vec<u32>> {
        let place = self.shorter.binary_search_by_key(&length, |&(length, _)| length).ok()?;
        self.word(&(&self.shorter[place].1 + rank))
    }

    /// Appends word number `start + rank` to `word`, converting each symbol with `write`. That word
    /// must exist. `start` has 64-bit limbs, and `rank` has 32-bit limbs.
    #[inline]
    pub(crate) fn unrank<T>(
        &mut self,
        start: &[u64],
        rank: &[u32],
        word: &mut Vec<T>,
        write: impl Copy + Fn(u32) -> T,
    ) {
        let (pairs, odd) = rank.as_chunks();
        for (limb, &[low, high]) in self.rank.iter_mut().zip(pairs) {
            *limb = u64::from(high) << 32 | u64::from(low);
        }
        if let &[top] = odd {
            self.rank[pairs.len()] = top.into();
        }
        if !start.is_empty() {
            wide::add(&mut self.rank, start, 1);
        }
        self.spell(word, write);
    }

    /// Appends the word whose rank is `self.rank`, and resets `self.rank` to zero.
    fn spell<T>(&mut self, word: &mut Vec<T>, write: impl Copy + Fn(u32) -> T) {
        let mut rank = &mut self.rank[..];
        let mut choices = part(&self.strides, &self.lengths);
        while rank.len() > 2 {
            let start = |stride: &Stride| part(&self.limbs, &stride.start);
            let is_passed = |stride: &Stride| !wide::is_below(rank, start(stride));
            let stride = match &choices[1..] {
                // The last length has most of the words, as a rule.
                [.., last] if is_passed(last) => last,
                later => &choices[later.partition_point(is_passed)],
            };
            if !stride.start.is_empty() {
                wide::subtract(rank, start(stride), 1);
            }
            let weight = part(&self.limbs, &stride.weight);
            let spelling = wide::divide(rank, weight, stride.head, u64::MAX);
            word.extend(stride.symbols(spelling, &self.digits, &self.symbols).map(write));
            choices = part(&self.strides, &stride.next);
            rank = &mut rank[..weight.len()];
        }

        // What is left of the rank fits two registers.
        let [low, high] = [0, 1].map(|place| rank.get_mut(place).map_or(0, core::mem::take));
        let mut rank = u128::from(high) << 64 | u128::from(low);
        while let [_, later @ ..] = choices {
            let stride = &choices[later.partition_point(|stride| stride.narrow_start <= rank)];
            let spelling;
            (spelling, rank) = stride.narrow_weight.divide(rank - stride.narrow_start);
            word.extend(stride.symbols(spelling, &self.digits, &self.symbols).map(write));
            choices = part(&self.strides, &stride.next);
        }
    }
}

#[inline]
fn part<'a, T>(items: &'a [T], range: &Range<u32>) -> &'a [T] {
    &items[range.start as usize..range.end as usize]
}

fn kept_count(diagram: &Diagram, node: u32) -> Result<BigUint, Error> {
    diagram.counts.kept(node).map(wide::to_big).ok_or(Error::OverBudget)
}

struct Cutter<'a> {
    diagram: &'a Diagram,
    budget: Budget,
    made: Strides,
    /// The node that each stride leads to.
    targets: Vec<u32>,
    /// The strides of each node that has been cut.
    known: Map<u32, Range<u32>>,
    /// Each distinct set of symbol ranges, and the digit that reads that set.
    alphabets: (ListSet<(u32, u32)>, Vec<Digit>),
}

impl<'a> Cutter<'a> {
    /// Links each stride to the strides that leave its target, and cuts those first if they are missing.
    fn link(mut self) -> Result<Strides, Error> {
        let mut linked = 0;
        while let Some(&target) = self.targets.get(linked) {
            if !self.known.contains_key(&target) {
                let first = self.made.strides.len() as u32;
                if target != END {
                    let count =
                        wide::to_big(part(&self.made.limbs, &self.made.strides[linked].weight));
                    self.add_strides(target, &count, &mut BigUint::default())?;
                }
                self.budget.allocate(BYTES_PER_NODE)?;
                self.known.insert(target, first..self.made.strides.len() as u32);
            }
            self.made.strides[linked].next = self.known[&target].clone();
            linked += 1;
        }
        Ok(self.made)
    }

    /// Adds the strides that leave `node`, which has `count` words. `start` is the number of words
    /// that come before those of `node`. This method adds `count` to `start`.
    fn add_strides(
        &mut self,
        node: u32,
        count: &BigUint,
        start: &mut BigUint,
    ) -> Result<(), Error> {
        let diagram = self.diagram;
        self.budget.check_room(8 * bytes_of(count.bits()))?;
        if node == END {
            return self.add_stride(&[], count.clone(), start);
        }
        for arrows in diagram.nodes.branches(node) {
            let share = match diagram.nodes.only_child(node) {
                Some(_) => count.clone(),
                None => kept_count(diagram, arrows[0].target)? * Arrow::total_width(arrows),
            };
            self.add_stride(arrows, share, start)?;
        }
        Ok(())
    }

    /// Adds the stride that starts with `arrows`. The arrows all lead to one node, and `share` is
    /// the number of words that pass through them.
    fn add_stride(
        &mut self,
        mut arrows: &'a [Arrow],
        share: BigUint,
        start: &mut BigUint,
    ) -> Result<(), Error> {
        let diagram = self.diagram;
        let (first_digit, mut spellings, mut target) = (self.made.digits.len(), 1_u64, END);
        while let [arrow, ..] = arrows
            && self.made.digits.len() - first_digit < MAX_SYMBOLS
            && let radix = Arrow::total_width(arrows)
            && radix <= MAX_SPELLINGS / spellings
        {
            let digit = self.digit(arrows, radix)?;
            self.budget.push(&mut self.made.digits, digit)?;
            (spellings, target) = (spellings * radix, arrow.target);
            arrows = diagram.nodes.only_child(target).map_or(&[], |_| diagram.nodes.arrows(target));
        }
        let weight = &share / spellings;
        let stride = Stride {
            start: self.store(start)?,
            weight: self.store(&weight)?,
            head: Head::of(&weight.to_u64_digits()),
            narrow_start: u128::try_from(&*start).unwrap_or(u128::MAX),
            narrow_weight: NarrowDivisor::new(u128::try_from(&weight).unwrap_or(u128::MAX)),
            digits: first_digit as u32..self.made.digits.len() as u32,
            reciprocal: u128::MAX / u128::from(spellings),
            next: 0..0,
        };
        *start += share;
        self.budget.push(&mut self.targets, target)?;
        Ok(self.budget.push(&mut self.made.strides, stride)?)
    }

    fn digit(&mut self, arrows: &[Arrow], radix: u64) -> Result<Digit, Error> {
        let Self { budget, made, alphabets: (kinds, digits), .. } = self;
        let radix = u32::try_from(radix).map_err(|_| Error::OverBudget)?;
        budget.check_room(size_of_val(arrows))?;
        let ranges: Vec<_> = arrows.iter().map(|arrow| (arrow.low, arrow.high)).collect();
        let kind = kinds.intern(&ranges, budget)? as usize;
        if kind == digits.len() {
            budget.push(digits, Digit { radix, first: made.symbols.len() as u32 })?;
            budget.grow(&mut made.symbols, radix as usize)?;
            made.symbols.extend(ranges.iter().flat_map(|&(low, high)| low..=high));
        }
        Ok(digits[kind])
    }

    fn store(&mut self, number: &BigUint) -> Result<Range<u32>, Error> {
        let (limbs, first) = (number.iter_u64_digits(), self.made.limbs.len() as u32);
        self.budget.grow(&mut self.made.limbs, limbs.len())?;
        self.made.limbs.extend(limbs);
        Ok(first..self.made.limbs.len() as u32)
    }
}
