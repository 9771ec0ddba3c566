//! How symbols are written.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt::{self, Write};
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
        let mut text = String::with_capacity(self.text_len(word));
        self.write(word, &mut text).expect("a string takes any text");
        text
    }

    /// [`format`](Self::format), written piece by piece. With long labels, a word's text may be far
    /// larger than the word.
    pub fn display(&self, word: &[u32]) -> impl fmt::Display {
        Displayed { labels: self, word }
    }

    pub(crate) fn write(&self, word: &[u32], out: &mut impl Write) -> fmt::Result {
        word.iter().enumerate().try_for_each(|(position, &symbol)| {
            let space = if position == 0 { "" } else { " " };
            match self {
                Self::Chars => out.write_char(character(symbol)),
                Self::Numbers => write!(out, "{space}{symbol}"),
                Self::Names(table) => {
                    [space, table.name(symbol)].into_iter().try_for_each(|text| out.write_str(text))
                }
            }
        })
    }

    /// The bytes that [`format`](Self::format) gives.
    pub(crate) fn text_len(&self, word: &[u32]) -> usize {
        let spaces = word.len().saturating_sub(1);
        let symbols = word.iter().copied();
        match self {
            Self::Chars => symbols.map(|symbol| character(symbol).len_utf8()).sum(),
            Self::Numbers => symbols.map(decimal_len).fold(spaces, usize::saturating_add),
            Self::Names(table) => {
                symbols.map(|s| table.name(s).len()).fold(spaces, usize::saturating_add)
            }
        }
    }

    /// The most bytes that one symbol adds to a word's text.
    pub(crate) fn max_width(&self) -> usize {
        match self {
            Self::Chars => char::MAX.len_utf8(),
            Self::Numbers => 1 + decimal_len(u32::MAX),
            Self::Names(table) => 1 + table.longest,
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

    /// The memory that a copy takes.
    pub(super) fn bytes(&self) -> usize {
        let Self::Names(table) = self else { return 0 };
        table.names.iter().map(|name| size_of::<(String, u32)>() + name.len()).sum()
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

struct Displayed<'a, 'w> {
    labels: &'a Labels,
    word: &'w [u32],
}

impl fmt::Display for Displayed<'_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.labels {
            // A call for each character would take as long as finding the word.
            Labels::Chars => {
                self.word.chunks(1024).try_for_each(|part| f.write_str(&self.labels.format(part)))
            }
            labels => labels.write(self.word, f),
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
        self.split(text).collect::<Result<_, _>>().map_err(refuse).map_err(InputError::syntax)
    }

    /// The least word of its length above `text`, which holds an unknown name.
    fn word_above(&self, text: &str) -> Option<Vec<u32>> {
        let unknown = self.split(text).find_map(Result::err)?;
        let by_value = self.names.iter().all(|name| is_integer(name));
        if by_value && !is_integer(unknown) {
            return None;
        }
        let mut word: Vec<u32> = self.split(text).map_while(Result::ok).collect();
        word.push(
            self.names.partition_point(|name| compare_names(name, unknown, by_value).is_lt())
                as u32,
        );
        word.resize(self.split(text).count(), 0);
        Some(word)
    }

    /// The symbol of each name in `text`, or the name if it is unknown. A name may hold spaces
    /// itself, so the longest one that ends at a space is taken.
    fn split<'a>(&self, mut text: &'a str) -> impl Iterator<Item = Result<u32, &'a str>> {
        let parts = core::iter::from_fn(move || {
            let ends = text.match_indices(' ').map(|(end, _)| end).chain([text.len()]);
            let known = ends
                .take(self.most_spaces + 1)
                .filter_map(|end| Some((self.symbol(&text[..end])?, end)))
                .last();
            let end = known.map_or_else(|| text.find(' ').unwrap_or(text.len()), |(_, end)| end);
            let part =
                (!text.is_empty()).then(|| known.map(|(symbol, _)| symbol).ok_or(&text[..end]));
            text = text.get(end + 1..).unwrap_or_default();
            part
        });
        parts.filter(|part| *part != Err(""))
    }
}

pub(super) fn character(symbol: u32) -> char {
    char::from_u32(symbol).unwrap_or(char::REPLACEMENT_CHARACTER)
}

pub(crate) fn decimal_len(symbol: u32) -> usize {
    symbol.checked_ilog10().unwrap_or(0) as usize + 1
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
