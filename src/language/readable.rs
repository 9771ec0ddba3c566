//! Ranks symbols by how easy they are for a person to read.

use super::labels::Labels;

/// The first and the last symbol of a range.
pub(crate) type Ends = (u32, u32);

/// The characters that are easiest to read come first. Those of ASCII serve for bytes too. The last
/// few ranges have gaps, which it would take Unicode's tables to leave out.
const PRINTABLE: [Ends; 16] = [
    ('a' as u32, 'z' as u32),
    ('0' as u32, '9' as u32),
    ('A' as u32, 'Z' as u32),
    ('!' as u32, '~' as u32),
    (' ' as u32, ' ' as u32),
    ('À' as u32, 'ʯ' as u32),
    ('¡' as u32, '¬' as u32),
    ('®' as u32, '¿' as u32),
    ('Σ' as u32, 'ҁ' as u32),
    ('‐' as u32, '‧' as u32),
    ('‰' as u32, '⁞' as u32),
    ('₠' as u32, '₿' as u32),
    (0x0370, 0x1FFF),
    (0x2070, 0xD7FF),
    (0xFF01, 0xFFEE),
    (0x1_0000, 0x3_FFFF),
];
const ASCII_RANGES: usize = 5;
/// This many ranges at the start of `PRINTABLE` are letters and digits.
pub(crate) const ALPHANUMERIC_RANGES: usize = 3;

impl Labels {
    /// The ranges of printable symbols, best first.
    pub(crate) fn printable(&self) -> &'static [Ends] {
        match self {
            Self::Chars => &PRINTABLE,
            Self::Bytes => &PRINTABLE[..ASCII_RANGES],
            Self::Numbers | Self::Names(_) => &[],
        }
    }

    /// Finds the symbol of a range that is easiest to read. Returns a score, where lower is better, and the
    /// symbol.
    pub(crate) fn most_readable(&self, (low, high): Ends) -> (usize, u32) {
        let mut printable = self.printable().iter().enumerate();
        let best = printable.find(|&(_, &(first, last))| first <= high && low <= last);
        best.map_or((PRINTABLE.len(), low), |(rank, &(first, _))| (rank, first.max(low)))
    }
}
