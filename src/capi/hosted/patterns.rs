//! A language written back as patterns.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::ffi::c_char;

use super::language::slx_language;
use super::read_options::{slx_read_flags, syntax_of};
use super::report::{Failure, call};
use super::results;
use super::selection::{self, slx_selection};
use crate::capi::arguments::checked;
use crate::capi::status::{SLX_BAD_HANDLE, SLX_BAD_OPTION, Status, slx_status};
use crate::convert::proof::Patterns;
use crate::input::error::InputError;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::pattern::options::Syntax;

/// Patterns that must all match a text, and patterns that must not. Threads may share it. Hosted library only.
pub struct slx_patterns;

/// What a handle points to. The tag comes first, so that a bad handle is detected by reading only
/// four bytes.
#[repr(C)]
struct Handle {
    tag: u32,
    all: Vec<*const c_char>,
    none: Vec<*const c_char>,
    /// Owns the strings that the two lists point into.
    patterns: Patterns,
}

const PATTERNS_TAG: u32 = u32::from_le_bytes(*b"slxS");

fn lend(pattern: &mut String) -> *const c_char {
    pattern.push('\0');
    pattern.as_ptr().cast()
}

/// # Safety
///
/// The arguments follow the conventions.
unsafe fn create(
    language: *const slx_language,
    syntax: slx_read_flags,
    selection: *const slx_selection,
    patterns: *mut *mut slx_patterns,
    convert: fn(&Language, Syntax, &Selection) -> Result<Patterns, InputError>,
) -> slx_status {
    call(|notes| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (owned, out) = checked(|c| unsafe { (c.language(language), c.out(patterns)) })?;
        let language = &owned.ok_or(Status(SLX_BAD_HANDLE))?.language;
        let syntax = syntax_of(syntax)?.ok_or(Status(SLX_BAD_OPTION))?;
        // SAFETY: by the conventions, it is null or readable.
        let selection = unsafe { selection::read(selection, language, notes) }?;
        let mut patterns = convert(language, syntax, &selection).map_err(Failure::selecting)?;
        let [all, none] =
            [&mut patterns.all, &mut patterns.none].map(|side| side.iter_mut().map(lend).collect());
        Ok(out.set(
            Box::into_raw(Box::new(Handle { tag: PATTERNS_TAG, all, none, patterns })).cast(),
        )?)
    })
}

/// Converts `language` to one pattern that matches exactly the same strings, and sets `*patterns`.
/// The lengths in `selection` apply, unless `selection` is null. `slx_patterns_all` gives that
/// pattern. It is anchored, has no look-around and no backreference, and keeps no capture. `syntax`
/// is one flag, such as `SLX_SYNTAX_RE2`. Hosted library only.
///
/// Fails with `SLX_OVER_LIMIT` if the pattern would be too long, and with `SLX_UNSUPPORTED` if
/// `syntax` is a glob's or a mask's, or if `selection` has `lower`, `upper` or a shard.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_to_pattern(
    language: *const slx_language,
    syntax: slx_read_flags,
    selection: *const slx_selection,
    patterns: *mut *mut slx_patterns,
) -> slx_status {
    let convert = |language: &Language, syntax, selection: &Selection| {
        Ok(Patterns { all: vec![language.to_pattern(syntax, selection)?], none: Vec::new() })
    };
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe { create(language, syntax, selection, patterns, convert) }
}

/// Converts `language` to a few short patterns that must all match or must not match, and sets
/// `*patterns`. Use it where a single pattern would be long, as for most password rules. The
/// arguments are those of `slx_language_to_pattern`. Hosted library only.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_to_patterns(
    language: *const slx_language,
    syntax: slx_read_flags,
    selection: *const slx_selection,
    patterns: *mut *mut slx_patterns,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe { create(language, syntax, selection, patterns, Language::to_patterns) }
}

/// Sets `*items` to the `*count` patterns that must all match, of which there is at least one. Each is a UTF-8
/// string, which is valid until `patterns` is freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_patterns_all(
    patterns: *const slx_patterns,
    items: *mut *const *const c_char,
    count: *mut usize,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe {
        results::read(patterns.cast(), PATTERNS_TAG, |handle: &Handle| &handle.all, items, count)
    }
}

/// Sets `*items` to the `*count` patterns that must not match. Each is a UTF-8 string, which is valid until
/// `patterns` is freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_patterns_none(
    patterns: *const slx_patterns,
    items: *mut *const *const c_char,
    count: *mut usize,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe {
        results::read(patterns.cast(), PATTERNS_TAG, |handle: &Handle| &handle.none, items, count)
    }
}

/// Frees `patterns`, and all the results that point into it. Null is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_patterns_free(patterns: *mut slx_patterns) {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe { results::free(patterns.cast::<Handle>(), PATTERNS_TAG) }
}
