//! Scans a class as an engine does. Each member is spelled out, so the parser has nothing to guess.

use super::Posix;
use crate::input::error::InputError;
use crate::pattern::dialect::properties::{EMPTY, pcre_unicode_posix};
use crate::pattern::dialect::traits::{Brackets, Padding, SetInRange};
use crate::pattern::paste::escape::quoted;
use crate::pattern::paste::{OpenClass, Scanner};

const IRREGULAR: &str = "this form, which Java reads irregularly,";

impl Scanner<'_, '_, '_> {
    pub(super) fn open_engine_class(&mut self) -> Result<(), InputError> {
        if self.brackets == Brackets::Posix {
            for (form, edge) in [("[[:<:]]", r"\b{start}"), ("[[:>:]]", r"\b{end}")] {
                if self.rest().starts_with(form) {
                    return self.anchor(form.len(), edge);
                }
            }
            if let Some(posix) = Posix::at(self.rest()) {
                return Err(self.malformed(posix.len, "may stand only inside a class"));
            }
        }
        self.classes.push(OpenClass::default());
        // What is subtracted from, negation and all, is a class of its own.
        self.replace(1, if self.brackets == Brackets::Subtracting { "[[" } else { "[" });
        let spaces = self.skip_class_padding();
        if self.rest().starts_with('^') {
            if spaces && self.brackets == Brackets::Nested {
                return Err(self.refuse(1, IRREGULAR));
            }
            self.keep(1);
            self.skip_class_padding();
        }
        match (self.rest().as_bytes(), self.brackets) {
            ([b']', ..], Brackets::MayBeEmpty) => self.replace(0, EMPTY),
            ([b']', ..], Brackets::Subtracting) => return Err(self.unescaped()),
            ([b']', ..], _) => self.member_or_range()?,
            ([b'-', ..], Brackets::Subtracting) => self.character(1, '-')?,
            _ => {}
        }
        Ok(())
    }

    pub(super) fn engine_class_item(&mut self) -> Result<(), InputError> {
        self.skip_class_padding();
        let (rest, brackets) = (self.rest(), self.brackets);
        let is_after_class = self.framed.text[..self.position].ends_with(']');
        let Some(class) = self.classes.last_mut() else { return Ok(()) };
        match (rest.as_bytes(), brackets) {
            ([], _) => {}
            ([b']', ..], _) => {
                let is_doubled = brackets == Brackets::Subtracting && !class.is_subtracting;
                self.classes.pop();
                self.replace(1, if is_doubled { "]]" } else { "]" });
            }

            _ if class.is_subtracting => {
                let len = rest.chars().next().map_or(0, char::len_utf8);
                return Err(
                    self.malformed(len, "cannot follow a subtraction, which ends its class")
                );
            }
            ([b'-', b'[', ..], Brackets::Subtracting) => {
                class.is_subtracting = true;
                self.replace(1, "]--");
                self.open_engine_class()?;
            }
            ([b'-', next, ..], Brackets::Subtracting) if *next != b']' => {
                return Err(self.unescaped());
            }

            ([b'[', ..], Brackets::Nested) => self.open_engine_class()?,
            ([b'&', b'&', ..], Brackets::Nested) if is_after_class || !class.has_nested_operand => {
                self.intersection()?
            }
            ([b'&', ..], Brackets::Nested)
                if class.has_nested_operand || self.class_padding_len(&rest[1..]) > 0 =>
            {
                return Err(self.refuse(1, IRREGULAR));
            }
            _ => self.member_or_range()?,
        }
        Ok(())
    }

    fn intersection(&mut self) -> Result<(), InputError> {
        self.keep(2);
        self.skip_class_padding();
        let rest = self.rest();
        if rest.starts_with('&') {
            return Err(self.refuse(1, IRREGULAR));
        }
        if let Some(class) = self.classes.last_mut() {
            class.has_nested_operand |= rest.starts_with('[');
        }
        Ok(())
    }

    fn member_or_range(&mut self) -> Result<(), InputError> {
        let starts_with_set = self.is_set(self.rest());
        if self.brackets == Brackets::Nested && self.rest().starts_with(r"\v-") {
            return Err(self.refuse(3, IRREGULAR));
        }
        self.member()?;
        while self.at_range_hyphen()? {
            let end = &self.rest()[1..];
            let end = &end[self.class_padding_len(end)..];
            if starts_with_set || self.is_set(end) {
                return match self.dialect.set_in_range {
                    SetInRange::Hyphen if starts_with_set => Ok(()),
                    SetInRange::Union => self.character(1, '-').and_then(|()| self.member()),
                    _ => Err(self.malformed(1, "cannot make a range with a set; put it last")),
                };
            }
            self.keep(1);
            self.skip_class_padding();
            if self.brackets == Brackets::Subtracting && end.starts_with('-') {
                return Err(self.unescaped());
            }
            self.member()?;
            // The last character of a longer quote may start another range.
            if !(end.starts_with(r"\Q")
                && self.has_quotes()
                && quoted(end).1.chars().nth(1).is_some())
            {
                break;
            }
        }
        Ok(())
    }

    fn at_range_hyphen(&mut self) -> Result<bool, InputError> {
        self.skip_class_padding();
        let Some(after) = self.rest().strip_prefix('-') else { return Ok(false) };
        let end = &after[self.class_padding_len(after)..];
        let opens_class = matches!(self.brackets, Brackets::Nested | Brackets::Subtracting)
            && end.starts_with('[');
        let is_range = !(end.is_empty() || end.starts_with(']') || opens_class);
        if !is_range && self.brackets == Brackets::Nested && self.ignored_len(after) > 0 {
            return Err(self.refuse(1, IRREGULAR));
        }
        Ok(is_range)
    }

    fn member(&mut self) -> Result<(), InputError> {
        if let Some(posix) = self.posix(self.rest()) {
            return match pcre_unicode_posix(posix.name) {
                Some(class) if self.flags.unicode_posix => {
                    self.set(posix.len, &class, posix.is_negated)
                }
                Some(_) => {
                    self.keep(posix.len);
                    Ok(())
                }
                None => Err(self.malformed(posix.len, "is no POSIX class")),
            };
        }
        match self.rest().chars().next() {
            Some('\\') => self.escape(),
            Some('[') if self.brackets == Brackets::Subtracting => Err(self.unescaped()),
            Some(c) => self.character(c.len_utf8(), c),
            None => Ok(()),
        }
    }

    fn posix<'t>(&self, text: &'t str) -> Option<Posix<'t>> {
        (self.brackets == Brackets::Posix).then(|| Posix::at(text))?
    }

    fn is_set(&self, text: &str) -> bool {
        self.starts_with_set(text) || self.posix(text).is_some()
    }

    fn has_quotes(&self) -> bool {
        self.empty_quote_len(r"\Q\E") > 0
    }

    /// Says whether it passed white space.
    fn skip_class_padding(&mut self) -> bool {
        let len = self.class_padding_len(self.rest());
        let has_space = self.rest()[..len].contains(char::is_whitespace);
        self.skip(len);
        has_space
    }

    fn class_padding_len(&self, text: &str) -> usize {
        let mut rest = text;
        loop {
            let spaces = if self.flags.verbose_classes {
                rest.len() - rest.trim_start_matches([' ', '\t']).len()
            } else if self.dialect.padding == Padding::Anywhere {
                self.ignored_len(rest)
            } else {
                0
            };
            match spaces + self.empty_quote_len(rest) {
                0 => return text.len() - rest.len(),
                len => rest = &rest[len..],
            }
        }
    }
}
