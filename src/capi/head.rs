//! Handles to objects that change: cursors and prefixes. Each lives at the start of its memory.

use super::arguments::{Arguments, Output, Region};
use super::status::{SLX_BAD_HANDLE, SLX_MISALIGNED, SLX_NULL_POINTER, Status, require};
use crate::engine::error::Error;
use crate::engine::memory::{Size, split_front};
use crate::engine::tables::Tables;

/// What a [`Head`] holds. It borrows the caller's memory, and the tables.
pub(super) trait Object: Sized {
    const TAG: u32;

    /// The room reserved for a [`Head`] and its alignment, counted in pointers. A C size macro
    /// compiles this number into programs, so the number leaves room for the head to grow.
    const HEAD_POINTERS: usize;
}

/// What a handle points to. The tag comes first, so that a bad handle is detected by reading only
/// four bytes.
#[repr(C)]
pub(super) struct Head<T> {
    /// `T::TAG` mixed with the head's address, so that a copy of the object is rejected.
    tag: u32,
    /// The memory that the object uses: its own, the automaton's and the tables'.
    regions: [Region; 3],
    pub(super) object: T,
}

impl<T: Object> Head<T> {
    const LEN: usize = {
        let size = T::HEAD_POINTERS * size_of::<usize>();
        assert!(size_of::<Self>() + align_of::<Self>() <= size);
        size / size_of::<u32>()
    };

    /// The cells for a head and for `len` more.
    pub(super) fn memory_len(len: usize) -> Option<usize> {
        Size::of::<u32>(len).plus(Size::of::<u32>(Self::LEN)).cells()
    }

    /// Puts a head in the first `len` cells of `memory`, and gives the rest of them to `make`.
    #[inline(always)]
    pub(super) fn create<'a>(
        tables: &Tables<'_>,
        memory: Output<'a, u32>,
        len: usize,
        make: impl FnOnce(&'a mut [u32]) -> Result<T, Error>,
    ) -> Result<*mut Self, Status> {
        let mut memory = memory.into_slice(len.max(Self::LEN))?;
        let regions =
            [Region::of(memory), Region::of(tables.nfa().block()), Region::of(tables.block())];
        let start = split_front(&mut memory, Self::LEN).as_mut_ptr();
        let head =
            start.map_addr(|start| start.next_multiple_of(align_of::<Self>())).cast::<Self>();
        let (tag, object) = (T::TAG ^ head.addr() as u32, make(memory)?);
        // SAFETY: `LEN` cells are there, and have room for the aligned value, as `LEN` asserts.
        unsafe { head.write(Self { tag, regions, object }) };
        Ok(head)
    }

    /// Whether a call with no other argument may use `head`.
    ///
    /// # Safety
    ///
    /// If it is aligned and not null, `head` is to readable memory; and if that has the tag, to an
    /// object whose automaton and tables are still in place, and that nothing else is using.
    #[inline(always)]
    pub(super) unsafe fn check(head: *const Self) -> Result<(), Status> {
        require(!head.is_null(), SLX_NULL_POINTER)?;
        require(head.is_aligned(), SLX_MISALIGNED)?;
        // SAFETY: the memory is readable.
        require(unsafe { (*head).tag } == T::TAG ^ head.addr() as u32, SLX_BAD_HANDLE)
    }
}

impl Arguments {
    /// Declares all the memory that the object uses. The result is to be dereferenced only once
    /// [`checked`](super::arguments::checked) has returned it.
    ///
    /// # Safety
    ///
    /// The caller upholds the contract of [`Head::check`].
    pub(super) unsafe fn head<T: Object>(&mut self, head: *mut Head<T>) -> *mut Head<T> {
        // SAFETY: the caller upholds the contract, and the tag vouches for the rest.
        match unsafe { Head::check(head).map(|()| &(*head).regions) } {
            Ok(&[memory, nfa, tables]) => {
                self.writes(memory);
                self.uses(nfa);
                self.uses(tables);
            }
            Err(Status(status)) => _ = self.require(false, status),
        }
        head
    }
}
