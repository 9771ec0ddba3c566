//! Turns a syntax tree into an expression, on the heap however deep the tree is.

use alloc::vec::Vec;

use regex_syntax::ast::{
    self, Ast, ClassSet, ClassSetBinaryOp, ClassSetItem, RepetitionKind, RepetitionRange,
};

use super::class::{Class, Flags};
use super::context::Contexts;
use super::expr::{Count, Exprs, Id};
use super::{Reader, bytes};
use crate::input::error::InputError;

pub(super) fn translate(tree: &Ast, reader: &mut Reader<'_>) -> Result<Id, InputError> {
    let translator = Translator {
        flags: Flags::new(reader.unicode),
        reader,
        outer_flags: Vec::new(),
        items: Vec::new(),
        marks: Vec::new(),
        classes: Vec::new(),
    };
    ast::visit(tree, translator)
}

struct Translator<'a, 'l> {
    reader: &'a mut Reader<'l>,
    flags: Flags,
    /// The flags to restore as each open group closes.
    outer_flags: Vec<Flags>,
    /// The finished items, in order. Plain groups and sequences leave theirs here as they are.
    items: Vec<Id>,
    /// Where in `items` each open repeat, and each branch of an open choice, starts.
    marks: Vec<usize>,
    /// The finished parts of the open class.
    classes: Vec<Class>,
}

impl Translator<'_, '_> {
    fn literal(&mut self, c: char) -> Result<Id, InputError> {
        if self.flags.ignore_case {
            let class = Class::range((c, c), self.flags, &mut self.reader.budget)?;
            return self.class(class);
        }
        Ok(self.reader.exprs.class(&[(c, c)]))
    }

    fn class(&mut self, class: Class) -> Result<Id, InputError> {
        self.account_for(&class)?;
        let ranges = class.within(&self.reader.alphabet);
        self.reader.budget.reserve(size_of_val(&ranges[..]))?;
        Ok(self.reader.exprs.class(&ranges))
    }

    /// A few bytes of pattern can name hundreds of ranges.
    fn account_for(&mut self, class: &Class) -> Result<(), InputError> {
        self.reader.budget.spend(class.range_count())?;
        self.reader.budget.reserve(class.range_count() * size_of::<(char, char)>())
    }

    fn push_class(&mut self, class: Class) -> Result<(), InputError> {
        self.account_for(&class)?;
        self.classes.push(class);
        Ok(())
    }

    fn pop_class(&mut self) -> Class {
        self.classes.pop().expect("the parts of a class are visited before it")
    }

    fn repeat(&mut self, repetition: &ast::Repetition) -> Result<Id, InputError> {
        // `regex-syntax` reads `a*+` as `(a*)+`, which is not what its author meant.
        if let (RepetitionKind::OneOrMore, Ast::Repetition(inner)) =
            (&repetition.op.kind, &*repetition.ast)
        {
            let span = inner.op.span.with_end(repetition.op.span.end);
            let message = "a possessive repeat is not supported; try it without the last +";
            return Err(InputError::unsupported(message).at(bytes(&span)));
        }
        let (min, max) = match repetition.op.kind {
            RepetitionKind::ZeroOrOne => (0, Some(1)),
            RepetitionKind::ZeroOrMore => (0, None),
            RepetitionKind::OneOrMore => (1, None),
            RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
            RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
            RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
        };
        let start = self.marks.pop().expect("the repeat left a mark");
        let body = self.reader.exprs.sequence(&self.items[start..]);
        self.items.truncate(start);
        Ok(self.reader.exprs.repeat(body, Count { min, max }))
    }

    fn choice(&mut self, branch_count: usize) -> Id {
        let mut bounds = self.marks.split_off(self.marks.len() - branch_count);
        bounds.push(self.items.len());
        let branches = bounds.windows(2).map(|pair| &self.items[pair[0]..pair[1]]).collect();
        let choice = self.reader.exprs.choice(branches);
        self.items.truncate(bounds[0]);
        choice
    }
}

impl ast::Visitor for Translator<'_, '_> {
    type Output = Id;
    type Err = InputError;

    fn finish(self) -> Result<Id, InputError> {
        Ok(self.reader.exprs.sequence(&self.items))
    }

    fn visit_pre(&mut self, tree: &Ast) -> Result<(), InputError> {
        match tree {
            Ast::Repetition(_) | Ast::Alternation(_) => self.marks.push(self.items.len()),
            Ast::Flags(set) => self.flags.apply(&set.flags),
            Ast::Group(group) => {
                self.outer_flags.push(self.flags);
                if let Some(changes) = group.flags() {
                    self.flags.apply(changes);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn visit_alternation_in(&mut self) -> Result<(), InputError> {
        self.marks.push(self.items.len());
        Ok(())
    }

    fn visit_post(&mut self, tree: &Ast) -> Result<(), InputError> {
        let flags = self.flags;
        let item = match tree {
            Ast::Empty(_) | Ast::Flags(_) | Ast::Concat(_) => Exprs::EMPTY,
            Ast::Group(_) => {
                self.flags = self.outer_flags.pop().expect("the group saved the flags");
                Exprs::EMPTY
            }
            Ast::Literal(literal) => self.literal(literal.c)?,
            Ast::Dot(_) => self.class(Class::dot(flags))?,
            Ast::ClassPerl(perl) => self.class(Class::perl(perl, flags))?,
            Ast::ClassUnicode(property) => {
                let class = Class::property(property, flags, &mut self.reader.budget)?;
                self.class(class)?
            }
            Ast::ClassBracketed(brackets) => {
                let class = self.pop_class().negated_if(brackets.negated);
                self.class(class)?
            }
            Ast::Assertion(test) => self.reader.exprs.assertion(Contexts::of(&test.kind, flags)),
            Ast::Repetition(repetition) => self.repeat(repetition)?,
            Ast::Alternation(choice) => self.choice(choice.asts.len()),
        };
        if item != Exprs::EMPTY {
            self.items.push(item);
        }
        Ok(())
    }

    fn visit_class_set_item_post(&mut self, item: &ClassSetItem) -> Result<(), InputError> {
        let (flags, budget) = (self.flags, &mut self.reader.budget);
        let class = match item {
            ClassSetItem::Empty(_) => Class::empty(),
            ClassSetItem::Literal(one) => Class::range((one.c, one.c), flags, budget)?,
            ClassSetItem::Range(range) => {
                Class::range((range.start.c, range.end.c), flags, budget)?
            }
            ClassSetItem::Ascii(posix) => Class::posix(posix, flags, budget)?,
            ClassSetItem::Unicode(property) => Class::property(property, flags, budget)?,
            ClassSetItem::Perl(perl) => Class::perl(perl, flags),
            ClassSetItem::Bracketed(brackets) => self.pop_class().negated_if(brackets.negated),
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
