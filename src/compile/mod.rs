//! Languages to images, and back.

mod alphabet;
mod index;
mod labels;
mod needs;
mod source;

use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::ops::Bound;

use self::alphabet::check_all_listed;
use self::index::OwnedIndex;
use crate::engine::error::Error;
use crate::engine::image::{Header, Image, crc32};
use crate::engine::memory::{Le, cells_in};
use crate::engine::packed::PackedDfa;
use crate::engine::tables::layout::Layout;
use crate::input::budget::Budget;
use crate::input::costs::BYTES_PER_SYMBOL;
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::listing::selection::Selection;
use crate::listing::storage::OwnedTables;
use crate::listing::storage::allocate;
use crate::packing::{pack, unpack::unpack};

/// An [`Image`] or a [`PackedDfa`] that owns its bytes, ready to be stored or written out as source code.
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
    /// The size in bytes. A packed DFA may not fill its last cell.
    size: usize,
}

impl OwnedImage {
    /// The image, aligned as [`Image::open`] needs.
    pub fn bytes(&self) -> &[u8] {
        &bytemuck::must_cast_slice(&self.cells)[..self.size]
    }
}

impl Language {
    /// Compiles the words of the selected lengths to an image: their automaton, its labels and its tables.
    /// The selection's bounding words are ignored.
    ///
    /// The tables are lean unless the selection asks otherwise. They cover lengths up to that of the longest
    /// word, or up to [`Selection::table_length`] if that is less. A length bound that excludes words makes
    /// the automaton larger, because the automaton must then count symbols. A table length does not.
    ///
    /// # Errors
    ///
    /// Fails with [`Error::Infinite`], [`Error::ReversedRange`] or [`Error::OverBudget`]. Fails with
    /// [`Error::DependsOnAlphabet`] if the language matches a word that it does not list, as `.` does unless
    /// an alphabet is given.
    pub fn compile(&self, selection: &Selection) -> Result<OwnedImage, Error> {
        self.write_image(selection, false)
    }

    /// Compiles an image as [`Self::compile`] does, and adds an index of the words whose lengths the tables
    /// cover.
    pub fn compile_with_index(&self, selection: &Selection) -> Result<OwnedImage, Error> {
        self.write_image(selection, true)
    }

