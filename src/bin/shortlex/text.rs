//! The text of a word, for a person and for JSON.

use shortlex::Labels;

/// Puts `text` in quotes, with escapes, so that the empty word, a space or a control character can
/// be seen.
pub fn quote(text: &[u8]) -> String {
    str::from_utf8(text)
        .map_or_else(|_| format!("\"{}\"", text.escape_ascii()), |text| format!("{text:?}"))
}

/// Converts `text` for JSON. JSON has no byte strings, so in a language of bytes each byte becomes
/// the character with the same number.
pub fn json_string(labels: &Labels, text: &[u8]) -> String {
    match labels {
        Labels::Bytes => text.iter().copied().map(char::from).collect(),
        _ => String::from_utf8_lossy(text).into_owned(),
    }
}
