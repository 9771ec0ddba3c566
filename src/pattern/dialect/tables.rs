//! The dialects, each as its differences from another.

use super::traits::Escape::{self, *};
use super::traits::{
    Anchors, BareFlags, Brackets, Captures, Caret, Dialect, Numbers, OpenCount, Padding,
    Properties, Ranges, SetInRange, Switch, Text,
};
use crate::pattern::case::Case;

pub(in crate::pattern) const ASCII_SPACE: &str = r"[\t-\r ]";
pub(in crate::pattern) const LINE_FEED: Ranges = &[('\n', '\n')];
pub(in crate::pattern) const VERTICAL: Ranges =
    &[('\n', '\r'), ('\u{85}', '\u{85}'), ('\u{2028}', '\u{2029}')];
#[rustfmt::skip]
const HORIZONTAL: Ranges = &[
    ('\t', '\t'), (' ', ' '), ('\u{A0}', '\u{A0}'), ('\u{1680}', '\u{1680}'),
    ('\u{180E}', '\u{180E}'), ('\u{2000}', '\u{200A}'), ('\u{202F}', '\u{202F}'),
    ('\u{205F}', '\u{205F}'), ('\u{3000}', '\u{3000}'),
];
const LETTERS_AND_NUMBERS: &str = r"[\pL\pN_]";
const DIGITS: &str = "0123456789";

/// `NameStartChar` of XML 1.0, fifth edition, and more.
macro_rules! xml_name {
    ($more:literal) => {
        concat!(
            r"[:A-Z_a-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF",
            r"\u200C\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD",
            r"\u{10000}-\u{EFFFF}",
            $more,
            "]"
        )
    };
}

const fn hex(least: usize, most: usize, braces: bool) -> Escape {
    Code { radix: 16, digits: (least, most), braces }
}

/// The default: the `regex` crate, and what people paste from the others.
pub(in crate::pattern) const PASTED: Dialect = Dialect {
    name: "the default syntax",
    is_pasted: true,
    escapes: &[
        (DIGITS, Number(Numbers::Pasted)),
        ("<>", Itself),
        ("e", Control),
        ("c", Escape::Caret(Caret::Letters(""))),
        ("Z", LastLineEnd),
        ("Q", Quote),
    ],
    escapes_outside: &[("kg", Reference("<{'"))],
    escapes_in_class: &[("b", Control)],
    other_letters: Native,
    other_signs: Native,
    groups: "?= ?! ?<= ?<! ?> ?| ?< ?' ?P< ?P= ?#",
    captures: Captures::Kept,
    flags: &[
        ("i", Switch::IgnoreCase),
        ("m", Switch::MultiLine),
        ("s", Switch::DotAll),
        ("x", Switch::Verbose),
        ("U", Switch::Ungreedy),
        ("R", Switch::Crlf),
        ("u", Switch::Unicode),
    ],
    bare_flags: BareFlags::Anywhere,
    trailing_flags: &[("gdD", Switch::Ignored), ("yA", Switch::Anchored)],
    spaces: " \t\n\x0B\x0C\r",
    padding: Padding::Anywhere,
    repeat_suffixes: "?+",
    open_count: OpenCount::Repeat,
    text_signs: "{}]",
    brackets: Brackets::Nested,
    set_in_range: SetInRange::Hyphen,
    line_breaks: LINE_FEED,
    anchors: Anchors {
        ends_before_last_break: false,
        starts_at_end: [true, true],
        joins_crlf: false,
        empty_word_has_non_boundary: true,
        may_be_repeated: false,
    },
    space: [None, None],
    word: [None, None],
    case: [Case::FoldedApart, Case::Folded],
    has_unicode_shorthands: true,
    text: Text::Pairs,
};

/// What most engines share.
const ENGINE: Dialect = Dialect {
    is_pasted: false,
    other_letters: Unknown,
    other_signs: Itself,
    trailing_flags: &[("g", Switch::Ignored)],
    open_count: OpenCount::NoRepeat,
    brackets: Brackets::Flat,
    set_in_range: SetInRange::Refused,
    anchors: Anchors { ends_before_last_break: true, ..PASTED.anchors },
    text: Text::CodePoints,
    ..PASTED
};

