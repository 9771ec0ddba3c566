//! Scans what a parenthesis starts: a group, flags, a comment or a reference.

use super::groups::{Form, Opening, Target};
use super::{Last, Scanner};
use crate::input::error::InputError;
use crate::pattern::dialect::traits::{BareFlags, Padding, look_up};
use crate::pattern::doubt::Doubt;
use crate::pattern::framing::unknown_flag;

const AHEAD: Form = Form::Look { is_behind: false, is_negative: false };
const NOT_AHEAD: Form = Form::Look { is_behind: false, is_negative: true };
const BEHIND: Form = Form::Look { is_behind: true, is_negative: false };
const NOT_BEHIND: Form = Form::Look { is_behind: true, is_negative: true };

impl<'a> Scanner<'a, '_, '_> {
    pub(super) fn open_group(&mut self) -> Result<(), InputError> {
        self.last = Last::Nothing;
        let head = 1 + if self.dialect.padding == Padding::Anywhere {
            self.ignored_len(&self.rest()[1..])
        } else {
            0
        };
        let after = &self.rest()[head..];
        let kind = self.dialect.groups.split_whitespace().find(|kind| after.starts_with(kind));
        let (len, opening) = match kind {
            Some("?:") => (2, Opening::Plain),
            Some("?|") => (2, Opening::BranchReset),
            Some("?>") => (2, Opening::Other(Form::Atomic)),
            Some("?=") => (2, Opening::Other(AHEAD)),
            Some("?!") => (2, Opening::Other(NOT_AHEAD)),
            Some("?<=") => (3, Opening::Other(BEHIND)),
            Some("?<!") => (3, Opening::Other(NOT_BEHIND)),
            Some("?#") => return self.comment(head),
            Some("*") => return self.verb(),
            Some("?P=") => match after[3..].split_once(')') {
                Some((name, _)) => {
                    return self.reference(head + name.len() + 4, Target::Name(name));
                }
                None => return self.flag_group(head + 1),
            },
            Some(kind) => {
                match group_name(&after[kind.len()..], if kind == "?'" { '\'' } else { '>' }) {
                    Some(name) => {
                        (kind.len() + name.len() + 1, Opening::Capture { name: Some(name) })
                    }
                    None => return self.flag_group(head + 1),
                }
            }
            None if after.starts_with('?') => return self.flag_group(head + 1),
            None => {
                self.enter(if self.flags.named_captures {
                    Opening::Plain
                } else {
                    Opening::Capture { name: None }
                });
                self.keep(1);
                return Ok(());
            }
        };
        // The parser sees no name, so names may repeat and follow any dialect's rules.
        self.enter(opening);
        self.replace(head + len, "(?:");
        Ok(())
    }

    pub(super) fn close_group(&mut self) {
        self.keep(1);
        self.groups.close(self.position);
        if let Some(outer) = self.outer_flags.pop() {
            self.set_flags(outer);
        }
    }

    fn enter(&mut self, opening: Opening<'a>) {
        self.outer_flags.push(self.flags);
        self.groups.open(opening, self.position, self.output.text.len());
    }

    pub(super) fn reference(&mut self, len: usize, target: Target<'a>) -> Result<(), InputError> {
        self.groups.refer(target, self.position..self.position + len, self.output.text.len());
        self.replace(len, "(?:)");
        self.last = Last::Atom;
        Ok(())
    }

    /// `(?i)` or `(?i:`, if what follows the first `head` bytes is no form that we refuse.
    fn flag_group(&mut self, head: usize) -> Result<(), InputError> {
        let (dialect, after) = (self.dialect, &self.rest()[head..]);
        let whole = head + after.find(')').map_or(after.len(), |end| end + 1);
        match after.as_bytes() {
            [b'(', ..] => return Err(self.refuse(head + 1, "a conditional group")),
            // Anywhere else, `(?R)` is the `regex` crate's flag for CRLF.
            [b'R', b')', next @ ..]
                if dialect.is_pasted && !matches!(next, [b')' | b'|' | b'*' | b'+' | b'?', ..]) =>
            {
                self.doubt(Doubt::Recursion, whole);
            }
            [b'&' | b'0'..=b'9', ..]
            | [b'+' | b'-', b'0'..=b'9', ..]
            | [b'P', b'>', ..]
            | [b'R', b')', ..] => {
                return Err(self.refuse(whole, "recursion"));
            }
            [b'C', ..] if !dialect.is_pasted => return Err(self.refuse(whole, "a callout")),
            [b'U', b')' | b':', ..] if dialect.is_pasted => self.doubt(Doubt::Ungreedy, head + 2),
            _ => {}
        }

        let is_letter =
            |c: char| c.is_ascii_alphabetic() || c == '-' || look_up(dialect.flags, c).is_some();
        let (letters, after) = after.split_at(after.find(|c| !is_letter(c)).unwrap_or(after.len()));
        let (len, is_bare) = (head + letters.len(), after.starts_with(')'));
        if !dialect.is_pasted {
            self.check_place_of_flags(len, after)?;
        }
        if !is_bare {
            self.enter(Opening::Plain);
        }
        self.apply_letters(letters, head)?;
        match is_bare {
            true => self.skip(len + 1),
            false if dialect.is_pasted => self.keep(len),
            false => self.replace(len + 1, "(?:"),
        }
        Ok(())
    }

