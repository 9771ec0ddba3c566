//! Rewrites what people paste from JavaScript, Python and PCRE into the syntax of `regex-syntax`,
//! and refuses by name what has no rewriting. All else is left for the parser to judge.

mod brackets;
mod escape;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use self::brackets::Brackets;
use self::escape::Escape;
use crate::input::error::InputError;
use crate::input::message::{Message, Setting};

/// A pattern for the parser, and the way back to what its author wrote.
#[derive(Default)]
pub(super) struct Rewritten {
    text: String,
    /// In order: a range of `text`, and the range of the original that it replaces.
    edits: Vec<(Range<usize>, Range<usize>)>,
}

impl Rewritten {
    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// Moves the span of `error` from the rewritten pattern to the original.
    pub(super) fn locate(&self, error: InputError) -> InputError {
        let Some(Range { start, end }) = error.span() else { return error };
        let start = match self.edits.iter().rfind(|(new, _)| new.start <= start) {
            Some((new, old)) if start < new.end => old.start,
            Some((new, old)) => old.end + (start - new.end),
            None => start,
        };
        let end = match self.edits.iter().rfind(|(new, _)| new.start < end) {
            Some((new, old)) => old.end + end.saturating_sub(new.end),
            None => end,
        };
        error.at(start..end.max(start))
    }
}

/// Takes the first reading of brackets that closes every class.
pub(super) fn rewrite(pattern: &str) -> Result<Rewritten, InputError> {
    let mut unclosed = None;
    for brackets in [Brackets::Nested, Brackets::Flat, Brackets::JavaScript] {
        let mut scanner = Scanner {
            pattern,
            position: 0,
            output: Rewritten::default(),
            brackets,
            class_depth: 0,
            verbose: false,
            outer_verbose: Vec::new(),
        };
        scanner.scan()?;
        if scanner.class_depth == 0 {
            return Ok(scanner.output);
        }
        unclosed.get_or_insert(scanner.output);
    }
    Ok(unclosed.unwrap_or_default())
}

struct Scanner<'a> {
    pattern: &'a str,
    position: usize,
    output: Rewritten,
    brackets: Brackets,
    class_depth: usize,
    /// Whether `(?x)` is in force, so that `#` starts a comment.
    verbose: bool,
    /// The value of `verbose` outside each open group.
    outer_verbose: Vec<bool>,
}

impl<'a> Scanner<'a> {
    fn scan(&mut self) -> Result<(), InputError> {
        while let Some(c) = self.rest().chars().next() {
            match c {
                _ if self.class_depth > 0 => self.class_item()?,
                '#' if self.verbose => self.keep(self.len_through('\n')),
                '\\' => self.escape()?,
                '[' => self.open_class(),
                '(' => self.open_group()?,
                ')' => {
                    self.verbose = self.outer_verbose.pop().unwrap_or(self.verbose);
                    self.keep(1);
                }
                '{' if !self.at_count() => self.literal(1, c),
                _ => self.keep(c.len_utf8()),
            }
        }
        Ok(())
    }

    fn escape(&mut self) -> Result<(), InputError> {
        match escape::read(self.rest(), self.class_depth > 0) {
            (len, Escape::Native) => self.keep(len),
            (len, Escape::Literal(c)) => self.literal(len, c),
            (len, Escape::End) => self.replace(len, r"\z"),
            (len, Escape::Quoted(text)) => {
                self.replace(len, &text.chars().map(hex_escape).collect::<String>());
            }
            (len, Escape::Backreference) => return Err(self.refuse(len, "a backreference")),
        }
        Ok(())
    }

