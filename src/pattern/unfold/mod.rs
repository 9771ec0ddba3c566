//! From an expression to an automaton: by plain [`derivatives`], or with [`look_around`]. An
//! automaton of UTF-16 units then becomes one of characters, in [`pairs`].

mod derivatives;
mod look_around;
mod pairs;

use super::characters::class::Encoding;
use super::characters::scope::Characters;
use super::characters::utf16;
use super::expression::Expression;
use crate::automaton::graph::Graph;
use crate::input::budget::Budget;
use crate::input::error::Result;

pub(super) fn automaton(
    expression: Expression,
    encoding: Encoding,
    characters: &Characters,
    budget: &mut Budget,
) -> Result<Graph> {
    let has_surrogates =
        encoding == Encoding::Units && expression.ranges().any(|&(_, high)| high >= utf16::HIGH.0);
    let Expression { mut exprs, forms, root, .. } = expression;
    if has_surrogates && characters.distinct.is_some() {
        // With these classes, no backreference takes a high surrogate as equal to a low one.
        _ = [utf16::HIGH, utf16::LOW].map(|kind| exprs.class(&[kind]));
    }
    exprs.settle();
    budget
        .admit((exprs[root].positions as usize).saturating_add(1), exprs[root].ranges as usize)?;
    let graph = if exprs[root].is_plain {
        derivatives::automaton(exprs, root, budget)
    } else {
        look_around::automaton(exprs, &forms, root, characters, budget)
    }?;
    if has_surrogates { pairs::join(graph, budget) } else { Ok(graph) }
}
