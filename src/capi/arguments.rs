//! Turns C's pointers and sizes into checked values.

use core::ffi::c_void;
use core::marker::PhantomData;
use core::ptr::NonNull;
use core::slice;

use bytemuck::Pod;

use super::status::{
    SLX_MISALIGNED, SLX_NULL_POINTER, SLX_OK, SLX_OVERLAP, SLX_SIZE_OVERFLOW, Status, require,
    slx_status,
};
use crate::engine::error::Error;
use crate::engine::memory::Buffer;

/// The addresses that an argument covers.
#[derive(Clone, Copy, Default)]
pub(super) struct Region {
    start: usize,
    end: usize,
}

impl Region {
    pub(super) fn of<T>(items: &[T]) -> Self {
        let range = items.as_ptr_range();
        Self { start: range.start.addr(), end: range.end.addr() }
    }

    #[inline]
    fn overlaps(self, other: Self) -> bool {
        self.start.max(other.start) < self.end.min(other.end)
    }
}

/// The arguments of one call, checked as they are declared: for null, alignment, size, and overlap
/// with what the call writes. Only the first fault is kept and is tested once at the end, so
/// firmware needs no branch after each check.
#[derive(Default)]
pub(super) struct Arguments {
    status: slx_status,
    count: usize,
    /// The memory of the arguments so far. Each output is checked for overlap with every earlier
    /// region, so inputs are declared first.
    regions: [Region; 6],
}

/// Runs `declare`, and returns its values if every argument that it declared passed the checks.
#[inline(always)]
pub(super) fn checked<T>(declare: impl FnOnce(&mut Arguments) -> T) -> Result<T, Status> {
    let mut arguments = Arguments::default();
    let values = declare(&mut arguments);
    arguments.finish()?;
    Ok(values)
}

impl Arguments {
    /// The first fault, if there was one.
    #[inline]
    pub(super) fn finish(&self) -> Result<(), Status> {
        require(self.status == SLX_OK, self.status)
    }

    /// Fails the call unless `condition` holds. Returns whether all is well so far.
    #[inline]
    pub(super) fn require(&mut self, condition: bool, status: slx_status) -> bool {
        if self.status == SLX_OK && !condition {
            self.status = status;
        }
        self.status == SLX_OK
    }

    /// Whether `count` elements could lie at `pointer`. If `count` is 0, `pointer` may be null.
    #[inline]
    pub(super) fn could_hold<T>(&mut self, pointer: *const T, count: usize) -> bool {
        self.check(pointer.addr(), count.saturating_mul(size_of::<T>()), align_of::<T>())
    }

    #[inline]
    fn check(&mut self, start: usize, bytes: usize, align: usize) -> bool {
        let status = if start == 0 && bytes > 0 {
            SLX_NULL_POINTER
        } else if start & (align - 1) != 0 {
            SLX_MISALIGNED
        } else if bytes > isize::MAX as usize || start.checked_add(bytes).is_none() {
            SLX_SIZE_OVERFLOW
        } else {
            SLX_OK
        };
        self.require(status == SLX_OK, status)
    }

    /// Declares memory that the call uses, and that later results must stay out of.
    #[inline]
    pub(super) fn uses(&mut self, region: Region) {
        debug_assert!(self.count < self.regions.len());
        if let Some(place) = self.regions.get_mut(self.count) {
            (*place, self.count) = (region, self.count + 1);
        }
    }

    /// Declares memory that the call writes.
    #[inline]
    pub(super) fn writes(&mut self, region: Region) {
        let earlier = self.regions.get(..self.count).unwrap_or_default();
        self.require(!earlier.iter().any(|other| other.overlaps(region)), SLX_OVERLAP);
        self.uses(region);
    }

    /// Declares and checks an input array. Returns whether all checks have passed and the array is
    /// not empty.
    #[inline]
    fn check_read(&mut self, start: usize, count: usize, size: usize, align: usize) -> bool {
        let bytes = count.saturating_mul(size);
        self.uses(Region { start, end: start.wrapping_add(bytes) });
        self.check(start, bytes, align) && count > 0
    }

    #[inline]
    fn check_written(&mut self, start: usize, bytes: usize, align: usize) {
        self.check(start, bytes, align);
        self.writes(Region { start, end: start.wrapping_add(bytes) });
    }

