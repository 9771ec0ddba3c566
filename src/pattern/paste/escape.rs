//! What a backslash starts, in any of the dialects.

pub(super) enum Escape<'a> {
    /// One for the parser to read or refuse.
    Native,
    Literal(char),
    /// `\Z`.
    End,
    /// `\Q…\E`.
    Quoted(&'a str),
    Backreference,
}

/// Whether `text` starts with an escape that stands for many characters.
pub(super) fn is_set(text: &str) -> bool {
    matches!(text.as_bytes(), [b'\\', letter, ..] if b"dDsSwWpP".contains(letter))
}

/// The escape at the start of `text`, after its length in bytes.
pub(super) fn read(text: &str, in_class: bool) -> (usize, Escape<'_>) {
    let Some(letter) = text[1..].chars().next() else { return (1, Escape::Native) };
    let head = 1 + letter.len_utf8();
    let rest = &text[head..];
    let through = |last| head + rest.find(last).map_or(rest.len(), |index| index + 1);
    if let Some(c) = surrogate_pair(text) {
        return (r"\uD83D\uDE00".len(), Escape::Literal(c));
    }
    match (letter, rest.chars().next()) {
        ('0'..='9', _) => number(&text[1..], in_class),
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
        ('k' | 'g', Some('<')) => (through('>'), Escape::Backreference),
        ('k' | 'g', Some('{')) => (through('}'), Escape::Backreference),
        ('k' | 'g', Some('\'' | '-' | '0'..='9')) => (head + 1, Escape::Backreference),
        ('p' | 'P' | 'x' | 'u' | 'U' | 'b', Some('{')) => (through('}'), Escape::Native),
        ('p' | 'P', Some(name)) if name.is_ascii_alphabetic() => (head + 1, Escape::Native),
        _ => (head, Escape::Native),
    }
}

/// Python's rule: octal after a zero, with three digits, or in a class; else a backreference.
fn number(digits: &str, in_class: bool) -> (usize, Escape<'static>) {
    let octal = || digits.chars().take(3).map_while(|digit| digit.to_digit(8));
    let len = octal().count();
    if len == 3 || digits.starts_with('0') || (in_class && len > 0) {
        let value = octal().fold(0, |value, digit| value * 8 + digit);
        (1 + len, char::from_u32(value).map_or(Escape::Native, Escape::Literal))
    } else if in_class {
        (2, Escape::Literal(char::from(digits.as_bytes()[0])))
    } else {
        (1 + digits.bytes().take_while(u8::is_ascii_digit).count(), Escape::Backreference)
    }
}

/// JavaScript's way to write a character past U+FFFF.
fn surrogate_pair(text: &str) -> Option<char> {
    let unit = |start: usize| {
        u16::from_str_radix(text.get(start..start + 6)?.strip_prefix(r"\u")?, 16).ok()
    };
    char::decode_utf16([unit(0)?, unit(6)?]).next()?.ok().filter(|c| c.len_utf16() == 2)
}
