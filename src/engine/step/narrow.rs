//! A shortcut to the position at which the next word turns, when a set of states fits a register.

use crate::engine::memory::{Le, cell};
use crate::engine::{Order, Tables, bits};

/// The sets kept from the end of the word. Nearly every turn is among them.
const KEPT: usize = 16;

/// The last position of `word` at which a later symbol leads to a live state, and the states
/// before it; or `None` if that takes the general search.
///
/// Firmware does without this, and so pays no flash for it.
#[inline]
pub(super) fn last_turn(
    tables: &Tables<'_>,
    order: Order,
    word: &[u32],
) -> Option<(usize, [Le; 2])> {
    if !cfg!(target_pointer_width = "64") || tables.nfa().state_count() > u64::BITS {
        return None;
    }
    let (adjacency, initial) = (tables.nfa().adjacency(), tables.nfa().initial());
    let mut states = u64::from(cell(initial, 0)) | u64::from(cell(initial, 1)) << 32;
    let mut kept = [0; KEPT];
    for (position, &symbol) in word.iter().enumerate() {
        *kept.get_mut(position % KEPT)? = states;
        let mut rest = core::mem::take(&mut states);
        while rest != 0 {
            for arrow in adjacency.arrows.get(adjacency.range(rest.trailing_zeros()))? {
                if arrow.low.get() > symbol {
                    break;
                }
                if symbol <= arrow.high.get() {
                    states |= 1_u64.wrapping_shl(arrow.target.get());
                }
            }
            rest &= rest - 1;
        }
    }

    word.iter().enumerate().rev().take(KEPT).find_map(|(position, &symbol)| {
        let states = kept.get(position % KEPT)?;
        let row = [*states as u32, (states >> 32) as u32].map(Le::new);
        let live = tables.live(word.len() - position - 1);
        let turns = |state| {
            adjacency.arrows_from(state).iter().any(|arrow| {
                order.keys(arrow).1 > order.key(symbol) && bits::contains(live, arrow.target.get())
            })
        };
        bits::ones(&row).any(turns).then_some((position, row))
    })
}
