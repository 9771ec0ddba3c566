//! Captures and backreferences, and what the rounds of a repeat do to them in each engine.

use alloc::vec::Vec;

use super::Translator;
use crate::input::error::Result;
use crate::pattern::characters::case::Case;
use crate::pattern::costs::BYTES_PER_UNSETTING;
use crate::pattern::dialect::Captures;
use crate::pattern::expression::context::Contexts;
use crate::pattern::expression::count::Count;
use crate::pattern::expression::forms::{Capture, Reference, Round};
use crate::pattern::expression::{Expr, Id};
use crate::pattern::parse::tree::{Kind, NodeId};

impl Translator<'_> {
    /// The index of group `number` in the expression, which counts from 0 and only the groups that are
    /// referred to.
    fn group(&self, number: u32) -> u32 {
        self.tree.referred.get_index_of(&number).expect("it is referred to") as u32
    }

    pub(super) fn capture(&mut self, node: NodeId, number: u32, body: Id) -> Id {
        let (group, span) = (self.group(number), self.tree[node].span.clone());
        self.forms.captures.resize_with(self.tree.referred.len(), Vec::new);
        let (captures, scope) = (&mut self.forms.captures[group as usize], self.scope);
        self.closed.push((group, captures.len()));
        let (look, is_behind) = (scope.look, scope.is_behind);
        captures.push(Capture { body, span, look, is_behind, unsure_after: None });
        let [open, close] =
            [Expr::Open(group), Expr::Close(group)].map(|end| self.exprs.intern(end));
        self.exprs.sequence(&[open, body, close])
    }

    /// Translates a backreference to the groups `numbers`. If there are several, all but one are unset, and
    /// those match the empty word.
    pub(super) fn reference(&mut self, node: NodeId, numbers: &[u32], case: Case) -> Id {
        // A caseless reference draws the other cases of its text from the alphabet.
        self.is_narrowed |= case != Case::Exact && self.scope.alphabet.is_some();
        let mut each = Vec::new();
        for &number in numbers {
            let (group, span) = (self.group(number), self.tree[node].span.clone());
            self.forms.references.push(Reference {
                group,
                span,
                is_captured: self.scope.is_captured,
            });
            each.push(self.exprs.intern(Expr::Reference(group, case)));
        }
        self.exprs.sequence(&each)
    }

    /// Translates one round of `repeat`, whose scope is still open. `round` is the translation of its `body`.
    pub(super) fn round(
        &mut self,
        repeat: NodeId,
        body: NodeId,
        round: Id,
        count: Count,
    ) -> Result<Id> {
        let first = self.scope.closed_before;
        let inside = &self.closed[first..];
        if inside.is_empty() || self.rule == Captures::Kept || count == Count::OPTIONAL {
            return Ok(round);
        }
        self.budget.spend_transitions(inside.len())?;
        // Each engine has its own rule for a round that reads nothing.
        let may_be_empty = self.exprs[round].nullable != Contexts::NONE;
        let is_one_group = inside.len() == 1
            && matches!(self.tree[body].kind, Kind::Group(_, group) if !self.tree.is_plain(group));
        if may_be_empty || (self.rule == Captures::Leaky && !is_one_group) {
            for &(group, place) in inside {
                let unsure = Round { body: round, span: self.tree[repeat].span.clone() };
                self.forms.captures[group as usize][place].unsure_after.get_or_insert(unsure);
            }
        }
        self.after_unsetting(first, round)
    }

    /// `body`, with the captures from number `first` on unset before it, if the engine does that.
    /// An unset group is then one that has captured the empty word.
    pub(super) fn after_unsetting(&mut self, first: usize, body: Id) -> Result<Id> {
        if self.rule != Captures::Reset {
            return Ok(body);
        }
        let (exprs, groups) = (&mut self.exprs, &self.closed[first..]);
        self.budget.reserve(groups.len() * BYTES_PER_UNSETTING)?;
        Ok(groups.iter().fold(body, |rest, &(group, _)| {
            let [open, close] =
                [Expr::Open(group), Expr::Close(group)].map(|end| exprs.intern(end));
            exprs.sequence(&[open, close, rest])
        }))
    }
}
