//! Files with a word or a pattern on each line.

use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;

use encoding_rs::UTF_8;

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
        let (encoding, body) = text::utf(bytes);
        let has_mark = body.len() < bytes.len();
        // UTF-16 may grow by half.
        budget.reserve(if encoding == UTF_8 { 0 } else { 2 * bytes.len() })?;
        // Without a mark, bytes are UTF-16 only if each line feed is one there too.
        let line_feeds = |bytes: &[u8]| bytes.iter().filter(|&&byte| byte == b'\n').count();
        let is_sure = |text: &str| {
            !options.bytes || has_mark || line_feeds(text.as_bytes()) == line_feeds(bytes).max(1)
        };
        let content = match text::without_nulls(encoding, body) {
            Ok(Cow::Borrowed(text)) => Cow::Borrowed(text.as_bytes()),
            Ok(Cow::Owned(text)) if is_sure(&text) => Cow::Owned(text.into_bytes()),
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
            _ => Cow::Borrowed(bytes),
        };
        let line_end = if content.contains(&b'\n') { b'\n' } else { b'\r' };
        Ok(Self { content, line_end })
    }

    /// The lines that are not empty, after their numbers.
    pub(super) fn lines(&self) -> impl Iterator<Item = (usize, &[u8])> + Clone {
        let lines = self.content.split(|&byte| byte == self.line_end).map(bare);
        (1..).zip(lines).filter(|(_, line)| !line.is_empty())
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
        if self.lines().next().is_none() {
            notes.push(Note::new("the list is empty"));
        }
        notes
    }
}

/// Files that were joined have a mark at the start of each part.
fn bare(line: &[u8]) -> &[u8] {
    let mut line = line.strip_prefix(BYTE_ORDER_MARK).unwrap_or(line);
    while let [rest @ .., b'\r'] = line {
        line = rest;
    }
    line
}
