//! What may follow a text.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ffi::c_char;

use super::language::slx_language;
use super::report::{Failure, call};
use super::selection::{self, slx_selection};
use super::text::lend;
use crate::capi::arguments::{Arguments, checked};
use crate::capi::prefix::{slx_range, slx_text_status, text_status};
use crate::capi::status::{SLX_BAD_HANDLE, SLX_END, SLX_REFUSED, Status, require, slx_status};
use crate::owned::cells::OwnedCompletion;
use crate::owned::selected::SelectedWords;

/// Tracks a text as it is typed, and tells what may follow it. It keeps the language alive. One
/// thread may use it at a time. Hosted library only.
pub struct slx_completion;

/// What a handle points to. The tag comes first, so that a bad handle is detected by reading only
/// four bytes.
#[repr(C)]
struct Handle {
    tag: u32,
    completion: OwnedCompletion,
    /// The buffers that hold the answers last lent to C, one for each kind of answer.
    text: Vec<u8>,
    ranges: Vec<slx_range>,
    forced: Vec<u8>,
    repaired: Vec<u8>,
}

const COMPLETION_TAG: u32 = u32::from_le_bytes(*b"slxN");

impl Arguments {
    /// # Safety
    ///
    /// If it is aligned and not null, `handle` is to readable memory; and if that has the tag, to a
    /// completion that nothing else uses during `'a`.
    unsafe fn completion<'a>(&mut self, handle: *mut slx_completion) -> Option<&'a mut Handle> {
        // SAFETY: the caller upholds the contract, which the calls below share.
        unsafe { self.exclusive(handle.cast(), COMPLETION_TAG) }
    }
}

/// Runs `answer` on the completion, and on the results that `declare` makes.
///
/// # Safety
///
/// `completion` follows the conventions.
unsafe fn ask<T>(
    completion: *mut slx_completion,
    declare: impl FnOnce(&mut Arguments) -> T,
    answer: impl FnOnce(&mut Handle, T) -> Result<(), Failure>,
) -> slx_status {
    call(|_| {
        // SAFETY: the caller upholds the contract, which the calls below share.
        let (handle, results) = checked(|c| (unsafe { c.completion(completion) }, declare(c)))?;
        answer(handle.ok_or(Status(SLX_BAD_HANDLE))?, results)
    })
}

/// Creates a completion that starts from the `size` bytes of `text`, and sets `*completion`. The
/// call succeeds even if no word starts with `text`; the status is then `SLX_DEAD`. Only words of
/// the lengths in `selection` count, or all words if `selection` is null. To list, count or sample
/// the words that start with a text, use `slx_language_starting_with`. Hosted library only.
///
/// Fails with `SLX_BAD_SYNTAX` if `text` cannot be read as symbols of the language, with
/// `SLX_UNSUPPORTED` if `selection` has `lower`, `upper` or a shard, and with `SLX_OVER_LIMIT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_complete(
    language: *const slx_language,
    text: *const c_char,
    size: usize,
    selection: *const slx_selection,
    completion: *mut *mut slx_completion,
) -> slx_status {
    call(|notes| {
        // SAFETY: by the conventions, these are a handle, readable text and a writable result.
        let (owned, text, out) = checked(|c| unsafe {
            (c.language(language), c.input(text.cast::<u8>(), size), c.out(completion))
        })?;
        let language = &owned.ok_or(Status(SLX_BAD_HANDLE))?.language;
        // SAFETY: by the conventions, it is null or readable.
        let selection = unsafe { selection::read(selection, language, notes) }?;
        let selected = SelectedWords::new(language.clone(), selection);
        let mut completion = selected.complete(text).map_err(Failure::selecting)?;
        completion.with(|completion, _| notes.on_selecting(completion.notes()));
        let (text, ranges, forced, repaired) = Default::default();
        let handle = Handle { tag: COMPLETION_TAG, completion, text, ranges, forced, repaired };
        Ok(out.set(Box::into_raw(Box::new(handle)).cast())?)
    })
}

/// Appends the `size` bytes of `text` to the completion's text. Returns `SLX_REFUSED`, and appends
/// nothing, if no word starts with the result.
///
/// Fails with `SLX_BAD_SYNTAX` if `text` cannot be read as symbols of the language.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_completion_push(
    completion: *mut slx_completion,
    text: *const c_char,
    size: usize,
) -> slx_status {
    call(|notes| {
        // SAFETY: by the conventions, these are readable text and a handle.
        let (text, handle) =
            checked(|c| unsafe { (c.input(text.cast::<u8>(), size), c.completion(completion)) })?;
        handle.ok_or(Status(SLX_BAD_HANDLE))?.completion.with(|completion, _| {
            let told = completion.notes().len();
            require(completion.push(text)?, SLX_REFUSED)?;
            notes.on_selecting(&completion.notes()[told..]);
            Ok(())
        })
    })
}

