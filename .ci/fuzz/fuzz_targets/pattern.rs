//! With `unicode` on, a pattern that the `regex` crate accepts must mean the same here.
//! Each input is also read as a list of tokens, for look-around and backreferences, where PCRE2
//! is the judge.

#![no_main]

use regex::{Regex, RegexBuilder};
use regex_syntax::ast::{self, Ast, RepetitionKind};
use shortlex::{InputErrorKind, Labels, Language, PatternOptions};
use shortlex_fuzz::{accepts, check_rank, random_word, small_limits};

libfuzzer_sys::fuzz_target!(|pattern: &str| {
    let compile = |unicode| {
        let mut options = PatternOptions::default();
        options.unicode = unicode;
        Language::from_pattern_with(pattern, &options, &small_limits())
    };
    if let Some(span) = compile(false).err().and_then(|error| error.span()) {
        assert!(pattern.get(span).is_some(), "a span lies on characters of the pattern");
    }
    compare_with_pcre2(pattern.as_bytes());
    let Some(regex) = whole_match(pattern) else { return };
    match compile(true) {
        Ok(language) => compare(&language, &regex, pattern),
        Err(error) => assert!(
            error.kind() != InputErrorKind::Syntax || error.message().contains("on each side"),
            "{error}"
        ),
    }
});

fn whole_match(pattern: &str) -> Option<Regex> {
    let build = |pattern: &str| RegexBuilder::new(pattern).size_limit(1 << 17).build().ok();
    // These are word boundaries there and characters here.
    if pattern.contains(r"\<") || pattern.contains(r"\>") {
        return None;
    }
    ast::visit(&ast::parse::Parser::new().parse(pattern).ok()?, NoPossessive).ok()?;
    build(pattern).and_then(|_| build(&format!(r"\A(?:{pattern})\z")))
}

/// `a*+` is `(a*)+` there, and possessive here. PCRE2 judges those.
struct NoPossessive;

impl ast::Visitor for NoPossessive {
    type Output = ();
    type Err = ();

    fn finish(self) -> Result<(), ()> {
        Ok(())
    }

    fn visit_pre(&mut self, tree: &Ast) -> Result<(), ()> {
        let Ast::Repetition(outer) = tree else { return Ok(()) };
        match (&outer.op.kind, &*outer.ast) {
            (RepetitionKind::OneOrMore, Ast::Repetition(_)) => Err(()),
            _ => Ok(()),
        }
    }
}

/// Tries words of the language, and what a few edits make of them.
fn compare(language: &Language, regex: &Regex, pattern: &str) {
    let mut random = fastrand::Rng::with_seed(pattern.len() as u64);
    let letters: Vec<u32> = pattern.chars().chain("aA0 \n\ré".chars()).map(u32::from).collect();
    for _ in 0..6 {
        let word = random_word(language, &mut random).inspect(|word| check_rank(language, word));
        let mut word = word.unwrap_or_default();
        for _ in 0..4 {
            let text = Labels::Chars.format(&word);
            assert_eq!(accepts(language, &word), regex.is_match(&text), "on {text:?}");
            let start = random.usize(..=word.len());
            let end = word.len().min(start + random.usize(..2));
            word.splice(
                start..end,
                random.choice(&letters).filter(|_| random.u8(..4) > 0).copied(),
            );
        }
    }
}

fn compare_with_pcre2(bytes: &[u8]) {
    const TOKENS: [&str; 32] = [
        "a", "b", "A", "-", ".", "[ab]", "[^a]", r"\1", r"\2", r"\g{-1}", "^", "$", r"\b", "|",
        "?", "*", "+", "{2}", "{1,2}", "{2,}", "(", "(?:", "(?|", "(?i:", "(?>", "(?=", "(?!",
        "(?<=", "(?<!", ")", ")", ")",
    ];
    let token = |byte: &u8| TOKENS[usize::from(*byte) % TOKENS.len()];
    let mut pattern: String = bytes.iter().take(24).map(token).collect();
    pattern +=
        &")".repeat(pattern.matches('(').count().saturating_sub(pattern.matches(')').count()));

    let mut options = PatternOptions::default();
    options.alphabet = Some("[abA-]".into());
    let Ok(language) = Language::from_pattern_with(&pattern, &options, &small_limits()) else {
        return;
    };
    // Its optimisations have had faults of their own.
    let whole = format!(r"(*NO_AUTO_POSSESS)(*NO_START_OPT)\A(?:{pattern})\z");
    let Ok(regex) = pcre2::bytes::Regex::new(&whole) else { return };
    for length in 0..=4 {
        for number in 0..1_usize << (2 * length) {
            let text: Vec<u8> =
                (0..length).map(|place| b"abA-"[number >> (2 * place) & 3]).collect();
            let word: Vec<u32> = text.iter().map(|&byte| byte.into()).collect();
            if let Ok(is_match) = regex.is_match(&text) {
                assert_eq!(accepts(&language, &word), is_match, "{pattern} on {word:?}");
            }
        }
    }
}
