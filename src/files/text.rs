//! From the bytes of a file to its text and its lines.

use alloc::borrow::Cow;
use alloc::string::String;

use crate::input::budget::Budget;
use crate::input::error::InputError;

/// The text of a file: UTF-8, or UTF-16 if a byte-order mark says so.
///
/// A null character is refused too. No text has one, and UTF-16 without the mark is full of them.
pub(super) fn decode<'a>(bytes: &'a [u8], budget: &mut Budget) -> Result<Cow<'a, str>, InputError> {
    let (text, is_malformed) = match bytes {
        [0xFF, 0xFE, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => {
            let text = String::from_utf8_lossy(rest);
            let is_malformed = matches!(text, Cow::Owned(_));
            (text, is_malformed)
        }
    };
    if is_malformed || text.contains('\0') {
        let before = text.split(['\0', char::REPLACEMENT_CHARACTER]).next().unwrap_or_default();
        let error = InputError::unsupported("the line is not UTF-8 text; save the file as UTF-8");
        return Err(error.on_line(line_after(&with_line_feeds(before))));
    }
    if let Cow::Owned(copy) = &text {
        budget.reserve(copy.capacity())?;
    }
    Ok(text)
}

/// Decodes UTF-16, and says whether it was malformed. `encoding_rs` could do this, but it would add 130 KB of
/// tables for other encodings to the WebAssembly build.
fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> (Cow<'static, str>, bool) {
    let (pairs, odd) = bytes.as_chunks();
    let mut is_malformed = !odd.is_empty();
    let characters = char::decode_utf16(pairs.iter().map(|&pair| unit(pair)));
    let text = characters.map_while(|c| c.inspect_err(|_| is_malformed = true).ok()).collect();
    (text, is_malformed)
}

/// The text of an automaton or a symbol table, with every line ending in `\n` alone.
pub(super) fn read<'a>(bytes: &'a [u8], budget: &mut Budget) -> Result<Cow<'a, str>, InputError> {
    budget.limits().check_input(bytes.len())?;
    // Room for two copies with other line ends.
    budget.reserve(bytes.len().saturating_mul(2))?;
    let mut text = decode(bytes, budget)?;
    if text.contains('\r') {
        text = Cow::Owned(with_line_feeds(&text));
    }
    if text.trim().is_empty() {
        return Err(InputError::syntax("the file is empty"));
    }
    Ok(text)
}

/// Each line that is neither blank nor a comment, as `(line number, text)`.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let has_content = |line: &str| !matches!(line.trim_start().as_bytes(), [] | [b'#', ..]);
    (1..).zip(text.lines()).filter(move |(_, line)| has_content(line))
}

/// The number of the line on which `before` ends.
pub(super) fn line_after(before: &str) -> usize {
    1 + before.matches('\n').count()
}

fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
