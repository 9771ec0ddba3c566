//! The tokens that stand for many characters: `.`, `\d`, `\p{L}`, `[:alpha:]` and `a-z`.

use alloc::format;
use alloc::string::String;
use std::sync::LazyLock;

use regex_syntax::hir::ClassUnicode;

use super::{Atom, Code, Parser};
use crate::input::error::{InputError, Result};
use crate::input::message::{Message, Setting};
use crate::pattern::ambiguity::Ambiguity;
use crate::pattern::characters::case::Case;
use crate::pattern::characters::class::Class;
use crate::pattern::characters::ranges::{self, Ranges, built_in, clip, from_ranges, from_tables};
use crate::pattern::characters::utf16;
use crate::pattern::costs::{STEPS_PER_BUILT_IN, STEPS_PER_PROPERTY, STEPS_PER_RANGE};
use crate::pattern::dialect::Surrogates;
use crate::pattern::dialect::properties::{self, Properties};
use crate::pattern::dialect::tables::LETTERS_AND_NUMBERS;

impl Parser<'_, '_> {
    pub(super) fn set(&self, class: Class, is_negated: bool) -> Result<Atom> {
        let negated =
            || class.negated(self.flags.encoding()).map_err(|error| error.at(self.span()));
        Ok(Atom::Set(if is_negated { negated()? } else { class }))
    }

    /// Characters, with those that `(?i)` adds.
    fn folded(&mut self, members: ClassUnicode) -> Result<Class> {
        let (case, spelled_case) = (self.flags.case(), self.flags.spelled_case());
        if case != spelled_case {
            let spelled = spelled_case.widen(members.clone(), self.budget)?;
            return Ok(Class::spelling(case.widen(members, self.budget)?, spelled));
        }
        Ok(Class::characters(case.widen(members, self.budget)?, self.flags.encoding()))
    }

    pub(super) fn range(&mut self, low: Code, high: Code) -> Result<Class> {
        if low.value > high.value {
            return Err(self.malformed("is a range that ends before it starts"));
        }
        let members = ranges::from_codes(low.value, high.value);
        let mut past_ascii = [low, high].into_iter().filter(|end| end.value > 0x7F);
        if !past_ascii.clone().any(|end| end.is_byte) {
            let class = self.folded(members)?;
            return Ok(match self.surrogates(low.value, high.value)? {
                Some(surrogates) => Class::union(&[class, surrogates]),
                None => class,
            });
        }
        if high.value > 0xFF || !past_ascii.all(|end| end.is_byte) {
            let fault = r", a code is a byte, at most \xFF, and cannot share a range with a character past ASCII";
            let message = Message::from("with ") + Setting::Bytes + fault;
            return Err(InputError::syntax(message).at(self.span()));
        }
        self.flags.case().widen(members, self.budget).map(Class::symbols)
    }

    /// The surrogates of a range, if it has any that can match. A range that only passes over them,
    /// as `\x80-\uFFFF` does, does not spell them out.
    fn surrogates(&mut self, low: u32, high: u32) -> Result<Option<Class>> {
        let is_named = [low, high].iter().any(|end| utf16::SURROGATES.contains(end));
        let may_match = self.dialect.surrogates >= Surrogates::UnitsIfNamed;
        if is_named && may_match && self.flags.bytes {
            let message =
                Message::from("with ") + Setting::Bytes + ", half of a surrogate pair has no UTF-8";
            return Err(InputError::unsupported(message).at(self.span()));
        }
        self.needs_units |= is_named && may_match && !self.flags.units;
        let members = Some(utf16::surrogates_in(low, high));
        Ok(members.filter(|members| self.flags.units && !members.ranges().is_empty()).map(
            |members| {
                let spelled = if is_named { members.clone() } else { ClassUnicode::empty() };
                Class::spelling(members, spelled)
            },
        ))
    }

    /// The symbols of `ranges`. In a pattern of bytes, only the codes that fit in a byte are kept.
    fn symbols(&self, ranges: Ranges) -> ClassUnicode {
        from_ranges(ranges.iter().filter(|&&(_, high)| !self.flags.bytes || high <= '\u{FF}'))
    }

    pub(super) fn codes(&self, ranges: Ranges) -> Class {
        Class::symbols(self.symbols(ranges))
    }

    pub(super) fn all_but(&self, ranges: Ranges) -> Class {
        Class::all_but(&self.symbols(ranges), self.flags.encoding())
    }

    pub(super) fn dot(&self) -> Class {
        self.all_but(match self.line_breaks() {
            _ if self.flags.dot_matches_new_line => &[],
            _ if self.flags.crlf => &[('\n', '\n'), ('\r', '\r')],
            line_breaks => line_breaks,
        })
    }

    /// The members of a class of `regex-syntax`, if that has tables for it.
    fn look_up(&mut self, text: &str) -> Result<Option<ClassUnicode>> {
        let members = from_tables(text);
        let ranges = members.as_ref().map_or(0, |members| members.ranges().len());
        self.budget.spend_transitions(STEPS_PER_BUILT_IN + ranges * STEPS_PER_RANGE)?;
        Ok(members)
    }

    fn members(&mut self, text: &str) -> Result<ClassUnicode> {
        // Python's `\w` is common, and putting its table together is slow.
        static WORD: LazyLock<ClassUnicode> = LazyLock::new(|| built_in(LETTERS_AND_NUMBERS));
        if text == LETTERS_AND_NUMBERS {
            return Ok(WORD.clone());
        }
        Ok(self.look_up(text)?.expect("a dialect's class is well formed"))
    }