pub(in crate::pattern) const PCRE: Dialect = Dialect {
    name: "PCRE2",
    escapes: &[
        (DIGITS, Number(Numbers::Pcre)),
        ("aefnrt", Control),
        ("c", Escape::Caret(Caret::Printable)),
        ("x", hex(1, 2, true)),
        ("o", Code { radix: 8, digits: (1, 0), braces: true }),
        ("dDsSwW", Shorthand),
        ("hH", Codes(HORIZONTAL)),
        ("vV", Codes(VERTICAL)),
        ("pP", Property(Properties::Pcre)),
        ("QE", Quote),
        ("N", NotLineFeed),
    ],
    escapes_outside: &[
        ("kg", Reference("<{'")),
        ("AG", Anchor(r"\A")),
        ("z", Anchor(r"\z")),
        ("K", Anchor("(?:)")),
        ("Z", LastLineEnd),
        ("bB", Boundary),
        ("R", LineBreak { is_atomic: true }),
        ("X", Refused("a grapheme cluster")),
        ("C", Refused("a single code unit")),
    ],
    escapes_in_class: &[("b", Control), ("g", Itself)],
    groups: "?: ?= ?! ?<= ?<! ?> ?| ?< ?' ?P< ?P= ?# *",
    flags: &[
        ("i", Switch::IgnoreCase),
        ("m", Switch::MultiLine),
        ("s", Switch::DotAll),
        ("x", Switch::VerboseTwice),
        ("U", Switch::Ungreedy),
        ("n", Switch::NamedCaptures),
        ("^", Switch::Reset),
        ("J", Switch::Ignored),
    ],
    trailing_flags: &[
        ("gSX", Switch::Ignored),
        ("u", Switch::UnicodeAndPosix),
        ("A", Switch::Anchored),
        ("D", Switch::EndOnly),
    ],
    padding: Padding::OutsideClasses,
    spaces: " \t\n\x0B\x0C\r\u{85}\u{200E}\u{200F}\u{2028}\u{2029}",
    open_count: OpenCount::Disputed,
    brackets: Brackets::Posix,
    anchors: Anchors { starts_at_end: [true, false], ..ENGINE.anchors },
    space: [Some(ASCII_SPACE), Some(r"[\s\u180E]")],
    word: [None, Some(LETTERS_AND_NUMBERS)],
    ..ENGINE
};

pub(in crate::pattern) const PYTHON: Dialect = Dialect {
    name: "Python",
    escapes: &[
        (DIGITS, Number(Numbers::Python)),
        ("afnrtv", Control),
        ("x", hex(2, 2, false)),
        ("u", hex(4, 4, false)),
        ("U", hex(8, 8, false)),
        ("dDsSwW", Shorthand),
        ("N", Refused("a character by its name")),
    ],
    escapes_outside: &[("A", Anchor(r"\A")), ("Zz", Anchor(r"\z")), ("bB", Boundary)],
    groups: "?: ?= ?! ?<= ?<! ?> ?P< ?P= ?#",
    captures: Captures::Closed,
    flags: &[
        ("i", Switch::IgnoreCase),
        ("m", Switch::MultiLine),
        ("s", Switch::DotAll),
        ("x", Switch::Verbose),
        ("a", Switch::Ascii),
        ("u", Switch::Unicode),
        ("L", Switch::Refused("matching by locale")),
    ],
    bare_flags: BareFlags::AtStart,
    padding: Padding::BetweenTokens,
    open_count: OpenCount::Repeat,
    anchors: Anchors { empty_word_has_non_boundary: false, ..ENGINE.anchors },
    space: [Some(r"[\s\x1C-\x1F]"); 2],
    word: [None, Some(LETTERS_AND_NUMBERS)],
    case: [Case::FoldedApart, Case::FoldedWithTurkish],
    ..ENGINE
};

pub(in crate::pattern) const JAVA: Dialect = Dialect {
    name: "Java",
    escapes: &[
        (DIGITS, Number(Numbers::Java)),
        ("aefnrt", Control),
        ("c", Escape::Caret(Caret::Any)),
        ("x", hex(2, 2, true)),
        ("u", hex(4, 4, false)),
        ("dDsSwW", Shorthand),
        ("hH", Codes(HORIZONTAL)),
        ("vV", Codes(VERTICAL)),
        ("pP", Property(Properties::Java)),
        ("Q", Quote),
        ("N", Refused("a character by its name")),
    ],
    escapes_outside: &[
        ("k", Reference("<")),
        ("AG", Anchor(r"\A")),
        ("z", Anchor(r"\z")),
        ("Z", LastLineEnd),
        ("bB", Boundary),
        ("R", LineBreak { is_atomic: false }),
        ("X", Refused("a grapheme cluster")),
    ],
    escapes_in_class: &[],
    groups: "?: ?= ?! ?<= ?<! ?> ?<",
    captures: Captures::Leaky,
    flags: &[
        ("i", Switch::IgnoreCase),
        ("m", Switch::MultiLine),
        ("s", Switch::DotAll),
        ("x", Switch::Verbose),
        ("d", Switch::UnixLines),
        ("u", Switch::UnicodeCase),
        ("U", Switch::UnicodeAndPosix),
        ("c", Switch::Refused("canonical equivalence")),
    ],
    text_signs: "}]",
    brackets: Brackets::Nested,
    set_in_range: SetInRange::Hyphen,
    line_breaks: &[('\n', '\n'), ('\r', '\r'), ('\u{85}', '\u{85}'), ('\u{2028}', '\u{2029}')],
    anchors: Anchors {
        starts_at_end: [false, false],
        joins_crlf: true,
        may_be_repeated: true,
        ..ENGINE.anchors
    },
    space: [Some(ASCII_SPACE), Some(r"\s")],
    case: [Case::Ascii, Case::FoldedWithTurkish],
    text: Text::Pairs,
    ..ENGINE
};

