//! Takes characters from the pattern, past what has no meaning: white space, comments and `\Q…\E`.

use alloc::string::String;

use super::Parser;
use crate::pattern::dialect::Padding;
use crate::pattern::dialect::escapes::Escape;

impl<'a> Parser<'a, '_> {
    pub(super) fn is_quoted(&self) -> bool {
        self.position < self.quote_end
    }

    /// The text ahead. Inside `\Q…\E` it is empty, because no sign has a meaning there.
    pub(super) fn rest(&self) -> &'a str {
        if self.is_quoted() { "" } else { &self.source.text[self.position..] }
    }

    /// Takes the next character, be it quoted or not.
    pub(super) fn take(&mut self) -> Option<char> {
        let (is_quoted, text) = (self.is_quoted(), self.source.text);
        if is_quoted && self.source.is_delimited && text[self.position..].starts_with(r"\/") {
            self.position += 1;
        }
        let c = text[self.position..].chars().next()?;
        self.position += c.len_utf8();
        if is_quoted {
            self.eat(r"\E");
        }
        Some(c)
    }

    /// Takes `text`, if it comes next.
    pub(super) fn eat(&mut self, text: &str) -> bool {
        let is_next = self.rest().starts_with(text);
        self.position += if is_next { text.len() } else { 0 };
        is_next
    }

    /// Takes the text up to and including `end`, and returns the text before `end`. Returns `None` if `end`
    /// never comes.
    pub(super) fn take_until(&mut self, end: char) -> Option<&'a str> {
        let (inside, _) = self.rest().split_once(end)?;
        self.position += inside.len() + end.len_utf8();
        Some(inside)
    }

    /// Runs `read`, and goes back to the current position if it returns `None`.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let position = self.position;
        let outcome = read(self);
        if outcome.is_none() {
            self.position = position;
        }
        outcome
    }

    /// Takes the next character of a token, if it is wanted. Some syntaxes let padding come first.
    pub(super) fn take_if(&mut self, is_wanted: impl Fn(char) -> bool) -> Option<char> {
        let padding = self.inner_padding_len(self.rest());
        let c = self.rest()[padding..].chars().next().filter(|&c| is_wanted(c))?;
        self.position += padding + c.len_utf8();
        Some(c)
    }

    pub(super) fn take_sign(&mut self, sign: char) -> Option<char> {
        self.take_if(|c| c == sign)
    }

    /// Takes up to `most` wanted characters, each with [`Self::take_if`].
    pub(super) fn take_while(&mut self, most: usize, is_wanted: impl Fn(char) -> bool) -> String {
        core::iter::from_fn(|| self.take_if(&is_wanted)).take(most).collect()
    }

    /// Passes the white space, comments and empty quotes that may lie between tokens.
    pub(super) fn skip_padding(&mut self) {
        while let len @ 1.. = self.verbose_len(self.rest()) + self.empty_token_len(self.rest()) {
            self.position += len;
        }
    }

    /// The length of a leading `(?#…)` or empty quote.
    fn empty_token_len(&self, text: &str) -> usize {
        let is_comment = text.starts_with("(?#") && self.dialect.groups.contains("?#");
        let end = is_comment.then(|| self.comment_end(text, |c| c == ')')).flatten();
        end.map_or_else(|| self.empty_quote_len(text), |end| end + 1)
    }

    /// The length of a leading `\Q\E`, or of a stray `\E` where that is allowed.
    pub(super) fn empty_quote_len(&self, text: &str) -> usize {
        let is_quote = |letter| self.meaning(letter) == Escape::Quote;
        match text.as_bytes() {
            [b'\\', b'Q', b'\\', b'E', ..] if is_quote('Q') => 4,
            [b'\\', b'Q'] if is_quote('Q') => 2,
            [b'\\', b'E', ..] if is_quote('E') => 2,
            _ => 0,
        }
    }

    /// The length of what `(?x)` ignores at the start of `text`, if that is inside a token.
    pub(super) fn inner_padding_len(&self, text: &str) -> usize {
        if self.dialect.padding == Padding::Anywhere { self.verbose_len(text) } else { 0 }
    }

    /// The length of the white space and comments that `(?x)` ignores at the start of `text`.
    fn verbose_len(&self, text: &str) -> usize {
        if !self.flags.verbose {
            return 0;
        }
        let is_space = |c: char| self.dialect.spaces.contains(c);
        let mut rest = text.trim_start_matches(is_space);
        while rest.starts_with('#') {
            let end = self.comment_end(rest, |c| self.breaks_line(c));
            rest = rest[end.unwrap_or(rest.len())..].trim_start_matches(is_space);
        }
        text.len() - rest.len()
    }

    /// Where the comment that starts `text` has a character that ends it.
    pub(super) fn comment_end(&self, text: &str, ends: impl Fn(char) -> bool) -> Option<usize> {
        let has_escapes = self.dialect.padding == Padding::BetweenTokens;
        let mut is_escaped = false;
        text.find(|c| {
            let is_end = !is_escaped && ends(c);
            is_escaped = has_escapes && !is_escaped && c == '\\';
            is_end
        })
    }
}