    /// An array to read; empty if the call has failed.
    ///
    /// # Safety
    ///
    /// If it passes the checks, `pointer` is to `count` initialised elements that nothing else
    /// changes during `'a`.
    #[inline]
    pub(super) unsafe fn input<'a, T>(&mut self, pointer: *const T, count: usize) -> &'a [T] {
        if !self.check_read(pointer.addr(), count, size_of::<T>(), align_of::<T>()) {
            return &[];
        }
        // SAFETY: it is aligned, not null and not too long; the caller vouches for the rest.
        unsafe { slice::from_raw_parts(pointer, count) }
    }

    /// A place for one result.
    ///
    /// # Safety
    ///
    /// If it passes the checks, `pointer` is writable. The value is used only once [`checked`]
    /// has returned it.
    #[inline]
    pub(super) unsafe fn out<T>(&mut self, pointer: *mut T) -> Out<T> {
        self.check_written(pointer.addr(), size_of::<T>(), align_of::<T>());
        Out(pointer)
    }

    /// An array to write to.
    ///
    /// # Safety
    ///
    /// If it passes the checks, `pointer` is to `capacity` elements that nothing else uses during
    /// `'a`, of which the first `ready` are initialised. The value is used only once [`checked`]
    /// has returned it.
    #[inline]
    pub(super) unsafe fn output<'a, T>(
        &mut self,
        pointer: *mut T,
        capacity: usize,
        ready: usize,
    ) -> Output<'a, T> {
        self.check_written(
            pointer.addr(),
            capacity.saturating_mul(size_of::<T>()),
            align_of::<T>(),
        );
        Output { start: pointer, capacity, ready, lifetime: PhantomData }
    }

    /// Cells to write to, which C measures in bytes.
    ///
    /// # Safety
    ///
    /// The caller upholds the contract of [`Self::output`].
    #[inline]
    pub(super) unsafe fn memory<'a>(
        &mut self,
        memory: *mut c_void,
        size: usize,
    ) -> Output<'a, u32> {
        self.check_written(memory.addr(), size, align_of::<u32>());
        Output {
            start: memory.cast(),
            capacity: size / size_of::<u32>(),
            ready: 0,
            lifetime: PhantomData,
        }
    }
}

pub(super) struct Out<T>(*mut T);

impl<T> Out<T> {
    #[inline]
    pub(super) fn set(self, value: T) -> Result<(), Status> {
        // SAFETY: `Arguments::out` checked the pointer, and its caller vouched for it.
        unsafe { self.0.write(value) };
        Ok(())
    }
}

impl Out<usize> {
    /// Reports a number of cells in bytes.
    pub(super) fn set_size(self, cells: Option<usize>) -> Result<(), Status> {
        self.set(cells.ok_or(Error::SizeOverflow)? * size_of::<u32>())
    }
}

/// Memory to write to, which may be uninitialised past its first `ready` elements.
pub(super) struct Output<'a, T> {
    start: *mut T,
    capacity: usize,
    ready: usize,
    lifetime: PhantomData<&'a mut [T]>,
}

impl<'a, T: Pod> Output<'a, T> {
    /// Turns the buffer into a slice of its first `len` elements, which lasts for all of `'a`.
    pub(super) fn into_slice(mut self, len: usize) -> Result<&'a mut [T], Error> {
        let start = self.open(len)?.as_mut_ptr();
        // SAFETY: `open` has just made this slice, and `self` is gone, so it is the only one.
        Ok(unsafe { slice::from_raw_parts_mut(start, len) })
    }
}

impl<'a> Output<'a, u32> {
    /// Views these cells as bytes. Call it only before any cell has been initialised.
    pub(super) fn into_bytes(self) -> Output<'a, u8> {
        Output {
            start: self.start.cast(),
            capacity: self.capacity * size_of::<u32>(),
            ready: 0,
            lifetime: PhantomData,
        }
    }
}

impl<T: Pod> Buffer<T> for Output<'_, T> {
    fn capacity(&self) -> usize {
        self.capacity
    }

    fn open(&mut self, len: usize) -> Result<&mut [T], Error> {
        if len > self.capacity {
            return Err(Error::BufferTooSmall);
        }
        let start = NonNull::new(self.start).unwrap_or(NonNull::dangling());
        // SAFETY: `len` elements are writable and ours alone, as `Arguments::output` requires.
        // Those not yet initialised are zeroed first, which is a valid `T`.
        unsafe {
            if len > self.ready {
                start.add(self.ready).write_bytes(0, len - self.ready);
                self.ready = len;
            }
            Ok(slice::from_raw_parts_mut(start.as_ptr(), len))
        }
    }
}
