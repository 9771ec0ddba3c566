//! Scans what a backslash starts.

use alloc::string::String;

use super::codes::{self, Number, SURROGATE_PAIR_LEN};
use super::groups::Target;
use super::{Scanner, spell_character, spell_code};
use crate::input::error::InputError;
use crate::pattern::dialect::traits::{Escape, Numbers, Text, look_up};
use crate::pattern::doubt::Doubt;

/// `None` if what follows the letter does not fit it.
type Attempt = Option<Result<(), InputError>>;

impl Scanner<'_, '_, '_> {
    pub(super) fn escape(&mut self) -> Result<(), InputError> {
        let Some(letter) = self.rest()[1..].chars().next() else {
            // The parser refuses it.
            self.keep(1);
            return Ok(());
        };
        if let Some(c) =
            codes::surrogate_pair(self.rest()).filter(|_| self.dialect.text != Text::CodePoints)
        {
            return self.character(SURROGATE_PAIR_LEN, c);
        }
        self.try_escape(self.meaning(letter), letter)
            .or_else(|| self.try_escape(self.dialect.other_letters, letter))
            .unwrap_or_else(|| Err(self.malformed(1 + letter.len_utf8(), "starts no escape here")))
    }

    fn meaning(&self, letter: char) -> Escape {
        let dialect = self.dialect;
        let local = if self.classes.is_empty() {
            dialect.escapes_outside
        } else {
            dialect.escapes_in_class
        };
        look_up(local, letter).or_else(|| look_up(dialect.escapes, letter)).unwrap_or(
            match letter {
                '/' if self.framed.is_delimited => Escape::Itself,
                '\u{80}'.. if dialect.is_pasted => Escape::Itself,
                _ if letter.is_ascii_alphanumeric() => dialect.other_letters,
                _ => dialect.other_signs,
            },
        )
    }

    /// Whether `text` starts with an escape that stands for many characters.
    pub(super) fn starts_with_set(&self, text: &str) -> bool {
        let letter = text.strip_prefix('\\').and_then(|rest| rest.chars().next());
        letter.is_some_and(|letter| match self.meaning(letter) {
            Escape::Shorthand | Escape::Codes(_) | Escape::Class(_) | Escape::Property(_) => true,
            Escape::Native => "dDsSwWpP".contains(letter),
            _ => false,
        })
    }

    fn try_escape(&mut self, meaning: Escape, letter: char) -> Attempt {
        let head = 1 + letter.len_utf8();
        let (after, is_negated) = (&self.rest()[head..], letter.is_ascii_uppercase());
        Some(match meaning {
            Escape::Native => self.native(letter),
            Escape::Unknown => return None,
            Escape::Refused(form) => Err(self.refuse(head, form)),
            Escape::Itself => self.itself(letter),
            Escape::Control => self.character(head, codes::control(letter)),
            Escape::Caret(keys) => {
                let key = after.chars().next()?;
                self.character(head + key.len_utf8(), codes::caret(keys, key)?)
            }
            Escape::Code { radix, digits, braces } => {
                let (len, value) = codes::code(after, radix, digits, braces)?;
                self.code(head + len, value, !letter.eq_ignore_ascii_case(&'u'))
            }
            Escape::Number(rule) => self.number(rule, letter)?,
            Escape::Reference(openers) => self.named_reference(letter, openers)?,
            Escape::Quote => self.quote(),
            Escape::Shorthand => self.shorthand(letter),
            Escape::Codes(ranges) => self.set(head, &self.spell_codes(ranges), is_negated),
            Escape::Class(class) => self.set(head, class, is_negated),
            Escape::Property(properties) => self.property(properties, letter),
            Escape::NotLineFeed => self.not_line_feed()?,
            Escape::LineBreak { is_atomic } => self.line_break(is_atomic),
            Escape::Anchor(assertion) => self.anchor(head, assertion),
            Escape::LastLineEnd => self.line_end(head, false),
            Escape::Boundary => self.boundary(letter),
        })
    }

    /// Keeps it whole, so that its braces are not taken for text.
    fn native(&mut self, letter: char) -> Result<(), InputError> {
        match letter {
            'v' => self.doubt(Doubt::VerticalTab, 2),
            'p' | 'P' => self.doubt_property(),
            _ => self.doubt_unicode(letter),
        }
        let after = &self.rest()[2..];
        self.keep(
            2 + match (letter, after.chars().next()) {
                ('p' | 'P' | 'x' | 'u' | 'U' | 'b', Some('{')) => {
                    after.find('}').map_or(after.len(), |end| end + 1)
                }
                ('p' | 'P', Some(name)) if name.is_ascii_alphabetic() => 1,
                _ => 0,
            },
        );
        Ok(())
    }

    fn itself(&mut self, letter: char) -> Result<(), InputError> {
        let head = 1 + letter.len_utf8();
        match (letter, self.rest()[head..].starts_with('{')) {
            // JavaScript takes the backslash of a malformed `\c` as a character.
            ('c', _) => return self.character(1, '\\'),
            ('k', _) if self.census.has_names => {
                return Err(self.malformed(head, "needs a group's name"));
            }
            ('p' | 'P' | 'u', true) => self.doubt(Doubt::NoUnicodeFlag, head + 1),
            _ => {}
        }
        self.character(head, letter)
    }

    /// Only some codes can be bytes: `\u00FF` is always a character.
    fn code(&mut self, len: usize, value: u32, may_be_byte: bool) -> Result<(), InputError> {
        match char::from_u32(value) {
            Some(c) if may_be_byte => self.replace(len, &spell_code(c)),
            Some(c) => self.character(len, c)?,
            None if value > char::MAX.into() => return Err(self.malformed(len, "is no code point")),
            None => return Err(self.refuse(len, "half of a surrogate pair")),
        }
        Ok(())
    }

    fn number(&mut self, rule: Numbers, digit: char) -> Attempt {
        let (in_class, before) = (!self.classes.is_empty(), self.groups.last_number());
        let (len, number) = codes::number(rule, &self.rest()[1..], in_class, before, self.census)?;
        Some(match number {
            Number::Code(value) => {
                let could_refer =
                    digit.to_digit(10).is_some_and(|group| (1..=before).contains(&group));
                if self.dialect.is_pasted && could_refer && !in_class {
                    self.doubt(Doubt::Octal, 1 + len);
                }
                self.code(1 + len, value, true)
            }
            Number::Group(number) => self.reference(1 + len, Target::Number(number)),
            Number::Digit => self.character(2, digit),
        })
    }

    /// `\k<name>`, `\g{name}` and `\g-1`.
    fn named_reference(&mut self, letter: char, openers: &str) -> Attempt {
        if self.dialect.other_letters == Escape::Itself && !self.census.has_names {
            return None;
        }
        let after = &self.rest()[2..];
        let name = bracketed(after).filter(|_| after.starts_with(|c| openers.contains(c)));
        let (len, name) = match (letter, after.chars().next()?) {
            ('g', '<' | '\'') => {
                return Some(Err(self.refuse(name.map_or(3, |name| name.len() + 4), "recursion")));
            }
            ('g', '-' | '+' | '0'..='9') => {
                let len = 1 + after[1..].bytes().take_while(u8::is_ascii_digit).count();
                (len, &after[..len])
            }
            _ => (name?.len() + 2, name?),
        };
        let target = if letter == 'g' || self.dialect.is_pasted {
            target(name, self.groups.last_number())
        } else {
            Target::Name(name)
        };
        Some(self.reference(2 + len, target))
    }

    /// `\N`, unless it is `\N{U+41}`.
    fn not_line_feed(&mut self) -> Attempt {
        let after = &self.rest()[2..];
        if let Some(digits) = after.strip_prefix("{U+") {
            let (len, value) = codes::code(digits, 16, (1, usize::MAX), false)?;
            return digits[len..]
                .starts_with('}')
                .then(|| self.code(len + r"\N{U+}".len(), value, false));
        }
        let is_named = after.starts_with('{') && !self.starts_repeat(after);
        (self.classes.is_empty() && !is_named).then(|| self.set(2, r"\n", true))
    }

    fn quote(&mut self) -> Result<(), InputError> {
        let (len, text) = quoted(self.rest());
        let text = if self.framed.is_delimited { text.replace(r"\/", "/") } else { text.into() };
        self.replace(len, &text.chars().map(spell_character).collect::<String>());
        Ok(())
    }

    /// The length of a leading `\Q\E` or `\E`, where an engine passes over it.
    pub(super) fn empty_quote_len(&self, text: &str) -> usize {
        match text.as_bytes() {
            [b'\\', letter @ (b'Q' | b'E'), ..]
                if !self.dialect.is_pasted && self.meaning((*letter).into()) == Escape::Quote =>
            {
                [r"\E", r"\Q\E"]
                    .into_iter()
                    .find(|empty| text.starts_with(empty))
                    .map_or(usize::from(text == r"\Q") * 2, str::len)
            }
            _ => 0,
        }
    }
}

/// The length of the `\Q…\E` that starts `text`, and what it holds.
pub(super) fn quoted(text: &str) -> (usize, &str) {
    let after = &text[2..];
    after.split_once(r"\E").map_or((text.len(), after), |(inside, _)| (inside.len() + 4, inside))
}

/// What a leading `<…>`, `{…}` or `'…'` holds.
fn bracketed(text: &str) -> Option<&str> {
    let pairs = [('<', '>'), ('{', '}'), ('\'', '\'')];
    pairs.into_iter().find_map(|(open, close)| Some(text.strip_prefix(open)?.split_once(close)?.0))
}

/// A name or a number. With a sign, that counts from here: -1 is the last of `groups` groups.
fn target(text: &str, groups: u32) -> Target<'_> {
    let Ok(value) = text.parse::<i64>() else { return Target::Name(text) };
    let number = match text.as_bytes() {
        [b'-', ..] if value != 0 => value.saturating_add(i64::from(groups) + 1),
        [b'+', ..] if value != 0 => value.saturating_add(groups.into()),
        _ => value,
    };
    Target::Number(number.try_into().unwrap_or(0))
}
