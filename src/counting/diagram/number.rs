//! Counts the words below the nodes that ranks depend on.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::digits::Numeral;
use super::{Diagram, END};
use crate::counting::account::{Account, bytes_of, steps_of};
use crate::counting::subsets::sorting_steps;
use crate::engine::error::Error;

/// The marks of a node that has no count. A mark only ever falls.
const UNSEEN: u32 = u32::MAX;
const PASSED: u32 = UNSEEN - 1;
const WANTED: u32 = UNSEEN - 2;

impl Diagram {
    /// Counts the words of `root`, and of each fork below it and each child of one.
    pub(super) fn count_from(&mut self, root: u32, account: &mut Account) -> Result<(), Error> {
        let mut wanted = self.wanted_from(root, account)?;
        account.spend(sorting_steps(wanted.len()))?;
        wanted.sort_unstable();
        for &node in &wanted {
            let count = self.count_anew(node, account)?;
            account.hold(bytes_of(&count))?;
            // Fresh memory is slow to touch.
            account.spend(bytes_of(&count) as u64)?;
            self.places[node as usize] = self.counts.len() as u32;
            self.counts.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
            // A copy has no room to spare.
            self.counts.push(count.clone());
        }
        account.free(wanted);
        Ok(())
    }

    fn wanted_from(&mut self, root: u32, account: &mut Account) -> Result<Vec<u32>, Error> {
        account.pad(&mut self.places, self.nodes.len() as usize, UNSEEN)?;
        let (mut wanted, mut stack) = (Vec::new(), Vec::new());
        account.push(&mut stack, (root, WANTED))?;
        while let Some((node, mark)) = stack.pop() {
            let before = self.places[node as usize];
            if before <= mark {
                continue;
            }
            let only_child = self.only_child(node);
            self.places[node as usize] = if only_child.is_some() { mark } else { WANTED };
            if self.places[node as usize] == WANTED {
                account.spend(100)?;
                account.push(&mut wanted, node)?;
            }
            match only_child {
                _ if before != UNSEEN => {}
                Some((child, _)) => stack.push((child, PASSED)),
                None => {
                    account.reserve(&mut stack, self.arrows(node).len())?;
                    stack.extend(self.arrows(node).iter().map(|arrow| (arrow.target, WANTED)));
                }
            }
        }
        account.free(stack);
        Ok(wanted)
    }

    /// The wanted nodes below `node` have their counts.
    fn count_anew(&self, mut node: u32, account: &mut Account) -> Result<BigUint, Error> {
        if self.only_child(node).is_none() {
            return self.arrows(node).iter().try_fold(
                u32::from(node == END).into(),
                |sum, arrow| {
                    let below = self.count(arrow.target);
                    account.spend(30 + 2 * steps_of(below)).map(|()| sum + below * arrow.width())
                },
            );
        }
        let mut product = Numeral::new(BigUint::ONE);
        while self.places[node as usize] >= WANTED
            && let Some((child, width)) = self.only_child(node)
        {
            // Unranking will divide as often, which takes longer.
            account.spend(4 + product.push(0, width).map_or(0, |high| 2 * steps_of(high)))?;
            node = child;
        }
        let (product, below) = (product.take(), self.count(node));
        account.spend((1 + product.bits() / 64) * steps_of(below))?;
        Ok(product * below)
    }
}
