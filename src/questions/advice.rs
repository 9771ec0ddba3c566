//! What a user can change when a question is refused.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use crate::engine::error::Error;
use crate::input::budget::LimitsReached;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::listing::selection::Selection;

/// Why a question failed: the [`Error`], and a one-line message that tells a user the cause and what would
/// help.
///
/// ```
/// # #[cfg(feature = "regex")] {
/// use shortlex::{Error, Language, Selection, Setting};
///
/// let language = Language::from_pattern("[0-9]{0,9000}")?;
/// let mut ranking = language.ranking(&Selection::default().max_work(1000));
/// let refusal = ranking.count().map_err(|error| ranking.refusal(error)).unwrap_err();
/// assert_eq!((refusal.error(), refusal.setting()), (Error::OverBudget, Some(Setting::MaxWork)));
/// # }
/// # Ok::<(), shortlex::InputError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    error: Error,
    line: Note,
}

impl Refusal {
    #[cold]
    pub(crate) fn new(
        error: Error,
        language: &Language,
        selection: &Selection,
        limits: LimitsReached,
    ) -> Self {
        // The only buffers here are the library's own, and the budget bounds them.
        let error = if error == Error::BufferTooSmall { Error::OverBudget } else { error };
        let (bytes, steps) = (selection.max_memory, selection.steps());
        let size = if bytes > 0 && bytes % (1 << 20) == 0 {
            format!("{} MiB", bytes >> 20)
        } else {
            format!("{bytes} bytes")
        };
        let cause = Message::from(match (error, limits.memory, limits.work) {
            (Error::OverBudget, true, true) => {
                format!("this needs more than {steps} steps of work, or more than {size} of memory")
            }
            (Error::OverBudget, false, true) => {
                format!("this needs more than {steps} steps of work")
            }
            (Error::OverBudget, _, false) => {
                format!("this needs more than {size} of memory")
            }
            _ => error.to_string(),
        });
        let remedy = language.remedy(error, selection, limits);
        Self {
            error,
            line: Note::new(remedy.into_iter().fold(cause, |cause, remedy| cause + "; " + remedy)),
        }
    }

    /// The error that the call failed with.
    pub fn error(&self) -> Error {
        self.error
    }

    /// The message, with each [`Setting`] under the name that `name` returns for it.
    pub fn message_with(&self, name: impl Fn(Setting) -> &'static str) -> String {
        self.line.message_with(name)
    }

    /// The limit that was reached, or the option that would help.
    pub fn setting(&self) -> Option<Setting> {
        self.line.setting()
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.line.fmt(f)
    }
}

impl core::error::Error for Refusal {}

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
    ///     "there are infinitely many words; set Selection::max_length to select finitely many",
    /// );
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn advice(&self, error: Error, selection: &Selection) -> Option<Note> {
        self.remedy(error, selection, LimitsReached::default()).map(Note::new)
    }

    fn remedy(
        &self,
        error: Error,
        selection: &Selection,
        limits: LimitsReached,
    ) -> Option<Message> {
        let longest = selection.lengths(self).and_then(|lengths| lengths.max);
        let has_shorter_words = longest.is_none() || self.shortest_length() < longest;
        Some(match error {
            Error::Infinite => {
                Message::from("set ") + Setting::MaxLength + " to select finitely many"
            }
            Error::OverBudget if has_shorter_words => {
                Message::from("lower ")
                    + Setting::MaxLength
                    + " to select fewer words, or else "
                    + limits.remedy()
            }
            Error::OverBudget => limits.remedy(),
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
        })
    }

    /// Explains to a user why `selection` has no word. Call this after finding that it has none.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Selection};
    ///
    /// let why = Language::from_pattern("a{2,3}")?.why_empty(&Selection::default().length(5));
    /// assert_eq!(why.message(), "no word is selected; in the whole language, the lengths run from 2 to 3");
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    pub fn why_empty(&self, selection: &Selection) -> Note {
        let cause = Message::from(match (self.shortest_length(), self.longest_length()) {
            (Some(shortest), Some(longest)) => {
                format!(
                    "no word is selected; in the whole language, the lengths run from {shortest} to {longest}"
                )
            }
            (Some(shortest), None) => {
                format!(
                    "no word is selected; in the whole language, the shortest length is {shortest}"
                )
            }
            (None, _) => "the language has no word".into(),
        });
        if self.may_match_unlisted()
            && let Ok(all) = self.for_prefix(&[])
            && matches!(all.select(selection).next_symbols(), Ok(Some(_)))
        {
            let cause =
                "no word is listed, because every match has a character outside printable ASCII; ";
            let remedy = Message::from(Setting::Unicode) + " or " + Setting::AnyAlphabet;
            return Note::new(Message::from(cause) + remedy + " lists those characters too");
        }
        Note::new(cause)
    }
}
