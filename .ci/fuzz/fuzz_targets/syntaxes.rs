//! Each input is read under every syntax, with options that depend on its length.

#![no_main]

use shortlex::{Language, PatternOptions, Syntax};
use shortlex_fuzz::{accepts, check, random_word, small_limits};

libfuzzer_sys::fuzz_target!(|pattern: &str| {
    let mut random = fastrand::Rng::with_seed(pattern.len() as u64);
    for syntax in Syntax::ALL.iter().copied().map(Some).chain([None]) {
        let mut options = PatternOptions::default();
        options.syntax = syntax;
        options.delimited = pattern.starts_with('/');
        options.bytes = random.u8(..4) == 0;
        options.unicode = !options.bytes && random.u8(..8) == 0;
        match Language::from_pattern_with(pattern, &options, &small_limits()) {
            Ok(language) => {
                assert!(language.notes().iter().all(|note| !note.to_string().contains('\n')));
                check(&language, &mut random);
                finds_itself(pattern, &language, options, &mut random);
            }
            Err(error) => {
                assert!(!error.message().contains('\n'));
                assert!(error.span().is_none_or(|span| pattern.get(span).is_some()));
            }
        }
    }
});

/// A search finds the pattern in each of its own words.
fn finds_itself(
    pattern: &str,
    language: &Language,
    mut options: PatternOptions,
    random: &mut fastrand::Rng,
) {
    options.search = true;
    let search = Language::from_pattern_with(pattern, &options, &small_limits());
    if let (Ok(search), Some(word)) = (search, random_word(language, random)) {
        assert!(accepts(&search, &word), "{options:?} on {word:?}");
    }
}
