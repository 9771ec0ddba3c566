//! Handles to blocks. A handle is the address of its block, whose header gives the size.

use super::arguments::Arguments;
use super::status::{SLX_BAD_HANDLE, SLX_MISMATCH};
use crate::engine::index::{self, Index};
use crate::engine::memory::{BlockHeader, Le};
use crate::engine::nfa::{self, Nfa};
use crate::engine::tables::{self, Tables};

/// An automaton. Immutable.
pub struct slx_nfa;

/// The tables of one automaton, for every length up to a maximum. Immutable.
pub struct slx_tables;

/// The counts that rank and sample the words of a range of lengths. Immutable.
pub struct slx_index;

/// Each method checks a handle and views its block. If the call has already failed, the view is
/// empty.
///
/// # Safety
///
/// A handle that is aligned and not null is to four readable bytes; and if those are the tag, to
/// a block that this library wrote or checked, and that nothing changes during `'a`.
impl Arguments {
    #[inline(always)]
    pub(super) unsafe fn block_len<H: BlockHeader>(&mut self, handle: *const u32) -> usize {
        // SAFETY: the tag vouches for the header.
        let len = unsafe {
            let is_tagged = self.could_hold(handle, 1) && handle.cast::<Le>().read() == H::TAG;
            if is_tagged { (*handle.cast::<H>()).block_len().unwrap_or(0) } else { 0 }
        };
        self.require(len > 0, SLX_BAD_HANDLE);
        len
    }

    #[inline(always)]
    unsafe fn block<'a, H: BlockHeader>(&mut self, handle: *const u32) -> &'a [u32] {
        // SAFETY: the header vouches for the size of the block.
        unsafe {
            let len = self.block_len::<H>(handle);
            self.input(handle, len)
        }
    }

    pub(super) unsafe fn nfa<'a>(&mut self, handle: *const slx_nfa) -> Nfa<'a> {
        // SAFETY: the caller upholds the contract, which the calls below share.
        Nfa::of_block(unsafe { self.block::<nfa::Header>(handle.cast()) })
    }

    pub(super) unsafe fn tables<'a>(
        &mut self,
        nfa: *const slx_nfa,
        tables: *const slx_tables,
    ) -> Tables<'a> {
        // SAFETY: the caller upholds the contract, which the calls below share.
        let tables = unsafe {
            Tables::of_block(self.nfa(nfa), self.block::<tables::header::Header>(tables.cast()))
        };
        self.require(tables.fit_their_nfa(), SLX_MISMATCH);
        tables
    }

    pub(super) unsafe fn index<'a>(&mut self, handle: *const slx_index) -> Index<'a> {
        // SAFETY: the caller upholds the contract, which the calls below share.
        Index::of_block(unsafe { self.block::<index::Header>(handle.cast()) })
    }
}
