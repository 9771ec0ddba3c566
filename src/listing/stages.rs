//! The state of a listing, which goes through the selected lengths in stages and chooses the lister of each.
//!
//! For example, `[a-z]*` has no greatest length, so no tables serve it for ever. Its first stage has tables
//! for lengths 0 to 8. When those words have run out, the next stage extends the tables to length 75.

use alloc::boxed::Box;

use super::breadth_first::BreadthFirst;
use super::buffer::{END, TextBuffer};
use super::dictionary::DictionaryLister;
use super::lister::Lister;
use super::selection::{Lengths, Selection};
use super::sparse::Sparse;
use super::storage::{CELL, copy};
use super::tabled::{Tabled, Walker};
use crate::engine::error::Error;
use crate::engine::order::Order;
use crate::engine::tables::Tables;
use crate::engine::tables::layout::Layout;
use crate::language::Language;
use crate::language::labels::Labels;

/// A listing is *long* once it has been asked for words so many times.
const CALLS_OF_A_SHORT_LISTING: u32 = 12;

enum Stage<'a> {
    BreadthFirst(BreadthFirst<'a>),
    Dictionary(Box<DictionaryLister>),
    Sparse(Box<Sparse<'a>>),
    Tabled(Tabled<'a>),
}

/// The words of a [`Language`], one at a time as an `Iterator` or many at a time as text.
///
/// A listing fails with [`Error::OverBudget`] when it reaches a length that needs more than the selection's
/// memory, and with [`Error::Infinite`] if it is descending and has no greatest length. An error ends the
/// listing, except for [`Error::BufferTooSmall`]: see [`Self::next_batch`].
///
/// The iterator fails with [`Error::Unencodable`] at a word of bytes that is not UTF-8. Batches and
/// [`Self::next_symbols`] give every word.
pub struct Words<'a> {
    pub(super) language: &'a Language,
    pub(super) selection: Selection,
    pub(super) buffer: TextBuffer,
    /// Whether single words may be read from a batch. That needs text from which the ends of the words and
    /// their symbols can be recovered.
    pub(super) reads_ahead: bool,
    walker: Walker,
    stage: Option<Stage<'a>>,
    /// No word of the stage is longer.
    max_length: usize,
    /// The lengths that are left for later stages.
    lengths: Option<Lengths>,
    /// Sets of live states are tried where tables would take more bytes than this.
    large_tables: usize,
    /// How often the listing has been asked for words. Counting stops once the listing is long.
    calls: u32,
}

impl<'a> Words<'a> {
    pub(super) fn new(language: &'a Language, selection: &Selection) -> Self {
        let (walker, lengths) = (Walker::choose(language, selection), selection.lengths(language));
        let first = lengths.filter(|_| {
            walker == Walker::Cursor { is_deterministic: true } && !selection.is_dictionary_order
        });
        let first = first.and_then(|lengths| BreadthFirst::new(language, selection, lengths));
        // Reading ahead needs words that come by length, each as quickly as from the cursor.
        let reads_ahead = walker != Walker::Steps
            && !selection.is_dictionary_order
            && *language.labels() == Labels::Chars
            && language.stored().least_symbol > END.into();
        Self {
            language,
            selection: selection.clone(),
            buffer: TextBuffer::default(),
            reads_ahead,
            walker,
            stage: first.map(Stage::BreadthFirst),
            max_length: 0,
            calls: 0,
            lengths,
            large_tables: if walker == Walker::Steps {
                usize::MAX
            } else {
                selection.max_memory / 8
            },
        }
    }

    /// Runs `step` on one stage after another, until `step` returns a value. `step` also gets the greatest
    /// length of the stage. Any error but [`Error::BufferTooSmall`] ends the listing.
    #[inline]
    pub(super) fn produce<T>(
        &mut self,
        mut step: impl FnMut(&mut dyn Lister, &mut TextBuffer, usize) -> Result<Option<T>, Error>,
    ) -> Result<Option<T>, Error> {
        if !self.is_long() {
            self.count_call().inspect_err(|_| self.end())?;
        }
        loop {
            let mut step =
                |lister: &mut dyn Lister| step(lister, &mut self.buffer, self.max_length);
            let outcome = match &mut self.stage {
                Some(Stage::BreadthFirst(lister)) => step(lister),
                Some(Stage::Dictionary(lister)) => step(&mut **lister),
                Some(Stage::Sparse(lister)) => step(&mut **lister),
                Some(Stage::Tabled(stage)) => stage.with_lister(step),
                None => Ok(None),
            };
            match outcome {
                Ok(None) if self.open_stage()? => {}
                Err(error) if error != Error::BufferTooSmall => {
                    self.end();
                    return Err(error);
                }
                outcome => return outcome,
            }
        }
    }

    fn is_long(&self) -> bool {
        self.calls >= CALLS_OF_A_SHORT_LISTING
    }

    /// The most words to read ahead.
    pub(super) fn words_ahead(&self) -> usize {
        if self.is_long() { usize::MAX } else { 4 << self.calls }
    }

    /// When the listing becomes long, a cursor's stage opens again at its next word, with the whole cache.
    #[cold]
    fn count_call(&mut self) -> Result<(), Error> {
        self.calls += 1;
        if self.is_long()
            && self.walker != Walker::Steps
            && let Some(Stage::Tabled(stage)) = &mut self.stage
            && let Some(word) =
                stage.with_lister(|lister| lister.next_word()?.map(copy).transpose())?
        {
            self.selection = self.selection.starting_at(word);
            self.lengths = self.selection.lengths(self.language);
            self.open_stage()?;
        }
        Ok(())
    }

    pub(super) fn end(&mut self) {
        (self.stage, self.lengths) = (None, None);
    }

    /// Opens the next stage, if any length is left.
    #[inline(never)]
    fn open_stage(&mut self) -> Result<bool, Error> {
        let (mut lengths, mut sparse, mut tabled) = (self.lengths.take(), None, None);
        // A stage hands what it has worked out to a next stage of its own kind. For another kind it is freed.
        match self.stage.take() {
            Some(Stage::BreadthFirst(lister)) => lengths = lister.lengths_left(),
            Some(Stage::Sparse(lister)) => sparse = Some(*lister),
            Some(Stage::Tabled(stage)) => tabled = Some(stage),
            Some(Stage::Dictionary(_)) | None => {}
        }
        let Some(lengths) = lengths else { return Ok(false) };
        self.buffer.allow(0);
        if self.selection.is_dictionary_order {
            let lister = DictionaryLister::new(self.language, &self.selection)?;
            self.buffer.allow(self.selection.max_memory / 2);
            self.stage = Some(Stage::Dictionary(Box::new(lister)));
            return Ok(true);
        }

        if let Some(bytes) = self.bytes_for_sparse(lengths) {
            tabled = None;
            let span = sparse.as_ref().map_or(1, Sparse::next_span);
            let (first, rest) = lengths.split(span, self.selection.order)?;
            match Sparse::new(self.language, &self.selection, first.clone(), bytes, sparse.take()) {
                // The next try waits until the tables have doubled.
                Err(Error::OverBudget) => self.large_tables = bytes.saturating_mul(4),
                lister => {
                    self.buffer.allow(self.selection.max_memory - bytes);
                    (self.max_length, self.lengths) = (*first.end(), rest);
                    self.stage = Some(Stage::Sparse(Box::new(lister?)));
                    return Ok(true);
                }
            }
        }
        drop(sparse);
        let (stage, extent) =
            self.walker.open(self.language, &self.selection, lengths, tabled, self.is_long())?;
        self.buffer.allow(extent.text_bytes);
        (self.max_length, self.lengths) = (extent.max_length, lengths.after(extent.max_length));
        self.stage = Some(Stage::Tabled(stage));
        Ok(true)
    }

    /// The memory to try [`Sparse`] with, or `None` if tables are small enough. Tables take a bit for each
    /// state and length, which is quadratic for a long chain. `Sparse` gets less memory than the tables would
    /// take.
    fn bytes_for_sparse(&self, lengths: Lengths) -> Option<usize> {
        let first =
            if self.selection.order == Order::Ascending { lengths.min } else { lengths.max? };
        let cells = Tables::memory_len(self.language.nfa().state_count(), Layout::Lean, first);
        let bytes = cells.map_or(usize::MAX, |cells| cells.saturating_mul(CELL));
        (bytes > self.large_tables).then(|| bytes.min(self.selection.max_memory) / 2)
    }

    #[cfg(all(test, feature = "regex"))]
    pub(super) fn has_tables(&self) -> bool {
        matches!(self.stage, Some(Stage::Tabled(_)))
    }
}
