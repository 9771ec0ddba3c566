//! Refuses the backreferences that an automaton cannot follow exactly.

use core::ops::Range;

use crate::input::budget::Budget;
use crate::input::error::{InputError, Result};
use crate::pattern::dialect::Captures;
use crate::pattern::expression::dependencies::DependencyTable;
use crate::pattern::expression::forms::{Capture, ExtendedForms, Look, Reference};
use crate::pattern::expression::small_set::{bit, unshared};
use crate::pattern::expression::{Expression, Exprs};

pub(super) fn check(
    forms: &ExtendedForms,
    exprs: &Exprs,
    captures: Captures,
    budget: &mut Budget,
) -> Result<()> {
    let mut table = DependencyTable::default();
    for reference in &forms.references {
        for capture in &forms.captures[reference.group as usize] {
            budget.spend_transitions(1)?;
            if let Some(fault) = fault(reference, capture, captures, forms, exprs, &mut table) {
                return Err(InputError::unsupported(fault).at(reference.span.clone()));
            }
        }
    }
    Ok(())
}

/// The span of a backreference that may be reached before its group has captured.
pub(crate) fn maybe_unset(expression: &Expression) -> Option<Range<usize>> {
    let Expression { exprs, forms, root, .. } = expression;
    forms.references.first()?;
    let needed = DependencyTable::default().of(*root, exprs, &forms.looks).needed_groups;
    let reference =
        forms.references.iter().find(|reference| needed & unshared(bit(reference.group)) != 0)?;
    Some(reference.span.clone())
}

fn fault(
    reference: &Reference,
    capture: &Capture,
    captures: Captures,
    forms: &ExtendedForms,
    exprs: &Exprs,
    table: &mut DependencyTable,
) -> Option<&'static str> {
    let mut of = |id| table.of(id, exprs, &forms.looks);
    if of(capture.body).is_endless {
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
        return Some("in this syntax, a backreference must come after its group");
    }
    if captures == Captures::Reset && capture.is_behind {
        return Some(
            "a backreference to a group in a look-behind, which JavaScript matches backwards, is not supported",
        );
    }
    if let Some(round) = &capture.unsure_after
        && (!round.span.contains(&reference.span.start)
            || of(round.body).needed_groups & bit(reference.group) != 0)
    {
        return Some(
            "a backreference to a group in this kind of repeat is supported only within the same round; move it into the repeat, after the group",
        );
    }
    // A negative assertion keeps no capture. A positive assertion keeps the captures of its first match, but
    // an automaton cannot tell which match an engine would find first.
    let may_keep =
        |look: &&Look| !look.is_negative || matches!(captures, Captures::Closed | Captures::Leaky);
    let look = capture.look.map(|look| &forms.looks[look as usize]).filter(may_keep)?;
    let may_see_an_earlier_match =
        look.is_repeated && of(look.body).needed_groups & bit(reference.group) != 0;
    (!look.span.contains(&reference.span.start) || may_see_an_earlier_match).then_some(
        "a backreference to what an assertion captured is supported only inside that assertion",
    )
}
