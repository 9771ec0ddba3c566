//! The characters that literals and classes stand for.

use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;
use std::sync::LazyLock;

use regex_syntax::ast::{self, Ast, ClassPerlKind, ClassSetBinaryOpKind, ClassSetItem};
use regex_syntax::hir::translate::Translator;
use regex_syntax::hir::{self, ClassUnicode};

use super::bytes;
use super::flags::Flags;
use super::ranges::{self, built_in, clip, from_ranges, to_ranges};
use crate::input::error::InputError;
use crate::input::limits::Budget;
use crate::input::message::{Message, Setting, quote};

/// What it takes to parse a small built-in class.
const STEPS_PER_BUILT_IN: usize = 64;

/// A class before the alphabet is applied.
///
/// Applying it last keeps `[\p{Greek}&&[^α]]` Greek, whatever the alphabet is.
#[derive(Clone)]
pub(super) struct Class {
    /// What it matches among all scalar values, or all bytes.
    members: ClassUnicode,
    /// What it names outright, which the alphabet does not filter.
    spelled: ClassUnicode,
    /// In a pattern of bytes, the characters past ASCII. Each stands for its UTF-8.
    pub(super) encoded: ClassUnicode,
}

impl Class {
    /// Of symbols, be they characters or bytes.
    pub(super) fn spelling(members: ClassUnicode) -> Self {
        Self { spelled: members.clone(), members, encoded: ClassUnicode::empty() }
    }

    pub(super) fn characters(
        members: ClassUnicode,
        flags: Flags,
        budget: &mut Budget<'_>,
    ) -> Result<Self, InputError> {
        let members = flags.case().widen(members, budget)?;
        if !flags.bytes {
            return Ok(Self::spelling(members));
        }
        let encoded = clip(&members, ranges::NOT_ASCII);
        Ok(Self { encoded, ..Self::spelling(clip(&members, ranges::ASCII)) })
    }

    pub(super) fn empty() -> Self {
        Self::spelling(ClassUnicode::empty())
    }

    pub(super) fn any(flags: Flags) -> Self {
        Self::empty().complement(flags)
    }

    pub(super) fn dot(flags: Flags) -> Self {
        let line_breaks: &[_] = match (flags.dot_matches_new_line, flags.crlf) {
            (true, _) => &[],
            (false, false) => &[('\n', '\n')],
            (false, true) => &[('\n', '\n'), ('\r', '\r')],
        };
        Self::spelling(from_ranges(line_breaks)).complement(flags)
    }

    pub(super) fn range(
        [low, high]: [&ast::Literal; 2],
        flags: Flags,
        budget: &mut Budget<'_>,
    ) -> Result<Self, InputError> {
        let members = from_ranges([(low.c, high.c)]);
        if !(flags.bytes && [low, high].into_iter().any(is_high_code)) {
            return Self::characters(members, flags, budget);
        }
        if high.c > '\u{FF}'
            || ![low, high].into_iter().all(|end| end.c.is_ascii() || is_high_code(end))
        {
            let message = Message::from("with ")
                + Setting::Bytes
                + r", a code is a byte, at most \xFF, and cannot share a range with a character past ASCII";
            return Err(InputError::syntax(message).at(bytes(&low.span.with_end(high.span.end))));
        }
        flags.case().widen(members, budget).map(Self::spelling)
    }

    /// In a test, which the alphabet does not filter, the default `\s` has only the white space of
    /// ASCII, as in PCRE2, and that of `test_alphabet`, as it has outside.
    pub(super) fn perl(
        class: &ast::ClassPerl,
        flags: Flags,
        test_alphabet: Option<&ClassUnicode>,
        budget: &mut Budget<'_>,
    ) -> Result<Self, InputError> {
        static DIGIT: LazyLock<ClassUnicode> = LazyLock::new(|| built_in(r"\d"));
        static SPACE: LazyLock<ClassUnicode> = LazyLock::new(|| built_in(r"\s"));
        static WORD: LazyLock<ClassUnicode> = LazyLock::new(|| built_in(r"\w"));
        let space = |members| Self { members, ..Self::spelling(from_ranges([(' ', ' ')])) };
        let positive = match (&class.kind, flags.space) {
            (ClassPerlKind::Digit, _) if flags.unicode => Self::spelling(DIGIT.clone()),
            (ClassPerlKind::Digit, _) => Self::spelling(from_ranges([('0', '9')])),
            (ClassPerlKind::Word, _) if flags.unicode => Self::spelling(WORD.clone()),
            (ClassPerlKind::Word, _) => {
                Self::spelling(from_ranges([('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')]))
            }
            (ClassPerlKind::Space, Some(text)) => {
                budget.spend(STEPS_PER_BUILT_IN)?;
                space(built_in(text))
            }
            (ClassPerlKind::Space, None) => {
                let mut members = SPACE.clone();
                if let Some(alphabet) = test_alphabet.filter(|_| !flags.unicode) {
                    members.intersect(alphabet);
                    members.union(&clip(&SPACE, ranges::ASCII));
                }
                space(members)
            }
        };
        positive.negated_if(class.negated, &class.span, flags)
    }

