//! A pattern as a tree, in which nothing of its syntax is left.
//!
//! The nodes lie in one list, so that no depth can overflow the stack, even when it is dropped.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::{Index, IndexMut, Range};

use regex_syntax::hir::ClassUnicode;

use crate::automaton::Interner;
use crate::pattern::characters::case::Case;
use crate::pattern::characters::class::Class;
use crate::pattern::characters::ranges::from_ranges;
use crate::pattern::expression::context::Contexts;
use crate::pattern::expression::count::Count;

#[derive(Default)]
pub(crate) struct Tree {
    nodes: Vec<Node>,
    pub root: NodeId,
    /// The numbers of the groups that some backreference refers to.
    pub referred: Interner<u32>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct NodeId(usize);

pub(crate) struct Node {
    pub kind: Kind,
    /// The bytes of the pattern that it comes from.
    pub span: Range<usize>,
    /// How many levels lie below it.
    pub height: usize,
    /// The greatest product of nested repeat counts within this node. An unbounded repeat counts as its
    /// minimum.
    pub copies: u32,
}

pub(crate) enum Kind {
    /// A single character. It has its own variant because long patterns consist mostly of these.
    Character(char),
    Class(Box<Class>),
    Assertion(Contexts),
    /// `\b` or `\B` in a dialect that has its own `\w`. In general this needs look-around, which is slow to
    /// unfold. For ASCII words, a plain assertion gives the same result.
    Boundary {
        within_ascii: Contexts,
        anywhere: NodeId,
    },
    Sequence(Vec<NodeId>),
    Choice(Vec<NodeId>),
    Repeat(NodeId, Count, Greed),
    Group(NodeId, Group),
    /// What these groups captured. There are several only where they share a name, and at most one
    /// of them can have captured anything.
    Reference(Vec<u32>, Case),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Greed {
    Greedy,
    Lazy,
    Possessive,
}

#[derive(Clone, Copy)]
pub(crate) enum Group {
    Plain,
    Capture(u32),
    Atomic,
    Look { is_behind: bool, is_negative: bool },
}

impl Group {
    pub(super) const AHEAD: Self = Self::Look { is_behind: false, is_negative: false };
    pub(super) const NOT_AHEAD: Self = Self::Look { is_behind: false, is_negative: true };
    pub(super) const BEHIND: Self = Self::Look { is_behind: true, is_negative: false };
    pub(super) const NOT_BEHIND: Self = Self::Look { is_behind: true, is_negative: true };
}

impl Tree {
    pub(super) fn add(&mut self, kind: Kind, span: Range<usize>) -> NodeId {
        let parts = match &kind {
            Kind::Sequence(parts) | Kind::Choice(parts) => &parts[..],
            Kind::Repeat(body, ..)
            | Kind::Group(body, _)
            | Kind::Boundary { anywhere: body, .. } => core::slice::from_ref(body),
            _ => &[],
        };
        let height = parts.iter().map(|&part| self[part].height + 1).max().unwrap_or(0);
        let mut copies = parts.iter().map(|&part| self[part].copies).max().unwrap_or(1);
        if let Kind::Repeat(_, count, _) = kind {
            copies = copies.saturating_mul(count.max.unwrap_or(count.min).max(1));
        }
        self.nodes.push(Node { kind, span, height, copies });
        NodeId(self.nodes.len() - 1)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    pub(crate) fn nodes(&self) -> impl Iterator<Item = &Node> {
        self.nodes.iter()
    }

    pub(crate) fn characters(&self) -> impl Iterator<Item = char> {
        self.nodes
            .iter()
            .filter_map(|node| if let Kind::Character(c) = node.kind { Some(c) } else { None })
    }

    pub(crate) fn classes(&self) -> impl Iterator<Item = &Class> {
        self.nodes.iter().filter_map(|node| {
            if let Kind::Class(class) = &node.kind { Some(&**class) } else { None }
        })
    }

    /// The symbols that the pattern names outright.
    pub(crate) fn spelled(&self) -> ClassUnicode {
        let singles = self.characters().map(|c| (c, c));
        from_ranges(singles.chain(self.classes().flat_map(Class::spelled)))
    }

    pub(crate) fn has_choice(&self) -> bool {
        self.nodes
            .iter()
            .any(|node| matches!(&node.kind, Kind::Choice(branches) if branches.len() > 1))
    }

    /// Whether the author wrote look-around in `text`. Look-around that the parser made for an anchor does
    /// not count.
    pub(crate) fn has_look_around(&self, text: &str) -> bool {
        self.nodes.iter().any(|node| {
            matches!(node.kind, Kind::Group(_, Group::Look { .. }))
                && text.as_bytes().get(node.span.start) == Some(&b'(')
        })
    }

    /// Whether a group does nothing but hold its body.
    pub(crate) fn is_plain(&self, group: Group) -> bool {
        match group {
            Group::Plain => true,
            Group::Capture(number) => !self.referred.contains(&number),
            Group::Atomic | Group::Look { .. } => false,
        }
    }
}

impl Index<NodeId> for Tree {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.0]
    }
}

impl IndexMut<NodeId> for Tree {
    fn index_mut(&mut self, id: NodeId) -> &mut Node {
        &mut self.nodes[id.0]
    }
}
