//! The members of a class: characters, ranges, escapes and POSIX names.

use core::ops::RangeInclusive;

use super::{Atom, Code, Parser};
use crate::input::error::{InputError, Result};
use crate::pattern::ambiguity::Ambiguity;
use crate::pattern::characters::class::Class;
use crate::pattern::dialect::Surrogates;
use crate::pattern::dialect::brackets::{Hyphens, Nesting, PosixClasses, SetInRange};
use crate::pattern::dialect::properties::pcre_unicode_posix;

/// A leading `[:alpha:]` or `[:^alpha:]`, whether or not there is such a class.
pub(super) struct PosixName<'a> {
    pub(super) len: usize,
    pub(super) name: &'a str,
    is_negated: bool,
}

impl<'a> PosixName<'a> {
    /// Parses the name at the start of `text`. It follows PCRE2: `.` or `=` may replace the colons, and the
    /// name has no `]`.
    pub(super) fn at(text: &'a str) -> Option<Self> {
        let &[b'[', sign @ (b':' | b'.' | b'='), ..] = text.as_bytes() else { return None };
        let mut end = 2;
        loop {
            end += match text.as_bytes()[end..] {
                [b'\\', b']' | b'\\', ..] => 2,
                [last, b']', ..] if last == sign => break,
                [b'[', next, ..] if next == sign => return None,
                [b']', ..] | [] => return None,
                _ => 1,
            };
        }
        let inside = if sign == b':' { &text[2..end] } else { "" };
        let name = inside.strip_prefix('^').unwrap_or(inside);
        Some(Self { len: end + 2, name, is_negated: name.len() < inside.len() })
    }

    pub(super) fn is_known(&self) -> bool {
        pcre_unicode_posix(self.name).is_some()
    }
}

impl Parser<'_, '_> {
    pub(super) fn member_or_range(&mut self, is_first: bool) -> Result<Class> {
        let (brackets, start) = (self.brackets, self.position);
        if brackets.nesting == Nesting::Intersection && self.eat(r"\v-") {
            return Err(self.irregular());
        }
        let is_hyphen = self.rest().starts_with('-');
        self.note_subtraction();
        let low = self.member(None)?;
        let is_kept_to_ends = matches!(brackets.hyphens, Hyphens::AtEnds | Hyphens::AloneAtEnds);
        if is_hyphen && is_kept_to_ends && !is_first && !self.rest().starts_with(']') {
            return Err(self.malformed("must come first or last here to be a character"));
        }
        let stops_at_set =
            matches!(brackets.set_in_range, SetInRange::Hyphen | SetInRange::HyphenAfterSet);
        let is_set = matches!(low, Atom::Set(_));
        if !self.is_at_range_hyphen()? || (is_set && stops_at_set) {
            return self.alone(low);
        }

        self.start = self.position;
        self.note_subtraction();
        self.eat("-");
        self.skip_class_padding();
        if brackets.hyphens == Hyphens::AloneAtEnds && (is_hyphen || self.eat("-")) {
            return Err(self.needs_backslash());
        }
        let high = self.member(Some(&low))?;
        match (low, high) {
            (Atom::Character(low), Atom::Character(high)) => {
                self.start = start;
                let letters = [b'A'..=b'Z', b'a'..=b'z']
                    .map(|case| u32::from(*case.start())..=u32::from(*case.end()));
                let is_cut = |case: &RangeInclusive<u32>| {
                    low.value <= *case.end()
                        && *case.start() <= high.value
                        && !(case.contains(&low.value) && case.contains(&high.value))
                };
                self.refuse_if_caseless_glob(letters.iter().any(is_cut))?;
                self.range(low, high)
            }
            (low, high)
                if matches!(brackets.set_in_range, SetInRange::Hyphen | SetInRange::Union) =>
            {
                Ok(Class::union(&[self.alone(low)?, self.plain_member('-')?, self.alone(high)?]))
            }
            _ => {
                self.start = start;
                Err(self.malformed("cannot make a range with a set; put the hyphen last"))
            }
        }
    }

    fn is_at_range_hyphen(&mut self) -> Result<bool> {
        self.skip_class_padding();
        let Some(after) = self.rest().strip_prefix('-') else { return Ok(false) };
        let nesting = self.brackets.nesting;
        let is_range = match after[self.class_padding_len(after)..].chars().next() {
            None | Some(']') => false,
            Some('-') => !matches!(nesting, Nesting::Operators | Nesting::Refused),
            Some('[') => matches!(nesting, Nesting::Flat | Nesting::Operators),
            Some(_) => true,
        };
        if !is_range && nesting == Nesting::Intersection && self.inner_padding_len(after) > 0 {
            (self.start, self.position) = (self.position, self.position + 1);
            return Err(self.irregular());
        }
        Ok(is_range)
    }

