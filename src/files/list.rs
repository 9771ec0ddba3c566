//! Files with a word or a pattern on each line.

use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;

use super::options::FileOptions;
use super::{detect, text};
use crate::input::budget::Budget;
use crate::input::error::{InputError, InputErrorKind};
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
        let content = if options.bytes {
            Cow::Borrowed(as_bytes(bytes)?)
        } else {
            match text::decode(bytes, budget).map_err(suggest_bytes)? {
                Cow::Borrowed(text) => Cow::Borrowed(text.as_bytes()),
                Cow::Owned(text) => Cow::Owned(text.into_bytes()),
            }
        };
        let line_end = if content.contains(&b'\n') { b'\n' } else { b'\r' };
        Ok(Self { content, line_end, as_bytes: options.bytes })
    }

    /// Each non-empty line, as `(line number, text)`.
    pub(super) fn lines(&self) -> impl Iterator<Item = (usize, &[u8])> + Clone {
        let lines = self.whole_lines().map(|(number, line)| (number, bare(line)));
        lines.filter(|(_, line)| !line.is_empty())
    }

    /// The words that are written as `$HEX[…]`, decoded.
    pub(super) fn hex_words(&self, budget: &mut Budget) -> Result<Vec<Vec<u8>>, InputError> {
        let mut words = Vec::new();
        for (number, word) in
            self.lines().filter_map(|(number, line)| Some((number, from_hex(line)?)))
        {
            if !self.as_bytes && str::from_utf8(&word).is_err() {
                let error = InputError::unsupported("the bytes in $HEX[…] are not UTF-8");
                return Err(suggest_bytes(error).on_line(number));
            }
            budget.reserve(word.capacity())?;
            budget.push(&mut words, word)?;
        }
        Ok(words)
    }

    /// Each line that is not a `$HEX[…]` word, as `(line number, text)`.
    pub(super) fn plain_lines(&self) -> impl Iterator<Item = (usize, &[u8])> + Clone {
        self.lines().filter(|(_, line)| from_hex(line).is_none())
    }

    fn whole_lines(&self) -> impl Iterator<Item = (usize, &[u8])> + Clone {
        (1..).zip(self.content.split(|&byte| byte == self.line_end))
    }

    pub(super) fn notes(&self) -> Vec<Note> {
        let mut notes = Vec::new();
        // A job may give one format for several files, and one of those may be an automaton by mistake.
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

/// The content of a list of bytes. A file that may just as well be UTF-16 text is refused.
fn as_bytes(file: &[u8]) -> Result<&[u8], InputError> {
    match file {
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] if file.contains(&0) => {
            let message = "the file looks like UTF-16, but the words are bytes; save it as UTF-8, or if these bytes are meant, start it with an empty line";
            Err(InputError::unsupported(message).on_line(1))
        }
        _ => Ok(file.strip_prefix(BYTE_ORDER_MARK).unwrap_or(file)),
    }
}

fn suggest_bytes(error: InputError) -> InputError {
    match error.kind() {
        InputErrorKind::Limit => error,
        _ => error.with_remedy(Message::from(Setting::FileBytes) + " takes bytes as they are"),
    }
}

/// hashcat writes `pa:ss` as `$HEX[70613a7373]`. A line with any other digits stands for itself.
fn from_hex(line: &[u8]) -> Option<Vec<u8>> {
    hex::decode(line.strip_prefix(b"$HEX[")?.strip_suffix(b"]")?).ok()
}

/// Strips trailing carriage returns and a byte-order mark from `line`. Concatenated files have a mark at the
/// start of each part.
fn bare(line: &[u8]) -> &[u8] {
    let mut line = line.strip_prefix(BYTE_ORDER_MARK).unwrap_or(line);
    while let [rest @ .., b'\r'] = line {
        line = rest;
    }
    line
}
