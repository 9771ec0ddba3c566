//! A shortcut to membership: a DFA as a table, with a row for each state and a column for each class
//! of symbols.
//!
//! `[a-z]+@` has five classes: below `@`, `@`, up to `a`, the letters, and above `z`. A symbol then costs
//! two loads, however many states of the NFA are active. A table is built only once the language has read
//! enough text to pay for it, and only if it is small.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::sync::atomic::{AtomicUsize, Ordering};
use std::sync::OnceLock;

use super::word::Word;
use crate::automaton::subsets::determinise;
use crate::engine::nfa::Nfa;
use crate::input::budget::Budget;

/// The most entries. More would not stay in the processor's cache.
const MAX_ENTRIES: usize = 1 << 18;
/// The memory and the steps that determinising may take.
const MAX_BYTES: usize = 8 << 20;
const MAX_STEPS: usize = 1 << 24;

/// Building a table takes about as long as reading a number of symbols without one: `SYMBOLS_PER_TABLE`, plus
/// `SYMBOLS_PER_TRANSITION` for each transition. Each call counts as `SYMBOLS_PER_CALL` more symbols read.
const SYMBOLS_PER_TRANSITION: usize = 32;
const SYMBOLS_PER_TABLE: usize = 1024;
const SYMBOLS_PER_CALL: usize = 8;

/// A long text is read in chunks of so many bytes.
const CHUNK: usize = 32;

#[derive(Default)]
pub(super) struct LazyTable {
    /// Holds `None` if the table would be too large.
    table: OnceLock<Option<Box<Table>>>,
    symbols_read: AtomicUsize,
}

impl LazyTable {
    /// The table, if it exists or if reading `word` makes it worth building.
    #[inline]
    pub(super) fn get<'a>(&self, nfa: impl FnOnce() -> Nfa<'a>, word: Word<'_>) -> Option<&Table> {
        self.table.get().or_else(|| self.count(nfa(), word))?.as_deref()
    }

    #[cold]
    fn count(&self, nfa: Nfa<'_>, word: Word<'_>) -> Option<&Option<Box<Table>>> {
        let symbols = word.symbols().size_hint().0 + SYMBOLS_PER_CALL;
        let read = self.symbols_read.fetch_add(symbols, Ordering::Relaxed).saturating_add(symbols);
        let price = nfa.transition_count().saturating_mul(SYMBOLS_PER_TRANSITION);
        (read.saturating_sub(SYMBOLS_PER_TABLE) > price || is_too_large(nfa))
            .then(|| self.table.get_or_init(|| Table::new(nfa).map(Box::new)))
    }
}

/// A copy builds a table of its own.
impl Clone for LazyTable {
    fn clone(&self) -> Self {
        Self::default()
    }
}

fn is_too_large(nfa: Nfa<'_>) -> bool {
    nfa.state_count() as usize > MAX_ENTRIES / 16
}

/// A DFA as a table. A state is the index in `entries` at which its row starts.
pub(super) struct Table {
    /// The least symbol of each class, in order. Class number `n` has column `n + 1`.
    starts: Vec<u32>,
    /// The column of each symbol below 256.
    columns: [u16; 256],
    /// A row has 1 if its state is final, and then a state for each class. The first row is all zeros.
    entries: Box<[u32]>,
    initial: u32,
}

/// No word starts with a text that leads here.
const DEAD: u32 = 0;

