//! The cursor.

use core::ffi::{c_char, c_void};
use core::ops::Bound;

use super::arguments::{Out, Output, Region, checked, disjoint, input, report_size};
use super::handles::{regions, slx_nfa, slx_tables, tables_of};
use super::status::{
    SLX_BAD_HANDLE, SLX_BAD_OPTION, SLX_BUFFER_TOO_SMALL, SLX_END, SLX_REVERSED_RANGE,
    SLX_SIZE_OVERFLOW, Status, call, require, slx_status,
};
use crate::engine::memory::{Buffer, Size};
use crate::{Batch, Cursor, Encoding, Error, Order, Tables};

/// A place in the list of words. It belongs to one thread at a time, and cannot be moved.
pub struct slx_cursor {
    tag: u32,
    /// The caller's memory, which holds this; then the automaton and the tables.
    regions: [Region; 3],
    cursor: Cursor<'static>,
}

const TAG: u32 = u32::from_le_bytes(*b"slxC");

/// The cells kept for an `slx_cursor` and its alignment. `SLX_CURSOR_HEAD_SIZE` compiles this number
/// into programs, so it has room to spare.
const HEAD_LEN: usize = 96 * size_of::<usize>() / size_of::<u32>();
const _: () =
    assert!(size_of::<slx_cursor>() + align_of::<slx_cursor>() <= HEAD_LEN * size_of::<u32>());

/// The direction in which words come.
pub type slx_order = u32;

/// By increasing length, then lexicographically.
pub const SLX_ASCENDING: slx_order = 0;
/// The exact reverse.
pub const SLX_DESCENDING: slx_order = 1;

/// Whether a word that bounds a listing is part of it.
pub type slx_bound = u32;

/// There is no bound, and the word is ignored.
pub const SLX_UNBOUNDED: slx_bound = 0;
/// The word is listed, if it is in the language.
pub const SLX_INCLUSIVE: slx_bound = 1;
/// The word is not listed.
pub const SLX_EXCLUSIVE: slx_bound = 2;

/// How symbols are written as text.
pub type slx_encoding = u32;

/// UTF-8. Every symbol of the automaton must be a Unicode scalar value.
pub const SLX_UTF8: slx_encoding = 0;
/// One byte each. Every symbol of the automaton must be below 256.
pub const SLX_BYTES: slx_encoding = 1;

/// A good number of bytes to give a cursor beyond the least, where memory is plentiful.
pub const SLX_CURSOR_CACHE_SIZE: usize = 4_194_304;
const _: () = assert!(SLX_CURSOR_CACHE_SIZE == Cursor::CACHE_LEN * size_of::<u32>());

/// What one call wrote at the start of its buffer. The rest of the buffer holds nothing useful.
#[repr(C)]
pub struct slx_batch {
    /// The number of words: at least one, unless none was asked for.
    pub words: usize,
    /// The symbols or bytes that they fill.
    pub size: usize,
}

impl slx_cursor {
    /// # Safety
    ///
    /// If it is aligned and not null, `handle` is to readable memory; and if that has the tag,
    /// to a cursor whose automaton and tables are still in place, and that nothing else is using.
    #[inline]
    unsafe fn open<'a>(handle: *mut Self) -> Result<&'a mut Self, Status> {
        let mut cursor = checked(handle, 1)?;
        // SAFETY: the tag vouches for the rest. It is bound to the address, so a copy fails.
        unsafe {
            require(
                (&raw const (*handle).tag).read() == TAG ^ handle.addr() as u32,
                SLX_BAD_HANDLE,
            )?;
            Ok(cursor.as_mut())
        }
    }

    /// Checks that two results overlap neither each other nor anything that the cursor uses.
    #[inline]
    fn check_results(&self, one: Region, other: Region) -> Result<(), Status> {
        let [memory, nfa, tables] = self.regions;
        disjoint(2, &[one, other, memory, nfa, tables])
    }

