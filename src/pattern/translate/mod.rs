//! Turns a syntax tree into an expression, on the heap however deep the tree is.

mod forms;
mod possessive;
mod rounds;

use alloc::vec::Vec;

use regex_syntax::ast::{
    self, Ast, ClassSet, ClassSetBinaryOp, ClassSetItem, RepetitionKind, RepetitionRange, Span,
};

use super::bytes;
use super::class::Class;
use super::context::Contexts;
use super::dialect::traits::Captures;
use super::expr::{Count, Exprs, Id};
use super::flags::Flags;
use super::paste::rewritten::Rewritten;
use super::store::Store;
use crate::input::error::InputError;

/// Translates `tree`, which is that of `rewritten`.
pub(super) fn translate(
    tree: &Ast,
    rewritten: &Rewritten,
    captures: Captures,
    is_test: bool,
    store: &mut Store<'_>,
) -> Result<Id, InputError> {
    let translator = Translator {
        store,
        rewritten,
        captures,
        scope: Scope { is_test, ..Scope::default() },
        outer_scopes: Vec::new(),
        items: Vec::new(),
        starts: Vec::new(),
        classes: Vec::new(),
        closed: Vec::new(),
        last_class: LastClass { drawn: Exprs::EMPTY, whole: Exprs::EMPTY },
        is_last_repeat_lazy: false,
        behinds: 0,
    };
    ast::visit(tree, translator)
}

/// What lies around a point of the pattern.
#[derive(Clone, Copy, Default)]
struct Scope {
    /// Whether classes have their whole meaning, and do not draw from the alphabet.
    is_test: bool,
    is_atomic: bool,
    is_repeated: bool,
    /// Whether it is in a group that is referred to.
    is_captured: bool,
    /// The innermost look-around, and how many there are.
    look: Option<u32>,
    look_depth: u32,
    is_behind: bool,
    /// How many captures had been closed when the innermost repeat began.
    closed_before: usize,
}

#[derive(Clone, Copy)]
struct LastClass {
    drawn: Id,
    /// As a test takes it. It is kept only in an atomic scope.
    whole: Id,
}

struct Translator<'a, 'l> {
    store: &'a mut Store<'l>,
    rewritten: &'a Rewritten,
    captures: Captures,
    scope: Scope,
    /// The scope to restore as each open group or repeat closes.
    outer_scopes: Vec<Scope>,
    /// The finished items, in order. Plain groups and sequences leave theirs here as they are.
    items: Vec<Id>,
    /// Where in `items` each open repeat, form, and branch of an open choice starts.
    starts: Vec<usize>,
    /// The finished parts of the open class.
    classes: Vec<Class>,
    /// The captures so far, each as its group and its place among those of the group.
    closed: Vec<(u32, usize)>,
    /// These two serve the possessive repeat or atomic group that they may turn out to be in.
    last_class: LastClass,
    is_last_repeat_lazy: bool,
    /// The look-behinds so far.
    behinds: u32,
}

impl Translator<'_, '_> {
    fn flags_at(&self, span: &Span) -> Flags {
        self.rewritten.flags_at(span.start.offset)
    }

    fn literal(&mut self, literal: &ast::Literal, flags: Flags) -> Result<Id, InputError> {
        if flags.ignore_case || flags.bytes || self.scope.is_atomic {
            let class = Class::range([literal; 2], flags, &mut self.store.budget)?;
            return self.class(&class);
        }
        Ok(self.store.exprs.class(&[(literal.c, literal.c)]))
    }

    fn class(&mut self, class: &Class) -> Result<Id, InputError> {
        if self.scope.is_atomic {
            self.last_class.whole = self.store.class(class, true)?;
        }
        self.last_class.drawn = self.store.class(class, self.scope.is_test)?;
        Ok(self.last_class.drawn)
    }

    fn perl(&mut self, class: &ast::ClassPerl, flags: Flags) -> Result<Class, InputError> {
        let test_alphabet =
            (self.scope.is_test || self.scope.is_atomic).then_some(&self.store.alphabet);
        Class::perl(class, flags, test_alphabet, &mut self.store.budget)
    }

    fn bracketed(
        &mut self,
        brackets: &ast::ClassBracketed,
        flags: Flags,
    ) -> Result<Class, InputError> {
        self.pop_class().negated_if(brackets.negated, &brackets.span, flags)
    }

    fn push_class(&mut self, class: Class) -> Result<(), InputError> {
        self.store.account_for(&class)?;
        self.classes.push(class);
        Ok(())
    }

    fn pop_class(&mut self) -> Class {
        self.classes.pop().expect("the parts of a class are visited before it")
    }

    fn enter_scope(&mut self) {
        self.outer_scopes.push(self.scope);
    }

    fn leave_scope(&mut self) {
        self.scope = self.outer_scopes.pop().expect("the scope was entered");
    }

    /// Takes the items since the last start, as one.
    fn take_sequence(&mut self) -> Id {
        let start = self.starts.pop().expect("the start was noted");
        let sequence = self.store.exprs.sequence(&self.items[start..]);
        self.items.truncate(start);
        sequence
    }