    /// Compiles the words of the selected lengths to a [`PackedDfa`]: their minimal deterministic automaton
    /// over bytes. Characters become UTF-8, but lengths still count characters. The language may be infinite.
    /// Only the lengths and the memory limit of `selection` are used.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, PackedDfa, Selection};
    ///
    /// let packed = Language::from_pattern("thé|café")?.compile_dfa_with_index(&Selection::default())?;
    /// assert_eq!(PackedDfa::open(packed.bytes())?.rank("thé"), Ok(1_u32));
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::OverBudget`] if the automaton is too large to determinise, [`Error::Unencodable`] if
    /// the labels are numbers or names, [`Error::ReversedRange`] or [`Error::DependsOnAlphabet`].
    pub fn compile_dfa(&self, selection: &Selection) -> Result<OwnedImage, Error> {
        self.write_dfa(selection, false)
    }

    /// Compiles a packed DFA as [`Self::compile_dfa`] does, and adds the counts that ranking needs. Fails
    /// with [`Error::Infinite`] if there are infinitely many words.
    pub fn compile_dfa_with_index(&self, selection: &Selection) -> Result<OwnedImage, Error> {
        self.write_dfa(selection, true)
    }

    fn write_dfa(&self, selection: &Selection, with_index: bool) -> Result<OwnedImage, Error> {
        if !matches!(self.labels(), Labels::Chars | Labels::Bytes) {
            return Err(Error::Unencodable);
        }
        let selection = self.lengths_to_compile(selection)?;
        let budget = &mut Budget::of_memory(selection.max_memory);
        let bytes = pack(&*selection.cut_to_lengths(self, budget)?, with_index, budget)?;
        let mut cells = allocate(bytes.len().div_ceil(size_of::<u32>()))?;
        bytemuck::must_cast_slice_mut(&mut cells)[..bytes.len()].copy_from_slice(&bytes);
        Ok(OwnedImage { cells, size: bytes.len() })
    }

    /// Returns `selection` without its bounding words, or an error if an image cannot hold exactly those
    /// words.
    fn lengths_to_compile(&self, selection: &Selection) -> Result<Selection, Error> {
        if selection.max_length.is_some_and(|max| max < selection.min_length) {
            return Err(Error::ReversedRange);
        }
        let selection =
            Selection { lower: Bound::Unbounded, upper: Bound::Unbounded, ..*selection };
        check_all_listed(self, &selection).map(|()| selection)
    }

    fn write_image(&self, selection: &Selection, with_index: bool) -> Result<OwnedImage, Error> {
        let selection = self.lengths_to_compile(selection)?;
        if selection.table_length.or(selection.max_length).is_none() && !self.is_finite() {
            return Err(Error::Infinite);
        }
        // The image is a second copy of everything.
        let budget = &mut Budget::of_memory(selection.max_memory / 2);
        let language = selection.cut_to_lengths(self, budget)?;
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
            Le::new(crc32(0, &bytemuck::must_cast_slice(&cells)[Header::UNCHECKED_BYTES..]));
        cells[..cells_in::<Header>()].copy_from_slice(bytemuck::must_cast_slice(&[header]));
        Ok(OwnedImage { size: size_of_val(&cells[..]), cells })
    }

    /// Reads the language of an image or of a packed DFA. `bytes` need not be aligned. The language has a
    /// note if the image's tables or index cover fewer lengths than its automaton.
    ///
    /// # Errors
    ///
    /// Fails if the data is damaged, has a newer format version, or exceeds `limits`.
    pub fn from_image(bytes: &[u8], limits: &Limits) -> Result<Self, InputError> {
        let refuse = |error: Error| match error {
            Error::NewerImage => InputError::unsupported(error.to_string()),
            _ => InputError::syntax(error.to_string()),
        };
        let mut budget = Budget::of(limits);
        budget.limits().check_input(bytes.len())?;
        if PackedDfa::is_dfa(bytes) {
            let dfa = PackedDfa::open(bytes).and_then(|dfa| dfa.verify().map(|()| dfa));
            return unpack(&dfa.map_err(refuse)?, &mut budget);
        }
        budget.reserve(bytes.len())?;
        let cells: Vec<u32> =
            bytes.as_chunks().0.iter().map(|&cell| u32::from_ne_bytes(cell)).collect();
        let image = Image::open(bytemuck::must_cast_slice(&cells)).map_err(refuse)?;
        let nfa = *image.tables().nfa();
        budget.admit(nfa.state_count() as usize, nfa.transition_count())?;
        budget.reserve(image.labels.len().saturating_mul(BYTES_PER_SYMBOL))?;
        let labels = labels::read(image.labels).ok_or_else(|| refuse(Error::CorruptImage))?;
        let language = Self::from_nfa(nfa, labels);
        let notes = language.note_on_lengths(&image).into_iter().collect();
        Ok(language.with_notes(notes))
    }

    /// A note if the automaton of `image` has words that its tables or its index do not cover. The user who
    /// chose the table length may not expect those words.
    fn note_on_lengths(&self, image: &Image<'_>) -> Option<Note> {
        let (shortest, max_length) = (self.shortest_length()?, image.tables().max_length());
        let lacks_longer = self.longest_length().is_none_or(|longest| longest > max_length);
        let lacks_shorter =
            image.index().is_some_and(|index| index.shortest_length() != Some(shortest));
        (lacks_longer || lacks_shorter).then(|| {
            let text = format!(
                "the automaton of this image has more words than its tables or its index, which end at length {max_length}; "
            );
            Note::new(Message::from(text) + "set " + Setting::MaxLength + " to leave out the longer words")
        })
    }
}
