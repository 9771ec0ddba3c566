//! A shortcut for word lists: a breadth-first pass, which meets the words in order with no tables.
//!
//! The pass keeps every prefix of one length, so it needs a deterministic automaton. It gives up once the
//! prefixes outnumber the transitions, which never happens in a trie. Up to that point a length costs no more
//! than preprocessing it would, so the bound on the delay still holds.

use alloc::vec::Vec;
use core::ops::Bound::Unbounded;

use super::lister::{Lister, Request};
use super::selection::{Lengths, Selection};
use crate::engine::cursor::batch::Batch;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::engine::order::Order;
use crate::language::Language;
use crate::language::labels::Labels;

/// The bytes of a prefix, with room for one more character. Longer words are left to the cursor.
const ROOM: usize = 27;

/// A prefix and its state. An entry has a fixed size, so that a copy is two vector moves.
#[derive(Clone, Copy)]
struct Entry {
    text: [u8; ROOM],
    len: u8,
    state: u32,
}

pub(super) struct BreadthFirst<'a> {
    nfa: Nfa<'a>,
    /// The lengths whose words are yet to be given, in whole or in part.
    lengths: Option<Lengths>,
    /// The prefixes of `length` symbols, and how many of them have been passed.
    length: usize,
    prefixes: Vec<Entry>,
    passed: usize,
    longer: Vec<Entry>,
    word: Vec<u32>,
}

impl<'a> BreadthFirst<'a> {
    /// `None` if the pass does not apply: it lists only characters, in ascending order, with no bounding
    /// word, and only if the selection asks for no layout of tables. Also `None` if the pass might not fit
    /// the memory.
    pub(super) fn new(
        language: &'a Language,
        selection: &Selection,
        lengths: Lengths,
    ) -> Option<Self> {
        let (nfa, Selection { lower, upper, order, layout, .. }) = (language.nfa(), selection);
        let most = nfa.transition_count().max(1);
        if !matches!(
            (language.labels(), lower, upper, order, layout),
            (Labels::Chars, Unbounded, Unbounded, Order::Ascending, None)
        ) || most > selection.max_memory / (2 * size_of::<Entry>())
        {
            return None;
        }
        let (mut prefixes, mut longer) = (Vec::new(), Vec::new());
        prefixes.try_reserve_exact(most).and(longer.try_reserve_exact(most)).ok()?;
        prefixes.extend(language.stored().initial.iter().map(|&state| Entry {
            text: [0; ROOM],
            len: 0,
            state,
        }));
        Some(Self {
            nfa,
            lengths: Some(lengths),
            length: 0,
            prefixes,
            passed: 0,
            longer,
            word: Vec::new(),
        })
    }

    /// The lengths that are left for other listers, once the pass has given up.
    pub(super) fn lengths_left(&self) -> Option<Lengths> {
        self.lengths
    }

    /// Skips to the next prefix that is a selected word. `None` at the end, or if the pass gives up.
    fn find_word(&mut self) -> Option<&Entry> {
        loop {
            let lengths = self.lengths?;
            if self.length < lengths.min {
                self.lengthen()?;
                continue;
            }
            match self.prefixes[self.passed..]
                .iter()
                .position(|prefix| self.nfa.is_final(prefix.state))
            {
                Some(others) => {
                    self.passed += others;
                    return self.prefixes.get(self.passed);
                }
                None => self.lengths = lengths.after(self.length),
            }
        }
    }

    /// Goes on to the next length; or `None` to give up.
    fn lengthen(&mut self) -> Option<()> {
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
        (self.length, self.passed) = (self.length + 1, 0);
        Some(())
    }
}

impl Lister for BreadthFirst<'_> {
    fn next_word(&mut self) -> Result<Option<&[u32]>, Error> {
        let Some(&Entry { text, len, .. }) = self.find_word() else { return Ok(None) };
        let text = str::from_utf8(&text[..len.into()]).expect("characters are UTF-8");
        self.word.clear();
        self.word.extend(text.chars().map(u32::from));
        self.passed += 1;
        Ok(Some(&self.word))
    }

    fn fill(&mut self, request: Request<'_>, text: &mut [u8]) -> Result<Option<Batch>, Error> {
        if self.find_word().is_none() {
            return Ok(None);
        }
        let last_start = text.len().checked_sub(ROOM).ok_or(Error::BufferTooSmall)?;
        let mut batch = Batch { words: 0, len: 0 };
        for prefix in &self.prefixes[self.passed..] {
            if batch.len > last_start || batch.words == request.max_words {
                break;
            }
            // Write every prefix, but advance only past a word: a branch here could not be predicted.
            let (len, is_word) =
                (usize::from(prefix.len), usize::from(self.nfa.is_final(prefix.state)));
            text[batch.len..batch.len + ROOM].copy_from_slice(&prefix.text);
            text[batch.len + len] = request.separator;
            batch = Batch { words: batch.words + is_word, len: batch.len + is_word * (len + 1) };
            self.passed += 1;
        }
        Ok(Some(batch))
    }
}
