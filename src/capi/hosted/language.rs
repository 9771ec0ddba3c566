//! Languages from patterns and files.

use alloc::boxed::Box;
use alloc::ffi::CString;
use alloc::sync::Arc;
use core::ffi::c_char;

use super::read_options::{Options, slx_read_options};
use super::report::{Failure, call, slx_error, verdict};
use super::text::copy_out;
use crate::capi::arguments::{Arguments, Region, checked};
use crate::capi::handles::slx_nfa;
use crate::capi::status::{
    SLX_BAD_HANDLE, SLX_END, SLX_NOT_IN_LANGUAGE, SLX_OVERLAP, Status, slx_status,
};
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::pattern::options::PatternOptions;

/// A language that owns its automaton, on the heap. Immutable. Hosted library only.
pub struct slx_language;

/// What a handle points to. The tag comes first, so that a bad handle is detected by reading only
/// four bytes.
#[repr(C)]
pub(super) struct Owned {
    tag: u32,
    /// Shared, because an `slx_words` made from this language may outlive the handle.
    pub(super) language: Arc<Language>,
    notes: CString,
}

const TAG: u32 = u32::from_le_bytes(*b"slxL");

/// Facts about a language. The pointers are valid until it is freed.
#[repr(C)]
pub struct slx_language_info {
    /// The automaton of the listed words, for the calls that take an `slx_nfa`. For `.` it has only
    /// printable ASCII, unless the language came from `slx_language_from_matches` or had an
    /// alphabet.
    pub nfa: *const slx_nfa,
    /// The length of the shortest word, or `SIZE_MAX` if there is none.
    pub shortest_length: usize,
    /// The length of the longest word: `SIZE_MAX` if the language is infinite, 0 if it is empty.
    pub longest_length: usize,
    /// Notes, one on each line, about places where the author of the pattern or file may have meant
    /// something other than what was read.
    pub notes: *const c_char,
    /// 1 if symbols are Unicode scalar values; 0 if they are bytes or stand for a file's labels,
    /// which `slx_language_format` writes.
    pub has_characters: u32,
}

impl Arguments {
    /// Whether the call is sound so far, and `handle` starts with `tag`.
    ///
    /// # Safety
    ///
    /// If it is aligned and not null, `handle` is to four readable bytes.
    #[inline(always)]
    pub(super) unsafe fn has_tag<T>(&mut self, handle: *const T, tag: u32) -> bool {
        // SAFETY: the caller upholds the contract, which the calls below share.
        let is_tagged = self.could_hold(handle, 1) && unsafe { handle.cast::<u32>().read() } == tag;
        self.require(is_tagged, SLX_BAD_HANDLE)
    }

    /// What `handle` points to, for this call alone; `None` if the call has failed.
    ///
    /// # Safety
    ///
    /// If it is aligned and not null, `handle` is to readable memory; and if that starts with `tag`,
    /// to a `T` that nothing else uses during `'a`.
    pub(super) unsafe fn exclusive<'a, T>(
        &mut self,
        handle: *mut T,
        tag: u32,
    ) -> Option<&'a mut T> {
        // SAFETY: the tag vouches for the rest.
        let handle = unsafe { self.has_tag(handle, tag).then(|| &mut *handle) }?;
        self.writes(Region::of(core::slice::from_ref(handle)));
        Some(handle)
    }

    /// What `handle` points to, which other calls may read too; `None` if the call has failed.
    ///
    /// # Safety
    ///
    /// If it is aligned and not null, `handle` is to readable memory; and if that starts with `tag`,
    /// to a `T` that is not freed during `'a`.
    #[inline(always)]
    pub(super) unsafe fn shared<'a, T>(&mut self, handle: *const T, tag: u32) -> Option<&'a T> {
        // SAFETY: the tag vouches for the rest.
        unsafe {
            self.has_tag(handle, tag);
            self.input(handle, 1).first()
        }
    }

    /// The language of `handle`; `None` if the call has failed.
    ///
    /// # Safety
    ///
    /// If it is aligned and not null, `handle` is to readable memory; and if that has the tag, to
    /// a language that is not freed during `'a`.
    pub(super) unsafe fn language<'a>(&mut self, handle: *const slx_language) -> Option<&'a Owned> {
        // SAFETY: the caller upholds the contract, which `shared` has too.
        let owned: &Owned = unsafe { self.shared(handle.cast(), TAG) }?;
        self.uses(Region::of(owned.language.nfa().block()));
        Some(owned)
    }
}

