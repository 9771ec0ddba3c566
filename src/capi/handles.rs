//! Handles to blocks. A handle is the address of its block, whose header gives the size.

use super::arguments::{Region, input};
use super::status::{SLX_BAD_HANDLE, SLX_MISMATCH, Status, require};
use crate::engine::memory::{BlockHeader, Le};
use crate::engine::{index, nfa, tables};
use crate::{Index, Nfa, Tables};

/// An automaton. Immutable.
pub struct slx_nfa;

/// The tables of one automaton, for every length up to a maximum. Immutable.
pub struct slx_tables;

/// The counts that rank and sample the words of a range of lengths. Immutable.
pub struct slx_index;

/// # Safety
///
/// If it is aligned and not null, `handle` is to four readable bytes; and if those are the tag,
/// to a block that this library wrote or checked, and that nothing changes during `'a`.
pub(super) unsafe fn block<'a, H: BlockHeader>(handle: *const u32) -> Result<&'a [u32], Status> {
    // SAFETY: the tag vouches for the header, and the header for the size of the block.
    unsafe {
        require(input(handle.cast::<Le>(), 1)? == [H::TAG], SLX_BAD_HANDLE)?;
        input(handle, (*handle.cast::<H>()).block_len().ok_or(Status(SLX_BAD_HANDLE))?)
    }
}

/// # Safety
///
/// As for [`block`].
pub(super) unsafe fn nfa_of<'a>(handle: *const slx_nfa) -> Result<Nfa<'a>, Status> {
    // SAFETY: the contract is the same.
    Nfa::view(unsafe { block::<nfa::Header>(handle.cast()) }?).ok_or(Status(SLX_BAD_HANDLE))
}

/// # Safety
///
/// As for [`block`], for both handles.
pub(super) unsafe fn tables_of<'a>(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
) -> Result<Tables<'a>, Status> {
    // SAFETY: the contract is the same.
    let (nfa, cells) = unsafe { (nfa_of(nfa)?, block::<tables::Header>(tables.cast())?) };
    Tables::view(nfa, cells).ok_or(Status(SLX_MISMATCH))
}

/// # Safety
///
/// As for [`block`].
pub(super) unsafe fn index_of<'a>(handle: *const slx_index) -> Result<Index<'a>, Status> {
    // SAFETY: the contract is the same.
    Index::view(unsafe { block::<index::Header>(handle.cast()) }?).ok_or(Status(SLX_BAD_HANDLE))
}

/// Where the automaton and the tables lie.
pub(super) fn regions(tables: &Tables<'_>) -> [Region; 2] {
    [Region::of(tables.nfa().block()), Region::of(tables.block())]
}
