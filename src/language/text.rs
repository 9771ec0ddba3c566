//! Words to text, and back.

use alloc::format;
use alloc::vec::Vec;
use core::ops::Bound;

use super::Language;
use super::labels::Labels;
use super::names::first_reading;
use super::readings::first_accepted;
use super::word::Word;
use crate::engine::error::Error;
use crate::input::costs::BYTES_PER_SYMBOL;
use crate::input::error::{InputError, InputErrorKind};
use crate::input::note::Note;

/// The low and the high end of a range of words.
type Bounds<T> = [Bound<T>; 2];

impl Language {
    /// Whether the language matches `text`, which is written as the labels say.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let language = shortlex::Language::from_pattern("[A-Z]{2}[0-9]{3}")?;
    /// assert!(language.contains("AB123") && !language.contains("AB12"));
    /// assert!(shortlex::Language::from_pattern("caf.")?.contains("café"));
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If [`try_contains`](Self::try_contains) would fail.
    pub fn contains(&self, text: impl AsRef<[u8]>) -> bool {
        self.try_contains(text).expect("there is memory for the verdict")
    }

    /// Whether the language matches `text`. This returns an error where [`contains`](Self::contains) panics.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfMemory`]; or [`Error::OverBudget`] if the pattern has a backreference, and
    /// `text` has so many different characters that an automaton for them is past the limits.
    pub fn try_contains(&self, text: impl AsRef<[u8]>) -> Result<bool, Error> {
        if let Some(word) = Word::of_text(text.as_ref(), &self.labels) {
            return self.matches(word);
        }
        match self.parse_word(text) {
            Ok((word, _)) => self.matches(Word::Symbols(&word)),
            Err(error) if error.kind() == InputErrorKind::OutOfMemory => Err(Error::OutOfMemory),
            Err(_) => Ok(false),
        }
    }

    /// Writes `word` as bytes. If the system refuses the memory, this fails with [`Error::OutOfMemory`],
    /// whereas [`Labels::format_bytes`] aborts.
    pub fn format_word(&self, word: &[u32]) -> Result<Vec<u8>, Error> {
        let mut text = Vec::new();
        self.labels.format_into(word, &mut text).map(|()| text)
    }

    /// The word that is written as `text`, be it in the language or not.
    ///
    /// If labels hold spaces, several words may have the same text. A word of the language is then preferred,
    /// and after that the word with longer labels first. If the language does not settle the choice, a note
    /// says so.
    ///
    /// ```
    /// # #[cfg(feature = "files")] {
    /// let (options, limits) = Default::default();
    /// let file = b"0\t1\tto\n1\t2\tbe\n1\t2\tto be\n2\n";
    /// let (language, _) = shortlex::Language::from_file_bytes(file, &options, &limits)?;
    /// let (word, note) = language.parse_word("to be")?;
    /// assert_eq!((word.len(), note), (2, None));
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `text` holds something that is not a label, or if it is not UTF-8 and the labels are not bytes.
    pub fn parse_word(
        &self,
        text: impl AsRef<[u8]>,
    ) -> Result<(Vec<u32>, Option<Note>), InputError> {
        let text = text.as_ref();
        InputError::unless_room_for(text.len().saturating_mul(BYTES_PER_SYMBOL))?;
        if self.labels == Labels::Bytes {
            return Ok((text.iter().map(|&byte| byte.into()).collect(), None));
        }
        let text = str::from_utf8(text).map_err(|_| InputError::syntax("the word is not UTF-8"))?;
        let readings =
            if let Labels::Names(table) = &self.labels { table.readings(text) } else { None };
        let Some(readings) = readings else { return Ok((self.labels.parse(text)?, None)) };

        let (mut word, mut has_another) = first_reading(&readings);
        if has_another && let Some(accepted) = first_accepted(&readings, self.nfa()) {
            (word, has_another) = accepted;
        }
        let note = has_another.then(|| {
            let names: Vec<_> = word.iter().map(|&symbol| self.labels.format(&[symbol])).collect();
            Note::new(format!("{text:?} has more than one reading as a sequence of labels; it is read as {names:?}"))
        });
        Ok((word, note))
    }

    /// The `lower` and `upper` of a [`Selection`](crate::Selection), from their texts, and any
    /// notes on those. Unlike a word, a bound may hold a name that is no label.
    ///
    /// # Errors
    ///
    /// If a text holds something that has no place in the order of the labels.
    pub fn parse_bounds(
        &self,
        [lower, upper]: Bounds<&[u8]>,
    ) -> Result<(Bounds<Vec<u32>>, Vec<Note>), InputError> {
        let mut notes = Vec::new();
        let mut parse = |bound: Bound<&[u8]>, round: fn(&Labels, Bound<&str>) -> _| {
            let (Bound::Included(text) | Bound::Excluded(text)) = bound else {
                return Ok(Bound::Unbounded);
            };
            match (self.parse_word(text), str::from_utf8(text)) {
                (Ok((word, note)), _) => {
                    notes.extend(note);
                    Ok(bound.map(|_| word))
                }
                (Err(error), Ok(text)) if error.kind() == InputErrorKind::Syntax => {
                    round(&self.labels, bound.map(|_| text))
                }
                (Err(error), _) => Err(error),
            }
        };
        let bounds = [parse(lower, Labels::parse_lower)?, parse(upper, Labels::parse_upper)?];
        Ok((bounds, notes))
    }
}
