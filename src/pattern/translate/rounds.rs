//! What the rounds of a repeat do to captures, which differs from engine to engine.

use regex_syntax::ast::{Ast, Repetition};

use super::{Translator, count};
use crate::input::error::InputError;
use crate::pattern::bytes;
use crate::pattern::context::Contexts;
use crate::pattern::dialect::traits::Captures;
use crate::pattern::expr::{Count, Expr, Id};
use crate::pattern::extras::Round;

/// Four expressions and their facts, in tables that double.
const BYTES_PER_UNSETTING: usize = 896;

impl Translator<'_, '_> {
    /// One round of `repetition`, whose scope is still open.
    pub(super) fn round(&mut self, repetition: &Repetition, body: Id) -> Result<Id, InputError> {
        let (first, Count { min, max }) = (self.scope.closed_before, count(repetition));
        let inside = &self.closed[first..];
        if inside.is_empty() || self.captures == Captures::Kept || (min, max) == (0, Some(1)) {
            return Ok(body);
        }
        self.store.budget.spend(inside.len())?;
        // Each engine has its own rule for a round that reads nothing.
        let may_be_empty = self.store.exprs[body].nullable != Contexts::NONE;
        let is_one_group = inside.len() == 1
            && matches!(&*repetition.ast, Ast::Group(group) if self.rewritten.mark(group.span.start.offset).is_some());
        if may_be_empty || (self.captures == Captures::Leaky && !is_one_group) {
            let span = self.rewritten.original(bytes(&repetition.span));
            for &(group, place) in inside {
                let capture = &mut self.store.extras.captures[group as usize][place];
                capture.unsure_after.get_or_insert(Round { body, span: span.clone() });
            }
        }
        self.after_unsetting(first, body)
    }

    /// `body`, with the captures from number `first` on unset before it, if the engine does that.
    /// An unset group is then one that has captured the empty word.
    pub(super) fn after_unsetting(&mut self, first: usize, body: Id) -> Result<Id, InputError> {
        if self.captures != Captures::Reset {
            return Ok(body);
        }
        let (exprs, groups) = (&mut self.store.exprs, &self.closed[first..]);
        self.store.budget.reserve(groups.len() * BYTES_PER_UNSETTING)?;
        Ok(groups.iter().fold(body, |rest, &(group, _)| {
            let [open, close] =
                [Expr::Open(group), Expr::Close(group)].map(|end| exprs.intern(end));
            exprs.sequence(&[open, close, rest])
        }))
    }
}
