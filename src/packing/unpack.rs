//! From a packed DFA back to a language.

use alloc::string::ToString;
use alloc::vec::Vec;

use super::encoding::Encoding;
use crate::automaton::Map;
use crate::automaton::explore::Explorer;
use crate::automaton::graph::{Arrow, normalise};
use crate::engine::error::Error;
use crate::engine::packed::{DfaState, PackedDfa};
use crate::input::budget::Budget;
use crate::input::costs::BYTES_PER_RECORD;
use crate::input::error::InputError;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::language::origin::Origin;

pub(crate) fn unpack(dfa: &PackedDfa<'_>, budget: &mut Budget) -> Result<Language, InputError> {
    let labels = if dfa.is_text() { Labels::Chars } else { Labels::Bytes };
    let encoding = Encoding::of(&labels);
    let mut reader = Reader { dfa: *dfa, encoding, inner: Map::default() };
    let graph = Explorer::run([dfa.offset_of(DfaState::default())], budget, |offset, explorer| {
        let firsts = encoding
            .forms()
            .iter()
            .zip(encoding.forms().iter().skip(1).map(|next| next.first_tag - 1).chain([0xFF]));
        for (form, last_byte) in firsts {
            for Arrow { low, high, target } in
                reader.ranges(offset, (form.first_tag, last_byte), form.more, explorer.budget)?
            {
                if low < form.low || form.high < high {
                    return Err(InputError::syntax(Error::CorruptImage.to_string()));
                }
                explorer.add([(low, high)], target)?;
            }
        }
        Ok(dfa.node(offset).is_final())
    })?;
    Ok(Language::from_graph(graph, labels)
        .with_origin(Origin { is_pattern: true, ..Origin::default() }))
}

struct Reader<'a> {
    dfa: PackedDfa<'a>,
    encoding: Encoding,
    /// The ranges of each state within a character, by its offset and the bytes that follow its own.
    inner: Map<(u32, u32), Vec<Arrow>>,
}

impl Reader<'_> {
    /// The numbers that are written from `offset` on, as one byte from `tag` to `last_byte` and `more`
    /// further bytes. It recurses once for each of those, so three times at most.
    fn ranges(
        &mut self,
        offset: u32,
        (tag, last_byte): (u32, u32),
        more: u32,
        budget: &mut Budget,
    ) -> Result<Vec<Arrow>, InputError> {
        let (node, (bits, further_tag)) = (self.dfa.node(offset), self.encoding.further_bytes());
        let (shift, mut ranges) = (bits * more, Vec::new());
        for (&low, &high) in node.lows.iter().zip(node.highs) {
            let target = self.dfa.target(offset, low);
            let (low, high) = (u32::from(low).max(tag), u32::from(high).min(last_byte));
            if low > high {
                continue;
            }
            if more == 0 {
                ranges.push(Arrow { low: low - tag, high: high - tag, target });
                continue;
            }
            if !self.inner.contains_key(&(target, more)) {
                let rests = self.ranges(
                    target,
                    (further_tag, further_tag + (1 << bits) - 1),
                    more - 1,
                    budget,
                )?;
                budget.reserve(BYTES_PER_RECORD + size_of_val(&rests[..]))?;
                self.inner.insert((target, more), rests);
            }
            let rests = &self.inner[&(target, more)];
            let len = rests.len() * (high - low + 1) as usize;
            budget.spend_transitions(len / 8)?;
            budget.check_room(2 * (ranges.len() + len) * size_of::<Arrow>())?;
            for start in (low..=high).map(|byte| (byte - tag) << shift) {
                ranges.extend(rests.iter().map(|rest| Arrow {
                    low: start + rest.low,
                    high: start + rest.high,
                    ..*rest
                }));
            }
        }
        normalise(&mut ranges);
        ranges.shrink_to_fit();
        Ok(ranges)
    }
}
