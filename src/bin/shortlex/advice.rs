//! Why there is no word, and which option or other spelling would give some.

use shortlex::{Language, Selection};
use unicode_normalization::UnicodeNormalization;

use crate::arguments::{LanguageArguments, Patterns, flag};
use crate::text::quote;

/// Explains why `language`, which was read from `source`, has no word in `selection`.
pub fn why_empty(source: &LanguageArguments, language: &Language, selection: &Selection) -> String {
    let would_have_words = |change| {
        let has_word =
            |other: Language| matches!(other.select(selection).next_symbols(), Ok(Some(_)));
        source.reread(change).is_some_and(has_word)
    };
    let why = language.why_empty(selection);
    let cause = match source.filters.prefix.as_ref().map(|text| quote(text.as_encoded_bytes())) {
        Some(text) if language.is_empty() && why.setting().is_none() => {
            format!("no word starts with {text}")
        }
        Some(text) => format!("with {text} first, {}", why.message_with(flag)),
        None => why.message_with(flag),
    };
    let has_lengths = selection.min_length > 0 || selection.max_length.is_some();
    let Patterns { unicode, bytes, search, .. } = source.patterns;
    if why.setting().is_some() {
        cause
    } else if !(unicode || bytes) && would_have_words(|options| options.unicode = true) {
        format!(
            r"{cause}; it has some with --unicode, which widens \d, \w and (?i) and reads whole characters"
        )
    } else if has_lengths && !search && would_have_words(|options| options.search = true) {
        format!("{cause}; --search lets other text stand around the match")
    } else {
        cause
    }
}

/// Unicode can spell `é` as one character or as `e` and an accent, and the two look alike. If `text` has
/// failed but `succeeds` in another normal form, this says so.
pub fn normal_form_hint(text: &[u8], mut succeeds: impl FnMut(&[u8]) -> bool) -> Option<String> {
    let text = str::from_utf8(text).ok()?;
    let forms: [(&str, String); 4] = [
        ("composed (NFC)", text.nfc().collect()),
        ("decomposed (NFD)", text.nfd().collect()),
        ("composed (NFKC)", text.nfkc().collect()),
        ("decomposed (NFKD)", text.nfkd().collect()),
    ];
    let (form, other) =
        forms.iter().find(|(_, other)| other != text && succeeds(other.as_bytes()))?;
    Some(format!(
        "the words spell {text:?} in another Unicode normal form: {form}, as {other:?}; shortlex does not normalise text"
    ))
}
