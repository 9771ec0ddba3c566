//! UTF-16 units, for a pattern whose engine matches units and not characters.
//!
//! Without the flag `u`, JavaScript sees `🗿` as the two surrogates D83D and DDFF, and so `..`
//! matches it. Such a pattern is read as a pattern of units, and unfolding then joins each high
//! surrogate with the low one after it.
//!
//! A `char` cannot hold a surrogate. No unit is past U+FFFF, so in a set of units the last 2,048
//! characters of Unicode stand in for the surrogates.

use core::ops::RangeInclusive;

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::ranges::{clip, from_ranges};
use crate::language::meaning::characters::of_ranges;

pub(crate) const SURROGATES: RangeInclusive<u32> = 0xD800..=0xDFFF;
pub(crate) const HIGH: (char, char) = ('\u{10F800}', '\u{10FBFF}');
pub(crate) const LOW: (char, char) = ('\u{10FC00}', '\u{10FFFF}');

/// The characters that are one unit, and those that are two.
pub(crate) const SINGLE: (char, char) = ('\0', '\u{FFFF}');
pub(crate) const PAIRED: (char, char) = ('\u{10000}', char::MAX);

/// The stand-ins of the surrogates among the code points from `low` to `high`.
pub(crate) fn surrogates_in(low: u32, high: u32) -> ClassUnicode {
    let (first, last) = SURROGATES.into_inner();
    let (low, high) = (low.max(first), high.min(last));
    from_ranges((low <= high).then(|| (nth(HIGH, low - first), nth(HIGH, high - first))))
}

/// The pairs of surrogates for a range within [`PAIRED`], as ranges of high and of low ones.
pub(crate) fn split((first, last): (char, char)) -> impl Iterator<Item = [(char, char); 2]> {
    let [(first_high, first_low), (last_high, last_low)] =
        [first, last].map(|c| u32::from(c) - u32::from(PAIRED.0)).map(|n| (n >> 10, n & 0x3FF));
    let is_one_high = first_high == last_high;
    let parts = [
        Some([(first_high, first_high), (first_low, if is_one_high { last_low } else { 0x3FF })]),
        (first_high + 1 < last_high).then(|| [(first_high + 1, last_high - 1), (0, 0x3FF)]),
        (!is_one_high).then_some([(last_high, last_high), (0, last_low)]),
    ];
    let units = |kind, (first, last)| (nth(kind, first), nth(kind, last));
    parts.into_iter().flatten().map(move |[highs, lows]| [units(HIGH, highs), units(LOW, lows)])
}

/// The inverse of [`split`]: the ranges of characters with these high and low surrogates.
pub(crate) fn join(highs: (u32, u32), lows: (u32, u32)) -> impl Iterator<Item = (u32, u32)> {
    let character = |high: u32, low: u32| {
        u32::from(PAIRED.0) + ((high - u32::from(HIGH.0)) << 10) + (low - u32::from(LOW.0))
    };
    // With every low surrogate, the characters of one high surrogate touch those of the next.
    let more = if lows == (LOW.0.into(), LOW.1.into()) { highs.1 - highs.0 } else { 0 };
    (highs.0..=highs.1 - more)
        .map(move |high| (character(high, lows.0), character(high + more, lows.1)))
}

/// The units that `characters` are written with.
pub(crate) fn units_of(characters: &ClassUnicode) -> ClassUnicode {
    let paired = clip(characters, PAIRED);
    let mut units = from_ranges(paired.iter().flat_map(|r| split((r.start(), r.end()))).flatten());
    units.union(&clip(characters, SINGLE));
    units
}

/// The characters that can be written with `units`.
pub(crate) fn characters_of(units: &ClassUnicode) -> ClassUnicode {
    let [highs, lows] = [HIGH, LOW].map(|kind| clip(units, kind));
    let ends = |range: &ClassUnicodeRange| (range.start().into(), range.end().into());
    let pairs =
        highs.iter().flat_map(|high| lows.iter().flat_map(move |low| join(ends(high), ends(low))));
    let mut characters = of_ranges(pairs);
    characters.union(&clip(units, SINGLE));
    characters
}

fn nth((first, _): (char, char), place: u32) -> char {
    char::from_u32(u32::from(first) + place).expect("there are 2,048 stand-ins")
}
