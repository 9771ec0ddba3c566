//! The cursor.

use core::ffi::{c_char, c_void};
use core::ops::Bound;

use super::arguments::{Out, checked};
use super::handles::{slx_nfa, slx_tables};
use super::head::{Head, Object};
use super::status::{
    SLX_BAD_OPTION, SLX_BUFFER_TOO_SMALL, SLX_END, SLX_OK, SLX_REVERSED_RANGE, SLX_SIZE_OVERFLOW,
    Status, call, require, slx_status,
};
use crate::engine::cursor::Cursor;
use crate::engine::cursor::batch::{Batch, Encoding};
use crate::engine::error::Error;
use crate::engine::memory::Buffer;
use crate::engine::order::Order;
use crate::engine::tables::Tables;

/// A place in the list of words. It belongs to one thread at a time, and cannot be moved.
pub struct slx_cursor;

struct State {
    /// The result pointers that `slx_cursor_next` last checked. A loop passes the same pointers
    /// every time, so they are checked only once.
    results: Option<(*mut *const u32, *mut usize)>,
    cursor: Cursor<'static>,
}

impl Object for State {
    const TAG: u32 = u32::from_le_bytes(*b"slxC");
    const HEAD_POINTERS: usize = 96;
}

/// The direction in which words come.
pub type slx_order = u32;

/// By increasing length, then lexicographically.
pub const SLX_ASCENDING: slx_order = 0;
/// The exact reverse of `SLX_ASCENDING`.
pub const SLX_DESCENDING: slx_order = 1;

#[inline]
pub(super) fn read_order(order: slx_order) -> Result<Order, Status> {
    match order {
        SLX_ASCENDING => Ok(Order::Ascending),
        SLX_DESCENDING => Ok(Order::Descending),
        _ => Err(Status(SLX_BAD_OPTION)),
    }
}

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

/// A good number of bytes to add to a cursor's minimum size for its cache, if memory is plentiful.
pub const SLX_CURSOR_CACHE_SIZE: usize = 4_194_304;
const _: () = assert!(SLX_CURSOR_CACHE_SIZE == Cursor::CACHE_LEN * size_of::<u32>());

/// What one call wrote at the start of its buffer. The rest of the buffer holds nothing useful.
#[repr(C)]
pub struct slx_batch {
    /// The number of words: at least one, unless `max_words` was 0.
    pub words: usize,
    /// The symbols or bytes that the words fill.
    pub length: usize,
}

/// Calls `set` with the cursor and the bound.
///
/// # Safety
///
/// The arguments follow the conventions.
unsafe fn set_bound(
    cursor: *mut slx_cursor,
    bound: slx_bound,
    word: *const u32,
    length: usize,
    set: fn(&mut Cursor<'_>, Bound<&[u32]>) -> Result<(), Error>,
) -> slx_status {
    // SAFETY: these are a cursor and, unless there is no bound, a readable word.
    call(|| unsafe {
        let (word, length) =
            if bound == SLX_UNBOUNDED { (core::ptr::null(), 0) } else { (word, length) };
        let (word, cursor) = checked(|c| (c.input(word, length), c.head::<State>(cursor.cast())))?;
        let bound = match bound {
            SLX_UNBOUNDED => Bound::Unbounded,
            SLX_INCLUSIVE => Bound::Included(word),
            SLX_EXCLUSIVE => Bound::Excluded(word),
            _ => return Err(Status(SLX_BAD_OPTION)),
        };
        Ok(set(&mut (*cursor).object.cursor, bound)?)
    })
}

/// Checks the arguments of `slx_cursor_next`, remembers its results, and does its work.
///
/// # Safety
///
/// The arguments are those of `slx_cursor_next`, and follow the conventions.
#[cold]
#[inline(never)]
unsafe fn check_and_walk(
    cursor: *mut slx_cursor,
    word: *mut *const u32,
    length: *mut usize,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe {
        match checked(|c| (c.head::<State>(cursor.cast()), c.out(word), c.out(length))) {
            Ok((head, ..)) => {
                (*head).object.results = Some((word, length));
                walk(head, word, length)
            }
            Err(Status(status)) => status,
        }
    }
}

/// Walks to the next word. This is a separate function so that the fast path of `slx_cursor_next`
/// need not save registers.
///
/// # Safety
///
/// The arguments have been checked.
#[inline(never)]
unsafe fn walk(head: *mut Head<State>, word: *mut *const u32, length: *mut usize) -> slx_status {
    // SAFETY: they are a cursor and two writable results.
    unsafe {
        match (*head).object.cursor.next_word() {
            Ok(next) => next.map_or(SLX_END, |next| lend(next, word, length)),
            Err(error) => Status::from(error).0,
        }
    }
}

/// # Safety
///
/// `word` and `length` are writable.
#[inline(always)]
unsafe fn lend(next: &[u32], word: *mut *const u32, length: *mut usize) -> slx_status {
    // SAFETY: the caller vouches for both.
    unsafe {
        word.write(next.as_ptr());
        length.write(next.len());
    }
    SLX_OK
}

fn least_len(tables: &Tables<'_>) -> Option<usize> {
    Head::<State>::memory_len(Cursor::memory_len(tables.nfa(), tables.max_length())?)
}

fn report_batch(batch: Result<Option<Batch>, Error>, out: Out<slx_batch>) -> Result<(), Status> {
    let batch = batch?.ok_or(Status(SLX_END))?;
    out.set(slx_batch { words: batch.words, length: batch.len })
}

/// Sets `*size` to the least number of bytes that `slx_cursor_create` needs. It is at most
/// `SLX_CURSOR_SIZE`, and less for a deterministic automaton. Cost: O(Q + T).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_cursor_size(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    size: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are two handles and a writable result.
        let (tables, size) = checked(|c| unsafe { (c.tables(nfa, tables), c.out(size)) })?;
        size.set_size(least_len(&tables))
    })
}

