//! How symbols are written.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::{Bound, Range};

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
}

/// The labels of a file, in the order of their symbols: by value if all are non-negative
/// integers, otherwise by code point.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NameTable {
    names: Vec<String>,
    /// The symbols, sorted by name.
    by_name: Vec<u32>,
    /// The most spaces that one name holds.
    most_spaces: usize,
    /// The most bytes that one name holds.
    longest: usize,
}

impl Labels {
    /// Writes `word`. A symbol that has no label is written as U+FFFD.
    pub fn format(&self, word: &[u32]) -> String {
        let symbols = word.iter();
        match self {
            Self::Chars => symbols.map(|&c| char::from_u32(c).unwrap_or('\u{FFFD}')).collect(),
            Self::Numbers => symbols.map(u32::to_string).collect::<Vec<_>>().join(" "),
            Self::Names(table) => symbols.map(|&s| table.name(s)).collect::<Vec<_>>().join(" "),
        }
    }

    /// Reads a word as [`format`](Self::format) writes it.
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
        }
    }

    /// Reads the low end of a range of words. Unlike a word, it may hold a name that is no label.
    ///
    /// # Errors
    ///
    /// If `text` holds something that has no place in the order of the labels.
    pub fn parse_lower(&self, text: Bound<&str>) -> Result<Bound<Vec<u32>>, InputError> {
        self.parse_bound(text, Bound::Included)
    }

    /// Like [`parse_lower`](Self::parse_lower), for the high end.
    pub fn parse_upper(&self, text: Bound<&str>) -> Result<Bound<Vec<u32>>, InputError> {
        self.parse_bound(text, Bound::Excluded)
    }

    /// `rounded` makes the bound from the least word above `bound`, when that is not a word.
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

    /// The symbols that have a label.
    pub(crate) fn symbols(&self) -> [Range<u64>; 2] {
        match self {
            Self::Chars => [0..0xD800, 0xE000..0x11_0000],
            Self::Numbers => [0..1 << 32, 0..0],
            Self::Names(table) => [0..table.names().len() as u64, 0..0],
        }
    }
}

impl NameTable {
    /// Gives symbol `i` the name `names[i]`.
    pub(crate) fn new(names: Vec<String>) -> Self {
        let mut by_name: Vec<u32> = (0..names.len() as u32).collect();
        by_name.sort_unstable_by_key(|&symbol| &names[symbol as usize]);
        let most_spaces = names.iter().map(|name| name.matches(' ').count()).max().unwrap_or(0);
        let longest = names.iter().map(String::len).max().unwrap_or(0);
        Self { names, by_name, most_spaces, longest }
    }

    pub(crate) fn names(&self) -> &[String] {
        &self.names
    }

    pub(crate) fn longest(&self) -> usize {
        self.longest
    }

    fn name(&self, symbol: u32) -> &str {
        self.names.get(symbol as usize).map_or("\u{FFFD}", String::as_str)
    }

    fn symbol(&self, name: &str) -> Option<u32> {
        let place = self.by_name.binary_search_by_key(&name, |&symbol| self.name(symbol)).ok()?;
        Some(self.by_name[place])
    }

    fn parse(&self, text: &str) -> Result<Vec<u32>, InputError> {
        let refuse =
            |name| format!("{name:?} is not a label of this automaton; put spaces between labels");
        self.split(text)
            .into_iter()
            .collect::<Result<_, _>>()
            .map_err(refuse)
            .map_err(InputError::syntax)
    }

    /// The least word of its length above `text`, which holds an unknown name.
    fn word_above(&self, text: &str) -> Option<Vec<u32>> {
        let parts = self.split(text);
        let unknown = parts.iter().find_map(|part| part.err())?;
        let by_value = self.names.iter().all(|name| is_integer(name));
        if by_value && !is_integer(unknown) {
            return None;
        }
        let mut word: Vec<u32> = parts.iter().map_while(|part| part.ok()).collect();
        word.push(
            self.names.partition_point(|name| compare_names(name, unknown, by_value).is_lt())
                as u32,
        );
        word.resize(parts.len(), 0);
        Some(word)
    }

    /// The symbol of each name in `text`, or the name if it is unknown. A name may hold spaces
    /// itself, so the longest one that ends at a space is taken.
    fn split<'a>(&self, mut text: &'a str) -> Vec<Result<u32, &'a str>> {
        let mut parts = Vec::new();
        while !text.is_empty() {
            let ends = text.match_indices(' ').map(|(end, _)| end).chain([text.len()]);
            let known = ends
                .take(self.most_spaces + 1)
                .filter_map(|end| Some((self.symbol(&text[..end])?, end)))
                .last();
            let end = known.map_or_else(|| text.find(' ').unwrap_or(text.len()), |(_, end)| end);
            if known.is_some() || end > 0 {
                parts.push(known.map(|(symbol, _)| symbol).ok_or(&text[..end]));
            }
            text = text.get(end + 1..).unwrap_or_default();
        }
        parts
    }
}

/// The order of a [`NameTable`]. `by_value` says that all its names are integers.
pub(crate) fn compare_names(a: &str, b: &str, by_value: bool) -> Ordering {
    let value = |name| by_value.then(|| canonical(name)).map(|digits| (digits.len(), digits));
    (value(a), a).cmp(&(value(b), b))
}

pub(crate) fn is_integer(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// An integer of any size without its leading zeros.
pub(crate) fn canonical(integer: &str) -> &str {
    let digits = integer.trim_start_matches('0');
    if digits.is_empty() { "0" } else { digits }
}
