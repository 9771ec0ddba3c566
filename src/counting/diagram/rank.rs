//! Ranks and unranks the words below one root of a diagram.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use num_bigint::BigUint;
use num_integer::Integer;

use super::Diagram;
use super::digits::{Numeral, Radices};
use super::nodes::{END, Nodes};
use super::wide::{self, Head, QUOTIENT_BITS};
use crate::automaton::graph::Arrow;
use crate::engine::error::Error;
use crate::input::budget::Budget;

impl Diagram {
    /// How many words of `root` come before `word`, and whether `word` is itself a word of `root`. The length
    /// of `word` must be the height of `root`.
    pub(crate) fn count_below(
        &mut self,
        root: u32,
        word: &[u32],
        budget: &mut Budget,
    ) -> Result<(BigUint, bool), Error> {
        let Self { nodes, counts } = self;
        // The number of words passed so far is `sum` + `times` × (the number of words below `node`).
        let (mut sum, mut times) = (BigUint::ZERO, Numeral::ZERO);
        let (mut node, mut is_word) = (root, true);
        for (height, &symbol) in (1..=word.len()).rev().zip(word) {
            let (symbol, arrows) = (Some(symbol).filter(|_| is_word), nodes.arrows(node));
            let begun = &arrows[..arrows.partition_point(|arrow| Some(arrow.low) <= symbol)];
            let passed =
                |arrow: &Arrow| arrow.width().min((symbol.unwrap_or(0) - arrow.low).into());
            let taken = begun.last().filter(|arrow| symbol <= Some(arrow.high));
            if let Some((child, width)) = nodes.only_child(node) {
                times.push(begun.iter().map(passed).sum(), width);
                (node, is_word) = (child, taken.is_some());
                continue;
            }
            let words = counts.get(nodes, node, height, budget)?;
            let times = times.take();
            if times != BigUint::ZERO {
                sum += times * wide::to_big(words);
            }
            let mut within = vec![0; words.len()];
            for arrow in begun {
                wide::add(
                    &mut within,
                    counts.get(nodes, arrow.target, height - 1, budget)?,
                    passed(arrow),
                );
            }
            sum += wide::to_big(&within);
            let Some(arrow) = taken else { return Ok((sum, false)) };
            node = arrow.target;
        }
        Ok((sum + times.take(), is_word))
    }

    /// Word number `rank` of `root`. At each branching node, `on_branching_node` gets the position in the
    /// word, the node, and how many of the node's arrows come before the branch that is taken.
    #[inline]
    pub(crate) fn unrank(
        &mut self,
        root: u32,
        length: usize,
        rank: &BigUint,
        budget: &mut Budget,
        mut on_branching_node: impl FnMut(usize, u32, usize),
    ) -> Result<Vec<u32>, Error> {
        let Self { nodes, counts } = self;
        let mut rank = wide::from_big(rank, counts.get(nodes, root, length, budget)?.len());
        let (mut word, mut node) = (Vec::with_capacity(length), root);
        while node != END {
            let start = word.len();
            if nodes.only_child(node).is_none() {
                let mut earlier = 0;
                for branch in nodes.branches(node) {
                    let below = counts.get(nodes, branch[0].target, length - start - 1, budget)?;
                    let width = Arrow::total_width(branch);
                    let passed = take_multiples(&mut rank, below, width);
                    if passed < width {
                        on_branching_node(start, node, earlier);
                        word.push(Arrow::nth_symbol(branch.iter().copied(), passed));
                        rank.truncate(below.len());
                        node = branch[0].target;
                        break;
                    }
                    earlier += branch.len();
                }
                assert!(word.len() > start, "the rank is below the branching node's count");
            } else {
                // Push the nodes up to the next branching node into `word`. `spell` then replaces each node
                // with its symbol.
                while let Some((child, _)) = nodes.only_child(node) {
                    word.push(mem::replace(&mut node, child));
                }
                let below = counts.get(nodes, node, length - word.len(), budget)?;
                spell(nodes, &mut word[start..], &mut rank, below);
            }
        }
        Ok(word)
    }
}

/// Subtracts `count` from `rank` as often as it fits, but at most `most` times. Returns how often.
#[inline]
fn take_multiples(rank: &mut [u64], count: &[u64], most: u64) -> u64 {
    if has_small_quotient(rank, count) {
        return wide::divide(rank, count, Head::of(count), most);
    }
    wide::subtract(rank, count, most);
    most
}

#[inline]
fn has_small_quotient(rank: &[u64], count: &[u64]) -> bool {
    wide::bits(rank) < wide::bits(count) + QUOTIENT_BITS
}

/// Replaces each node of `chain` with the symbol that the word has there. `count` is the number of words
/// below the end of the chain. The symbols are the digits of `rank / count`, and `rank` becomes the
/// remainder.
#[inline]
fn spell(nodes: &Nodes, mut chain: &mut [u32], rank: &mut Vec<u64>, count: &[u64]) {
    let width = |node| Arrow::total_width(nodes.arrows(node));
    let spell_word = |mut digits: u64, chain: &mut [u32]| {
        for node in chain.iter_mut().rev() {
            let digit;
            (digits, digit) = digits.div_rem(&width(*node));
            *node = Arrow::nth_symbol(nodes.arrows(*node).iter().copied(), digit);
        }
    };
    if has_small_quotient(rank, count) {
        spell_word(wide::divide(rank, count, Head::of(count), u64::MAX), chain);
        return rank.truncate(count.len());
    }
    let (digits, remainder) = wide::to_big(rank).div_rem(&wide::to_big(count));
    *rank = wide::from_big(&remainder, count.len());
    let mut radices = Radices::NONE;
    chain.iter().for_each(|&node| radices.push(width(node)));
    for group in radices.cut(digits) {
        spell_word(
            group.value,
            chain.split_off_mut(..group.len).expect("it is one of the chain's"),
        );
    }
}
