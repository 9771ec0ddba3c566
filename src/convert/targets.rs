//! What each engine needs in a pattern that is written for it.

use crate::pattern::options::Syntax;

#[derive(Clone, Copy)]
pub(super) struct Target {
    pub(super) syntax: Syntax,
    /// The anchors that match only at the very start of a text, and only at the very end.
    pub(super) anchors: [&'static str; 2],
    /// The text that opens a group. The group is non-capturing if the syntax has such groups.
    pub(super) group: &'static str,
    /// The characters that need a backslash outside a class.
    pub(super) signs: &'static str,
    pub(super) codes: Codes,
    /// The pattern `any` matches any one character, and `nothing` matches no text at all.
    pub(super) any: &'static str,
    pub(super) nothing: &'static str,
    pub(super) max_count: u32,
    /// Whether `max_count` also bounds the product of nested counts.
    pub(super) multiplies_counts: bool,
    /// How deeply terms may be nested.
    pub(super) max_depth: usize,
    pub(super) program: Program,
    pub(super) backtracks: bool,
    /// The characters that neither a text nor a pattern can hold, so that a result may treat them as it likes.
    pub(super) impossible: &'static [(char, char)],
}

/// The escapes that a target has for writing a character by its code point.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Codes {
    /// `\x{1F5FF}`.
    Braces,
    /// `\u00E9` and `\U0001F5FF`.
    Python,
    /// `\u00E9` and `\u{1F5FF}`.
    JsUnicode,
    /// `\u00E9` and `\uD83D\uDDFF`.
    JsUnits,
    /// Only `\n`, `\r` and `\t`.
    Xsd,
    /// There are no such escapes, and a backslash in a class stands for itself.
    Posix,
}

/// An engine's default limit on the size of a compiled pattern, and the unit of that size.
#[derive(Clone, Copy)]
pub(super) enum Program {
    Unlimited,
    /// The engine copies whatever is repeated, and allows this many instructions. A class takes about two for
    /// each sequence of UTF-8 byte ranges. The limits were found by trial, and err on the safe side.
    Instructions(usize),
    /// The engine copies a repeated group, but not a repeated class, and allows this many bytes.
    Bytes(usize),
}

const PERL: Target = Target {
    syntax: Syntax::Pcre,
    anchors: ["^", r"\z"],
    group: "(?:",
    signs: r"\.^$|?*+()[]{}",
    codes: Codes::Braces,
    any: r"[\s\S]",
    nothing: r"[^\s\S]",
    max_count: i32::MAX as u32,
    multiplies_counts: false,
    max_depth: 240,
    program: Program::Unlimited,
    backtracks: true,
    impossible: &[],
};

impl Target {
    /// The target for `syntax`, or `None` if that syntax cannot write every regular language.
    pub(super) fn of(syntax: Syntax) -> Option<Self> {
        let perl = Self { syntax, ..PERL };
        let dollar = Self { anchors: ["^", "$"], ..perl };
        Some(match syntax {
            Syntax::Pcre => Self { max_count: 65_535, program: Program::Bytes(65_000), ..perl },
            Syntax::Java => perl,
            Syntax::Python => Self { anchors: ["^", r"\Z"], codes: Codes::Python, ..perl },
            Syntax::Js => {
                Self { signs: r"\.^$|?*+()[]{}/", codes: Codes::JsUnits, nothing: "[]", ..dollar }
            }
            Syntax::JsonSchema => Self { codes: Codes::JsUnicode, ..dollar },
            Syntax::Re2 => Self {
                max_count: 1000,
                multiplies_counts: true,
                program: Program::Instructions(680_000),
                backtracks: false,
                ..dollar
            },
            Syntax::Rust => Self {
                max_depth: 120,
                program: Program::Instructions(330_000),
                backtracks: false,
                ..dollar
            },
            Syntax::Xsd => Self {
                anchors: ["", ""],
                group: "(",
                signs: r"\.|?*+()[]{}",
                codes: Codes::Xsd,
                impossible: &[
                    ('\0', '\x08'),
                    ('\x0B', '\x0C'),
                    ('\x0E', '\x1F'),
                    ('\u{FFFE}', '\u{FFFF}'),
                ],
                ..perl
            },
            Syntax::Posix => Self {
                group: "(",
                signs: r"\.^$|?*+()[{",
                codes: Codes::Posix,
                any: ".",
                nothing: "a^",
                max_count: 255,
                backtracks: false,
                impossible: &[('\0', '\0')],
                ..dollar
            },
            Syntax::Mask | Syntax::Glob | Syntax::Path => return None,
        })
    }
}
