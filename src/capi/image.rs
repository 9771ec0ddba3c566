//! Opening an image.

use core::ffi::c_void;
use core::ptr;

use super::arguments::checked;
use super::handles::{slx_index, slx_nfa, slx_tables};
use super::status::{call, slx_status};
use crate::engine::image::Image;

/// The parts of an image. They point into it.
#[repr(C)]
pub struct slx_image {
    /// The automaton.
    pub nfa: *const slx_nfa,
    /// Its tables.
    pub tables: *const slx_tables,
    /// Its index, or null if it was compiled without one.
    pub index: *const slx_index,
}

/// Opens an image from `shortlex compile`: checks the image at the start of `bytes`, and sets
/// `*image`. `bytes` is aligned for `uint32_t`, and may be read-only. Nothing is copied. An image
/// forged to pass the check may give wrong words, or `SLX_CORRUPT_IMAGE` from a later call, but
/// cannot cause a stray access or an endless loop. Cost: O(size).
///
/// Fails with `SLX_CORRUPT_IMAGE` or `SLX_NEWER_IMAGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_image_open(
    bytes: *const c_void,
    size: usize,
    image: *mut slx_image,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, `bytes` is readable and `image` is writable.
        let (bytes, out) =
            checked(|c| unsafe { (c.input(bytes.cast::<u8>(), size), c.out(image)) })?;
        let image = Image::open(bytes)?;
        out.set(slx_image {
            nfa: image.tables().nfa().block().as_ptr().cast(),
            tables: image.tables().block().as_ptr().cast(),
            index: image.index().map_or(ptr::null(), |index| index.block().as_ptr().cast()),
        })
    })
}
