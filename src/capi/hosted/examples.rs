//! Strings to test with.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ffi::c_char;

use super::language::slx_language;
use super::report::{Failure, call};
use super::results;
use super::selection::{self, slx_selection};
use crate::capi::arguments::checked;
use crate::capi::status::{SLX_BAD_HANDLE, Status, slx_status};
use crate::examples::example::{Example, Examples};

/// Valid and invalid test strings, chosen to catch a mistake in any part of a pattern. Threads may
/// share it. Hosted library only.
pub struct slx_examples;

/// A string to test with.
#[repr(C)]
pub struct slx_example {
    /// The string, with a null byte after it. The string itself may contain null bytes too.
    pub word: *const c_char,
    /// The bytes of `word`.
    pub size: usize,
    /// A short explanation, for people, of what the string tests, ended by a null byte.
    pub why: *const c_char,
}

/// What a handle points to. The tag comes first, so that a bad handle is detected by reading only
/// four bytes.
#[repr(C)]
struct Handle {
    tag: u32,
    valid: Vec<slx_example>,
    invalid: Vec<slx_example>,
    /// Owns the strings that the two lists point into.
    examples: Examples,
}

const EXAMPLES_TAG: u32 = u32::from_le_bytes(*b"slxE");

fn lend(Example { word, why }: &mut Example) -> slx_example {
    word.push(0);
    why.push('\0');
    slx_example { word: word.as_ptr().cast(), size: word.len() - 1, why: why.as_ptr().cast() }
}

/// Sets `*examples` to a few valid and invalid strings that test every part of `language`. The
/// lengths in `selection` apply, unless `selection` is null. There are at most `limit` strings in
/// all, or 200 if `limit` is 0. The notes in `slx_last_message` say what was left out, or why there
/// is no word. Hosted library only.
///
/// Fails with `SLX_UNSUPPORTED` if `selection` has `lower`, `upper` or a shard, and with
/// `SLX_OVER_LIMIT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_examples(
    language: *const slx_language,
    selection: *const slx_selection,
    limit: usize,
    examples: *mut *mut slx_examples,
) -> slx_status {
    call(|notes| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (owned, out) = checked(|c| unsafe { (c.language(language), c.out(examples)) })?;
        let language = &owned.ok_or(Status(SLX_BAD_HANDLE))?.language;
        // SAFETY: by the conventions, it is null or readable.
        let selection = unsafe { selection::read(selection, language, notes) }?;
        let limit = (limit > 0).then_some(limit);
        let mut examples =
            language.examples_with_limit(&selection, limit).map_err(Failure::selecting)?;
        notes.on_selecting(&examples.notes);
        let [valid, invalid] = [&mut examples.valid, &mut examples.invalid]
            .map(|all| all.iter_mut().map(lend).collect());
        let handle = Handle { tag: EXAMPLES_TAG, valid, invalid, examples };
        Ok(out.set(Box::into_raw(Box::new(handle)).cast())?)
    })
}

/// Sets `*items` to the valid examples, and `*count` to their number. Together they cover each
/// branch, both ends of each range, and the least and greatest length. The most useful come first,
/// and the very first is suitable for documentation. The items last until `examples` is freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_examples_valid(
    examples: *const slx_examples,
    items: *mut *const slx_example,
    count: *mut usize,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe {
        results::read(examples.cast(), EXAMPLES_TAG, |handle: &Handle| &handle.valid, items, count)
    }
}

/// Sets `*items` to the invalid examples, and `*count` to their number. Each is one edit away from
/// a valid string, or one symbol outside a bound on length. The pattern's engine rejects them,
/// whatever the alphabet is. The items last until `examples` is freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_examples_invalid(
    examples: *const slx_examples,
    items: *mut *const slx_example,
    count: *mut usize,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe {
        results::read(
            examples.cast(),
            EXAMPLES_TAG,
            |handle: &Handle| &handle.invalid,
            items,
            count,
        )
    }
}

/// Frees `examples`, and all the results that point into it. Null is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_examples_free(examples: *mut slx_examples) {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe { results::free(examples.cast::<Handle>(), EXAMPLES_TAG) }
}
