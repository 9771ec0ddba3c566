//! The labels section of an image.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use crate::language::labels::Labels;
use crate::language::names::NameTable;

const NUMBERS: u32 = 0;
const CHARS: u32 = 1;
const NAMES: u32 = 2;
const BYTES: u32 = 3;

pub(super) fn write(labels: &Labels) -> Vec<u32> {
    let (kind, names) = match labels {
        Labels::Numbers => (NUMBERS, &[][..]),
        Labels::Chars => (CHARS, &[][..]),
        Labels::Names(table) => (NAMES, table.names()),
        Labels::Bytes => (BYTES, &[][..]),
    };
    let mut cells = vec![kind.to_le()];
    for name in names {
        cells.push((name.len() as u32).to_le());
        let start = cells.len();
        cells.resize(start + name.len().div_ceil(size_of::<u32>()), 0);
        bytemuck::must_cast_slice_mut(&mut cells[start..])[..name.len()]
            .copy_from_slice(name.as_bytes());
    }
    cells
}

pub(super) fn read(cells: &[u32]) -> Option<Labels> {
    let (&kind, mut rest) = cells.split_first()?;
    let mut names = Vec::new();
    while let Some(&len) = rest.split_off_first() {
        let len = u32::from_le(len) as usize;
        let bytes: &[u8] =
            bytemuck::must_cast_slice(rest.split_off(..len.div_ceil(size_of::<u32>()))?);
        names.push(String::from(str::from_utf8(&bytes[..len]).ok()?));
    }
    match u32::from_le(kind) {
        NUMBERS => Some(Labels::Numbers),
        CHARS => Some(Labels::Chars),
        NAMES => Some(Labels::Names(NameTable::new(names))),
        BYTES => Some(Labels::Bytes),
        _ => None,
    }
}
