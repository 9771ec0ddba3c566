//! The alphabet: the characters that `.` and negated classes draw from.

use alloc::vec::Vec;

use regex_syntax::hir::ClassUnicode;

use super::characters::class::Encoding;
use super::characters::ranges::{self, clip, from_ranges};
use super::characters::scope::Characters;
use super::characters::utf16;
use super::costs::admit;
use super::expression::{Expr, Expression};
use super::options::PatternOptions;
use super::parse::parse;
use super::parse::source::Source;
use super::translate::translate;
use crate::input::budget::Budget;
use crate::input::error::{InputError, Result};
use crate::input::note::Note;

/// The alphabet, unless `options` give a class for it.
pub(super) fn default_alphabet(options: &PatternOptions) -> ClassUnicode {
    from_ranges([match options.alphabet.as_deref() {
        _ if options.bytes => ranges::BYTES,
        _ if options.unicode => ranges::ALL,
        Some("any") => ranges::ALL,
        _ => ranges::PRINTABLE,
    }])
}

/// The alphabet, and any notes on how its class was read.
pub(super) fn read_alphabet(
    options: &PatternOptions,
    budget: &mut Budget,
) -> Result<(ClassUnicode, Vec<Note>)> {
    let (&PatternOptions { unicode, bytes, .. }, default) = (options, default_alphabet(options));
    let given = options.alphabet.as_deref().filter(|&text| text != "any");
    let Some(text) = given else { return Ok((default, Vec::new())) };
    admit(text, budget)?;
    let source =
        Source::new(text, &PatternOptions { unicode, bytes, ..PatternOptions::default() })?;
    let parsed = parse(source, &default, budget)?;
    let characters = Characters { alphabet: Some(default), ..Characters::default() };
    let Expression { exprs, root, .. } = translate(&parsed, source, &characters, budget)?;
    match exprs[root].expr {
        Expr::Class(class) => {
            // A surrogate by itself is no character.
            let bounds =
                if parsed.encoding == Encoding::Units { utf16::SINGLE } else { ranges::ALL };
            Ok((
                clip(&from_ranges(exprs.class_ranges(class)), bounds),
                parsed.ambiguities.alphabet_notes(),
            ))
        }
        _ if bytes => {
            Err(InputError::syntax(r"expected one class of single bytes, such as [a-z\x80-\xFF]"))
        }
        _ => Err(InputError::syntax(r"expected one class, such as [a-z0-9] or \p{Greek}, or any")),
    }
}
