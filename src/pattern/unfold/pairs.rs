//! Turns an automaton of UTF-16 units into an automaton of characters.

use crate::automaton::explore::Explorer;
use crate::automaton::graph::{Arrow, Graph};
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::language::meaning::marks::OPEN;
use crate::pattern::characters::utf16::{self, HIGH, LOW, SINGLE};

/// Replaces each transition on a high surrogate, and each on a low one after it, by one transition
/// on their character. That transition is marked as open if either of the two was. Any other path
/// through a surrogate is no text, and goes.
pub(super) fn join(units: Graph, budget: &mut Budget) -> Result<Graph> {
    budget.reserve(units.bytes())?;
    let arrows = |state: u32, (first, last): (char, char)| {
        units.arrows_from(state).iter().filter_map(move |&Arrow { low, high, target }| {
            let mark = low & OPEN;
            let (low, high) = ((low - mark).max(first.into()), (high - mark).min(last.into()));
            (low <= high).then_some((mark, (low, high), target))
        })
    };
    Explorer::run(units.initial.iter().copied(), budget, |state, explorer| {
        for (mark, (low, high), target) in arrows(state, SINGLE) {
            explorer.add([(mark + low, mark + high)], target)?;
        }
        for (high_mark, highs, halfway) in arrows(state, HIGH) {
            explorer.budget.spend_transitions(units.arrows_from(halfway).len() / 4)?;
            for (low_mark, lows, target) in arrows(halfway, LOW) {
                let mark = high_mark | low_mark;
                explorer.add(
                    utf16::join(highs, lows).map(|(low, high)| (mark + low, mark + high)),
                    target,
                )?;
            }
        }
        Ok(units.is_final(state))
    })
}
