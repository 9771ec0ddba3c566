//! Translates the groups that stand for look-around, captures and backreferences.

use alloc::format;
use alloc::vec::Vec;
use core::ops::Range;

use regex_syntax::ast::Group;

use super::Translator;
use crate::input::error::InputError;
use crate::pattern::bytes;
use crate::pattern::expr::{Expr, Exprs, Id};
use crate::pattern::extras::{Capture, Look, Reference};
use crate::pattern::paste::groups::{Form, Mark};

/// Unfolding recurses once for each, so this bounds its stack.
const MAX_LOOK_DEPTH: u32 = 32;

impl Translator<'_, '_> {
    /// The scope of `group` has been entered.
    pub(super) fn open_form(&mut self, group: &Group) -> Result<(), InputError> {
        let Some(Mark { form, span, .. }) = self.rewritten.mark(group.span.start.offset) else {
            return Ok(());
        };
        self.starts.push(self.items.len());
        match *form {
            Form::Look { .. } if self.scope.look_depth == MAX_LOOK_DEPTH => {
                let message =
                    format!("look-around nested over {MAX_LOOK_DEPTH} deep is not supported");
                return Err(InputError::unsupported(message).at(bytes(&group.span)));
            }
            Form::Look { is_behind, is_negative } => {
                self.scope.look = Some(self.add_look(span.clone(), is_behind, is_negative));
                self.scope.look_depth += 1;
                self.scope.is_behind |= is_behind;
                self.scope.is_test = true;
            }
            Form::Atomic => self.scope.is_atomic = true,
            Form::Capture(_) => self.scope.is_captured = true,
            Form::Reference(_) => {}
        }
        Ok(())
    }

    /// The item that `group` stands for. A plain one leaves its items as they are.
    pub(super) fn close_form(&mut self, group: &Group) -> Result<Id, InputError> {
        let Some(Mark { form, span, .. }) = self.rewritten.mark(group.span.start.offset) else {
            return Ok(Exprs::EMPTY);
        };
        let (body, span, scope) = (self.take_sequence(), span.clone(), self.scope);
        let case = self.flags_at(&group.span).case();
        let (exprs, extras) = (&mut self.store.exprs, &mut self.store.extras);
        Ok(match *form {
            Form::Look { .. } => self.finish_look(scope.look.expect("it was opened"), body),
            Form::Atomic => self.atomic(group, body)?,
            Form::Capture(group) => {
                extras
                    .captures
                    .resize_with(extras.captures.len().max(group as usize + 1), Vec::new);
                extras.captures[group as usize].push(Capture {
                    body,
                    span,
                    look: scope.look,
                    is_behind: scope.is_behind,
                    unsure_after: None,
                });
                self.closed.push((group, extras.captures[group as usize].len() - 1));
                let [open, close] =
                    [Expr::Open(group), Expr::Close(group)].map(|end| exprs.intern(end));
                exprs.sequence(&[open, body, close])
            }
            Form::Reference(group) => {
                extras.references.push(Reference { group, span, is_captured: scope.is_captured });
                exprs.intern(Expr::Reference(group, case))
            }
        })
    }

    /// Numbers a look-around in the present scope, whose body is yet to come.
    pub(super) fn add_look(
        &mut self,
        span: Range<usize>,
        is_behind: bool,
        is_negative: bool,
    ) -> u32 {
        let looks = &mut self.store.extras.looks;
        let outer = self.scope.look.map(|outer| &looks[outer as usize]);
        looks.push(Look {
            body: Exprs::EMPTY,
            span,
            is_negative,
            behind: is_behind.then_some(self.behinds),
            is_repeated: self.scope.is_repeated,
            is_enclosed: outer.is_some_and(|outer| {
                outer.is_enclosed || outer.is_negative || outer.behind.is_some()
            }),
        });
        self.behinds += u32::from(is_behind);
        looks.len() as u32 - 1
    }

    pub(super) fn finish_look(&mut self, look: u32, body: Id) -> Id {
        self.store.extras.looks[look as usize].body = body;
        self.store.exprs.intern(Expr::Look(look))
    }
}
