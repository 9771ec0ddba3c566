//! Rewrites what people paste from JavaScript, Python and PCRE into the syntax of `regex-syntax`,
//! and refuses by name what has no rewriting. All else is left for the parser to judge.

mod brackets;
mod escape;
pub(super) mod groups;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use self::brackets::Brackets;
use self::escape::Escape;
use self::groups::{Form, Groups, Mark, Opening, Target};
use crate::input::error::InputError;

/// A pattern for the parser, and the way back to what its author wrote.
#[derive(Default)]
pub(super) struct Rewritten {
    text: String,
    /// In order: a range of `text`, and the range of the original that it replaces.
    edits: Vec<(Range<usize>, Range<usize>)>,
    marks: Vec<Mark>,
}

impl Rewritten {
    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// What the group that starts at `offset` stands for, unless it is a plain one.
    pub(super) fn mark(&self, offset: usize) -> Option<&Mark> {
        self.marks
            .binary_search_by_key(&offset, |mark| mark.offset)
            .ok()
            .map(|place| &self.marks[place])
    }

    /// Moves the span of `error` from the rewritten pattern to the original.
    pub(super) fn locate(&self, error: InputError) -> InputError {
        match error.span() {
            Some(span) => error.at(self.original(span)),
            None => error,
        }
    }

    pub(super) fn original(&self, Range { start, end }: Range<usize>) -> Range<usize> {
        let last_edit_before =
            |offset| self.edits[..self.edits.partition_point(|(new, _)| new.start < offset)].last();
        let start = match last_edit_before(start + 1) {
            Some((new, old)) if start < new.end => old.start,
            Some((new, old)) => old.end + (start - new.end),
            None => start,
        };
        let end = match last_edit_before(end) {
            Some((new, old)) => old.end + end.saturating_sub(new.end),
            None => end,
        };
        start..end.max(start)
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
            groups: Groups::default(),
        };
        scanner.scan()?;
        if scanner.class_depth == 0 {
            return Ok(Rewritten { marks: scanner.groups.into_marks()?, ..scanner.output });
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
    groups: Groups<'a>,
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
                    self.groups.close(self.position);
                }
                '|' => {
                    self.groups.next_branch();
                    self.keep(1);
                }
                '{' if !self.at_count() => self.literal(1, c),
                _ => self.keep(c.len_utf8()),
            }
        }
        Ok(())
    }

    fn escape(&mut self) -> Result<(), InputError> {
        match escape::read(self.rest(), self.class_depth > 0, self.groups.last_number()) {
            (len, Escape::Native) => self.keep(len),
            (len, Escape::Literal(c)) => self.literal(len, c),
            (len, Escape::End) => self.replace(len, r"\z"),
            (len, Escape::Quoted(text)) => {
                self.replace(len, &text.chars().map(hex_escape).collect::<String>());
            }
            (len, Escape::Backreference(target)) => self.reference(len, target),
            (len, Escape::Recursion) => return Err(self.refuse(len, "recursion")),
        }
        Ok(())
    }

    fn open_group(&mut self) -> Result<(), InputError> {
        let head = 1 + self.ignored_len(&self.rest()[1..]);
        let Some(kind) = self.rest()[head..].strip_prefix('?') else {
            self.enter(Opening::Capture { name: None });
            self.keep(1);
            return Ok(());
        };
        let head = head + 1;
        let whole = || head + kind.find(')').map_or(kind.len(), |index| index + 1);
        if let Some((len, opening)) = opening(kind) {
            // The parser sees no name, so names may repeat and follow any dialect's rules.
            self.enter(opening);
            self.replace(head + len, "(?:");
            return Ok(());
        }
        match kind.as_bytes() {
            [b'(', ..] => return Err(self.refuse(head + 1, "a conditional group")),
            [b'P', b'=', ..] if kind.contains(')') => {
                self.reference(whole(), Target::Name(&self.rest()[head + 2..whole() - 1]));
                return Ok(());
            }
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
            self.enter(Opening::Plain);
        }
        if let Some(x) = flags.find('x') {
            self.verbose = !flags[..x].contains('-');
        }
        self.keep(head + flags.len() + usize::from(!is_group));
        Ok(())
    }

    fn enter(&mut self, opening: Opening<'a>) {
        self.outer_verbose.push(self.verbose);
        self.groups.open(opening, self.position, self.output.text.len());
    }

    fn reference(&mut self, len: usize, target: Target<'a>) {
        self.groups.refer(target, self.position..self.position + len, self.output.text.len());
        self.replace(len, "(?:)");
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

    fn refuse(&self, len: usize, what: &str) -> InputError {
        InputError::unsupported(format!("{what} is not supported"))
            .at(self.position..self.position + len)
    }
}

fn hex_escape(c: char) -> String {
    format!("\\x{{{:X}}}", u32::from(c))
}

/// The kind of group that `text` gives after `(?`, and the length of that, unless it is flags.
fn opening(text: &str) -> Option<(usize, Opening<'_>)> {
    let look =
        |is_behind, sign| Opening::Other(Form::Look { is_behind, is_negative: sign == b'!' });
    match *text.as_bytes() {
        [sign @ (b'=' | b'!'), ..] => Some((1, look(false, sign))),
        [b'<', sign @ (b'=' | b'!'), ..] => Some((2, look(true, sign))),
        [b'>', ..] => Some((1, Opening::Other(Form::Atomic))),
        [b'|', ..] => Some((1, Opening::BranchReset)),
        _ => group_name(text).map(|(len, name)| (len, Opening::Capture { name: Some(name) })),
    }
}

/// The length of a leading `<name>`, `P<name>` or `'name'`, and the name.
fn group_name(text: &str) -> Option<(usize, &str)> {
    let (inside, close) = [("P<", '>'), ("<", '>'), ("'", '\'')]
        .into_iter()
        .find_map(|(open, close)| Some((text.strip_prefix(open)?, close)))?;
    let rest = inside.trim_start_matches(|c: char| c.is_alphanumeric() || "_$.[]".contains(c));
    let name = Some(&inside[..inside.len() - rest.len()]).filter(|name| !name.is_empty())?;
    Some((text.len() - rest.strip_prefix(close)?.len(), name))
}
