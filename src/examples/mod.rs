//! Test strings for a language: a few valid ones that try every part of it, and a few that only
//! just fail.
//!
//! A tester wants a short table that catches a mistake anywhere in a pattern. Listing words does
//! not give that, since neighbouring words differ only at the end. Random words seldom hit a rare
//! branch or the end of a range.
//!
//! # Example
//!
//! The automaton of `[b-d]x?` has two edges, and two final states:
//!
//! ```text
//! 0 -[b-d]-> 1 (final) -x-> 2 (final)
//! ```
//!
//! Its *goals* are to take each edge, to try the ends of each range (or all of a narrow range), and
//! to end in each final state. The valid words `b`, `bx`, `c` and `d` meet them all. The invalid
//! strings are made by editing valid words. For instance, `a` and `e` lie just outside `b-d`, `bb`
//! doubles a symbol, and `bw` has a neighbour of `x`.
//!
//! # Design
//!
//! The goals come from the automaton and not from the pattern's text, so look-around, filters and
//! automaton files need no code of their own. The automaton joins ranges that touch, so [`written`]
//! recovers the ranges that the author wrote.
//!
//! - [`goals`] lists the goals of each state, except the states that are mere [`copies`] of earlier
//!   ones.
//! - [`valid`] makes the valid words. Each takes a shortest [path](paths) to a goal, and goes on to
//!   any goals that are near.
//! - [`invalid`] makes [`edits`] to those words. An edit drops a symbol, doubles it, or replaces
//!   it. The new symbol lies just outside the old symbol's range, or just outside what all the
//!   branches together allow there. A few more strings test the bounds on length, the anchors and
//!   case. The [`judge`] checks that each result really fails.
//! - [`table`] runs these stages in order.
//!
//! # Limits
//!
//! - Branches that have the same ending share the states of that ending, so the ending may be tried
//!   in full after only one of the branches.
//! - No edit drops or doubles a whole group, so a wrong count on a group may go unnoticed.
//! - To keep the table short, only the first few of the parts that look alike are tried.
//!   Look-around and filters make many copies of each part, so with those even fewer are tried.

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

/// How many examples are returned by default. A pattern seldom has this many, but a word list has one or two
/// for each word.
const DEFAULT_LIMIT: usize = 200;

impl Language {
    /// Returns test strings for this language: valid ones that try every part of it, and invalid ones that
    /// only just fail. The valid ones have the lengths that `selection` allows. The result is the same on
    /// every run and platform. If there are more than 200 examples, the best 200 are returned, with a note.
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
    /// Fails if `selection` has a bounding word or a minimum length above its maximum, or if its limits are
    /// too low to find any example. If the limits allow only some of the examples, those are returned with a
    /// note.
    pub fn examples(&self, selection: &Selection) -> Result<Examples, InputError> {
        self.examples_with_limit(selection, None)
    }

    /// Returns the best `limit` of the [`examples`](Self::examples), with no note about the ones left out.
    /// With `None`, the default limit of 200 and its note apply.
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
