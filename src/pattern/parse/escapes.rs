//! What a backslash starts.

use super::codes::{self, Number};
use super::references::Target;
use super::{Atom, Code, Parser};
use crate::input::error::Result;
use crate::pattern::ambiguity::Ambiguity;
use crate::pattern::dialect::escapes::{Escape, Numbers};
use crate::pattern::dialect::tables::LINE_FEED;
use crate::pattern::dialect::{Surrogates, look_up};

/// The result of reading an escape, or `None` if the text after its letter has the wrong form.
type Attempt = Option<Result<Atom>>;

impl Parser<'_, '_> {
    /// Reads an escape, after its backslash.
    pub(super) fn escape(&mut self) -> Result<Atom> {
        if self.dialect.surrogates >= Surrogates::Escapes
            && !self.splits_characters()
            && let Some((len, c)) = codes::surrogate_pair(&self.source.text[self.start..])
        {
            self.position = self.start + len;
            return Ok(c.into());
        }
        self.single_escape()
    }

    /// Reads an escape after its backslash, without joining two surrogate escapes into one character.
    pub(super) fn single_escape(&mut self) -> Result<Atom> {
        let letter = self.take().ok_or_else(|| self.malformed("needs a character after it"))?;
        let meaning = self.meaning(letter);
        let fault = match meaning {
            Escape::Code { .. } => "is not followed by the digits that it needs",
            _ => "starts no escape here",
        };
        [meaning, self.dialect.other_letters]
            .into_iter()
            .find_map(|meaning| self.attempt(|parser| parser.escape_as(meaning, letter)))
            .unwrap_or_else(|| Err(self.malformed(fault)))
    }

    pub(super) fn meaning(&self, letter: char) -> Escape {
        let dialect = self.dialect;
        let local =
            if self.is_in_class { dialect.escapes_in_class } else { dialect.escapes_outside };
        let other = match letter {
            '/' if self.source.is_delimited => Escape::Itself,
            _ if letter.is_ascii_alphanumeric() => dialect.other_letters,
            _ => dialect.other_signs,
        };
        look_up(local, letter).or_else(|| look_up(dialect.escapes, letter)).unwrap_or(other)
    }

    pub(super) fn escape_as(&mut self, meaning: Escape, letter: char) -> Attempt {
        let is_negated = letter.is_ascii_uppercase();
        Some(match meaning {
            Escape::Unknown => return None,
            Escape::Refused(form) => Err(self.unsupported(form)),
            Escape::Itself => Ok(self.itself(letter)),
            Escape::LegacyItself => self.legacy_itself(letter),
            Escape::Control => {
                if letter == 'v' {
                    self.note(Ambiguity::VerticalTab);
                }
                Ok(codes::control(letter).into())
            }
            Escape::Caret(keys) => Ok(codes::caret(keys, self.take()?)?.into()),
            Escape::Code { radix, digits, braces } => {
                let value = self.digits(radix, digits, braces)?;
                self.code(value, !letter.eq_ignore_ascii_case(&'u'))
            }
            Escape::Number(rule) => self.number(rule, letter)?,
            Escape::NamedReference(brackets) => Ok(self.named_reference(brackets)?),
            Escape::AnyReference => self.any_reference(letter)?,
            Escape::Quote => Ok(self.open_quote()?.into()),
            Escape::Shorthand => self.shorthand(letter),
            Escape::Codes(ranges) => self.set(self.codes(ranges), is_negated),
            Escape::Class(class) => self.built_in(class).and_then(|set| self.set(set, is_negated)),
            Escape::Property(properties) => self.property(properties, letter),
            Escape::NotLineFeed => self.not_line_feed()?,
            Escape::LineBreak { is_atomic } => self.line_break(is_atomic),
            Escape::Anchor(assertion) => Ok(self.anchor(assertion)),
            Escape::LastLineEnd => self.line_end(false),
            Escape::Boundary => self.boundary(letter),
        })
    }

