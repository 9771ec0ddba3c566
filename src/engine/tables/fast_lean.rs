//! A shortcut to the lean layers. It tries only the states near the live ones, and copies a layer
//! once they have stopped changing.

use core::ops::Range;

use super::lean::insert_live;
use crate::engine::memory::{Le, copy};
use crate::engine::nfa::Nfa;
use crate::engine::paper::layer::Layers;

/// Writes what [`super::lean::preproc`] does.
pub(super) fn preproc(nfa: &Nfa<'_>, layers: &mut Layers<&mut [Le]>, lengths: Range<usize>) {
    let (adjacency, reach, mut is_steady) = (nfa.adjacency(), Reach::of(nfa), false);
    for k in lengths {
        let (mut layer, below) = layers.at_and_below(k);
        if k == 0 || is_steady {
            copy(layer.live_mut(), if k == 0 { nfa.finals() } else { below.live() });
        } else {
            layer.clear();
            insert_live(layer.live_mut(), reach.states_near(below.live()), &adjacency, &below);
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

/// How far an arrow leads up or down the state numbers. In a long chain, that leaves only a few
/// states that can lead into the live ones.
struct Reach {
    up: u32,
    down: u32,
    states: u32,
}

impl Reach {
    fn of(nfa: &Nfa<'_>) -> Self {
        let (up, down) = nfa.transitions().fold((0, 0), |(up, down), t| {
            (t.target.saturating_sub(t.source).max(up), t.source.saturating_sub(t.target).max(down))
        });
        Self { up, down, states: nfa.state_count() }
    }

    /// States that include all those with an arrow into `row`.
    fn states_near(&self, row: &[Le]) -> Range<u32> {
        let is_set = |cell: &Le| *cell != Le::ZERO;
        let (Some(first), Some(last)) = (row.iter().position(is_set), row.iter().rposition(is_set))
        else {
            return 0..0;
        };
        let (start, end) = (u32::BITS * first as u32, u32::BITS.saturating_mul(last as u32 + 1));
        start.saturating_sub(self.up)..end.saturating_add(self.down).min(self.states)
    }
}
