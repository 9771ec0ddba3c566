//! Preprocessing.

use core::ffi::c_void;

use super::arguments::checked;
use super::handles::{slx_nfa, slx_tables};
use super::status::{SLX_BAD_OPTION, SLX_BUFFER_TOO_SMALL, Status, call, require, slx_status};
use crate::engine::memory::{Buffer, cells_in};
use crate::engine::shortcuts::Shortcuts;
use crate::engine::tables::Tables;
use crate::engine::tables::header::Header;
use crate::engine::tables::layout::Layout;
use crate::engine::tables::preprocess::preprocess;

/// What the tables keep for each length. Both layouts give the same words.
pub type slx_layout = u32;

/// One bit per state and length.
pub const SLX_LEAN: slx_layout = 0;
/// The `minarrow` array and the Q by Q `comp` matrix for each length. The steps that need no
/// cursor then find the least suffix with no search.
pub const SLX_FULL: slx_layout = 1;

fn layout_of(layout: slx_layout) -> Result<Layout, Status> {
    Layout::from_code(layout).ok_or(Status(SLX_BAD_OPTION))
}

/// Sets `*size` to the bytes that `slx_preprocess` needs: `SLX_TABLES_SIZE`, checked for overflow.
/// Cost: O(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_tables_size(
    nfa: *const slx_nfa,
    layout: slx_layout,
    max_length: usize,
    size: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (nfa, size) = checked(|c| unsafe { (c.nfa(nfa), c.out(size)) })?;
        size.set_size(Tables::memory_len(nfa.state_count(), layout_of(layout)?, max_length))
    })
}

/// Builds in `memory` the tables of `nfa` for every length up to `max_length`, and sets `*tables`.
/// Cost: O(max_length * (Q + T)) when lean, and O(max_length * (Q * Q + T)) when full.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_preprocess(
    nfa: *const slx_nfa,
    layout: slx_layout,
    max_length: usize,
    memory: *mut c_void,
    size: usize,
    tables: *mut *const slx_tables,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, `nfa` is a handle and the rest is writable.
        let (nfa, mut memory, out) =
            checked(|c| unsafe { (c.nfa(nfa), c.memory(memory, size), c.out(tables)) })?;
        out.set(
            preprocess(&nfa, layout_of(layout)?, 0, max_length, Shortcuts::Take, &mut memory)?
                .as_ptr()
                .cast(),
        )
    })
}

/// Makes the tables at the start of `memory` serve `max_length`, and sets `*tables`. They may
/// have been copied there, by `realloc` for instance. `size` is at least what `slx_tables_size`
/// gives for the new length. Cursors on the old tables must not be used again.
/// Cost: as `slx_preprocess` for the added lengths, plus O(max_length * Q / 32).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_tables_extend(
    nfa: *const slx_nfa,
    max_length: usize,
    memory: *mut c_void,
    size: usize,
    tables: *mut *const slx_tables,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, `memory` is writable. It is not opened.
        let capacity = checked(|c| unsafe { c.memory(memory, size) })?.capacity();
        require(capacity >= cells_in::<Header>(), SLX_BUFFER_TOO_SMALL)?;
        // SAFETY: by the conventions, `memory` is a handle.
        let ready = checked(|c| unsafe { c.block_len::<Header>(memory.cast()) })?;
        require(capacity >= ready, SLX_BUFFER_TOO_SMALL)?;
        // SAFETY: by the conventions, these are two handles. The view is not used once `memory` is.
        let old = checked(|c| unsafe { c.tables(nfa, memory.cast()) })?;
        let (layout, old_length) = (old.layout(), old.max_length());
        // SAFETY: as above, and the old tables are initialised.
        let (nfa, mut memory, out) = checked(|c| unsafe {
            (c.nfa(nfa), c.output(memory.cast(), capacity, ready), c.out(tables))
        })?;
        let block = preprocess(
            &nfa,
            layout,
            old_length + 1,
            max_length.max(old_length),
            Shortcuts::Take,
            &mut memory,
        )?;
        out.set(block.as_ptr().cast())
    })
}

/// Sets `*max_length` to the greatest length that `tables` serve. Cost: O(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_tables_max_length(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    max_length: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are two handles and a writable result.
        let (tables, out) = checked(|c| unsafe { (c.tables(nfa, tables), c.out(max_length)) })?;
        out.set(tables.max_length())
    })
}
