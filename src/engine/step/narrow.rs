//! A shortcut that finds where the next word first differs from the given word, when a set of
//! states fits in a register. That takes an automaton of at most 64 states.

use crate::engine::memory::{Le, cell};
use crate::engine::nfa::Adjacency;
use crate::engine::order::Order;
use crate::engine::tables::Tables;

/// The number of positions, at the end of the word, whose sets of states are kept. The next word
/// nearly always first differs at one of those positions.
const KEPT: usize = 16;

/// Finds the last position of `word` at which a later symbol leads to a live state, and puts the
/// first such symbol there. Returns the position and the states after it. Returns `None`, and
/// leaves `word` alone, if the general search is needed.
#[inline]
pub(super) fn turn(
    tables: &Tables<'_>,
    order: Order,
    word: &mut [u32],
) -> Option<(usize, [Le; 2])> {
    if tables.nfa().state_count() > u64::BITS {
        return None;
    }
    let (adjacency, initial) = (tables.nfa().adjacency(), tables.nfa().initial());
    let mut states = u64::from(cell(initial, 0)) | u64::from(cell(initial, 1)) << 32;
    let (mut kept, mut moves) = ([0; KEPT], None);
    for (position, &symbol) in word.iter().enumerate() {
        *kept.get_mut(position % KEPT)? = states;
        states = if states.is_power_of_two() {
            targets(&adjacency, states.trailing_zeros(), symbol)?
        } else {
            moves.get_or_insert_with(Moves::default).of_set(&adjacency, states, symbol)?
        };
    }

    for position in (0..word.len()).rev().take(KEPT) {
        let (states, key) = (*kept.get(position % KEPT)?, order.key(*word.get(position)?));
        let rest = tables.layers().at(word.len() - position - 1);
        let (mut later, mut reached) = (u32::MAX, 0);
        for arrow in members(states).flat_map(|state| adjacency.arrows_from(state)) {
            let ((low, high), target) = (order.keys(arrow), arrow.target.get());
            if high > key && low <= later && rest.is_live(target) {
                let first = low.max(key + 1);
                reached = bit(target) | if first < later { 0 } else { reached };
                later = first;
            }
        }
        if reached != 0 {
            *word.get_mut(position)? = order.symbol(later);
            return Some((position, [reached as u32, (reached >> 32) as u32].map(Le::new)));
        }
    }
    None
}

#[inline]
fn bit(state: u32) -> u64 {
    1_u64.wrapping_shl(state)
}

#[inline]
fn targets(adjacency: &Adjacency<'_>, state: u32, symbol: u32) -> Option<u64> {
    let mut set = 0;
    for arrow in adjacency.arrows.get(adjacency.range(state))? {
        if arrow.low.get() > symbol {
            break;
        }
        set |= if symbol <= arrow.high.get() { bit(arrow.target.get()) } else { 0 };
    }
    Some(set)
}

/// The targets of each state on a few symbols, found once in a call however often they are read.
#[derive(Default)]
struct Moves([MovesOn; 4]);

struct MovesOn {
    symbol: u32,
    /// The states whose targets are filled in.
    known: u64,
    targets: [u64; 64],
}

impl Default for MovesOn {
    fn default() -> Self {
        Self { symbol: 0, known: 0, targets: [0; 64] }
    }
}

impl Moves {
    #[inline]
    fn of_set(&mut self, adjacency: &Adjacency<'_>, states: u64, symbol: u32) -> Option<u64> {
        let on = self.0.get_mut(symbol as usize % 4)?;
        if core::mem::replace(&mut on.symbol, symbol) != symbol {
            on.known = 0;
        }
        for state in members(states & !on.known) {
            *on.targets.get_mut(state as usize)? = targets(adjacency, state, symbol)?;
        }
        on.known |= states;
        members(states).try_fold(0, |set, state| Some(set | on.targets.get(state as usize)?))
    }
}

#[inline]
fn members(mut set: u64) -> impl Iterator<Item = u32> {
    core::iter::from_fn(move || {
        let state = core::num::NonZeroU64::new(set)?.trailing_zeros();
        set &= set - 1;
        Some(state)
    })
}
