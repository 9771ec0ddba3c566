//! The dialects, each as its differences from another.

use super::brackets::{Brackets, Hyphens, Nesting, PosixClasses, SetInRange};
use super::escapes::Escape::{self, *};
use super::escapes::{Caret, Numbers};
use super::flags::Switch;
use super::properties::Properties;
use super::{Anchors, BareFlags, Captures, Counts, Dialect, Padding, Sign, Surrogates};
use crate::pattern::ambiguity::Ambiguity;
use crate::pattern::characters::case::Case;
use crate::pattern::characters::ranges::{ASCII_SPACE, Ranges};
use crate::pattern::expression::context::Assertion;
use crate::pattern::options::{PatternOptions, Syntax};

/// The dialect of a pattern with these flags after its closing slash.
pub(crate) fn of(options: &PatternOptions, flags: &str) -> &'static Dialect {
    match options.syntax {
        None => &DEFAULT,
        Some(Syntax::Pcre) => &PCRE,
        Some(Syntax::Python) => &PYTHON,
        Some(Syntax::Java) => &JAVA,
        Some(Syntax::Re2) => &RE2,
        Some(Syntax::Rust) => &RUST,
        Some(Syntax::JsonSchema) => &JSON_SCHEMA,
        Some(Syntax::Js) if flags.contains('v') => &JS_SETS,
        Some(Syntax::Js) if flags.contains('u') => &JS_STRICT,
        Some(Syntax::Js) if options.unicode => &JS_UNICODE,
        Some(Syntax::Js) => &JS,
        Some(Syntax::Xsd) => &XSD,
        Some(Syntax::Posix) => &POSIX,
        Some(Syntax::Glob) => &GLOB,
        Some(Syntax::Path) => &PATH,
        Some(Syntax::Mask) => &MASK,
    }
}

pub(crate) const LINE_FEED: Ranges = &[('\n', '\n')];
pub(crate) const VERTICAL: Ranges = &[('\n', '\r'), ('\u{85}', '\u{85}'), ('\u{2028}', '\u{2029}')];
#[rustfmt::skip]
const HORIZONTAL: Ranges = &[
    ('\t', '\t'), (' ', ' '), ('\u{A0}', '\u{A0}'), ('\u{1680}', '\u{1680}'),
    ('\u{180E}', '\u{180E}'), ('\u{2000}', '\u{200A}'), ('\u{202F}', '\u{202F}'),
    ('\u{205F}', '\u{205F}'), ('\u{3000}', '\u{3000}'),
];
pub(crate) const LETTERS_AND_NUMBERS: &str = r"[\pL\pN_]";
const WHITE_SPACE: &str = " \t\n\x0B\x0C\r\u{85}\u{A0}\u{1680}\u{2000}\u{2001}\u{2002}\u{2003}\u{2004}\
    \u{2005}\u{2006}\u{2007}\u{2008}\u{2009}\u{200A}\u{2028}\u{2029}\u{202F}\u{205F}\u{3000}";
const DIGITS: &str = "0123456789";
/// What a backslash makes plain in RE2 and in Rust, apart from `<` and `>`.
const ASCII_SIGNS: &str = " \t\n\x0B\x0C\r!\"#$%&'()*+,-./:;=?@[\\]^_`{|}~";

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

const FLAT: Brackets = Brackets {
    negations: "^",
    has_escapes: true,
    reserved: "",
    empty: &[],
    unclosed_is_text: false,
    nesting: Nesting::Flat,
    hyphens: Hyphens::Anywhere,
    set_in_range: SetInRange::Refused,
    posix: PosixClasses::None,
};

/// What most engines share.
const ENGINE: Dialect = Dialect {
    name: "",
    ambiguities: &[],
    signs: &[],
    escapes: &[],
    escapes_outside: &[],
    escapes_in_class: &[("b", Control)],
    other_letters: Unknown,
    other_signs: Itself,
    boundaries: &[],
    groups: "",
    captures: Captures::Kept,
    flags: &[],
    bare_flags: BareFlags::Anywhere,
    refuses_idle_flags: false,
    trailing_flags: &[("g", Switch::Ignored)],
    spaces: " \t\n\x0B\x0C\r",
    padding: Padding::Anywhere,
    repeat_suffixes: "?+",
    stacks_repeats: false,
    counts: Counts::Neither,
    max_count: None,
    brackets: &[FLAT],
    line_breaks: LINE_FEED,
    anchors: Anchors {
        ends_before_last_break: true,
        starts_at_end: [true, true],
        joins_crlf: false,
        empty_word_has_non_boundary: true,
        may_be_repeated: false,
    },
    is_unicode: false,
    space: [None, None],
    word: [None, None],
    caseless_word: None,
    folds_named_classes: false,
    case: [Case::FoldedApart, Case::Folded],
    references_compare_lowercase: false,
    surrogates: Surrogates::Never,
};

