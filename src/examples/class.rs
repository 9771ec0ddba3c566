//! A *class* is the set of symbols that an edge reads. This module picks the *probes* of a class:
//! symbols inside it to try in valid words, and symbols just outside it to try in invalid strings.

use alloc::vec::Vec;
use core::cmp::Reverse;

use super::written::{LONG_ASSIGNED, Written, is_wide};
use crate::language::labels::Labels;
use crate::language::readable::Ends;

const LONG_ASSIGNED_TO_TRY: usize = 3;
/// In a range of at most this many symbols, every symbol is tried.
const NARROW: u32 = 4;

pub(super) struct Class {
    /// The symbol that is easiest to read, and its score from [`Labels::most_readable`]. A lower `rank` is
    /// easier to read.
    pub(super) best: u32,
    pub(super) rank: usize,
    /// A second readable symbol, such as `z` when `best` is `a`. It equals `best` if there is no other.
    pub(super) other: u32,
    pub(super) inside: Vec<Probe>,
    pub(super) outside: Vec<Probe>,
    /// Whether the class has only one symbol.
    pub(super) is_literal: bool,
    /// `false` for the many literals into which a backreference splits a range, which the author never wrote.
    pub(super) is_written: bool,
}

/// A symbol to try. `range` is the range that the symbol lies in or beside, or `None` if the
/// example's reason should not name that range.
#[derive(Clone, Copy)]
pub(super) struct Probe {
    pub(super) symbol: u32,
    pub(super) range: Option<Ends>,
}

impl Class {
    /// `ranges` must be sorted and not empty.
    pub(super) fn new(ranges: &[Ends], labels: &Labels, written: &Written<'_>) -> Self {
        let is_wide = *labels == Labels::Chars && is_wide(ranges);
        // The range ends of `.` or of a negated class come from the alphabet, so a reason should not name
        // them.
        let may_be_open = is_wide || contains(ranges, '~'.into());
        let [mut inside, mut outside] = probes(ranges, labels, written, may_be_open);
        if is_wide {
            keep_to_old_characters(ranges, [&mut inside, &mut outside]);
        }
        // Try punctuation last, since it may also be a separator, as `,` is in `[a-z,]+,x`.
        let readability = |symbol| labels.most_readable((symbol, symbol));
        inside.sort_by_key(|probe| readability(probe.symbol));
        outside.sort_by_key(|probe| readability(probe.symbol));
        outside.dedup_by_key(|probe| probe.symbol);

        let candidates = ranges.iter().map(|&range| labels.most_readable(range));
        let candidates = candidates.filter(|&(_, symbol)| !is_wide || symbol < 0x80);
        let (rank, best) = candidates.fold(readability(inside[0].symbol), Ord::min);
        let others = inside.iter().map(|probe| probe.symbol).filter(|&symbol| symbol != best);
        let other =
            others.min_by_key(|&symbol| (readability(symbol).0, Reverse(symbol))).unwrap_or(best);
        let is_literal = ranges == [(best, best)];
        let is_written = !is_literal || written.has_literal(best);
        Self { best, rank, other, inside, outside, is_literal, is_written }
    }
}

/// The ends of each range as it was written, and the symbols just outside.
fn probes(
    ranges: &[Ends],
    labels: &Labels,
    written: &Written<'_>,
    may_be_open: bool,
) -> [Vec<Probe>; 2] {
    let exists = |&symbol: &u32| labels.symbols().iter().any(|all| all.contains(&symbol.into()));
    let (mut inside, mut outside) = (Vec::new(), Vec::new());
    for (low, high) in ranges.iter().flat_map(|&range| written.parts_of(range)) {
        let range = Some((low, high)).filter(|&range| !may_be_open && written.may_name(range));
        let probe = |symbol| Probe { symbol, range };
        let stride = if high - low < NARROW { 1 } else { high - low };
        inside.extend((low..=high).step_by(stride as usize).map(probe));
        let beside = [high.checked_add(1), low.checked_sub(1)].into_iter().flatten();
        outside.extend(
            beside.filter(|symbol| exists(symbol) && !contains(ranges, *symbol)).map(probe),
        );
    }
    [inside, outside]
}

/// Keeps only the ASCII probes, and adds a few characters that are old enough for an engine with older
/// Unicode tables to agree on.
fn keep_to_old_characters(ranges: &[Ends], [inside, outside]: [&mut Vec<Probe>; 2]) {
    let old = LONG_ASSIGNED.into_iter().map(|c| Probe { symbol: c.into(), range: None });
    let (members, others): (Vec<_>, Vec<_>) = old.partition(|probe| contains(ranges, probe.symbol));
    // If no probe inside the class is left, fall back on the class's first character. The first
    // character of a script is usually among its oldest.
    let first = inside[0];
    for (probes, old, count) in
        [(&mut *inside, members, LONG_ASSIGNED_TO_TRY), (outside, others, 1)]
    {
        probes.retain(|probe| probe.symbol < 0x80);
        probes.extend(old.into_iter().take(count));
    }
    inside.extend(inside.is_empty().then_some(first));
}

fn contains(ranges: &[Ends], symbol: u32) -> bool {
    let rest = &ranges[ranges.partition_point(|&(_, high)| high < symbol)..];
    rest.first().is_some_and(|&(low, _)| low <= symbol)
}
