//! The ways to read a class in brackets.

#[derive(Clone, Copy)]
pub(crate) struct Brackets {
    /// The signs that negate a class when they come first.
    pub negations: &'static str,
    pub has_escapes: bool,
    /// The signs that are members only with a backslash.
    pub reserved: &'static str,
    /// The classes, such as `[]`, in which a leading `]` closes the class. In any other class, a leading `]`
    /// is a member.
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
    /// `[` opens a class inside the class, and `&&` is the only operator, as in Java.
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
    /// Anywhere. At the start of a class, neither a run of hyphens nor a `]` starts a range.
    PlainAtStart,
    /// First or last.
    AtEnds,
    /// First or last, and never as the end of a range.
    AloneAtEnds,
}

/// How a hyphen beside a set is read, as in `[\d-x]` and `[x-\d]`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum SetInRange {
    Refused,
    /// In `[\d-x]`, the hyphen is an ordinary member. `[x-\d]` is refused.
    HyphenAfterSet,
    /// In both forms, the hyphen is an ordinary member.
    Hyphen,
    /// Both forms are read as three members at once, so `x` cannot start another range.
    Union,
}

/// Which POSIX classes, such as `[:alpha:]`, a class may hold.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum PosixClasses {
    None,
    /// The names that the `regex` crate has. Any other name is read as characters.
    Known,
    /// The names of `Known`. Any other name is an error, and so is a name outside a class.
    Pcre,
    /// The names of `Known`. Any other name is an error.
    Strict,
    /// The twelve of POSIX. Another name is refused.
    Twelve,
    /// The twelve of POSIX, with `[.x.]` and `[=x=]`.
    Standard,
}
