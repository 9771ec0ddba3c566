//! The calls that take words from a listing.

use alloc::string::String;
use alloc::vec::Vec;

use super::buffer::{BATCH_BYTES, END};
use super::lister::Request;
use super::selection::Selection;
use super::stages::Words;
use super::storage::copy;
use crate::engine::error::Error;
use crate::language::Language;

/// The most transitions that reading ahead may visit. This bounds what reading ahead adds to the delay.
const MAX_VISITS: usize = 1 << 22;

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
        Words::new(self, selection)
    }
}

impl Words<'_> {
    /// The text of up to `max_words` next words, with `separator` after each, and how many words there are;
    /// or `None` after the last word. This is many times faster than iterating.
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
    /// The errors of any call on [`Words`], and [`Error::BufferTooSmall`] if the text of the next word does
    /// not fit the selection's memory. That word is not lost: [`Self::next_symbols`] gives it.
    pub fn next_batch(
        &mut self,
        separator: u8,
        max_words: usize,
    ) -> Result<Option<(&[u8], usize)>, Error> {
        let request = Request { labels: self.language.labels(), separator, max_words };
        let batch = if self.buffer.has_unread() {
            Some(self.buffer.read_batch(request)?)
        } else {
            self.produce(|lister, buffer, _| buffer.fill(lister, request))?
        };
        Ok(batch.map(|batch| (self.buffer.text(batch.len), batch.words)))
    }

    /// The text of the next word. The text is borrowed, so unlike the iterator this allocates no string.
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
    /// The errors of [`Self::next_batch`], and [`Error::Unencodable`] if the word is bytes that are not
    /// UTF-8.
    #[inline]
    pub fn next_str(&mut self) -> Result<Option<&str>, Error> {
        match self.find()? {
            Some(Next::Unread) => Ok(Some(self.buffer.read_str())),
            Some(Next::Alone { len }) => {
                str::from_utf8(self.buffer.text(len)).map(Some).map_err(|_| Error::Unencodable)
            }
            None => Ok(None),
        }
    }

    /// The text of the next word, as borrowed bytes. Unlike [`Self::next_str`], this also gives words that
    /// are not UTF-8.
    #[inline]
    pub fn next_bytes(&mut self) -> Result<Option<&[u8]>, Error> {
        Ok(self.next_terminated()?.map(|text| &text[..text.len() - 1]))
    }

    /// The text of the next word, followed by a null byte.
    #[inline]
    pub(crate) fn next_terminated(&mut self) -> Result<Option<&[u8]>, Error> {
        Ok(self.find()?.map(|next| match next {
            Next::Unread => self.buffer.read_terminated(),
            Next::Alone { len } => self.buffer.text(len + 1),
        }))
    }

    /// The next word and its null byte, if the word is already in the buffer. This takes only a few
    /// instructions.
    #[cfg(all(feature = "capi", feature = "regex"))]
    #[inline(always)]
    pub(crate) fn next_at_hand(&mut self) -> Option<&[u8]> {
        self.buffer.has_unread().then(|| self.buffer.read_terminated())
    }

    /// The next word, as symbols.
    pub fn next_symbols(&mut self) -> Result<Option<Vec<u32>>, Error> {
        if self.buffer.has_unread() {
            return Ok(Some(self.buffer.read_str().chars().map(u32::from).collect()));
        }
        self.produce(|lister, _, _| lister.next_word()?.map(copy).transpose())
    }

    /// Gets the text of the next word into the buffer.
    #[inline]
    fn find(&mut self) -> Result<Option<Next>, Error> {
        if self.buffer.has_unread() { Ok(Some(Next::Unread)) } else { self.refill() }
    }

    #[inline(never)]
    fn refill(&mut self) -> Result<Option<Next>, Error> {
        // Each call reads twice as far ahead as the call before it, so that the first word comes at once.
        let (language, reads_ahead, most) = (self.language, self.reads_ahead, self.words_ahead());
        self.produce(|lister, buffer, max_length| {
            // Each symbol may visit every transition.
            let reach = MAX_VISITS / language.nfa().transition_count().max(1) / (max_length + 1);
            let is_short = max_length < BATCH_BYTES / language.labels().max_width();
            let max_words = if reads_ahead && is_short { reach.clamp(1, most) } else { 1 };
            let batch = buffer
                .fill(lister, Request { labels: language.labels(), separator: END, max_words })?;
            Ok(batch.map(|batch| match batch.words {
                1 => Next::Alone { len: batch.len - 1 },
                _ => {
                    buffer.keep(batch.len);
                    Next::Unread
                }
            }))
        })
    }
}

/// Where in the buffer the next word is.
enum Next {
    Unread,
    /// The word is the only one in the batch that was just written.
    Alone {
        len: usize,
    },
}

impl Iterator for Words<'_> {
    type Item = Result<String, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let word = match self.find().transpose()? {
            Ok(Next::Unread) => Ok(self.buffer.read_str().into()),
            Ok(Next::Alone { len }) => {
                String::from_utf8(self.buffer.take_text(len)).map_err(|_| Error::Unencodable)
            }
            Err(Error::BufferTooSmall) => Err(Error::OverBudget),
            Err(error) => Err(error),
        };
        Some(word.inspect_err(|_| self.end()))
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
fn a_word_list_needs_no_tables_and_a_mask_is_read_ahead() {
    let list = Language::from_pattern("one|two|three|four|five").unwrap();
    let mut words = list.words();
    assert_eq!(words.by_ref().take(5).last(), Some(Ok("three".into())));
    assert!(!words.has_tables());

    let mask = Language::from_pattern("[0-9]{4}").unwrap();
    let mut words = mask.words();
    assert_eq!(words.next_str(), Ok(Some("0000")));
    assert_eq!(words.next_str(), Ok(Some("0001")));
    assert!(words.buffer.has_unread());
}
