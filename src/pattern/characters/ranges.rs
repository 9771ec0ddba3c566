//! Sets of characters, as lists of ranges and as `regex-syntax` has them.

use alloc::string::String;
use alloc::vec::Vec;
use core::borrow::Borrow;

use regex_syntax::hir::{self, ClassUnicode, ClassUnicodeRange, HirKind};

/// The first and the last character of each range.
pub(crate) type Ranges = &'static [(char, char)];

pub(crate) const ALL: (char, char) = ('\0', char::MAX);
pub(crate) const ASCII: (char, char) = ('\0', '\x7F');
pub(crate) const NOT_ASCII: (char, char) = ('\u{80}', char::MAX);
pub(crate) const BYTES: (char, char) = ('\0', '\u{FF}');
pub(crate) const PRINTABLE: (char, char) = (' ', '~');
pub(crate) const ASCII_SPACE: &str = r"[\t-\r ]";

pub(crate) fn to_ranges(class: &ClassUnicode) -> Vec<(char, char)> {
    class.iter().map(|range| (range.start(), range.end())).collect()
}

pub(crate) fn from_ranges(ranges: impl IntoIterator<Item: Borrow<(char, char)>>) -> ClassUnicode {
    let ranges = ranges.into_iter().map(|range| *range.borrow());
    ClassUnicode::new(ranges.map(|(low, high)| ClassUnicodeRange::new(low, high)))
}

/// The characters from one code point to another. Surrogates are no characters.
pub(crate) fn from_codes(low: u32, high: u32) -> ClassUnicode {
    let first = char::from_u32(low).unwrap_or('\u{E000}');
    let last = char::from_u32(high).unwrap_or('\u{D7FF}');
    from_ranges((first <= last).then_some((first, last)))
}

pub(crate) fn clip(class: &ClassUnicode, bounds: (char, char)) -> ClassUnicode {
    let mut part = from_ranges([bounds]);
    part.intersect(class);
    part
}

/// Parses a class that is written in this crate's own source.
pub(crate) fn built_in(text: &str) -> ClassUnicode {
    from_tables(text).expect("a built-in class is well formed")
}

/// Parses one class in the syntax of `regex-syntax`. Returns `None` if that crate lacks a table that the
/// class names.
pub(crate) fn from_tables(text: &str) -> Option<ClassUnicode> {
    // `regex-syntax` returns a one-character class as a literal, and an empty class as a class of bytes.
    Some(match regex_syntax::parse(text).ok()?.into_kind() {
        HirKind::Class(hir::Class::Unicode(members)) => members,
        HirKind::Literal(hir::Literal(utf8)) => {
            from_ranges(String::from_utf8_lossy(&utf8).chars().map(|c| (c, c)))
        }
        _ => ClassUnicode::empty(),
    })
}
