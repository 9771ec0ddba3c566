//! Files with a word or a pattern on each line.

use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;

use encoding_rs::{Encoding, UTF_8, UTF_16LE};

use super::options::FileOptions;
use super::{detect, text};
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;

const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// The content of a list: UTF-8, or if bytes are wanted, whatever else the file holds.
pub(super) struct List<'a> {
    content: Cow<'a, [u8]>,
    line_end: u8,
    as_bytes: bool,
}

impl<'a> List<'a> {
    pub(super) fn new(
        bytes: &'a [u8],
        options: &FileOptions,
        budget: &mut Budget,
    ) -> Result<Self, InputError> {
        if options.is_for_automata() {
            return Err(InputError::unsupported(
                "this is a list, to which the options for automata do not apply",
            ));
        }
        budget.limits().check_input(bytes.len())?;
        let (encoding, body) = encoding(bytes, options.bytes);
        let has_mark = body.len() < bytes.len();
        // UTF-16 may grow by half.
        budget.reserve(if encoding == UTF_8 { 0 } else { 2 * bytes.len() })?;
        let content = match text::without_nulls(encoding, body) {
            Ok(Cow::Borrowed(text)) => Cow::Borrowed(text.as_bytes()),
            Ok(Cow::Owned(text)) => Cow::Owned(text.into_bytes()),
            // Damaged UTF-16 is of no use as bytes either.
            Err(line) if encoding != UTF_8 && has_mark => {
                let message =
                    format!("the file starts as {} text, but this line is not", encoding.name());
                return Err(InputError::syntax(message).on_line(line));
            }
            Err(line) if !options.bytes => {
                let cause = format!(
                    "the line is not {} text; save the file as UTF-8, or ",
                    encoding.name()
                );
                let message =
                    Message::from(cause) + Setting::FileBytes + " takes its bytes as they are";
                return Err(InputError::unsupported(message).on_line(line));
            }
            Err(_) => Cow::Borrowed(body),
        };
        let line_end = if content.contains(&b'\n') { b'\n' } else { b'\r' };
        Ok(Self { content, line_end, as_bytes: options.bytes })
    }

    /// The lines that are not empty, after their numbers.
    pub(super) fn lines(&self) -> impl Iterator<Item = (usize, &[u8])> + Clone {
        let lines = self.whole_lines().map(|(number, line)| (number, bare(line)));
        lines.filter(|(_, line)| !line.is_empty())
    }

    fn whole_lines(&self) -> impl Iterator<Item = (usize, &[u8])> + Clone {
        (1..).zip(self.content.split(|&byte| byte == self.line_end))
    }

    pub(super) fn notes(&self) -> Vec<Note> {
        let mut notes = Vec::new();
        // One format holds for all the files of a job, so an automaton may be among them by mistake.
        let first = self.lines().map(|(_, line)| line).find(|line| !line.starts_with(b"#"));
        if first.is_some_and(|line| str::from_utf8(line).is_ok_and(detect::starts_automaton)) {
            let message = Message::from("it looks like an automaton, but is read as a list, as ");
            notes.push(Note::new(message + Setting::Format + " says"));
        }
        if let Some((number, _)) = self.lines().find(|(_, line)| line.trim_ascii().is_empty()) {
            let text = format!("line {number} has only white space, and is not skipped");
            notes.push(Note::new(text));
        }
        if let Some((number, _)) = self.lines().find(|(_, line)| line.contains(&0)) {
            let text =
                format!("line {number} has a null byte; if the file is text, save it as UTF-8");
            notes.push(Note::new(text));
        }
        // Among bytes, as in a list for a fuzzer, more than the end of a line may be meant.
        let is_cut =
            |line: &[u8]| bare(line).len() < line.strip_suffix(b"\r").unwrap_or(line).len();
        if self.as_bytes
            && let Some((number, _)) = self.whole_lines().find(|(_, line)| is_cut(line))
        {
            notes.push(Note::new(format!(
                "line {number} loses a byte-order mark at its start or carriage returns at its end"
            )));
        }
        if self.lines().next().is_none() {
            notes.push(Note::new("the list is empty"));
        }
        notes
    }
}

/// The form of Unicode that the first bytes show, unless the line feeds tell against UTF-16; and the
/// bytes after any byte-order mark.
fn encoding(bytes: &[u8], as_bytes: bool) -> (&'static Encoding, &[u8]) {
    let (encoding, body) = text::utf(bytes);
    if encoding == UTF_8 {
        return (encoding, body);
    }
    let line_feed = if encoding == UTF_16LE { b"\n\0" } else { b"\0\n" };
    let in_utf16 = body.as_chunks().0.iter().filter(|&unit| unit == line_feed).count();
    let in_bytes = body.iter().filter(|&&byte| byte == b'\n').count();
    let has_mark = body.len() < bytes.len();
    let is_utf16 = match (has_mark, as_bytes) {
        // No other text starts with this mark.
        (true, false) => true,
        // Bytes may start with anything, so each line feed must be one in UTF-16 too.
        (false, true) => in_utf16 == in_bytes.max(1),
        _ => in_utf16 > 0 || in_bytes == 0,
    };
    if is_utf16 { (encoding, body) } else { (UTF_8, bytes) }
}

/// Files that were joined have a mark at the start of each part.
fn bare(line: &[u8]) -> &[u8] {
    let mut line = line.strip_prefix(BYTE_ORDER_MARK).unwrap_or(line);
    while let [rest @ .., b'\r'] = line {
        line = rest;
    }
    line
}
