//! Finds the arrows around a key without reading all of a state's.

use super::overlaps::{FEW, Overlaps};
use super::sparse_set::Members;
use crate::engine::bits;
use crate::engine::memory::Le;
use crate::engine::nfa::{Adjacency, Arrow};
use crate::engine::order::Order;

/// A pass over the live arrows of some states that skips those far from the keys in question.
pub(super) struct Scan<'a> {
    pub(super) adjacency: Adjacency<'a>,
    pub(super) order: Order,
    pub(super) overlaps: Overlaps<'a>,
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
        let Self { adjacency, order, overlaps, live } = self;
        // Returns the ceiling.
        let mut visit = |arrow: &Arrow| {
            let (low, high) = order.keys(arrow);
            if high >= floor && low <= ceiling && bits::contains(live, arrow.target.get()) {
                ceiling = ceiling.min(limit(low, high, arrow.target.get()));
            }
            ceiling
        };
        for state in states {
            let (start, arrows) = (adjacency.range(state).start, adjacency.arrows_from(state));
            let begun = || arrows.partition_point(|arrow| arrow.low.get() <= order.symbol(floor));
            match order {
                Order::Ascending if arrows.len() <= FEW => {
                    arrows.iter().all(|arrow| arrow.low.get() <= visit(arrow));
                }
                Order::Ascending => {
                    let begun = begun();
                    overlaps.visit_back(adjacency, start..start + begun, floor, |arrow| {
                        visit(arrow);
                        floor
                    });
                    arrows.iter().skip(begun).all(|arrow| arrow.low.get() <= visit(arrow));
                }
                Order::Descending => {
                    let end = start + if floor == 0 { arrows.len() } else { begun() };
                    overlaps
                        .visit_back(adjacency, start..end, 0, |arrow| order.symbol(visit(arrow)));
                }
            }
        }
        ceiling
    }
}