    /// # Safety
    ///
    /// As for [`input`], unless the bound is `SLX_UNBOUNDED`.
    unsafe fn bound<'a>(
        &self,
        bound: slx_bound,
        word: *const u32,
        length: usize,
    ) -> Result<Bound<&'a [u32]>, Status> {
        let make = match bound {
            SLX_UNBOUNDED => return Ok(Bound::Unbounded),
            SLX_INCLUSIVE => Bound::Included,
            SLX_EXCLUSIVE => Bound::Excluded,
            _ => return Err(Status(SLX_BAD_OPTION)),
        };
        // SAFETY: the caller vouches for `word`.
        let word = unsafe { input(word, length) }?;
        disjoint(1, &[self.regions[0], Region::of(word)])?;
        Ok(make(word))
    }
}

fn least_len(tables: &Tables<'_>) -> Option<usize> {
    Size::of::<u32>(Cursor::memory_len(tables.nfa(), tables.max_length())?)
        .plus(Size::of::<u32>(HEAD_LEN))
        .cells()
}

fn report_batch(batch: Result<Option<Batch>, Error>, out: Out<slx_batch>) -> Result<(), Status> {
    let batch = batch?.ok_or(Status(SLX_END))?;
    out.set(slx_batch { words: batch.words, size: batch.len })
}

/// Sets `*size` to the least number of bytes that `slx_cursor_create` needs. It is at most
/// `SLX_CURSOR_SIZE`, and less for a deterministic automaton. Cost: O(Q + T).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_cursor_size(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    size: *mut usize,
) -> slx_status {
    // SAFETY: by the conventions, these are two handles and a writable result.
    call(|| unsafe {
        let tables = tables_of(nfa, tables)?;
        report_size(least_len(&tables), size, &regions(&tables))
    })
}

/// Makes in `memory` a cursor over the words of `min_length` to `max_length` symbols (`SIZE_MAX`
/// for no limit), and sets `*cursor`. `nfa` and `tables` must stay in place while it is used.
///
/// Memory beyond the least becomes a cache. It changes no word and no bound, and makes batches
/// many times faster. Cost: O(Q + T + size).
///
/// Fails with `SLX_REVERSED_RANGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_cursor_create(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    order: slx_order,
    min_length: usize,
    max_length: usize,
    memory: *mut c_void,
    size: usize,
    cursor: *mut *mut slx_cursor,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are two handles that outlive the cursor, memory that
        // is the cursor's alone, and a writable result.
        let (tables, memory, out) =
            unsafe { (tables_of(nfa, tables)?, Output::memory(memory, size)?, Out::new(cursor)?) };
        let [nfa, block] = regions(&tables);
        let regions = [memory.region(), nfa, block];
        disjoint(2, &[memory.region(), out.region(), nfa, block])?;
        let order = match order {
            SLX_ASCENDING => Order::Ascending,
            SLX_DESCENDING => Order::Descending,
            _ => return Err(Status(SLX_BAD_OPTION)),
        };
        require(min_length <= max_length, SLX_REVERSED_RANGE)?;
        let len = memory.capacity();
        require(len >= least_len(&tables).ok_or(Status(SLX_SIZE_OVERFLOW))?, SLX_BUFFER_TOO_SMALL)?;

        let (head, workspace) =
            memory.into_slice(len)?.split_at_mut_checked(HEAD_LEN).ok_or(Error::BufferTooSmall)?;
        let cursor = Cursor::new(tables, order, min_length..=max_length, workspace)?;
        let handle = head
            .as_mut_ptr()
            .map_addr(|start| start.next_multiple_of(align_of::<slx_cursor>()))
            .cast::<slx_cursor>();
        // SAFETY: `head` has room for the aligned value, as asserted beside `HEAD_LEN`.
        unsafe { handle.write(slx_cursor { tag: TAG ^ handle.addr() as u32, regions, cursor }) };
        out.set(handle)
    })
}

