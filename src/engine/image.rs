//! An automaton, its tables and perhaps an index, stored to be used in place.
//!
//! `docs/image-format.md` gives the layout.

use bytemuck::{Pod, Zeroable};

use super::error::Error;
use super::index::Index;
use super::memory::{Le, cells_in, take};
use super::nfa::Nfa;
use super::tables::Tables;

/// The magic number, the version and the checksum keep their places in every version.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Header {
    pub(crate) magic: [u8; 8],
    pub(crate) version: Le,
    /// The CRC-32 of every byte of the image after this field.
    pub(crate) checksum: Le,
    /// The cells in the automaton, the tables, the index and the labels, which follow in turn.
    pub(crate) section_lens: [Le; 4],
}

impl Header {
    /// The magic number has a high bit and a line ending, as PNG's does, so that damage from a
    /// text-mode transfer is detected.
    pub(crate) const MAGIC: [u8; 8] = *b"\x89SLX\r\n\x1a\n";
    pub(crate) const VERSION: u32 = 1;
    pub(crate) const UNCHECKED_BYTES: usize = core::mem::offset_of!(Self, section_lens);
}

/// A checked view of the output of `shortlex compile`. Nothing is copied or computed.
///
/// ```
/// # fn issue(flash: &[u8]) -> Result<(), shortlex::Error> {
/// let image = shortlex::Image::open(flash)?;
/// let (mut word, mut scratch) = ([0; 8], [0; 3]);
/// image.tables().min_word(&mut word, &mut scratch)?;
/// # Ok(()) }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Image<'a> {
    tables: Tables<'a>,
    index: Option<Index<'a>>,
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "labels need owned strings"))]
    pub(crate) labels: &'a [u32],
}

impl<'a> Image<'a> {
    /// Checks the image at the start of `bytes`, in time linear in its size.
    ///
    /// An image forged to pass the check may give wrong words or [`Error::CorruptImage`] later on,
    /// but never a panic, a stray access or an endless loop.
    ///
    /// # Errors
    ///
    /// [`Error::Misaligned`] unless `bytes` starts on a multiple of four,
    /// [`Error::CorruptImage`] or [`Error::NewerImage`].
    pub fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        let whole_cells = bytes.as_chunks::<4>().0;
        if whole_cells.is_empty() {
            return Err(Error::CorruptImage);
        }
        let cells = bytemuck::try_cast_slice(whole_cells).map_err(|_| Error::Misaligned)?;
        let mut sections = cells;
        let header: &Header =
            take(&mut sections, 1).and_then(<[_]>::first).ok_or(Error::CorruptImage)?;
        match (header.magic, header.version.get()) {
            (Header::MAGIC, Header::VERSION) => {
                Self::read(header, cells, sections).ok_or(Error::CorruptImage)
            }
            (Header::MAGIC, version) if version > Header::VERSION => Err(Error::NewerImage),
            _ => Err(Error::CorruptImage),
        }
    }

    /// Whether `bytes` starts as an image does, without checking the rest.
    pub fn is_image(bytes: &[u8]) -> bool {
        bytes.starts_with(&Header::MAGIC[..4])
    }

    fn read(header: &Header, cells: &'a [u32], mut sections: &'a [u32]) -> Option<Self> {
        let [nfa, tables, index, labels] =
            header.section_lens.map(|len| take::<u32>(&mut sections, len.index()));
        let (nfa, tables, index, labels) = (nfa?, tables?, index?, labels?);
        let len = cells_in::<Header>() + nfa.len() + tables.len() + index.len() + labels.len();
        let bytes: &[u8] = bytemuck::must_cast_slice(cells.get(..len)?);
        if crc32(0, bytes.get(Header::UNCHECKED_BYTES..)?) != header.checksum.get() {
            return None;
        }
        Some(Self {
            tables: Tables::view(Nfa::view(nfa).filter(Nfa::is_well_formed)?, tables)
                .filter(Tables::is_well_formed)?,
            index: if index.is_empty() { None } else { Some(Index::view(index)?) },
            labels,
        })
    }

    /// The tables, and through them the automaton.
    pub fn tables(&self) -> &Tables<'a> {
        &self.tables
    }

    /// The index, if the image has one.
    pub fn index(&self) -> Option<&Index<'a>> {
        self.index.as_ref()
    }
}

/// The CRC-32 of zlib and PNG, four bits at a time: its table takes 64 bytes of flash. `before` is
/// the CRC of the bytes that come before these, or 0.
pub(crate) fn crc32(before: u32, bytes: &[u8]) -> u32 {
    const fn shift(crc: u32) -> u32 {
        crc >> 1 ^ if crc & 1 == 0 { 0 } else { 0xEDB8_8320 }
    }
    #[expect(clippy::indexing_slicing, reason = "evaluated at compile time")]
    const TABLE: [u32; 16] = {
        let (mut table, mut nibble) = ([0; 16], 0);
        while nibble < table.len() {
            table[nibble] = shift(shift(shift(shift(nibble as u32))));
            nibble += 1;
        }
        table
    };
    let step = |crc: u32| crc >> 4 ^ TABLE.get(crc as usize % 16).unwrap_or(&0);
    !bytes.iter().fold(!before, |crc, &byte| step(step(crc ^ u32::from(byte))))
}
