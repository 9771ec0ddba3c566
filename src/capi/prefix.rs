//! A text that is typed one symbol at a time.

use core::ffi::c_void;
use core::ops::RangeInclusive;

use bytemuck::{Pod, Zeroable};

use super::arguments::{Arguments, Out, Output, checked};
use super::handles::{slx_nfa, slx_tables};
use super::head::{Head, Object};
use super::status::{SLX_END, SLX_REFUSED, SLX_SIZE_OVERFLOW, Status, call, require, slx_status};
use crate::engine::nfa::Nfa;
use crate::engine::prefix::Prefix;
use crate::engine::prefix::viable::Lengths;
use crate::engine::prefix::walk::TextStatus;

/// Tracks the start of a word as it is typed, without storing the text. A prefix belongs to one
/// thread at a time, and cannot be moved.
pub struct slx_prefix;

impl Object for Prefix<'static> {
    const TAG: u32 = u32::from_le_bytes(*b"slxP");
    const HEAD_POINTERS: usize = 48;
}

type PrefixHead = Head<Prefix<'static>>;

/// Whether a text is a word, can still become a word, or cannot.
pub type slx_text_status = u32;

/// No word starts with the text.
pub const SLX_DEAD: slx_text_status = 0;
/// The text is not a word, but some word starts with it.
pub const SLX_INCOMPLETE: slx_text_status = 1;
/// The text is a word. Longer words may start with it too.
pub const SLX_WORD: slx_text_status = 2;

pub(super) fn text_status(status: TextStatus) -> slx_text_status {
    match status {
        TextStatus::Dead => SLX_DEAD,
        TextStatus::Incomplete => SLX_INCOMPLETE,
        TextStatus::Word => SLX_WORD,
    }
}

/// The symbols from `low` to `high`, both included.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct slx_range {
    /// The least symbol.
    pub low: u32,
    /// The greatest symbol.
    pub high: u32,
}

impl From<RangeInclusive<u32>> for slx_range {
    fn from(range: RangeInclusive<u32>) -> Self {
        Self { low: *range.start(), high: *range.end() }
    }
}

fn memory_len(nfa: &Nfa<'_>) -> Option<usize> {
    PrefixHead::memory_len(Prefix::memory_len(nfa.state_count()))
}

/// The prefix of a call that has no other pointer.
///
/// # Safety
///
/// `prefix` follows the conventions.
#[inline(always)]
unsafe fn alone<'a>(prefix: *mut slx_prefix) -> Result<&'a mut Prefix<'static>, Status> {
    let head: *mut PrefixHead = prefix.cast();
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe { Head::check(head).map(|()| &mut (*head).object) }
}

/// Runs `body` on the prefix, and on the results that `declare` makes.
///
/// # Safety
///
/// `prefix` follows the conventions.
#[inline(always)]
unsafe fn with_prefix<T>(
    prefix: *const slx_prefix,
    declare: impl FnOnce(&mut Arguments) -> T,
    body: impl FnOnce(&mut Prefix<'_>, T) -> Result<(), Status>,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    call(|| unsafe {
        let (head, results) =
            checked(|c| (c.head::<Prefix<'_>>(prefix.cast_mut().cast()), declare(c)))?;
        body(&mut (*head).object, results)
    })
}

/// Sets `*size` to the bytes that `slx_prefix_create` needs, which is `SLX_PREFIX_SIZE`. Cost: O(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_prefix_size(nfa: *const slx_nfa, size: *mut usize) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (nfa, size) = checked(|c| unsafe { (c.nfa(nfa), c.out(size)) })?;
        size.set_size(memory_len(&nfa))
    })
}

