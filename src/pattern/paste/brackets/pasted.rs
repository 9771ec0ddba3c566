//! Scans a class of the default syntax, item by item as the parser will.

use super::Posix;
use crate::input::error::InputError;
use crate::pattern::dialect::properties::EMPTY;
use crate::pattern::dialect::traits::Brackets;
use crate::pattern::doubt::Doubt;
use crate::pattern::paste::{OpenClass, Scanner};

impl Scanner<'_, '_, '_> {
    pub(super) fn open_pasted_class(&mut self) -> Result<(), InputError> {
        let rest = self.rest();
        if rest.starts_with("[^]") && self.brackets == Brackets::MayBeEmpty {
            return self.set(3, EMPTY, true);
        }
        if rest.starts_with("[^]") && !rest.starts_with("[^]]") {
            self.doubt(Doubt::AnyCharacter, 3);
        }
        if let Some(posix) = Posix::at(rest).filter(Posix::is_known) {
            self.doubt(Doubt::BarePosix, posix.len);
        }
        self.classes.push(OpenClass::default());
        self.keep(1);
        self.keep_if('^');
        // At the start, a `]` or a run of hyphens stands for itself.
        if let [b']' | b'-', b'-', next, ..] = self.rest().as_bytes()
            && *next != b']'
        {
            self.doubt(Doubt::LeadingRange, 2);
        }
        if !self.keep_if(']') {
            while self.keep_if('-') {}
        }
        Ok(())
    }

    pub(super) fn pasted_class_item(&mut self) -> Result<(), InputError> {
        let is_nested = self.brackets == Brackets::Nested;
        self.keep_padding();
        match Posix::at(self.rest()) {
            Some(posix) if posix.is_known() => {
                self.keep(posix.len);
                return Ok(());
            }
            Some(posix) if matches!(posix.name, "<" | ">") => {
                self.doubt(Doubt::WordEdge, posix.len)
            }
            Some(posix) if !posix.name.is_empty() => self.doubt(Doubt::UnknownPosix, posix.len),
            _ if is_nested && self.rest().starts_with('[') => self.doubt(Doubt::NestedClass, 1),
            _ => {}
        }
        match self.rest().as_bytes() {
            [b']', ..] => {
                self.classes.pop();
                self.keep(1);
            }
            [b'[', ..] if is_nested => self.open_pasted_class()?,
            [b'&', b'&', ..] | [b'-', b'-', ..] | [b'~', b'~', ..] if is_nested => {
                self.doubt(Doubt::SetOperator, 2);
                self.keep(2);
            }
            _ => self.pasted_member_or_range()?,
        }
        Ok(())
    }

    fn pasted_member_or_range(&mut self) -> Result<(), InputError> {
        let starts_with_set = self.starts_with_set(self.rest());
        self.doubt_subtraction();
        self.pasted_member()?;
        self.keep_padding();
        let Some(end) = self.rest().strip_prefix('-') else { return Ok(()) };
        let end = &end[self.pasted_padding_len(end)..];
        if end.starts_with(']') || (end.starts_with('-') && self.brackets == Brackets::Nested) {
            return Ok(());
        }
        self.doubt_subtraction();
        // A set cannot bound a range, so the hyphen of `[\w-.]` is a character.
        if starts_with_set || self.starts_with_set(end) {
            return self.character(1, '-');
        }
        self.keep(1);
        self.keep_padding();
        self.pasted_member()
    }

    fn pasted_member(&mut self) -> Result<(), InputError> {
        match self.rest().chars().next() {
            Some('\\') => self.escape()?,
            Some(c) if self.brackets == Brackets::Nested => self.keep(c.len_utf8()),
            Some(c) => self.character(c.len_utf8(), c)?,
            None => {}
        }
        Ok(())
    }

    /// `[!-[]` is a plain range, so only what ends in two brackets counts.
    fn doubt_subtraction(&mut self) {
        let Some(inside) = self.rest().strip_prefix("-[") else { return };
        let mut is_escaped = false;
        let end = inside.find(|c| {
            let is_end = !is_escaped && matches!(c, '[' | ']');
            is_escaped = !is_escaped && c == '\\';
            is_end
        });
        let is_class = end.is_some_and(|end| {
            end > 0 && (inside[end..].starts_with("]]") || inside[..=end].ends_with("-["))
        });
        if is_class && Posix::at(&self.rest()[1..]).is_none() {
            self.doubt(Doubt::Subtraction, 2);
        }
    }

    fn keep_if(&mut self, expected: char) -> bool {
        self.keep_padding();
        let is_there = self.rest().starts_with(expected);
        self.keep(usize::from(is_there));
        is_there
    }

    fn keep_padding(&mut self) {
        let len = self.pasted_padding_len(self.rest());
        if len > 0 {
            self.doubt(Doubt::SpaceInClass, len);
        }
        self.keep(len);
    }

    /// Only the `regex` crate lets `(?x)` reach into a class.
    fn pasted_padding_len(&self, text: &str) -> usize {
        if self.brackets == Brackets::Nested { self.ignored_len(text) } else { 0 }
    }
}
