//! Translates possessive repeats and atomic groups of one class: `C*+` is `C*(?!C)`.
//!
//! Any other body would need the order in which its ways are tried, which an automaton lacks.

use regex_syntax::ast::{Ast, Group, Repetition, RepetitionKind, Span};

use super::{LastClass, Translator, count};
use crate::input::error::InputError;
use crate::pattern::bytes;
use crate::pattern::expr::{Count, Expr, Exprs, Id};

/// Two expressions and their facts, in tables that double.
const BYTES_PER_ROUND: usize = 448;

/// `regex-syntax` reads `a*+` as `(a*)+`, which is not what its author meant.
pub(super) fn inner_repeat(outer: &Repetition) -> Option<&Repetition> {
    match (&outer.op.kind, &*outer.ast) {
        (RepetitionKind::OneOrMore, Ast::Repetition(inner)) => Some(inner),
        _ => None,
    }
}

impl Translator<'_, '_> {
    pub(super) fn possessive(
        &mut self,
        outer: &Repetition,
        inner: &Repetition,
    ) -> Result<Id, InputError> {
        if !(outer.greedy && inner.greedy && self.is_class(&inner.ast)) {
            let message = "a possessive repeat is supported only of one character or class; try it without the last +";
            return Err(InputError::unsupported(message)
                .at(bytes(&inner.op.span.with_end(outer.op.span.end))));
        }
        self.longest_run(count(inner), &outer.span)
    }

    /// `body` is what the group would be if it were a plain one.
    pub(super) fn atomic(&mut self, group: &Group, body: Id) -> Result<Id, InputError> {
        match self.without_groups(&group.ast) {
            Ast::Repetition(repeat) if self.is_class(&repeat.ast) => {
                let Count { min, max } = count(repeat);
                let max = if self.is_last_repeat_lazy { Some(min) } else { max };
                self.longest_run(Count { min, max }, &group.span)
            }
            Ast::Repetition(repeat) if inner_repeat(repeat).is_some() => Ok(body),
            other if self.is_class(other) => Ok(body),
            _ => {
                let message = "an atomic group is supported only of one character or class, or a repeat of one";
                Err(InputError::unsupported(message).at(bytes(&group.span)))
            }
        }
    }

    /// As many of the last class as there are, within `count`.
    fn longest_run(&mut self, Count { min, max }: Count, span: &Span) -> Result<Id, InputError> {
        let LastClass { drawn, whole } = self.last_class;
        let look = self.add_look(self.rewritten.original(bytes(span)), false, true);
        let no_more = self.finish_look(look, whole);
        let (exprs, budget) = (&mut self.store.exprs, &mut self.store.budget);
        let Some(max) = max else {
            let run = exprs.repeat(drawn, Count { min, max });
            return Ok(exprs.concat(run, no_more));
        };
        budget.admit(max as usize, 0)?;
        budget.reserve(((max - min) as usize).saturating_mul(BYTES_PER_ROUND))?;
        let rest = (min..max).fold(Exprs::EMPTY, |rest, _| {
            let one_more = exprs.concat(drawn, rest);
            exprs.intern(Expr::Either(one_more, no_more))
        });
        let least = exprs.repeat(drawn, Count { min, max: Some(min) });
        Ok(exprs.concat(least, rest))
    }

    fn is_class(&self, tree: &Ast) -> bool {
        matches!(
            self.without_groups(tree),
            Ast::Literal(_)
                | Ast::Dot(_)
                | Ast::ClassPerl(_)
                | Ast::ClassUnicode(_)
                | Ast::ClassBracketed(_)
        )
    }

    /// What the plain groups around `tree` hold.
    fn without_groups<'t>(&self, mut tree: &'t Ast) -> &'t Ast {
        while let Ast::Group(group) = tree
            && self.rewritten.mark(group.span.start.offset).is_none()
        {
            tree = &group.ast;
        }
        tree
    }
}
