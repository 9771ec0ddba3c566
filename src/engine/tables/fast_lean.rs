//! A shortcut to the lean layers. It tries only the states near the live ones, and copies a layer
//! once they have stopped changing.

use core::ops::Range;

use super::lean::insert_live;
use crate::engine::memory::{Le, copy};
use crate::engine::nfa::{Adjacency, Nfa};
use crate::engine::paper::layer::Layers;

/// The states are cut into this many bands, so that a few far arrows, as those of a word list, do
/// not hide a chain beside them. The size of a band is a multiple of `MIN_BAND`.
const BANDS: usize = 32;
const MIN_BAND: u32 = 64;

/// Writes the same layers as [`super::lean::preproc`].
pub(super) fn preproc(nfa: &Nfa<'_>, layers: &mut Layers<&mut [Le]>, lengths: Range<usize>) {
    let (adjacency, mut is_steady) = (nfa.adjacency(), false);
    let reaches: [_; BANDS] =
        core::array::from_fn(|band| Reach::of(&adjacency, nfa.state_count(), band as u32));
    for k in lengths {
        let (mut layer, below) = layers.at_and_below(k);
        if k == 0 || is_steady {
            copy(layer.live_mut(), if k == 0 { nfa.finals() } else { below.live() });
        } else {
            layer.clear();
            let live = span(below.live());
            for reach in
                reaches.iter().take_while(|reach| !reach.states.is_empty() && !live.is_empty())
            {
                insert_live(layer.live_mut(), reach.states_near(&live), &adjacency, &below);
            }
            is_steady = layer.live_mut() == below.live();
        }
    }
}

/// `cells` has `count` rows, of which the first is given. Each later row becomes the states that have
/// an arrow into the row before it.
#[cfg(feature = "alloc")]
pub(crate) fn fill_rows(nfa: &Nfa<'_>, cells: &mut [Le], count: usize) {
    let row_len = crate::engine::bits::row_len(nfa.state_count());
    preproc(nfa, &mut Layers::new(cells, nfa.state_count(), row_len), 1..count);
}

/// How far the arrows of a band of states lead up or down the state numbers. In a long chain, that leaves
/// only a few states that can lead into the live ones.
struct Reach {
    states: Range<u32>,
    up: u32,
    down: u32,
}

impl Reach {
    fn of(adjacency: &Adjacency<'_>, state_count: u32, band: u32) -> Self {
        let size = state_count.div_ceil(BANDS as u32).next_multiple_of(MIN_BAND);
        let [start, end] = [band, band + 1].map(|band| band.saturating_mul(size).min(state_count));
        let mut reach = Self { states: start..end, up: 0, down: 0 };
        for source in start..end {
            for arrow in adjacency.arrows_from(source) {
                reach.up = reach.up.max(arrow.target.get().saturating_sub(source));
                reach.down = reach.down.max(source.saturating_sub(arrow.target.get()));
            }
        }
        reach
    }

    /// States of the band that include all those with an arrow into `targets`.
    fn states_near(&self, targets: &Range<u32>) -> Range<u32> {
        let start = targets.start.saturating_sub(self.up).max(self.states.start);
        start..targets.end.saturating_add(self.down).min(self.states.end)
    }
}

/// A range that includes all the states of `row`.
fn span(row: &[Le]) -> Range<u32> {
    let is_set = |cell: &Le| *cell != Le::ZERO;
    let (Some(first), Some(last)) = (row.iter().position(is_set), row.iter().rposition(is_set))
    else {
        return 0..0;
    };
    u32::BITS * first as u32..u32::BITS.saturating_mul(last as u32 + 1)
}