/// Runs `make` on what `declare` reads, and hands its language, or its error, to C.
///
/// # Safety
///
/// `options` is null or readable, `language` is writable, and `error` is null or writable.
pub(super) unsafe fn deliver<T>(
    declare: impl FnOnce(&mut Arguments) -> Option<T>,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
    make: impl FnOnce(T, &Options) -> Result<Language, InputError>,
) -> slx_status {
    call(|notes| {
        let outcome = (|| {
            // SAFETY: the caller vouches for all three.
            let ((source, out, _), options) = unsafe {
                let declare_all = |c: &mut Arguments| {
                    (declare(c), c.out(language), (!error.is_null()).then(|| c.out(error)))
                };
                (checked(declare_all)?, Options::read(options)?)
            };
            let language = Arc::new(make(source.ok_or(Status(SLX_BAD_HANDLE))?, &options)?);
            notes.on_reading(language.notes());
            let owned = Owned { tag: TAG, language, notes: notes.to_c_string() };
            Ok::<_, Failure>(out.set(Box::into_raw(Box::new(owned)).cast())?)
        })();
        let failure = outcome.as_ref().err();
        // SAFETY: the caller vouches for `error`.
        if let Ok(report) = checked(|c| unsafe { c.out(error) })
            && failure.is_none_or(|failure| failure.status != SLX_OVERLAP)
        {
            report.set(slx_error::of(failure))?;
        }
        outcome
    })
}

/// Compiles the `size` bytes of `pattern`, in UTF-8, and sets `*language`. `options` and `error`
/// may be null. Cost: bounded by the limits in `options`. Hosted library only.
///
/// Fails with `SLX_BAD_SYNTAX`, `SLX_UNSUPPORTED`, `SLX_OVER_LIMIT` or `SLX_OUT_OF_MEMORY`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_from_pattern(
    pattern: *const c_char,
    size: usize,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe { read(Language::from_pattern_with, (pattern, size), options, language, error) }
}

/// Compiles `pattern` into a language that lists every string that the pattern matches, and sets
/// `*language`. For `.`, that means every character, where `slx_language_from_pattern` lists only
/// the default alphabet. If the language is only to be compared, this call saves building a second
/// automaton. The arguments and failures are those of `slx_language_from_pattern`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_from_matches(
    pattern: *const c_char,
    size: usize,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe { read(Language::from_matches, (pattern, size), options, language, error) }
}

/// # Safety
///
/// The caller upholds the contract of [`deliver`], and `pattern` points to `size` readable bytes.
unsafe fn read(
    reader: fn(&str, &PatternOptions, &Limits) -> Result<Language, InputError>,
    (pattern, size): (*const c_char, usize),
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe {
        deliver(
            |c| Some(c.input(pattern.cast::<u8>(), size)),
            options,
            language,
            error,
            |bytes, options| reader(utf8(bytes)?, &options.pattern, &options.limits),
        )
    }
}

/// Compiles `pattern` as a filter for the words of `subject`, and sets `*language`. Pass the result
/// as `right` to `slx_language_intersection` or `slx_language_difference`. An alphabet in `options`
/// is taken to be that of `subject`, so it does not narrow the filter's `.` and negated classes.
///
/// `options`, `error` and the failures are as in `slx_language_from_pattern`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_from_test(
    pattern: *const c_char,
    size: usize,
    subject: *const slx_language,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: by the conventions, the inputs are readable and the results writable.
    unsafe {
        deliver(
            |c| Some(c.input(pattern.cast::<u8>(), size)).zip(c.language(subject)),
            options,
            language,
            error,
            |(bytes, subject), options| {
                Language::from_test(
                    utf8(bytes)?,
                    &subject.language,
                    &options.pattern,
                    &options.limits,
                )
            },
        )
    }
}

pub(super) fn utf8(pattern: &[u8]) -> Result<&str, InputError> {
    str::from_utf8(pattern).map_err(|error| {
        InputError::syntax("the pattern is not UTF-8")
            .at(error.valid_up_to()..error.valid_up_to() + 1)
    })
}

