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
    let Some(mut text) = encoding.decode_without_bom_handling_and_without_replacement(body) else {
        let (lossy, _) = encoding.decode_without_bom_handling(body);
        return Err(undecodable(encoding, lossy.split('\u{FFFD}').next().unwrap_or_default()));
    };
    if let Some((before, _)) = text.split_once('\0') {
        return Err(undecodable(encoding, before));
    }
    if text.contains('\r') {
        text = Cow::Owned(with_line_feeds(&text));
    }
    if text.trim().is_empty() {
        return Err(InputError::syntax("the file is empty"));
    }
    Ok(text)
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

/// The encoding, and the bytes after any byte-order mark.
fn encoding(bytes: &[u8]) -> Result<(&'static Encoding, &[u8]), InputError> {
    if let Some((encoding, mark_len)) = Encoding::for_bom(bytes) {
        return Ok((encoding, &bytes[mark_len..]));
    }
    // Every format starts with an ASCII character, which UTF-16 pairs with a zero.
    let encoding = match (bytes, declared_encoding(bytes)) {
        ([0, 1..=255, ..], _) => UTF_16BE,
        ([1..=255, 0, ..], _) => UTF_16LE,
        // A declaration that could be read as ASCII is wrong if it says UTF-16.
        (_, Some(name)) => Encoding::for_label_no_replacement(name)
            .map(Encoding::output_encoding)
            .ok_or_else(|| {
                let name = quote(&String::from_utf8_lossy(name));
                InputError::unsupported(format!("the encoding {name} is unknown; save it as UTF-8"))
                    .on_line(1)
            })?,
        _ => UTF_8,
    };
    Ok((encoding, bytes))
}

/// The name in `<?xml version="1.0" encoding="NAME"?>`.
fn declared_encoding(bytes: &[u8]) -> Option<&[u8]> {
    let declaration =
        bytes.trim_ascii_start().strip_prefix(b"<?xml")?.split(|&b| b == b'>').next()?;
    let key = declaration.windows(8).position(|window| window == b"encoding")?;
    declaration[key..].split(|byte| b"\"'".contains(byte)).nth(1)
}

fn undecodable(encoding: &'static Encoding, before: &str) -> InputError {
    let name = encoding.name();
    let message = format!(
        "the file is not {name} text and its encoding cannot be told; save it as UTF-8, or if \
         it is a binary automaton, print it as text first"
    );
    InputError::unsupported(message).on_line(line_after(&with_line_feeds(before)))
}

fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