    pub(super) fn posix(
        class: &ast::ClassAscii,
        flags: Flags,
        budget: &mut Budget<'_>,
    ) -> Result<Self, InputError> {
        let item = ClassSetItem::Ascii(ast::ClassAscii { negated: false, ..class.clone() });
        let kind = ast::ClassSet::Item(item);
        let tree = ast::ClassBracketed { span: class.span, negated: false, kind };
        let members = look_up(&Ast::class_bracketed(tree))?;
        Self::characters(members, flags, budget)?.negated_if(class.negated, &class.span, flags)
    }

    pub(super) fn property(
        class: &ast::ClassUnicode,
        flags: Flags,
        budget: &mut Budget<'_>,
    ) -> Result<Self, InputError> {
        let mut positive = class.clone();
        positive.negated ^= class.is_negated();
        let members = look_up(&Ast::class_unicode(positive))?;
        // Some properties are put together from dozens of tables.
        budget.spend(8 * members.ranges().len())?;
        Self::characters(members, flags, budget)?.negated_if(class.is_negated(), &class.span, flags)
    }

    pub(super) fn negated_if(
        self,
        is_negated: bool,
        span: &ast::Span,
        flags: Flags,
    ) -> Result<Self, InputError> {
        if is_negated && !self.encoded.ranges().is_empty() {
            let message = Message::from("with ")
                + Setting::Bytes
                + ", a negated class is one byte, and cannot leave out a character past ASCII";
            return Err(InputError::unsupported(message).at(bytes(span)));
        }
        Ok(if is_negated { self.complement(flags) } else { self })
    }

    fn complement(&self, flags: Flags) -> Self {
        // `ClassUnicode::negate` is wrong for ranges that meet at the surrogates.
        let mut members = from_ranges([if flags.bytes { ranges::BYTES } else { ranges::ALL }]);
        members.difference(&self.members);
        Self { members, ..Self::empty() }
    }

    pub(super) fn union(parts: &[Self]) -> Self {
        let all = |of: fn(&Self) -> &ClassUnicode| {
            ClassUnicode::new(parts.iter().flat_map(|part| of(part).iter().copied()))
        };
        Self {
            members: all(|part| &part.members),
            spelled: all(|part| &part.spelled),
            encoded: all(|part| &part.encoded),
        }
    }

    pub(super) fn combine(&mut self, operator: ClassSetBinaryOpKind, other: &Self) {
        let operation = match operator {
            ClassSetBinaryOpKind::Intersection => ClassUnicode::intersect,
            ClassSetBinaryOpKind::SymmetricDifference => ClassUnicode::symmetric_difference,
            ClassSetBinaryOpKind::Difference => ClassUnicode::difference,
        };
        operation(&mut self.members, &other.members);
        operation(&mut self.encoded, &other.encoded);
        if operator != ClassSetBinaryOpKind::Difference {
            self.spelled.union(&other.spelled);
        }
    }

    pub(super) fn range_count(&self) -> usize {
        [&self.members, &self.spelled, &self.encoded].iter().map(|set| set.ranges().len()).sum()
    }

    /// The members that are spelled out or in `alphabet`. A test has no alphabet, and takes all.
    pub(super) fn within(&self, alphabet: Option<&ClassUnicode>) -> Vec<(char, char)> {
        let Some(alphabet) = alphabet.filter(|_| self.members != self.spelled) else {
            return to_ranges(&self.members);
        };
        let mut drawn = self.spelled.clone();
        drawn.union(alphabet);
        drawn.intersect(&self.members);
        to_ranges(&drawn)
    }
}

/// Whether it is written as `\xFF` is, and would be another thing as a character.
fn is_high_code(literal: &ast::Literal) -> bool {
    use ast::HexLiteralKind::X;
    use ast::LiteralKind::{HexBrace, HexFixed};
    matches!(literal.kind, HexFixed(X) | HexBrace(X)) && !literal.c.is_ascii()
}

/// The members of a named class, from the tables of `regex-syntax`.
fn look_up(class: &Ast) -> Result<ClassUnicode, InputError> {
    let refuse = |error: hir::Error| {
        let class = quote(&class.to_string());
        InputError::syntax(format!("{}: {class}", error.kind())).at(bytes(error.span()))
    };
    Translator::new().translate("", class).map(ranges::members).map_err(refuse)
}
