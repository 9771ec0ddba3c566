//! Preprocessing.

use core::ffi::c_void;

use super::arguments::{Out, Output, Region, disjoint, report_size};
use super::handles::{nfa_of, regions, slx_nfa, slx_tables, tables_of};
use super::status::{SLX_BAD_OPTION, SLX_BUFFER_TOO_SMALL, Status, call, require, slx_status};
use crate::engine::memory::{Buffer, cells_in};
use crate::engine::tables::Header;
use crate::{Error, Layout, Tables};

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
    // SAFETY: by the conventions, `nfa` is a handle and `size` is writable.
    call(|| unsafe {
        let nfa = nfa_of(nfa)?;
        let len = Tables::memory_len(nfa.state_count(), layout_of(layout)?, max_length);
        report_size(len, size, &[Region::of(nfa.block())])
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
        let (nfa, memory, out) =
            unsafe { (nfa_of(nfa)?, Output::memory(memory, size)?, Out::new(tables)?) };
        disjoint(2, &[memory.region(), out.region(), Region::of(nfa.block())])?;
        let layout = layout_of(layout)?;
        let len =
            Tables::memory_len(nfa.state_count(), layout, max_length).ok_or(Error::SizeOverflow)?;
        out.set(
            Tables::new(nfa, layout, max_length, memory.into_slice(len)?)?.block().as_ptr().cast(),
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
        // SAFETY: by the conventions, `nfa` is a handle and the rest is writable. The old tables
        // are initialised, and the view of them ends before `memory` is opened.
        let (nfa, layout, old_length, memory, out) = unsafe {
            let capacity = Output::memory(memory, size)?.capacity();
            require(capacity >= cells_in::<Header>(), SLX_BUFFER_TOO_SMALL)?;
            let old = tables_of(nfa, memory.cast())?;
            let memory = Output::new(memory.cast(), capacity, old.block().len())?;
            (*old.nfa(), old.layout(), old.max_length(), memory, Out::new(tables)?)
        };
        disjoint(2, &[memory.region(), out.region(), Region::of(nfa.block())])?;
        let len = Tables::memory_len(nfa.state_count(), layout, max_length.max(old_length))
            .ok_or(Error::SizeOverflow)?;
        out.set(Tables::extend(nfa, max_length, memory.into_slice(len)?)?.block().as_ptr().cast())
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
        let (tables, out) = unsafe { (tables_of(nfa, tables)?, Out::new(max_length)?) };
        let [nfa, block] = regions(&tables);
        disjoint(1, &[out.region(), nfa, block])?;
        out.set(tables.max_length())
    })
}
