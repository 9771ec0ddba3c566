//! The columns of the table of dialects. Classes are written in the syntax of `regex-syntax`.

use crate::pattern::case::Case;

pub(in crate::pattern) type Ranges = &'static [(char, char)];

/// Rows of letters and what each of them means. The first row with a letter decides.
pub(in crate::pattern) type Letters<T> = &'static [(&'static str, T)];

pub(in crate::pattern) fn look_up<T: Copy>(rows: Letters<T>, letter: char) -> Option<T> {
    rows.iter().find(|(letters, _)| letters.contains(letter)).map(|&(_, meaning)| meaning)
}

#[derive(Clone, Copy)]
pub(in crate::pattern) struct Dialect {
    pub name: &'static str,
    /// Whether it is a superset of the parser's syntax, so that the parser judges the rest.
    pub is_pasted: bool,

    /// The escapes that mean the same in a class and outside.
    pub escapes: Letters<Escape>,
    /// Those of one place, which come first.
    pub escapes_outside: Letters<Escape>,
    pub escapes_in_class: Letters<Escape>,
    /// Any other ASCII letter or digit after a backslash, or one that starts a malformed escape.
    pub other_letters: Escape,
    /// Anything else after a backslash.
    pub other_signs: Escape,

    /// What may follow `(`, apart from flags, with spaces between.
    pub groups: &'static str,
    pub captures: Captures,
    pub flags: Letters<Switch>,
    /// Where `(?i)` may stand, as against `(?i:…)`.
    pub bare_flags: BareFlags,
    /// The flags that only a closing slash may have.
    pub trailing_flags: Letters<Switch>,
    /// What `(?x)` ignores.
    pub spaces: &'static str,
    pub padding: Padding,

    /// What may follow a repeat, of `?` and `+`.
    pub repeat_suffixes: &'static str,
    pub open_count: OpenCount,
    /// The signs that stand for themselves where they start no form.
    pub text_signs: &'static str,
    pub brackets: Brackets,
    pub set_in_range: SetInRange,

    pub line_breaks: Ranges,
    pub anchors: Anchors,
    /// `\s`, without Unicode and with it. `None` is any white space in the alphabet.
    pub space: [Option<&'static str>; 2],
    /// `\w`, likewise. `None` is the parser's.
    pub word: [Option<&'static str>; 2],
    /// What `(?i)` does, likewise.
    pub case: [Case; 2],
    /// Whether any flag of the engine takes `\d`, `\w` and `\b` past ASCII.
    pub has_unicode_shorthands: bool,
    pub text: Text,
}

/// What a backslash and a letter start. A capital negates a class.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::pattern) enum Escape {
    /// It is for the parser to read or refuse.
    Native,
    Unknown,
    /// A form that has no automaton, or that we do not read, by its name.
    Refused(&'static str),
    Itself,
    /// `\n` and its like.
    Control,
    /// `\cX`.
    Caret(Caret),
    /// A code point in so many digits, or in braces.
    Code {
        radix: u32,
        digits: (usize, usize),
        braces: bool,
    },
    /// An octal code, or a backreference.
    Number(Numbers),
    /// `\k<name>`, and in PCRE2 `\g`. These may enclose the name.
    Reference(&'static str),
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
    /// An assertion, in the default syntax.
    Anchor(&'static str),
    /// The end, or the place before a last line break.
    LastLineEnd,
    /// `\b`.
    Boundary,
}

/// The keys of `\cX`.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::pattern) enum Caret {
    /// Letters, and these signs.
    Letters(&'static str),
    /// Printable ASCII, with small letters taken as capitals.
    Printable,
    /// Any character, with bit 6 flipped.
    Any,
}

/// Whose rule tells `\12`, the octal code, from `\12`, the backreference.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::pattern) enum Numbers {
    Pasted,
    Pcre,
    Python,
    Java,
    Js,
    /// There is no octal but `\0`.
    Decimal,
}

/// Whose names `\p{…}` has.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::pattern) enum Properties {
    Pcre,
    Java,
    Js,
    Xsd,
}

/// What becomes of captured text.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::pattern) enum Captures {
    /// It stays until the group matches again, and a reference to an unset group fails.
    Kept,
    /// The same, but only a group that has been closed may be referred to.
    Closed,
    /// As `Kept`, but backing out of an assertion or a repeat does not always undo it.
    Leaky,
    /// Each round of a repeat unsets its groups, and a reference to an unset group matches.
    Reset,
}

/// What a flag does.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::pattern) enum Switch {
    IgnoreCase,
    MultiLine,
    DotAll,
    Verbose,
    /// As `Verbose`; given twice, it reaches into classes.
    VerboseTwice,
    Ungreedy,
    Crlf,
    /// Shorthands and case folding.
    Unicode,
    /// The same, and POSIX classes.
    UnicodeAndPosix,
    UnicodeCase,
    Ascii,
    /// Only `\n` breaks a line.
    UnixLines,
    /// `$` does not match before a last line break.
    EndOnly,
    /// Only named groups capture.
    NamedCaptures,
    /// Turns `imnsx` off.
    Reset,
    /// A match starts at the start.
    Anchored,
    /// It does not change the words.
    Ignored,
    Refused(&'static str),
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::pattern) enum BareFlags {
    Anywhere,
    AtStart,
    Never,
}

/// Where white space and comments are ignored.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::pattern) enum Padding {
    /// An escape is one token, even in a comment, and so is a repeat with its suffix.
    BetweenTokens,
    OutsideClasses,
    Anywhere,
}

/// What `{,3}` is.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::pattern) enum OpenCount {
    Repeat,
    NoRepeat,
    /// It depends on the version, as does `{1, 3}`.
    Disputed,
}

/// The ways to read a class.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::pattern) enum Brackets {
    /// `[` is a character, and so is a leading `]`.
    Flat,
    /// The same, with POSIX classes.
    Posix,
    /// As `Flat`, but `[]` is empty and `[^]` is any character.
    MayBeEmpty,
    /// `[` opens a class inside the class, and sets have operators.
    Nested,
    /// A class may end in `-[…]`.
    Subtracting,
}

/// What `[\d-x]` is.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::pattern) enum SetInRange {
    Refused,
    /// A set and a hyphen, after which `x` may start a range.
    Hyphen,
    /// Three members.
    Union,
}

/// How `^`, `$` and `\B` differ from those of the parser.
#[derive(Clone, Copy)]
pub(in crate::pattern) struct Anchors {
    pub ends_before_last_break: bool,
    /// Whether `(?m)^` holds at the end: of the empty word, and after a line break.
    pub starts_at_end: [bool; 2],
    /// Whether CRLF is one line break.
    pub joins_crlf: bool,
    pub empty_word_has_non_boundary: bool,
    /// Whether a repeat may follow one, with no group around it.
    pub may_be_repeated: bool,
}

/// How the engine takes characters past ASCII.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::pattern) enum Text {
    CodePoints,
    /// `\uD83D\uDE00` is one of them.
    Pairs,
    /// One past U+FFFF is two characters.
    Utf16,
}
