//! Finds a pattern between its slashes, and reads the flags after them.

use alloc::format;

use crate::input::error::{InputError, Result};
use crate::input::message::{Message, Setting, quote};
use crate::pattern::dialect::flags::{Flags, Switch};
use crate::pattern::dialect::{Dialect, look_up, tables};
use crate::pattern::options::PatternOptions;

/// PHP programmers use `#` or `~` to avoid writing `\/`.
const DELIMITERS: [char; 3] = ['/', '#', '~'];

/// A pattern, with what is known of it before it is parsed.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    /// The text up to any closing slash. It includes the opening slash, so that offsets match what the author
    /// wrote.
    pub text: &'a str,
    pub is_delimited: bool,
    pub dialect: &'static Dialect,
    pub flags: Flags,
    pub has_unicode_flag: bool,
    /// Whether a match ends where the word does.
    pub is_whole: bool,
    pub is_file_name: Option<fn(&str) -> bool>,
}

impl<'a> Source<'a> {
    pub(crate) fn new(pattern: &'a str, options: &PatternOptions) -> Result<Self> {
        let (text, letters) = if options.delimited { split(pattern)? } else { (pattern, "") };
        let dialect = tables::of(options, letters);
        let mut flags = Flags::new(dialect, options);
        for (place, letter) in letters.char_indices() {
            let start = text.len() + 1 + place;
            let span = start..start + letter.len_utf8();
            trailing_switch(letter, dialect)
                .ok_or_else(|| unknown_flag(letter, dialect))
                .and_then(|switch| flags.apply(switch, true, letters, dialect))
                .map_err(|error| error.at(span))?;
        }
        Ok(Self {
            text,
            is_delimited: options.delimited,
            dialect,
            flags,
            has_unicode_flag: letters.contains('u'),
            is_whole: !options.search,
            is_file_name: options.is_file_name,
        })
    }

    /// Where the pattern proper starts.
    pub(crate) fn start(&self) -> usize {
        self.is_delimited.into()
    }
}

pub(super) fn unknown_flag(letter: char, dialect: &Dialect) -> InputError {
    let letter = quote(letter.encode_utf8(&mut [0; 4]));
    InputError::syntax(format!("{letter} is an unknown flag in {}", dialect.name))
}

/// What comes before the closing delimiter, and after it.
fn split(pattern: &str) -> Result<(&str, &str)> {
    let refuse = |fault, span| {
        let message = Message::from(fault) + Setting::Delimited + " expects /PATTERN/FLAGS";
        InputError::syntax(message).at(span)
    };
    let Some(delimiter) = pattern.chars().next().filter(|c| DELIMITERS.contains(c)) else {
        return Err(refuse("the pattern does not start with a slash; ", 0..0));
    };
    let is_escaped = |text: &str| (text.len() - text.trim_end_matches('\\').len()) % 2 == 1;
    pattern
        .rsplit_once(delimiter)
        .filter(|(text, _)| !text.is_empty() && !is_escaped(text))
        .ok_or_else(|| {
            refuse("the pattern has no closing delimiter; ", pattern.len()..pattern.len())
        })
}

/// Whether a test has delimiters. They are optional for a test.
pub(crate) fn is_delimited(test: &str) -> bool {
    test.starts_with('/') || split(test).is_ok()
}

/// Whether `pattern` is more likely a delimited one than text, such as the path `/api/v1/`.
pub(crate) fn looks_delimited(pattern: &str) -> bool {
    let Ok((text, letters)) = split(pattern) else { return false };
    let is_flag = |letter| {
        let has = |dialect: &&Dialect| trailing_switch(letter, dialect).is_some();
        [&tables::DEFAULT, &tables::PCRE, &tables::JS, &tables::JS_SETS].iter().any(has)
    };
    let (delimiter, body) = text.split_at(1);
    let has_another = body.replace(&format!(r"\{delimiter}"), "").contains(delimiter);
    let is_text =
        letters.is_empty() && (body.is_empty() || has_another && !body.contains(['^', '$']));
    letters.chars().all(is_flag) && !is_text
}

fn trailing_switch(letter: char, dialect: &Dialect) -> Option<Switch> {
    let switch = look_up(dialect.trailing_flags, letter).or(look_up(dialect.flags, letter));
    switch.filter(|_| letter.is_ascii_alphabetic())
}
