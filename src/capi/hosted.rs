//! Languages from patterns and files. Only the hosted library has these calls.

use alloc::boxed::Box;
use alloc::ffi::CString;
use alloc::string::String;
use core::ffi::{c_char, c_void};

use super::arguments::{Arguments, Region, checked};
use super::handles::slx_nfa;
use super::read_options::{Options, c_name, slx_read_options};
use super::status::{
    SLX_BAD_HANDLE, SLX_BAD_SYNTAX, SLX_OVER_LIMIT, SLX_UNSUPPORTED, Status, call, slx_status,
};
use crate::input::error::{InputError, InputErrorKind};
use crate::input::limits::Limits;
use crate::language::Language;
use crate::language::labels::Labels;

/// A language that owns its automaton, on the heap. Immutable. Hosted library only.
pub struct slx_language;

/// What a handle points to. The tag comes first, so that telling a bad handle reads no further.
#[repr(C)]
struct Owned {
    tag: u32,
    language: Language,
    notes: CString,
}

const TAG: u32 = u32::from_le_bytes(*b"slxL");

/// Why a pattern or a file was refused.
#[repr(C)]
pub struct slx_error {
    /// The offset of the first byte of the pattern that is at fault, or `SIZE_MAX`.
    pub start: usize,
    /// The offset just past the last one, or `SIZE_MAX`.
    pub end: usize,
    /// The line of the file that is at fault, from 1; or 0.
    pub line: usize,
    /// The cause, in UTF-8, ended by a null byte.
    pub message: [c_char; 512],
}

impl From<&InputError> for slx_error {
    fn from(error: &InputError) -> Self {
        let span = error.span().unwrap_or(usize::MAX..usize::MAX);
        let mut report = Self {
            start: span.start,
            end: span.end,
            line: error.line().unwrap_or(0),
            message: [0; 512],
        };
        let text = error.message_with(c_name);
        let len = (0..report.message.len()).rfind(|&len| text.is_char_boundary(len)).unwrap_or(0);
        for (to, byte) in report.message.iter_mut().zip(text.bytes().take(len)) {
            *to = byte as c_char;
        }
        report
    }
}

/// Facts about a language. The pointers are valid until it is freed.
#[repr(C)]
pub struct slx_language_info {
    /// The automaton, for all the calls that take one.
    pub nfa: *const slx_nfa,
    /// The length of the shortest word, or `SIZE_MAX` if there is none.
    pub shortest_length: usize,
    /// The length of the longest word: `SIZE_MAX` if the language is infinite, 0 if it is empty.
    pub longest_length: usize,
    /// Lines that say how a pattern or a file was read where its author may have meant something
    /// else.
    pub notes: *const c_char,
    /// 1 if symbols are Unicode scalar values; 0 if they are bytes or stand for a file's labels,
    /// which `slx_language_format` writes.
    pub has_characters: u32,
}

impl Arguments {
    /// The language of `handle`; `None` if the call has failed.
    ///
    /// # Safety
    ///
    /// If it is aligned and not null, `handle` is to readable memory; and if that has the tag, to
    /// a language that is not freed during `'a`.
    unsafe fn language<'a>(&mut self, handle: *const slx_language) -> Option<&'a Owned> {
        let handle: *const Owned = handle.cast();
        // SAFETY: the tag vouches for the rest.
        let owned = unsafe {
            let is_tagged = self.could_hold(handle, 1) && (*handle).tag == TAG;
            self.require(is_tagged, SLX_BAD_HANDLE);
            self.input(handle, 1).first()?
        };
        self.uses(Region::of(owned.language.nfa().block()));
        Some(owned)
    }
}

/// Runs `make` on what `declare` reads, and hands its language, or its error, to C.
///
/// # Safety
///
/// `options` is null or readable, `language` is writable, and `error` is null or writable.
unsafe fn deliver<T>(
    declare: impl FnOnce(&mut Arguments) -> Option<T>,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
    make: impl FnOnce(T, &Options) -> Result<Language, InputError>,
) -> Result<(), Status> {
    // SAFETY: the caller vouches for all three.
    let ((source, out, report), options) = unsafe {
        (
            checked(|c| (declare(c), c.out(language), (!error.is_null()).then(|| c.out(error))))?,
            Options::read(options)?,
        )
    };
    match make(source.ok_or(Status(SLX_BAD_HANDLE))?, &options) {
        Ok(language) => {
            let notes: String =
                language.notes().iter().map(|note| note.message_with(c_name) + "\n").collect();
            let notes = CString::new(notes.replace('\0', "\\0")).unwrap_or_default();
            out.set(Box::into_raw(Box::new(Owned { tag: TAG, language, notes })).cast())
        }
        Err(error) => {
            report.map_or(Ok(()), |report| report.set((&error).into()))?;
            Err(Status(match error.kind() {
                InputErrorKind::Syntax => SLX_BAD_SYNTAX,
                InputErrorKind::Unsupported => SLX_UNSUPPORTED,
                InputErrorKind::Limit => SLX_OVER_LIMIT,
            }))
        }
    }
}

