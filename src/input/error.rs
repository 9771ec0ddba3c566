//! Why a pattern, a file or a construction was refused.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;
use core::ops::Range;

use super::message::{Message, Setting};
use super::system::has_room_for;
use crate::engine::error::Error;

#[cfg(feature = "regex")]
pub(crate) type Result<T> = core::result::Result<T, InputError>;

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
    message: Message,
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
    /// The system refused memory that the limits allow.
    OutOfMemory,
}

impl InputError {
    /// The broad cause.
    pub fn kind(&self) -> InputErrorKind {
        self.0.kind
    }

    /// The cause in one line, without the position. Each [`Setting`] has its name in Rust.
    pub fn message(&self) -> &str {
        self.0.message.text()
    }

    /// The cause in one line, with each [`Setting`] under the name that `name` returns for it.
    pub fn message_with(&self, name: impl Fn(Setting) -> &'static str) -> String {
        self.0.message.text_with(name)
    }

    /// The limit that the input is past, or the option that is at fault or would help.
    pub fn setting(&self) -> Option<Setting> {
        self.0.message.setting()
    }

    /// The bytes of the pattern that are at fault.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// The line of the file that is at fault, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    pub(crate) fn new(kind: InputErrorKind, message: impl Into<Message>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), span: None, line: None }))
    }

    pub(crate) fn syntax(message: impl Into<Message>) -> Self {
        Self::new(InputErrorKind::Syntax, message)
    }

    pub(crate) fn unsupported(message: impl Into<Message>) -> Self {
        Self::new(InputErrorKind::Unsupported, message)
    }

    #[cfg(feature = "regex")]
    pub(crate) fn not_supported(form: &str) -> Self {
        Self::unsupported(format!("{form} is not supported"))
    }

    /// Puts `remedy` after the message.
    #[cfg(any(feature = "regex", feature = "files"))]
    pub(crate) fn with_remedy(mut self, remedy: Message) -> Self {
        self.0.message = self.0.message + "; " + remedy;
        self
    }

    #[cfg(feature = "regex")]
    pub(crate) fn at(mut self, span: Range<usize>) -> Self {
        self.0.span = Some(span);
        self
    }

    /// Sets the line of the file. Any span is dropped, because its offsets are not offsets in the file.
    #[cfg(feature = "files")]
    pub(crate) fn on_line(mut self, line: usize) -> Self {
        (self.0.line, self.0.span) = (Some(line), None);
        self
    }

    /// Puts `context` before the message. The position moves into the message, since it does not refer to the
    /// main input.
    pub(crate) fn after(self, context: impl Into<Message>) -> Self {
        Self::new(self.kind(), context.into() + ": " + self.position() + self.0.message)
    }

    /// Fails if the system would refuse `bytes` more.
    pub(crate) fn unless_room_for(bytes: usize) -> core::result::Result<(), Self> {
        has_room_for(bytes).then_some(()).ok_or_else(Self::out_of_memory)
    }

    /// The error for a job that failed with `error`. If the job was over its budget, the message starts with
    /// `need`, such as "these lengths need more memory".
    pub(crate) fn of_job(error: Error, need: &str) -> Self {
        match error {
            Error::OverBudget => Self::new(
                InputErrorKind::Limit,
                Message::from(need) + " than " + Setting::MaxMemory + " allows",
            ),
            Error::OutOfMemory => Self::out_of_memory(),
            _ => Self::syntax(error.to_string()),
        }
    }

    /// The inverse of [`Self::of_job`], for a job whose input is known to be well formed.
    pub(crate) fn as_overrun(&self) -> Error {
        if self.kind() == InputErrorKind::OutOfMemory {
            Error::OutOfMemory
        } else {
            Error::OverBudget
        }
    }

    pub(crate) fn out_of_memory() -> Self {
        Self::new(InputErrorKind::OutOfMemory, Error::OutOfMemory.to_string())
    }

    fn position(&self) -> String {
        match (self.line(), self.span()) {
            (Some(line), _) => format!("line {line}: "),
            (_, Some(span)) => format!("at byte {}: ", span.start),
            _ => String::new(),
        }
    }
}

/// Writes the message with its position.
impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.position(), self.message())
    }
}

impl core::error::Error for InputError {}
