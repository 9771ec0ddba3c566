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

use alloc::format;

use self::costs::MAX_LENGTH;
use self::example::Examples;
use self::judge::Judge;
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::listing::selection::Selection;

/// The tables of patterns seldom reach this. Those of word lists have a string or two for each word.
const DEFAULT_LIMIT: usize = 200;

impl Language {
    /// A few strings that try every part of it, within the lengths that `selection` has. They are
    /// the same on every run and platform. If there are more than 200, it gives the best 200 and a note.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Selection};
    ///
    /// let examples = Language::from_pattern("[a-z]+|[0-9]")?.examples(&Selection::default())?;
    /// assert_eq!(examples.valid[0].word, b"a");
    /// let past_z = examples.invalid.iter().find(|example| example.word == b"{");
    /// assert_eq!(past_z.unwrap().why, "position 1: `{` is just past `a-z`");
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `selection` has a bounding word or reversed lengths, or if not even one example is within
    /// its limits. If only some are, a note says so.
    pub fn examples(&self, selection: &Selection) -> Result<Examples, InputError> {
        self.examples_with_limit(selection, None)
    }

    /// As [`examples`](Self::examples). A `limit` takes the place of 200, and no note mentions it.
    pub fn examples_with_limit(
        &self,
        selection: &Selection,
        limit: Option<usize>,
    ) -> Result<Examples, InputError> {
        let bounds = selection.only_lengths("finding examples")?;
        if selection.lengths(self).is_some() && bounds.min > MAX_LENGTH {
            let notes = [table::too_long("least", bounds.min)].into();
            return Ok(Examples { notes, ..Examples::default() });
        }
        let mut examples = Examples::default();
        if let Some(lengths) = selection.lengths(self) {
            let judge =
                Judge::new(self).map_err(|error| error.after("judging invalid examples"))?;
            let budget = &mut Budget::new(selection.max_memory, selection.steps() / 4);
            examples = table::find(self, &judge, bounds, lengths, budget)
                .map_err(|error| budget.refusal(error, "finding examples"))?;
        }
        if examples.valid.is_empty() {
            examples.notes.push(self.why_empty(selection));
        }
        let count = examples.valid.len() + examples.invalid.len();
        if limit.is_none() && count > DEFAULT_LIMIT {
            let cut = format!("these are the best {DEFAULT_LIMIT} of {count} examples; ");
            examples
                .notes
                .push(Note::new(Message::from(cut) + Setting::ExampleLimit + " gives more"));
        }
        examples.truncate(limit.unwrap_or(DEFAULT_LIMIT));
        Ok(examples)
    }
}
