//! Which words the simple API takes.

use alloc::sync::Arc;
use core::ffi::{CStr, c_char};
use core::ops::Bound;

use super::report::{Failure, Notes};
use crate::capi::arguments::checked;
use crate::capi::cursor::{read_order, slx_order};
use crate::capi::status::{SLX_BAD_OPTION, SLX_REVERSED_RANGE, Status, require};
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::owned::selected::SelectedWords;

/// A set of the flags below.
pub type slx_selection_flags = u32;

/// Leaves out `lower` itself.
pub const SLX_EXCLUDE_LOWER: slx_selection_flags = 1;
/// Leaves out `upper` itself.
pub const SLX_EXCLUDE_UPPER: slx_selection_flags = 2;
/// Makes `max_length` hold even if it is 0.
pub const SLX_HAS_MAX_LENGTH: slx_selection_flags = 4;
/// Sorts symbol by symbol and not by length first, as a packed DFA does. This order applies to the
/// words, their ranks, `lower` and `upper`. The selected lengths must have finitely many words.
pub const SLX_DICTIONARY_ORDER: slx_selection_flags = 8;

/// Which words of a language to take. Start from `{0}`, which is all of them, in ascending order.
#[repr(C)]
pub struct slx_selection {
    /// Flags, joined with `|`.
    pub flags: slx_selection_flags,
    /// The direction of a listing. Ranks always ascend.
    pub order: slx_order,
    /// The least length, in symbols.
    pub min_length: usize,
    /// The greatest length, or 0 for none.
    pub max_length: usize,
    /// The text of the lower bound, even if `order` descends; or null. The bound need not be a
    /// word.
    pub lower: *const c_char,
    /// The size of `lower` in bytes, or 0 if `lower` ends in a null byte. So to give the empty
    /// word, pass `""`.
    pub lower_size: usize,
    /// The text of the upper bound, or null.
    pub upper: *const c_char,
    /// The size of `upper` in bytes, or 0 if `upper` ends in a null byte.
    pub upper_size: usize,
    /// Which shard of these words to keep, from 0.
    pub part: u32,
    /// The number of shards, or 0 for no sharding. Listed one after another, the shards give all
    /// the words, provided that every shard has the same `max_memory` and `max_work`.
    pub parts: u32,
    /// The bytes that each of listing, counting and sampling may take, or 0 for 1 GiB.
    pub max_memory: usize,
    /// The steps of work that one count, rank, sampler, comparison or table of examples may take. A
    /// step takes about a nanosecond. 0 means 2³² steps, or four steps for each byte of a
    /// `max_memory` above 1 GiB.
    pub max_work: usize,
    /// Must be zero.
    pub reserved: [usize; 7],
}

/// # Safety
///
/// `given` is null, or readable with all that it points to.
pub(super) unsafe fn read(
    given: *const slx_selection,
    language: &Arc<Language>,
    notes: &mut Notes,
) -> Result<Selection, Failure> {
    // SAFETY: the caller vouches for the struct.
    let Some(given) = checked(|c| unsafe { c.input(given, (!given.is_null()).into()) })?.first()
    else {
        return Ok(Selection::default());
    };
    let has = |flag| given.flags & flag != 0;
    let has_unknown =
        has(!(SLX_EXCLUDE_LOWER | SLX_EXCLUDE_UPPER | SLX_HAS_MAX_LENGTH | SLX_DICTIONARY_ORDER));
    require(!has_unknown && given.reserved == [0; 7], SLX_BAD_OPTION)?;
    let mut selection =
        Selection::default().min_length(given.min_length).order(read_order(given.order)?);
    selection.is_dictionary_order = has(SLX_DICTIONARY_ORDER);
    if given.max_length > 0 || has(SLX_HAS_MAX_LENGTH) {
        require(given.min_length <= given.max_length, SLX_REVERSED_RANGE)?;
        selection.max_length = Some(given.max_length);
    }
    selection.max_work = Some(given.max_work).filter(|&steps| steps > 0);
    if given.max_memory > 0 {
        selection.max_memory = given.max_memory;
    }

    // SAFETY: the caller vouches for its pointers.
    let texts = unsafe {
        [
            bound(given.lower, given.lower_size, has(SLX_EXCLUDE_LOWER))?,
            bound(given.upper, given.upper_size, has(SLX_EXCLUDE_UPPER))?,
        ]
    };
    let on_bounds;
    ([selection.lower, selection.upper], on_bounds) = language.parse_bounds(texts)?;
    notes.on_selecting(&on_bounds);

    if (given.part, given.parts) == (0, 0) {
        return Ok(selection);
    }
    let shard = SelectedWords::new(language.clone(), selection).shard(given.part, given.parts)?;
    notes.on_selecting(&shard.note());
    Ok(shard.selection)
}

/// # Safety
///
/// `text` is null, or to `size` bytes; or if that is 0, to a string that ends in a null byte.
unsafe fn bound<'a>(
    text: *const c_char,
    size: usize,
    is_excluded: bool,
) -> Result<Bound<&'a [u8]>, Status> {
    // SAFETY: the caller vouches for `text`.
    let text = unsafe {
        match size {
            0 if text.is_null() => return Ok(Bound::Unbounded),
            0 => CStr::from_ptr(text).to_bytes(),
            _ => checked(|c| c.input(text.cast(), size))?,
        }
    };
    Ok(if is_excluded { Bound::Excluded(text) } else { Bound::Included(text) })
}
