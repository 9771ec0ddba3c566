//! Why a pattern, a file or a construction was refused.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt;
use core::ops::Range;

/// Why a pattern, a file or a construction was refused, and where.
///
/// ```
/// use shortlex::{InputErrorKind, Labels};
///
/// let error = Labels::Numbers.parse("1 two 3").unwrap_err();
/// assert_eq!(error.kind(), InputErrorKind::Syntax);
/// assert!(error.message().contains("two"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: InputErrorKind,
    message: String,
    span: Option<Range<usize>>,
    line: Option<usize>,
}

/// The broad cause of an [`InputError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InputErrorKind {
    /// The input is malformed.
    Syntax,
    /// The input is well formed, but cannot be read faithfully as a regular language.
    Unsupported,
    /// The input is past one of the [`Limits`](crate::Limits).
    Limit,
}

impl InputError {
    /// The broad cause.
    pub fn kind(&self) -> InputErrorKind {
        self.0.kind
    }

    /// The cause in one line, without the position.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The bytes of the pattern that are at fault.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// The line of the file that is at fault, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    pub(crate) fn new(kind: InputErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), span: None, line: None }))
    }

    pub(crate) fn syntax(message: impl Into<String>) -> Self {
        Self::new(InputErrorKind::Syntax, message)
    }

    pub(crate) fn unsupported(message: impl Into<String>) -> Self {
        Self::new(InputErrorKind::Unsupported, message)
    }

    #[cfg(feature = "regex")]
    pub(crate) fn at(mut self, span: Range<usize>) -> Self {
        self.0.span = Some(span);
        self
    }

    #[cfg(feature = "files")]
    pub(crate) fn on_line(mut self, line: usize) -> Self {
        self.0.line = Some(line);
        self
    }

    /// Blames an option's value. The position moves into the message, since it is not a
    /// position in the main input.
    #[cfg(any(feature = "regex", feature = "files"))]
    pub(crate) fn in_option(self, flag: &str) -> Self {
        Self::new(self.kind(), alloc::format!("{flag}: {self}"))
    }
}

/// Writes the message with its position.
impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.line(), self.span()) {
            (Some(line), _) => write!(f, "line {line}: {}", self.message()),
            (_, Some(span)) => write!(f, "at byte {}: {}", span.start, self.message()),
            _ => f.write_str(self.message()),
        }
    }
}

impl core::error::Error for InputError {}
