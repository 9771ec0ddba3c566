//! Classes in brackets: their nesting and their operators. [`members`](super::members) has the rest.

use alloc::vec::Vec;
use core::mem;

use super::members::PosixName;
use super::{Atom, Parser};
use crate::input::error::{InputError, InputErrorKind, Result};
use crate::pattern::ambiguity::Ambiguity;
use crate::pattern::characters::class::{Class, SetOperator};
use crate::pattern::dialect::brackets::{Hyphens, Nesting, PosixClasses};
use crate::pattern::expression::context::Assertion;

const OPERATORS: [(&str, SetOperator); 3] = [
    ("&&", SetOperator::Intersection),
    ("--", SetOperator::Difference),
    ("~~", SetOperator::SymmetricDifference),
];

#[derive(Default)]
struct OpenClass {
    /// Where its bracket is, and where its members start.
    start: usize,
    members_start: usize,
    is_negated: bool,
    /// What came before the last operator.
    left: Option<(Class, SetOperator)>,
    /// The members since then.
    members: Vec<Class>,
    /// Whether it has had `&&[`, after which Java reads `&` irregularly.
    has_nested_operand: bool,
}

impl Parser<'_, '_> {
    /// Reads a class, after its `[`.
    pub(super) fn class(&mut self) -> Result<Atom> {
        if self.brackets.posix == PosixClasses::Pcre {
            if self.eat("[:<:]]") {
                return Ok(self.anchor(Assertion::WordStart));
            } else if self.eat("[:>:]]") {
                return Ok(self.anchor(Assertion::WordEnd));
            } else if let Some(name) = PosixName::at(&self.source.text[self.start..]) {
                self.position = self.start + name.len;
                return Err(self.malformed("may stand only inside a class"));
            }
        }
        let (start, earlier_fault) = (self.start, self.class_fault.clone());
        self.is_in_class = true;
        let class = self.nested_classes()?;
        let innermost = mem::replace(&mut self.start, start);
        self.is_in_class = false;
        match class {
            Some(class) => Ok(Atom::Set(class)),
            None if self.brackets.unclosed_is_text => {
                self.budget.spend_transitions(self.position - start)?;
                (self.position, self.class_fault) = (start + 1, earlier_fault);
                Ok('['.into())
            }
            None => {
                self.has_unclosed_class = true;
                Err(InputError::syntax("unclosed character class").at(innermost..innermost + 1))
            }
        }
    }

    /// Reads the whole class. If the text ends first, returns `None` and leaves `start` at the innermost open
    /// class.
    fn nested_classes(&mut self) -> Result<Option<Class>> {
        let (mut class, mut outer) = (self.open_class()?, Vec::new());
        loop {
            self.skip_class_padding();
            self.start = self.position;
            if self.position == self.source.text.len() {
                self.start = class.start;
                return Ok(None);
            }
            if self.is_at_close(&class) && self.eat("]") {
                let whole = self.close_class(&mut class);
                let whole = self.unless_faulty(whole)?.unwrap_or_else(Class::empty);
                let Some(around) = outer.pop() else { return Ok(Some(whole)) };
                class = around;
                self.add_member(&mut class, whole)?;
                continue;
            }
            let opens = self.class_item(&mut class);
            if self.unless_faulty(opens)? == Some(true) {
                self.admit_depth(outer.len() + 2)?;
                outer.push(mem::replace(&mut class, self.open_class()?));
            }
        }
    }

    /// Saves a syntax error in `outcome` for later, so that parsing can go on to find the end of the class.
    fn unless_faulty<T>(&mut self, outcome: Result<T>) -> Result<Option<T>> {
        use InputErrorKind::{Syntax, Unsupported};
        match outcome {
            Err(fault) if matches!(fault.kind(), Syntax | Unsupported) => {
                self.class_fault.get_or_insert(fault);
                // Finding each fault may have scanned to the end of the text, so charge for that.
                self.budget.spend_transitions(self.source.text.len() - self.position)?;
                Ok(None)
            }
            other => other.map(Some),
        }
    }

