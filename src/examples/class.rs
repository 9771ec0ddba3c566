//! The symbols that an edge reads, and which of them and their neighbours are worth a try.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::cmp::Reverse;

use crate::input::message::visible;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::language::readable::{ALPHANUMERIC_RANGES, Ends};

/// Characters of many kinds, which have all been in Unicode since its second version. An engine with
/// older tables than ours agrees on them.
const LONG_ASSIGNED: [char; 12] =
    ['é', '中', '٣', 'Ж', '£', '\u{A0}', 'Ω', '½', '\u{301}', '¿', 'あ', '한'];
const LONG_ASSIGNED_TO_TRY: usize = 3;
/// `a|b|c` comes as a range, so one this narrow is tried whole.
const NARROW: u32 = 4;

pub(super) struct Class {
    /// The symbol that is easiest to read, and its rank.
    pub(super) best: u32,
    pub(super) rank: usize,
    /// Another that is easy to read, if there is one: `z` after `a`.
    pub(super) other: u32,
    pub(super) inside: Vec<Probe>,
    pub(super) outside: Vec<Probe>,
    /// If not, it is one of the many single symbols that a backreference makes of a range.
    pub(super) is_written: bool,
}

/// A symbol to try, and the range that it lies in or beside.
#[derive(Clone, Copy)]
pub(super) struct Probe {
    pub(super) symbol: u32,
    pub(super) range: Option<Ends>,
}

impl Class {
    /// `ranges` are sorted, and there is one at least.
    pub(super) fn new(ranges: &[Ends], language: &Language) -> Self {
        let labels = language.labels();
        let has = |symbol: u32| {
            ranges
                .get(ranges.partition_point(|&(_, high)| high < symbol))
                .is_some_and(|&(low, _)| low <= symbol)
        };
        let is_wide = *labels == Labels::Chars && is_wide(ranges);
        let last = if is_wide { 0x7F } else { u32::MAX };
        let exists = |symbol: &u32| {
            *symbol <= last && labels.symbols().iter().any(|all| all.contains(&u64::from(*symbol)))
        };

        let readability = |symbol| labels.most_readable((symbol, symbol));

        let (mut inside, mut outside) = (Vec::new(), Vec::<Probe>::new());
        for (low, high) in ranges.iter().flat_map(|&range| as_written(range, labels)) {
            let probe = |symbol| Probe { symbol, range: Some((low, high)) };
            let stride = if high - low < NARROW { 1 } else { high - low };
            inside.extend((low..=high).step_by(stride as usize).filter(exists).map(probe));
            let beside = [high.checked_add(1), low.checked_sub(1)].into_iter().flatten();
            outside.extend(beside.filter(|symbol| exists(symbol) && !has(*symbol)).map(probe));
        }
        // Punctuation comes last, since it may also be what ends the loop that it is tried in.
        inside.sort_by_key(|probe| readability(probe.symbol));
        outside.sort_by_key(|probe| readability(probe.symbol));
        outside.dedup_by_key(|probe| probe.symbol);

        let best = ranges.iter().map(|&range| labels.most_readable(range)).min();
        let (rank, best) = best.expect("there is a range");
        if is_wide {
            let probes = LONG_ASSIGNED.map(|c| Probe { symbol: c.into(), range: None }).into_iter();
            inside.extend(
                probes.clone().filter(|probe| has(probe.symbol)).take(LONG_ASSIGNED_TO_TRY),
            );
            outside.extend(probes.filter(|probe| !has(probe.symbol)).take(1));
        }
        if inside.is_empty() {
            inside.push(Probe { symbol: best, range: None });
        }
        let best = if is_wide && best > last { inside[0].symbol } else { best };
        let others = inside.iter().map(|probe| probe.symbol).filter(|&symbol| symbol != best);
        let other =
            others.min_by_key(|&symbol| (readability(symbol).0, Reverse(symbol))).unwrap_or(best);
        let ends = language.origin().range_ends.as_ref().filter(|_| ranges == [(best, best)]);
        let is_written = ends.is_none_or(|ends| ends.binary_search(&best).is_ok());
        Self { best, other, rank, inside, outside, is_written }
    }

    /// Whether it may be `.` or a negation, whose ends are the alphabet's and not the pattern's.
    pub(super) fn may_be_open(&self) -> bool {
        self.inside.iter().any(|probe| probe.symbol == u32::from('~') || probe.range.is_none())
    }

    /// Whether it has one symbol only.
    pub(super) fn is_literal(&self) -> bool {
        matches!(self.inside[..], [Probe { range: Some((low, high)), .. }] if low == high)
    }
}

/// `[0-9:]` comes as one range, so the digits or the letters are cut out of one that has little more.
fn as_written((low, high): Ends, labels: &Labels) -> Vec<Ends> {
    let mut blocks = labels.printable().iter().take(ALPHANUMERIC_RANGES);
    let is_most = |&&(first, last): &&Ends| {
        low <= first && last <= high && (high - low) - (last - first) < 2 * NARROW
    };
    let Some(&(first, last)) = blocks.find(is_most) else { return [(low, high)].into() };
    [(low, first - 1), (first, last), (last + 1, high)]
        .into_iter()
        .filter(|(low, high)| low <= high)
        .collect()
}

/// Whether the ranges are those of a property or of a negation, and not ones that a person wrote.
fn is_wide(ranges: &[Ends]) -> bool {
    let past_ascii = &ranges[ranges.partition_point(|&(_, high)| high < 0x80)..];
    let width: u32 = past_ascii.iter().map(|&(low, high)| high - low + 1).sum();
    width > 0xFFFF || (past_ascii.len() > 4 && width > 50)
}

impl Probe {
    pub(super) fn why_valid(self, labels: &Labels) -> String {
        let symbol = name(&[self.symbol], labels);
        match self.range.filter(|(low, high)| high - low > 1) {
            Some(range) if self.symbol == range.0 => {
                format!("{symbol} is the first of {}", name_range(range, labels))
            }
            Some(range) if self.symbol == range.1 => {
                format!("{symbol} is the last of {}", name_range(range, labels))
            }
            _ => format!("{symbol} is allowed"),
        }
    }

    pub(super) fn why_invalid(self, labels: &Labels) -> String {
        let symbol = name(&[self.symbol], labels);
        let nearest = |(low, high): Ends| match high - low {
            1 => [self.symbol.clamp(low, high); 2].into(),
            _ => (low, high),
        };
        match self.range.map(nearest) {
            Some(range) if self.symbol < range.0 => {
                format!("{symbol} is just before {}", name_range(range, labels))
            }
            Some(range) => format!("{symbol} is just past {}", name_range(range, labels)),
            None => format!("{symbol} is not allowed"),
        }
    }
}

/// Some symbols, fit for a message.
pub(super) fn name(symbols: &[u32], labels: &Labels) -> String {
    enclose(&escape(symbols, labels))
}

fn name_range((low, high): Ends, labels: &Labels) -> String {
    let [first, last] = [low, high].map(|end| escape(&[end], labels));
    enclose(&if low == high { first } else { first + "-" + &last })
}

fn escape(symbols: &[u32], labels: &Labels) -> String {
    match labels {
        Labels::Bytes => labels.format_bytes(symbols).escape_ascii().to_string(),
        _ => visible(&labels.format(symbols)),
    }
}

fn enclose(text: &str) -> String {
    if text.contains('`') { format!("'{text}'") } else { format!("`{text}`") }
}
