//! What a user can change when a question is refused.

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
            _ => return None,
        }))
    }
}
