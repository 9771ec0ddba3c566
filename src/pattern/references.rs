//! Refuses the backreferences that an automaton cannot follow exactly.

use core::ops::Range;

use super::dialect::traits::Captures;
use super::expr::{Exprs, Id};
use super::extras::{Capture, Extras, Look, Reference};
use super::facts::{FactTable, bit, own_bit};
use crate::input::error::InputError;
use crate::input::limits::Budget;

pub(super) fn check(
    extras: &Extras,
    exprs: &Exprs,
    captures: Captures,
    budget: &mut Budget<'_>,
) -> Result<(), InputError> {
    let mut table = FactTable::default();
    for reference in &extras.references {
        for capture in &extras.captures[reference.group as usize] {
            budget.spend(1)?;
            if let Some(fault) = fault(reference, capture, captures, extras, exprs, &mut table) {
                return Err(InputError::unsupported(fault).at(reference.span.clone()));
            }
        }
    }
    Ok(())
}

/// The span of a backreference that may be reached before its group has captured.
pub(super) fn maybe_unset(extras: &Extras, exprs: &Exprs, root: Id) -> Option<Range<usize>> {
    extras.references.first()?;
    let needed = FactTable::default().of(root, exprs, &extras.looks).needed_groups;
    let reference =
        extras.references.iter().find(|reference| needed & own_bit(reference.group) != 0)?;
    Some(reference.span.clone())
}

fn fault(
    reference: &Reference,
    capture: &Capture,
    captures: Captures,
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
    if captures == Captures::Closed && reference.span.start < capture.span.end {
        return Some("in Python, a backreference must come after its group");
    }
    if captures == Captures::Reset && capture.is_behind {
        return Some(
            "a backreference to a group in a look-behind, which JavaScript matches backwards, is not supported",
        );
    }
    if let Some(round) = &capture.unsure_after
        && (!round.span.contains(&reference.span.start)
            || facts(round.body).needed_groups & bit(reference.group) != 0)
    {
        return Some(
            "a backreference to a group in this kind of repeat is supported only within the same round",
        );
    }
    // A negative assertion keeps no capture. A positive one keeps those of the first way that it
    // matches, and ways have no order here.
    let may_keep =
        |look: &&Look| !look.is_negative || matches!(captures, Captures::Closed | Captures::Leaky);
    let look = capture.look.map(|look| &extras.looks[look as usize]).filter(may_keep)?;
    let may_see_an_earlier_match =
        look.is_repeated && facts(look.body).needed_groups & bit(reference.group) != 0;
    (!look.span.contains(&reference.span.start) || may_see_an_earlier_match).then_some(
        "a backreference to what an assertion captured is supported only within that match of it",
    )
}
