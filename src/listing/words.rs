//! A cursor that extends its own tables.

use alloc::string::String;
use alloc::vec::Vec;

use self_cell::{MutBorrow, self_cell};

use super::selection::{Lengths, Selection};
use super::spelling;
use super::storage::{OwnedTables, allocate};
use crate::engine::cursor::Cursor;
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::engine::order::Order;
use crate::language::Language;

/// Small enough to stay in the processor's cache, and as large as a pipe's buffer.
const BATCH_BYTES: usize = 64 << 10;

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
            lengths,
            stage: None,
            text: Vec::new(),
        }
    }
}

/// The words of a [`Language`], one at a time as an `Iterator` or many at a time as text.
///
/// It fails with [`Error::OverBudget`] on reaching a length that needs more than the selection's
/// memory, and with [`Error::Infinite`] if asked to descend from no greatest length. After an
/// error it is at its end.
pub struct Words<'a> {
    language: &'a Language,
    selection: Selection,
    /// The lengths that no stage has covered.
    lengths: Option<Lengths>,
    stage: Option<Stage<'a>>,
    text: Vec<u8>,
}

self_cell!(
    /// A cursor over the lengths that one set of tables serves, with its memory.
    struct Stage<'a> {
        owner: MutBorrow<(OwnedTables<'a>, Vec<u32>)>,
        #[not_covariant]
        dependent: Cursor,
    }
);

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
    pub fn next_batch(
        &mut self,
        separator: u8,
        max_words: usize,
    ) -> Result<Option<(&[u8], usize)>, Error> {
        let (labels, mut text) = (self.language.labels(), core::mem::take(&mut self.text));
        if text.is_empty() {
            text = alloc::vec![0; BATCH_BYTES];
        }
        let batch = self.advance(|cursor| {
            loop {
                match spelling::fill(cursor, labels, separator, max_words, &mut text) {
                    Err(Error::BufferTooSmall) if text.len() < u32::MAX as usize / 4 => {
                        text.resize(4 * text.len(), 0)
                    }
                    batch => return batch,
                }
            }
        });
        self.text = text;
        Ok(batch?.map(|batch| (&self.text[..batch.len], batch.words)))
    }

    /// The next word, as symbols.
    pub fn next_symbols(&mut self) -> Result<Option<Vec<u32>>, Error> {
        self.advance(|cursor| Ok(cursor.next_word()?.map(<[u32]>::to_vec)))
    }

    /// Runs `step` on one stage after another until it gives something.
    fn advance<T>(
        &mut self,
        mut step: impl FnMut(&mut Cursor<'_>) -> Result<Option<T>, Error>,
    ) -> Result<Option<T>, Error> {
        loop {
            if let Some(stage) = &mut self.stage {
                match stage.with_dependent_mut(|_, cursor| step(cursor)) {
                    Ok(None) => {}
                    Err(error) => {
                        (self.stage, self.lengths) = (None, None);
                        return Err(error);
                    }
                    found => return found,
                }
            }
            let Some(lengths) = self.lengths.take() else { return Ok(None) };
            self.open_stage(lengths)?;
        }
    }

    fn open_stage(&mut self, lengths: Lengths) -> Result<(), Error> {
        let Self { language, selection, stage, .. } = self;
        let nfa = language.nfa();
        // The first word comes at once. After that, few stages, since each starts with a cold cache.
        let more = lengths.min / 4 + if stage.is_some() { 64 } else { 8 };
        let mut tables = match stage.take() {
            Some(stage) => stage.into_owner().into_inner().0,
            None => OwnedTables::new(nfa, selection.layout),
        };
        let cache_len = |max_length| {
            tables
                .spare(max_length, selection.max_memory)?
                .checked_sub(Cursor::memory_len(&nfa, max_length)?)
        };
        let fitting = |max_length| Some((max_length, cache_len(max_length)?));
        let (max_length, cache_len) = match selection.order {
            Order::Ascending => {
                // Near the budget, take less.
                let halvings =
                    core::iter::successors(Some(more), |&more| (more > 0).then_some(more / 2));
                halvings.map(|more| lengths.cap(lengths.min.saturating_add(more))).find_map(fitting)
            }
            Order::Descending => fitting(*lengths.finite()?.end()),
        }
        .ok_or(Error::OverBudget)?;

        let least =
            Cursor::memory_len(tables.reach(max_length, selection.max_memory)?.nfa(), max_length);
        let workspace =
            allocate(least.ok_or(Error::OverBudget)? + cache_len.min(wanted_cache_len(&nfa)))?;
        *stage = Some(Stage::try_new(MutBorrow::new((tables, workspace)), |memory| {
            let (tables, workspace) = memory.borrow_mut();
            let mut cursor =
                Cursor::new(tables.get()?, selection.order, lengths.min..=max_length, workspace)?;
            let [start, end] = selection.start_and_end();
            cursor.seek(start)?;
            cursor.stop_at(end);
            Ok(cursor)
        })?);
        self.lengths =
            (lengths.max != Some(max_length)).then_some(Lengths { min: max_length + 1, ..lengths });
        Ok(())
    }
}

/// Larger automata have larger sets of states to remember.
fn wanted_cache_len(nfa: &Nfa<'_>) -> usize {
    let scale = if nfa.is_deterministic() { 1 } else { nfa.state_count() as usize / 1024 };
    Cursor::CACHE_LEN * scale.clamp(1, 16)
}

impl Iterator for Words<'_> {
    type Item = Result<String, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let labels = self.language.labels();
        self.advance(|cursor| Ok(cursor.next_word()?.map(|word| labels.format(word)))).transpose()
    }
}

impl core::iter::FusedIterator for Words<'_> {}

impl core::fmt::Debug for Words<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Words").field("selection", &self.selection).finish_non_exhaustive()
    }
}