    /// The flags end after `len` bytes, and `after` follows them.
    fn check_place_of_flags(&self, len: usize, after: &str) -> Result<(), InputError> {
        let next = after.chars().next();
        let fault = match (next, self.dialect.bare_flags) {
            _ if self.dialect.flags.is_empty() => "starts no group",
            (Some(':'), _) | (Some(')'), BareFlags::Anywhere) => return Ok(()),
            (Some(')'), BareFlags::AtStart) if self.output.text.is_empty() => return Ok(()),
            (Some(')'), BareFlags::AtStart) => "may stand only at the start",
            (Some(')'), BareFlags::Never) => "is not allowed; flags go after the closing slash",
            _ => "starts no group",
        };
        Err(self.malformed(len + next.map_or(0, char::len_utf8), fault))
    }

    /// `letters` follow the next `head` bytes.
    fn apply_letters(&mut self, letters: &str, head: usize) -> Result<(), InputError> {
        let (mut flags, mut on) = (self.flags, true);
        for (place, letter) in letters.char_indices() {
            let start = self.position + head + place;
            let outcome = match look_up(self.dialect.flags, letter) {
                Some(switch) => flags.apply(switch, on, letters, self.dialect),
                None if letter == '-' && core::mem::take(&mut on) => Ok(()),
                None if self.dialect.is_pasted => Ok(()),
                None => Err(unknown_flag(letter, self.dialect)),
            };
            outcome.map_err(|error| error.at(start..start + 1))?;
        }
        self.set_flags(flags);
        Ok(())
    }

    /// PCRE2's `(*…`.
    fn verb(&mut self) -> Result<(), InputError> {
        let after = &self.rest()[2..];
        let name = &after[..after.find([':', ')']).map_or(after.len(), |end| end + 1)];
        let form = match name {
            "pla:" | "positive_lookahead:" => AHEAD,
            "nla:" | "negative_lookahead:" => NOT_AHEAD,
            "plb:" | "positive_lookbehind:" => BEHIND,
            "nlb:" | "negative_lookbehind:" => NOT_BEHIND,
            "atomic:" => Form::Atomic,
            "F)" | "FAIL)" => return self.anchor(2 + name.len(), "(?!)"),
            _ => return Err(self.refuse(2 + name.len(), "a backtracking verb or a leading option")),
        };
        self.enter(Opening::Other(form));
        self.replace(2 + name.len(), "(?:");
        Ok(())
    }

    /// `(?#…)`. Under an engine's syntax, one that is closed has been passed as padding.
    fn comment(&mut self, head: usize) -> Result<(), InputError> {
        let span = self.position..self.position + head + 2;
        let end = self.comment_end(&self.rest()[head..], |c| c == ')');
        self.replace(
            head + end.ok_or_else(|| InputError::syntax("unclosed comment").at(span))? + 1,
            "",
        );
        Ok(())
    }

    /// The length of a leading `(?#…)`, where an engine passes over it.
    pub(super) fn comment_len(&self, text: &str) -> usize {
        let is_comment = text.starts_with("(?#")
            && !self.dialect.is_pasted
            && self.dialect.groups.contains("?#");
        is_comment.then(|| self.comment_end(text, |c| c == ')')).flatten().map_or(0, |end| end + 1)
    }

    /// Where the comment that starts `text` has a character that ends it.
    pub(super) fn comment_end(&self, text: &str, ends: impl Fn(char) -> bool) -> Option<usize> {
        let has_escapes = self.dialect.padding == Padding::BetweenTokens;
        let mut is_escaped = false;
        text.find(|c| {
            let is_end = !is_escaped && ends(c);
            is_escaped = has_escapes && !is_escaped && c == '\\';
            is_end
        })
    }
}

/// The name at the start of `text`, if `close` follows it.
fn group_name(text: &str, close: char) -> Option<&str> {
    let rest = text.trim_start_matches(|c: char| c.is_alphanumeric() || "_$.[]".contains(c));
    Some(&text[..text.len() - rest.len()])
        .filter(|name| !name.is_empty() && rest.starts_with(close))
}
