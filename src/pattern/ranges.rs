//! Sets of characters, as lists of ranges and as `regex-syntax` has them.

use alloc::string::String;
use alloc::vec::Vec;
use core::borrow::Borrow;

use regex_syntax::hir::{self, ClassUnicode, ClassUnicodeRange, Hir, HirKind};

pub(super) const ALL: (char, char) = ('\0', char::MAX);
pub(super) const ASCII: (char, char) = ('\0', '\x7F');
pub(super) const NOT_ASCII: (char, char) = ('\u{80}', char::MAX);
pub(super) const BYTES: (char, char) = ('\0', '\u{FF}');
pub(super) const PRINTABLE: (char, char) = (' ', '~');

pub(super) fn to_ranges(class: &ClassUnicode) -> Vec<(char, char)> {
    class.iter().map(|range| (range.start(), range.end())).collect()
}

pub(super) fn from_ranges(ranges: impl IntoIterator<Item: Borrow<(char, char)>>) -> ClassUnicode {
    let ranges = ranges.into_iter().map(|range| *range.borrow());
    ClassUnicode::new(ranges.map(|(low, high)| ClassUnicodeRange::new(low, high)))
}

pub(super) fn clip(class: &ClassUnicode, bounds: (char, char)) -> ClassUnicode {
    let mut part = from_ranges([bounds]);
    part.intersect(class);
    part
}

/// A class that this crate spells itself.
pub(super) fn built_in(text: &str) -> ClassUnicode {
    members(regex_syntax::parse(text).expect("a built-in class is well formed"))
}

/// `regex-syntax` turns a class of one into a literal, and an empty one into a class of bytes.
pub(super) fn members(class: Hir) -> ClassUnicode {
    match class.into_kind() {
        HirKind::Class(hir::Class::Unicode(members)) => members,
        HirKind::Literal(hir::Literal(utf8)) => {
            from_ranges(String::from_utf8_lossy(&utf8).chars().map(|c| (c, c)))
        }
        _ => ClassUnicode::empty(),
    }
}
