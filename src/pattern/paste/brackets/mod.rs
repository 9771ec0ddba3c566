//! Scans classes.

mod engines;
mod pasted;

use super::Scanner;
use crate::input::error::InputError;

impl Scanner<'_, '_, '_> {
    pub(super) fn open_class(&mut self) -> Result<(), InputError> {
        if self.dialect.is_pasted { self.open_pasted_class() } else { self.open_engine_class() }
    }

    pub(super) fn class_item(&mut self) -> Result<(), InputError> {
        if self.dialect.is_pasted { self.pasted_class_item() } else { self.engine_class_item() }
    }
}

/// A leading `[:alpha:]` or `[:^alpha:]`, whether or not there is such a class.
struct Posix<'a> {
    len: usize,
    name: &'a str,
    is_negated: bool,
}

impl<'a> Posix<'a> {
    /// As in PCRE2, it may have `.` or `=` for its colons, and holds no `]`.
    fn at(text: &'a str) -> Option<Self> {
        let &[b'[', sign @ (b':' | b'.' | b'='), ..] = text.as_bytes() else { return None };
        let mut end = 2;
        loop {
            end += match text.as_bytes()[end..] {
                [b'\\', b']' | b'\\', ..] => 2,
                [last, b']', ..] if last == sign => break,
                [b'[', next, ..] if next == sign => return None,
                [b']', ..] | [] => return None,
                _ => 1,
            };
        }
        let inside = if sign == b':' { &text[2..end] } else { "" };
        let name = inside.strip_prefix('^').unwrap_or(inside);
        Some(Self { len: end + 2, name, is_negated: name.len() < inside.len() })
    }

    fn is_known(&self) -> bool {
        regex_syntax::ast::ClassAsciiKind::from_name(self.name).is_some()
    }
}
