//! From words of characters to words of bytes.

use super::Language;
use super::builder::Builder;
use super::labels::Labels;
use crate::input::budget::Budget;
use crate::input::error::InputError;

impl Language {
    /// Converts a language of characters to bytes, by replacing each character with its UTF-8. With
    /// `has_integer_labels`, each symbol up to 255 becomes one byte instead.
    pub(crate) fn to_bytes(
        &self,
        has_integer_labels: bool,
        budget: &mut Budget,
    ) -> Result<Self, InputError> {
        let nfa = self.nfa();
        budget.reserve(size_of_val(nfa.block()))?;
        let mut builder = Builder::with_states(Labels::Bytes, nfa.state_count());
        let last_byte = if has_integer_labels { 0xFF } else { 0x7F };
        for t in nfa.transitions() {
            if t.low <= last_byte {
                builder.add_transition(t.source, t.low..=t.high.min(last_byte), t.target);
            }
            for c in (t.low.max(last_byte + 1)..=t.high).filter_map(char::from_u32) {
                builder.add_utf8(t.source, c, t.target);
                builder.admit(budget)?;
            }
        }
        nfa.initial_states().for_each(|state| _ = builder.add_initial(state));
        nfa.final_states().for_each(|state| _ = builder.add_final(state));
        Ok(builder.build_within(budget)?.with_notes(self.notes().into()))
    }
}

impl Builder {
    /// Adds a path that reads the bytes of `c`.
    pub(crate) fn add_utf8(&mut self, mut source: u32, c: char, target: u32) {
        for (left, byte) in (0..c.len_utf8()).rev().zip(c.encode_utf8(&mut [0; 4]).bytes()) {
            let next = if left == 0 { target } else { self.add_state() };
            self.add_transition(source, byte..=byte, next);
            source = next;
        }
    }
}
