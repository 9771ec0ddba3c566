//! The characters that a literal or a class stands for.

use alloc::vec::Vec;
use std::sync::LazyLock;

use regex_syntax::hir::ClassUnicode;

use super::ranges::{self, built_in, clip, from_ranges, to_ranges};
use super::utf16;
use crate::input::budget::Budget;
use crate::input::error::{InputError, Result};
use crate::input::message::{Message, Setting};

/// What the symbols of a word are.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Encoding {
    Characters,
    /// Bytes. A non-ASCII character stands for its UTF-8.
    Bytes,
    /// [UTF-16 units](utf16). A character past U+FFFF stands for two of them.
    Units,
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
    /// The symbols that it matches.
    members: ClassUnicode,
    /// The members that the pattern *spells out*, as `[aé]` does and `.` does not. The alphabet does not
    /// filter these.
    spelled: ClassUnicode,
    /// The characters that it matches as several symbols: as bytes, or as two units.
    pub encoded: ClassUnicode,
}

impl Class {
    /// A class of exactly these symbols, which may be characters, bytes or units.
    pub(crate) fn symbols(members: ClassUnicode) -> Self {
        let (spelled, encoded) = (members.clone(), ClassUnicode::empty());
        Self { members, spelled, encoded }
    }

    pub(crate) fn characters(members: ClassUnicode, encoding: Encoding) -> Self {
        let (single, several) = match encoding {
            Encoding::Characters => return Self::symbols(members),
            Encoding::Bytes => (ranges::ASCII, ranges::NOT_ASCII),
            Encoding::Units => (utf16::SINGLE, utf16::PAIRED),
        };
        Self { encoded: clip(&members, several), ..Self::symbols(clip(&members, single)) }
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
        Self::spelling(members, from_ranges([(' ', ' ')]))
    }

    /// Matches `members`, but spells out only those that are in `spelled`.
    pub(crate) fn spelling(members: ClassUnicode, spelled: ClassUnicode) -> Self {
        Self { members, spelled, encoded: ClassUnicode::empty() }
    }

    /// Spells out only its ASCII members, as Python's `\w` does.
    pub(crate) fn spelling_ascii(self) -> Self {
        Self { spelled: clip(&self.spelled, ranges::ASCII), ..self }
    }

    pub(crate) fn negated(&self, encoding: Encoding) -> Result<Self> {
        if encoding == Encoding::Bytes && !self.encoded.ranges().is_empty() {
            let fault =
                ", a negated class is one byte, and cannot leave out a character past ASCII";
            return Err(InputError::unsupported(Message::from("with ") + Setting::Bytes + fault));
        }
        Ok(Self::all_but(&self.members, encoding))
    }

    pub(crate) fn all_but(symbols: &ClassUnicode, encoding: Encoding) -> Self {
        // `ClassUnicode::negate` is wrong for ranges that meet at the surrogates.
        let mut members = match encoding {
            Encoding::Characters => from_ranges([ranges::ALL]),
            Encoding::Bytes => from_ranges([ranges::BYTES]),
            Encoding::Units => from_ranges([utf16::SINGLE, utf16::HIGH, utf16::LOW]),
        };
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

    /// Whether it has a member that it does not spell out, and so draws from the alphabet.
    fn is_open(&self) -> bool {
        self.members != self.spelled
    }

    pub(crate) fn spelled(&self) -> Vec<(char, char)> {
        self.within(Some(&ClassUnicode::empty()))
    }

    /// Charges for the ranges of the class, since a few bytes of pattern can name hundreds of them.
    pub(crate) fn charge(&self, budget: &mut Budget) -> Result<()> {
        let sets = [&self.members, &self.spelled, &self.encoded];
        let ranges = sets.iter().map(|set| set.ranges().len()).sum::<usize>();
        budget.spend_transitions(ranges)?;
        Ok(budget.reserve(ranges * size_of::<(char, char)>())?)
    }

    /// The members that are spelled out or in `alphabet`. With no alphabet, all of them.
    pub(crate) fn within(&self, alphabet: Option<&ClassUnicode>) -> Vec<(char, char)> {
        let Some(alphabet) = alphabet.filter(|_| self.is_open()) else {
            return to_ranges(&self.members);
        };
        let mut drawn = self.spelled.clone();
        drawn.union(alphabet);
        drawn.intersect(&self.members);
        to_ranges(&drawn)
    }

    /// The members that [`Self::within`] leaves out.
    pub(crate) fn outside(&self, alphabet: &ClassUnicode) -> Vec<(char, char)> {
        let mut rest = self.members.clone();
        rest.difference(&self.spelled);
        rest.difference(alphabet);
        to_ranges(&rest)
    }

    /// Whether `ranges` are all of its members.
    pub(crate) fn is_just(&self, ranges: &[(char, char)]) -> bool {
        self.members.iter().map(|range| (range.start(), range.end())).eq(ranges.iter().copied())
    }
}
