//! What sets the syntaxes apart. A syntax is a [`Dialect`] in [`tables`], which drives the one parser.
//!
//! To add one, write its table, and name it in `Syntax` and in [`tables::of`]. A class in a table is
//! written in the syntax of `regex-syntax`.

pub(super) mod brackets;
pub(super) mod escapes;
pub(super) mod flags;
pub(super) mod properties;
pub(super) mod tables;

use self::brackets::Brackets;
use self::escapes::Escape;
use self::flags::Switch;
use super::ambiguity::Ambiguity;
use super::characters::case::Case;
use super::characters::ranges::Ranges;

/// Rows of characters and what each of them means. The first row with a character decides.
pub(super) type Letters<T> = &'static [(&'static str, T)];

pub(super) fn look_up<T: Copy>(rows: Letters<T>, letter: char) -> Option<T> {
    rows.iter().find(|(letters, _)| letters.contains(letter)).map(|&(_, meaning)| meaning)
}

#[derive(Clone, Copy)]
pub(super) struct Dialect {
    pub name: &'static str,
    /// The forms that get a note, since their author may have meant something else.
    pub ambiguities: &'static [Ambiguity],
    /// The signs that differ from those of [`Sign::usual`].
    pub signs: Letters<Sign>,

    /// The escapes that mean the same in a class and outside.
    pub escapes: Letters<Escape>,
    /// The escapes that apply only outside a class, or only inside. They take precedence over `escapes`.
    pub escapes_outside: Letters<Escape>,
    pub escapes_in_class: Letters<Escape>,
    /// Any other ASCII letter or digit after a backslash, or one that starts a malformed escape.
    pub other_letters: Escape,
    /// Anything else after a backslash.
    pub other_signs: Escape,
    /// What may stand in the braces of `\b{…}`.
    pub boundaries: &'static [(&'static str, Escape)],

    /// What may follow `(`, apart from flags, as a list separated by spaces.
    pub groups: &'static str,
    pub captures: Captures,
    pub flags: Letters<Switch>,
    /// Where `(?i)` may stand. This does not restrict `(?i:…)`.
    pub bare_flags: BareFlags,
    /// Whether `(?)`, `(?i-)` and `(?ii)` are errors.
    pub refuses_idle_flags: bool,
    /// The flags that only a closing slash may have.
    pub trailing_flags: Letters<Switch>,
    /// What `(?x)` ignores.
    pub spaces: &'static str,
    pub padding: Padding,

    /// The suffixes that a repeat may have: `?` for lazy, and `+` for possessive.
    pub repeat_suffixes: &'static str,
    /// Whether `a**` repeats a repeat, and is no error.
    pub stacks_repeats: bool,
    pub counts: Counts,
    /// The greatest count of a repeat. It also bounds the product of nested counts.
    pub max_count: Option<u32>,
    /// The ways to read a class. The parser uses the first way under which every class is closed.
    pub brackets: &'static [Brackets],

    pub line_breaks: Ranges,
    pub anchors: Anchors,
    /// Whether its engine starts with Unicode on.
    pub is_unicode: bool,
    /// `\s`, without Unicode and with it. `None` is any white space in the alphabet.
    pub space: [Option<&'static str>; 2],
    /// `\w`, without Unicode and with it. `None` is the usual ASCII class, or the usual Unicode class.
    pub word: [Option<&'static str>; 2],
    /// `\w` without Unicode, where `(?i)` folds all of Unicode; `None` if that makes no difference.
    pub caseless_word: Option<&'static str>,
    /// Whether `(?i)` folds `\w` and `[:alpha:]` as it folds a range.
    pub folds_named_classes: bool,
    /// What `(?i)` does, without Unicode and with it.
    pub case: [Case; 2],
    /// Whether a caseless backreference compares lowercase letters instead of folding case.
    pub references_compare_lowercase: bool,
    pub surrogates: Surrogates,
}

/// What a character means outside a class.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sign {
    Text,
    /// An error, unless it has a backslash.
    Reserved,
    Escape,
    Class,
    Open,
    Close,
    /// Closes a group, or is plain text if no group is open.
    CloseOrText,
    Or,
    Repeat,
    Count,
    /// Starts a count, or is plain text if no count follows.
    CountOrText,
    AnyCharacter,
    /// The `*` of a glob.
    AnyText,
    /// The `*`, the `?`, the `[`, the `{`, the `,` and the `}` of a path.
    Path,
    Start,
    End,
}

impl Sign {
    pub(super) fn usual(c: char) -> Self {
        match c {
            '\\' => Self::Escape,
            '[' => Self::Class,
            '(' => Self::Open,
            ')' => Self::Close,
            '|' => Self::Or,
            '?' | '*' | '+' => Self::Repeat,
            '{' => Self::CountOrText,
            '.' => Self::AnyCharacter,
            '^' => Self::Start,
            '$' => Self::End,
            _ => Self::Text,
        }
    }
}

/// What becomes of captured text.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Captures {
    /// A capture stays until its group matches again. A reference to an unset group fails.
    Kept,
    /// Captures stay as with `Kept`, but a reference must come after the end of its group.
    Closed,
    /// Captures stay as with `Kept`, but backtracking out of an assertion or a repeat does not always undo
    /// them.
    Leaky,
    /// Each round of a repeat unsets its groups, and a reference to an unset group matches. Groups
    /// in different branches may then share a name.
    Reset,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum BareFlags {
    Anywhere,
    AtStart,
    Never,
}

/// Where white space and comments are ignored.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Padding {
    /// An escape is one token, even in a comment, and so is a repeat with its suffix.
    BetweenTokens,
    OutsideClasses,
    /// In classes too, and inside a token such as `{1, 3}`.
    Anywhere,
}

/// Which of `{,3}` and `{1, 3}` are counts.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Counts {
    Neither,
    /// Neither `{,3}` nor `{1, 3}` is a count, and nor is `{01}`.
    NoLeadingZero,
    OpenStart,
    /// `{1, 3}` is a count, and `{,3}` is not.
    Spaced,
    /// Both are counts, and a brace before a digit or a comma is never text.
    Both,
    /// The engine's versions disagree, so both forms are refused.
    Disputed,
}

/// What `^`, `$` and `\B` do at the ends of a word.
#[derive(Clone, Copy)]
pub(super) struct Anchors {
    pub ends_before_last_break: bool,
    /// Whether `(?m)^` holds at the end of a word: `[if the word is empty, after a final line break]`.
    pub starts_at_end: [bool; 2],
    /// Whether CRLF is one line break.
    pub joins_crlf: bool,
    pub empty_word_has_non_boundary: bool,
    /// Whether a repeat may follow an anchor directly, as in `^*`.
    pub may_be_repeated: bool,
}

/// What the surrogates of UTF-16 mean. From `Escapes` on, each rule includes the rules before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Surrogates {
    /// A surrogate is an error.
    Refused,
    /// A surrogate is no character, and so matches nothing.
    Never,
    /// Two escapes make one character, as in `\uD83D\uDE00`.
    Escapes,
    /// A pattern that names any other surrogate, as `\uD83D[\uDE00-\uDE4F]` does, matches units.
    UnitsIfNamed,
    /// Every pattern matches units.
    Units,
}
