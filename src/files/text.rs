//! From bytes to lines: the one place that knows about encodings and line ends.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::quote;
use crate::input::budget::Budget;
use crate::input::error::InputError;

/// The text of a file, with every line ending in `\n` alone.
pub(super) fn decode<'a>(bytes: &'a [u8], budget: &mut Budget) -> Result<Cow<'a, str>, InputError> {
    budget.limits().check_input(bytes.len())?;
    // Room for a copy in UTF-8 and one with other line ends.
    budget.reserve(bytes.len().saturating_mul(2))?;
    let (encoding, body) = encoding(bytes)?;
    let mut text =
        without_nulls(encoding, body).map_err(|line| undecodable(encoding).on_line(line))?;
    if text.contains('\r') {
        text = Cow::Owned(with_line_feeds(&text));
    }
    if text.trim().is_empty() {
        return Err(InputError::syntax("the file is empty"));
    }
    Ok(text)
}

/// The text of `body`; or the number of the first line that is malformed, or has a null as no text does.
pub(super) fn without_nulls<'a>(
    encoding: &'static Encoding,
    body: &'a [u8],
) -> Result<Cow<'a, str>, usize> {
    let line_of = |text: &str, fault| {
        line_after(&with_line_feeds(text.split(fault).next().unwrap_or_default()))
    };
    match encoding.decode_without_bom_handling_and_without_replacement(body) {
        Some(text) if text.contains('\0') => Err(line_of(&text, '\0')),
        Some(text) => Ok(text),
        None => Err(line_of(&encoding.decode_without_bom_handling(body).0, '\u{FFFD}')),
    }
}

/// The lines that are neither blank nor comments, after their numbers.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let has_content = |line: &str| !matches!(line.trim_start().as_bytes(), [] | [b'#', ..]);
    (1..).zip(text.lines()).filter(move |(_, line)| has_content(line))
}

/// The number of the line on which `before` ends.
pub(super) fn line_after(before: &str) -> usize {
    1 + before.matches('\n').count()
}

/// The form of Unicode that the first bytes show, and the bytes after any byte-order mark.
pub(super) fn utf(bytes: &[u8]) -> (&'static Encoding, &[u8]) {
    // Most text starts with an ASCII character, which UTF-16 pairs with a zero.
    match (Encoding::for_bom(bytes), bytes) {
        (Some((encoding, mark_len)), _) => (encoding, &bytes[mark_len..]),
        (_, [0, 1..=255, ..]) => (UTF_16BE, bytes),
        (_, [1..=255, 0, ..]) => (UTF_16LE, bytes),
        _ => (UTF_8, bytes),
    }
}

/// The same, unless the file declares another encoding.
fn encoding(bytes: &[u8]) -> Result<(&'static Encoding, &[u8]), InputError> {
    let Some(name) = declared_encoding(bytes) else { return Ok(utf(bytes)) };
    let declared = Encoding::for_label_no_replacement(name).ok_or_else(|| {
        let name = quote(&String::from_utf8_lossy(name));
        InputError::unsupported(format!("the encoding {name} is unknown; save it as UTF-8"))
            .on_line(1)
    })?;
    // A declaration that could be read as ASCII is wrong if it says UTF-16.
    Ok((declared.output_encoding(), bytes))
}

/// The name in `<?xml version="1.0" encoding="NAME"?>`.
fn declared_encoding(bytes: &[u8]) -> Option<&[u8]> {
    let declaration =
        bytes.trim_ascii_start().strip_prefix(b"<?xml")?.split(|&b| b == b'>').next()?;
    let key = declaration.windows(8).position(|window| window == b"encoding")?;
    declaration[key..].split(|byte| b"\"'".contains(byte)).nth(1)
}

fn undecodable(encoding: &'static Encoding) -> InputError {
    let name = encoding.name();
    let message = format!(
        "the file is not {name} text and its encoding cannot be told; save it as UTF-8, or if \
         it is a binary automaton, print it as text first"
    );
    InputError::unsupported(message)
}

fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