    /// Reads the escaped `c` as itself, with a note if the escape has a special meaning in some other syntax.
    fn itself(&mut self, c: char) -> Atom {
        let rest = self.rest();
        let count = rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == ',');
        let starts_word = rest.starts_with(|c: char| c.is_alphanumeric() || "[(".contains(c));
        match c {
            _ if self.is_in_class => {}
            '{' if count.len() < rest.len() && count.starts_with(r"\}") => {
                self.note_with(Ambiguity::EscapedCount, rest.len() - count.len() + 2);
            }
            '<' if starts_word || rest.starts_with(r"\w") => self.note(Ambiguity::EscapedAngle),
            '>' if rest.is_empty() => self.note(Ambiguity::EscapedAngle),
            'd' | 'D' | 'n' | 'r' | 't' | 'x' => self.note(Ambiguity::PerlEscape),
            _ => {}
        }
        c.into()
    }

    fn legacy_itself(&mut self, letter: char) -> Result<Atom> {
        match letter {
            // The backslash of a malformed `\c` is a character, and the `c` is read again.
            'c' => {
                self.position -= 1;
                return Ok('\\'.into());
            }
            'k' if self.numbering.totals.has_names => {
                return Err(self.malformed("needs a group's name"));
            }
            'p' | 'P' | 'u' if self.rest().starts_with('{') => {
                self.note_with(Ambiguity::NoUnicodeFlag, 1);
            }
            _ => {}
        }
        Ok(letter.into())
    }

    /// The value of `least` to `most` digits, or of any number of them in braces.
    fn digits(&mut self, radix: u32, (least, most): (usize, usize), braces: bool) -> Option<u32> {
        let is_braced = braces && self.take_sign('{').is_some();
        let digits =
            self.take_while(if is_braced { usize::MAX } else { most }, |c| c.is_digit(radix));
        let is_whole =
            if is_braced { self.take_sign('}').is_some() } else { digits.len() >= least };
        u32::from_str_radix(&digits, radix).ok().filter(|_| is_whole)
    }

    fn code(&self, value: u32, may_be_byte: bool) -> Result<Atom> {
        if value > char::MAX.into()
            || (self.dialect.surrogates == Surrogates::Refused && char::from_u32(value).is_none())
        {
            return Err(self.malformed("is no code point"));
        }
        Ok(Atom::Character(Code { value, is_byte: may_be_byte && self.flags.bytes }))
    }

    /// `\12`, after its first `digit`.
    fn number(&mut self, rule: Numbers, digit: char) -> Attempt {
        let (digits, before) = (&self.source.text[self.position - 1..], self.numbering.last);
        let totals = self.numbering.totals;
        let (len, number) = codes::number(rule, digits, self.is_in_class, before, totals)?;
        self.position += len - 1;
        Some(match number {
            Number::Code(value) => {
                let could_refer = digit.to_digit(10).is_some_and(|n| (1..=before).contains(&n));
                if could_refer && !self.is_in_class {
                    self.note(Ambiguity::Octal);
                }
                self.code(value, true)
            }
            Number::Group(number) => Ok(self.reference(Target::Number(number))),
            Number::Digit => Ok(digit.into()),
        })
    }

    /// PCRE2's `\N`, unless it is `\N{U+41}`.
    fn not_line_feed(&mut self) -> Attempt {
        if self.eat("{U+") {
            let value = self.digits(16, (1, usize::MAX), false)?;
            return self.eat("}").then(|| self.code(value, false));
        }
        let is_named = self.rest().starts_with('{') && !self.is_before_repeat();
        (!self.is_in_class && !is_named).then(|| self.set(self.codes(LINE_FEED), true))
    }

    /// Quotes all up to `\E`, and takes the first character of that.
    fn open_quote(&mut self) -> Option<char> {
        self.quote_end = self.position + self.rest().find(r"\E").unwrap_or(self.rest().len());
        self.take()
    }
}
