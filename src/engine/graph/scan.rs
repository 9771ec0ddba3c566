//! Finds the arrows around a key without reading all of a state's.

use super::sparse_set::Members;
use crate::engine::bits;
use crate::engine::memory::Le;
use crate::engine::nfa::{Adjacency, Arrow};
use crate::engine::order::Order;

/// This many arrows are read faster than they are searched.
const FEW: usize = 8;

/// A pass over the live arrows of some states that skips those far from the keys in question.
pub(super) struct Scan<'a> {
    pub(super) adjacency: Adjacency<'a>,
    pub(super) order: Order,
    /// The greatest `high - low` of any arrow.
    pub(super) widest: u32,
    pub(super) live: &'a [Le],
}

impl Scan<'_> {
    /// Lowers `ceiling` to the least value of `limit(low, high, target)` over the arrows that
    /// have a key between `floor` and the ceiling so far.
    #[inline]
    pub(super) fn lower(
        &self,
        states: Members<'_>,
        floor: u32,
        mut ceiling: u32,
        mut limit: impl FnMut(u32, u32, u32) -> u32,
    ) -> u32 {
        // No arrow still to come in this state has a key below `reach`.
        let mut visit = |arrow: &Arrow, reach: u32| {
            let (low, high) = self.order.keys(arrow);
            if high >= floor && low <= ceiling && bits::contains(self.live, arrow.target.get()) {
                ceiling = ceiling.min(limit(low, high, arrow.target.get()));
            }
            reach <= ceiling
        };
        for state in states {
            let arrows = self.adjacency.arrows_from(state);
            match self.order {
                Order::Ascending if arrows.len() <= FEW => {
                    arrows.iter().all(|a| visit(a, a.low.get()))
                }
                Order::Ascending => {
                    let behind =
                        arrows.partition_point(|a| a.low.get() < floor.saturating_sub(self.widest));
                    arrows.iter().skip(behind).all(|a| visit(a, a.low.get()))
                }
                Order::Descending => {
                    let ahead = if floor == 0 {
                        arrows.len()
                    } else {
                        arrows.partition_point(|a| a.low.get() <= !floor)
                    };
                    arrows
                        .iter()
                        .take(ahead)
                        .rev()
                        .all(|a| visit(a, !a.low.get().saturating_add(self.widest)))
                }
            };
        }
        ceiling
    }
}
