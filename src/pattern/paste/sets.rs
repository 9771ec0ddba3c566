//! The escapes that stand for many characters, and `\b`, which depends on one of them.

use alloc::format;
use alloc::string::String;

use super::{BYTES_PER_EXPANDED_BYTE, Scanner, spell_code};
use crate::input::error::InputError;
use crate::input::message::quote;
use crate::pattern::dialect::properties;
use crate::pattern::dialect::traits::{Properties, Ranges};
use crate::pattern::doubt::Doubt;
use crate::pattern::flags::Flags;

/// Finding whose name it is builds a few of the parser's tables.
const STEPS_PER_PROPERTY: usize = 4_000;

impl Scanner<'_, '_, '_> {
    /// Replaces the next `len` bytes with `class`, which `(?i)` does not fold.
    pub(super) fn set(
        &mut self,
        len: usize,
        class: &str,
        is_negated: bool,
    ) -> Result<(), InputError> {
        self.budget.reserve(class.len() * BYTES_PER_EXPANDED_BYTE)?;
        let flags = self.flags;
        self.set_flags(Flags { ignore_case: false, ..flags });
        self.replace(len, &format!("[{}{class}]", if is_negated { "^" } else { "" }));
        self.set_flags(flags);
        Ok(())
    }

    /// The inside of a class. In a pattern of bytes, it has those of `ranges` that are bytes.
    pub(super) fn spell_codes(&self, ranges: Ranges) -> String {
        let fitting = ranges.iter().filter(|&&(_, high)| !self.flags.bytes || high <= '\u{FF}');
        fitting.map(|&(low, high)| spell_code(low) + "-" + &spell_code(high)).collect()
    }

    pub(super) fn shorthand(&mut self, letter: char) -> Result<(), InputError> {
        self.doubt_unicode(letter);
        match self.word().filter(|_| letter.eq_ignore_ascii_case(&'w')) {
            Some(word) => self.set(2, word, letter == 'W')?,
            None => self.keep(2),
        }
        Ok(())
    }

    pub(super) fn boundary(&mut self, letter: char) -> Result<(), InputError> {
        if self.rest()[2..].starts_with("{g}") && !self.dialect.text_signs.contains('{') {
            return Err(self.refuse(5, "a boundary of grapheme clusters"));
        }
        self.doubt_unicode(letter);
        let assertion = match (self.word(), letter) {
            (Some(word), 'b') => format!("(?:(?<={word})(?!{word})|(?<!{word})(?={word}))"),
            (Some(word), _) => format!("(?:(?<={word})(?={word})|(?<!{word})(?!{word}))"),
            (None, _) => format!(r"\{letter}"),
        };
        let flags = self.flags;
        self.set_flags(Flags { ignore_case: false, ..flags });
        if letter == 'B' && !self.dialect.anchors.empty_word_has_non_boundary {
            self.anchor(2, &format!(r"(?:{assertion}(?!\A\z))"))?;
        } else {
            self.anchor(2, &assertion)?;
        }
        self.set_flags(flags);
        Ok(())
    }

    fn word(&self) -> Option<&'static str> {
        self.dialect.word[usize::from(self.flags.unicode)]
    }

    pub(super) fn doubt_unicode(&mut self, letter: char) {
        if !(self.flags.unicode && "dDwWbB".contains(letter)) {
            return;
        }
        if !self.dialect.has_unicode_shorthands {
            self.doubt(Doubt::UnicodeShorthand, 2);
        } else if self.dialect.is_pasted && self.framed.has_unicode_flag {
            self.doubt(Doubt::UnicodeFlag, 2);
        }
    }

    pub(super) fn property(
        &mut self,
        properties: Properties,
        letter: char,
    ) -> Result<(), InputError> {
        let needs_braces = matches!(properties, Properties::Js | Properties::Xsd);
        let Some((len, name)) =
            property_name(self.rest()).filter(|&(len, _)| len > 3 || !needs_braces)
        else {
            return Err(self.malformed(2, "needs a name in braces"));
        };
        let negation = name.strip_prefix('^').filter(|_| properties == Properties::Pcre);
        let (name, is_negated) = (negation.unwrap_or(name), (letter == 'P') ^ negation.is_some());
        self.budget.spend(STEPS_PER_PROPERTY)?;
        let Some(class) = properties.class(name, self.flags.unicode_posix) else {
            let message =
                format!("{} is no property that we know in {}", quote(name), self.dialect.name);
            return Err(InputError::syntax(message).at(self.position..self.position + len));
        };
        if !self.flags.ignore_case {
            return self.set(len, &class, is_negated);
        }
        match properties.caseless(class) {
            Some(class) if properties != Properties::Js => self.set(len, &class, is_negated),
            Some(class) if !is_negated => {
                self.replace(len, &class);
                Ok(())
            }
            _ => {
                Err(self
                    .refuse(len, "this property under (?i), which engines read in several ways,"))
            }
        }
    }

    /// For the default syntax, in which the parser reads the property.
    pub(super) fn doubt_property(&mut self) {
        let Some((len, name)) = property_name(self.rest()) else { return };
        if properties::java_posix(name).is_some() {
            self.doubt(Doubt::PosixProperty, len);
        } else if name.strip_prefix("Is").and_then(properties::block).is_some() {
            self.doubt(Doubt::BlockOrScript, len);
        }
    }
}

/// The length of a leading `\pL` or `\p{name}`, and the name.
fn property_name(text: &str) -> Option<(usize, &str)> {
    match text[2..].strip_prefix('{') {
        Some(inside) => inside.split_once('}').map(|(name, _)| (name.len() + 4, name)),
        None => text.get(2..3).map(|name| (3, name)),
    }
}
