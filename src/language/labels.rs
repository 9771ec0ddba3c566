//! How symbols are written.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Write};
use core::iter;
use core::ops::{Bound, Range};

use super::names::NameTable;
use crate::engine::error::Error;
use crate::input::error::InputError;

/// How the symbols of a [`Language`](crate::Language) are written.
///
/// ```
/// use shortlex::Labels;
///
/// assert_eq!(Labels::Chars.format(&[104, 105]), "hi");
/// assert_eq!(Labels::Numbers.format(&[104, 105]), "104 105");
/// assert_eq!(Labels::Chars.parse("hi")?, [104, 105]);
/// # Ok::<(), shortlex::InputError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Labels {
    /// A symbol is a Unicode scalar value, and a word is their string.
    Chars,
    /// A symbol is any `u32`. A word is written in decimal, with single spaces between symbols.
    Numbers,
    /// A symbol is a position in a table. A word is its names with single spaces between them.
    Names(NameTable),
    /// A symbol is a byte, and a word is their sequence. It need not be UTF-8.
    Bytes,
}

impl Labels {
    /// Writes `word`. A symbol that has no label is written as U+FFFD, and so are bytes that are
    /// not UTF-8.
    #[inline]
    pub fn format(&self, word: &[u32]) -> String {
        if matches!(self, Self::Chars) && is_ascii(word) {
            return String::from_utf8(self.format_bytes(word)).expect("ASCII is UTF-8");
        }
        let mut text = String::with_capacity(self.text_len(word));
        self.write(word, &mut text).expect("a string takes any text");
        text
    }

    /// Writes `word` as bytes. Unlike [`format`](Self::format), this keeps [`Bytes`](Self::Bytes) that are
    /// not UTF-8.
    ///
    /// ```
    /// assert_eq!(shortlex::Labels::Bytes.format_bytes(&[255, 97]), b"\xFFa");
    /// ```
    #[inline]
    pub fn format_bytes(&self, word: &[u32]) -> Vec<u8> {
        match self {
            Self::Bytes => word.iter().map(|&symbol| byte(symbol)).collect(),
            Self::Chars if is_ascii(word) => word.iter().map(|&symbol| symbol as u8).collect(),
            _ => self.format(word).into_bytes(),
        }
    }

    /// Replaces `text` with what [`format_bytes`](Self::format_bytes) gives. Fails if the system refuses the
    /// memory.
    #[inline]
    pub(crate) fn format_into(&self, word: &[u32], text: &mut Vec<u8>) -> Result<(), Error> {
        text.clear();
        if *self == Self::Chars && is_ascii(word) {
            text.try_reserve(word.len()).map_err(|_| Error::OutOfMemory)?;
            text.extend(word.iter().map(|&symbol| symbol as u8));
        } else {
            let len = self.text_len(word);
            text.try_reserve(len).map_err(|_| Error::OutOfMemory)?;
            text.resize(len, 0);
            self.write_into(word, text);
        }
        Ok(())
    }

    /// Writes `word` into `text`, which must have exactly the right size.
    pub(crate) fn write_into(&self, word: &[u32], text: &mut [u8]) {
        match self {
            Self::Bytes => text.iter_mut().zip(word).for_each(|(out, &symbol)| *out = byte(symbol)),
            Self::Chars if text.len() == word.len() => {
                text.iter_mut().zip(word).for_each(|(out, &symbol)| *out = symbol as u8);
            }
            _ => self.write(word, &mut Rest(text)).expect("the text was measured"),
        }
    }

    /// Displays `word` as [`format`](Self::format) writes it, without building the whole string. With long
    /// labels, a word's text may be far larger than the word.
    pub fn display(&self, word: &[u32]) -> impl fmt::Display {
        Displayed { labels: self, word }
    }

    pub(crate) fn write(&self, word: &[u32], out: &mut impl Write) -> fmt::Result {
        let mut spaced = iter::once("").chain(iter::repeat(" ")).zip(word);
        match self {
            Self::Chars => word.iter().try_for_each(|&symbol| out.write_char(character(symbol))),
            Self::Numbers => spaced.try_for_each(|(space, symbol)| write!(out, "{space}{symbol}")),
            Self::Names(table) => spaced.try_for_each(|(space, &symbol)| {
                out.write_str(space).and_then(|()| out.write_str(table.name(symbol)))
            }),
            Self::Bytes => out.write_str(&String::from_utf8_lossy(&self.format_bytes(word))),
        }
    }

    /// The length of what [`format_bytes`](Self::format_bytes) gives.
    pub(crate) fn text_len(&self, word: &[u32]) -> usize {
        let spaces = word.len().saturating_sub(1);
        let symbols = word.iter().copied();
        match self {
            Self::Chars if is_ascii(word) => word.len(),
            Self::Chars => symbols.map(|symbol| character(symbol).len_utf8()).sum(),
            Self::Numbers => symbols.map(decimal_len).fold(spaces, usize::saturating_add),
            Self::Names(table) => {
                symbols.map(|s| table.name(s).len()).fold(spaces, usize::saturating_add)
            }
            Self::Bytes => word.len(),
        }
    }

