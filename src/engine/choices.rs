//! The symbols that lead from a set of states into a row of live ones.

use super::bits;
use super::memory::Le;
use super::nfa::{Adjacency, Arrow};

/// The arrows from `states` into `live`.
#[derive(Clone)]
pub(super) struct Choices<'a, States> {
    pub(super) adjacency: Adjacency<'a>,
    pub(super) states: States,
    pub(super) live: &'a [Le],
}

impl<States: Iterator<Item = u32> + Clone> Choices<'_, States> {
    /// The live states that `symbol` leads to, perhaps with repeats.
    pub(super) fn targets_of(&self, symbol: u32) -> impl Iterator<Item = u32> {
        let arrows = self.states.clone().flat_map(|state| self.adjacency.arrows_from(state));
        arrows
            .filter(move |arrow| {
                arrow.low.get() <= symbol && symbol <= arrow.high.get() && self.is_live(arrow)
            })
            .map(|arrow| arrow.target.get())
    }

    /// The least and the greatest symbol of each range, in order. No two ranges touch.
    pub(super) fn ranges(self) -> impl Iterator<Item = (u32, u32)> {
        let mut unread = self.first_from(0);
        core::iter::from_fn(move || {
            let (low, mut high) = unread?;
            while let Some((start, end)) = unread.filter(|next| next.0 <= high.saturating_add(1)) {
                high = high.max(end);
                unread = start.checked_add(1).and_then(|from| self.first_from(from));
            }
            Some((low, high))
        })
    }

    /// The symbols of the arrow that starts soonest at or above `from`; of several, the widest.
    fn first_from(&self, from: u32) -> Option<(u32, u32)> {
        let mut first: Option<(u32, u32)> = None;
        for state in self.states.clone() {
            let arrows = self.adjacency.arrows_from(state);
            let below = arrows.partition_point(|arrow| arrow.low.get() < from);
            for arrow in arrows.get(below..).unwrap_or_default() {
                let (low, high) = (arrow.low.get(), arrow.high.get());
                match first {
                    Some((least, _)) if low > least => break,
                    Some((least, end)) if low == least && high <= end => {}
                    _ if self.is_live(arrow) => first = Some((low, high)),
                    _ => {}
                }
            }
        }
        first
    }

    fn is_live(&self, arrow: &Arrow) -> bool {
        bits::contains(self.live, arrow.target.get())
    }
}
