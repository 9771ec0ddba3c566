//! The characters that literals and classes stand for.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use std::sync::LazyLock;

use regex_syntax::ast::{self, Ast, ClassPerlKind, ClassSetBinaryOpKind, ClassSetItem, Flag};
use regex_syntax::hir::translate::Translator;
use regex_syntax::hir::{self, ClassUnicode, ClassUnicodeRange, Hir, HirKind};

use super::bytes;
use crate::input::error::InputError;
use crate::input::limits::Budget;

/// The flags in force at some point of a pattern.
#[derive(Clone, Copy, Default)]
pub(super) struct Flags {
    pub(super) ignore_case: bool,
    pub(super) multi_line: bool,
    pub(super) dot_matches_new_line: bool,
    pub(super) crlf: bool,
    pub(super) unicode: bool,
    pub(super) swap_greed: bool,
    /// Set by an explicit `(?-u)` alone: by default, `\s` is any white space in the alphabet.
    ascii_space: bool,
}

impl Flags {
    pub(super) fn new(unicode: bool) -> Self {
        Self { unicode, ..Self::default() }
    }

    pub(super) fn case(self) -> Case {
        match (self.ignore_case, self.unicode) {
            (false, _) => Case::Exact,
            (true, false) => Case::FoldedApart,
            (true, true) => Case::Folded,
        }
    }

    pub(super) fn apply(&mut self, changes: &ast::Flags) {
        for (flag, value) in [
            (Flag::CaseInsensitive, &mut self.ignore_case),
            (Flag::MultiLine, &mut self.multi_line),
            (Flag::DotMatchesNewLine, &mut self.dot_matches_new_line),
            (Flag::CRLF, &mut self.crlf),
            (Flag::Unicode, &mut self.unicode),
            (Flag::SwapGreed, &mut self.swap_greed),
        ] {
            *value = changes.flag_state(flag).unwrap_or(*value);
        }
        self.ascii_space = changes.flag_state(Flag::Unicode).map_or(self.ascii_space, |on| !on);
    }
}

/// Which characters stand for each other.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Case {
    Exact,
    /// Never across the end of ASCII, so that `k` does not bring in the Kelvin sign.
    FoldedApart,
    Folded,
}

impl Case {
    pub(super) fn widen(
        self,
        mut members: ClassUnicode,
        budget: &mut Budget<'_>,
    ) -> Result<ClassUnicode, InputError> {
        if self == Self::Exact {
            return Ok(members);
        }
        // Folding visits every character.
        budget.spend(members.iter().map(ClassUnicodeRange::len).sum::<usize>() / 2)?;
        if self == Self::Folded {
            members.case_fold_simple();
            return Ok(members);
        }
        for half in [('\0', '\x7F'), ('\u{80}', char::MAX)] {
            let half = from_ranges(&[half]);
            let mut part = members.clone();
            part.intersect(&half);
            part.case_fold_simple();
            part.intersect(&half);
            members.union(&part);
        }
        Ok(members)
    }
}

/// A class before the alphabet is applied.
///
/// Applying it last keeps `[\p{Greek}&&[^α]]` Greek, whatever the alphabet is.
pub(super) struct Class {
    /// What it matches among all scalar values.
    members: ClassUnicode,
    /// What it names outright, which the alphabet does not filter.
    spelled: ClassUnicode,
}

impl Class {
    fn spelling(members: ClassUnicode) -> Self {
        Self { spelled: members.clone(), members }
    }

    pub(super) fn empty() -> Self {
        Self::spelling(ClassUnicode::empty())
    }

    pub(super) fn dot(flags: Flags) -> Self {
        let line_breaks: &[_] = match (flags.dot_matches_new_line, flags.crlf) {
            (true, _) => &[],
            (false, false) => &[('\n', '\n')],
            (false, true) => &[('\n', '\n'), ('\r', '\r')],
        };
        Self::spelling(from_ranges(line_breaks)).negated_if(true)
    }

    pub(super) fn range(
        (low, high): (char, char),
        flags: Flags,
        budget: &mut Budget<'_>,
    ) -> Result<Self, InputError> {
        Self::folded(from_ranges(&[(low, high)]), flags, budget)
    }