    /// Whether a space stands between the symbols of a word.
    pub(crate) fn are_spaced(&self) -> bool {
        matches!(self, Self::Numbers | Self::Names(_))
    }

    /// The bytes that `symbol` takes, including any space beside it, and the end of a run of symbols from
    /// `symbol` on that all have that width.
    pub(crate) fn width_from(&self, symbol: u32) -> (usize, u32) {
        let width = self.text_len(&[symbol]);
        let last = match self {
            Self::Chars => [0x7F, 0x7FF, 0xFFFF, u32::MAX][width - 1],
            Self::Numbers => 10_u32.checked_pow(width as u32).map_or(u32::MAX, |wider| wider - 1),
            Self::Names(_) => symbol,
            Self::Bytes => u32::MAX,
        };
        (width + usize::from(self.are_spaced()), last)
    }

    /// Whether each symbol up to `greatest` is written as the byte of its number.
    pub(crate) fn are_single_bytes(&self, greatest: u32) -> bool {
        *self == Self::Bytes || (*self == Self::Chars && is_ascii(&[greatest]))
    }

    /// The most bytes that one symbol adds to a word's text.
    pub(crate) fn max_width(&self) -> usize {
        match self {
            Self::Chars => char::MAX.len_utf8(),
            Self::Numbers => 1 + decimal_len(u32::MAX),
            Self::Names(table) => 1 + table.longest(),
            Self::Bytes => 1,
        }
    }

    /// Reads a word as [`format`](Self::format) writes it. If names hold spaces, several words may
    /// be written alike: [`Language::parse_word`](crate::Language::parse_word) tells them apart.
    ///
    /// # Errors
    ///
    /// If `text` holds something that is not a label.
    pub fn parse(&self, text: &str) -> Result<Vec<u32>, InputError> {
        let number = |token: &str| {
            let refuse = |_| format!("{token:?} is not a number from 0 to {}", u32::MAX);
            token.parse().map_err(refuse).map_err(InputError::syntax)
        };
        match self {
            Self::Chars => Ok(text.chars().map(u32::from).collect()),
            Self::Numbers => text.split_ascii_whitespace().map(number).collect(),
            Self::Names(table) => table.parse(text),
            Self::Bytes => Ok(text.bytes().map(u32::from).collect()),
        }
    }

    /// Reads the lower bound of a range of words. Unlike a word, a bound may hold a name that is not a label.
    ///
    /// # Errors
    ///
    /// If `text` holds something that has no place in the order of the labels.
    pub fn parse_lower(&self, text: Bound<&str>) -> Result<Bound<Vec<u32>>, InputError> {
        self.parse_bound(text, Bound::Included)
    }

    /// Reads the upper bound of a range of words. It accepts the same texts as
    /// [`parse_lower`](Self::parse_lower).
    pub fn parse_upper(&self, text: Bound<&str>) -> Result<Bound<Vec<u32>>, InputError> {
        self.parse_bound(text, Bound::Excluded)
    }

    /// If `bound` holds a name that is not a label, the result is `rounded` applied to the least word above
    /// `bound`.
    fn parse_bound(
        &self,
        bound: Bound<&str>,
        rounded: fn(Vec<u32>) -> Bound<Vec<u32>>,
    ) -> Result<Bound<Vec<u32>>, InputError> {
        let (Bound::Included(text) | Bound::Excluded(text)) = bound else {
            return Ok(Bound::Unbounded);
        };
        match (self.parse(text), self) {
            (Ok(word), _) => Ok(bound.map(|_| word)),
            (Err(error), Self::Names(table)) => table.word_above(text).map(rounded).ok_or(error),
            (Err(error), _) => Err(error),
        }
    }

    /// The memory that a copy takes.
    pub(crate) fn bytes(&self) -> usize {
        if let Self::Names(table) = self { table.bytes() } else { 0 }
    }

    /// The symbols that have a label, in order.
    pub(crate) fn symbols(&self) -> [Range<u64>; 2] {
        match self {
            Self::Chars => [0..0xD800, 0xE000..0x11_0000],
            Self::Numbers => [0..0, 0..1 << 32],
            Self::Names(table) => [0..0, 0..table.names().len() as u64],
            Self::Bytes => [0..0, 0..1 << 8],
        }
    }
}

struct Displayed<'a, 'w> {
    labels: &'a Labels,
    word: &'w [u32],
}

impl fmt::Display for Displayed<'_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.labels.write(self.word, f)
    }
}

#[inline]
fn is_ascii(word: &[u32]) -> bool {
    word.iter().fold(0, |bits, symbol| bits | symbol) < 0x80
}

pub(super) fn character(symbol: u32) -> char {
    char::from_u32(symbol).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// A symbol that is no byte becomes a question mark.
pub(crate) fn byte(symbol: u32) -> u8 {
    symbol.try_into().unwrap_or(b'?')
}

pub(crate) fn decimal_len(symbol: u32) -> usize {
    symbol.checked_ilog10().unwrap_or(0) as usize + 1
}

/// The part of a buffer that is yet to be written.
struct Rest<'a>(&'a mut [u8]);

impl Write for Rest<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.split_off_mut(..text.len()).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        Ok(())
    }
}