const DEFAULT_BRACKETS: Brackets = Brackets {
    hyphens: Hyphens::PlainAtStart,
    set_in_range: SetInRange::Hyphen,
    posix: PosixClasses::Known,
    ..FLAT
};

/// The `regex` crate, and what people paste from the others.
pub(crate) const DEFAULT: Dialect = Dialect {
    name: "the default syntax",
    ambiguities: Ambiguity::BETWEEN_ENGINES,
    escapes: &[
        (DIGITS, Number(Numbers::Default)),
        ("aefnrtv", Control),
        ("c", Escape::Caret(Caret::Letters(""))),
        ("x", hex(2, 2, true)),
        ("u", hex(4, 4, true)),
        ("U", hex(8, 8, true)),
        ("dDsSwW", Shorthand),
        ("pP", Property(Properties::Default)),
        ("Q", Quote),
    ],
    escapes_outside: &[
        ("kg", AnyReference),
        ("A", Anchor(Assertion::Start)),
        ("z", Anchor(Assertion::End)),
        ("Z", LastLineEnd),
        ("bB", Boundary),
    ],
    boundaries: &[
        ("start", Anchor(Assertion::WordStart)),
        ("end", Anchor(Assertion::WordEnd)),
        ("start-half", Anchor(Assertion::NoWordBefore)),
        ("end-half", Anchor(Assertion::NoWordAfter)),
    ],
    groups: "?: ?= ?! ?<= ?<! ?> ?| ?< ?' ?P< ?P= ?#",
    flags: &[
        ("i", Switch::IgnoreCase),
        ("m", Switch::MultiLine),
        ("s", Switch::DotAll),
        ("x", Switch::Verbose),
        ("U", Switch::Ungreedy),
        ("R", Switch::Crlf),
        ("u", Switch::Unicode),
    ],
    refuses_idle_flags: true,
    trailing_flags: &[("gdD", Switch::Ignored), ("yA", Switch::Anchored)],
    spaces: WHITE_SPACE,
    stacks_repeats: true,
    counts: Counts::Both,
    // The `regex` crate's reading; then PCRE2's, as for `[[\]]`; then JavaScript's, for `[^]`.
    brackets: &[
        Brackets { nesting: Nesting::Operators, ..DEFAULT_BRACKETS },
        DEFAULT_BRACKETS,
        Brackets { empty: &["[^]"], ..DEFAULT_BRACKETS },
    ],
    anchors: Anchors { ends_before_last_break: false, may_be_repeated: true, ..ENGINE.anchors },
    surrogates: Surrogates::UnitsIfNamed,
    ..ENGINE
};

/// The `regex` crate alone.
const RUST: Dialect = Dialect {
    name: "Rust",
    is_unicode: true,
    ambiguities: &[Ambiguity::Delimiters],
    signs: &[("{", Sign::Count)],
    escapes: &[
        ("afnrtv", Control),
        ("x", hex(2, 2, true)),
        ("u", hex(4, 4, true)),
        ("U", hex(8, 8, true)),
        ("dDsSwW", Shorthand),
        ("pP", Property(Properties::Default)),
        (ASCII_SIGNS, Itself),
    ],
    escapes_outside: &[
        ("A", Anchor(Assertion::Start)),
        ("z", Anchor(Assertion::End)),
        ("bB", Boundary),
        ("<", Anchor(Assertion::WordStart)),
        (">", Anchor(Assertion::WordEnd)),
    ],
    escapes_in_class: &[],
    other_signs: Unknown,
    groups: "?: ?< ?P<",
    trailing_flags: ENGINE.trailing_flags,
    repeat_suffixes: "?",
    counts: Counts::Spaced,
    brackets: &[Brackets {
        nesting: Nesting::Operators,
        set_in_range: SetInRange::Refused,
        ..DEFAULT_BRACKETS
    }],
    space: [Some(ASCII_SPACE), Some(r"\s")],
    folds_named_classes: true,
    case: [Case::Ascii, Case::Folded],
    surrogates: Surrogates::Refused,
    ..DEFAULT
};

