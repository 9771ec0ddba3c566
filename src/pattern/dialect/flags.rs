//! What flags do, and those in force at some point of a pattern.

use super::{Dialect, Surrogates};
use crate::input::error::{InputError, Result};
use crate::input::message::{Message, Setting};
use crate::pattern::characters::case::Case;
use crate::pattern::characters::class::Encoding;
use crate::pattern::characters::ranges::ASCII_SPACE;
use crate::pattern::options::PatternOptions;

/// What a flag does.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Switch {
    IgnoreCase,
    MultiLine,
    DotAll,
    Verbose,
    /// Turns on verbose mode. Given twice, as in `(?xx)`, it also applies inside classes.
    VerboseTwice,
    Ungreedy,
    Crlf,
    /// Gives shorthands and case folding their Unicode meaning.
    Unicode,
    /// Gives shorthands, case folding and POSIX classes their Unicode meaning.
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
    /// A match must begin at the start of the text.
    Anchored,
    /// The flag does not change which words match.
    Ignored,
    Refused(&'static str),
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Flags {
    pub bytes: bool,
    /// Whether the symbols are UTF-16 units.
    pub units: bool,
    pub ignore_case: bool,
    /// What `ignore_case` does.
    pub folding: Case,
    pub multi_line: bool,
    pub dot_matches_new_line: bool,
    pub crlf: bool,
    pub unix_lines: bool,
    pub end_only: bool,
    pub unicode: bool,
    pub unicode_posix: bool,
    /// Whether the author has not asked for Unicode. The engine may still match `٣` with `\d`, or the
    /// Kelvin sign with `(?i)k`, but the pattern does not spell those characters out.
    pub spells_ascii: bool,
    /// The class of `\s`. `None` is any white space in the alphabet.
    pub space: Option<&'static str>,
    pub swap_greed: bool,
    pub verbose: bool,
    pub verbose_classes: bool,
    pub named_captures: bool,
    pub anchored: bool,
}

impl Flags {
    pub(crate) fn new(dialect: &Dialect, options: &PatternOptions) -> Self {
        let PatternOptions { bytes, unicode, .. } = *options;
        let units = dialect.surrogates == Surrogates::Units && !bytes;
        let mut flags = Self { bytes, units, ..Self::default() };
        flags.set_unicode(unicode || (dialect.is_unicode && !bytes), dialect);
        Self { spells_ascii: !unicode, ..flags }
    }

    pub(crate) fn case(self) -> Case {
        if self.ignore_case { self.folding } else { Case::Exact }
    }

    /// The part of [`Self::case`] that adds characters which count as spelled out.
    pub(crate) fn spelled_case(self) -> Case {
        match self.case() {
            Case::Folded | Case::FoldedWithTurkish if self.spells_ascii => Case::FoldedApart,
            case => case,
        }
    }

    pub(crate) fn encoding(self) -> Encoding {
        match self {
            Self { bytes: true, .. } => Encoding::Bytes,
            Self { units: true, .. } => Encoding::Units,
            _ => Encoding::Characters,
        }
    }

    /// Applies `switch`, which the last of `letters` turns on or off.
    pub(crate) fn apply(
        &mut self,
        switch: Switch,
        on: bool,
        letters: &str,
        dialect: &Dialect,
    ) -> Result<()> {
        match switch {
            Switch::IgnoreCase => self.ignore_case = on,
            Switch::MultiLine => self.multi_line = on,
            Switch::DotAll => self.dot_matches_new_line = on,
            Switch::Verbose => self.verbose = on,
            Switch::VerboseTwice => {
                (self.verbose, self.verbose_classes) = (on, on && letters.contains("xx"));
            }
            Switch::Ungreedy => self.swap_greed = on,
            Switch::Crlf => self.crlf = on,
            Switch::Unicode | Switch::UnicodeAndPosix if on && self.bytes => {
                let message = Message::from("a flag for Unicode cannot go with ") + Setting::Bytes;
                return Err(InputError::unsupported(message));
            }
            Switch::Unicode | Switch::UnicodeAndPosix => {
                self.set_unicode(on, dialect);
                self.unicode_posix = on && switch == Switch::UnicodeAndPosix;
                self.space = self.space.or((!on).then_some(ASCII_SPACE));
            }
            Switch::UnicodeCase => self.set_unicode_case(on, dialect),
            Switch::Ascii => {
                (self.unicode, self.folding, self.space) = (false, Case::Ascii, Some(ASCII_SPACE));
            }
            Switch::UnixLines => self.unix_lines = on,
            Switch::EndOnly => self.end_only = on,
            Switch::NamedCaptures => self.named_captures = on,
            Switch::Reset => {
                (self.ignore_case, self.multi_line, self.dot_matches_new_line) = Default::default();
                (self.verbose, self.verbose_classes, self.named_captures) = Default::default();
            }
            Switch::Anchored => self.anchored = on,
            Switch::Ignored => {}
            Switch::Refused(form) => return Err(InputError::not_supported(form)),
        }
        Ok(())
    }

    fn set_unicode(&mut self, on: bool, dialect: &Dialect) {
        self.unicode = on;
        self.space = if self.bytes { Some(ASCII_SPACE) } else { dialect.space[usize::from(on)] };
        self.set_unicode_case(on, dialect);
    }

    fn set_unicode_case(&mut self, on: bool, dialect: &Dialect) {
        self.spells_ascii = !(on || self.unicode);
        self.folding = if self.bytes { Case::Ascii } else { dialect.case[usize::from(on)] };
    }
}
