//! Why there is no word, and which option would give some.

use shortlex::{Language, Selection};

use crate::arguments::{Patterns, Source};
use crate::text::quote;

const WIDEN: &str = "--unicode or --alphabet widens the alphabet";

/// `language` is that of `source`, and has no word in `selection`.
pub fn why_empty(source: &Source, language: &Language, selection: &Selection) -> String {
    let would_have_words = |change| {
        let has_word =
            |other: Language| matches!(other.select(selection).next_symbols(), Ok(Some(_)));
        source.reread(change).is_some_and(has_word)
    };
    let prefix = source.filters.prefix.as_ref().map(|text| quote(text.as_encoded_bytes()));
    let words = prefix
        .as_ref()
        .map_or("the language's".to_owned(), |text| format!("with {text} first, the"));
    let cause = match (language.shortest_length(), language.longest_length(), &prefix) {
        (Some(shortest), Some(longest), _) => {
            format!("no word is selected; {words} lengths run from {shortest} to {longest}")
        }
        (Some(shortest), None, _) => {
            format!("no word is selected; {words} shortest length is {shortest}")
        }
        (None, _, Some(text)) => format!("no word starts with {text}"),
        (None, _, None) => "the language has no word".to_owned(),
    };
    let has_lengths = selection.min_length > 0 || selection.max_length.is_some();
    let Patterns { unicode, bytes, search, .. } = source.patterns;
    if !(unicode || bytes) && would_have_words(|options| options.unicode = true) {
        match source.patterns.alphabet {
            Some(_) => {
                format!(r"{cause} while \d, \w and (?i) keep to ASCII; --unicode widens them")
            }
            None => format!("{cause} within printable ASCII; {WIDEN}"),
        }
    } else if has_lengths && !search && would_have_words(|options| options.search = true) {
        format!("{cause}; --search lets other text stand around the match")
    } else {
        cause
    }
}
