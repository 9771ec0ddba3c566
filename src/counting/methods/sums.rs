//! Counts all the words of a finite language at once, with one number for each state and no lengths.

use alloc::vec::Vec;
use core::mem;

use num_bigint::BigUint;

use crate::automaton::ancestry::Ancestry;
use crate::counting::costs::{bytes_of, bytes_to_unrank, steps_to_add, steps_to_add_multiple};
use crate::counting::dfa::Dfa;
use crate::counting::moves::Moves;
use crate::counting::task::Task;
use crate::engine::error::Error;
use crate::input::budget::Budget;

/// Visits the states in topological order. Each state adds its number of prefixes to its targets, and that
/// number is then freed. `dfa` must have every word of the language.
pub(crate) fn count_all(
    task: Task<'_>,
    dfa: &Dfa<'_>,
    budget: &mut Budget,
) -> Result<BigUint, Error> {
    let (nfa, moves) = (dfa.language.nfa(), Moves::new(dfa, budget)?);
    let order = Ancestry::new(nfa, budget)?.sources_first(budget)?;
    let (mut prefixes, mut total) = (Vec::new(), BigUint::ZERO);
    budget.allocate(order.len().saturating_mul(bytes_of(0)))?;
    prefixes.resize(order.len(), BigUint::ZERO);
    nfa.initial_states().for_each(|state| prefixes[state as usize] = BigUint::ONE);

    // A number that grows in place may have room to double.
    let bytes = |number: &BigUint| 2 * (number.bits() / 8) as usize;
    for (done, &state) in order.iter().enumerate() {
        task.report(done, Some(order.len()));
        let arrived = mem::take(&mut prefixes[state as usize]);
        budget.check_room(bytes_to_unrank(0, arrived.bits()))?;
        if moves.is_final(state) {
            budget.spend(steps_to_add(arrived.bits()))?;
            total += &arrived;
        }
        for by in moves.from(state) {
            let sum = &mut prefixes[by.target as usize];
            budget.spend(steps_to_add_multiple(arrived.bits()) / 2)?;
            budget.free(bytes(sum));
            *sum += &arrived * by.symbols;
            budget.allocate(bytes(sum))?;
        }
        budget.free(bytes(&arrived));
    }
    Ok(total)
}
