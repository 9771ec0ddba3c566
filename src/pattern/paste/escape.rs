//! What a backslash starts, in any of the dialects.

use super::groups::Target;

pub(super) enum Escape<'a> {
    /// One for the parser to read or refuse.
    Native,
    Literal(char),
    /// `\Z`.
    End,
    /// `\Q…\E`.
    Quoted(&'a str),
    Backreference(Target<'a>),
    /// `\g<…>`.
    Recursion,
}

/// Whether `text` starts with an escape that stands for many characters.
pub(super) fn is_set(text: &str) -> bool {
    matches!(text.as_bytes(), [b'\\', letter, ..] if b"dDsSwWpP".contains(letter))
}

/// The escape at the start of `text`, after its length in bytes. It follows `groups` groups.
pub(super) fn read(text: &str, in_class: bool, groups: u32) -> (usize, Escape<'_>) {
    let Some(letter) = text[1..].chars().next() else { return (1, Escape::Native) };
    let head = 1 + letter.len_utf8();
    let rest = &text[head..];
    let through = |last| head + rest.find(last).map_or(rest.len(), |index| index + 1);
    if let Some(c) = surrogate_pair(text) {
        return (r"\uD83D\uDE00".len(), Escape::Literal(c));
    }
    match (letter, rest.chars().next()) {
        ('0'..='9', _) => number(&text[1..], in_class, groups),
        ('<' | '>' | '\u{80}'.., _) => (head, Escape::Literal(letter)),
        ('b', _) if in_class => (head, Escape::Literal('\x08')),
        ('e', _) => (head, Escape::Literal('\x1B')),
        ('c', Some(key)) if key.is_ascii_alphabetic() => {
            (head + 1, Escape::Literal(char::from(key as u8 % 32)))
        }
        ('Z', _) => (head, Escape::End),
        ('Q', _) => match rest.split_once(r"\E") {
            Some((quoted, after)) => (text.len() - after.len(), Escape::Quoted(quoted)),
            None => (text.len(), Escape::Quoted(rest)),
        },
        ('k' | 'g', _) if in_class => (head, Escape::Native),
        ('g', Some('<' | '\'')) => {
            (head + bracketed(rest).map_or(1, |name| name.len() + 2), Escape::Recursion)
        }
        ('g', Some('-' | '+' | '0'..='9')) => {
            let len = 1 + rest[1..].bytes().take_while(u8::is_ascii_digit).count();
            (head + len, Escape::Backreference(target(&rest[..len], groups)))
        }
        ('k' | 'g', _) => bracketed(rest).map_or((head, Escape::Native), |name| {
            (head + name.len() + 2, Escape::Backreference(target(name, groups)))
        }),
        ('p' | 'P' | 'x' | 'u' | 'U' | 'b', Some('{')) => (through('}'), Escape::Native),
        ('p' | 'P', Some(name)) if name.is_ascii_alphabetic() => (head + 1, Escape::Native),
        _ => (head, Escape::Native),
    }
}

/// Octal after a zero, with three digits, or in a class, as in Python. Otherwise a backreference,
/// unless it has two digits or more and there are not that many groups before it, as in PCRE2.
fn number(digits: &str, in_class: bool, groups: u32) -> (usize, Escape<'_>) {
    let octal = || digits.chars().take(3).map_while(|digit| digit.to_digit(8));
    let len = octal().count();
    let decimal = &digits[..digits.bytes().take_while(u8::is_ascii_digit).count()];
    let names_no_group = decimal.len() > 1 && !decimal.parse().is_ok_and(|n: u32| n <= groups);
    if len == 3 || digits.starts_with('0') || (len > 0 && (in_class || names_no_group)) {
        let value = octal().fold(0, |value, digit| value * 8 + digit);
        (1 + len, char::from_u32(value).map_or(Escape::Native, Escape::Literal))
    } else if in_class {
        (2, Escape::Literal(char::from(digits.as_bytes()[0])))
    } else {
        (1 + decimal.len(), Escape::Backreference(target(decimal, groups)))
    }
}

/// What a leading `<…>`, `{…}` or `'…'` holds.
fn bracketed(text: &str) -> Option<&str> {
    let pairs = [('<', '>'), ('{', '}'), ('\'', '\'')];
    pairs.into_iter().find_map(|(open, close)| Some(text.strip_prefix(open)?.split_once(close)?.0))
}

/// A name or a number. With a sign, that counts from here: -1 is the last of `groups` groups.
fn target(text: &str, groups: u32) -> Target<'_> {
    let Ok(value) = text.parse::<i64>() else { return Target::Name(text) };
    let number = match text.as_bytes() {
        [b'-', ..] if value != 0 => value.saturating_add(i64::from(groups) + 1),
        [b'+', ..] if value != 0 => value.saturating_add(groups.into()),
        _ => value,
    };
    Target::Number(number.try_into().unwrap_or(0))
}

/// JavaScript's way to write a character past U+FFFF.
fn surrogate_pair(text: &str) -> Option<char> {
    let unit = |start: usize| {
        u16::from_str_radix(text.get(start..start + 6)?.strip_prefix(r"\u")?, 16).ok()
    };
    char::decode_utf16([unit(0)?, unit(6)?]).next()?.ok().filter(|c| c.len_utf16() == 2)
}