/// Reads a language from the `size` bytes of a file, and sets `*language`. The file is a Mata,
/// Timbuk, AT&T or JFLAP automaton, a list of words or patterns, or a compiled image. A library
/// that is built without the `files` feature lacks this call.
///
/// `options`, `error` and the failures are as in `slx_language_from_pattern`.
#[cfg(feature = "files")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_from_file_bytes(
    bytes: *const core::ffi::c_void,
    size: usize,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: by the conventions, the inputs are readable and the results writable.
    unsafe {
        deliver(
            |c| Some(c.input(bytes.cast::<u8>(), size)),
            options,
            language,
            error,
            |bytes, options| Ok(Language::from_file_bytes(bytes, &options.file, &options.limits)?.0),
        )
    }
}

/// # Safety
///
/// The caller upholds the contracts of [`Arguments::language`] and [`deliver`].
unsafe fn combine(
    operation: fn(&Language, &Language, &Limits) -> Result<Language, InputError>,
    [left, right]: [*const slx_language; 2],
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe {
        deliver(
            |c| c.language(left).zip(c.language(right)),
            options,
            language,
            error,
            |(left, right), options| operation(&left.language, &right.language, &options.limits),
        )
    }
}

/// Sets `*language` to the words that are in `left` or `right`.
///
/// `options`, `error` and the failures are as in `slx_language_from_pattern`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_union(
    left: *const slx_language,
    right: *const slx_language,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe { combine(Language::union, [left, right], options, language, error) }
}

/// Sets `*language` to the words that consist of a word of `left` followed by a word of `right`.
///
/// `options`, `error` and the failures are as in `slx_language_from_pattern`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_concatenation(
    left: *const slx_language,
    right: *const slx_language,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe { combine(Language::concatenation, [left, right], options, language, error) }
}

/// Sets `*language` to the words that are in both `left` and `right`.
///
/// `options`, `error` and the failures are as in `slx_language_from_pattern`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_intersection(
    left: *const slx_language,
    right: *const slx_language,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe { combine(Language::intersection, [left, right], options, language, error) }
}

/// Sets `*language` to the words of `left` that are not in `right`. Only `right` is determinised.
///
/// `options`, `error` and the failures are as in `slx_language_from_pattern`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_difference(
    left: *const slx_language,
    right: *const slx_language,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe { combine(Language::difference, [left, right], options, language, error) }
}

/// Sets `*language` to the words of `subject` that start with the `size` bytes of `prefix`.
///
/// `options`, `error` and the failures are as in `slx_language_from_pattern`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_starting_with(
    subject: *const slx_language,
    prefix: *const c_char,
    size: usize,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: by the conventions, the inputs are readable and the results writable.
    unsafe {
        deliver(
            |c| c.language(subject).zip(Some(c.input(prefix.cast::<u8>(), size))),
            options,
            language,
            error,
            |(subject, prefix), options| subject.language.starting_with(prefix, &options.limits),
        )
    }
}

/// Sets `*info` to facts about `language`, including its automaton. Cost: O(1). Hosted library
/// only.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_describe(
    language: *const slx_language,
    info: *mut slx_language_info,
) -> slx_status {
    call(|_| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (owned, out) = checked(|c| unsafe { (c.language(language), c.out(info)) })?;
        let Owned { language, notes, .. } = owned.ok_or(Status(SLX_BAD_HANDLE))?;
        Ok(out.set(slx_language_info {
            nfa: language.nfa().block().as_ptr().cast(),
            shortest_length: language.shortest_length().unwrap_or(usize::MAX),
            longest_length: if language.is_finite() {
                language.longest_length().unwrap_or(0)
            } else {
                usize::MAX
            },
            notes: notes.as_ptr(),
            has_characters: (*language.labels() == Labels::Chars).into(),
        })?)
    })
}

