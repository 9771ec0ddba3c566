//! Saves the words below a node as a block, and copies a block back out under a new prefix.
//!
//! A block has one of two forms. Short words of equal size are stored whole, and [`merge`] swaps
//! their prefix with an XOR, several words at a time. For other words only the endings are stored,
//! and [`splice`] writes the prefix before each ending.
//!
//! Both loops move fixed-size arrays, which compile to vector loads and stores. A store may run
//! past the end of its word, where the next word overwrites it.

use crate::engine::memory::copy;

/// The most that a copying loop reads or writes past the end of its data.
pub(super) const SLACK: usize = 64;

/// Words of equal size, up to this many bytes, are stored whole and merged with their prefix
/// several at a time.
const MAX_MERGED: usize = SLACK / 2;

/// The first byte of a block that stores only endings. The size of each ending follows, in two
/// bytes, and then the endings. In a block of whole words, the first byte is the size of one word
/// instead.
const SPLICED: u8 = 0;

/// All the words below a node, as a batch holds them.
pub(super) struct Words<'a> {
    pub(super) text: &'a [u8],
    pub(super) count: usize,
    pub(super) prefix_len: usize,
    /// The terminator, if words may differ in size.
    pub(super) ragged_end: Option<u8>,
}

pub(super) fn max_block_len(words: &Words<'_>) -> usize {
    1 + 2 * words.count + words.text.len()
}

/// Writes the block of `words` and returns its size.
pub(super) fn record(words: &Words<'_>, block: &mut [u8]) -> Option<usize> {
    let &Words { mut text, count, prefix_len, ragged_end } = words;
    let (form, body) = block.split_first_mut()?;
    let stride = text.len().checked_div(count)?;
    if ragged_end.is_none() && stride <= MAX_MERGED {
        *form = stride as u8;
        copy(body, text);
        return Some(1 + text.len());
    }
    // If a word contains the terminator byte, we cannot find where each word ends.
    if ragged_end.is_some_and(|end| occurrences(text, end) != count) {
        return None;
    }
    *form = SPLICED;
    let len = (1 + 2 * count + text.len()).checked_sub(count * prefix_len)?;
    let (sizes, mut endings) = body.split_at_mut_checked(2 * count)?;
    for size in sizes.as_chunks_mut().0 {
        text = text.get(prefix_len..)?;
        let ending_len = match ragged_end {
            Some(end) => position(text, end)? + 1,
            None => stride.checked_sub(prefix_len)?,
        };
        *size = u16::try_from(ending_len).ok()?.to_ne_bytes();
        copy(endings.split_off_mut(..ending_len)?, text.split_off(..ending_len)?);
    }
    Some(len)
}

/// Counts the occurrences of `byte`. The sums are `u8`, so that one vector instruction counts
/// sixteen bytes.
fn occurrences(text: &[u8], byte: u8) -> usize {
    let (chunks, rest) = text.as_chunks::<64>();
    let count =
        |chunk: &[u8]| usize::from(chunk.iter().map(|&other| u8::from(other == byte)).sum::<u8>());
    chunks.iter().map(|chunk| count(chunk)).sum::<usize>() + count(rest)
}

/// Finds the first `byte` in `text`, searching eight bytes at a time.
#[inline]
fn position(text: &[u8], byte: u8) -> Option<usize> {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    let mut at = 0;
    while let Some(&bytes) = chunk(text, at) {
        let differences = u64::from_le_bytes(bytes) ^ (ONES * u64::from(byte));
        // A byte of `differences` is zero where the text has `byte`. The lowest set bit of `zeros`
        // is in the first such byte.
        let zeros = differences.wrapping_sub(ONES) & !differences & ONES << 7;
        if zeros != 0 {
            return Some(at + zeros.trailing_zeros() as usize / 8);
        }
        at += 8;
    }
    Some(at + text.get(at..)?.iter().position(|&other| other == byte)?)
}

pub(super) struct Block<'a> {
    /// The block, and at least `SLACK` more bytes.
    bytes: &'a [u8],
    len: usize,
    words: usize,
}

impl<'a> Block<'a> {
    #[inline]
    pub(super) fn new(bytes: &'a [u8], len: usize, words: usize) -> Self {
        Self { bytes, len, words }
    }

    #[inline]
    pub(super) fn words(&self) -> usize {
        self.words
    }

    /// Writes each word after the prefix that `out` starts with, and returns their total size.
    /// If they do not fit, it writes nothing.
    #[inline(always)]
    fn write(&self, out: &mut [u8], prefix_len: usize) -> Option<usize> {
        let (&form, body) = self.bytes.split_first()?;
        if form != SPLICED {
            let len = self.len - 1;
            merge(body.get(..len + SLACK)?, form.into(), prefix_len, out.get_mut(..len + SLACK)?)?;
            return Some(len);
        }
        let (sizes, endings) = body.split_at_checked(2 * self.words)?;
        let len = self.words.checked_mul(prefix_len)?.checked_add(self.len - 1 - sizes.len())?;
        let (sizes, out) = (sizes.as_chunks().0, out.get_mut(..len.checked_add(SLACK)?)?);
        match prefix_len {
            ..=16 => splice::<16>(sizes, endings, prefix_len, out),
            17..=32 => splice::<32>(sizes, endings, prefix_len, out),
            33..=64 => splice::<64>(sizes, endings, prefix_len, out),
            _ => splice::<0>(sizes, endings, prefix_len, out),
        }?;
        Some(len)
    }
}

