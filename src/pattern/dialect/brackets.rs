//! The ways to read a class in brackets.

#[derive(Clone, Copy)]
pub(crate) struct Brackets {
    /// The signs that negate a class when they come first.
    pub negations: &'static str,
    pub has_escapes: bool,
    /// The signs that are members only with a backslash.
    pub reserved: &'static str,
    /// The classes that a `]` at the start closes. In any other, it is a member.
    pub empty: &'static [&'static str],
    /// Whether a `[` that nothing closes is a character.
    pub unclosed_is_text: bool,
    pub nesting: Nesting,
    pub hyphens: Hyphens,
    pub set_in_range: SetInRange,
    pub posix: PosixClasses,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Nesting {
    /// `[` is a character.
    Flat,
    /// `[` opens a class inside the class, and `&&`, `--` and `~~` combine sets.
    Operators,
    /// The same, with `&&` alone, as in Java.
    Intersection,
    /// A class may end in `-[…]`.
    Subtraction,
    /// The engine has set notation, as JavaScript does under the flag `v`, and we refuse it.
    Refused,
}

/// Where a hyphen that makes no range is a character.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Hyphens {
    Anywhere,
    /// Anywhere; and at the start, neither a run of them nor a `]` starts a range.
    PlainAtStart,
    /// First or last.
    AtEnds,
    /// First or last, and never as the end of a range.
    AloneAtEnds,
}

/// What `[\d-x]` and `[x-\d]` are.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum SetInRange {
    Refused,
    /// In the first, the hyphen is a member like any other. The second is refused.
    HyphenAfterSet,
    /// In both, it is.
    Hyphen,
    /// Both are three members, so `x` cannot start a range.
    Union,
}

/// Which of `[:alpha:]` and its like a class may hold.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum PosixClasses {
    None,
    /// The names that the `regex` crate has. Any other name is read as characters.
    Known,
    /// The same, but another name is an error, and so is a name outside a class.
    Pcre,
    /// The same as `Known`, but another name is an error.
    Strict,
    /// The twelve of POSIX. Another name is refused.
    Twelve,
    /// The twelve of POSIX, with `[.x.]` and `[=x=]`.
    Standard,
}
