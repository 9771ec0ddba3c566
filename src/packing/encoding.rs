//! Symbols as bytes, in a way that keeps their order.

use alloc::vec::Vec;

use crate::automaton::Interner;
use crate::automaton::graph::{Arrow, Graph, normalise};
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::language::labels::Labels;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Encoding {
    Utf8,
    Byte,
    /// For numbers and names, which a host ranks in dictionary order but no image holds.
    BigEndian,
}

/// The symbols from `low` to `high` are written as a first byte and `more` further bytes. Each byte
/// is one digit of the symbol, plus a tag. The first digit is the most significant.
#[derive(Clone, Copy)]
pub(super) struct Form {
    pub(super) low: u32,
    pub(super) high: u32,
    pub(super) first_tag: u32,
    pub(super) more: u32,
}

impl Encoding {
    pub(crate) fn of(labels: &Labels) -> Self {
        match labels {
            Labels::Chars => Self::Utf8,
            Labels::Bytes => Self::Byte,
            Labels::Numbers | Labels::Names(_) => Self::BigEndian,
        }
    }

    /// `None` if a symbol of `word` has no bytes.
    pub(crate) fn encode(self, word: &[u32]) -> Option<Vec<u8>> {
        let mut bytes = Vec::with_capacity(word.len());
        for &symbol in word {
            match self {
                Self::Utf8 => {
                    bytes.extend(char::from_u32(symbol)?.encode_utf8(&mut [0; 4]).bytes())
                }
                Self::Byte => bytes.push(symbol.try_into().ok()?),
                Self::BigEndian => bytes.extend(symbol.to_be_bytes()),
            }
        }
        Some(bytes)
    }

    /// Replaces `word` with the symbols of `bytes`. This is the inverse of [`Self::encode`].
    pub(crate) fn decode(self, bytes: &[u8], word: &mut Vec<u32>) {
        word.clear();
        match self {
            Self::Utf8 if !bytes.is_ascii() => word
                .extend(bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).map(u32::from)),
            Self::Utf8 | Self::Byte => word.extend(bytes.iter().copied().map(u32::from)),
            Self::BigEndian => {
                word.extend(bytes.as_chunks().0.iter().copied().map(u32::from_be_bytes))
            }
        }
    }

    pub(super) fn forms(self) -> &'static [Form] {
        match self {
            Self::Utf8 => &[
                Form { low: 0, high: 0x7F, first_tag: 0, more: 0 },
                Form { low: 0x80, high: 0x7FF, first_tag: 0xC0, more: 1 },
                Form { low: 0x800, high: 0xFFFF, first_tag: 0xE0, more: 2 },
                Form { low: 0x1_0000, high: 0x10_FFFF, first_tag: 0xF0, more: 3 },
            ],
            Self::Byte => &[Form { low: 0, high: 0xFF, first_tag: 0, more: 0 }],
            Self::BigEndian => &[Form { low: 0, high: u32::MAX, first_tag: 0, more: 3 }],
        }
    }

    /// The bits in the digit of each further byte, and that byte's tag.
    pub(super) fn further_bytes(self) -> (u32, u32) {
        if self == Self::Utf8 { (6, 0x80) } else { (8, 0) }
    }

    /// The automaton of the bytes of the words of `dfa`. If `dfa` is minimal then so is the result,
    /// because the states within a symbol are shared wherever they have the same arrows.
    pub(super) fn expand(self, dfa: &Graph, budget: &mut Budget) -> Result<Graph, InputError> {
        let mut expansion = Expansion {
            encoding: self,
            first_inner: dfa.len(),
            inner: Interner::default(),
            inner_arrows: 0,
        };
        let (mut bytes, mut arrows) = (Graph::default(), Vec::new());
        bytes.initial.clone_from(&dfa.initial);
        for state in dfa.states() {
            for form in self.forms() {
                let ranges = clipped(dfa.arrows_from(state), form.low, form.high);
                expansion.add_arrows(&ranges, form.more, form.first_tag, &mut arrows, budget)?;
            }
            bytes.push_state(dfa.is_final(state), &mut arrows);
            budget.admit(
                dfa.len() + expansion.inner.len(),
                bytes.arrow_count() + expansion.inner_arrows,
            )?;
        }
        expansion.inner.into_iter().for_each(|mut arrows| bytes.push_state(false, &mut arrows));
        Ok(bytes)
    }
}

struct Expansion {
    encoding: Encoding,
    /// The states within a symbol come after those between symbols. Each is named by its arrows.
    first_inner: usize,
    inner: Interner<Vec<Arrow>>,
    inner_arrows: usize,
}

impl Expansion {
    /// Adds the arrows that read the first byte of the symbols in `ranges`. `more` bytes follow that byte.
    /// The function recurses once for each of them, so three times at most.
    fn add_arrows(
        &mut self,
        mut ranges: &[Arrow],
        more: u32,
        tag: u32,
        arrows: &mut Vec<Arrow>,
        budget: &mut Budget,
    ) -> Result<(), InputError> {
        let (bits, further_tag) = self.encoding.further_bytes();
        // This many symbols share a first digit.
        let span = 1_u64 << (bits * more);
        let mut next = 0;
        while let Some(first) = ranges.first() {
            budget.spend_transitions(1)?;
            let low = u64::from(first.low).max(next);
            let (digit, start) = (low / span, low / span * span);
            // Digits whose symbols all lie in this one range share a target.
            let digits =
                if low == start { (u64::from(first.high) + 1 - low) / span } else { 0 }.max(1);
            let mut target = first.target;
            if more > 0 {
                let mut rests = clipped(ranges, start as u32, (start + span - 1) as u32);
                for rest in &mut rests {
                    (rest.low, rest.high) = (rest.low - start as u32, rest.high - start as u32);
                }
                let mut own = Vec::new();
                self.add_arrows(&rests, more - 1, further_tag, &mut own, budget)?;
                normalise(&mut own);
                let len = own.len();
                let (place, is_new) = self.inner.insert_full(own);
                self.inner_arrows += if is_new { len } else { 0 };
                target = (self.first_inner + place) as u32;
            }
            arrows.push(Arrow {
                low: tag + digit as u32,
                high: tag + (digit + digits - 1) as u32,
                target,
            });
            next = (digit + digits) * span;
            ranges = &ranges[ranges.partition_point(|range| u64::from(range.high) < next)..];
        }
        Ok(())
    }
}

/// The parts of `ranges` from `low` to `high`. `ranges` are sorted and do not overlap.
fn clipped(ranges: &[Arrow], low: u32, high: u32) -> Vec<Arrow> {
    let from_low = &ranges[ranges.partition_point(|range| range.high < low)..];
    let clip =
        |range: &Arrow| Arrow { low: range.low.max(low), high: range.high.min(high), ..*range };
    from_low.iter().take_while(|range| range.low <= high).map(clip).collect()
}