/// Go's `regexp` has the same syntax.
const RE2: Dialect = Dialect {
    name: "RE2",
    ambiguities: &[Ambiguity::Delimiters],
    escapes: &[
        ("01234567", Number(Numbers::Octal)),
        ("afnrtv", Control),
        ("x", hex(2, 2, true)),
        ("dDsSwW", Shorthand),
        ("pP", Property(Properties::Re2)),
        (ASCII_SIGNS, Itself),
        ("<>", Itself),
    ],
    escapes_outside: &[
        ("A", Anchor(Assertion::Start)),
        ("z", Anchor(Assertion::End)),
        ("bB", Boundary),
        ("Q", Quote),
        ("C", Refused("a single byte")),
    ],
    escapes_in_class: &[],
    other_signs: Unknown,
    groups: "?: ?< ?P<",
    flags: &[
        ("i", Switch::IgnoreCase),
        ("m", Switch::MultiLine),
        ("s", Switch::DotAll),
        ("U", Switch::Ungreedy),
    ],
    refuses_idle_flags: true,
    repeat_suffixes: "?",
    padding: Padding::BetweenTokens,
    counts: Counts::NoLeadingZero,
    max_count: Some(1000),
    brackets: &[Brackets {
        set_in_range: SetInRange::HyphenAfterSet,
        posix: PosixClasses::Strict,
        ..FLAT
    }],
    anchors: DEFAULT.anchors,
    space: [Some(r"[\t\n\f\r ]"); 2],
    folds_named_classes: true,
    case: [Case::Folded; 2],
    ..ENGINE
};

pub(crate) const PCRE: Dialect = Dialect {
    name: "PCRE2",
    ambiguities: &[Ambiguity::Delimiters, Ambiguity::NoUtfFlag],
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
        ("k", NamedReference("<{'")),
        ("g", AnyReference),
        ("AG", Anchor(Assertion::Start)),
        ("z", Anchor(Assertion::End)),
        ("K", Anchor(Assertion::Always)),
        ("Z", LastLineEnd),
        ("bB", Boundary),
        ("R", LineBreak { is_atomic: true }),
        ("X", Refused("a grapheme cluster")),
        ("C", Refused("a single code unit")),
    ],
    escapes_in_class: &[("b", Control), ("g", Itself)],
    groups: "?: ?= ?! ?<= ?<! ?> ?| ?< ?' ?P< ?P= ?# ?* ?<* ?[ *",
    flags: &[
        ("i", Switch::IgnoreCase),
        ("m", Switch::MultiLine),
        ("s", Switch::DotAll),
        ("x", Switch::VerboseTwice),
        ("U", Switch::Ungreedy),
        ("n", Switch::NamedCaptures),
        ("^", Switch::Reset),
        ("J", Switch::Ignored),
        ("ar", Switch::Refused("a flag that keeps to ASCII")),
    ],
    trailing_flags: &[
        ("gSX", Switch::Ignored),
        ("u", Switch::UnicodeAndPosix),
        ("A", Switch::Anchored),
        ("D", Switch::EndOnly),
    ],
    padding: Padding::OutsideClasses,
    spaces: " \t\n\x0B\x0C\r\u{85}\u{200E}\u{200F}\u{2028}\u{2029}",
    counts: Counts::Disputed,
    brackets: &[Brackets { posix: PosixClasses::Pcre, ..FLAT }],
    anchors: Anchors { starts_at_end: [true, false], ..ENGINE.anchors },
    space: [Some(ASCII_SPACE), Some(r"[\s\u180E]")],
    case: [Case::Folded; 2],
    word: [None, Some(LETTERS_AND_NUMBERS)],
    ..ENGINE
};

const PYTHON: Dialect = Dialect {
    name: "Python",
    is_unicode: true,
    escapes: &[
        (DIGITS, Number(Numbers::Python)),
        ("afnrtv", Control),
        ("x", hex(2, 2, false)),
        ("u", hex(4, 4, false)),
        ("U", hex(8, 8, false)),
        ("dDsSwW", Shorthand),
        ("N", Refused("a character by its name")),
    ],
    escapes_outside: &[
        ("A", Anchor(Assertion::Start)),
        ("Zz", Anchor(Assertion::End)),
        ("bB", Boundary),
    ],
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
    counts: Counts::OpenStart,
    anchors: Anchors { empty_word_has_non_boundary: false, ..ENGINE.anchors },
    space: [Some(r"[\s\x1C-\x1F]"); 2],
    word: [None, Some(LETTERS_AND_NUMBERS)],
    case: [Case::FoldedApart, Case::FoldedWithTurkish],
    references_compare_lowercase: true,
    ..ENGINE
};