    fn open_group(&mut self) -> Result<(), InputError> {
        let head = 1 + self.ignored_len(&self.rest()[1..]);
        let Some(kind) = self.rest()[head..].strip_prefix('?') else {
            self.outer_verbose.push(self.verbose);
            self.keep(1);
            return Ok(());
        };
        let head = head + 1;
        let whole = || self.len_through(')');
        match kind.as_bytes() {
            [b'=' | b'!', ..] => return Err(self.refuse_look_around(head + 1)),
            [b'<', b'=' | b'!', ..] => return Err(self.refuse_look_around(head + 2)),
            [b'>', ..] => return Err(self.refuse(head + 1, "an atomic group")),
            [b'(', ..] => return Err(self.refuse(head + 1, "a conditional group")),
            [b'P', b'=', ..] => return Err(self.refuse(whole(), "a backreference")),
            [b'&' | b'0'..=b'9', ..]
            | [b'+' | b'-', b'0'..=b'9', ..]
            | [b'P', b'>', ..]
            // Anywhere else, `(?R)` is the `regex` crate's flag for CRLF.
            | [b'R', b')', b')' | b'|' | b'*' | b'+' | b'?', ..] => {
                return Err(self.refuse(whole(), "recursion"));
            }
            [b'#', ..] if kind.contains(')') => {
                self.replace(whole(), "");
                return Ok(());
            }
            [b'#', ..] => {
                let span = self.position..self.position + head + 1;
                return Err(InputError::syntax("unclosed comment").at(span));
            }
            _ => {}
        }

        let flags_len = kind.find(|c: char| !c.is_ascii_alphabetic() && c != '-');
        let (flags, after) = kind.split_at(flags_len.unwrap_or(kind.len()));
        let is_group = !after.starts_with(')');
        if is_group {
            self.outer_verbose.push(self.verbose);
        }
        if let Some(x) = flags.find('x') {
            self.verbose = !flags[..x].contains('-');
        }
        // Captures mean nothing here, so names may repeat and follow any dialect's rules.
        match group_name_len(kind).or(kind.starts_with('|').then_some(1)) {
            Some(len) => self.replace(head + len, "(?:"),
            None => self.keep(head + flags.len() + usize::from(!is_group)),
        }
        Ok(())
    }

    /// Whether this `{` starts a repeat count, be it a malformed one.
    fn at_count(&self) -> bool {
        let inside = self.rest()[1..].trim_start();
        inside[self.ignored_len(inside)..].starts_with(|c: char| c.is_ascii_digit() || c == ',')
    }

    /// The length of the white space and comments that `(?x)` ignores at the start of `text`.
    fn ignored_len(&self, text: &str) -> usize {
        if !self.verbose {
            return 0;
        }
        let mut rest = text.trim_start();
        while rest.starts_with('#') {
            rest = rest.split_once('\n').map_or("", |(_, next)| next.trim_start());
        }
        text.len() - rest.len()
    }

    fn rest(&self) -> &'a str {
        &self.pattern[self.position..]
    }

    fn len_through(&self, last: char) -> usize {
        self.rest().find(last).map_or(self.rest().len(), |index| index + 1)
    }

    fn keep(&mut self, len: usize) {
        self.output.text.push_str(&self.rest()[..len]);
        self.position += len;
    }

    fn replace(&mut self, len: usize, text: &str) {
        let start = self.output.text.len();
        self.output.edits.push((start..start + text.len(), self.position..self.position + len));
        self.output.text.push_str(text);
        self.position += len;
    }

    fn literal(&mut self, len: usize, c: char) {
        self.replace(len, &hex_escape(c));
    }

    fn refuse_look_around(&self, len: usize) -> InputError {
        let message = Message::from("look-around is not supported; ")
            + "state the condition as a pattern of its own, with "
            + Setting::Intersection
            + " or "
            + Setting::Difference;
        InputError::unsupported(message).at(self.position..self.position + len)
    }

    fn refuse(&self, len: usize, what: &str) -> InputError {
        InputError::unsupported(format!("{what} is not supported"))
            .at(self.position..self.position + len)
    }
}

fn hex_escape(c: char) -> String {
    format!("\\x{{{:X}}}", u32::from(c))
}

/// The length of a leading `<name>`, `P<name>` or `'name'`.
fn group_name_len(text: &str) -> Option<usize> {
    let (name, close) = [("P<", '>'), ("<", '>'), ("'", '\'')]
        .into_iter()
        .find_map(|(open, close)| Some((text.strip_prefix(open)?, close)))?;
    let rest = name.trim_start_matches(|c: char| c.is_alphanumeric() || "_$.[]".contains(c));
    (rest.len() < name.len()).then_some(text.len() - rest.strip_prefix(close)?.len())
}
