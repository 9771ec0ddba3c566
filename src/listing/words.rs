//! A listing that extends its own tables.

use alloc::string::String;
use alloc::vec::Vec;

use super::ahead::{Ahead, END};
use super::selection::{Lengths, Selection};
use super::spelling::Text;
use super::stage::{Extent, Lister, Method, Stage};
use super::storage::copy;
use super::sweep::Sweep;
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
        let method = Method::choose(&self.nfa(), selection);
        let may_read_ahead = matches!(method, Method::Cursor { .. }) && Ahead::suits(self);
        let may_sweep = may_read_ahead
            && matches!(method, Method::Cursor { is_deterministic: true })
            && Sweep::suits(selection);
        Words {
            language: self,
            selection: selection.clone(),
            method,
            lengths: selection.lengths(self),
            sweep: may_sweep.then(|| Sweep::new(self.nfa(), selection.max_memory)).flatten(),
            stage: None,
            text: Text::default(),
            ahead: Ahead::default(),
            reach: may_read_ahead.then_some(0),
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
    /// The lengths that are left: first to the sweep, and once that has given up, to new stages.
    lengths: Option<Lengths>,
    sweep: Option<Sweep<'a>>,
    stage: Option<Stage<'a>>,
    text: Text,
    /// Its words come before all others.
    pub(crate) ahead: Ahead,
    /// How many words of the open stage to put there at a time; `None` if they do not suit it.
    reach: Option<usize>,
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
        if self.has_words_ahead() {
            return self.ahead.take_batch(separator, max_words).map(Some);
        }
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
    #[inline]
    pub fn next_str(&mut self) -> Result<Option<&str>, Error> {
        if !self.ahead.is_empty() || self.read_ahead()? {
            return Ok(Some(self.ahead.take_str()));
        }
        self.next_alone()?
            .map(without_end)
            .map(str::from_utf8)
            .transpose()
            .map_err(|_| Error::Unencodable)
    }

    /// Like [`Self::next_str`], for words that need not be UTF-8.
    #[inline]
    pub fn next_bytes(&mut self) -> Result<Option<&[u8]>, Error> {
        Ok(self.next_terminated()?.map(without_end))
    }

    /// [`Self::next_bytes`], and a null byte.
    #[inline]
    pub(crate) fn next_terminated(&mut self) -> Result<Option<&[u8]>, Error> {
        if !self.ahead.is_empty() || self.read_ahead()? {
            return Ok(self.ahead.take_terminated());
        }
        self.next_alone()
    }

    /// The next word, as symbols.
    pub fn next_symbols(&mut self) -> Result<Option<Vec<u32>>, Error> {
        if self.has_words_ahead() {
            return Ok(Some(self.ahead.take_str().chars().map(u32::from).collect()));
        }
        self.advance(|lister, _| lister.next_word()?.map(copy).transpose())
    }

    #[inline(never)]
    fn next_alone(&mut self) -> Result<Option<&[u8]>, Error> {
        Ok(self.next_batch(END, 1)?.map(|(text, _)| text))
    }

    /// Sweeps on until some are, if it can.
    #[inline]
    fn has_words_ahead(&mut self) -> bool {
        while self.ahead.is_empty() && self.sweep.is_some() {
            if self.sweep_a_length().is_none() {
                (self.sweep, self.ahead) = (None, Ahead::default());
            }
        }
        !self.ahead.is_empty()
    }

    fn sweep_a_length(&mut self) -> Option<()> {
        let (sweep, lengths) = self.sweep.as_mut().zip(self.lengths)?;
        while sweep.length < lengths.min {
            sweep.advance()?;
        }
        let words = sweep.words(self.ahead.take_buffer())?;
        self.ahead.keep(words);
        self.lengths = lengths.after(sweep.length);
        Some(())
    }

    /// Puts words ahead, if the sweep or the open stage has some, and says whether it did.
    #[inline(never)]
    fn read_ahead(&mut self) -> Result<bool, Error> {
        if self.has_words_ahead() {
            return Ok(true);
        }
        let Some(max_words @ 2..) = self.reach else { return Ok(false) };
        let (labels, buffer) = (self.language.labels(), self.ahead.take_buffer());
        let batch = self.step_in_stage(|lister, text| {
            text.fill_and_give(buffer, lister, labels, END, max_words)
        })?;
        Ok(batch.map(|batch| self.ahead.keep(batch)).is_some())
    }

    /// Runs `step` on one stage after another until it gives something.
    fn advance<T>(
        &mut self,
        mut step: impl FnMut(&mut Lister<'_>, &mut Text) -> Result<Option<T>, Error>,
    ) -> Result<Option<T>, Error> {
        loop {
            if let Some(outcome) = self.step_in_stage(&mut step)? {
                return Ok(Some(outcome));
            }
            let Some(lengths) = self.lengths.take() else { return Ok(None) };
            self.open_stage(lengths)?;
        }
    }

    #[inline]
    fn step_in_stage<T>(
        &mut self,
        step: impl FnOnce(&mut Lister<'_>, &mut Text) -> Result<Option<T>, Error>,
    ) -> Result<Option<T>, Error> {
        let Some(stage) = &mut self.stage else { return Ok(None) };
        let outcome = stage.with_dependent_mut(|_, lister| step(lister, &mut self.text));
        if outcome.as_ref().is_err_and(|&error| error != Error::BufferTooSmall) {
            (self.stage, self.lengths) = (None, None);
        }
        outcome
    }

    fn open_stage(&mut self, lengths: Lengths) -> Result<(), Error> {
        self.text.allow(0);
        let (stage, Extent { max_length, text_bytes }) =
            self.method.open_stage(self.language, &self.selection, lengths, self.stage.take())?;
        self.text.allow(text_bytes);
        self.stage = Some(stage);
        self.lengths = lengths.after(max_length);
        self.reach = self.reach.map(|_| Ahead::reach(self.language, max_length));
        Ok(())
    }
}

#[inline]
fn without_end(text: &[u8]) -> &[u8] {
    &text[..text.len() - 1]
}

impl Iterator for Words<'_> {
    type Item = Result<String, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_words_ahead() {
            return Some(Ok(self.ahead.take_str().into()));
        }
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

/// Shortcuts change no word, so this looks inside to see that they are taken.
#[cfg(feature = "regex")]
#[test]
fn a_word_list_needs_no_stage_and_a_mask_is_read_ahead() {
    let list = Language::from_pattern("one|two|three|four|five").unwrap();
    let mut words = list.words();
    assert_eq!(words.by_ref().take(5).last(), Some(Ok("three".into())));
    assert!(words.stage.is_none());

    let mask = Language::from_pattern("[0-9]{4}").unwrap();
    let mut words = mask.words();
    assert_eq!(words.next_str(), Ok(Some("0000")));
    assert_eq!(words.next_str(), Ok(Some("0001")));
    assert!(!words.ahead.is_empty());
}