const JAVA: Dialect = Dialect {
    name: "Java",
    signs: &[("{", Sign::Count)],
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
        ("k", NamedReference("<")),
        ("AG", Anchor(Assertion::Start)),
        ("z", Anchor(Assertion::End)),
        ("Z", LastLineEnd),
        ("bB", Boundary),
        ("R", LineBreak { is_atomic: false }),
        ("X", Refused("a grapheme cluster")),
    ],
    escapes_in_class: &[],
    boundaries: &[("g", Refused("a boundary of grapheme clusters"))],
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
    brackets: &[Brackets {
        nesting: Nesting::Intersection,
        set_in_range: SetInRange::HyphenAfterSet,
        ..FLAT
    }],
    line_breaks: &[('\n', '\n'), ('\r', '\r'), ('\u{85}', '\u{85}'), ('\u{2028}', '\u{2029}')],
    anchors: Anchors {
        starts_at_end: [false, false],
        joins_crlf: true,
        may_be_repeated: true,
        ..ENGINE.anchors
    },
    space: [Some(ASCII_SPACE), Some(r"\s")],
    case: [Case::Ascii, Case::FoldedWithTurkish],
    surrogates: Surrogates::Escapes,
    ..ENGINE
};

const JS_BRACKETS: Brackets = Brackets { empty: &["[]", "[^]"], ..FLAT };

/// JavaScript with the flag `u`.
const JS_STRICT: Dialect = Dialect {
    name: "JavaScript under the flag u",
    ambiguities: &[Ambiguity::UnicodeShorthand],
    signs: &[("{", Sign::Count), ("}]", Sign::Reserved)],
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
    escapes_outside: &[("k", NamedReference("<")), ("bB", Boundary)],
    escapes_in_class: &[("b", Control), ("-", Itself)],
    other_signs: Unknown,
    groups: "?: ?= ?! ?<= ?<! ?<",
    captures: Captures::Reset,
    flags: &[("i", Switch::IgnoreCase), ("m", Switch::MultiLine), ("s", Switch::DotAll)],
    bare_flags: BareFlags::Never,
    trailing_flags: &[("gd", Switch::Ignored), ("y", Switch::Anchored), ("u", Switch::UnicodeCase)],
    repeat_suffixes: "?",
    brackets: &[JS_BRACKETS],
    line_breaks: &[('\n', '\n'), ('\r', '\r'), ('\u{2028}', '\u{2029}')],
    anchors: Anchors { ends_before_last_break: false, ..ENGINE.anchors },
    space: [Some(r"[\s\uFEFF--\x85]"); 2],
    caseless_word: Some(r"[0-9A-Z_a-z\u017F\u212A]"),
    case: [Case::SameCapital, Case::Folded],
    surrogates: Surrogates::Escapes,
    ..ENGINE
};

/// JavaScript with the flag `v`. Outside classes, that flag acts as `u` does.
pub(crate) const JS_SETS: Dialect = Dialect {
    name: "JavaScript under the flag v",
    escapes_in_class: &[("b", Control), ("&-!#%,:;<=>@`~", Itself)],
    trailing_flags: &[("gd", Switch::Ignored), ("y", Switch::Anchored), ("v", Switch::UnicodeCase)],
    brackets: &[Brackets { reserved: "(){}/-|", nesting: Nesting::Refused, ..JS_BRACKETS }],
    ..JS_STRICT
};

const JSON_SCHEMA: Dialect = Dialect { name: "JSON Schema", case: [Case::Folded; 2], ..JS_STRICT };

/// JavaScript with our Unicode option and no flag. It has the escapes of the flag `u`, but is not as strict.
const JS_UNICODE: Dialect = Dialect {
    name: "JavaScript",
    ambiguities: &[Ambiguity::Delimiters, Ambiguity::UnicodeShorthand, Ambiguity::NoUnicodeFlag],
    signs: &[],
    escapes_outside: &[(DIGITS, Number(Numbers::Js)), ("k", NamedReference("<")), ("bB", Boundary)],
    escapes_in_class: &[
        (DIGITS, Number(Numbers::Js)),
        ("b", Control),
        ("c", Escape::Caret(Caret::Letters("0123456789_"))),
    ],
    other_letters: LegacyItself,
    other_signs: Itself,
    brackets: &[Brackets { set_in_range: SetInRange::Union, ..JS_BRACKETS }],
    ..JS_STRICT
};