/// Creates a prefix in `memory`, with an empty text, and sets `*prefix`. Only words of `min_length`
/// to `max_length` symbols count. `nfa` and `tables` must stay in place while the prefix is used.
///
/// The lengths 0 and `SIZE_MAX` allow every word. Tables of any length are then enough, except for
/// listing the completions. If a bound on length excludes some words, the tables must reach that
/// bound. Cost: O(Q + T) as a rule, and O(Q * T) at worst. With such a bound, clearing, seeking,
/// and finding the forced symbols or the completions may cost as much.
///
/// Fails with `SLX_REVERSED_RANGE` if `min_length` is greater than `max_length`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_prefix_create(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    min_length: usize,
    max_length: usize,
    memory: *mut c_void,
    size: usize,
    prefix: *mut *mut slx_prefix,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are two handles that outlive the prefix, memory that
        // is the prefix's alone, and a writable result.
        let (tables, memory, out) =
            checked(|c| unsafe { (c.tables(nfa, tables), c.memory(memory, size), c.out(prefix)) })?;
        let lengths = Lengths::served_by(&tables, min_length..=max_length)?;
        let len = memory_len(tables.nfa()).ok_or(Status(SLX_SIZE_OVERFLOW))?;
        let make = |rows| Prefix::within(tables, lengths, rows);
        out.set(PrefixHead::create(&tables, memory, len, make)?.cast())
    })
}

/// Resets `prefix` to the empty text, and leaves no trace of the old text in the prefix's memory.
/// To take back one symbol, clear the prefix and push the earlier symbols again. Cost: as
/// `slx_prefix_push`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_prefix_clear(prefix: *mut slx_prefix) -> slx_status {
    // SAFETY: by the conventions, this is a prefix.
    call(|| unsafe { alone(prefix) }.map(Prefix::clear))
}

/// Appends `symbol` to the text, or returns `SLX_REFUSED` if no word would then start with it.
/// Cost: O(Q / 32 + T). If `max_length` excludes some words and the text is within Q symbols of it,
/// an accepted symbol also costs the union of up to Q rows of the tables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_prefix_push(prefix: *mut slx_prefix, symbol: u32) -> slx_status {
    // SAFETY: by the conventions, this is a prefix.
    call(|| require(unsafe { alone(prefix) }?.push(symbol), SLX_REFUSED))
}

/// Sets `*status` to whether the text is a word or can still become a word. `slx_prefix_push`
/// refuses a symbol that leads to no word, so the status is `SLX_DEAD` only if there is no word at
/// all. Cost: at most that of `slx_prefix_next_symbols`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_prefix_status(
    prefix: *const slx_prefix,
    status: *mut slx_text_status,
) -> slx_status {
    // SAFETY: by the conventions, these are a prefix and a writable result.
    unsafe {
        with_prefix(prefix, |c| c.out(status), |prefix, out| out.set(text_status(prefix.status())))
    }
}

/// Writes to `ranges` the symbols that `slx_prefix_push` would take, in order, and sets `*count`.
/// No two ranges touch, and there are at most T ranges. With a `capacity` of 0, it only sets
/// `*count`. Cost: O(Q / 32 + T) for each symbol at which a transition of the text's states starts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_prefix_next_symbols(
    prefix: *const slx_prefix,
    ranges: *mut slx_range,
    capacity: usize,
    count: *mut usize,
) -> slx_status {
    let write = |prefix: &mut Prefix<'_>, (ranges, out): (Output<'_, slx_range>, Out<usize>)| {
        // Nothing is written until the ranges are sure to fit. The number of arrows usually proves
        // that, which saves counting the ranges.
        let fits = Some(prefix.arrow_count()).filter(|&most| most <= capacity);
        let room = fits.unwrap_or_else(|| prefix.next_symbols().count());
        if capacity == 0 {
            return out.set(room);
        }
        let (places, mut count) = (ranges.into_slice(room)?, 0);
        for range in prefix.next_symbols() {
            if let Some(place) = places.get_mut(count) {
                (*place, count) = (range.into(), count + 1);
            }
        }
        out.set(count)
    };
    // SAFETY: by the conventions, these are a prefix and two writable results.
    unsafe { with_prefix(prefix, |c| (c.output(ranges, capacity, 0), c.out(count)), write) }
}