    /// Reads the start of a class, whose `[` has just been taken.
    fn open_class(&mut self) -> Result<OpenClass> {
        self.start = self.position - 1;
        let (start, text) = (self.start, &self.source.text[self.start..]);
        if text.starts_with("[^]") && !text.starts_with("[^]]") && self.brackets.empty.is_empty() {
            self.note_with(Ambiguity::AnyCharacter, 2);
        }
        if let Some(name) = PosixName::at(text).filter(PosixName::is_known) {
            self.note_with(Ambiguity::BarePosix, name.len - 1);
        }
        let is_padded = self.skip_class_padding();
        self.start = self.position;
        let is_negated = self.rest().starts_with(|c| self.brackets.negations.contains(c));
        self.position += usize::from(is_negated);
        if is_negated && is_padded && self.brackets.nesting == Nesting::Intersection {
            self.unless_faulty::<()>(Err(self.irregular()))?;
        }
        self.skip_class_padding();
        let members_start = self.position;
        let mut class = OpenClass { start, members_start, is_negated, ..OpenClass::default() };
        if self.brackets.hyphens == Hyphens::PlainAtStart && !self.is_at_close(&class) {
            self.plain_start(&mut class)?;
        }
        Ok(class)
    }

    /// Takes a leading `]` or run of hyphens, where those start no range.
    fn plain_start(&mut self, class: &mut OpenClass) -> Result<()> {
        self.start = self.position;
        if matches!(self.rest().as_bytes(), [b']' | b'-', b'-', next, ..] if *next != b']') {
            self.note_with(Ambiguity::LeadingRange, 2);
        }
        if self.eat("]") {
            return self.plain_member(']').and_then(|member| self.add_member(class, member));
        }
        while self.eat("-") {
            self.plain_member('-').and_then(|member| self.add_member(class, member))?;
            self.skip_class_padding();
        }
        Ok(())
    }

    fn is_at_close(&self, class: &OpenClass) -> bool {
        let may_be_empty = |form: &&str| self.source.text[class.start..].starts_with(form);
        self.rest().starts_with(']')
            && (self.position > class.members_start || self.brackets.empty.iter().any(may_be_empty))
    }

    /// Reads a member, a range or an operator, and says whether that opens a class inside this one.
    fn class_item(&mut self, class: &mut OpenClass) -> Result<bool> {
        let (nesting, is_first) = (self.brackets.nesting, self.position == class.members_start);
        if nesting == Nesting::Refused {
            self.refuse_set_notation()?;
        }
        if nesting == Nesting::Subtraction && class.left.is_some() {
            self.take();
            return Err(self.malformed("cannot follow a subtraction, which ends its class"));
        }
        if nesting == Nesting::Subtraction && !is_first && self.eat("-[") {
            // The left side of a subtraction is a complete class, including its negation.
            class.left = Some((self.close_class(class)?, SetOperator::Difference));
            class.is_negated = false;
            return Ok(true);
        }
        if let Some(operator) = self.operator(class)? {
            let left = self.operands(class)?.ok_or_else(|| self.no_operand(class))?;
            class.left = Some((left, operator));
            return Ok(false);
        }
        let is_name = self.note_brackets();
        if matches!(nesting, Nesting::Operators | Nesting::Intersection)
            && !is_name
            && self.eat("[")
        {
            return Ok(true);
        }
        let member = self.member_or_range(is_first)?;
        self.add_member(class, member).map(|()| false)
    }

    /// JavaScript's flag `v` has nested classes, operators and strings, and keeps doubled signs for more.
    fn refuse_set_notation(&mut self) -> Result<()> {
        if ["[", "--", "&&", r"\q"].into_iter().any(|form| self.eat(form)) {
            return Err(self.unsupported("the set notation of the flag v"));
        }
        match *self.rest().as_bytes() {
            [sign, next, ..] if sign == next && b"!#$%*+,.:;<=>?@^`~".contains(&sign) => {
                self.position += 2;
                Err(self.malformed("needs a backslash here to be two characters"))
            }
            _ => Ok(()),
        }
    }