pub(crate) const JS: Dialect = Dialect {
    ambiguities: &[Ambiguity::Delimiters, Ambiguity::NoUnicodeFlag],
    escapes: &[
        ("fnrtv", Control),
        ("c", Escape::Caret(Caret::Letters(""))),
        ("x", hex(2, 2, false)),
        ("u", hex(4, 4, false)),
        ("dDsSwW", Shorthand),
    ],
    surrogates: Surrogates::Units,
    ..JS_UNICODE
};

const XSD: Dialect = Dialect {
    name: "XML Schema",
    is_unicode: true,
    ambiguities: &[Ambiguity::TextAnchor],
    signs: &[("^$", Sign::Text), ("{", Sign::Count), ("}]", Sign::Reserved)],
    escapes: &[
        ("nrt", Control),
        ("dDsSwW", Shorthand),
        ("iI", Class(xml_name!(""))),
        ("cC", Class(xml_name!(r"\-.0-9\u00B7\u0300-\u036F\u203F\u2040"))),
        ("pP", Property(Properties::Xsd)),
        (r"\|.-^?*+{}()[]", Itself),
    ],
    escapes_in_class: &[],
    other_signs: Unknown,
    repeat_suffixes: "",
    brackets: &[Brackets {
        reserved: "[]",
        nesting: Nesting::Subtraction,
        hyphens: Hyphens::AloneAtEnds,
        ..FLAT
    }],
    line_breaks: &[('\n', '\n'), ('\r', '\r')],
    space: [Some(r"[ \t\n\r]"); 2],
    word: [Some(r"[[:alnum:]$+<=>^`|~]"), Some(r"[\pL\pM\pN\pS]")],
    ..ENGINE
};

/// POSIX extended regular expressions, as glibc's `regcomp` reads them in the C locale, with GNU's escapes.
const POSIX: Dialect = Dialect {
    name: "POSIX",
    ambiguities: &[
        Ambiguity::BarePosix,
        Ambiguity::EscapedCount,
        Ambiguity::EscapedGroup,
        Ambiguity::PerlEscape,
    ],
    signs: &[("{", Sign::Count), (")", Sign::CloseOrText)],
    escapes: &[
        ("123456789", Number(Numbers::OneDigit)),
        ("sSwW", Shorthand),
        ("bB", Boundary),
        ("<", Anchor(Assertion::WordStart)),
        (">", Anchor(Assertion::WordEnd)),
        ("`", Anchor(Assertion::Start)),
        ("'", Anchor(Assertion::End)),
    ],
    other_letters: Itself,
    captures: Captures::Closed,
    repeat_suffixes: "",
    stacks_repeats: true,
    counts: Counts::OpenStart,
    brackets: &[Brackets {
        has_escapes: false,
        hyphens: Hyphens::AtEnds,
        posix: PosixClasses::Standard,
        ..FLAT
    }],
    line_breaks: &[],
    anchors: Anchors { ends_before_last_break: false, ..ENGINE.anchors },
    space: [Some(ASCII_SPACE), Some(r"\s")],
    ..ENGINE
};

/// A glob, as `fnmatch` reads it with no flag, in the C locale.
const GLOB: Dialect = Dialect {
    name: "a glob",
    ambiguities: &[Ambiguity::BarePosix, Ambiguity::ShellBraces, Ambiguity::DoubleStar],
    trailing_flags: &[("g", Switch::Ignored), ("i", Switch::IgnoreCase)],
    case: [Case::Ascii, Case::Folded],
    signs: &[("*", Sign::AnyText), ("?", Sign::AnyCharacter), ("()|+{.^$", Sign::Text)],
    escapes_in_class: &[],
    other_letters: Itself,
    brackets: &[Brackets {
        negations: "!^",
        unclosed_is_text: true,
        set_in_range: SetInRange::HyphenAfterSet,
        posix: PosixClasses::Standard,
        ..FLAT
    }],
    line_breaks: &[],
    ..ENGINE
};

/// A path glob, as the `globset` crate reads it with `literal_separator`.
const PATH: Dialect = Dialect {
    name: "a path",
    ambiguities: &[Ambiguity::BarePosix],
    signs: &[("*?[{,}", Sign::Path), ("()|+.^$", Sign::Text)],
    brackets: &[Brackets {
        negations: "!^",
        has_escapes: false,
        hyphens: Hyphens::AtEnds,
        posix: PosixClasses::Twelve,
        ..FLAT
    }],
    ..GLOB
};

/// Masks have their own parser. This table is used only for the slashes around a mask.
const MASK: Dialect = Dialect { name: "a mask", ambiguities: Ambiguity::IN_MASKS, ..ENGINE };
