//! Reads and frees a handle that holds finished lists, such as examples or patterns.

use alloc::boxed::Box;

use super::report::call;
use crate::capi::arguments::checked;
use crate::capi::status::{SLX_BAD_HANDLE, Status, slx_status};

/// Sets `*items` and `*count` to the slice that `list` picks from `handle`.
///
/// # Safety
///
/// The arguments follow the conventions, and only an `H` starts with `tag`.
pub(super) unsafe fn read<H, T>(
    handle: *const H,
    tag: u32,
    list: fn(&H) -> &[T],
    items: *mut *const T,
    count: *mut usize,
) -> slx_status {
    call(|_| {
        // SAFETY: by the conventions, these are a handle and two writable results.
        let (handle, items, count) =
            checked(|c| unsafe { (c.shared(handle, tag), c.out(items), c.out(count)) })?;
        let list = list(handle.ok_or(Status(SLX_BAD_HANDLE))?);
        items.set(list.as_ptr())?;
        Ok(count.set(list.len())?)
    })
}

/// Frees `handle`, unless it is null or lacks `tag`.
///
/// # Safety
///
/// The handle follows the conventions, and only an `H` from `Box::into_raw` starts with `tag`.
pub(super) unsafe fn free<H>(handle: *mut H, tag: u32) {
    // SAFETY: a handle that passes came from `Box::into_raw`, and the caller is done with it.
    unsafe {
        if checked(|c| c.shared(handle.cast_const(), tag).is_some()).is_ok() {
            drop(Box::from_raw(handle));
        }
    }
}