/// Writes to `symbols` the symbols that must come next, and sets `*length`. The forced symbols stop
/// at a complete word, or where more than one symbol can follow. They are not pushed. With a
/// `capacity` of 0, it only sets `*length`. Cost: that of a push and of `slx_prefix_next_symbols`,
/// for each symbol.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_prefix_forced(
    prefix: *mut slx_prefix,
    symbols: *mut u32,
    capacity: usize,
    length: *mut usize,
) -> slx_status {
    let write = |prefix: &mut Prefix<'_>, (mut symbols, out): (Output<'_, u32>, Out<usize>)| {
        out.set(if capacity == 0 {
            prefix.forced_length()
        } else {
            prefix.write_forced(&mut symbols)?
        })
    };
    // SAFETY: by the conventions, these are a prefix and two writable results.
    unsafe { with_prefix(prefix, |c| (c.output(symbols, capacity, 0), c.out(length)), write) }
}

/// # Safety
///
/// The arguments follow the conventions, and `symbols` holds those that are `given`.
unsafe fn completion(
    prefix: *mut slx_prefix,
    given: Option<usize>,
    symbols: *mut u32,
    capacity: usize,
    length: *mut usize,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe {
        with_prefix(
            prefix,
            |c| (c.output(symbols, capacity, given.unwrap_or(0)), c.out(length)),
            |prefix, (mut symbols, out)| {
                out.set(prefix.completion(given, &mut symbols)?.ok_or(Status(SLX_END))?)
            },
        )
    }
}

/// Writes to `symbols` the least completion, and sets `*length`. A completion is what may be
/// appended to the text to make a word; it is empty if the text is already a word. Returns
/// `SLX_END` or `SLX_TABLES_TOO_SHORT` as `slx_first_word` does. Cost: O(length * (Q / 32 + T)).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_prefix_first_completion(
    prefix: *mut slx_prefix,
    symbols: *mut u32,
    capacity: usize,
    length: *mut usize,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe { completion(prefix, None, symbols, capacity, length) }
}

/// Replaces the first `*length` elements of `symbols` with the next completion in radix order, and
/// updates `*length`. The given symbols need not be a completion. The statuses and the cost are
/// those of `slx_prefix_first_completion`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_prefix_completion_after(
    prefix: *mut slx_prefix,
    symbols: *mut u32,
    capacity: usize,
    length: *mut usize,
) -> slx_status {
    // SAFETY: the arguments follow the conventions, and here `length` is readable too.
    unsafe {
        match checked(|c| c.input(length, 1).first().copied()) {
            Ok(given) => completion(prefix, given, symbols, capacity, length),
            Err(Status(status)) => status,
        }
    }
}

/// Writes to `next` the key at which a scan of a sorted store should continue from the `size` bytes
/// of `key`, and sets `*next_size`. The store sorts its keys as `memcmp` does. Returns `SLX_END` if
/// no word is at or above `key`.
///
/// For `b[0-9]x`, the key `b3z` gives `b4`. If `key` is a word, `next` equals `key`. Otherwise
/// `next` is a greater key that some word starts with, and no word lies between the two keys.
/// `next` need not be a word, and is at most one byte longer than `key`, which may have any length.
/// Keys are read as continuing the prefix's text, which is usually empty and is not changed. Cost:
/// that of a push for each byte, and O(T) more the first time.
///
/// Compile the pattern with `SLX_AS_BYTES`. Without it, a character up to U+00FF is taken as that one
/// byte, which is not its UTF-8, and a greater one makes the call fail with `SLX_UNENCODABLE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_prefix_seek(
    prefix: *mut slx_prefix,
    key: *const c_void,
    size: usize,
    next: *mut c_void,
    capacity: usize,
    next_size: *mut usize,
) -> slx_status {
    // SAFETY: by the conventions, these are a readable key, a prefix and two writable results.
    call(|| unsafe {
        let (key, head, mut next, out) = checked(|c| {
            (
                c.input(key.cast::<u8>(), size),
                c.head::<Prefix<'_>>(prefix.cast()),
                c.output(next.cast::<u8>(), capacity, 0),
                c.out(next_size),
            )
        })?;
        out.set((*head).object.write_target(key, &mut next)?.ok_or(Status(SLX_END))?)
    })
}