/// [`Block::write`], with the widest vectors that the processor has.
#[cfg_attr(feature = "std", multiversion::multiversion(targets("x86_64+avx2")))]
#[cfg_attr(not(feature = "std"), inline(never))]
pub(super) fn replay(block: &Block<'_>, out: &mut [u8], prefix_len: usize) -> Option<usize> {
    block.write(out, prefix_len)
}

/// Copies whole words of `stride` bytes to `out`. Each word's prefix is replaced by the prefix that
/// `out` starts with.
#[inline(always)]
fn merge(words: &[u8], stride: usize, prefix_len: usize, out: &mut [u8]) -> Option<()> {
    const ONES_THEN_ZEROS: [[u8; MAX_MERGED]; 2] = [[!0; MAX_MERGED], [0; MAX_MERGED]];
    let prefix: [u8; MAX_MERGED] = *out.first_chunk()?;
    let is_prefix: [u8; MAX_MERGED] = *ONES_THEN_ZEROS
        .as_flattened()
        .get(MAX_MERGED.checked_sub(prefix_len)?..)?
        .first_chunk()?;
    let change =
        zip(zip(prefix, *words.first_chunk()?, |new, old| new ^ old), is_prefix, |a, b| a & b);

    let (mut changes, mut step) = ([0; SLACK + MAX_MERGED], 0);
    while step + stride <= SLACK {
        *changes.get_mut(step..)?.first_chunk_mut()? = change;
        step += stride;
    }
    let changes: [u8; SLACK] = *changes.first_chunk()?;

    let mut at = 0;
    while let (Some(from), Some(to)) = (chunk(words, at), chunk_mut(out, at)) {
        *to = zip(*from, changes, |a, b| a ^ b);
        at += step;
    }
    Some(())
}

/// For each ending, writes the prefix that `out` starts with, and then the ending. The prefix is
/// written with one store of `PREFIX` bytes. `PREFIX` is 0 for a prefix that is too long for that,
/// and such a prefix is copied in the ordinary way.
#[inline(always)]
fn splice<const PREFIX: usize>(
    sizes: &[[u8; 2]],
    endings: &[u8],
    prefix_len: usize,
    out: &mut [u8],
) -> Option<()> {
    let prefix: [u8; PREFIX] = *out.first_chunk()?;
    let (mut from, mut to) = (0, 0);
    for &size in sizes {
        let size = usize::from(u16::from_ne_bytes(size));
        let start: [u8; 16] = *chunk(endings, from)?;
        if PREFIX > 0 {
            // One bounds check serves both stores.
            let word = out.get_mut(to..)?.get_mut(..PREFIX + start.len())?;
            *word.first_chunk_mut()? = prefix;
            *chunk_mut(word, prefix_len.min(PREFIX))? = start;
        } else {
            if to > 0 {
                copy_forward(out, 0, to, prefix_len);
            }
            *chunk_mut(out, to + prefix_len)? = start;
        }
        to += prefix_len;
        let mut done = 16;
        while done < size {
            *chunk_mut::<32>(out, to + done)? = *chunk(endings, from + done)?;
            done += 32;
        }
        (from, to) = (from + size, to + size);
    }
    Some(())
}

/// Copies `len` bytes of `out` from offset `from` to offset `to`, which must be at least
/// `from + len`. A short copy may also overwrite some bytes after its end.
#[inline]
pub(super) fn copy_forward(out: &mut [u8], from: usize, to: usize, len: usize) {
    if len <= 32
        && let Some(&bytes) = chunk::<32>(out, from)
        && let Some(place) = chunk_mut(out, to)
    {
        *place = bytes;
    } else if let Some((before, after)) = out.split_at_mut_checked(to) {
        copy(after, before.get(from..from + len).unwrap_or_default());
    }
}

#[inline]
fn zip<const N: usize>(mut left: [u8; N], right: [u8; N], op: impl Fn(u8, u8) -> u8) -> [u8; N] {
    left.iter_mut().zip(right).for_each(|(left, right)| *left = op(*left, right));
    left
}

#[inline]
fn chunk<const N: usize>(bytes: &[u8], at: usize) -> Option<&[u8; N]> {
    bytes.get(at..at + N)?.first_chunk()
}

#[inline]
fn chunk_mut<const N: usize>(bytes: &mut [u8], at: usize) -> Option<&mut [u8; N]> {
    bytes.get_mut(at..at + N)?.first_chunk_mut()
}
