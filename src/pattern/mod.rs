//! Languages from patterns.
//!
//! [`paste`] rewrites other dialects into the syntax of `regex-syntax`, [`translate`] turns its
//! tree into an [`expr`], and [`derive`] unfolds that into an automaton.

mod class;
mod context;
mod derive;
mod expr;
mod paste;
mod translate;

use alloc::string::{String, ToString};
use core::ops::Range;

use regex_syntax::ast::{self, ErrorKind, parse::ParserBuilder};
use regex_syntax::hir::ClassUnicode;

use self::expr::{Expr, Exprs, Id};
use crate::input::error::InputError;
use crate::input::limits::{Budget, Limits, exceeded};
use crate::input::message::Setting;
use crate::language::Language;
use crate::language::labels::Labels;

/// What a byte of a pattern costs, at most, as a syntax tree and an expression.
const BYTES_PER_PATTERN_BYTE: usize = 400;

/// What the open-ended parts of a pattern stand for.
///
/// ```
/// use shortlex::{Language, Limits, PatternOptions};
///
/// let mut options = PatternOptions::default();
/// options.alphabet = Some("[ACGT]".into());
/// let language = Language::from_pattern_with("[^ACGT]", &options, &Limits::default())?;
/// assert!(language.is_empty());
/// # Ok::<(), shortlex::InputError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PatternOptions {
    /// The class, such as `[a-z]`, that `.`, negated classes, `\D`, `\S` and `\W` draw from.
    /// The default is printable ASCII. What a pattern spells out is never filtered.
    pub alphabet: Option<String>,
    /// Gives `\d`, `\s`, `\w`, `\b` and `(?i)` their Unicode meaning, and makes every scalar
    /// value the default alphabet.
    pub unicode: bool,
}

impl Language {
    /// The strings that `pattern` matches whole, with the default options and limits.
    ///
    /// The syntax is that of the `regex` crate, with the forms that people paste from
    /// JavaScript, Python and PCRE.
    ///
    /// ```
    /// use shortlex::Language;
    ///
    /// assert_eq!(Language::from_pattern(r"\d{3}-\d{4}")?.longest_length(), Some(8));
    /// assert_eq!(Language::from_pattern(r"(a)\1").unwrap_err().span(), Some(3..5));
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the pattern is malformed, is past the limits, or uses look-around, a backreference,
    /// an atomic group or a possessive repeat.
    pub fn from_pattern(pattern: &str) -> Result<Self, InputError> {
        Self::from_pattern_with(pattern, &PatternOptions::default(), &Limits::default())
    }

    /// The strings that `pattern` matches whole.
    ///
    /// # Errors
    ///
    /// As [`from_pattern`](Self::from_pattern), or if the alphabet is not one class.
    pub fn from_pattern_with(
        pattern: &str,
        options: &PatternOptions,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        let (low, high) = if options.unicode { ('\0', char::MAX) } else { (' ', '~') };
        let mut reader = Reader {
            alphabet: class::from_ranges(&[(low, high)]),
            unicode: options.unicode,
            max_nesting: limits.max_nesting,
            budget: Budget::new(limits),
            exprs: Exprs::new(),
        };
        if let Some(alphabet) = &options.alphabet {
            reader.alphabet =
                reader.read_class(alphabet).map_err(|e| e.after(Setting::Alphabet))?;
        }
        let root = reader.read(pattern)?;
        let graph = derive::automaton(reader.exprs, root, &mut reader.budget)?;
        Ok(Self::from_graph(graph, Labels::Chars))
    }
}

/// Turns text into expressions.
struct Reader<'a> {
    alphabet: ClassUnicode,
    unicode: bool,
    max_nesting: usize,
    budget: Budget<'a>,
    exprs: Exprs,
}

impl Reader<'_> {
    fn read(&mut self, pattern: &str) -> Result<Id, InputError> {
        self.budget.admit_input(pattern.len())?;
        self.budget.reserve(pattern.len().saturating_mul(BYTES_PER_PATTERN_BYTE))?;
        let rewritten = paste::rewrite(pattern)?;
        ParserBuilder::new()
            .nest_limit(self.max_nesting.try_into().unwrap_or(u32::MAX))
            .empty_min_range(true)
            .build()
            .parse(rewritten.text())
            .map_err(|error| syntax_error(&error))
            .and_then(|tree| translate::translate(&tree, self))
            .map_err(|error| rewritten.locate(error))
    }

    fn read_class(&mut self, text: &str) -> Result<ClassUnicode, InputError> {
        let root = self.read(text)?;
        match self.exprs[root].expr {
            Expr::Class(class) => Ok(class::from_ranges(self.exprs.class_ranges(class))),
            _ => Err(InputError::syntax("expected one class, such as [a-z0-9] or \\p{Greek}")),
        }
    }
}

fn syntax_error(error: &ast::Error) -> InputError {
    match *error.kind() {
        ErrorKind::NestLimitExceeded(limit) => {
            exceeded(limit as usize, "the pattern nests deeper than", "levels", Setting::MaxNesting)
        }
        ErrorKind::DecimalInvalid => InputError::syntax("the repeat count is too large"),
        ref kind => InputError::syntax(kind.to_string()),
    }
    .at(bytes(error.span()))
}

fn bytes(span: &ast::Span) -> Range<usize> {
    span.start.offset..span.end.offset
}
