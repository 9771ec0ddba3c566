//! Makes the symbols of a file bytes.

use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::message::{Message, Setting};
use crate::language::Language;
use crate::language::builder::Builder;
use crate::language::labels::Labels;

/// The words of `language`, in which each character has become its UTF-8, unless it stands for an
/// integer label.
pub(super) fn encode(
    language: &Language,
    has_integer_labels: bool,
    mut budget: Budget,
) -> Result<Language, InputError> {
    if *language.labels() != Labels::Chars {
        return Err(InputError::unsupported(
            Message::from(Setting::FileBytes)
                + " needs labels that are single characters; "
                + Setting::LabelsAsChars
                + " reads integer labels as bytes",
        ));
    }
    let nfa = language.nfa();
    budget.reserve(size_of_val(nfa.block()))?;
    let (mut builder, mut transitions) =
        (Builder::with_states(Labels::Bytes, nfa.state_count()), 0);
    let last_byte = if has_integer_labels { 0xFF } else { 0x7F };
    for t in nfa.transitions() {
        if t.low <= last_byte {
            builder.add_transition(t.source, t.low..=t.high.min(last_byte), t.target);
        }
        for c in (t.low.max(last_byte + 1)..=t.high).filter_map(char::from_u32) {
            let mut source = t.source;
            for (left, byte) in (0..c.len_utf8()).rev().zip(c.encode_utf8(&mut [0; 4]).bytes()) {
                let target = if left == 0 { t.target } else { builder.add_state() };
                builder.add_transition(source, byte..=byte, target);
                (source, transitions) = (target, transitions + 1);
                budget.admit(target as usize, transitions)?;
            }
        }
    }
    nfa.initial_states().for_each(|state| _ = builder.add_initial(state));
    nfa.final_states().for_each(|state| _ = builder.add_final(state));
    Ok(builder.build_within(&mut budget)?.with_notes(language.notes().into()))
}