    /// In a test, which the alphabet does not filter, `\s` has only the white space of ASCII, as in
    /// PCRE2, and that of `test_alphabet`, as it has outside.
    pub(super) fn perl(
        class: &ast::ClassPerl,
        flags: Flags,
        test_alphabet: Option<&ClassUnicode>,
    ) -> Self {
        static DIGIT: LazyLock<ClassUnicode> = LazyLock::new(|| built_in(r"\d"));
        static SPACE: LazyLock<ClassUnicode> = LazyLock::new(|| built_in(r"\s"));
        static WORD: LazyLock<ClassUnicode> = LazyLock::new(|| built_in(r"\w"));
        let space = |members| Self { members, spelled: from_ranges(&[(' ', ' ')]) };
        let ascii_space = || from_ranges(&[('\t', '\r'), (' ', ' ')]);
        match class.kind {
            ClassPerlKind::Digit if flags.unicode => Self::spelling(DIGIT.clone()),
            ClassPerlKind::Digit => Self::spelling(from_ranges(&[('0', '9')])),
            ClassPerlKind::Word if flags.unicode => Self::spelling(WORD.clone()),
            ClassPerlKind::Word => {
                Self::spelling(from_ranges(&[('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')]))
            }
            ClassPerlKind::Space if flags.ascii_space => space(ascii_space()),
            ClassPerlKind::Space => {
                let mut members = SPACE.clone();
                if let Some(alphabet) = test_alphabet.filter(|_| !flags.unicode) {
                    members.intersect(alphabet);
                    members.union(&ascii_space());
                }
                space(members)
            }
        }
        .negated_if(class.negated)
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
        Ok(Self::folded(members, flags, budget)?.negated_if(class.negated))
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
        Ok(Self::folded(members, flags, budget)?.negated_if(class.is_negated()))
    }

    fn folded(
        members: ClassUnicode,
        flags: Flags,
        budget: &mut Budget<'_>,
    ) -> Result<Self, InputError> {
        flags.case().widen(members, budget).map(Self::spelling)
    }

    pub(super) fn negated_if(mut self, negated: bool) -> Self {
        if negated {
            // `ClassUnicode::negate` is wrong for ranges that meet at the surrogates.
            let mut members = from_ranges(&[('\0', char::MAX)]);
            members.difference(&self.members);
            self = Self { members, spelled: ClassUnicode::empty() };
        }
        self
    }

    pub(super) fn union(parts: &[Self]) -> Self {
        Self {
            members: ClassUnicode::new(parts.iter().flat_map(|c| c.members.iter().copied())),
            spelled: ClassUnicode::new(parts.iter().flat_map(|c| c.spelled.iter().copied())),
        }
    }

    pub(super) fn combine(&mut self, operator: ClassSetBinaryOpKind, other: &Self) {
        match operator {
            ClassSetBinaryOpKind::Intersection => self.members.intersect(&other.members),
            ClassSetBinaryOpKind::SymmetricDifference => {
                self.members.symmetric_difference(&other.members);
            }
            ClassSetBinaryOpKind::Difference => return self.members.difference(&other.members),
        }
        self.spelled.union(&other.spelled);
    }

    pub(super) fn range_count(&self) -> usize {
        self.members.ranges().len() + self.spelled.ranges().len()
    }

    /// The members that are spelled out or in `alphabet`.
    pub(super) fn within(mut self, alphabet: &ClassUnicode) -> Vec<(char, char)> {
        if self.members != self.spelled {
            self.spelled.union(alphabet);
            self.members.intersect(&self.spelled);
        }
        self.whole()
    }

    /// All the members, as a test takes them.
    pub(super) fn whole(&self) -> Vec<(char, char)> {
        to_ranges(&self.members)
    }
}

pub(super) fn to_ranges(class: &ClassUnicode) -> Vec<(char, char)> {
    class.iter().map(|range| (range.start(), range.end())).collect()
}

pub(super) fn from_ranges(ranges: &[(char, char)]) -> ClassUnicode {
    ClassUnicode::new(ranges.iter().map(|&(low, high)| ClassUnicodeRange::new(low, high)))
}

/// A class that this crate spells itself.
pub(super) fn built_in(text: &str) -> ClassUnicode {
    members(regex_syntax::parse(text).expect("a built-in class is well formed"))
}

/// The members of a named class, from the tables of `regex-syntax`.
fn look_up(class: &Ast) -> Result<ClassUnicode, InputError> {
    let refuse = |error: hir::Error| {
        InputError::syntax(format!("{}: {class}", error.kind())).at(bytes(error.span()))
    };
    Translator::new().translate("", class).map(members).map_err(refuse)
}

/// `regex-syntax` turns a class of one into a literal, and an empty one into a class of bytes.
fn members(class: Hir) -> ClassUnicode {
    match class.into_kind() {
        HirKind::Class(hir::Class::Unicode(members)) => members,
        HirKind::Literal(hir::Literal(utf8)) => {
            let text = String::from_utf8_lossy(&utf8);
            ClassUnicode::new(text.chars().map(|c| ClassUnicodeRange::new(c, c)))
        }
        _ => ClassUnicode::empty(),
    }
}
