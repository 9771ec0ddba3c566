//! Short ways to read a pattern, and to check what it gives.

use shortlex::{InputError, Labels, Language, Limits, PatternOptions, Syntax};

use crate::membership::{accepts, words};

pub fn compile(
    pattern: &str,
    alphabet: Option<&str>,
    unicode: bool,
) -> Result<Language, InputError> {
    let mut options = PatternOptions::default();
    options.alphabet = alphabet.map(String::from);
    options.unicode = unicode;
    Language::from_pattern_with(pattern, &options, &Limits::default())
}

#[track_caller]
pub fn language(pattern: &str) -> Language {
    Language::from_pattern(pattern).unwrap_or_else(|error| panic!("{pattern}: {error}"))
}

#[track_caller]
pub fn assert_words(pattern: &str, expected: &[&str]) {
    assert_eq!(words(&language(pattern), 12), expected, "{pattern}");
}

pub fn matches(language: &Language, text: &str) -> bool {
    accepts(language, &Labels::Chars.parse(text).unwrap())
}

#[derive(Default)]
pub struct Reading(pub PatternOptions);

pub fn syntax(syntax: Syntax) -> Reading {
    Reading::default().with(|o| o.syntax = Some(syntax))
}

impl Reading {
    pub fn with(mut self, change: impl FnOnce(&mut PatternOptions)) -> Self {
        change(&mut self.0);
        self
    }

    pub fn delimited(self) -> Self {
        self.with(|o| o.delimited = true)
    }

    pub fn searching(self, alphabet: &str) -> Self {
        self.with(|o| (o.search, o.alphabet) = (true, Some(alphabet.into())))
    }

    pub fn read(&self, pattern: &str) -> Result<Language, InputError> {
        Language::from_pattern_with(pattern, &self.0, &Limits::default())
    }

    #[track_caller]
    pub fn language(&self, pattern: &str) -> Language {
        self.read(pattern).unwrap_or_else(|error| panic!("{pattern}: {error}"))
    }

    /// Checks the words of up to three symbols.
    #[track_caller]
    pub fn gives(&self, pattern: &str, expected: &[&str]) -> &Self {
        assert_eq!(words(&self.language(pattern), 3), expected, "{pattern}");
        self
    }

    #[track_caller]
    pub fn tells_apart(&self, pattern: &str, member: &str, other: &str) -> &Self {
        let language = self.language(pattern);
        let has = |text| accepts(&language, &language.labels().parse(text).unwrap());
        assert_eq!((has(member), has(other)), (true, false), "{pattern}");
        self
    }

    /// Checks that the error points to `form`, and mentions `cause`.
    #[track_caller]
    pub fn refuses(&self, pattern: &str, form: &str, cause: &str) -> &Self {
        let error = self.read(pattern).expect_err(pattern);
        assert_eq!(error.span().map(|span| &pattern[span]), Some(form), "{pattern}: {error}");
        assert!(error.message().contains(cause), "{pattern}: {error}");
        self
    }

    #[track_caller]
    pub fn notes(&self, pattern: &str, mention: &str) -> &Self {
        let notes: Vec<_> = self.language(pattern).notes().iter().map(|n| n.to_string()).collect();
        assert!(matches!(&notes[..], [note] if note.contains(mention)), "{pattern}: {notes:?}");
        self
    }
}

pub fn over(alphabet: &str, pattern: &str) -> Result<Language, InputError> {
    let mut options = PatternOptions::default();
    options.alphabet = Some(alphabet.into());
    Language::from_pattern_with(pattern, &options, &Limits::default())
}

/// Each case is a pattern and all its words, with spaces between them.
#[track_caller]
pub fn assert_all_words(cases: &[(&str, &str)]) {
    for (pattern, expected) in cases {
        assert_eq!(words(&language(pattern), 14).join(" "), *expected, "{pattern}");
    }
}
