//! Splits a Mata file into lines of tokens.

use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;

use crate::files::quote;
use crate::input::budget::Budget;
use crate::input::error::InputError;

#[derive(PartialEq)]
pub(super) enum Token<'a> {
    /// `@NFA-explicit`, first on its line.
    Header,
    /// `%Initial`, first on its line.
    Key(&'a str),
    Name(Cow<'a, str>),
    Operator(char),
    /// `\true` or `\false`.
    Constant(bool),
}

/// The lines that are still to be read.
#[derive(Clone)]
pub(super) struct Lines<'a> {
    lines: core::str::Lines<'a>,
    /// The number of the last line read.
    number: usize,
}

impl<'a> Lines<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { lines: text.lines(), number: 0 }
    }

    /// Each header, as `(line number, header, the lines after it)`.
    pub(super) fn headers(mut self) -> impl Iterator<Item = (usize, &'a str, Self)> + Clone {
        let mut is_continued = false;
        core::iter::from_fn(move || {
            loop {
                let line = self.next_line()?;
                if !core::mem::replace(&mut is_continued, line.ends_with('\\'))
                    && line.starts_with('@')
                {
                    return Some((self.number, &line[..word_len(line)], self.clone()));
                }
            }
        })
    }

    /// Fills `tokens` from the next line that has any, and returns its number. A line that ends
    /// in a backslash goes on in the next.
    pub(super) fn next_into(
        &mut self,
        tokens: &mut Vec<Token<'a>>,
        budget: &mut Budget,
    ) -> Result<Option<usize>, InputError> {
        tokens.clear();
        let mut first = None;
        while let Some(line) = self.next_line() {
            let continued = line.strip_suffix('\\');
            let mut rest = continued.unwrap_or(line);
            while !rest.is_empty() && !rest.starts_with('#') {
                let (token, len) =
                    token(rest, tokens.is_empty()).map_err(|e| e.on_line(self.number))?;
                if tokens.len() == tokens.capacity() {
                    budget.reserve(size_of_val(&tokens[..]))?;
                }
                tokens.push(token);
                first.get_or_insert(self.number);
                rest = rest[len..].trim_ascii_start();
            }
            let ends_in_comment = !rest.is_empty();
            if first.is_some() && (continued.is_none() || ends_in_comment) {
                break;
            }
        }
        Ok(first)
    }

    /// The next line that is neither blank nor a comment, trimmed.
    fn next_line(&mut self) -> Option<&'a str> {
        self.lines.by_ref().map(str::trim_ascii).find(|line| {
            self.number += 1;
            !line.is_empty() && !line.starts_with('#')
        })
    }
}

/// The token at the start of `text`, and its length.
fn token(text: &str, is_first: bool) -> Result<(Token<'_>, usize), InputError> {
    if let Some(inside) = text.strip_prefix('"') {
        let name = quoted(inside).ok_or_else(|| InputError::syntax("a quote is never closed"))?;
        let unescaped =
            if name.contains('"') { name.replace("\\\"", "\"").into() } else { name.into() };
        return Ok((Token::Name(unescaped), name.len() + 2));
    }
    let word = &text[..word_len(text)];
    let token = match word.as_bytes() {
        [] => return Ok((Token::Operator(char::from(text.as_bytes()[0])), 1)),
        [_, rest @ ..] if rest.iter().any(|byte| b"@%\"".contains(byte)) => {
            let message = format!("{} must be in quotes to hold @, % or \"", quote(word));
            return Err(InputError::syntax(message));
        }
        [b'@', ..] if is_first => Token::Header,
        [b'%', ..] if is_first => Token::Key(word),
        b"\\true" => Token::Constant(true),
        b"\\false" => Token::Constant(false),
        _ => Token::Name(word.into()),
    };
    Ok((token, word.len()))
}

fn word_len(text: &str) -> usize {
    let ends_word = |byte: u8| byte.is_ascii_whitespace() || b"#()&|!".contains(&byte);
    text.bytes().position(ends_word).unwrap_or(text.len())
}

/// What comes before the first quote that no backslash escapes.
fn quoted(text: &str) -> Option<&str> {
    let mut is_escaped = false;
    let end = text.bytes().position(|byte| {
        let closes = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        closes
    })?;
    Some(&text[..end])
}