    fn repeat(&mut self, repetition: &ast::Repetition) -> Result<Id, InputError> {
        let body = self.take_sequence();
        let body = self.round(repetition, body)?;
        self.leave_scope();
        if let Some(inner) = possessive::inner_repeat(repetition) {
            return self.possessive(repetition, inner);
        }
        self.is_last_repeat_lazy =
            repetition.greedy == self.flags_at(&repetition.op.span).swap_greed;
        Ok(self.store.exprs.repeat(body, count(repetition)))
    }

    fn choice(&mut self, branch_count: usize) -> Id {
        let mut bounds = self.starts.split_off(self.starts.len() - branch_count);
        bounds.push(self.items.len());
        let branches = bounds.windows(2).map(|pair| &self.items[pair[0]..pair[1]]).collect();
        let choice = self.store.exprs.choice(branches);
        self.items.truncate(bounds[0]);
        choice
    }
}

fn count(repetition: &ast::Repetition) -> Count {
    let (min, max) = match repetition.op.kind {
        RepetitionKind::ZeroOrOne => (0, Some(1)),
        RepetitionKind::ZeroOrMore => (0, None),
        RepetitionKind::OneOrMore => (1, None),
        RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
        RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
        RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
    };
    Count { min, max }
}

impl ast::Visitor for Translator<'_, '_> {
    type Output = Id;
    type Err = InputError;

    fn finish(mut self) -> Result<Id, InputError> {
        let root = self.store.exprs.sequence(&self.items);
        self.after_unsetting(0, root)
    }

    fn visit_pre(&mut self, tree: &Ast) -> Result<(), InputError> {
        match tree {
            Ast::Alternation(_) => self.starts.push(self.items.len()),
            Ast::Repetition(repetition) => {
                self.starts.push(self.items.len());
                self.enter_scope();
                self.scope.closed_before = self.closed.len();
                self.scope.is_repeated |= count(repetition).max.is_none_or(|max| max > 1);
                self.scope.is_atomic |= possessive::inner_repeat(repetition).is_some();
            }
            Ast::Group(group) => {
                self.enter_scope();
                self.open_form(group)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn visit_alternation_in(&mut self) -> Result<(), InputError> {
        self.starts.push(self.items.len());
        Ok(())
    }

    fn visit_post(&mut self, tree: &Ast) -> Result<(), InputError> {
        let flags = self.flags_at(tree.span());
        let item = match tree {
            Ast::Empty(_) | Ast::Flags(_) | Ast::Concat(_) => Exprs::EMPTY,
            Ast::Group(group) => self.close_form(group).inspect(|_| self.leave_scope())?,
            Ast::Literal(literal) => self.literal(literal, flags)?,
            Ast::Dot(_) => self.class(&Class::dot(flags))?,
            Ast::ClassPerl(perl) => self.perl(perl, flags).and_then(|class| self.class(&class))?,
            Ast::ClassUnicode(property) => {
                let class = Class::property(property, flags, &mut self.store.budget)?;
                self.class(&class)?
            }
            Ast::ClassBracketed(brackets) => {
                self.bracketed(brackets, flags).and_then(|class| self.class(&class))?
            }
            Ast::Assertion(test) => self.store.exprs.assertion(Contexts::of(&test.kind, flags)),
            Ast::Repetition(repetition) => self.repeat(repetition)?,
            Ast::Alternation(choice) => self.choice(choice.asts.len()),
        };
        if item != Exprs::EMPTY {
            self.items.push(item);
        }
        Ok(())
    }

    fn visit_class_set_item_post(&mut self, item: &ClassSetItem) -> Result<(), InputError> {
        let (flags, budget) = (self.flags_at(item.span()), &mut self.store.budget);
        let class = match item {
            ClassSetItem::Empty(_) => Class::empty(),
            ClassSetItem::Literal(one) => Class::range([one; 2], flags, budget)?,
            ClassSetItem::Range(range) => Class::range([&range.start, &range.end], flags, budget)?,
            ClassSetItem::Ascii(posix) => Class::posix(posix, flags, budget)?,
            ClassSetItem::Unicode(property) => Class::property(property, flags, budget)?,
            ClassSetItem::Perl(perl) => self.perl(perl, flags)?,
            ClassSetItem::Bracketed(brackets) => self.bracketed(brackets, flags)?,
            ClassSetItem::Union(union) => {
                Class::union(&self.classes.split_off(self.classes.len() - union.items.len()))
            }
        };
        self.push_class(class)
    }

    fn visit_class_set_binary_op_post(&mut self, op: &ClassSetBinaryOp) -> Result<(), InputError> {
        // Elsewhere `[+--]` is a range and `[&&]` an ampersand; here they would lose characters.
        if [&op.lhs, &op.rhs]
            .iter()
            .any(|side| matches!(***side, ClassSet::Item(ClassSetItem::Empty(_))))
        {
            let message = "in a class, --, && and ~~ need a set on each side; put a backslash \
                           before a character to mean it literally";
            return Err(InputError::syntax(message).at(bytes(&op.span)));
        }
        let (right, mut left) = (self.pop_class(), self.pop_class());
        left.combine(op.kind, &right);
        self.push_class(left)
    }
}
