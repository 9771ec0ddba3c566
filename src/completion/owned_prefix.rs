//! A prefix of the core, together with the automaton and the memory that it borrows.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use self_cell::{MutBorrow, self_cell};

use crate::engine::prefix::viable::Lengths;
use crate::engine::prefix::{Prefix, TextStatus};
use crate::engine::tables::layout::Layout;
use crate::input::error::InputError;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::listing::storage::{OwnedTables, allocate};

self_cell!(
    /// A prefix, with its tables and its rows.
    struct WithTables<'a> {
        owner: MutBorrow<(OwnedTables<'a>, Vec<u32>)>,
        #[covariant]
        dependent: Prefix,
    }
);

self_cell!(
    /// A prefix in the automaton of a language, which may have been built for this prefix alone.
    pub(super) struct OwnedPrefix<'a> {
        owner: Cow<'a, Language>,
        #[not_covariant]
        dependent: WithTables,
    }
);

impl<'a> OwnedPrefix<'a> {
    /// The empty prefix, among the listed words of `language` that have the selected lengths.
    pub(super) fn empty(
        language: Cow<'a, Language>,
        selection: &Selection,
    ) -> Result<Self, InputError> {
        let prefix = Self::try_new(language, |language| {
            let (nfa, max_length) = (language.nfa(), selection.max_length.unwrap_or(usize::MAX));
            let longest = language.longest_length().unwrap_or(usize::MAX);
            let lengths = Lengths::new(selection.min_length..=max_length, longest)?;
            let mut tables = OwnedTables::new(nfa, Layout::Lean);
            tables.reach(lengths.tables_length(&nfa), selection.max_memory)?;
            let rows = allocate(Prefix::memory_len(nfa.state_count()))?;
            WithTables::try_new(MutBorrow::new((tables, rows)), |owner| {
                let (tables, rows) = owner.borrow_mut();
                Prefix::within(tables.get()?, lengths, true, rows)
            })
        });
        prefix.map_err(|error| InputError::of_job(error, "these lengths need more memory"))
    }

    /// Like [`Self::empty`], with `text` pushed; or `None` if no word starts with `text`.
    pub(super) fn after(
        text: &[u32],
        language: Cow<'a, Language>,
        selection: &Selection,
    ) -> Result<Option<Self>, InputError> {
        let mut prefix = Self::empty(language, selection)?;
        let is_alive =
            prefix.push_all(text) && prefix.read(|prefix| prefix.status()) != TextStatus::Dead;
        Ok(is_alive.then_some(prefix))
    }

    /// Pushes all of `symbols`, or none.
    pub(super) fn push_all(&mut self, symbols: &[u32]) -> bool {
        let push = |prefix: &mut Prefix<'_>| symbols.iter().all(|&symbol| prefix.push(symbol));
        // One symbol that is refused changes nothing, and so needs no trial.
        self.change(|prefix| (symbols.len() < 2 || prefix.look_ahead(push)) && push(prefix))
    }

    pub(super) fn read<T>(&self, call: impl FnOnce(&Prefix<'_>) -> T) -> T {
        self.with_dependent(|_, inner| call(inner.borrow_dependent()))
    }

    pub(super) fn change<T>(&mut self, call: impl FnOnce(&mut Prefix<'_>) -> T) -> T {
        self.with_dependent_mut(|_, inner| inner.with_dependent_mut(|_, prefix| call(prefix)))
    }
}
