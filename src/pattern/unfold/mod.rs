//! From an expression to an automaton: by plain [`derivatives`], or with [`look_around`].

mod derivatives;
mod look_around;

use regex_syntax::hir::ClassUnicode;

use super::expression::Expression;
use crate::automaton::graph::Graph;
use crate::input::budget::Budget;
use crate::input::error::Result;

/// Which characters the words may have, beside those that the pattern spells out.
#[derive(Clone, Copy)]
pub(super) struct Characters<'a> {
    pub(super) alphabet: &'a ClassUnicode,
    /// If it is given, only words over these need come out right.
    pub(super) relevant: Option<&'a ClassUnicode>,
}

pub(super) fn automaton(
    Expression { mut exprs, forms, root }: Expression,
    characters: Characters<'_>,
    budget: &mut Budget,
) -> Result<Graph> {
    exprs.settle();
    budget
        .admit((exprs[root].positions as usize).saturating_add(1), exprs[root].ranges as usize)?;
    if exprs[root].is_plain {
        derivatives::automaton(exprs, root, budget)
    } else {
        look_around::automaton(exprs, &forms, root, characters, budget)
    }
}
