//! Refuses the backreferences that an automaton cannot follow exactly.

use super::expr::Exprs;
use super::extras::{Capture, Extras, Reference};
use super::facts::{FactTable, bit};
use crate::input::error::InputError;
use crate::input::limits::Budget;

pub(super) fn check(
    extras: &Extras,
    exprs: &Exprs,
    budget: &mut Budget<'_>,
) -> Result<(), InputError> {
    let mut table = FactTable::default();
    for reference in &extras.references {
        for capture in &extras.captures[reference.group as usize] {
            budget.spend(1)?;
            if let Some(fault) = fault(reference, capture, extras, exprs, &mut table) {
                return Err(InputError::unsupported(fault).at(reference.span.clone()));
            }
        }
    }
    Ok(())
}

fn fault(
    reference: &Reference,
    capture: &Capture,
    extras: &Extras,
    exprs: &Exprs,
    table: &mut FactTable,
) -> Option<&'static str> {
    let mut facts = |id| table.of(id, exprs, &extras.looks);
    if facts(capture.body).is_endless {
        return Some(
            "a backreference to a group with endlessly many words is not regular; give the group's repeats a greatest count",
        );
    }
    // Such groups could feed each other ever longer text.
    if reference.is_captured && reference.span.start < capture.span.end {
        return Some(
            "inside a group that is referred to, a backreference to that group or a later one is not supported",
        );
    }
    // A negative assertion keeps no capture. A positive one keeps those of the first way that it
    // matches, and ways have no order here.
    let look =
        capture.look.map(|look| &extras.looks[look as usize]).filter(|look| !look.is_negative)?;
    let may_see_an_earlier_match =
        look.is_repeated && facts(look.body).needed_groups & bit(reference.group) != 0;
    (!look.span.contains(&reference.span.start) || may_see_an_earlier_match).then_some(
        "a backreference to what an assertion captured is supported only within that match of it",
    )
}
