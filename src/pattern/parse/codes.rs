//! The escapes that give a character by its code, and the backreferences that look like them.

use super::references::Totals;
use crate::pattern::dialect::escapes::{Caret, Numbers};

pub(super) enum Number {
    Code(u32),
    Group(u32),
    /// The digit stands for itself.
    Digit,
}

/// What the `digits` after a backslash mean, and how many of them belong to the escape. `before` is the
/// number of groups earlier in the pattern.
pub(super) fn number(
    rule: Numbers,
    digits: &str,
    in_class: bool,
    before: u32,
    totals: Totals,
) -> Option<(usize, Number)> {
    let (decimal, octal) = (leading(digits, 10, usize::MAX), leading(digits, 8, 3));
    let value = |text: &str| text.parse().unwrap_or(u32::MAX);
    let group = |text: &str| Some((text.len(), Number::Group(value(text)))).filter(|_| !in_class);
    let code = |text: &str| Some((text.len(), Number::Code(u32::from_str_radix(text, 8).ok()?)));
    // Two digits, if a third would make it more than a byte.
    let byte =
        |text: &str| code(&text[..text.len() - usize::from(text.len() == 3 && text > "377")]);
    let digit = Some((1, Number::Digit));
    let starts_with_zero = digits.starts_with('0');
    let names_a_group = decimal.len() == 1 || value(decimal) <= before;
    match rule {
        Numbers::Default if octal.len() == 3 => code(octal),
        Numbers::Default | Numbers::Pcre if starts_with_zero || in_class => code(octal).or(digit),
        Numbers::Default | Numbers::Pcre if names_a_group || octal.is_empty() => group(decimal),
        Numbers::Default | Numbers::Pcre => code(octal),

        Numbers::Python if octal.len() == 3 && octal > "377" => None,
        Numbers::Python if starts_with_zero || in_class || octal.len() == 3 => code(octal),
        Numbers::Python => group(leading(digits, 10, 2)),

        Numbers::Java if starts_with_zero => {
            byte(leading(&digits[1..], 8, 3)).map(|(len, code)| (len + 1, code))
        }
        Numbers::Java => {
            let longer = (2..=decimal.len()).take_while(|&len| value(&decimal[..len]) <= before);
            group(&decimal[..longer.last().unwrap_or(1)])
        }

        Numbers::Js if !(starts_with_zero || in_class) && value(decimal) <= totals.groups => {
            group(decimal)
        }
        Numbers::Js => byte(octal).or(digit),

        Numbers::Decimal if starts_with_zero => code(decimal).filter(|_| decimal == "0"),
        Numbers::Decimal => group(decimal),

        Numbers::OneDigit => group(&decimal[..1]),

        Numbers::Octal => code(octal).filter(|_| starts_with_zero || octal.len() > 1),
    }
}

pub(super) fn caret(keys: Caret, key: char) -> Option<char> {
    let code = u32::from(key);
    char::from_u32(match keys {
        Caret::Letters(more) if key.is_ascii_alphabetic() || more.contains(key) => code % 32,
        Caret::Printable if (' '..='~').contains(&key) => u32::from(key.to_ascii_uppercase()) ^ 64,
        Caret::Any => code ^ 64,
        _ => return None,
    })
}

pub(super) fn control(letter: char) -> char {
    match letter {
        'a' => '\x07',
        'b' => '\x08',
        't' => '\t',
        'n' => '\n',
        'v' => '\x0B',
        'f' => '\x0C',
        'r' => '\r',
        _ => '\x1B',
    }
}

/// The length and value of a leading `\uD83D\uDE00`: JavaScript's way to write past U+FFFF.
pub(super) fn surrogate_pair(text: &str) -> Option<(usize, char)> {
    const UNIT_LEN: usize = r"\uD83D".len();
    let unit = |start: usize| {
        u16::from_str_radix(text.get(start..start + UNIT_LEN)?.strip_prefix(r"\u")?, 16).ok()
    };
    let c = char::decode_utf16([unit(0)?, unit(UNIT_LEN)?]).next()?.ok()?;
    (c.len_utf16() == 2).then_some((2 * UNIT_LEN, c))
}

/// Up to `most` digits at the start of `text`.
fn leading(text: &str, radix: u32, most: usize) -> &str {
    &text[..text.chars().take(most).take_while(|c| c.is_digit(radix)).count()]
}