/// Compiles the `size` bytes of `pattern`, in UTF-8, and sets `*language`. `options` and `error`
/// may be null. Cost: bounded by the limits in `options`. Hosted library only.
///
/// Fails with `SLX_BAD_SYNTAX`, `SLX_UNSUPPORTED` or `SLX_OVER_LIMIT`, and then sets `*error`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_from_pattern(
    pattern: *const c_char,
    size: usize,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: by the conventions, the inputs are readable and the results writable.
    call(|| unsafe {
        deliver(
            |c| Some(c.input(pattern.cast::<u8>(), size)),
            options,
            language,
            error,
            |bytes, options| {
                Language::from_pattern_with(utf8(bytes)?, &options.pattern, &options.limits)
            },
        )
    })
}

/// Like `slx_language_from_pattern`, for a test of the words of `subject`, to pass as `right` to
/// `slx_language_intersection` or `slx_language_difference`. In a test, `.` and negated classes
/// have their whole meaning, and do not draw from the alphabet.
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
    call(|| unsafe {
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
    })
}

fn utf8(pattern: &[u8]) -> Result<&str, InputError> {
    str::from_utf8(pattern).map_err(|error| {
        InputError::syntax("the pattern is not UTF-8")
            .at(error.valid_up_to()..error.valid_up_to() + 1)
    })
}

/// Like `slx_language_from_pattern`, from the bytes of a Mata, AT&T or JFLAP file.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_from_file_bytes(
    bytes: *const c_void,
    size: usize,
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: by the conventions, the inputs are readable and the results writable.
    call(|| unsafe {
        deliver(
            |c| Some(c.input(bytes.cast::<u8>(), size)),
            options,
            language,
            error,
            |bytes, options| Ok(Language::from_file_bytes(bytes, &options.file, &options.limits)?.0),
        )
    })
}

/// # Safety
///
/// As for [`Arguments::language`] and [`deliver`].
unsafe fn combine(
    operation: fn(&Language, &Language, &Limits) -> Result<Language, InputError>,
    [left, right]: [*const slx_language; 2],
    options: *const slx_read_options,
    language: *mut *mut slx_language,
    error: *mut slx_error,
) -> slx_status {
    // SAFETY: the contract is the same.
    call(|| unsafe {
        deliver(
            |c| c.language(left).zip(c.language(right)),
            options,
            language,
            error,
            |(left, right), options| operation(&left.language, &right.language, &options.limits),
        )
    })
}

/// Like `slx_language_from_pattern`, for the words that are in both `left` and `right`.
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

/// Like `slx_language_from_pattern`, for the words of `left` that are not in `right`. Only `right`
/// is determinised.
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

/// Sets `*info`, which has the automaton. Cost: O(1). Hosted library only.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_language_describe(
    language: *const slx_language,
    info: *mut slx_language_info,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (owned, out) = checked(|c| unsafe { (c.language(language), c.out(info)) })?;
        let Owned { language, notes, .. } = owned.ok_or(Status(SLX_BAD_HANDLE))?;
        out.set(slx_language_info {
            nfa: language.nfa().block().as_ptr().cast(),
            shortest_length: language.shortest_length().unwrap_or(usize::MAX),
            longest_length: if language.is_finite() {
                language.longest_length().unwrap_or(0)
            } else {
                usize::MAX
            },
            notes: notes.as_ptr(),
            has_characters: (*language.labels() == Labels::Chars).into(),
        })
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
    call(|| {
        // SAFETY: by the conventions, these are a handle, a readable word and writable results.
        let (owned, word, text, out) = checked(|c| unsafe {
            (
                c.language(language),
                c.input(word, length),
                c.output(text.cast::<u8>(), capacity, 0),
                c.out(size),
            )
        })?;
        let mut formatted =
            owned.ok_or(Status(SLX_BAD_HANDLE))?.language.labels().format_bytes(word);
        formatted.push(0);
        if capacity > 0 {
            text.into_slice(formatted.len())?.copy_from_slice(&formatted);
        }
        out.set(formatted.len() - 1)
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
