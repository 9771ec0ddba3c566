//! Languages from patterns.
//!
//! [`paste`] rewrites other dialects into the syntax of `regex-syntax`, [`translate`] turns its
//! tree into an [`expr`], and [`derive`] unfolds that into an automaton; or [`conjoin`], if it has
//! look-around or backreferences.

mod class;
mod conjoin;
mod context;
mod derive;
mod expr;
mod extras;
mod facts;
mod paste;
mod references;
mod translate;

use alloc::string::{String, ToString};
use core::ops::Range;

use regex_syntax::ast::{self, ErrorKind, parse::ParserBuilder};
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use self::conjoin::Bounds;
use self::expr::{Expr, Exprs, Id};
use self::extras::Extras;
use crate::automaton::Interner;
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
    /// assert_eq!(Language::from_pattern(r"(?!0)(\d)\1")?.words().count(), 9);
    /// assert_eq!(Language::from_pattern(r"(a+)\1").unwrap_err().span(), Some(4..6));
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the pattern is malformed, is past the limits, or has a form that is not regular or not
    /// supported, such as recursion, or a backreference to a group with endlessly many words.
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
        Reader::new(options, limits)?.language(pattern, None)
    }

    /// `pattern` as a test of the words of `subject`, for [`intersection`](Self::intersection) and
    /// [`difference`](Self::difference).
    ///
    /// A test produces nothing, so it does not draw from the alphabet: `.`, `[^a]` and their like
    /// have their whole meaning. It need not be right about symbols that `subject` lacks.
    ///
    /// ```
    /// use shortlex::Language;
    ///
    /// let (options, limits) = Default::default();
    /// let subject = Language::from_pattern("[aé]{2}")?;
    /// let test = Language::from_test(".*a.*", &subject, &options, &limits)?;
    /// assert!(subject.difference(&test, &limits)?.words().eq([Ok("éé".into())]));
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`from_pattern_with`](Self::from_pattern_with).
    pub fn from_test(
        pattern: &str,
        subject: &Self,
        options: &PatternOptions,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        Reader { is_test: true, ..Reader::new(options, limits)? }.language(pattern, Some(subject))
    }
}

/// Turns text into expressions.
struct Reader<'a> {
    alphabet: ClassUnicode,
    unicode: bool,
    is_test: bool,
    max_nesting: usize,
    budget: Budget<'a>,
    exprs: Exprs,
    extras: Extras,
}

impl<'a> Reader<'a> {
    fn new(options: &PatternOptions, limits: &'a Limits) -> Result<Self, InputError> {
        let (low, high) = if options.unicode { ('\0', char::MAX) } else { (' ', '~') };
        let mut reader = Self {
            alphabet: class::from_ranges(&[(low, high)]),
            unicode: options.unicode,
            is_test: false,
            max_nesting: limits.max_nesting,
            budget: Budget::new(limits),
            exprs: Exprs::new(),
            extras: Extras::default(),
        };
        if let Some(alphabet) = &options.alphabet {
            reader.alphabet =
                reader.read_class(alphabet).map_err(|e| e.after(Setting::Alphabet))?;
        }
        Ok(reader)
    }

    fn language(
        mut self,
        pattern: &str,
        subject: Option<&Language>,
    ) -> Result<Language, InputError> {
        let root = self.read(pattern)?;
        let Self { mut exprs, extras, mut budget, alphabet, .. } = self;
        exprs.settle();
        references::check(&extras, &exprs, &mut budget)?;
        budget.admit(
            (exprs[root].positions as usize).saturating_add(1),
            exprs[root].ranges as usize,
        )?;
        let graph = if exprs[root].is_plain {
            derive::automaton(exprs, root, &mut budget)?
        } else {
            // Each character that may be captured needs states of its own, so the fewer the better.
            let symbols = subject.filter(|_| !extras.captures.is_empty()).map(characters_of);
            let bounds = Bounds { alphabet: &alphabet, symbols: symbols.as_ref() };
            conjoin::automaton(exprs, &extras, root, bounds, &mut budget)?
        };
        Ok(Language::from_graph(graph, Labels::Chars))
    }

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
            .and_then(|tree| translate::translate(&tree, &rewritten, self))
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

fn characters_of(language: &Language) -> ClassUnicode {
    let ends: Interner<_> = language.nfa().transitions().map(|t| (t.low, t.high)).collect();
    let range =
        |(low, high)| Some(ClassUnicodeRange::new(char::from_u32(low)?, char::from_u32(high)?));
    ClassUnicode::new(ends.into_iter().filter_map(range))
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