    /// Takes `&&`, `--` or `~~`, if the syntax has it.
    fn operator(&mut self, class: &mut OpenClass) -> Result<Option<SetOperator>> {
        match self.brackets.nesting {
            Nesting::Operators => {
                let operator = OPERATORS.into_iter().find(|(text, _)| self.eat(text));
                Ok(operator.inspect(|_| self.note(Ambiguity::SetOperator)).map(|(_, kind)| kind))
            }
            Nesting::Intersection if self.rest().starts_with('&') => self.java_operator(class),
            _ => Ok(None),
        }
    }

    /// Java's reading of `&` depends on what came before it, and we follow only the usual cases.
    fn java_operator(&mut self, class: &mut OpenClass) -> Result<Option<SetOperator>> {
        let is_after_class = self.source.text[..self.position].ends_with(']');
        if (is_after_class || !class.has_nested_operand) && self.eat("&&") {
            self.skip_class_padding();
            class.has_nested_operand |= self.rest().starts_with('[');
            if !self.rest().starts_with('&') {
                return Ok(Some(SetOperator::Intersection));
            }
        } else if !class.has_nested_operand && self.class_padding_len(&self.rest()[1..]) == 0 {
            return Ok(None);
        }
        (self.start, self.position) = (self.position, self.position + 1);
        Err(self.irregular())
    }

    /// Notes what a `[` in a class may have been meant as, and says whether it starts a POSIX class.
    fn note_brackets(&mut self) -> bool {
        let name =
            PosixName::at(self.rest()).filter(|_| self.brackets.posix == PosixClasses::Known);
        match name {
            Some(name) if name.is_known() => return true,
            Some(PosixName { name: "<" | ">", len, .. }) => {
                self.note_with(Ambiguity::WordEdge, len)
            }
            Some(PosixName { name, len, .. }) if !name.is_empty() => {
                self.note_with(Ambiguity::UnknownPosix, len);
            }
            _ if self.brackets.nesting != Nesting::Flat && self.rest().starts_with('[') => {
                self.note_with(Ambiguity::NestedClass, 1);
            }
            _ => {}
        }
        false
    }

    fn add_member(&mut self, class: &mut OpenClass, member: Class) -> Result<()> {
        member.charge(self.budget).map(|()| class.members.push(member))
    }

    /// Combines the members and operators of `class` so far. Returns `None` if there are none.
    fn operands(&mut self, class: &mut OpenClass) -> Result<Option<Class>> {
        let members = mem::take(&mut class.members);
        let right = (!members.is_empty()).then(|| Class::union(&members));
        let whole = match (class.left.take(), right) {
            (Some((left, operator)), Some(right)) => Some(left.combined(operator, &right)),
            (Some(_), None) => return Err(self.no_operand(class)),
            (None, right) => right,
        };
        whole.iter().try_for_each(|whole| whole.charge(self.budget)).map(|()| whole)
    }

    fn close_class(&mut self, class: &mut OpenClass) -> Result<Class> {
        let whole = self.operands(class)?.unwrap_or_else(Class::empty);
        if !class.is_negated {
            return Ok(whole);
        }
        let negated = whole.negated(self.flags.encoding());
        negated.map_err(|error| error.at(class.start..self.position))
    }

    /// The error for an operator that lacks an operand. Other engines read `[+--]` as a range and `[&&]` as
    /// an ampersand, so accepting these as operators would silently lose characters.
    fn no_operand(&self, class: &OpenClass) -> InputError {
        let message = "in a class, --, && and ~~ need a set on each side; put a backslash before a \
                       character to mean it literally";
        let is_at_close = self.source.text[self.start..].starts_with(']');
        let end = if is_at_close { self.start } else { self.position };
        let is_java = self.brackets.nesting == Nesting::Intersection;
        let error = if is_java { self.irregular() } else { InputError::syntax(message) };
        error.at(class.members_start..end)
    }
}