/// Writes `word` to `text` as the command prints it, with a null byte after it, and sets `*size` to
/// the bytes before that. They are UTF-8, unless the language was read with `SLX_AS_BYTES`. With a
/// `capacity` of 0, it only sets `*size`.
/// Cost: O(size). Hosted library only.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_format(
    language: *const slx_language,
    word: *const u32,
    length: usize,
    text: *mut c_char,
    capacity: usize,
    size: *mut usize,
) -> slx_status {
    call(|_| {
        // SAFETY: by the conventions, these are a handle, a readable word and writable results.
        let (owned, word, text, out) = checked(|c| unsafe {
            (
                c.language(language),
                c.input(word, length),
                c.output(text.cast::<u8>(), capacity, 0),
                c.out(size),
            )
        })?;
        copy_out(&owned.ok_or(Status(SLX_BAD_HANDLE))?.language.format_word(word)?, text, out)
    })
}

/// Converts the `size` bytes of `text` to symbols, writes them to `word`, and sets `*length`. This
/// is the inverse of `slx_language_format`. The text need not be in the language. With a `capacity`
/// of 0, the call only sets `*length`. No text has more symbols than bytes. Hosted library only.
///
/// Fails with `SLX_BAD_SYNTAX` if `text` cannot be read as symbols of the language.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_parse(
    language: *const slx_language,
    text: *const c_char,
    size: usize,
    word: *mut u32,
    capacity: usize,
    length: *mut usize,
) -> slx_status {
    call(|notes| {
        // SAFETY: by the conventions, these are a handle, readable text and writable results.
        let (owned, text, word, out) = checked(|c| unsafe {
            (
                c.language(language),
                c.input(text.cast::<u8>(), size),
                c.output(word, capacity, 0),
                c.out(length),
            )
        })?;
        let (symbols, note) = owned.ok_or(Status(SLX_BAD_HANDLE))?.language.parse_word(text)?;
        notes.on_reading(note.as_slice());
        if capacity > 0 {
            word.into_slice(symbols.len()).map_err(Status::from)?.copy_from_slice(&symbols);
        }
        Ok(out.set(symbols.len())?)
    })
}

/// Returns `SLX_OK` if the language matches the `size` bytes of `text`, and `SLX_NOT_IN_LANGUAGE` if
/// not. `caf.` matches `café`, though it lists only printable ASCII. Hosted library only.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_contains(
    language: *const slx_language,
    text: *const c_char,
    size: usize,
) -> slx_status {
    let contains = || {
        // SAFETY: by the conventions, these are a handle and readable text.
        let (owned, text) =
            checked(|c| unsafe { (c.language(language), c.input(text.cast::<u8>(), size)) })?;
        Ok(owned.ok_or(Status(SLX_BAD_HANDLE))?.language.try_contains(text)?)
    };
    verdict(contains, SLX_NOT_IN_LANGUAGE)
}

/// Writes to `next` the key at which a scan of a sorted store should continue from `key`, and sets
/// `*next_size`. Returns `SLX_END` if no word is at or above `key`. `slx_prefix_seek` describes the
/// result; this call needs no prefix or tables, and handles characters as well as bytes. `next` is
/// written as by `slx_language_format`, and `size + 5` bytes are enough. Hosted library only.
///
/// Fails with `SLX_BAD_SYNTAX` if the symbols are characters and `key` is not UTF-8, and with
/// `SLX_UNSUPPORTED` if they stand for a file's labels.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_seek(
    language: *const slx_language,
    key: *const c_char,
    size: usize,
    next: *mut c_char,
    capacity: usize,
    next_size: *mut usize,
) -> slx_status {
    call(|_| {
        // SAFETY: by the conventions, these are a handle, a readable key and writable results.
        let (owned, key, next, out) = checked(|c| unsafe {
            (
                c.language(language),
                c.input(key.cast::<u8>(), size),
                c.output(next.cast::<u8>(), capacity, 0),
                c.out(next_size),
            )
        })?;
        let found = owned.ok_or(Status(SLX_BAD_HANDLE))?.language.seek(key)?;
        copy_out(&found.ok_or(Status(SLX_END))?, next, out)
    })
}

/// Frees `language`, with its automaton. Null is ignored. Hosted library only.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_free(language: *mut slx_language) {
    // SAFETY: a handle that passes came from `Box::into_raw`, and the caller is done with it.
    unsafe {
        if checked(|c| c.language(language)).is_ok() {
            drop(Box::from_raw(language.cast::<Owned>()));
        }
    }
}
