//! Assertions, as conditions on the characters on either side of a position.

use core::ops::{BitAnd, BitOr, Not};
use std::sync::LazyLock;

use regex_syntax::ast::AssertionKind;
use regex_syntax::hir::ClassUnicode;

use super::flags::Flags;
use super::ranges::built_in;

/// As much about a neighbouring character as an assertion can tell.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Side {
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
    const ALL: [Self; 6] = [Edge, LineFeed, CarriageReturn, AsciiWord, NonAsciiWord, Other];

    pub(super) const NOT_OTHER: [Self; 4] = [LineFeed, CarriageReturn, AsciiWord, NonAsciiWord];

    /// The characters of one of [`Self::NOT_OTHER`].
    pub(super) fn characters(self) -> &'static ClassUnicode {
        &Self::partition()[self as usize - 1].1
    }

    /// Every character, under its side.
    pub(super) fn partition() -> &'static [(Self, ClassUnicode); 5] {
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
pub(super) struct Contexts(u64);

impl Contexts {
    pub(super) const NONE: Self = Self(0);
    pub(super) const ALL: Self = Self((1 << (Side::ALL.len() * Side::ALL.len())) - 1);

    /// Where `assertion` holds.
    pub(super) fn of(assertion: &AssertionKind, flags: Flags) -> Self {
        use AssertionKind as Kind;
        let word = |side| side == AsciiWord || (flags.unicode && side == NonAsciiWord);
        let breaks_line = |side| side == LineFeed || (flags.crlf && side == CarriageReturn);
        let ends_line = |side| side == Edge || (flags.multi_line && breaks_line(side));
        Self::matching(|before, after| {
            let splits_crlf = flags.crlf && (before, after) == (CarriageReturn, LineFeed);
            match assertion {
                Kind::StartText => before == Edge,
                Kind::EndText => after == Edge,
                Kind::StartLine => ends_line(before) && !splits_crlf,
                Kind::EndLine => ends_line(after) && !splits_crlf,
                Kind::WordBoundary => word(before) != word(after),
                Kind::NotWordBoundary => word(before) == word(after),
                Kind::WordBoundaryStart | Kind::WordBoundaryStartAngle => {
                    !word(before) && word(after)
                }
                Kind::WordBoundaryEnd | Kind::WordBoundaryEndAngle => word(before) && !word(after),
                Kind::WordBoundaryStartHalf => !word(before),
                Kind::WordBoundaryEndHalf => !word(after),
            }
        })
    }

    fn matching(holds: impl Fn(Side, Side) -> bool) -> Self {
        let pairs = Side::ALL.into_iter().flat_map(|before| Side::ALL.map(|after| (before, after)));
        pairs
            .filter(|&(before, after)| holds(before, after))
            .fold(Self::NONE, |all, (before, after)| all | Self::pair(before, after))
    }

    pub(super) fn pair(before: Side, after: Side) -> Self {
        Self(1 << (before as usize * Side::ALL.len() + after as usize))
    }

    /// The contexts in which a character, any at all, follows `before`.
    pub(super) fn reading_after(before: Side) -> Self {
        Self(0b11_1110 << (before as usize * Side::ALL.len()))
    }

    pub(super) fn contains(self, before: Side, after: Side) -> bool {
        self & Self::pair(before, after) != Self::NONE
    }

    /// Whether the two sides are the same to it, both before a position and after.
    pub(super) fn confuses(self, one: Side, other: Side) -> bool {
        Side::ALL.iter().all(|&side| {
            self.contains(one, side) == self.contains(other, side)
                && self.contains(side, one) == self.contains(side, other)
        })
    }

    /// Whether it matters which character came before.
    pub(super) fn looks_back(self) -> bool {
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