/// Points `*word` to the next word, inside the cursor and valid until its next call, and sets
/// `*length`. Returns `SLX_END` after the last word, and `SLX_TABLES_TOO_SHORT` if the next may
/// be longer than the tables. Cost: O(length * T) at worst and O(1) in most calls, plus O(Q / 32)
/// for each length passed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_cursor_next(
    cursor: *mut slx_cursor,
    word: *mut *const u32,
    length: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a cursor and two writable results.
        let (this, word, length) =
            unsafe { (slx_cursor::open(cursor)?, Out::new(word)?, Out::new(length)?) };
        this.check_results(word.region(), length.region())?;
        let next = this.cursor.next_word()?.ok_or(Status(SLX_END))?;
        length.set(next.len())?;
        word.set(next.as_ptr())
    })
}

/// Writes up to `max_words` next words end to end to `symbols`, which has room for `capacity`,
/// and sets `*batch`. The words of one batch have one length, `size / words`. A batch may leave
/// room unused. It ends as `slx_cursor_next` does. Cost: that of `slx_cursor_next` for each word
/// at worst, plus O(capacity).
///
/// Fails with `SLX_BUFFER_TOO_SMALL` if the next word does not fit; no word is lost.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_cursor_fill_symbols(
    cursor: *mut slx_cursor,
    max_words: usize,
    symbols: *mut u32,
    capacity: usize,
    batch: *mut slx_batch,
) -> slx_status {
    call(|| {
        checked(symbols, capacity)?;
        // SAFETY: by the conventions, these are a cursor and two writable results. The size in
        // bytes has just been checked.
        let (this, mut buffer, out) = unsafe {
            (
                slx_cursor::open(cursor)?,
                Output::new(symbols.cast::<u8>(), capacity * size_of::<u32>(), 0)?,
                Out::new(batch)?,
            )
        };
        this.check_results(buffer.region(), out.region())?;
        report_batch(this.cursor.fill_symbols_into(max_words, &mut buffer), out)
    })
}

/// Like `slx_cursor_fill_symbols`, as text: each word, of any length, is followed by `separator`.
/// No null byte is added.
///
/// Fails with `SLX_UNENCODABLE`, whichever words come next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_cursor_fill_text(
    cursor: *mut slx_cursor,
    encoding: slx_encoding,
    separator: u8,
    max_words: usize,
    text: *mut c_char,
    capacity: usize,
    batch: *mut slx_batch,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a cursor and two writable results.
        let (this, mut buffer, out) = unsafe {
            (
                slx_cursor::open(cursor)?,
                Output::new(text.cast::<u8>(), capacity, 0)?,
                Out::new(batch)?,
            )
        };
        this.check_results(buffer.region(), out.region())?;
        let encoding = match encoding {
            SLX_UTF8 => Encoding::Utf8,
            SLX_BYTES => Encoding::Bytes,
            _ => return Err(Status(SLX_BAD_OPTION)),
        };
        report_batch(this.cursor.fill_text_into(encoding, separator, max_words, &mut buffer), out)
    })
}

/// Moves the cursor forwards or back, so that its next word is the first, in its order, from
/// `word` on. `word` need not be in the language, and must not be the one inside the cursor.
/// `SLX_UNBOUNDED` rewinds. Cost: O(Q / 32 + length * T).
///
/// Fails with `SLX_TABLES_TOO_SHORT` if `length` is selected and the tables lack it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_cursor_seek(
    cursor: *mut slx_cursor,
    bound: slx_bound,
    word: *const u32,
    length: usize,
) -> slx_status {
    // SAFETY: by the conventions, these are a cursor and a readable word.
    call(|| unsafe {
        let this = slx_cursor::open(cursor)?;
        Ok(this.cursor.seek(this.bound(bound, word, length)?)?)
    })
}

/// Makes the cursor give no word past `word`, which is copied and need not be in the language.
/// A later call may move the stop either way. Cost: O(length).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_cursor_stop_at(
    cursor: *mut slx_cursor,
    bound: slx_bound,
    word: *const u32,
    length: usize,
) -> slx_status {
    // SAFETY: by the conventions, these are a cursor and a readable word.
    call(|| unsafe {
        let this = slx_cursor::open(cursor)?;
        this.cursor.stop_at(this.bound(bound, word, length)?);
        Ok(())
    })
}