/// With the flag `u`.
pub(in crate::pattern) const JS_STRICT: Dialect = Dialect {
    name: "JavaScript under the flag u",
    escapes: &[
        (DIGITS, Number(Numbers::Decimal)),
        ("fnrtv", Control),
        ("c", Escape::Caret(Caret::Letters(""))),
        ("x", hex(2, 2, false)),
        ("u", hex(4, 4, true)),
        ("dDsSwW", Shorthand),
        ("pP", Property(Properties::Js)),
        (r"^$\.*+?()[]{}|/", Itself),
    ],
    escapes_outside: &[("k", Reference("<")), ("bB", Boundary)],
    escapes_in_class: &[("b", Control), ("-", Itself)],
    other_signs: Unknown,
    groups: "?: ?= ?! ?<= ?<! ?<",
    captures: Captures::Reset,
    flags: &[("i", Switch::IgnoreCase), ("m", Switch::MultiLine), ("s", Switch::DotAll)],
    bare_flags: BareFlags::Never,
    trailing_flags: &[
        ("gd", Switch::Ignored),
        ("y", Switch::Anchored),
        ("u", Switch::UnicodeCase),
        ("v", Switch::Refused("the set notation of the flag v")),
    ],
    repeat_suffixes: "?",
    text_signs: "",
    brackets: Brackets::MayBeEmpty,
    line_breaks: &[('\n', '\n'), ('\r', '\r'), ('\u{2028}', '\u{2029}')],
    anchors: PASTED.anchors,
    space: [Some(r"[\s\uFEFF--\x85]"); 2],
    case: [Case::SameCapital, Case::Folded],
    has_unicode_shorthands: false,
    text: Text::Pairs,
    ..ENGINE
};

/// With the option for Unicode, and no flag: the escapes of the flag `u`, but not its strictness.
pub(in crate::pattern) const JS_UNICODE: Dialect = Dialect {
    name: "JavaScript",
    escapes_outside: &[(DIGITS, Number(Numbers::Js)), ("k", Reference("<")), ("bB", Boundary)],
    escapes_in_class: &[
        (DIGITS, Number(Numbers::Js)),
        ("b", Control),
        ("c", Escape::Caret(Caret::Letters("0123456789_"))),
    ],
    other_letters: Itself,
    other_signs: Itself,
    text_signs: "{}]",
    set_in_range: SetInRange::Union,
    ..JS_STRICT
};

pub(in crate::pattern) const JS: Dialect = Dialect {
    escapes: &[
        ("fnrtv", Control),
        ("c", Escape::Caret(Caret::Letters(""))),
        ("x", hex(2, 2, false)),
        ("u", hex(4, 4, false)),
        ("dDsSwW", Shorthand),
    ],
    text: Text::Utf16,
    ..JS_UNICODE
};

pub(in crate::pattern) const XSD: Dialect = Dialect {
    name: "XML Schema",
    escapes: &[
        ("nrt", Control),
        ("dDsSwW", Shorthand),
        ("iI", Class(xml_name!(""))),
        ("cC", Class(xml_name!(r"\-.0-9\u00B7\u0300-\u036F\u203F\u2040"))),
        ("pP", Property(Properties::Xsd)),
        (r"\|.-^?*+{}()[]", Itself),
    ],
    escapes_outside: &[],
    escapes_in_class: &[],
    other_signs: Unknown,
    groups: "",
    flags: &[],
    bare_flags: BareFlags::Never,
    repeat_suffixes: "",
    text_signs: "^$",
    brackets: Brackets::Subtracting,
    line_breaks: &[('\n', '\n'), ('\r', '\r')],
    space: [Some(r"[ \t\n\r]"); 2],
    word: [Some(r"[[:alnum:]$+<=>^`|~]"), Some(r"[\pL\pM\pN\pS]")],
    ..ENGINE
};

/// A mask has a reader of its own. This serves the slashes around it.
pub(in crate::pattern) const MASK: Dialect = Dialect { name: "a mask", flags: &[], ..ENGINE };
