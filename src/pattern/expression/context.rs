//! Assertions, as conditions on the characters on either side of a position.

use core::ops::{BitAnd, BitOr, Not};
use std::sync::LazyLock;

use regex_syntax::hir::ClassUnicode;

use crate::pattern::characters::ranges::built_in;

/// What may be asked of a position by looking at one character on each side.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Assertion {
    Always,
    Never,
    Start,
    End,
    LineStart,
    LineEnd,
    Boundary,
    NoBoundary,
    WordStart,
    WordEnd,
    NoWordBefore,
    NoWordAfter,
}

/// The kind of character on one side of a position. An assertion can see no more than this.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Side {
    /// No character: the start or the end of the word.
    Edge,
    LineFeed,
    CarriageReturn,
    AsciiWord,
    NonAsciiWord,
    Other,
}

use Side::{AsciiWord, CarriageReturn, Edge, LineFeed, NonAsciiWord, Other};

impl Side {
    pub(crate) const ALL: [Self; 6] =
        [Edge, LineFeed, CarriageReturn, AsciiWord, NonAsciiWord, Other];

    pub(crate) const NOT_OTHER: [Self; 4] = [LineFeed, CarriageReturn, AsciiWord, NonAsciiWord];

    /// The characters of one of [`Self::NOT_OTHER`].
    pub(crate) fn characters(self) -> &'static ClassUnicode {
        &Self::partition()[self as usize - 1].1
    }

    /// Each side, with the characters that belong to it.
    pub(crate) fn partition() -> &'static [(Self, ClassUnicode); 5] {
        static PARTITION: LazyLock<[(Side, ClassUnicode); 5]> = LazyLock::new(|| {
            [
                (LineFeed, r"\n"),
                (CarriageReturn, r"\r"),
                (AsciiWord, r"[[:word:]]"),
                (NonAsciiWord, r"[\w--[:word:]]"),
                (Other, r"[^\w\n\r]"),
            ]
            .map(|(side, text)| (side, built_in(text)))
        });
        &PARTITION
    }
}

/// A set of pairs: the side before a position, and the side after it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Contexts(u64);

impl Contexts {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const ALL: Self = Self((1 << (Side::ALL.len() * Side::ALL.len())) - 1);

    /// Where `assertion` holds, if words may be Unicode, and if CR and CRLF break lines too.
    pub(crate) fn of(assertion: Assertion, is_unicode: bool, has_crlf: bool) -> Self {
        let word = |side| side == AsciiWord || (is_unicode && side == NonAsciiWord);
        let ends_line =
            |side| matches!(side, Edge | LineFeed) || (has_crlf && side == CarriageReturn);
        Self::matching(|before, after| {
            let splits_crlf = has_crlf && (before, after) == (CarriageReturn, LineFeed);
            match assertion {
                Assertion::Always => true,
                Assertion::Never => false,
                Assertion::Start => before == Edge,
                Assertion::End => after == Edge,
                Assertion::LineStart => ends_line(before) && !splits_crlf,
                Assertion::LineEnd => ends_line(after) && !splits_crlf,
                Assertion::Boundary => word(before) != word(after),
                Assertion::NoBoundary => word(before) == word(after),
                Assertion::WordStart => !word(before) && word(after),
                Assertion::WordEnd => word(before) && !word(after),
                Assertion::NoWordBefore => !word(before),
                Assertion::NoWordAfter => !word(after),
            }
        })
    }

    fn matching(holds: impl Fn(Side, Side) -> bool) -> Self {
        let pairs = Side::ALL.into_iter().flat_map(|before| Side::ALL.map(|after| (before, after)));
        pairs
            .filter(|&(before, after)| holds(before, after))
            .fold(Self::NONE, |all, (before, after)| all | Self::pair(before, after))
    }

    pub(crate) fn pair(before: Side, after: Side) -> Self {
        Self(1 << (before as usize * Side::ALL.len() + after as usize))
    }

    /// The contexts in which a character, any at all, follows `before`.
    pub(crate) fn reading_after(before: Side) -> Self {
        Self(0b11_1110 << (before as usize * Side::ALL.len()))
    }

    pub(crate) fn contains(self, before: Side, after: Side) -> bool {
        self & Self::pair(before, after) != Self::NONE
    }

    /// Whether these contexts treat `one` and `other` alike, both before a position and after it.
    pub(crate) fn confuses(self, one: Side, other: Side) -> bool {
        Side::ALL.iter().all(|&side| {
            self.contains(one, side) == self.contains(other, side)
                && self.contains(side, one) == self.contains(side, other)
        })
    }

    /// Whether it matters which character came before.
    pub(crate) fn looks_back(self) -> bool {
        Side::ALL[1..].iter().any(|&before| {
            Side::ALL
                .iter()
                .any(|&after| self.contains(before, after) != self.contains(Other, after))
        })
    }
}

impl BitAnd for Contexts {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Contexts {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Not for Contexts {
    type Output = Self;

    fn not(self) -> Self {
        Self(Self::ALL.0 ^ self.0)
    }
}
