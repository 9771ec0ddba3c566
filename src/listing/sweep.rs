//! A shortcut for word lists: a breadth-first pass, which meets the words in order with no tables.
//!
//! It keeps every prefix of one length, so it needs a deterministic automaton, and it gives up once
//! they outnumber the transitions. A length then costs what it costs to preprocess, and the delay
//! keeps its bound. In a trie they never do.

use alloc::vec::Vec;
use core::ops::Bound::Unbounded;

use super::ahead::END;
use super::selection::Selection;
use crate::engine::nfa::Nfa;
use crate::engine::order::Order;

/// The bytes of a prefix, with room for one more character. Longer words are left to the cursor.
const ROOM: usize = 27;

/// It has one size, so that a copy is two vector moves.
#[derive(Clone, Copy)]
struct Prefix {
    /// Zeros follow the text, and the first is a word's end.
    text: [u8; ROOM],
    len: u8,
    state: u32,
}

const _: () = assert!(END == 0);

pub(super) struct Sweep<'a> {
    nfa: Nfa<'a>,
    /// That of the prefixes, in symbols.
    pub(super) length: usize,
    prefixes: Vec<Prefix>,
    longer: Vec<Prefix>,
}

impl<'a> Sweep<'a> {
    /// It only ascends, through whole lengths, and a layout asks for tables.
    pub(super) fn suits(selection: &Selection) -> bool {
        matches!((&selection.lower, &selection.upper), (Unbounded, Unbounded))
            && selection.order == Order::Ascending
            && selection.layout.is_none()
    }

    /// `None` if it might not fit.
    pub(super) fn new(nfa: Nfa<'a>, max_memory: usize) -> Option<Self> {
        let most = nfa.transition_count().max(1);
        // Two lists of prefixes, and the words of one as they grow, and in a batch.
        if most > max_memory / (5 * size_of::<Prefix>()) {
            return None;
        }
        let (mut prefixes, mut longer) = (Vec::new(), Vec::new());
        prefixes.try_reserve_exact(most).and(longer.try_reserve_exact(most)).ok()?;
        prefixes.extend(nfa.initial_states().map(|state| Prefix {
            text: [0; ROOM],
            len: 0,
            state,
        }));
        Some(Self { nfa, length: 0, prefixes, longer })
    }

    /// Fills `words` with those of this length, each with its end; or `None` to give up.
    pub(super) fn words(&self, mut words: Vec<u8>) -> Option<Vec<u8>> {
        let mut len = 0;
        for prefix in &self.prefixes {
            if words.len() < len + ROOM {
                let more = len / 2 + ROOM;
                words.try_reserve_exact(more).ok()?;
                words.resize(words.len() + more, 0);
            }
            // Each is written, and only a word is kept: a branch here could not be predicted.
            words[len..len + ROOM].copy_from_slice(&prefix.text);
            len += usize::from(self.nfa.is_final(prefix.state)) * (usize::from(prefix.len) + 1);
        }
        words.truncate(len);
        Some(words)
    }

    /// Goes on to the next length; or `None` to give up.
    pub(super) fn advance(&mut self) -> Option<()> {
        let (adjacency, most) = (self.nfa.adjacency(), self.nfa.transition_count());
        self.longer.clear();
        for prefix in &self.prefixes {
            let len =
                Some(usize::from(prefix.len)).filter(|len| len + char::MAX.len_utf8() < ROOM)?;
            for arrow in adjacency.arrows_from(prefix.state) {
                for symbol in arrow.low.get()..arrow.high.get() + 1 {
                    let symbol = char::from_u32(symbol).filter(|_| self.longer.len() < most)?;
                    self.longer.push(*prefix);
                    let longer = self.longer.last_mut()?;
                    longer.len += symbol.encode_utf8(&mut longer.text[len..]).len() as u8;
                    longer.state = arrow.target.get();
                }
            }
        }
        core::mem::swap(&mut self.prefixes, &mut self.longer);
        self.length += 1;
        Some(())
    }
}
