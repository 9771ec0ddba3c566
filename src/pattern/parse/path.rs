//! The signs of a path: a glob with braces, in which only `**` passes a slash.
//!
//! `src/**/*.{c,h}` is read as `src/(.*/)?[^/]*\.(c|h)`.

use alloc::vec;

use super::tree::{Greed, Group, Kind, NodeId};
use super::{Atom, Parser};
use crate::input::error::Result;
use crate::pattern::characters::class::SetOperator;
use crate::pattern::characters::ranges::Ranges;
use crate::pattern::expression::count::Count;

const SLASH: Ranges = &[('/', '/')];

impl Parser<'_, '_> {
    /// Reads the rest of the token that `sign` starts.
    pub(super) fn path_token(&mut self, sign: char) -> Result<()> {
        let is_in_braces = !self.outer_groups.is_empty();
        let atom = match sign {
            '{' => return self.enter(Group::Plain),
            ',' if is_in_braces => return self.next_branch(),
            '}' if is_in_braces => return self.close_braces(),
            '}' => return Err(self.needs_backslash()),
            '*' => Atom::Other(self.stars(is_in_braces)?),
            '?' => Atom::Set(self.all_but(SLASH)),
            '[' => match self.class()? {
                Atom::Set(class) => {
                    Atom::Set(class.combined(SetOperator::Difference, &self.codes(SLASH)))
                }
                other => other,
            },
            _ => sign.into(),
        };
        self.push(atom)
    }

    /// A branch with nothing in it is dropped, so `a{,b}` does not match `a`.
    fn close_braces(&mut self) -> Result<()> {
        self.close_group()?;
        let group = *self.group.items.last().expect("it has just been closed");
        if let Kind::Group(body, _) = self.tree[group].kind
            && let Kind::Choice(branches) = &self.tree[body].kind
        {
            let text = |&branch: &NodeId| &self.source.text[self.tree[branch].span.clone()];
            let mut kept = branches.clone();
            kept.retain(|branch| text(branch).contains(|c| !"{,}".contains(c)));
            if !kept.is_empty() {
                self.tree[body].kind = Kind::Choice(kept);
            }
        }
        Ok(())
    }

    /// `*`; or `**`, which passes slashes only where it is a whole part of the path.
    fn stars(&mut self, is_in_braces: bool) -> Result<NodeId> {
        let before = &self.source.text[self.group.branch_start..self.start];
        if !(self.eat("*") && (before.is_empty() || before.ends_with('/'))) {
            return self.any_text(SLASH);
        }
        let is_first = before.split_terminator('/').all(|part| matches!(part, "**" | r"**\"));
        if self.eat("/") || (self.source.is_delimited && self.eat(r"\/")) {
            if is_first && !is_in_braces && self.rest().is_empty() {
                return self.any_text(&[]);
            }
            let folders = vec![self.any_text(&[])?, self.node(Kind::Character('/'))];
            let folders = self.node(Kind::Sequence(folders));
            return Ok(self.node(Kind::Repeat(folders, Count::OPTIONAL, Greed::Greedy)));
        }
        let is_last =
            self.rest().is_empty() || (is_in_braces && self.rest().starts_with([',', '}']));
        if is_last && is_in_braces && is_first && !before.is_empty() {
            // Here globset takes `**/**` for `**/`.
            return Ok(self.node(Kind::Sequence(vec![])));
        }
        self.any_text(if is_last && !(is_in_braces && is_first) { &[] } else { SLASH })
    }

    /// Any number of the characters that are not `left_out`.
    pub(super) fn any_text(&mut self, left_out: Ranges) -> Result<NodeId> {
        let any = self.class_node(self.all_but(left_out))?;
        Ok(self.node(Kind::Repeat(any, Count::ANY, Greed::Greedy)))
    }
}
