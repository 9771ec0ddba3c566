//! Refuses the patterns in which PCRE2 before 10.45 misses a match, such as `(?=x)\w*x` in `x`.
//!
//! It takes the first character from the look-ahead, and seeks the required one only after that.

use core::iter;

use super::context::Contexts;
use super::expr::{Expr, Exprs, Id};
use super::extras::Extras;
use crate::input::error::InputError;

pub(super) fn check(root: Id, exprs: &Exprs, extras: &Extras) -> Result<(), InputError> {
    let Expr::Concat(head, rest) = exprs[root].expr else { return Ok(()) };
    let Expr::Look(number) = exprs[head].expr else { return Ok(()) };
    let look = &extras.looks[number as usize];
    let is_first_twice = !look.is_negative
        && look.behind.is_none()
        && items(rest, exprs).next().is_some_and(|item| is_optional(item, exprs))
        && first_required(look.body, exprs).is_some_and(|c| first_required(rest, exprs) == Some(c));
    if !is_first_twice {
        return Ok(());
    }
    let form = "a look-ahead for a character that the pattern requires after an optional part, \
                on which PCRE2 changed in 10.45,";
    Err(InputError::not_supported(form).at(look.span.clone()))
}

/// The parts of a sequence.
fn items(sequence: Id, exprs: &Exprs) -> impl Iterator<Item = Id> {
    let split = |id: Id| match exprs[id].expr {
        Expr::Concat(head, tail) => (head, Some(tail)),
        _ => (id, None),
    };
    iter::successors(Some(split(sequence)), move |&(_, tail)| tail.map(split)).map(|(item, _)| item)
}

fn is_optional(item: Id, exprs: &Exprs) -> bool {
    exprs[item].nullable != Contexts::NONE && exprs[item].positions > 0
}

/// The first part that `sequence` cannot do without, if that is one character or a run of it.
fn first_required(sequence: Id, exprs: &Exprs) -> Option<char> {
    let mut item = items(sequence, exprs).find(|&item| exprs[item].nullable == Contexts::NONE)?;
    if let Expr::Repeat(body, _) = exprs[item].expr {
        item = body;
    }
    let Expr::Class(class) = exprs[item].expr else { return None };
    let &[(low, high)] = exprs.class_ranges(class) else { return None };
    (low == high).then_some(low)
}
