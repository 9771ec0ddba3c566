//! Tells the format of an automaton from its first line. A list can be anything, and is never guessed.

use super::format::Format;
use crate::input::error::InputError;
use crate::input::message::{Message, Setting, quote};

/// The only format that `first_line` could be of.
pub(super) fn format(first_line: &str) -> Result<Format, InputError> {
    if matches!(
        first_line.split_whitespace().next(),
        Some("Ops" | "Automaton" | "States" | "Final" | "Transitions")
    ) {
        return Ok(Format::Timbuk);
    }
    match first_line.trim_start().as_bytes() {
        [b'@' | b'%', ..] => Ok(Format::Mata),
        [b'0'..=b'9', ..] | b"--" => Ok(Format::Att),
        [b'<', ..] => Ok(Format::Jflap),
        _ => Err(InputError::syntax(
            Message::from(quote(first_line))
                + " starts no Mata, Timbuk, AT&T or JFLAP file, unless "
                + Setting::Format
                + " says so",
        )),
    }
}

/// Whether `first_line` looks like the start of an automaton. Lines that could well be words or patterns,
/// such as `123456`, `@home` or `<3`, do not count.
pub(super) fn starts_automaton(first_line: &str) -> bool {
    let is_state = |field: &str| field.parse::<u32>().is_ok();
    let mut fields = first_line.split_whitespace();
    let is_arc = fields.by_ref().take(2).all(is_state) && fields.next().is_some();
    let openings = ["@NFA", "@DFA", "@AFA", "@NFT", "%Initial", "<?xml", "<structure"];
    let is_timbuk = matches!(first_line.split_whitespace().next(), Some("Ops" | "Automaton"));
    is_arc
        || is_timbuk
        || openings.iter().any(|opening| first_line.trim_start().starts_with(opening))
}

pub(super) fn hint_of_lists() -> Message {
    let words = Message::from(Setting::WordsFormat) + " reads a word on each line";
    if cfg!(feature = "regex") {
        words + ", and " + Setting::PatternsFormat + " a pattern"
    } else {
        words
    }
}
