//! Languages from words, and from masks that have word lists.

use alloc::vec::Vec;
use core::ffi::{CStr, c_char};

use super::language::{deliver, slx_language};
use super::read_options::slx_read_options;
use super::report::slx_error;
use crate::capi::arguments::{Arguments, checked};
use crate::capi::status::{SLX_NULL_POINTER, SLX_OUT_OF_MEMORY, Status, require, slx_status};
use crate::language::Language;
use crate::language::labels::Labels;
#[cfg(feature = "files")]
use {
    crate::capi::status::SLX_BAD_HANDLE,
    crate::files::{format::Format, options::FileOptions},
    crate::pattern::options::Syntax,
    alloc::sync::Arc,
};

/// Sets `*language` to a language of exactly the `count` strings of `words`, which may come in any
/// order and may repeat. `sizes` gives the size of each string in bytes, or is null if each string
/// ends in a null byte. The strings are UTF-8, unless `options` has `SLX_AS_BYTES`.
///
/// `options`, `error` and the failures are as in `slx_language_from_pattern`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_from_words(
    words: *const *const c_char,
    sizes: *const usize,
    count: usize,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: by the conventions, the inputs are readable and the results writable.
    unsafe {
        let declare = |c: &mut Arguments| {
            let (words, sizes) =
                (c.input(words, count), c.input(sizes, if sizes.is_null() { 0 } else { count }));
            c.each(words, |place, &word| string(word, sizes.get(place).copied()))
        };
        deliver(declare, options, language, error, |words, options| {
            let labels = if options.pattern.bytes { Labels::Bytes } else { Labels::Chars };
            Language::from_words(words, labels, &options.limits)
        })
    }
}

/// Compiles one hashcat mask, or a whole `.hcmask` file, from the `size` bytes of `masks`, and sets
/// `*language`. In a mask, `?w1`, `?w2` and so on stand for the `count` languages of `word_lists`.
/// The syntax and the format in `options` are ignored. A library that is built without the `files`
/// feature lacks this call.
///
/// `options`, `error` and the failures are as in `slx_language_from_pattern`.
#[cfg(feature = "files")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_from_masks(
    masks: *const c_char,
    size: usize,
    word_lists: *const *const slx_language,
    count: usize,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: by the conventions, the inputs are readable or handles, and the results writable.
    unsafe {
        let declare = |c: &mut Arguments| {
            let (masks, handles) = (c.input(masks.cast::<u8>(), size), c.input(word_lists, count));
            let lists = c.each(handles, |_, &handle| {
                let owned = checked(|c| c.language(handle))?.ok_or(Status(SLX_BAD_HANDLE))?;
                Ok(Arc::clone(&owned.language))
            });
            Some(masks).zip(lists)
        };
        deliver(declare, options, language, error, |(masks, word_lists), options| {
            let mut file = FileOptions { format: Some(Format::Patterns), ..options.file.clone() };
            (file.patterns.syntax, file.patterns.word_lists) = (Some(Syntax::Mask), word_lists);
            Ok(Language::from_file_bytes(masks, &file, &options.limits)?.0)
        })
    }
}

impl Arguments {
    /// Calls `read` on each of `pointers` with its index, and collects the results. Returns `None`
    /// if the call has failed.
    fn each<P, T>(
        &mut self,
        pointers: &[P],
        read: impl Fn(usize, &P) -> Result<T, Status>,
    ) -> Option<Vec<T>> {
        let mut all = Vec::new();
        let outcome = self.finish().and_then(|()| {
            all.try_reserve_exact(pointers.len()).map_err(|_| Status(SLX_OUT_OF_MEMORY))?;
            let mut items =
                pointers.iter().enumerate().map(|(place, pointer)| read(place, pointer));
            items.try_for_each(|item| item.map(|item| all.push(item)))
        });
        outcome.inspect_err(|&Status(status)| _ = self.require(false, status)).ok().and(Some(all))
    }
}

/// # Safety
///
/// `text` is null, or to `size` bytes; or with no size, to a string that ends in a null byte.
unsafe fn string<'a>(text: *const c_char, size: Option<usize>) -> Result<&'a [u8], Status> {
    // SAFETY: the caller vouches for `text`.
    unsafe {
        match size {
            Some(size) => checked(|c| c.input(text.cast(), size)),
            None => {
                require(!text.is_null(), SLX_NULL_POINTER).map(|()| CStr::from_ptr(text).to_bytes())
            }
        }
    }
}
