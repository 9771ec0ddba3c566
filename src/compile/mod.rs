//! Languages to images, and back.

mod labels;
mod source;

use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::ops::Bound;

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
use crate::language::origin::Origin;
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
    /// An image of the automaton, its labels, and its tables up to the greatest selected length.
    /// The tables are lean unless the selection asks otherwise. Its bounding words play no part.
    ///
    /// # Errors
    ///
    /// [`Error::Infinite`], [`Error::ReversedRange`] or [`Error::OverBudget`].
    pub fn compile(&self, selection: &Selection) -> Result<OwnedImage, Error> {
        self.write_image(selection, false)
    }

    /// Like [`Self::compile`], with an index of the selected lengths.
    pub fn compile_with_index(&self, selection: &Selection) -> Result<OwnedImage, Error> {
        self.write_image(selection, true)
    }

    fn write_image(&self, selection: &Selection, with_index: bool) -> Result<OwnedImage, Error> {
        if selection.max_length.is_some_and(|max| max < selection.min_length) {
            return Err(Error::ReversedRange);
        }
        let selection =
            Selection { lower: Bound::Unbounded, upper: Bound::Unbounded, ..*selection };
        let lengths = match selection.lengths(self) {
            Some(lengths) => lengths.finite()?,
            // No word is selected, and the least selected length has none to index.
            None => selection.min_length..=selection.min_length,
        };
        // The image is a second copy of everything.
        let max_memory = selection.max_memory / 2;
        let mut tables = OwnedTables::new(self.nfa(), selection.layout.unwrap_or(Layout::Lean));
        let index = with_index
            .then(|| OwnedIndex::new(&mut tables, lengths.clone(), max_memory))
            .transpose()?;
        let tables = tables.reach(*lengths.end(), max_memory)?;
        let labels = labels::write(self.labels());
        let sections = [
            self.nfa().block(),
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

    /// The language of an image, at every length, with a note if it was compiled for fewer.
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
        Ok(language.with_origin(Origin { has_image: true, ..Origin::default() }).with_notes(notes))
    }

    /// Whoever chose lengths for `image` may take it to hold no others.
    fn note_on_lengths(&self, image: &Image<'_>) -> Option<Note> {
        let (shortest, max_length) = (self.shortest_length()?, image.tables().max_length());
        let lacks_longer = self.longest_length().is_none_or(|longest| longest > max_length);
        let lacks_shorter =
            image.index().is_some_and(|index| index.shortest_length() != Some(shortest));
        (lacks_longer || lacks_shorter).then(|| {
            let text = format!(
                "an image holds the whole automaton, and so more words than those it was compiled for, which end at length {max_length}; "
            );
            Note::new(Message::from(text) + Setting::MaxLength + " bounds them")
        })
    }
}
