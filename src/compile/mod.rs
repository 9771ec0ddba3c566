//! Languages to images, and back.

mod labels;
mod selected;
mod source;

use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::ops::Bound;

use self::selected::selected_words;
use crate::counting::owned_index::OwnedIndex;
use crate::engine::error::Error;
use crate::engine::image::{Header, Image, crc32};
use crate::engine::memory::{Le, cells_in};
use crate::engine::tables::layout::Layout;
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::listing::storage::OwnedTables;

/// An [`Image`] in memory of its own, ready to be stored or written out as source code.
///
/// ```
/// # #[cfg(feature = "regex")] {
/// use shortlex::{Image, Language, Selection};
///
/// let language = Language::from_pattern("[A-Z]{2}[0-9]{6}")?;
/// let compiled = language.compile(&Selection::default())?;
/// assert_eq!(Image::open(compiled.bytes())?.tables().max_length(), 8);
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OwnedImage {
    cells: Vec<u32>,
}

impl OwnedImage {
    /// The image, aligned as [`Image::open`] needs.
    pub fn bytes(&self) -> &[u8] {
        bytemuck::must_cast_slice(&self.cells)
    }

    fn image(&self) -> Image<'_> {
        Image::open(self.bytes()).expect("the cells hold an image")
    }
}

impl Language {
    /// An image of the words of the selected lengths: their automaton, its labels, and its tables.
    /// The selection's bounding words play no part.
    ///
    /// The tables are lean unless the selection asks otherwise. They reach the longest word, or
    /// [`Selection::table_length`] if that is less. Lengths that leave words out make the automaton
    /// count symbols, and so make it larger; a table length does not.
    ///
    /// # Errors
    ///
    /// [`Error::Infinite`], [`Error::ReversedRange`] or [`Error::OverBudget`]; or
    /// [`Error::DependsOnAlphabet`] if the language matches a word that it does not list, as `.`
    /// does unless an alphabet is given.
    pub fn compile(&self, selection: &Selection) -> Result<OwnedImage, Error> {
        self.write_image(selection, false)
    }

    /// Like [`Self::compile`], with an index of the words that the tables reach.
    pub fn compile_with_index(&self, selection: &Selection) -> Result<OwnedImage, Error> {
        self.write_image(selection, true)
    }

    fn write_image(&self, selection: &Selection, with_index: bool) -> Result<OwnedImage, Error> {
        if selection.max_length.is_some_and(|max| max < selection.min_length) {
            return Err(Error::ReversedRange);
        }
        let selection =
            Selection { lower: Bound::Unbounded, upper: Bound::Unbounded, ..*selection };
        if selection.table_length.or(selection.max_length).is_none() && !self.is_finite() {
            return Err(Error::Infinite);
        }
        // The image is a second copy of everything.
        let budget =
            &mut Budget::of(&Limits { max_memory: selection.max_memory / 2, ..Limits::default() });
        let language = selected_words(self, &selection, budget)?;
        let longest = if language.is_empty() { Some(0) } else { language.longest_length() };
        let reach = selection.table_length.unwrap_or(usize::MAX).min(longest.unwrap_or(usize::MAX));
        let lengths = language.shortest_length().unwrap_or(0).min(reach)..=reach;
        let max_memory = budget.bytes_left();
        let mut tables = OwnedTables::new(language.nfa(), selection.layout.unwrap_or(Layout::Lean));
        let index = with_index
            .then(|| OwnedIndex::new(&mut tables, lengths.clone(), max_memory))
            .transpose()?;
        let tables = tables.reach(*lengths.end(), max_memory)?;
        let labels = labels::write(self.labels());
        let sections = [
            language.nfa().block(),
            tables.block(),
            index.as_ref().map_or(&[], |index| index.get().block()),
            &labels,
        ];
        if sections.iter().any(|section| u32::try_from(section.len()).is_err()) {
            return Err(Error::SizeOverflow);
        }

        let mut header = Header {
            magic: Header::MAGIC,
            version: Le::new(Header::VERSION),
            checksum: Le::ZERO,
            section_lens: sections.map(|section| Le::new(section.len() as u32)),
        };
        let head = [header];
        let parts = [bytemuck::must_cast_slice(&head)].into_iter().chain(sections);
        let mut cells = Vec::new();
        cells
            .try_reserve_exact(parts.clone().map(<[u32]>::len).sum())
            .map_err(|_| Error::OutOfMemory)?;
        parts.for_each(|part| cells.extend_from_slice(part));
        header.checksum =
            Le::new(crc32(&bytemuck::must_cast_slice(&cells)[Header::UNCHECKED_BYTES..]));
        cells[..cells_in::<Header>()].copy_from_slice(bytemuck::must_cast_slice(&[header]));
        Ok(OwnedImage { cells })
    }

    /// The language of an image's automaton, with a note if the image's tables or index cover fewer
    /// lengths than that.
    /// `bytes` need not be aligned.
    ///
    /// # Errors
    ///
    /// If it is damaged, of a newer version, or past `limits`.
    pub fn from_image(bytes: &[u8], limits: &Limits) -> Result<Self, InputError> {
        let refuse = |error: Error| match error {
            Error::NewerImage => InputError::unsupported(error.to_string()),
            _ => InputError::syntax(error.to_string()),
        };
        let mut budget = Budget::of(limits);
        budget.limits().check_input(bytes.len())?;
        budget.reserve(bytes.len())?;
        let cells: Vec<u32> =
            bytes.as_chunks().0.iter().map(|&cell| u32::from_ne_bytes(cell)).collect();
        let image = Image::open(bytemuck::must_cast_slice(&cells)).map_err(refuse)?;
        let nfa = *image.tables().nfa();
        budget.admit(nfa.state_count() as usize, nfa.transition_count())?;
        budget.reserve(image.labels.len().saturating_mul(labels::BYTES_PER_CELL))?;
        let labels = labels::read(image.labels).ok_or_else(|| refuse(Error::CorruptImage))?;
        let language = Self::from_nfa(nfa, labels);
        let notes = language.note_on_lengths(&image).into_iter().collect();
        Ok(language.with_notes(notes))
    }

    /// Whoever chose a table length for `image` may take it to hold no longer words.
    fn note_on_lengths(&self, image: &Image<'_>) -> Option<Note> {
        let (shortest, max_length) = (self.shortest_length()?, image.tables().max_length());
        let lacks_longer = self.longest_length().is_none_or(|longest| longest > max_length);
        let lacks_shorter =
            image.index().is_some_and(|index| index.shortest_length() != Some(shortest));
        (lacks_longer || lacks_shorter).then(|| {
            let text = format!(
                "the automaton of this image has more words than its tables or its index, which end at length {max_length}; "
            );
            Note::new(Message::from(text) + Setting::MaxLength + " bounds them")
        })
    }
}
