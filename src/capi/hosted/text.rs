//! Hands text to C, with a null byte after it.

use alloc::vec::Vec;
use core::ffi::c_char;

use super::report::Failure;
use crate::capi::arguments::{Out, Output};
use crate::capi::status::Status;
use crate::engine::error::Error;
use crate::engine::memory::Buffer;

/// Keeps `answer` in `buffer`, and lends it through `out`.
pub(super) fn lend(
    answer: &[u8],
    buffer: &mut Vec<u8>,
    out: Out<*const c_char>,
) -> Result<(), Failure> {
    let mut text = Vec::new();
    text.try_reserve_exact(answer.len() + 1).map_err(|_| Error::OutOfMemory)?;
    text.extend(answer);
    text.push(0);
    *buffer = text;
    Ok(out.set(buffer.as_ptr().cast())?)
}

/// Copies `answer` to the caller's `text`, unless that has no room at all, and reports its size.
pub(super) fn copy_out(
    answer: &[u8],
    text: Output<'_, u8>,
    size: Out<usize>,
) -> Result<(), Failure> {
    if text.capacity() > 0 {
        let text = text.into_slice(answer.len() + 1).map_err(Status::from)?;
        text[..answer.len()].copy_from_slice(answer);
        text[answer.len()] = 0;
    }
    Ok(size.set(answer.len())?)
}
