//! What a backslash may start.

use super::properties::Properties;
use crate::pattern::characters::ranges::Ranges;
use crate::pattern::expression::context::Assertion;

/// The meaning of the character after a backslash. A capital negates a class.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Escape {
    Unknown,
    /// A form that has no automaton, or that we do not support. The string names the form.
    Refused(&'static str),
    Itself,
    /// The character itself, with the exceptions in Annex B of JavaScript's standard.
    LegacyItself,
    /// A control character, such as `\n`.
    Control,
    /// `\cX`.
    Caret(Caret),
    /// A code point, written with a fixed number of digits or in braces.
    Code {
        radix: u32,
        digits: (usize, usize),
        braces: bool,
    },
    /// An octal code, or a backreference.
    Number(Numbers),
    /// `\k<name>`, in any of these brackets.
    NamedReference(&'static str),
    /// A backreference by name or by number, in brackets. After `\g`, a number needs no brackets.
    AnyReference,
    /// `\Q`, which quotes all up to `\E`.
    Quote,
    /// `\d`, `\s` or `\w`.
    Shorthand,
    /// A class whose members below 256 can be bytes too.
    Codes(Ranges),
    Class(&'static str),
    Property(Properties),
    /// PCRE2's `\N`.
    NotLineFeed,
    /// `\R`. It may match the first half of a CRLF, unless it is atomic or repeated.
    LineBreak {
        is_atomic: bool,
    },
    Anchor(Assertion),
    /// The end, or the place before a last line break.
    LastLineEnd,
    /// `\b`.
    Boundary,
}

/// Which characters may be the `X` of `\cX`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Caret {
    /// Letters, and these signs.
    Letters(&'static str),
    /// Printable ASCII, with small letters taken as capitals.
    Printable,
    /// Any character, with bit 6 flipped.
    Any,
}

/// The rule that decides whether `\12` is an octal code or a backreference.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Numbers {
    /// PCRE2's, but three octal digits are always a code, as in Python.
    Default,
    Pcre,
    Python,
    Java,
    Js,
    /// There is no octal but `\0`.
    Decimal,
    /// There is no octal, and a backreference has one digit.
    OneDigit,
    /// There is no backreference, so a single digit other than 0 is an error.
    Octal,
}
