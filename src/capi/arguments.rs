//! Turns C's pointers and sizes into checked values.
//!
//! Making one of these is unsafe: that is where the caller's promise is taken. Each is then
//! checked for null, alignment and size, and is safe to use once [`disjoint`] has passed it.

use core::ffi::c_void;
use core::ptr::NonNull;
use core::slice;

use bytemuck::Pod;

use super::status::{
    SLX_MISALIGNED, SLX_NULL_POINTER, SLX_OVERLAP, SLX_SIZE_OVERFLOW, Status, require,
};
use crate::Error;
use crate::engine::memory::Buffer;

/// The addresses that an argument covers.
#[derive(Clone, Copy)]
pub(super) struct Region {
    start: usize,
    end: usize,
}

impl Region {
    /// For an argument that is absent.
    pub(super) const NONE: Self = Self { start: 0, end: 0 };

    #[inline]
    pub(super) fn of<T: ?Sized>(value: &T) -> Self {
        Self::new(core::ptr::from_ref(value).addr(), size_of_val(value))
    }

    #[inline]
    fn new(start: usize, bytes: usize) -> Self {
        Self { start, end: start + bytes }
    }

    #[inline]
    pub(super) fn overlaps(self, other: Self) -> bool {
        self.start.max(other.start) < self.end.min(other.end)
    }
}

/// Checks that each of the first `written` regions overlaps no other.
#[inline]
pub(super) fn disjoint(written: usize, mut regions: &[Region]) -> Result<(), Status> {
    for _ in 0..written {
        let Some(region) = regions.split_off_first() else { break };
        require(!regions.iter().any(|other| other.overlaps(*region)), SLX_OVERLAP)?;
    }
    Ok(())
}

/// `pointer`, if `count` elements could lie there. With none, it may be null.
#[inline]
pub(super) fn checked<T>(pointer: *const T, count: usize) -> Result<NonNull<T>, Status> {
    check(pointer.addr(), count, size_of::<T>(), align_of::<T>())?;
    Ok(NonNull::new(pointer.cast_mut()).unwrap_or(NonNull::dangling()))
}

#[inline]
fn check(address: usize, count: usize, size: usize, align: usize) -> Result<(), Status> {
    require(address != 0 || count == 0, SLX_NULL_POINTER)?;
    require(address & (align - 1) == 0, SLX_MISALIGNED)?;
    let bytes = count.saturating_mul(size);
    require(bytes <= isize::MAX as usize && address.checked_add(bytes).is_some(), SLX_SIZE_OVERFLOW)
}

/// # Safety
///
/// If it passes the checks, `pointer` is to `count` initialised elements that nothing changes
/// during `'a`.
#[inline]
pub(super) unsafe fn input<'a, T>(pointer: *const T, count: usize) -> Result<&'a [T], Status> {
    let start = checked(pointer, count)?;
    // SAFETY: it is aligned, not null and not too long; the caller vouches for the rest.
    Ok(unsafe { slice::from_raw_parts(start.as_ptr(), count) })
}

/// A place for one result.
pub(super) struct Out<T>(NonNull<T>);

impl<T> Out<T> {
    /// # Safety
    ///
    /// If it passes the checks, `pointer` is writable while the value lives.
    #[inline]
    pub(super) unsafe fn new(pointer: *mut T) -> Result<Self, Status> {
        checked(pointer, 1).map(Self)
    }

    #[inline]
    pub(super) fn region(&self) -> Region {
        Region::new(self.0.addr().get(), size_of::<T>())
    }

    #[inline]
    pub(super) fn set(self, value: T) -> Result<(), Status> {
        // SAFETY: `new` checked the pointer, and its caller vouched that it is writable.
        unsafe { self.0.write(value) };
        Ok(())
    }
}

/// Memory to write to, which may be uninitialised past its first `ready` elements.
pub(super) struct Output<T> {
    start: NonNull<T>,
    capacity: usize,
    ready: usize,
}

impl Output<u32> {
    /// Memory that C measures in bytes.
    ///
    /// # Safety
    ///
    /// As for [`Self::new`].
    pub(super) unsafe fn memory(memory: *mut c_void, size: usize) -> Result<Self, Status> {
        require(!memory.is_null() || size == 0, SLX_NULL_POINTER)?;
        // SAFETY: the cells lie within the bytes that the caller vouches for.
        unsafe { Self::new(memory.cast(), size / size_of::<u32>(), 0) }
    }
}

impl<T: Pod> Output<T> {
    /// # Safety
    ///
    /// If it passes the checks, `pointer` is to `capacity` writable elements, of which the first
    /// `ready` are initialised. Nothing else uses them from the time they are opened.
    #[inline]
    pub(super) unsafe fn new(
        pointer: *mut T,
        capacity: usize,
        ready: usize,
    ) -> Result<Self, Status> {
        Ok(Self { start: checked(pointer, capacity)?, capacity, ready })
    }

    #[inline]
    pub(super) fn region(&self) -> Region {
        Region::new(self.start.addr().get(), self.capacity * size_of::<T>())
    }

    /// Opens the first `len` elements for as long as the caller of `new` vouched for them.
    pub(super) fn into_slice<'a>(mut self, len: usize) -> Result<&'a mut [T], Error> {
        let start = self.open(len)?.as_mut_ptr();
        // SAFETY: `open` has just made this slice, and `self` is gone, so it is the only one.
        Ok(unsafe { slice::from_raw_parts_mut(start, len) })
    }
}

impl<T: Pod> Buffer<T> for Output<T> {
    fn capacity(&self) -> usize {
        self.capacity
    }

    fn open(&mut self, len: usize) -> Result<&mut [T], Error> {
        if len > self.capacity {
            return Err(Error::BufferTooSmall);
        }
        // SAFETY: `len` elements are writable and ours alone, as `new` requires. Those not yet
        // initialised are zeroed first, which is a valid `T`.
        unsafe {
            if len > self.ready {
                self.start.add(self.ready).write_bytes(0, len - self.ready);
                self.ready = len;
            }
            Ok(slice::from_raw_parts_mut(self.start.as_ptr(), len))
        }
    }
}

/// Reports a number of cells in bytes, to a result that is to overlap none of `read`.
///
/// # Safety
///
/// As for [`Out::new`].
pub(super) unsafe fn report_size(
    cells: Option<usize>,
    size: *mut usize,
    read: &[Region],
) -> Result<(), Status> {
    // SAFETY: the caller vouches for `size`.
    let size = unsafe { Out::new(size) }?;
    require(!read.iter().any(|region| region.overlaps(size.region())), SLX_OVERLAP)?;
    size.set(cells.ok_or(Error::SizeOverflow)? * size_of::<u32>())
}
