//! The core's prefixes on text, with no buffer to size.

mod repair;
mod seek;

use alloc::vec::Vec;
use core::fmt;
use core::ops::RangeInclusive;

use self_cell::{MutBorrow, self_cell};

use crate::engine::prefix::viable::Lengths;
use crate::engine::prefix::{Prefix, TextStatus};
use crate::engine::tables::layout::Layout;
use crate::input::error::InputError;
use crate::input::note::Note;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::listing::storage::{OwnedTables, allocate};

self_cell!(
    /// A prefix, with its tables and its rows.
    struct OwnedPrefix<'a> {
        owner: MutBorrow<(OwnedTables<'a>, Vec<u32>)>,
        #[covariant]
        dependent: Prefix,
    }
);

impl Language {
    /// What may follow `text`, among the words of the lengths that `selection` has. They need no
    /// bound. [`Self::starting_with`] gives the whole words, to list, count or sample.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Selection, TextStatus};
    ///
    /// let codes = Language::from_pattern("(GIFT|GOLD)-[0-9]+")?;
    /// let mut completion = codes.complete("GI", &Selection::default())?;
    /// assert_eq!(completion.forced(), b"FT-");
    /// assert!(!completion.push("X")? && completion.push("FT-7")?);
    /// assert_eq!(completion.status(), TextStatus::Word);
    /// assert_eq!(completion.next_symbols(), ['0' as u32..='9' as u32]);
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `text` holds something that is not a label, if `selection` has a bounding word or
    /// reversed lengths, or if its lengths need more than its memory.
    pub fn complete(
        &self,
        text: impl AsRef<[u8]>,
        selection: &Selection,
    ) -> Result<Completion<'_>, InputError> {
        selection.only_lengths("completing")?;
        let mut prefix = self.empty_prefix(selection)?;
        let (symbols, note) = self.parse_word(text)?;
        let is_alive = prefix.with_dependent_mut(|_, prefix| {
            push_all(prefix, &symbols) && prefix.status() != TextStatus::Dead
        });
        let (prefix, notes) = (is_alive.then_some(prefix), note.into_iter().collect());
        Ok(Completion { language: self, prefix, symbols, notes, distances: None })
    }

    fn empty_prefix(&self, selection: &Selection) -> Result<OwnedPrefix<'_>, InputError> {
        let make = || {
            let (nfa, max_length) = (self.nfa(), selection.max_length.unwrap_or(usize::MAX));
            let longest = self.longest_length().unwrap_or(usize::MAX);
            let lengths = Lengths::new(selection.min_length..=max_length, longest)?;
            let mut tables = OwnedTables::new(nfa, Layout::Lean);
            tables.reach(lengths.tables_length(&nfa), selection.max_memory)?;
            let rows = allocate(Prefix::memory_len(nfa.state_count()))?;
            OwnedPrefix::try_new(MutBorrow::new((tables, rows)), |owner| {
                let (tables, rows) = owner.borrow_mut();
                Prefix::within(tables.get()?, lengths, true, rows)
            })
        };
        make().map_err(|error| InputError::of_job(error, "these lengths need more memory"))
    }
}

/// A text as it is typed, and what may follow it. It comes from [`Language::complete`].
pub struct Completion<'a> {
    language: &'a Language,
    /// `None` if the first text was dead.
    prefix: Option<OwnedPrefix<'a>>,
    symbols: Vec<u32>,
    notes: Vec<Note>,
    /// How far each state is from the end of a word, once a repair has asked.
    distances: Option<Vec<u32>>,
}

impl Completion<'_> {
    /// Appends `text`. If no word would then start with the whole, it returns `false` and changes
    /// nothing.
    ///
    /// # Errors
    ///
    /// If `text` holds something that is not a label.
    pub fn push(&mut self, text: impl AsRef<[u8]>) -> Result<bool, InputError> {
        let (symbols, note) = self.language.parse_word(text)?;
        let is_taken = self.with_prefix(|prefix| push_all(prefix, &symbols)).unwrap_or(false);
        if is_taken {
            self.symbols.extend(symbols);
            self.notes.extend(note);
        }
        Ok(is_taken)
    }

    /// The text so far, as [`Labels::format_bytes`](crate::Labels::format_bytes) writes it.
    pub fn text(&self) -> Vec<u8> {
        self.language.labels().format_bytes(&self.symbols)
    }

    /// How the text stands.
    pub fn status(&self) -> TextStatus {
        self.prefix.as_ref().map_or(TextStatus::Dead, |prefix| prefix.borrow_dependent().status())
    }

    /// The symbols that may follow, in order. No two ranges touch.
    pub fn next_symbols(&self) -> Vec<RangeInclusive<u32>> {
        self.prefix.iter().flat_map(|prefix| prefix.borrow_dependent().next_symbols()).collect()
    }

    /// The text that must come next: it goes on for as long as the whole would be no word and only
    /// one symbol could follow. It is not pushed.
    pub fn forced(&mut self) -> Vec<u8> {
        let mut symbols = Vec::new();
        self.with_prefix(|prefix| prefix.follow_forced(|symbol| symbols.push(symbol)));
        self.language.labels().format_bytes(&symbols)
    }

    /// How the text was read, wherever its author may have meant something else.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    fn with_prefix<T>(&mut self, call: impl FnOnce(&mut Prefix<'_>) -> T) -> Option<T> {
        Some(self.prefix.as_mut()?.with_dependent_mut(|_, prefix| call(prefix)))
    }
}

/// Pushes all of `symbols`, or none.
fn push_all(prefix: &mut Prefix<'_>, symbols: &[u32]) -> bool {
    let push = |prefix: &mut Prefix<'_>| symbols.iter().all(|&symbol| prefix.push(symbol));
    // One symbol that is refused changes nothing, and so needs no trial.
    (symbols.len() < 2 || prefix.look_ahead(push)) && push(prefix)
}

impl fmt::Debug for Completion<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Completion")
            .field("text", &self.language.labels().format(&self.symbols))
            .field("status", &self.status())
            .finish_non_exhaustive()
    }
}
