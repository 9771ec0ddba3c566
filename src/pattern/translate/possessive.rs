//! Translates possessive repeats and atomic groups of one class: `C*+` is `C*(?!C)`.
//!
//! Any other body would need the order in which its matches are tried, which an automaton lacks.

use super::{Step, Translator};
use crate::input::error::{InputError, Result};
use crate::pattern::costs::BYTES_PER_ROUND;
use crate::pattern::expression::count::Count;
use crate::pattern::expression::{Expr, Exprs, Id};
use crate::pattern::parse::tree::{Greed, Kind, NodeId};

impl Translator<'_> {
    pub(super) fn possessive(&mut self, repeat: NodeId, body: NodeId, count: Count) -> Result<Id> {
        let Some(class) = self.as_class(body) else {
            let message = "a possessive repeat is supported only of one character or class; try it without the last +";
            let signs = self.tree[body].span.end..self.tree[repeat].span.end;
            return Err(InputError::unsupported(message).at(signs));
        };
        self.longest_run(repeat, class, count)
    }

    pub(super) fn atomic(&mut self, group: NodeId, body: NodeId) -> Result<Id> {
        let (class, count) = match self.tree[self.without_groups(body)].kind {
            // These can match in only one way, so an atomic group changes nothing.
            Kind::Character(_) | Kind::Class(_) | Kind::Repeat(.., Greed::Possessive) => {
                self.steps.push(Step::Enter(body));
                return Ok(Exprs::EMPTY);
            }
            Kind::Repeat(inner, Count { min, .. }, Greed::Lazy) => {
                (self.as_class(inner), Count { min, max: Some(min) })
            }
            Kind::Repeat(inner, count, Greed::Greedy) => (self.as_class(inner), count),
            _ => (None, Count::ONCE),
        };
        let Some(class) = class else {
            let message =
                "an atomic group is supported only of one character or class, or a repeat of one";
            return Err(InputError::unsupported(message).at(self.tree[group].span.clone()));
        };
        self.longest_run(group, class, count)
    }

    /// Matches the longest run of `class` that the count allows.
    fn longest_run(
        &mut self,
        node: NodeId,
        class: NodeId,
        Count { min, max }: Count,
    ) -> Result<Id> {
        let (whole, drawn) =
            (self.class_of(class, None)?, self.class_of(class, self.scope.alphabet)?);
        let look = self.add_look(self.tree[node].span.clone(), false, true);
        let no_more = self.finish_look(look, whole);
        let exprs = &mut self.exprs;
        let Some(max) = max else {
            let run = exprs.repeat(drawn, Count { min, max });
            return Ok(exprs.concat(run, no_more));
        };
        self.budget.admit(max as usize, 0)?;
        self.budget.reserve(((max - min) as usize).saturating_mul(BYTES_PER_ROUND))?;
        let rest = (min..max).fold(Exprs::EMPTY, |rest, _| {
            let one_more = exprs.concat(drawn, rest);
            exprs.intern(Expr::Either(one_more, no_more))
        });
        let least = exprs.repeat(drawn, Count { min, max: Some(min) });
        Ok(exprs.concat(least, rest))
    }

    fn as_class(&self, node: NodeId) -> Option<NodeId> {
        let inner = self.without_groups(node);
        matches!(self.tree[inner].kind, Kind::Character(_) | Kind::Class(_)).then_some(inner)
    }

    /// What the plain groups around `node` hold.
    fn without_groups(&self, mut node: NodeId) -> NodeId {
        while let Kind::Group(body, group) = self.tree[node].kind
            && self.tree.is_plain(group)
        {
            node = body;
        }
        node
    }
}
