//! Scans repeats, and the braces that may be one.

use alloc::format;
use alloc::string::String;

use super::{Last, Scanner};
use crate::input::error::InputError;
use crate::pattern::dialect::traits::{OpenCount, Padding};
use crate::pattern::doubt::Doubt;

/// What starts with `{` and may be a count.
struct Braces {
    len: usize,
    /// Without the braces and any spaces.
    count: String,
    has_spaces: bool,
}

impl Braces {
    fn at(text: &str) -> Option<Self> {
        let after = text.strip_prefix('{')?;
        let inside = &after[..after.find(|c: char| !c.is_ascii_digit() && !", \t".contains(c))?];
        let parts = || inside.split(',').map(str::trim);
        let is_count = after[inside.len()..].starts_with('}')
            && parts().count() <= 2
            && parts().all(|part| !part.contains([' ', '\t']));
        let count = inside.replace([' ', '\t'], "");
        let (len, has_spaces) = (inside.len() + 2, count.len() < inside.len());
        (is_count && !count.is_empty()).then_some(Self { len, count, has_spaces })
    }

    fn is_loose(&self) -> bool {
        self.has_spaces || self.count.starts_with(',')
    }
}

impl Scanner<'_, '_, '_> {
    pub(super) fn brace(&mut self, last: Last) -> Result<(), InputError> {
        let braces = Braces::at(self.rest());
        if self.dialect.is_pasted && self.at_pasted_count() {
            if let Some(loose) = braces.filter(Braces::is_loose) {
                self.doubt(Doubt::LooseCount, loose.len);
            }
            self.keep(1);
            return Ok(());
        }
        if let Some(braces) = braces {
            if self.is_count(&braces) {
                return self.repeat(braces.len, last);
            }
            if self.dialect.open_count == OpenCount::Disputed && braces.count != "," {
                let form = "a count with spaces or with no least, which is text before \
                            PCRE2 10.43 and a repeat since,";
                return Err(self.refuse(braces.len, form));
            }
        }
        if !self.dialect.text_signs.contains('{') {
            return Err(self.unescaped());
        }
        self.character(1, '{')
    }

    /// Whether this `{` starts a repeat count, be it a malformed one.
    fn at_pasted_count(&self) -> bool {
        let inside = self.rest()[1..].trim_start();
        inside[self.ignored_len(inside)..].starts_with(|c: char| c.is_ascii_digit() || c == ',')
    }

    fn is_count(&self, braces: &Braces) -> bool {
        let allows_spaces = self.flags.verbose && self.dialect.padding == Padding::Anywhere;
        (allows_spaces || !braces.has_spaces)
            && (self.dialect.open_count == OpenCount::Repeat || !braces.count.starts_with(','))
    }

    pub(super) fn starts_repeat(&self, text: &str) -> bool {
        let text = &text[self.padding_len(text)..];
        text.starts_with(['*', '+', '?'])
            || Braces::at(text).is_some_and(|braces| self.is_count(&braces))
    }

    /// The next `len` bytes repeat `last`.
    pub(super) fn repeat(&mut self, len: usize, last: Last) -> Result<(), InputError> {
        if self.dialect.is_pasted {
            self.keep(len);
            return Ok(());
        }
        match last {
            Last::Atom => self.last = Last::Repeat,
            Last::Nothing => return Err(self.malformed(len, "has nothing here to repeat")),
            Last::Repeat => {
                return Err(self.malformed(len, "cannot repeat a repeat; put that in a group"));
            }
            Last::Pair => return Err(self.splits_pair(len)),
        }
        match Braces::at(self.rest()).filter(Braces::is_loose) {
            Some(Braces { count, .. }) => self.replace(len, &format!("{{0{count}}}")),
            None => self.keep(len),
        }
        if self.dialect.padding != Padding::BetweenTokens {
            self.skip(self.padding_len(self.rest()));
        }
        if self.rest().starts_with(|c| self.dialect.repeat_suffixes.contains(c)) {
            self.keep(1);
        }
        Ok(())
    }
}
