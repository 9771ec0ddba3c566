//! The forms that depend on what breaks a line: `.`, `^`, `$` and `\R`.

use alloc::format;
use alloc::string::String;

use super::{Last, Scanner};
use crate::input::error::InputError;
use crate::pattern::dialect::tables::{LINE_FEED, VERTICAL};
use crate::pattern::dialect::traits::Ranges;

const OUTSIDE_CRLF: &str = r"(?!(?<=\r)\n)";

impl Scanner<'_, '_, '_> {
    pub(super) fn dot(&mut self) {
        if self.flags.dot_matches_new_line || self.line_breaks() == LINE_FEED {
            return self.keep(1);
        }
        self.replace(1, &format!("[^{}]", self.spelled_breaks()));
    }

    pub(super) fn line_start(&mut self) -> Result<(), InputError> {
        let starts_at_end = self.dialect.anchors.starts_at_end;
        if !self.flags.multi_line || (self.line_breaks() == LINE_FEED && starts_at_end == [true; 2])
        {
            return self.anchor(1, "^");
        }
        let [first, later] = starts_at_end.map(|holds| if holds { "" } else { r"(?!\z)" });
        let (breaks, outside_pair) = (self.spelled_breaks(), self.outside_pair());
        self.anchor(1, &format!(r"(?:\A{first}|(?<=[{breaks}]){outside_pair}{later})"))
    }

    /// The next `len` bytes are the end of any line, or of the last.
    pub(super) fn line_end(&mut self, len: usize, of_any_line: bool) -> Result<(), InputError> {
        let (breaks, outside_pair) = (self.spelled_breaks(), self.outside_pair());
        if of_any_line && self.line_breaks() == LINE_FEED {
            return self.anchor(len, "$");
        }
        if of_any_line {
            return self.anchor(len, &format!("(?:{outside_pair}(?![^{breaks}]))"));
        }
        let is_last = self.framed.is_whole && self.rest().len() == len;
        if self.dialect.is_pasted && !is_last {
            self.output.inner_end.get_or_insert(self.position..self.position + len);
        }
        let is_end_only = self.flags.end_only && self.rest().starts_with('$');
        if is_last || is_end_only || !self.dialect.anchors.ends_before_last_break {
            return self.anchor(len, r"\z");
        }
        let pair = if outside_pair.is_empty() { "" } else { r"|\r\n" };
        self.anchor(len, &format!(r"(?:{outside_pair}(?=(?:[{breaks}]{pair})?\z))"))
    }

    pub(super) fn line_break(&mut self, is_atomic: bool) -> Result<(), InputError> {
        let is_atomic = is_atomic || self.starts_repeat(&self.rest()[2..]);
        let guard = if is_atomic { r"(?!\r\n)" } else { "" };
        self.expand(2, &format!(r"(?:\r\n|{guard}[{}])", self.spell_codes(VERTICAL)))
    }

    /// Replaces the next `len` bytes with an assertion, which is one atom to the parser.
    pub(super) fn anchor(&mut self, len: usize, assertion: &str) -> Result<(), InputError> {
        self.last = if self.dialect.anchors.may_be_repeated { Last::Atom } else { Last::Nothing };
        if assertion.contains('(') {
            return self.expand(len, assertion);
        }
        self.replace(len, assertion);
        Ok(())
    }

    pub(super) fn breaks_line(&self, c: char) -> bool {
        self.line_breaks().iter().any(|&(low, high)| (low..=high).contains(&c))
    }

    fn line_breaks(&self) -> Ranges {
        if self.flags.unix_lines { LINE_FEED } else { self.dialect.line_breaks }
    }

    fn spelled_breaks(&self) -> String {
        self.spell_codes(self.line_breaks())
    }

    fn outside_pair(&self) -> &'static str {
        if self.dialect.anchors.joins_crlf && self.breaks_line('\r') { OUTSIDE_CRLF } else { "" }
    }
}
