//! A prefix of a word, with its states on the heap. Pushing a symbol visits only the arrows of the states
//! that the prefix reaches.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::viable::Viable;
use crate::automaton::active::Active;
use crate::automaton::graph::Arrow;
use crate::engine::choices::Choices;
use crate::engine::prefix::viable::Lengths;
use crate::engine::prefix::walk::{TextStatus, Walk};
use crate::input::error::InputError;
use crate::language::Language;
use crate::listing::selection::Selection;

pub(super) struct OwnedPrefix<'a> {
    /// This language may have been built for this prefix alone.
    pub(super) language: Cow<'a, Language>,
    viable: Viable,
    /// The states that the text leads to, and the lengths of what may follow the text.
    states: Vec<u32>,
    remaining: Lengths,
}

impl<'a> OwnedPrefix<'a> {
    /// The empty prefix, among the listed words of `language` that have the selected lengths.
    pub(super) fn empty(
        language: Cow<'a, Language>,
        selection: &Selection,
    ) -> Result<Self, InputError> {
        let refusal = |error| InputError::of_job(error, "these lengths need more memory");
        let lengths = selection.min_length..=selection.max_length.unwrap_or(usize::MAX);
        let remaining = Lengths::new(lengths, language.longest_length().unwrap_or(usize::MAX))
            .map_err(refusal)?;
        let viable =
            Viable::new(language.stored(), remaining, selection.max_memory).map_err(refusal)?;
        Ok(Self { states: language.stored().initial.clone(), language, viable, remaining })
    }

    /// The prefix `text`, or `None` if no word starts with `text`.
    pub(super) fn after(
        text: &[u32],
        language: Cow<'a, Language>,
        selection: &Selection,
    ) -> Result<Option<Self>, InputError> {
        let mut prefix = Self::empty(language, selection)?;
        let is_alive = if text.is_empty() {
            prefix.look_ahead().status() != TextStatus::Dead
        } else {
            prefix.push_all(text)
        };
        Ok(is_alive.then_some(prefix))
    }

    /// Pushes all of `symbols`, or none.
    pub(super) fn push_all(&mut self, symbols: &[u32]) -> bool {
        let mut walk = self.look_ahead();
        let is_alive = symbols.iter().all(|&symbol| walk.push(symbol));
        if is_alive {
            (self.states, self.remaining) = (walk.active.states, walk.remaining);
        }
        is_alive
    }

    /// A walk from the present text on, which leaves this prefix as it is.
    pub(super) fn look_ahead(&self) -> LookAhead<'_> {
        let active = self.language.stored().active(self.states.clone());
        LookAhead { active, viable: &self.viable, remaining: self.remaining }
    }
}

pub(super) struct LookAhead<'a> {
    active: Active<'a>,
    viable: &'a Viable,
    remaining: Lengths,
}

impl LookAhead<'_> {
    /// The arrows that the next symbols are read by.
    #[inline]
    pub(super) fn for_each_arrow(&self, mut visit: impl FnMut(Arrow)) {
        let rest = self.remaining.after_symbol();
        for &state in &self.active.states {
            for &arrow in self.active.adjacency.arrows_from(state) {
                if self.viable.has(arrow.target.get(), rest) {
                    visit(arrow.into());
                }
            }
        }
    }
}

impl Walk for LookAhead<'_> {
    #[inline]
    fn try_symbol(&mut self, symbol: u32) -> Option<u32> {
        let rest = self.remaining.after_symbol();
        self.active.try_symbol(symbol, |state| self.viable.has(state, rest))
    }

    #[inline]
    fn advance(&mut self) -> bool {
        let is_alive = self.active.advance();
        if is_alive {
            self.remaining = self.remaining.after_symbol();
        }
        is_alive
    }

    fn is_word(&self) -> bool {
        self.remaining.min == 0 && self.active.is_final()
    }

    fn next_symbols(&self) -> impl Iterator<Item = RangeInclusive<u32>> {
        let rest = self.remaining.after_symbol();
        Choices::new(&self.active.adjacency, self.active.states.iter().copied(), move |state| {
            self.viable.has(state, rest)
        })
    }
}

#[test]
fn it_answers_as_the_prefix_of_the_core_does() {
    use crate::engine::prefix::Prefix;
    use crate::engine::tables::layout::Layout;
    use crate::language::random::random_language;
    use crate::listing::storage::OwnedTables;

    let (mut rng, mut pushed) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..4000 {
        let language = random_language(&[0, 1, 2, 3], &mut rng);
        let mut selection = Selection::default().min_length(rng.usize(..3) * rng.usize(..5));
        selection.max_length = rng
            .choice([None, Some(0), Some(1), Some(2), Some(9)])
            .unwrap()
            .map(|more| selection.min_length + more);
        let mut owned = OwnedPrefix::empty(Cow::Borrowed(&language), &selection).unwrap();
        let (mut tables, mut memory) = (OwnedTables::new(language.nfa(), Layout::Lean), [0; 5]);
        let lengths = selection.min_length..=selection.max_length.unwrap_or(usize::MAX);
        let mut plain =
            Prefix::new(tables.reach(20, 1 << 20).unwrap(), lengths, &mut memory).unwrap();
        for _ in 0..20 {
            let (mut walk, symbol) = (owned.look_ahead(), rng.u32(..4));
            assert_eq!(walk.status(), plain.status());
            assert!(walk.next_symbols().eq(plain.next_symbols()));
            assert_eq!(walk.try_symbol(symbol), plain.try_symbol(symbol));
            let is_taken = plain.push(symbol);
            assert_eq!(owned.push_all(&[symbol]), is_taken);
            pushed += usize::from(is_taken);
        }
    }
    assert!(pushed > 10_000, "{pushed}");
}
