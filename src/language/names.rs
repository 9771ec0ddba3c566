//! Labels that are text, and the ways to cut a word's text into them.

use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::input::error::InputError;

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

/// The ways to read a text as names. The text is cut into parts at its spaces. For each part, this lists the
/// names that start there and leave a rest that can be read too, longest first. Each entry is the name's
/// symbol and the index of the part after the name.
pub(super) type Readings = Vec<Vec<(u32, usize)>>;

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

    pub(super) fn longest(&self) -> usize {
        self.longest
    }

    /// The memory that a copy takes.
    pub(super) fn bytes(&self) -> usize {
        self.names.iter().map(|name| size_of::<(String, u32)>() + name.len()).sum()
    }

    pub(super) fn name(&self, symbol: u32) -> &str {
        self.names.get(symbol as usize).map_or("\u{FFFD}", String::as_str)
    }

    pub(crate) fn symbol(&self, name: &str) -> Option<u32> {
        let place = self.by_name.binary_search_by_key(&name, |&symbol| self.name(symbol)).ok()?;
        Some(self.by_name[place])
    }

    pub(super) fn parse(&self, text: &str) -> Result<Vec<u32>, InputError> {
        if let Some(readings) = self.readings(text) {
            return Ok(first_reading(&readings).0);
        }
        let refuse =
            |name| format!("{name:?} is not a label of this automaton; put spaces between labels");
        self.split(text).collect::<Result<_, _>>().map_err(refuse).map_err(InputError::syntax)
    }

    /// The words that are written exactly as `text`, if there is one and there could be several.
    pub(super) fn readings(&self, text: &str) -> Option<Readings> {
        if self.most_spaces == 0 {
            return None;
        }
        let ends: Vec<usize> = ends_of_parts(text).collect();
        let mut readings = vec![Vec::new(); ends.len()];
        for part in (0..ends.len()).rev() {
            let start = part.checked_sub(1).map_or(0, |before| ends[before] + 1);
            for next in (part + 1..=ends.len().min(part + 1 + self.most_spaces)).rev() {
                if readings.get(next).is_none_or(|rest| !rest.is_empty())
                    && let Some(symbol) = self.symbol(&text[start..ends[next - 1]])
                {
                    readings[part].push((symbol, next));
                }
            }
        }
        (!readings[0].is_empty()).then_some(readings)
    }

    /// The least word of its length above `text`, which holds an unknown name.
    pub(super) fn word_above(&self, text: &str) -> Option<Vec<u32>> {
        let parts: Vec<_> = self.split(text).collect();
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
    fn split<'a>(&self, mut text: &'a str) -> impl Iterator<Item = Result<u32, &'a str>> {
        let parts = core::iter::from_fn(move || {
            let known = ends_of_parts(text)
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

fn ends_of_parts(text: &str) -> impl Iterator<Item = usize> {
    text.match_indices(' ').map(|(end, _)| end).chain([text.len()])
}

/// The reading that takes the longest name at each step, and whether there is another reading.
pub(super) fn first_reading(readings: &Readings) -> (Vec<u32>, bool) {
    let (mut word, mut has_another, mut part) = (Vec::new(), false, 0);
    while let Some([(symbol, next), others @ ..]) = readings.get(part).map(Vec::as_slice) {
        word.push(*symbol);
        (has_another, part) = (has_another || !others.is_empty(), *next);
    }
    (word, has_another)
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
