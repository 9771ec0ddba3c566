//! Statuses. Their values never change.

use core::ffi::{CStr, c_char};

use crate::engine::error::Error;

/// The outcome of a call: one of the `SLX_` values below. Later versions may add more.
pub type slx_status = i32;

/// Success.
pub const SLX_OK: slx_status = 0;
/// There is no such word, or no further one. This is not an error.
pub const SLX_END: slx_status = 1;
/// The answer may be longer than the tables reach. Extend them and ask again.
pub const SLX_TABLES_TOO_SHORT: slx_status = 2;
/// A buffer is smaller than the call needs.
pub const SLX_BUFFER_TOO_SMALL: slx_status = 3;
/// A pointer is null.
pub const SLX_NULL_POINTER: slx_status = 4;
/// A pointer is not aligned for its type, or memory is not aligned for `uint32_t`.
pub const SLX_MISALIGNED: slx_status = 5;
/// Something that the call writes overlaps another argument.
pub const SLX_OVERLAP: slx_status = 6;
/// A handle does not point to an object of its type.
pub const SLX_BAD_HANDLE: slx_status = 7;
/// A layout, order, bound, encoding or option has an invalid value.
pub const SLX_BAD_OPTION: slx_status = 8;
/// A state number is not below the number of states.
pub const SLX_STATE_OUT_OF_RANGE: slx_status = 9;
/// A range of symbols or lengths ends before it starts.
pub const SLX_REVERSED_RANGE: slx_status = 10;
/// A size does not fit the address space.
pub const SLX_SIZE_OVERFLOW: slx_status = 11;
/// The tables were not made from this automaton.
pub const SLX_MISMATCH: slx_status = 12;
/// The automaton has a symbol that the encoding cannot write.
pub const SLX_UNENCODABLE: slx_status = 13;
/// The work does not fit the memory given or allowed for it.
pub const SLX_OVER_BUDGET: slx_status = 14;
/// The word is not in the language, or not among the indexed words.
pub const SLX_NOT_IN_LANGUAGE: slx_status = 15;
/// The rank, the part or the item is past the last one.
pub const SLX_OUT_OF_RANGE: slx_status = 16;
/// The number does not fit the integer that the call has for it.
pub const SLX_NUMBER_OVERFLOW: slx_status = 17;
/// The random source gave 128 unusable numbers in a row.
pub const SLX_NOT_RANDOM: slx_status = 18;
/// The image is truncated, altered, or not an image.
pub const SLX_CORRUPT_IMAGE: slx_status = 19;
/// The image has a format version newer than this library.
pub const SLX_NEWER_IMAGE: slx_status = 20;
/// The pattern or file is malformed.
pub const SLX_BAD_SYNTAX: slx_status = 21;
/// The pattern or file uses something that an automaton cannot express.
pub const SLX_UNSUPPORTED: slx_status = 22;
/// The pattern or file is past a limit.
pub const SLX_OVER_LIMIT: slx_status = 23;
/// The system refused memory that the limits allow.
pub const SLX_OUT_OF_MEMORY: slx_status = 24;
/// There are infinitely many words, and the call needs a greatest length.
pub const SLX_INFINITE: slx_status = 25;
/// No word would start with the text, so nothing was appended. This is not an error.
pub const SLX_REFUSED: slx_status = 26;
/// The comparison has not settled this question, because the question was not asked or exceeded the
/// limits.
pub const SLX_UNKNOWN: slx_status = 27;
/// The packed DFA was compiled without an index, and so cannot count or rank.
pub const SLX_NO_INDEX: slx_status = 28;

/// Returns a static English sentence for `status`; never null.
#[unsafe(no_mangle)]
pub extern "C" fn slx_status_text(status: slx_status) -> *const c_char {
    text(status).as_ptr()
}

