//! From a word to its rank below a root, and back.

use alloc::vec::Vec;

use num_bigint::BigUint;
use num_integer::Integer;

use super::digits::Numeral;
use super::{Diagram, END};
use crate::automaton::graph::Arrow;

impl Diagram {
    /// The words of `root` that are below `word`, which has their length; and whether it is one.
    pub(crate) fn count_below(&self, root: u32, word: &[u32]) -> (BigUint, bool) {
        // What has been passed over is `sum`, and `multiple` times the words of `node`.
        let (mut sum, mut multiple) = (BigUint::ZERO, Numeral::new(BigUint::ZERO));
        let (mut node, mut symbols, mut is_word) = (root, word.iter(), true);
        loop {
            let symbol = symbols.next().copied().filter(|_| is_word);
            let arrows = self.arrows(node);
            let begun = &arrows[..arrows.partition_point(|arrow| Some(arrow.low) <= symbol)];
            let passed =
                |arrow: &Arrow| arrow.width().min((symbol.unwrap_or(0) - arrow.low).into());
            let taken = begun.last().filter(|arrow| symbol <= Some(arrow.high));
            if let Some((child, width)) = self.only_child(node) {
                multiple.push(begun.iter().map(passed).sum(), width);
                (node, is_word) = (child, taken.is_some());
                continue;
            }
            sum += multiple.take() * self.count(node);
            begun.iter().for_each(|arrow| sum += self.count(arrow.target) * passed(arrow));
            match taken {
                Some(arrow) => node = arrow.target,
                None => return (sum, is_word && node == END),
            }
        }
    }

    /// Appends word number `rank` of `root` to `word`. At each fork, `on_fork` gets the position,
    /// and the arrows before the one that is taken.
    #[inline]
    pub(crate) fn unrank<'a>(
        &'a self,
        root: u32,
        mut rank: BigUint,
        word: &mut Vec<u32>,
        mut on_fork: impl FnMut(usize, &'a [Arrow]),
    ) {
        let (mut node, mut share) = (root, BigUint::ZERO);
        while node != END {
            let fork = self.only_child(node).is_none().then(|| {
                let (earlier, taken) = self.choose(node, &mut rank, &mut share);
                on_fork(word.len(), earlier);
                word.push(taken.low);
                node = taken.target;
                word.len() - 1
            });
            // Up to the next fork, each position holds its node until its symbol is known.
            let start = word.len();
            while let Some((child, _)) = self.only_child(node) {
                word.push(core::mem::replace(&mut node, child));
            }
            let mut digits = BigUint::ZERO;
            if node == END {
                digits = core::mem::take(&mut rank);
            } else if rank >= *self.count(node) {
                (digits, rank) = rank.div_rem(self.count(node));
            }
            let top_digit = self.spell(digits, &mut word[start..]);
            if let Some(position) = fork {
                word[position] += top_digit as u32;
            }
        }
    }

    /// The arrows of `fork` before the one that holds word number `rank`, and that one. `rank`
    /// becomes the word's rank there. `share` is working memory.
    #[inline]
    fn choose(&self, fork: u32, rank: &mut BigUint, share: &mut BigUint) -> (&[Arrow], &Arrow) {
        let arrows = self.arrows(fork);
        let holds_rank = |arrow: &Arrow| {
            share.clone_from(self.count(arrow.target));
            *share *= arrow.width();
            let holds = *rank < *share;
            if !holds {
                *rank -= &*share;
            }
            holds
        };
        let last = arrows.len() - 1;
        let taken = arrows[..last].iter().position(holds_rank).unwrap_or(last);
        (&arrows[..taken], &arrows[taken])
    }

    /// Replaces each of `nodes` with the symbol that its digit picks, and returns what is left
    /// of `digits`.
    #[inline]
    fn spell(&self, mut digits: BigUint, mut nodes: &mut [u32]) -> u64 {
        let width = |node| Arrow::total_width(self.arrows(node));
        let spell_word = |digits: u64, nodes: &mut [u32]| {
            nodes.iter_mut().rev().fold(digits, |digits, node| {
                let (rest, digit) = digits.div_rem(&width(*node));
                *node = nth_symbol(self.arrows(*node), digit);
                rest
            })
        };
        while digits.bits() > 64 {
            let (mut radix, mut start) = (1_u64, nodes.len());
            while let Some(wider) =
                start.checked_sub(1).and_then(|last| radix.checked_mul(width(nodes[last])))
            {
                (radix, start) = (wider, start - 1);
            }
            let (low_digits, low_nodes);
            (digits, low_digits) = digits.div_rem(&radix.into());
            (nodes, low_nodes) = nodes.split_at_mut(start);
            spell_word(low_word(&low_digits), low_nodes);
        }
        spell_word(low_word(&digits), nodes)
    }
}

#[inline]
fn low_word(number: &BigUint) -> u64 {
    number.iter_u64_digits().next().unwrap_or(0)
}

#[inline]
fn nth_symbol(arrows: &[Arrow], mut place: u64) -> u32 {
    let mut arrow = 0;
    while let Some(rest) = place.checked_sub(arrows[arrow].width()) {
        (place, arrow) = (rest, arrow + 1);
    }
    arrows[arrow].low + place as u32
}
