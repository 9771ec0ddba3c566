//! The word of `--resume`, to and from the command line.

use std::ops::Bound;

use shortlex::{Language, Order, Selection};

use crate::failure::{Failure, note};
use crate::source::has_word;
use crate::text::quote;

/// The longest word that `--resume` is offered for. In hexadecimal, such a word still fits in one
/// argument on Linux.
pub const MAX_WORD_LEN: usize = 60_000;

/// `word` as a shell takes it. No argument can hold a null byte, and shells differ on quoting, so
/// anything odd is written as hashcat writes it.
pub fn argument(word: &[u8]) -> String {
    let is_bare = |c: char| c.is_ascii_alphanumeric() || "-_.".contains(c);
    let is_quotable =
        |c: char| c.is_alphanumeric() || (matches!(c, ' '..='~') && !r"'\".contains(c));
    match str::from_utf8(word) {
        Ok(text) if !text.is_empty() && text.chars().all(is_bare) => text.to_owned(),
        Ok(text) if text.chars().all(is_quotable) && from_hex(word).is_none() => {
            format!("'{text}'")
        }
        _ => format!("'$HEX[{}]'", hex::encode(word)),
    }
}

fn from_hex(argument: &[u8]) -> Option<Vec<u8>> {
    hex::decode(argument.strip_prefix(b"$HEX[")?.strip_suffix(b"]")?).ok()
}

/// Narrows `selection` to the words that its listing gives after the word in `argument`.
pub fn after(
    argument: &[u8],
    language: &Language,
    selection: Selection,
) -> Result<Selection, Failure> {
    let text = from_hex(argument).unwrap_or_else(|| argument.into());
    let (word, doubt) =
        language.parse_word(&text).map_err(|error| Failure::input(&error).within("--resume"))?;
    doubt.into_iter().for_each(note);
    if !has_word(language, &selection, &word) {
        // `nohup` sends messages into the file of the words.
        if text.starts_with(b"shortlex: ") {
            return Err(Failure::trouble(
                "--resume: that is a message of shortlex; take the word before it",
            ));
        }
        note(format_args!(
            "{} is not a word of this listing, so the listing goes on with the next word that is",
            quote(&text)
        ));
    }
    let rest = match selection.order {
        Order::Ascending => Selection::default().lower(Bound::Excluded(word)),
        Order::Descending => Selection::default().upper(Bound::Excluded(word)),
    };
    Ok(selection.intersection(&rest))
}

#[test]
fn an_odd_word_is_written_in_hexadecimal() {
    let words: [&[u8]; 7] = [b"a-1", b"", "é $x".as_bytes(), b"it's", b"\0\n", b"\xFF", b"$HEX[]"];
    let written = [
        "a-1",
        "''",
        "'é $x'",
        "'$HEX[69742773]'",
        "'$HEX[000a]'",
        "'$HEX[ff]'",
        "'$HEX[244845585b5d]'",
    ];
    assert_eq!(words.map(argument), written);
    assert_eq!(from_hex(b"$HEX[000A]"), Some(b"\0\n".into()));
    assert_eq!([&b"$HEX[0]"[..], b"$HEX[0g]", b"00"].map(from_hex), [None, None, None]);
}
