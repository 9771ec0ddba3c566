//! The characters that a literal or a class stands for.

use alloc::vec::Vec;
use std::sync::LazyLock;

use regex_syntax::hir::ClassUnicode;

use super::ranges::{self, built_in, clip, from_ranges, to_ranges};
use crate::input::budget::Budget;
use crate::input::error::{InputError, Result};
use crate::input::message::{Message, Setting};

/// What the symbols of a word are.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Encoding {
    Characters,
    /// A character past ASCII then stands for its UTF-8.
    Bytes,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum SetOperator {
    Intersection,
    Difference,
    SymmetricDifference,
}

/// A class before the alphabet is applied.
///
/// Applying it last keeps `[\p{Greek}&&[^α]]` Greek, whatever the alphabet is.
#[derive(Clone)]
pub(crate) struct Class {
    /// What it matches among all scalar values, or all bytes.
    members: ClassUnicode,
    /// What it names outright, which the alphabet does not filter.
    spelled: ClassUnicode,
    /// In a pattern of bytes, the characters past ASCII.
    pub encoded: ClassUnicode,
    /// The ranges of surrogates that it names. They are no members, but may pair with others.
    pub surrogates: Vec<(u32, u32)>,
}

impl Class {
    /// These symbols, be they characters or bytes.
    pub(crate) fn symbols(members: ClassUnicode) -> Self {
        let (spelled, encoded) = (members.clone(), ClassUnicode::empty());
        Self { members, spelled, encoded, surrogates: Vec::new() }
    }

    pub(crate) fn characters(members: ClassUnicode, encoding: Encoding) -> Self {
        match encoding {
            Encoding::Characters => Self::symbols(members),
            Encoding::Bytes => Self {
                encoded: clip(&members, ranges::NOT_ASCII),
                ..Self::symbols(clip(&members, ranges::ASCII))
            },
        }
    }

    pub(crate) fn empty() -> Self {
        Self::symbols(ClassUnicode::empty())
    }

    pub(crate) fn digit(is_unicode: bool) -> Self {
        static UNICODE: LazyLock<ClassUnicode> = LazyLock::new(|| built_in(r"\d"));
        Self::symbols(if is_unicode { UNICODE.clone() } else { from_ranges([('0', '9')]) })
    }

    pub(crate) fn word(is_unicode: bool) -> Self {
        static UNICODE: LazyLock<ClassUnicode> = LazyLock::new(|| built_in(r"\w"));
        let ascii = || from_ranges([('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')]);
        Self::symbols(if is_unicode { UNICODE.clone() } else { ascii() })
    }

    /// `\s`, which spells out the space alone, and draws its other `members` from the alphabet.
    pub(crate) fn space(members: ClassUnicode) -> Self {
        Self { members, ..Self::symbols(from_ranges([(' ', ' ')])) }
    }

    pub(crate) fn negated(&self, encoding: Encoding) -> Result<Self> {
        if !self.encoded.ranges().is_empty() {
            let fault =
                ", a negated class is one byte, and cannot leave out a character past ASCII";
            return Err(InputError::unsupported(Message::from("with ") + Setting::Bytes + fault));
        }
        Ok(Self::all_but(&self.members, encoding))
    }

    pub(crate) fn all_but(symbols: &ClassUnicode, encoding: Encoding) -> Self {
        // `ClassUnicode::negate` is wrong for ranges that meet at the surrogates.
        let all = if encoding == Encoding::Bytes { ranges::BYTES } else { ranges::ALL };
        let mut members = from_ranges([all]);
        members.difference(symbols);
        Self { members, ..Self::empty() }
    }

    pub(crate) fn union(parts: &[Self]) -> Self {
        let all = |of: fn(&Self) -> &ClassUnicode| {
            ClassUnicode::new(parts.iter().flat_map(|part| of(part).iter().copied()))
        };
        Self {
            members: all(|part| &part.members),
            spelled: all(|part| &part.spelled),
            encoded: all(|part| &part.encoded),
            surrogates: parts.iter().flat_map(|part| &part.surrogates).copied().collect(),
        }
    }

    pub(crate) fn combined(mut self, operator: SetOperator, other: &Self) -> Self {
        let operation = match operator {
            SetOperator::Intersection => ClassUnicode::intersect,
            SetOperator::Difference => ClassUnicode::difference,
            SetOperator::SymmetricDifference => ClassUnicode::symmetric_difference,
        };
        operation(&mut self.members, &other.members);
        operation(&mut self.encoded, &other.encoded);
        if operator != SetOperator::Difference {
            self.spelled.union(&other.spelled);
        }
        self
    }

    pub(crate) fn has_members(&self) -> bool {
        [&self.members, &self.encoded].iter().any(|set| !set.ranges().is_empty())
    }

    /// Whether it draws from the alphabet.
    pub(crate) fn is_open(&self) -> bool {
        self.members != self.spelled
    }

    pub(crate) fn spelled(&self) -> Vec<(char, char)> {
        self.within(Some(&ClassUnicode::empty()))
    }

    /// A few bytes of pattern can name hundreds of ranges.
    pub(crate) fn charge(&self, budget: &mut Budget) -> Result<()> {
        let sets = [&self.members, &self.spelled, &self.encoded];
        let ranges =
            sets.iter().map(|set| set.ranges().len()).sum::<usize>() + self.surrogates.len();
        budget.spend(ranges)?;
        Ok(budget.reserve(ranges * size_of::<(char, char)>())?)
    }

    /// The members that are spelled out or in `alphabet`. A test has no alphabet, and takes all.
    pub(crate) fn within(&self, alphabet: Option<&ClassUnicode>) -> Vec<(char, char)> {
        let Some(alphabet) = alphabet.filter(|_| self.is_open()) else {
            return to_ranges(&self.members);
        };
        let mut drawn = self.spelled.clone();
        drawn.union(alphabet);
        drawn.intersect(&self.members);
        to_ranges(&drawn)
    }
}
