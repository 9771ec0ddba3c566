//! Recovers the ranges that the author wrote. The automaton has lost them, because it joins ranges that
//! touch.

use alloc::vec::Vec;

use crate::language::Language;
use crate::language::readable::{ALPHANUMERIC_RANGES, Ends};

/// Characters of many kinds, which have all been in Unicode since its second version.
pub(super) const LONG_ASSIGNED: [char; 12] =
    ['é', '中', '٣', 'Ж', '£', '\u{A0}', 'Ω', '½', '\u{301}', '¿', 'あ', '한'];

const LAST_OF_LATIN: u32 = 0x17F;

pub(super) struct Written<'a> {
    language: &'a Language,
    /// The sorted ends of the written ranges. It is `Some` only if a backreference has split those ranges
    /// into literals.
    literals: Option<Vec<u32>>,
}

impl<'a> Written<'a> {
    pub(super) fn new(language: &'a Language) -> Self {
        let origin = language.origin();
        let literals = origin.ranges.as_ref().filter(|_| origin.has_captures).map(|ranges| {
            let last = if is_wide(ranges) { LAST_OF_LATIN } else { u32::MAX };
            let ends =
                ranges.iter().flat_map(|&(low, high)| [low, high]).filter(|&end| end <= last);
            let mut ends = Vec::from_iter(ends.chain(LONG_ASSIGNED.map(u32::from)));
            ends.sort_unstable();
            ends
        });
        Self { language, literals }
    }

    pub(super) fn has_literal(&self, symbol: u32) -> bool {
        self.literals.as_ref().is_none_or(|literals| literals.binary_search(&symbol).is_ok())
    }

    /// Whether a reason may name this range. Nobody writes `--/` for `[-./]`, and look-around and filters
    /// cut ranges that nobody wrote.
    pub(super) fn may_name(&self, (low, high): Ends) -> bool {
        let (origin, is_block) = (self.language.origin(), self.blocks().contains(&(low, high)));
        let is_in_block = self.blocks().iter().any(|&(first, last)| first <= low && high <= last);
        let is_usual = is_in_block || (low >= 0x80 && !self.blocks().is_empty());
        let is_uncut = !origin.is_product
            || origin.ranges.as_ref().is_some_and(|all| all.binary_search(&(low, high)).is_ok());
        is_block || (high - low > 1 && is_usual && is_uncut)
    }

    /// The ranges that `range` was probably joined from. For example, `a-c` may come from `a|b|c`, and `0-:`
    /// from `[0-9:]`.
    pub(super) fn parts_of(&self, range: Ends) -> Vec<Ends> {
        let parts = self.tiling(range).unwrap_or_else(|| [range].into());
        parts.into_iter().flat_map(|part| self.cut_at_block(part)).collect()
    }

    /// Cuts a range into ranges that the author wrote, taking the longest at each step. Returns `None` if
    /// that leaves a gap.
    fn tiling(&self, (mut low, high): Ends) -> Option<Vec<Ends>> {
        let (all, mut parts) = (self.language.origin().ranges.as_ref()?, Vec::new());
        loop {
            let part = *all[..all.partition_point(|&other| other <= (low, high))]
                .last()
                .filter(|part| part.0 == low)?;
            parts.push(part);
            if part.1 == high {
                return Some(parts);
            }
            low = part.1 + 1;
        }
    }

    /// Splits off `0-9`, `a-z` or `A-Z` from a range that has only a few other symbols.
    fn cut_at_block(&self, (low, high): Ends) -> Vec<Ends> {
        const LITTLE: u32 = 8;
        let is_most = |&&(first, last): &&Ends| {
            low <= first && last <= high && (first - low) + (high - last) < LITTLE
        };
        let Some(&(first, last)) = self.blocks().iter().find(is_most) else {
            return [(low, high)].into();
        };
        [(low, first - 1), (first, last), (last + 1, high)]
            .into_iter()
            .filter(|(low, high)| low <= high)
            .collect()
    }

    fn blocks(&self) -> &'static [Ends] {
        self.language.labels().printable().get(..ALPHANUMERIC_RANGES).unwrap_or_default()
    }
}

/// Whether the ranges are those of a property or of a negation, and not ones that a person wrote.
pub(super) fn is_wide(ranges: &[Ends]) -> bool {
    let past_ascii = ranges.iter().filter(|&&(_, high)| high >= 0x80);
    let width: u64 = past_ascii.clone().map(|&(low, high)| u64::from(high - low) + 1).sum();
    width > 0xFFFF || (past_ascii.count() > 4 && width > 50)
}
