//! Unpacks the main module, for `src/unpack-browser.ts`.
//!
//! A browser has no way to unpack data synchronously. LZMA makes the module 30% smaller than deflate does,
//! and as WebAssembly it unpacks faster than deflate does as JavaScript.

use std::io::Read;
use std::slice;

use lzma_rust2::LzmaReader;

/// An engine optimises a function only between two calls of it, so the work is done in many short calls.
const CHUNK: usize = 16 << 10;

/// The address of `size` new bytes. They are never freed, since the whole instance is dropped after one use.
#[unsafe(no_mangle)]
extern "C" fn allocate(size: usize) -> *mut u8 {
    vec![0; size].leak().as_mut_ptr()
}

/// Fills `output` from the `.lzma` file in `input`, and returns whether that has worked.
///
/// # Safety
///
/// Each of the two is a result of [`allocate`], with its size.
#[unsafe(no_mangle)]
unsafe extern "C" fn unpack(
    input: *const u8,
    input_size: usize,
    output: *mut u8,
    output_size: usize,
) -> bool {
    // SAFETY: the caller vouches for both.
    let (input, output) = unsafe {
        (slice::from_raw_parts(input, input_size), slice::from_raw_parts_mut(output, output_size))
    };
    LzmaReader::new_mem_limit(input, u32::MAX, None).is_ok_and(|mut reader| {
        output.chunks_mut(CHUNK).all(|chunk| reader.read_exact(chunk).is_ok())
    })
}