pub(super) fn text(status: slx_status) -> &'static CStr {
    match status {
        SLX_OK => c"success",
        SLX_END => c"no more words",
        SLX_TABLES_TOO_SHORT => Error::TablesTooShort.text(),
        SLX_BUFFER_TOO_SMALL => Error::BufferTooSmall.text(),
        SLX_NULL_POINTER => c"a pointer is null",
        SLX_MISALIGNED => Error::Misaligned.text(),
        SLX_OVERLAP => c"two arguments overlap",
        SLX_BAD_HANDLE => c"a handle is not valid",
        SLX_BAD_OPTION => c"an option has no such value",
        SLX_STATE_OUT_OF_RANGE => Error::StateOutOfRange.text(),
        SLX_REVERSED_RANGE => Error::ReversedRange.text(),
        SLX_SIZE_OVERFLOW => Error::SizeOverflow.text(),
        SLX_MISMATCH => Error::Mismatch.text(),
        SLX_UNENCODABLE => Error::Unencodable.text(),
        SLX_OVER_BUDGET => Error::OverBudget.text(),
        SLX_NOT_IN_LANGUAGE => Error::NotInLanguage.text(),
        SLX_OUT_OF_RANGE => Error::OutOfRange.text(),
        SLX_NUMBER_OVERFLOW => Error::NumberOverflow.text(),
        SLX_NOT_RANDOM => Error::NotRandom.text(),
        SLX_CORRUPT_IMAGE => Error::CorruptImage.text(),
        SLX_NEWER_IMAGE => Error::NewerImage.text(),
        SLX_BAD_SYNTAX => c"the pattern or file is malformed",
        SLX_UNSUPPORTED => c"the pattern or file uses an unsupported feature",
        SLX_OVER_LIMIT => c"the pattern or file is past a limit",
        SLX_OUT_OF_MEMORY => Error::OutOfMemory.text(),
        SLX_INFINITE => Error::Infinite.text(),
        SLX_REFUSED => c"no word starts with this text",
        SLX_UNKNOWN => c"the comparison has not settled this",
        SLX_NO_INDEX => Error::NoIndex.text(),
        _ => c"unknown status",
    }
}

/// Any status but `SLX_OK`, as the error of a `Result`.
pub(super) struct Status(pub(super) slx_status);

impl From<Error> for Status {
    /// Inlined, so that a call with few errors links no table of all of them.
    #[inline(always)]
    fn from(error: Error) -> Self {
        Self(match error {
            Error::TablesTooShort => SLX_TABLES_TOO_SHORT,
            Error::BufferTooSmall => SLX_BUFFER_TOO_SMALL,
            Error::Misaligned => SLX_MISALIGNED,
            Error::StateOutOfRange => SLX_STATE_OUT_OF_RANGE,
            Error::ReversedRange => SLX_REVERSED_RANGE,
            Error::SizeOverflow => SLX_SIZE_OVERFLOW,
            Error::Mismatch => SLX_MISMATCH,
            Error::Unencodable => SLX_UNENCODABLE,
            Error::OverBudget => SLX_OVER_BUDGET,
            Error::OutOfMemory => SLX_OUT_OF_MEMORY,
            Error::Infinite => SLX_INFINITE,
            Error::NotInLanguage | Error::NotListed => SLX_NOT_IN_LANGUAGE,
            Error::DependsOnAlphabet | Error::DictionaryBounds | Error::HasBounds => {
                SLX_UNSUPPORTED
            }
            Error::NoIndex => SLX_NO_INDEX,
            Error::OutOfRange => SLX_OUT_OF_RANGE,
            Error::NumberOverflow => SLX_NUMBER_OVERFLOW,
            Error::NotRandom => SLX_NOT_RANDOM,
            Error::CorruptImage => SLX_CORRUPT_IMAGE,
            Error::NewerImage => SLX_NEWER_IMAGE,
        })
    }
}

/// Runs the body of an exported function.
#[inline]
pub(super) fn call(body: impl FnOnce() -> Result<(), Status>) -> slx_status {
    body().map_or_else(|Status(status)| status, |()| SLX_OK)
}

/// `Ok` if `condition` holds, and `status` if not.
#[inline]
pub(super) fn require(condition: bool, status: slx_status) -> Result<(), Status> {
    if condition { Ok(()) } else { Err(Status(status)) }
}
