//! A shortcut to unranking, when the numbers fit in registers.

use super::limbs;
use super::node::Node;

/// Whether the count of `node`, and so that of every node below it, fits 128 bits.
#[inline]
pub(super) fn fits(node: Node<'_>) -> bool {
    node.count.len() <= 4
}

/// Writes the word of `rank` among those of `node`, and leaves `rank` as zero.
#[inline]
pub(super) fn unrank<'a>(
    block: &'a [u32],
    mut node: Node<'a>,
    rank: &mut [u32],
    word: &mut [u32],
) -> Option<()> {
    let mut rest = limbs::to_u128(rank);
    rank.fill(0);
    for symbol in word {
        (*symbol, node) = choose(block, node, &mut rest)?;
    }
    Some(())
}

#[inline]
fn choose<'a>(block: &'a [u32], node: Node<'_>, rank: &mut u128) -> Option<(u32, Node<'a>)> {
    for branch in node.branches {
        let child = Node::at(block, branch.child);
        let count = limbs::to_u128(child.count);
        match rank.checked_sub(count.checked_mul(branch.width().into())?) {
            Some(rest) => *rank = rest,
            None => return Some((branch.low.get() + limbs::divide_small(rank, count), child)),
        }
    }
    None
}