    /// Reads a character or a set. If it ends a range, `low` is the start of that.
    fn member(&mut self, low: Option<&Atom>) -> Result<Atom> {
        self.start = self.position;
        if let Some(named) = self.posix_member(low.is_some()) {
            let text = &self.source.text[self.span()];
            self.refuse_if_caseless_glob(
                !text.starts_with("[:") || matches!(text, "[:upper:]" | "[:lower:]"),
            )?;
            return named;
        }
        let (brackets, is_quoted) = (self.brackets, self.is_quoted());
        let is_from_half =
            matches!(low, Some(Atom::Character(code)) if char::from_u32(code.value).is_none());
        let member = match self.take() {
            Some(c) if is_quoted => c.into(),
            // In a syntax whose classes hold surrogates, `\uD800-\uDBFF\uDC00-\uDFFF` is two ranges, with no
            // pair in the middle.
            Some('\\') if is_from_half && self.dialect.surrogates >= Surrogates::UnitsIfNamed => {
                self.single_escape()?
            }
            Some('\\') if brackets.has_escapes => self.escape()?,
            Some(c) if !brackets.reserved.contains(c) => c.into(),
            _ => return Err(self.needs_backslash()),
        };
        Ok(match member {
            Atom::Character(code) => Atom::Character(self.first_unit(code)),
            member => member,
        })
    }

    /// Reads `[:alpha:]`, `[.a.]` or `[=a=]`, if the syntax takes the text ahead as one.
    fn posix_member(&mut self, ends_range: bool) -> Option<Result<Atom>> {
        let (rest, classes) = (self.rest(), self.brackets.posix);
        let is_standard = classes == PosixClasses::Standard;
        if is_standard && let Some(sign) = ["[.", "[="].into_iter().find(|sign| self.eat(sign)) {
            // In the C locale, each character collates by itself.
            return Some(match self.take().filter(|_| self.eat(&sign[1..]) && self.eat("]")) {
                Some(c) if sign == "[." => Ok(c.into()),
                Some(c) => self.plain_member(c).map(Atom::Set),
                None => Err(self.malformed("needs one character, and its end")),
            });
        }
        let PosixName { len, name, is_negated } = match (classes, PosixName::at(rest)) {
            (PosixClasses::Known, name) => name.filter(|name| name.is_known() && !ends_range)?,
            (PosixClasses::Pcre | PosixClasses::Standard, Some(name)) => name,
            (PosixClasses::Strict | PosixClasses::Twelve, Some(name))
                if rest.starts_with("[:") && !ends_range =>
            {
                name
            }
            (PosixClasses::Strict, _)
                if !ends_range
                    && rest.strip_prefix("[:").is_some_and(|after| after.contains(":]")) =>
            {
                self.eat("[:");
                return Some(Err(self.malformed("starts no POSIX class")));
            }
            _ if is_standard && self.eat("[:") => {
                return Some(Err(self.malformed("needs a name and :]")));
            }
            _ => return None,
        };
        self.position += len;
        let is_extension = is_negated || matches!(name, "ascii" | "word");
        Some(self.posix_class(name).and_then(|class| {
            let class = class
                .filter(|_| !(is_extension && (is_standard || classes == PosixClasses::Twelve)));
            self.set(class.ok_or_else(|| self.malformed("is no POSIX class"))?, is_negated)
        }))
    }

    /// glibc folds the ends of a range, and does not fold a named class. `globset` does the opposite.
    fn refuse_if_caseless_glob(&self, is_disputed: bool) -> Result<()> {
        if is_disputed && self.flags.ignore_case && self.brackets.posix == PosixClasses::Standard {
            return Err(self
                .unsupported("this form under the flag i, which libraries read in several ways,"));
        }
        Ok(())
    }

    /// The class of a member that is no end of a range.
    fn alone(&mut self, member: Atom) -> Result<Class> {
        match member {
            Atom::Character(code) => self.range(code, code),
            Atom::Set(class) => Ok(class),
            Atom::Anchor(_) | Atom::Other(_) => Err(self.malformed("cannot stand in a class")),
        }
    }

    pub(super) fn plain_member(&mut self, c: char) -> Result<Class> {
        let code = Code { value: c.into(), is_byte: false };
        self.range(code, code)
    }

    /// `[!-[]` is a plain range, so only a `-[` that ends in two brackets may be meant to subtract.
    fn note_subtraction(&mut self) {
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
        if is_class && PosixName::at(&self.rest()[1..]).is_none() {
            self.note_with(Ambiguity::Subtraction, 2);
        }
    }

    pub(super) fn irregular(&self) -> InputError {
        self.unsupported("this form, which Java reads irregularly,")
    }

    /// Passes what has no meaning in a class, and says whether that had white space.
    pub(super) fn skip_class_padding(&mut self) -> bool {
        let padding = &self.rest()[..self.class_padding_len(self.rest())];
        let has_space = padding.contains(|c: char| c.is_whitespace() || c == '#');
        if has_space {
            self.ambiguities.add(Ambiguity::SpaceInClass, padding);
        }
        self.position += padding.len();
        has_space
    }

    pub(super) fn class_padding_len(&self, text: &str) -> usize {
        let mut rest = text;
        loop {
            let spaces = match self.brackets.nesting {
                _ if self.flags.verbose_classes => {
                    rest.len() - rest.trim_start_matches([' ', '\t']).len()
                }
                Nesting::Flat => 0,
                _ => self.inner_padding_len(rest),
            };
            match spaces + self.empty_quote_len(rest) {
                0 => return text.len() - rest.len(),
                len => rest = &rest[len..],
            }
        }
    }
}
