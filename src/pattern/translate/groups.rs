//! Translates groups. Only look-around and the groups that are referred to appear in the expression.

use alloc::format;
use core::ops::Range;

use super::{Step, Translator};
use crate::input::error::{InputError, Result};
use crate::pattern::expression::forms::Look;
use crate::pattern::expression::small_set::bit;
use crate::pattern::expression::{Expr, Exprs, Id};
use crate::pattern::parse::tree::{Group, NodeId};

/// How deep look-around may be nested. Unfolding recurses once for each level, so this bounds its stack.
const MAX_LOOK_DEPTH: u32 = 32;

impl Translator<'_> {
    pub(super) fn open_group(&mut self, node: NodeId, body: NodeId, group: Group) -> Result<Id> {
        let span = self.tree[node].span.clone();
        match group {
            Group::Atomic => return self.atomic(node, body),
            Group::Look { .. } if self.scope.look_depth == MAX_LOOK_DEPTH => {
                let form = format!("look-around nested over {MAX_LOOK_DEPTH} deep");
                return Err(InputError::not_supported(&form).at(span));
            }
            Group::Look { is_behind, is_negative } => {
                self.descend(node, &[body]);
                self.scope.look = Some(self.add_look(span, is_behind, is_negative));
                self.scope.look_depth += 1;
                self.scope.is_behind |= is_behind;
                self.scope.alphabet = None;
            }
            Group::Capture(_) if !self.tree.is_plain(group) => {
                self.descend(node, &[body]);
                self.scope.is_captured = true;
            }
            Group::Plain | Group::Capture(_) => self.steps.push(Step::Enter(body)),
        }
        Ok(Exprs::EMPTY)
    }

    /// Finishes `group`, which must be a look-around or a group that is referred to.
    pub(super) fn close_group(&mut self, node: NodeId, group: Group) -> Id {
        let body = self.take_sequence();
        match group {
            Group::Capture(number) => self.capture(node, number, body),
            _ => self.finish_look(self.scope.look.expect("it was opened"), body),
        }
    }

    /// Numbers a look-around in the present scope, whose body is yet to come.
    pub(super) fn add_look(
        &mut self,
        span: Range<usize>,
        is_behind: bool,
        is_negative: bool,
    ) -> u32 {
        let looks = &mut self.forms.looks;
        let outer = self.scope.look.map(|outer| &looks[outer as usize]);
        looks.push(Look {
            body: Exprs::EMPTY,
            span,
            is_negative,
            behind: if is_behind { bit(self.behinds) } else { 0 },
            is_repeated: self.scope.is_repeated,
            is_enclosed: outer
                .is_some_and(|outer| outer.is_enclosed || outer.is_negative || outer.is_behind()),
        });
        self.behinds += u32::from(is_behind);
        looks.len() as u32 - 1
    }

    pub(super) fn finish_look(&mut self, look: u32, body: Id) -> Id {
        self.forms.looks[look as usize].body = body;
        self.exprs.intern(Expr::Look(look))
    }
}
