//! Unfolds an expression into an automaton, by Antimirov's partial derivatives.
//!
//! A state is what remains to be matched. There is at most one for each position in the
//! expression, times the kinds of previous character where an assertion asks about it.

use alloc::vec::Vec;

use crate::automaton::explore::Explorer;
use crate::automaton::graph::Graph;
use crate::input::budget::Budget;
use crate::input::error::Result;
use crate::pattern::characters::ranges::from_ranges;
use crate::pattern::costs::STEPS_PER_PATH;
use crate::pattern::expression::context::{Contexts, Side};
use crate::pattern::expression::count::Count;
use crate::pattern::expression::{ClassId, Expr, Exprs, Id};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct State {
    rest: Id,
    before: Side,
}

/// A way to read the next character: as the first of `expr`, which `then` follows.
#[derive(Clone, Copy)]
pub(super) struct Path {
    pub(super) expr: Id,
    pub(super) then: Id,
    /// Where the assertions passed on the way here all hold.
    pub(super) contexts: Contexts,
}

pub(super) fn automaton(mut exprs: Exprs, root: Id, budget: &mut Budget) -> Result<Graph> {
    let mut paths = Vec::new();
    Explorer::run([State { rest: root, before: Side::Edge }], budget, |state, explorer| {
        let contexts = Contexts::reading_after(state.before);
        paths.push(Path { expr: state.rest, then: Exprs::EMPTY, contexts });
        while let Some((class, path)) = next_class(&mut exprs, &mut paths, explorer.budget)? {
            for then in targets(&mut exprs, path.then) {
                let (path, looks_back) = (Path { then, ..path }, exprs[then].looks_back);
                read(class, exprs.class_ranges(class), path, state.before, looks_back, explorer)?;
            }
        }
        Ok(exprs[state.rest].nullable.contains(state.before, Side::Edge))
    })
}

/// Follows `paths`, which are through plain expressions, to the next one that ends in a class.
#[inline(always)]
pub(super) fn next_class(
    exprs: &mut Exprs,
    paths: &mut Vec<Path>,
    budget: &mut Budget,
) -> Result<Option<(ClassId, Path)>> {
    loop {
        exprs.charge(budget)?;
        let Some(path) = paths.pop() else { return Ok(None) };
        budget.spend_transitions(STEPS_PER_PATH)?;
        match exprs[path.expr].expr {
            Expr::Class(class) => return Ok(Some((class, path))),
            _ => descend(exprs, path, paths),
        }
    }
}

/// Adds the paths into the parts of `path.expr` that can read its first character.
#[inline(always)]
fn descend(exprs: &mut Exprs, Path { expr, then, contexts }: Path, paths: &mut Vec<Path>) {
    let mut follow = |exprs: &mut Exprs, expr: Id, rest: Id, contexts: Contexts| {
        if contexts != Contexts::NONE && exprs[expr].positions > 0 {
            paths.push(Path { expr, then: exprs.concat(rest, then), contexts });
        }
    };
    match exprs[expr].expr {
        Expr::Concat(head, tail) => {
            follow(exprs, tail, Exprs::EMPTY, contexts & exprs[head].nullable);
            follow(exprs, head, tail, contexts);
        }
        Expr::Either(left, right) => {
            follow(exprs, right, Exprs::EMPTY, contexts);
            follow(exprs, left, Exprs::EMPTY, contexts);
        }
        Expr::Repeat(body, count) => {
            // Where the body matches the empty word, empty rounds can make up the minimum count. So no path
            // has to skip a round, and `(a?b?){1000}` stays linear.
            let paid = if count.min <= 1 { Contexts::ALL } else { exprs[body].nullable };
            let Count { min: owed, max } = count.less_one();
            for (min, contexts) in [(0, contexts & paid), (owed, contexts & !paid)] {
                if contexts != Contexts::NONE {
                    let rest = exprs.repeat(body, Count { min, max });
                    follow(exprs, body, rest, contexts);
                }
            }
        }
        _ => {}
    }
}

/// The states that together match `rest`. A single state for `x?y` would copy the arrows of `y`, so if `y`
/// has many arrows, `x?y` is split into the states `xy` and `y`. A starred list of words then stays linear in
/// size over thousands of letters, and deterministic over a few.
#[inline(always)]
pub(super) fn targets(exprs: &mut Exprs, rest: Id) -> heapless::Vec<Id, 2> {
    const MOST_COPIED: u32 = 256;
    if let Expr::Concat(head, tail) = exprs[rest].expr
        && exprs[tail].fan_out > MOST_COPIED
        && let Expr::Repeat(body, Count::OPTIONAL) = exprs[head].expr
    {
        return [exprs.concat(body, tail), tail].into();
    }
    [rest].into()
}

/// Adds the arrows that read `class`, which has these `ranges`, at the end of `path`.
fn read(
    class: ClassId,
    ranges: &[(char, char)],
    path: Path,
    before: Side,
    looks_back: bool,
    explorer: &mut Explorer<'_, State>,
) -> Result<()> {
    let target =
        |side| State { rest: path.then, before: if looks_back { side } else { Side::Other } };
    if !looks_back && path.contexts == Contexts::reading_after(before) {
        let symbols = ranges.iter().map(|&range| class.symbols(range));
        return explorer.add(symbols, target(Side::Other));
    }
    for (side, characters) in Side::partition() {
        if path.contexts.contains(before, *side) {
            let mut part = from_ranges(ranges);
            part.intersect(characters);
            explorer.budget.spend_transitions(ranges.len())?;
            if !part.ranges().is_empty() {
                let symbols = part.iter().map(|range| class.symbols((range.start(), range.end())));
                explorer.add(symbols, target(*side))?;
            }
        }
    }
    Ok(())
}
