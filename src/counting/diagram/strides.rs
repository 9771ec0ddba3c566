//! A shortcut for unranking many words: the diagram, cut into strides of many symbols each.
//!
//! A stride takes one division, whose quotient fits a register and has the symbols as its digits.
//! Nothing is allocated for a word.

use alloc::vec::Vec;
use core::ops::Range;

use num_bigint::BigUint;

use super::wide::{self, Head};
use super::{Diagram, END};
use crate::automaton::Map;
use crate::automaton::graph::Arrow;
use crate::counting::account::{Account, bytes_of};
use crate::counting::rows::{Lookup, Rows};
use crate::engine::error::Error;

/// The spellings of a stride. Both `wide::divide` and `Stride::fraction` need the spare bits.
const MAX_SPELLINGS: u64 = 1 << 60;

/// Strides that start at different nodes may overlap, each by this many symbols at most.
const MAX_SYMBOLS: usize = 64;

/// What remembering where the strides of a node lie may take.
const BYTES_PER_NODE: usize = 64;

#[derive(Default)]
pub(crate) struct Strides {
    /// Those that leave one node are side by side. The first ones are for the lengths.
    strides: Vec<Stride>,
    lengths: Range<u32>,
    digits: Vec<Digit>,
    symbols: Vec<u32>,
    limbs: Vec<u64>,
    /// The rank that is being spelled. It is zero between words.
    rank: Vec<u64>,
}

struct Stride {
    /// In `limbs`: the words that earlier strides of its node lead to, and those below its target.
    start: Range<u32>,
    weight: Range<u32>,
    head: Head,
    /// In `digits`.
    digits: Range<u32>,
    /// 2¹²⁸ over the number of its spellings.
    reciprocal: u128,
    /// The strides of its target.
    next: Range<u32>,
}

#[derive(Clone, Copy)]
struct Digit {
    radix: u32,
    /// Where its symbols start in `symbols`.
    first: u32,
}

impl Stride {
    /// `spelling` over the number of them, in 64 bits, and a little too high.
    #[inline]
    fn fraction(&self, spelling: u64) -> u64 {
        (self.reciprocal.wrapping_mul(spelling.into()) >> 64) as u64 + 2
    }
}

impl Strides {
    /// `roots` has a node for each length with words, in order.
    pub(crate) fn new(
        diagram: &Diagram,
        roots: impl Iterator<Item = u32>,
        account: Account,
    ) -> Result<Self, Error> {
        let mut cutter = Cutter {
            diagram,
            account,
            made: Self::default(),
            targets: Vec::new(),
            known: Map::default(),
            alphabets: Default::default(),
        };
        let mut total = BigUint::ZERO;
        for root in roots {
            cutter.add_strides(root, diagram.count(root), &mut total)?;
        }
        cutter.made.lengths = 0..cutter.made.strides.len() as u32;
        cutter.account.pad(&mut cutter.made.rank, total.iter_u64_digits().len() + 2, 0)?;
        cutter.link()
    }

    /// Appends word number `start + rank`, which exists. `rank` is in 32-bit limbs.
    pub(crate) fn unrank(
        &mut self,
        start: &[u64],
        rank: impl Iterator<Item = u32>,
        word: &mut Vec<u32>,
    ) {
        let Self { strides, lengths, digits, symbols, limbs, rank: limbs_of_rank } = self;
        for (place, half) in rank.enumerate() {
            limbs_of_rank[place / 2] |= u64::from(half) << (place % 2 * 32);
        }
        let mut rank = &mut limbs_of_rank[..];
        if !start.is_empty() {
            wide::add(rank, start);
        }

        let mut choices = part(strides, lengths);
        while let [_, later @ ..] = choices {
            let is_passed = |stride: &Stride| !wide::is_below(rank, part(limbs, &stride.start));
            let stride = &choices[later.partition_point(is_passed)];
            if !stride.start.is_empty() {
                wide::subtract(rank, part(limbs, &stride.start), 1);
            }
            let spelling = match part(limbs, &stride.weight) {
                [1] => core::mem::take(&mut rank[0]),
                weight => {
                    rank = &mut rank[..weight.len() + 2];
                    wide::divide(rank, weight, stride.head)
                }
            };
            let mut fraction = stride.fraction(spelling);
            word.extend(part(digits, &stride.digits).iter().map(|digit| {
                let product = u128::from(fraction) * u128::from(digit.radix);
                fraction = product as u64;
                symbols[digit.first as usize + (product >> 64) as usize]
            }));
            choices = part(strides, &stride.next);
        }
    }
}

