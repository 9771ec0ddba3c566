//! The flags in force at some point of a pattern.

use super::case::Case;
use super::dialect::tables::ASCII_SPACE;
use super::dialect::traits::{Dialect, Switch};
use super::options::PatternOptions;
use crate::input::error::InputError;
use crate::input::message::{Message, Setting};

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Flags {
    pub(super) bytes: bool,
    pub(super) ignore_case: bool,
    /// What `ignore_case` does.
    pub(super) folding: Case,
    pub(super) multi_line: bool,
    pub(super) dot_matches_new_line: bool,
    pub(super) crlf: bool,
    pub(super) unix_lines: bool,
    pub(super) end_only: bool,
    pub(super) unicode: bool,
    pub(super) unicode_posix: bool,
    /// The class of `\s`. `None` is any white space in the alphabet.
    pub(super) space: Option<&'static str>,
    pub(super) swap_greed: bool,
    pub(super) verbose: bool,
    pub(super) verbose_classes: bool,
    pub(super) named_captures: bool,
    pub(super) anchored: bool,
}

impl Flags {
    pub(super) fn new(dialect: &Dialect, options: &PatternOptions) -> Self {
        let mut flags = Self { bytes: options.bytes, ..Self::default() };
        flags.set_unicode(options.unicode, dialect);
        flags
    }

    pub(super) fn case(self) -> Case {
        if self.ignore_case { self.folding } else { Case::Exact }
    }

    /// `switch` is turned on or off by the last of `letters`.
    pub(super) fn apply(
        &mut self,
        switch: Switch,
        on: bool,
        letters: &str,
        dialect: &Dialect,
    ) -> Result<(), InputError> {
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
        self.folding = if self.bytes { Case::Ascii } else { dialect.case[usize::from(on)] };
    }
}