impl Table {
    pub(super) fn new(nfa: Nfa<'_>) -> Option<Self> {
        if is_too_large(nfa) {
            return None;
        }
        let subsets = determinise(nfa, usize::MAX, 0, &mut Budget::new(MAX_BYTES, MAX_STEPS)).ok();
        let dfa = subsets.filter(|subsets| subsets.is_whole())?.graph.into_graph().ok()?;
        let arrows = dfa.states().flat_map(|state| dfa.arrows_from(state));
        let mut starts = Vec::from_iter(
            arrows.flat_map(|arrow| [arrow.low, arrow.high.wrapping_add(1)]).chain([0]),
        );
        starts.sort_unstable();
        starts.dedup();
        starts.shrink_to_fit();

        let width = starts.len() + 1;
        let len = width.checked_mul(dfa.len() + 1).filter(|&len| len <= MAX_ENTRIES)?;
        let (mut entries, row_of) = (vec![DEAD; len], |state: u32| (state + 1) * width as u32);
        for (state, row) in dfa.states().zip(entries.chunks_mut(width).skip(1)) {
            row[0] = dfa.is_final(state).into();
            for arrow in dfa.arrows_from(state) {
                row[column(&starts, arrow.low)..=column(&starts, arrow.high)]
                    .fill(row_of(arrow.target));
            }
        }
        let columns = core::array::from_fn(|symbol| column(&starts, symbol as u32) as u16);
        Some(Self { starts, columns, entries: entries.into(), initial: row_of(dfa.initial[0]) })
    }

    #[inline]
    pub(super) fn accepts(&self, word: Word<'_>) -> bool {
        let end = match word {
            Word::Bytes(bytes) => self.after_bytes(bytes),
            _ => self.after_symbols(word),
        };
        self.entries[end as usize] == 1
    }

    #[inline(never)]
    fn after_symbols(&self, word: Word<'_>) -> u32 {
        let step = |state: u32, symbol: u32| {
            let column = self
                .columns
                .get(symbol as usize)
                .map_or_else(|| column(&self.starts, symbol), |&column| column.into());
            Some(self.entries[state as usize + column]).filter(|&next| next != DEAD)
        };
        word.symbols().try_fold(self.initial, step).unwrap_or(DEAD)
    }

    /// Each step has to wait for the load of the step before it. But a long text spends most of its time in
    /// a loop, such as `[a-z]*`, and the loads that show that a chunk stays in one state can all overlap.
    #[inline]
    fn after_bytes(&self, bytes: &[u8]) -> u32 {
        let (chunks, rest) = bytes.as_chunks::<CHUNK>();
        let (mut state, mut has_stayed) = (self.initial, false);
        for chunk in chunks {
            if state == DEAD {
                return DEAD;
            }
            if !(has_stayed && self.stays_in(state, chunk)) {
                let next = self.walk(state, chunk);
                (state, has_stayed) = (next, next == state && !has_stayed);
            }
        }
        self.walk(state, rest)
    }

    #[inline(always)]
    fn walk(&self, mut state: u32, mut bytes: &[u8]) -> u32 {
        // A build for size, as that of WebAssembly is, would call an iterator for each byte.
        while let [byte, rest @ ..] = bytes {
            (state, bytes) = (self.step(state, *byte), rest);
        }
        state
    }

    #[inline(always)]
    fn stays_in(&self, state: u32, chunk: &[u8; CHUNK]) -> bool {
        chunk.iter().all(|&byte| self.step(state, byte) == state)
    }

    #[inline(always)]
    fn step(&self, state: u32, byte: u8) -> u32 {
        self.entries[state as usize + self.columns[byte as usize] as usize]
    }
}

fn column(starts: &[u32], symbol: u32) -> usize {
    starts.partition_point(|&start| start <= symbol)
}

/// A table changes no verdict, so this looks inside to see when one is built.
#[cfg(feature = "regex")]
#[test]
fn a_table_is_built_once_it_pays_and_only_if_it_is_small() {
    for (pattern, is_small) in [("[ab]*a[ab]{3}", true), ("[ab]*a[ab]{30}", false)] {
        let (language, lazy) =
            (super::Language::from_pattern(pattern).unwrap(), LazyTable::default());
        let has_table = |_: &usize| lazy.get(|| language.nfa(), Word::Bytes(b"abab")).is_some();
        let first = (0..1000).find(has_table);
        assert!(if is_small { first > Some(50) } else { first.is_none() }, "{pattern}: {first:?}");
    }
}