#[inline]
fn part<'a, T>(items: &'a [T], range: &Range<u32>) -> &'a [T] {
    &items[range.start as usize..range.end as usize]
}

struct Cutter<'a> {
    diagram: &'a Diagram,
    account: Account,
    made: Strides,
    /// That of each stride.
    targets: Vec<u32>,
    /// The strides of each node that has been cut.
    known: Map<u32, Range<u32>>,
    /// The ranges of each kind of digit, and the digit.
    alphabets: (Lookup, Rows<(u32, u32)>, Vec<Digit>),
}

impl<'a> Cutter<'a> {
    /// Gives each stride the strides of its target, which may make more.
    fn link(mut self) -> Result<Strides, Error> {
        let mut linked = 0;
        while let Some(&target) = self.targets.get(linked) {
            if !self.known.contains_key(&target) {
                let first = self.made.strides.len() as u32;
                if target != END {
                    let count = self.load(&self.made.strides[linked].weight);
                    self.add_strides(target, &count, &mut BigUint::default())?;
                }
                self.account.hold(BYTES_PER_NODE)?;
                self.known.insert(target, first..self.made.strides.len() as u32);
            }
            self.made.strides[linked].next = self.known[&target].clone();
            linked += 1;
        }
        Ok(self.made)
    }

    /// Adds the strides that leave `node`, which has `count` words. They follow `start` others,
    /// and are added to that.
    fn add_strides(
        &mut self,
        node: u32,
        count: &BigUint,
        start: &mut BigUint,
    ) -> Result<(), Error> {
        let diagram = self.diagram;
        self.account.borrow(8 * bytes_of(count))?;
        if node == END {
            return self.add_stride(&[], count.clone(), start);
        }
        for arrows in diagram.arrows(node).chunk_by(|one, other| one.target == other.target) {
            let share = match diagram.only_child(node) {
                Some(_) => count.clone(),
                None => diagram.count(arrows[0].target) * Arrow::total_width(arrows),
            };
            self.add_stride(arrows, share, start)?;
        }
        Ok(())
    }

    /// Adds the stride that starts with `arrows`, which lead to one node and to `share` words.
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
            self.account.push(&mut self.made.digits, digit)?;
            (spellings, target) = (spellings * radix, arrow.target);
            arrows = diagram.only_child(target).map_or(&[], |_| diagram.arrows(target));
        }
        let weight = &share / spellings;
        let stride = Stride {
            start: self.store(start)?,
            weight: self.store(&weight)?,
            head: Head::of(&weight),
            digits: first_digit as u32..self.made.digits.len() as u32,
            reciprocal: u128::MAX / u128::from(spellings),
            next: 0..0,
        };
        *start += share;
        self.account.push(&mut self.targets, target)?;
        self.account.push(&mut self.made.strides, stride)
    }

    fn digit(&mut self, arrows: &[Arrow], radix: u64) -> Result<Digit, Error> {
        let Self { account, made, alphabets: (lookup, rows, digits), .. } = self;
        let radix = u32::try_from(radix).map_err(|_| Error::OverBudget)?;
        account.borrow(size_of_val(arrows))?;
        let ranges: Vec<_> = arrows.iter().map(|arrow| (arrow.low, arrow.high)).collect();
        let kind = lookup.intern(rows, &ranges, account)? as usize;
        if kind == digits.len() {
            account.push(digits, Digit { radix, first: made.symbols.len() as u32 })?;
            account.reserve(&mut made.symbols, radix as usize)?;
            made.symbols.extend(ranges.iter().flat_map(|&(low, high)| low..=high));
        }
        Ok(digits[kind])
    }

    fn store(&mut self, number: &BigUint) -> Result<Range<u32>, Error> {
        let (limbs, first) = (number.iter_u64_digits(), self.made.limbs.len() as u32);
        self.account.reserve(&mut self.made.limbs, limbs.len())?;
        self.made.limbs.extend(limbs);
        Ok(first..self.made.limbs.len() as u32)
    }

    fn load(&self, stored: &Range<u32>) -> BigUint {
        let limbs = part(&self.made.limbs, stored).iter();
        BigUint::new(limbs.flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect())
    }
}