    /// A class from a dialect's table, which `(?i)` does not fold.
    pub(super) fn built_in(&mut self, text: &str) -> Result<Class> {
        Ok(Class::characters(self.members(text)?, self.flags.encoding()))
    }

    /// `\d`, `\s` or `\w`.
    pub(super) fn shorthand(&mut self, letter: char) -> Result<Atom> {
        let class = match (letter.to_ascii_lowercase(), self.flags.space, self.own_word()) {
            ('s', Some(space), _) => Class::space(self.members(space)?),
            ('s', None, _) => Class::space(self.white_space()),
            ('w', ..) if self.dialect.folds_named_classes && !self.flags.unicode => {
                let word = self.members("[[:word:]]")?;
                self.folded(word)?
            }
            ('w', _, Some(word)) => self.built_in(word)?,
            ('w', _, None) => Class::word(self.flags.unicode),
            _ => Class::digit(self.flags.unicode),
        };
        if !letter.eq_ignore_ascii_case(&'s') {
            self.note_unicode();
        }
        self.set(self.as_spelled(class), letter.is_ascii_uppercase())
    }

    /// A shorthand spells out only ASCII, unless the author has asked for Unicode.
    pub(super) fn as_spelled(&self, shorthand: Class) -> Class {
        if self.flags.spells_ascii { shorthand.spelling_ascii() } else { shorthand }
    }

    /// Without Unicode, the white space of ASCII and of the alphabet.
    fn white_space(&self) -> ClassUnicode {
        static ALL: LazyLock<ClassUnicode> = LazyLock::new(|| built_in(r"\s"));
        let mut members = ALL.clone();
        if !self.flags.unicode {
            members.intersect(self.alphabet);
            members.union(&clip(&ALL, ranges::ASCII));
        }
        members
    }

    /// The dialect's `\w`, if that is neither ASCII's nor Unicode's.
    pub(super) fn own_word(&self) -> Option<&'static str> {
        let is_caseless = !self.flags.unicode && self.flags.case() == Case::Folded;
        let caseless = self.dialect.caseless_word.filter(|_| is_caseless);
        caseless.or(self.dialect.word[usize::from(self.flags.unicode)])
    }

    /// Notes that the current token matches more under Unicode than it ever does in JavaScript.
    pub(super) fn note_unicode(&mut self) {
        if self.flags.unicode {
            self.note(Ambiguity::UnicodeShorthand);
        }
        if self.flags.unicode && self.source.has_unicode_flag {
            self.note(Ambiguity::UnicodeFlag);
        }
    }

    /// `[:name:]`, which has been taken; or `None` if there is no such class.
    pub(super) fn posix_class(&mut self, name: &str) -> Result<Option<Class>> {
        match properties::pcre_unicode_posix(name) {
            None => Ok(None),
            Some(class) if self.flags.unicode_posix => self.built_in(&class).map(Some),
            Some(_) if self.dialect.folds_named_classes => {
                let members = self.members(&format!("[[:{name}:]]"))?;
                self.folded(members).map(Some)
            }
            Some(_) => {
                // Under `(?i)`, PCRE2's `[[:alpha:]]` does not take the Kelvin sign, though its `k` does.
                let members = self.members(&format!("[[:{name}:]]"))?;
                let members = self.flags.spelled_case().widen(members, self.budget)?;
                Ok(Some(Class::characters(members, self.flags.encoding())))
            }
        }
    }

    /// `\pL` or `\p{name}`, after the `letter`.
    pub(super) fn property(&mut self, names: Properties, letter: char) -> Result<Atom> {
        let name = self.attempt(|parser| parser.property_name(names));
        let name = name.ok_or_else(|| self.malformed("needs a name in braces"))?;
        let (name, is_negated) = match (names, name.strip_prefix('^'), name.contains("!=")) {
            (Properties::Pcre | Properties::Re2, Some(name), _) => (name.into(), letter == 'p'),
            (Properties::Default, _, true) => (name.replacen("!=", "=", 1), letter == 'p'),
            _ => (name, letter == 'P'),
        };
        if names != Properties::Default {
            self.budget.spend_transitions(STEPS_PER_PROPERTY)?;
        } else if properties::java_posix(&name).is_some() {
            self.note(Ambiguity::PosixProperty);
        } else if name.strip_prefix("Is").and_then(properties::block).is_some() {
            self.note(Ambiguity::BlockOrScript);
        }

        let mut class = names.class(&name, self.flags.unicode_posix);
        if self.flags.ignore_case && class.is_some() {
            class = class.and_then(|class| names.caseless(class));
            if class.is_none() || (names == Properties::Js && is_negated) {
                let form = "this property under (?i), which engines read in several ways,";
                return Err(self.unsupported(form));
            }
        }
        let class = match class.map(|class| self.look_up(&class)).transpose()?.flatten() {
            Some(set)
                if matches!(names, Properties::Default | Properties::Js | Properties::Re2) =>
            {
                self.folded(set)?
            }
            Some(set) => Class::characters(set, self.flags.encoding()),
            None if names.lacks_tables(&name) => return Err(self.unsupported("this property")),
            None => return Err(self.malformed("is no property that we know")),
        };
        self.set(class, is_negated)
    }

    fn property_name(&mut self, names: Properties) -> Option<String> {
        if self.take_sign('{').is_none() {
            let needs_braces = matches!(names, Properties::Js | Properties::Xsd);
            return self.take_if(|c| c.is_ascii() && !needs_braces).map(String::from);
        }
        let name = self.take_while(usize::MAX, |c| c != '}');
        self.take_sign('}').map(|_| name)
    }
}