/// Sets `*status` to whether the text so far is a word, can still become a word, or cannot.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_completion_status(
    completion: *mut slx_completion,
    status: *mut slx_text_status,
) -> slx_status {
    // SAFETY: by the conventions, these are a handle and a writable result.
    unsafe {
        ask(
            completion,
            |c| c.out(status),
            |handle, out| {
                let status = handle.completion.with(|completion, _| completion.status());
                Ok(out.set(text_status(status))?)
            },
        )
    }
}

/// Sets `*text` to the text so far, with a null byte after it, and `*size` to its size in bytes.
/// The text is valid until the next call of this function on `completion`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_completion_text(
    completion: *mut slx_completion,
    text: *mut *const c_char,
    size: *mut usize,
) -> slx_status {
    // SAFETY: by the conventions, these are a handle and two writable results.
    unsafe {
        ask(
            completion,
            |c| (c.out(text), c.out(size)),
            |handle, (text, size)| {
                let answer = handle.completion.with(|completion, _| completion.text());
                lend(&answer, &mut handle.text, text)?;
                Ok(size.set(answer.len())?)
            },
        )
    }
}

/// Sets `*text` and `*size` to the text that must come next. For `GIFT|GOLD` after `GI`, that is
/// `FT`. The forced text stops at a complete word, or where more than one symbol can follow. It is
/// not pushed. A null byte follows it, and it is valid until the next call of this function on
/// `completion`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_completion_forced(
    completion: *mut slx_completion,
    text: *mut *const c_char,
    size: *mut usize,
) -> slx_status {
    // SAFETY: by the conventions, these are a handle and two writable results.
    unsafe {
        ask(
            completion,
            |c| (c.out(text), c.out(size)),
            |handle, (text, size)| {
                let answer = handle.completion.with(|completion, _| completion.forced());
                lend(&answer, &mut handle.forced, text)?;
                Ok(size.set(answer.len())?)
            },
        )
    }
}

/// Sets `*ranges` to the symbols that may follow, in order, and `*count` to the number of ranges.
/// No two touch. They are valid until the next call of this function on `completion`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_completion_next_symbols(
    completion: *mut slx_completion,
    ranges: *mut *const slx_range,
    count: *mut usize,
) -> slx_status {
    // SAFETY: by the conventions, these are a handle and two writable results.
    unsafe {
        ask(
            completion,
            |c| (c.out(ranges), c.out(count)),
            |handle, (ranges, count)| {
                let answer = handle.completion.with(|completion, _| completion.next_symbols());
                handle.ranges = answer.into_iter().map(slx_range::from).collect();
                ranges.set(handle.ranges.as_ptr())?;
                Ok(count.set(handle.ranges.len())?)
            },
        )
    }
}

/// Turns the `more_size` arbitrary bytes of `more` into a word that starts with the text so far,
/// and sets `*text` and `*size` to that word. A null byte follows the word, which is valid until
/// the next call of this function on `completion`. Returns `SLX_END` if no word starts with the
/// text so far.
///
/// Each symbol of `more` is kept if it may come next, and is replaced if not. Forced symbols are
/// filled in, and the word is finished with a short, simple ending. So a fuzzer's bytes give words
/// of every branch, and fewer bytes give simpler words. Nothing is pushed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_completion_repair(
    completion: *mut slx_completion,
    more: *const c_char,
    more_size: usize,
    text: *mut *const c_char,
    size: *mut usize,
) -> slx_status {
    // SAFETY: by the conventions, these are a handle, readable text and two writable results.
    unsafe {
        ask(
            completion,
            |c| (c.input(more.cast::<u8>(), more_size), c.out(text), c.out(size)),
            |handle, (more, text, size)| {
                let answer = handle.completion.with(|completion, _| completion.repair(more));
                let answer = answer.ok_or(Status(SLX_END))?;
                lend(&answer, &mut handle.repaired, text)?;
                Ok(size.set(answer.len())?)
            },
        )
    }
}

/// Frees `completion`, and all the results that point into it. Null is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_completion_free(completion: *mut slx_completion) {
    // SAFETY: a handle that passes came from `Box::into_raw`, and the caller is done with it.
    unsafe {
        if checked(|c| c.completion(completion)).is_ok() {
            drop(Box::from_raw(completion.cast::<Handle>()));
        }
    }
}
