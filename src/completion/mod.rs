//! What may follow a text, with no buffer to size.

mod owned_prefix;
mod repair;
mod seek;
mod viable;

use alloc::vec::Vec;
use core::fmt;
use core::ops::RangeInclusive;

use self::owned_prefix::OwnedPrefix;
use self::repair::Repairer;
use crate::engine::prefix::walk::{TextStatus, Walk};
use crate::input::error::InputError;
use crate::input::note::Note;
use crate::language::Language;
use crate::listing::selection::Selection;

impl Language {
    /// Finds what may follow `text`, among the words whose lengths `selection` allows. The lengths may be
    /// unbounded. To list, count or sample the whole words, use [`Self::starting_with`].
    ///
    /// Every word that the language matches counts, whether or not the language lists it.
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
    /// reversed lengths, if its lengths need more than its memory, or if a pattern's automaton over
    /// every character is past the limits that the pattern was read with.
    pub fn complete(
        &self,
        text: impl AsRef<[u8]>,
        selection: &Selection,
    ) -> Result<Completion<'_>, InputError> {
        selection.only_lengths("completing")?;
        let (symbols, note) = self.parse_word(text)?;
        let prefix = OwnedPrefix::after(&symbols, self.for_prefix(&symbols)?, selection)?;
        let (selection, notes) = (selection.clone(), note.into_iter().collect());
        Ok(Completion { language: self, selection, prefix, symbols, notes, repairer: None })
    }
}

/// A text as it is typed, and what may follow it. It comes from [`Language::complete`].
pub struct Completion<'a> {
    language: &'a Language,
    selection: Selection,
    /// `None` if no word starts with the text that was given to [`Language::complete`].
    prefix: Option<OwnedPrefix<'a>>,
    symbols: Vec<u32>,
    notes: Vec<Note>,
    /// The first repair builds this.
    repairer: Option<Repairer<'a>>,
}

impl Completion<'_> {
    /// Appends `text`. If no word starts with the longer text, this returns `false` and changes nothing.
    ///
    /// # Errors
    ///
    /// If `text` holds something that is not a label. A pattern with a backreference needs a new
    /// automaton for each new character outside the alphabet, and that may be past the limits.
    pub fn push(&mut self, text: impl AsRef<[u8]>) -> Result<bool, InputError> {
        let (symbols, note) = self.language.parse_word(text)?;
        let Some(prefix) = &mut self.prefix else { return Ok(false) };
        let is_taken = if self.language.can_extend(&self.symbols, &symbols) {
            prefix.push_all(&symbols)
        } else {
            let whole = [&self.symbols[..], &symbols].concat();
            let longer =
                OwnedPrefix::after(&whole, self.language.for_prefix(&whole)?, &self.selection)?;
            longer.map(|longer| *prefix = longer).is_some()
        };
        if is_taken {
            self.repairer.take_if(|repairer| !repairer.push(&symbols));
            self.symbols.extend(symbols);
            self.notes.extend(note);
        }
        Ok(is_taken)
    }

    /// The text so far, as [`Labels::format_bytes`](crate::Labels::format_bytes) writes it.
    pub fn text(&self) -> Vec<u8> {
        self.language.labels().format_bytes(&self.symbols)
    }

    /// Whether the text so far is a word, and whether any word starts with it.
    pub fn status(&self) -> TextStatus {
        self.prefix.as_ref().map_or(TextStatus::Dead, |prefix| prefix.look_ahead().status())
    }

    /// The symbols that may follow, in order. No two ranges touch.
    pub fn next_symbols(&self) -> Vec<RangeInclusive<u32>> {
        self.prefix
            .as_ref()
            .map_or_else(Vec::new, |prefix| prefix.look_ahead().next_symbols().collect())
    }

    /// The text that must come next. It runs up to the first point where the whole text is a word, or where
    /// more than one symbol can follow. This call does not push it.
    pub fn forced(&mut self) -> Vec<u8> {
        let mut symbols = Vec::new();
        if let Some(prefix) = &self.prefix {
            prefix.look_ahead().push_forced(usize::MAX, |symbol| symbols.push(symbol));
        }
        self.language.labels().format_bytes(&symbols)
    }

    /// Notes on how the text was read, wherever its author may have meant something else.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }
}

impl fmt::Debug for Completion<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Completion")
            .field("text", &self.language.labels().format(&self.symbols))
            .field("status", &self.status())
            .finish_non_exhaustive()
    }
}
