//! Scans the inside of a class, item by item as the parser will.

use regex_syntax::ast::ClassAsciiKind;

use super::{Scanner, escape};
use crate::input::error::InputError;

/// The ways to read a class.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Brackets {
    /// The `regex` crate: `[` opens a class inside the class, and sets have operators.
    Nested,
    /// Python and PCRE: `[` is a character, and so are those of the operators.
    Flat,
    /// JavaScript: as `Flat`, and `[^]` is any character.
    JavaScript,
}

impl Scanner<'_> {
    pub(super) fn open_class(&mut self) {
        if self.brackets == Brackets::JavaScript && self.rest().starts_with("[^]") {
            return self.replace(3, "(?s:.)");
        }
        self.class_depth += 1;
        self.keep(1);
        self.keep_if('^');
        // At the start, a `]` or a run of hyphens stands for itself.
        if !self.keep_if(']') {
            while self.keep_if('-') {}
        }
    }

    pub(super) fn class_item(&mut self) -> Result<(), InputError> {
        let is_nested = self.brackets == Brackets::Nested;
        self.keep(self.padding_len(self.rest()));
        if let Some(len) = posix_class_len(self.rest()) {
            self.keep(len);
            return Ok(());
        }
        match self.rest().as_bytes() {
            [b']', ..] => {
                self.class_depth -= 1;
                self.keep(1);
            }
            [b'[', ..] if is_nested => self.open_class(),
            [b'&', b'&', ..] | [b'-', b'-', ..] | [b'~', b'~', ..] if is_nested => self.keep(2),
            _ => self.member_or_range()?,
        }
        Ok(())
    }

    fn member_or_range(&mut self) -> Result<(), InputError> {
        let starts_with_set = escape::is_set(self.rest());
        self.member()?;
        self.keep(self.padding_len(self.rest()));
        let Some(end) = self.rest().strip_prefix('-') else { return Ok(()) };
        let padding = self.padding_len(end);
        let end = &end[padding..];
        if end.starts_with(']') || (end.starts_with('-') && self.brackets == Brackets::Nested) {
            return Ok(());
        }
        // A set cannot bound a range, so the hyphen of `[\w-.]` is a character.
        if starts_with_set || escape::is_set(end) {
            self.literal(1, '-');
            return Ok(());
        }
        self.keep(1 + padding);
        self.member()
    }

    fn member(&mut self) -> Result<(), InputError> {
        match self.rest().chars().next() {
            Some('\\') => self.escape()?,
            Some(c) if self.brackets == Brackets::Nested => self.keep(c.len_utf8()),
            Some(c) => self.literal(c.len_utf8(), c),
            None => {}
        }
        Ok(())
    }

    fn keep_if(&mut self, expected: char) -> bool {
        self.keep(self.padding_len(self.rest()));
        let is_there = self.rest().starts_with(expected);
        self.keep(usize::from(is_there));
        is_there
    }

    /// Only the `regex` crate lets `(?x)` reach into a class.
    fn padding_len(&self, text: &str) -> usize {
        if self.brackets == Brackets::Nested { self.ignored_len(text) } else { 0 }
    }
}

/// The length of a leading `[:alpha:]` or the like.
fn posix_class_len(text: &str) -> Option<usize> {
    let name = text.strip_prefix("[:")?;
    let name = name.strip_prefix('^').unwrap_or(name);
    let (name, rest) = name.split_at(name.find(|c: char| !c.is_ascii_lowercase())?);
    ClassAsciiKind::from_name(name)?;
    Some(text.len() - rest.strip_prefix(":]")?.len())
}
