//! What a user can change when a question is refused.

use alloc::format;

use crate::engine::error::Error;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::listing::selection::Selection;

impl Language {
    /// Which setting would help, if a question about `selection` has failed with `error`.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Selection};
    ///
    /// let (language, all) = (Language::from_pattern("a*")?, Selection::default());
    /// let error = language.ranking(&all).count().unwrap_err();
    /// let advice = language.advice(error, &all).unwrap();
    /// assert_eq!(
    ///     format!("{error}; {advice}"),
    ///     "there are infinitely many words; Selection::max_length bounds them",
    /// );
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn advice(&self, error: Error, selection: &Selection) -> Option<Note> {
        let longest = selection.lengths(self).and_then(|lengths| lengths.max);
        let has_shorter_words = longest.is_none() || self.shortest_length() < longest;
        let more_memory = Message::from(Setting::MaxMemory) + " raises the limit";
        Some(Note::new(match error {
            Error::Infinite => Message::from(Setting::MaxLength) + " bounds them",
            Error::OverBudget if has_shorter_words => {
                Message::from("a lower ") + Setting::MaxLength + " needs less, or " + more_memory
            }
            Error::OverBudget => more_memory,
            Error::NotListed => {
                Message::from("only printable ASCII is listed, and ")
                    + Setting::AnyAlphabet
                    + " lists every character"
            }
            Error::DependsOnAlphabet => {
                Message::from("choose ")
                    + Setting::PrintableAlphabet
                    + " for printable ASCII, or "
                    + Setting::AnyAlphabet
                    + " for every character"
            }
            _ => return None,
        }))
    }

    /// What to tell a user who has found that `selection` has no word.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Selection};
    ///
    /// let why = Language::from_pattern("a{2,3}")?.why_empty(&Selection::default().length(5));
    /// assert_eq!(why.message(), "no word is selected; the lengths run from 2 to 3");
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    pub fn why_empty(&self, selection: &Selection) -> Note {
        let cause = Message::from(match (self.shortest_length(), self.longest_length()) {
            (Some(shortest), Some(longest)) => {
                format!("no word is selected; the lengths run from {shortest} to {longest}")
            }
            (Some(shortest), None) => {
                format!("no word is selected; the shortest length is {shortest}")
            }
            (None, _) => "the language has no word".into(),
        });
        if self.may_match_unlisted()
            && let Ok(all) = self.for_prefix(&[])
            && matches!(all.select(selection).next_symbols(), Ok(Some(_)))
        {
            let remedy = Message::from(Setting::Unicode) + " or " + Setting::Alphabet;
            return Note::new(
                cause + " within printable ASCII; " + remedy + " widens the alphabet",
            );
        }
        Note::new(cause)
    }
}
