//! A listing that extends its own tables.

use alloc::string::String;
use alloc::vec::Vec;

use super::selection::{Lengths, Selection};
use super::spelling::Text;
use super::stage::{Extent, Lister, Method, Stage};
use super::storage::copy;
use crate::engine::error::Error;
use crate::language::Language;

impl Language {
    /// All the words, in ascending order.
    ///
    /// ```
    /// # #[cfg(feature = "regex")]
    /// for word in shortlex::Language::from_pattern("(a|b)*c")?.words().take(5) {
    ///     println!("{}", word?);
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn words(&self) -> Words<'_> {
        self.select(&Selection::default())
    }

    /// The selected words.
    pub fn select(&self, selection: &Selection) -> Words<'_> {
        let lengths = selection.lengths(self);
        Words {
            language: self,
            selection: selection.clone(),
            method: Method::choose(&self.nfa(), selection),
            lengths,
            stage: None,
            text: Text::default(),
        }
    }
}

/// The words of a [`Language`], one at a time as an `Iterator` or many at a time as text.
///
/// It fails with [`Error::OverBudget`] on reaching a length that needs more than the selection's
/// memory, and with [`Error::Infinite`] if asked to descend from no greatest length. After an
/// error it is at its end, with the exception that [`Self::next_batch`] gives.
///
/// The iterator fails with [`Error::Unencodable`] at a word of bytes that is not UTF-8. Batches and
/// [`Self::next_symbols`] give every word.
pub struct Words<'a> {
    language: &'a Language,
    selection: Selection,
    method: Method,
    /// The lengths that no stage has covered.
    lengths: Option<Lengths>,
    stage: Option<Stage<'a>>,
    text: Text,
}

impl Words<'_> {
    /// Up to `max_words` next words, each followed by `separator`, and their number; or `None`
    /// after the last word. This is many times faster than iterating.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let language = shortlex::Language::from_pattern("[xy]{2}")?;
    /// let mut words = language.words();
    /// assert_eq!(words.next_batch(b',', 3)?, Some((&b"xx,xy,yx,"[..], 3)));
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As any call, and [`Error::BufferTooSmall`] if the text of the next word does not fit the
    /// selection's memory. No word is then lost: [`Self::next_symbols`] gives it.
    pub fn next_batch(
        &mut self,
        separator: u8,
        max_words: usize,
    ) -> Result<Option<(&[u8], usize)>, Error> {
        let labels = self.language.labels();
        let batch = self.advance(|lister, text| text.fill(lister, labels, separator, max_words))?;
        Ok(batch.map(|batch| (&self.text.bytes[..batch.len], batch.words)))
    }

    /// The text of the next word, which unlike the iterator's is lent, and so costs no allocation.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let language = shortlex::Language::from_pattern("[xy]{2}")?;
    /// let mut words = language.words();
    /// while let Some(word) = words.next_str()? {
    ///     println!("{word}");
    /// }
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`Self::next_batch`], and [`Error::Unencodable`] in place of a word of bytes that is
    /// not UTF-8.
    pub fn next_str(&mut self) -> Result<Option<&str>, Error> {
        self.next_bytes()?.map(str::from_utf8).transpose().map_err(|_| Error::Unencodable)
    }

    /// Like [`Self::next_str`], for words that need not be UTF-8.
    pub fn next_bytes(&mut self) -> Result<Option<&[u8]>, Error> {
        Ok(self.next_batch(0, 1)?.map(|(text, _)| &text[..text.len() - 1]))
    }

    /// The next word, as symbols.
    pub fn next_symbols(&mut self) -> Result<Option<Vec<u32>>, Error> {
        self.advance(|lister, _| lister.next_word()?.map(copy).transpose())
    }

    /// Runs `step` on one stage after another until it gives something.
    fn advance<T>(
        &mut self,
        mut step: impl FnMut(&mut Lister<'_>, &mut Text) -> Result<Option<T>, Error>,
    ) -> Result<Option<T>, Error> {
        loop {
            if let Some(stage) = &mut self.stage {
                match stage.with_dependent_mut(|_, lister| step(lister, &mut self.text)) {
                    Ok(None) => {}
                    Err(error) if error != Error::BufferTooSmall => {
                        (self.stage, self.lengths) = (None, None);
                        return Err(error);
                    }
                    outcome => return outcome,
                }
            }
            let Some(lengths) = self.lengths.take() else { return Ok(None) };
            self.open_stage(lengths)?;
        }
    }

    fn open_stage(&mut self, lengths: Lengths) -> Result<(), Error> {
        self.text.allow(0);
        let (stage, Extent { max_length, text_bytes }) =
            self.method.open_stage(self.language, &self.selection, lengths, self.stage.take())?;
        self.text.allow(text_bytes);
        self.stage = Some(stage);
        self.lengths =
            (lengths.max != Some(max_length)).then_some(Lengths { min: max_length + 1, ..lengths });
        Ok(())
    }
}

impl Iterator for Words<'_> {
    type Item = Result<String, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let labels = self.language.labels();
        self.advance(|lister, text| {
            lister.next_word()?.map(|word| text.owned(labels, word)).transpose()
        })
        .transpose()
    }
}

impl core::iter::FusedIterator for Words<'_> {}

impl core::fmt::Debug for Words<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Words").field("selection", &self.selection).finish_non_exhaustive()
    }
}
