//! Languages to [packed DFAs](crate::PackedDfa), and back.
//!
//! | step | module |
//! |---|---|
//! | the minimal automaton over symbols becomes one over bytes | [`encoding`] |
//! | each state gets its labels and its counts | [`states`] |
//! | the states are put in an order that makes their targets short | [`layout`] |
//! | a packed DFA becomes a language again | [`unpack`] |

pub(crate) mod encoding;
mod layout;
mod states;
pub(crate) mod unpack;

use alloc::vec::Vec;

use self::encoding::Encoding;
use crate::automaton::graph::Graph;
use crate::automaton::minimise::minimal_dfa;
use crate::engine::error::Error;
use crate::engine::image::crc32;
use crate::engine::packed::Header;
use crate::input::budget::Budget;
use crate::language::Language;

/// The packed DFA of the listed words of `language`.
///
/// It fails with [`Error::Infinite`] if `with_counts` is asked of an infinite language.
pub(crate) fn pack(
    language: &Language,
    with_counts: bool,
    budget: &mut Budget,
) -> Result<Vec<u8>, Error> {
    if with_counts && !language.is_finite() {
        return Err(Error::Infinite);
    }
    let encoding = Encoding::of(language.labels());
    let dfa = minimal_dfa(language.nfa(), budget).and_then(|dfa| encoding.expand(&dfa, budget));
    let mut dfa = dfa.map_err(|error| error.as_overrun())?;
    if dfa.len() == 0 {
        dfa.initial.push(0);
        dfa.push_state(false, &mut Vec::new());
    }
    let (states, count_size) = states::describe(&dfa, with_counts, budget)?;
    let mut bytes = Vec::from([0; size_of::<Header>()]);
    let start = layout::write(&states, dfa.initial[0], &mut bytes, budget)?;

    let max_length = dfa.longest_length().unwrap_or_else(|| longest_forced_run(&dfa));
    let flag = |flag, is_set| if is_set { flag } else { 0 };
    let header = Header {
        magic: Header::MAGIC,
        version: Header::VERSION,
        flags: flag(Header::IS_TEXT, encoding == Encoding::Utf8)
            | flag(Header::IS_FINITE, language.is_finite()),
        count_size: count_size.to_le_bytes(),
        body_size: ((bytes.len() - size_of::<Header>() + size_of::<u32>()) as u32).to_le_bytes(),
        start: start.to_le_bytes(),
        max_length: (max_length as u32).to_le_bytes(),
    };
    bytes[..size_of::<Header>()].copy_from_slice(bytemuck::bytes_of(&header));
    bytes.extend(crc32(0, &bytes).to_le_bytes());
    Ok(bytes)
}

/// The most bytes that are ever forced in a row. Every state leads to a word, so forced bytes form
/// no cycle.
fn longest_forced_run(dfa: &Graph) -> usize {
    let (mut forced, mut arrows) = (Graph::default(), Vec::new());
    for state in dfa.states() {
        if let ([only], false) = (dfa.arrows_from(state), dfa.is_final(state)) {
            arrows.extend((only.width() == 1).then_some(*only));
        }
        forced.push_state(false, &mut arrows);
    }
    forced.longest_length().unwrap_or(0)
}
