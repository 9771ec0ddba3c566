//! From a tree to an expression. The walk keeps its stack on the heap, however deep the tree is.

mod captures;
mod classes;
mod groups;
mod possessive;
pub(super) mod references;

use alloc::vec;
use alloc::vec::Vec;

use regex_syntax::hir::ClassUnicode;

use super::characters::class::{Class, Encoding};
use super::characters::scope::Characters;
use super::dialect::Captures;
use super::expression::count::Count;
use super::expression::forms::ExtendedForms;
use super::expression::{Expression, Exprs, Id};
use super::parse::Parsed;
use super::parse::source::Source;
use super::parse::tree::{Greed, Kind, NodeId, Tree};
use crate::input::budget::Budget;
use crate::input::error::Result;

/// Translates a tree. `characters` must already be symbols of the tree's encoding.
pub(super) fn translate(
    Parsed { tree, encoding, .. }: &Parsed,
    source: Source<'_>,
    characters: &Characters,
    budget: &mut Budget,
) -> Result<Expression> {
    let alphabet = characters.alphabet.as_ref();
    let mut translator = Translator {
        tree,
        encoding: *encoding,
        characters,
        is_narrowed: false,
        rule: source.dialect.captures,
        budget,
        exprs: Exprs::new(),
        forms: ExtendedForms::default(),
        steps: vec![Step::Enter(tree.root)],
        scope: Scope { alphabet, ..Scope::default() },
        items: Vec::new(),
        starts: Vec::new(),
        closed: Vec::new(),
        behinds: 0,
    };
    let mut root = translator.run()?;
    references::check(&translator.forms, &translator.exprs, translator.rule, translator.budget)?;
    if !source.is_whole {
        root = translator.surrounded(root, source)?;
    }
    let Translator { exprs, forms, is_narrowed, .. } = translator;
    Ok(Expression { exprs, forms, root, is_narrowed })
}

/// What lies around a point of the pattern.
#[derive(Clone, Copy, Default)]
struct Scope<'a> {
    /// The alphabet that classes draw from. It is `None` inside look-around, which only tests characters, so
    /// classes there keep all their members.
    alphabet: Option<&'a ClassUnicode>,
    is_repeated: bool,
    /// Whether it is in a group that is referred to.
    is_captured: bool,
    /// The innermost look-around. `look_depth` says how deeply it is nested.
    look: Option<u32>,
    look_depth: u32,
    is_behind: bool,
    /// How many captures had been closed when the innermost repeat began.
    closed_before: usize,
}

enum Step<'a> {
    Enter(NodeId),
    /// Marks where the next items start.
    Start,
    /// The node's children are done. Finish the node, and go back to this scope.
    Leave(NodeId, Scope<'a>),
}

struct Translator<'a> {
    tree: &'a Tree,
    encoding: Encoding,
    characters: &'a Characters,
    is_narrowed: bool,
    rule: Captures,
    budget: &'a mut Budget,
    exprs: Exprs,
    forms: ExtendedForms,
    /// What is left to do, last first.
    steps: Vec<Step<'a>>,
    scope: Scope<'a>,
    /// The finished items, in order. Sequences and plain groups leave theirs here as they are, so
    /// that a choice can see what its branches share.
    items: Vec<Id>,
    /// Where in `items` each open repeat, group, and branch of an open choice starts.
    starts: Vec<usize>,
    /// The captures so far, each as its group and its place among those of the group.
    closed: Vec<(u32, usize)>,
    /// The number of look-behinds so far.
    behinds: u32,
}

impl Translator<'_> {
    fn run(&mut self) -> Result<Id> {
        while let Some(step) = self.steps.pop() {
            let item = match step {
                Step::Enter(node) => self.enter(node)?,
                Step::Start => {
                    self.starts.push(self.items.len());
                    continue;
                }
                Step::Leave(node, outer) => self.leave(node).inspect(|_| self.scope = outer)?,
            };
            self.items.extend(Some(item).filter(|&item| item != Exprs::EMPTY));
        }
        let whole = self.exprs.sequence(&self.items);
        self.after_unsetting(0, whole)
    }

    /// Translates `node`. If its children must be translated first, schedules them and returns the empty
    /// expression.
    fn enter(&mut self, node: NodeId) -> Result<Id> {
        let tree = self.tree;
        match tree[node].kind {
            Kind::Character(_) | Kind::Class(_) => return self.class_of(node, self.scope.alphabet),
            Kind::Assertion(contexts) => return Ok(self.exprs.assertion(contexts)),
            Kind::Boundary { within_ascii, .. } if self.is_within_ascii() => {
                return Ok(self.exprs.assertion(within_ascii));
            }
            Kind::Boundary { anywhere, .. } => self.steps.push(Step::Enter(anywhere)),
            Kind::Reference(ref groups, case) => return Ok(self.reference(node, groups, case)),
            Kind::Repeat(body, count, Greed::Possessive) => {
                return self.possessive(node, body, count);
            }
            Kind::Group(body, group) => return self.open_group(node, body, group),
            Kind::Sequence(ref items) => {
                self.steps.extend(items.iter().rev().copied().map(Step::Enter))
            }
            Kind::Choice(ref branches) => self.descend(node, branches),
            Kind::Repeat(body, count, _) => {
                self.descend(node, &[body]);
                self.scope.closed_before = self.closed.len();
                self.scope.is_repeated |= count.max.is_none_or(|max| max > 1);
            }
        }
        Ok(Exprs::EMPTY)
    }

    /// Schedules each of `parts` as a sequence of its own, and then the step that finishes `node`.
    fn descend(&mut self, node: NodeId, parts: &[NodeId]) {
        self.steps.push(Step::Leave(node, self.scope));
        self.steps.extend(parts.iter().rev().flat_map(|&part| [Step::Enter(part), Step::Start]));
    }

    fn leave(&mut self, node: NodeId) -> Result<Id> {
        match self.tree[node].kind {
            Kind::Choice(ref branches) => Ok(self.take_choice(branches.len())),
            Kind::Repeat(body, count, _) => {
                let round = self.take_sequence();
                self.round(node, body, round, count).map(|round| self.exprs.repeat(round, count))
            }
            Kind::Group(_, group) => Ok(self.close_group(node, group)),
            _ => unreachable!("only these are descended into"),
        }
    }

    /// Removes the items since the last start, and returns their concatenation.
    fn take_sequence(&mut self) -> Id {
        let start = self.starts.pop().expect("the start was marked");
        let sequence = self.exprs.sequence(&self.items[start..]);
        self.items.truncate(start);
        sequence
    }

    fn take_choice(&mut self, branch_count: usize) -> Id {
        let mut bounds = self.starts.split_off(self.starts.len() - branch_count);
        bounds.push(self.items.len());
        let branches = bounds.windows(2).map(|pair| &self.items[pair[0]..pair[1]]).collect();
        let choice = self.exprs.choice(branches);
        self.items.truncate(bounds[0]);
        choice
    }

    /// For a search: lets any text stand around the match.
    fn surrounded(&mut self, root: Id, source: Source<'_>) -> Result<Id> {
        let any = Class::all_but(&ClassUnicode::empty(), self.encoding);
        let any = self.class(&any, self.scope.alphabet)?;
        let text = self.exprs.repeat(any, Count::ANY);
        let before = if source.flags.anchored { Exprs::EMPTY } else { text };
        Ok(self.exprs.sequence(&[before, root, text]))
    }
}
