//! A few strings that try every part of a language, and a few that only just fail.
//!
//! They aim at the automaton and not at a pattern, so look-around, filters and files need nothing
//! of their own. [`goals`] says what is worth a try, [`valid`] finds [`paths`] that take the goals,
//! and [`invalid`] makes [`edits`] to those. [`table`] runs them in turn.

mod automaton;
mod class;
mod copies;
mod costs;
mod edits;
pub(crate) mod example;
mod goals;
mod invalid;
mod judge;
mod layers;
mod paths;
mod reasons;
mod table;
mod valid;
mod variants;
mod walk;
mod written;

use self::costs::MAX_LENGTH;
use self::example::Examples;
use crate::input::error::InputError;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::listing::selection::Selection;

impl Language {
    /// A few strings that try every part of it, within the lengths that `selection` has. They are
    /// the same on every run and platform.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Selection};
    ///
    /// let examples = Language::from_pattern("[a-z]+|[0-9]")?.examples(&Selection::default())?;
    /// assert_eq!(examples.valid[0].word, b"a");
    /// let past_z = examples.invalid.iter().find(|example| example.word == b"{");
    /// assert_eq!(past_z.unwrap().why, "`{` is just past `a-z`");
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `selection` has a bounding word or reversed lengths, or if not even one example is within
    /// its memory. If only some are, a note says so.
    pub fn examples(&self, selection: &Selection) -> Result<Examples, InputError> {
        let bounds = selection.only_lengths("finding examples")?;
        if selection.lengths(self).is_some() && bounds.min > MAX_LENGTH {
            let notes = [table::too_long("least", bounds.min)].into();
            return Ok(Examples { notes, ..Examples::default() });
        }
        let agreed = judge::agreed_words(self, selection.max_memory);
        let words = agreed.as_deref().unwrap_or(self);
        let mut examples = (selection.lengths(words))
            .map_or(Ok(Examples::default()), |lengths| {
                table::find(words, bounds, lengths, selection.max_memory)
            })
            .map_err(|error| {
                InputError::of_job(error, "finding examples needs more memory or work")
            })?;

        if agreed.is_none() || (words.is_empty() && !self.is_empty()) {
            let doubt = r"`\d`, `\w` and `\b` keep to ASCII, and the engine's do not, so it may reject a word; ";
            examples.notes.push(Note::new(
                Message::from(doubt) + Setting::Unicode + " reads them as it does",
            ));
        } else if examples.valid.is_empty() {
            examples.notes.push(words.why_empty(selection));
        } else if self.origin().has_image && *self.labels() == Labels::Chars {
            let doubt =
                "an image keeps no pattern, so a string may be invalid only by the alphabet";
            examples.notes.push(Note::new(doubt));
        }
        Ok(examples)
    }
}