/// Creates a cursor in `memory` that lists the words of `min_length` to `max_length` symbols
/// (`SIZE_MAX` for no limit), and sets `*cursor`. `nfa` and `tables` must stay in place while the
/// cursor is used.
///
/// Memory beyond `slx_cursor_size` becomes a cache. The cache changes neither the words nor the
/// worst-case costs, and makes batches many times faster. Cost: O(Q + T + size).
///
/// Fails with `SLX_REVERSED_RANGE` if `min_length` is greater than `max_length`.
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
            checked(|c| unsafe { (c.tables(nfa, tables), c.memory(memory, size), c.out(cursor)) })?;
        let order = read_order(order)?;
        require(min_length <= max_length, SLX_REVERSED_RANGE)?;
        let len = memory.capacity();
        require(len >= least_len(&tables).ok_or(Status(SLX_SIZE_OVERFLOW))?, SLX_BUFFER_TOO_SMALL)?;
        let head = Head::create(&tables, memory, len, |workspace| {
            let cursor = Cursor::new(tables, order, min_length..=max_length, workspace)?;
            Ok(State { results: None, cursor })
        })?;
        out.set(head.cast())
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
    let head: *mut Head<State> = cursor.cast();
    // SAFETY: by the conventions, these are a cursor and two writable results.
    unsafe {
        if Head::check(head).is_err() || (*head).object.results != Some((word, length)) {
            return check_and_walk(cursor, word, length);
        }
        match (*head).object.cursor.next_at_hand() {
            Some(next) => lend(next, word, length),
            None => walk(head, word, length),
        }
    }
}

/// Writes up to `max_words` next words end to end to `symbols`, which has room for `capacity`, and
/// sets `*batch`. The words of one batch have one length, `length / words`. A batch may leave room
/// unused. Returns `SLX_END` or `SLX_TABLES_TOO_SHORT` when `slx_cursor_next` would. Cost: that of
/// `slx_cursor_next` for each word at worst, plus O(capacity).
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
    // SAFETY: by the conventions, these are a cursor and two writable results.
    call(|| unsafe {
        let (cursor, buffer, out) = checked(|c| {
            (c.head::<State>(cursor.cast()), c.output(symbols, capacity, 0), c.out(batch))
        })?;
        report_batch(
            (*cursor).object.cursor.fill_symbols_into(max_words, &mut buffer.into_bytes()),
            out,
        )
    })
}

/// Writes up to `max_words` next words to `text`, each followed by `separator`, and sets `*batch`.
/// The words may differ in length, and no null byte is added. The statuses and the cost are those
/// of `slx_cursor_fill_symbols`. This call encodes the symbols themselves; to get a file's labels,
/// use `slx_words_next_batch`.
///
/// Fails with `SLX_UNENCODABLE` if `encoding` cannot write some symbol of the automaton, even a
/// symbol that the next words do not use.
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
    // SAFETY: by the conventions, these are a cursor and two writable results.
    call(|| unsafe {
        let (cursor, mut buffer, out) = checked(|c| {
            (c.head::<State>(cursor.cast()), c.output(text.cast::<u8>(), capacity, 0), c.out(batch))
        })?;
        let encoding = match encoding {
            SLX_UTF8 => Encoding::Utf8,
            SLX_BYTES => Encoding::Bytes,
            _ => return Err(Status(SLX_BAD_OPTION)),
        };
        report_batch(
            (*cursor).object.cursor.fill_text_into(encoding, separator, max_words, &mut buffer),
            out,
        )
    })
}

/// Moves the cursor forwards or back, so that its next word is the first, in its order, from
/// `word` on. `word` need not be in the language, and must not be the one inside the cursor.
/// `SLX_UNBOUNDED` rewinds. Cost: O(Q / 32 + length * T).
///
/// Fails with `SLX_TABLES_TOO_SHORT` if `length` is one of the cursor's lengths and the tables do
/// not reach it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_cursor_seek(
    cursor: *mut slx_cursor,
    bound: slx_bound,
    word: *const u32,
    length: usize,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe { set_bound(cursor, bound, word, length, |cursor, start| cursor.seek(start)) }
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
    let stop_at = |cursor: &mut Cursor<'_>, end: Bound<&[u32]>| {
        cursor.stop_at(end);
        Ok(())
    };
    // SAFETY: the arguments follow the conventions.
    unsafe { set_bound(cursor, bound, word, length, stop_at) }
}
