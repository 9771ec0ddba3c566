//! Listing, counting, ranking and sampling, as text.

use alloc::boxed::Box;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::ffi::{CStr, c_char, c_void};

use num_bigint::BigUint;

use super::language::slx_language;
use super::report::{Failure, Notes, call};
use super::selection::{self, slx_selection};
use super::source::WordSource;
use super::text::lend;
use crate::capi::arguments::{Arguments, Region, checked};
use crate::capi::cursor::slx_batch;
use crate::capi::index::slx_random;
use crate::capi::status::{
    SLX_BAD_HANDLE, SLX_BAD_OPTION, SLX_BAD_SYNTAX, SLX_END, SLX_NULL_POINTER, SLX_OK, Status,
    require, slx_status,
};
use crate::compile::OwnedImage;
use crate::engine::error::Error;
use crate::input::error::InputError;
use crate::owned::selected::{CompileOptions, SelectedWords};
use crate::questions::ranking::Ranking;
use crate::questions::sampler::SampleOptions;
use crate::sampling::random::Random;

/// Selected words of a language, to list or draw, and to count and rank. It keeps the language
/// alive. One thread may use it at a time. Hosted library only.
///
/// Any call on it may fail with `SLX_OVER_BUDGET` or `SLX_OUT_OF_MEMORY`. After a call for the next
/// words has failed, ask for no more: a later `SLX_END` would not mean that every word was given.
pub struct slx_words;

/// A set of the flags below. With none, each word is as likely as any other, every time.
pub type slx_sample_flags = u32;

/// Draws a length evenly from those that have a word, and then a word of that length.
pub const SLX_BY_LENGTH: slx_sample_flags = 1;
/// Never repeats a word. It is a shuffle, and not encryption.
pub const SLX_DISTINCT: slx_sample_flags = 2;

/// A set of the flags below. With none, `slx_words_compile` writes an NFA image with no index.
pub type slx_compile_flags = u32;

/// Writes a packed DFA, which has no tables, in place of an NFA image.
pub const SLX_COMPILE_DFA: slx_compile_flags = 1;
/// Adds the counts that ranks need.
pub const SLX_COMPILE_INDEX: slx_compile_flags = 2;

/// The memory charged for each digit of a rank. It covers parsing, and the copies that unranking
/// makes.
const BYTES_PER_DIGIT: usize = 8;

/// What a handle points to. The tag comes first, so that a bad handle is detected by reading only
/// four bytes.
#[repr(C)]
struct Handle {
    tag: u32,
    /// The result pointers that `slx_words_next` last checked. A loop passes the same pointers
    /// every time, so they are checked only once.
    results: Option<(*mut *const c_char, *mut usize)>,
    source: WordSource,
    selected: SelectedWords,
    /// The buffers that hold the answers last lent to C, one for each kind of answer.
    number: Vec<u8>,
    word: Vec<u8>,
    image: Option<OwnedImage>,
}

const HANDLE_TAG: u32 = u32::from_le_bytes(*b"slxW");

impl Arguments {
    /// # Safety
    ///
    /// If it is aligned and not null, `handle` is to readable memory; and if that has the tag, to
    /// words that nothing else uses during `'a`.
    #[inline]
    unsafe fn words<'a>(&mut self, handle: *mut slx_words) -> Option<&'a mut Handle> {
        // SAFETY: the caller upholds the contract, which the calls below share.
        let handle = unsafe { self.tagged_words(handle) }?;
        self.writes(Region::of(core::slice::from_ref(handle)));
        Some(handle)
    }

    /// The caller upholds the contract of [`Self::words`]. Unlike that method, this one does not
    /// declare the handle's memory.
    #[inline(always)]
    unsafe fn tagged_words<'a>(&mut self, handle: *mut slx_words) -> Option<&'a mut Handle> {
        let handle: *mut Handle = handle.cast();
        // SAFETY: the tag vouches for the rest.
        unsafe { self.has_tag(handle, HANDLE_TAG).then(|| &mut *handle) }
    }
}

/// # Safety
///
/// The three pointers follow the conventions.
unsafe fn create(
    language: *const slx_language,
    selection: *const slx_selection,
    words: *mut *mut slx_words,
    source: impl FnOnce(&SelectedWords, &mut Notes) -> Result<WordSource, Failure>,
) -> slx_status {
    call(|notes| {
        // SAFETY: the caller vouches for these.
        let (owned, out) = checked(|c| unsafe { (c.language(language), c.out(words)) })?;
        let language = &owned.ok_or(Status(SLX_BAD_HANDLE))?.language;
        // SAFETY: the caller vouches for `selection`.
        let selection = unsafe { selection::read(selection, language, notes) }?;
        let selected = SelectedWords::new(language.clone(), selection);
        let (source, (number, word, image)) = (source(&selected, notes)?, Default::default());
        let handle =
            Handle { tag: HANDLE_TAG, results: None, source, selected, number, word, image };
        Ok(out.set(Box::into_raw(Box::new(handle)).cast())?)
    })
}

/// Creates a listing of the words of `language` that are in `selection`, and sets `*words`. A null
/// `selection` means all the words. The listing may be infinite, since words are computed only when
/// asked for. Hosted library only.
///
/// Fails with `SLX_REVERSED_RANGE` if the lengths are reversed, with `SLX_BAD_SYNTAX` if `lower` or
/// `upper` cannot be read, and with `SLX_OUT_OF_RANGE` or `SLX_INFINITE` if the shard cannot be
/// made.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_create(
    language: *const slx_language,
    selection: *const slx_selection,
    words: *mut *mut slx_words,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe {
        create(language, selection, words, |selected, _| {
            Ok(WordSource::Listing(selected.words(selected.selection().order)))
        })
    }
}

fn draws(
    selected: &SelectedWords,
    notes: &mut Notes,
    flags: slx_sample_flags,
    random: impl FnMut() -> u32 + 'static,
) -> Result<WordSource, Failure> {
    require(flags & !(SLX_BY_LENGTH | SLX_DISTINCT) == 0, SLX_BAD_OPTION)?;
    let options = SampleOptions {
        by_length: flags & SLX_BY_LENGTH != 0,
        distinct: flags & SLX_DISTINCT != 0,
    };
    let mut sampler = selected.sampler(&options)?;
    sampler.with(|sampler, _| notes.on_selecting(sampler.notes()));
    Ok(WordSource::Draws(sampler, Box::new(random)))
}

/// Creates a stream of random words from `selection`, and sets `*words`. The words are those that
/// `shortlex sample` gives for `seed`. The stream ends only if no word is left to draw. From an
/// infinite selection, a length is drawn first, and a note says so. The other arguments are those
/// of `slx_words_create`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_sample(
    language: *const slx_language,
    selection: *const slx_selection,
    flags: slx_sample_flags,
    seed: u64,
    words: *mut *mut slx_words,
) -> slx_status {
    let mut random = Random::from_seed(seed);
    // SAFETY: the arguments follow the conventions.
    unsafe {
        create(language, selection, words, |selected, notes| {
            draws(selected, notes, flags, move || random.next_u32())
        })
    }
}

/// Creates a stream of random words that takes its random bits from `random(context)`, and sets
/// `*words`. `random` is called as each word is drawn. The other arguments are those of
/// `slx_words_sample`. A draw may fail with `SLX_NOT_RANDOM`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_sample_with(
    language: *const slx_language,
    selection: *const slx_selection,
    flags: slx_sample_flags,
    random: slx_random,
    context: *mut c_void,
    words: *mut *mut slx_words,
) -> slx_status {
    // SAFETY: the arguments follow the conventions, and `random` takes `context`.
    unsafe {
        create(language, selection, words, |selected, notes| {
            let random = random.ok_or(Status(SLX_NULL_POINTER))?;
            draws(selected, notes, flags, move || random(context))
        })
    }
}

/// Sets `*text` to the next word and `*size` to its bytes, or returns `SLX_END`. The text is as
/// `slx_language_format` writes it, with a null byte after it. It is valid until the next call of
/// this or `slx_words_next_batch` on `words`, even one that gives no word.
///
/// Fails with `SLX_INFINITE` if the order is descending and there is no longest word.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_next(
    words: *mut slx_words,
    text: *mut *const c_char,
    size: *mut usize,
) -> slx_status {
    // SAFETY: by the conventions, these are a handle and two writable results.
    unsafe {
        if let Ok(Some(handle)) = checked(|c| c.tagged_words(words))
            && handle.results == Some((text, size))
            && let Some(word) = handle.source.next_at_hand()
        {
            text.write(word.as_ptr().cast());
            size.write(word.len() - 1);
            return SLX_OK;
        }
        next_with_checks(words, text, size)
    }
}

/// # Safety
///
/// The arguments are those of `slx_words_next`, and follow the conventions.
#[inline(never)]
unsafe fn next_with_checks(
    words: *mut slx_words,
    text: *mut *const c_char,
    size: *mut usize,
) -> slx_status {
    taking(|| {
        let results = Some((text, size));
        // SAFETY: the caller upholds the contract, which the calls below share.
        let (handle, text, size) =
            checked(|c| unsafe { (c.words(words), c.out(text), c.out(size)) })?;
        let handle = handle.ok_or(Status(SLX_BAD_HANDLE))?;
        handle.results = results;
        let word = handle
            .source
            .next_terminated()
            .map(|word| word.map(|word| (word.as_ptr(), word.len())));
        let (start, len) =
            word.map_err(|error| handle.source.refusal(error))?.ok_or(Status(SLX_END))?;
        text.set(start.cast())?;
        Ok(size.set(len - 1)?)
    })
}

/// Runs the body of a call that gives words. Unlike [`call`], it leaves the last message alone
/// after a success, which is quicker.
fn taking(body: impl FnOnce() -> Result<(), Failure>) -> slx_status {
    body().map_or_else(Failure::report, |()| SLX_OK)
}

/// Sets `*text` to up to `max_words` next words, each followed by `separator`, and sets `*batch`;
/// or returns `SLX_END`. No null byte is added. This is many times faster than `slx_words_next`,
/// which gives the failures and says how long the text is valid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_next_batch(
    words: *mut slx_words,
    separator: u8,
    max_words: usize,
    text: *mut *const c_char,
    batch: *mut slx_batch,
) -> slx_status {
    taking(|| {
        // SAFETY: by the conventions, these are a handle and two writable results.
        let (handle, text, batch) =
            checked(|c| unsafe { (c.words(words), c.out(text), c.out(batch)) })?;
        let source = &mut handle.ok_or(Status(SLX_BAD_HANDLE))?.source;
        let lent =
            |(bytes, words): (&[u8], _)| (bytes.as_ptr(), slx_batch { words, length: bytes.len() });
        let next = source.next_batch(separator, max_words).map(|next| next.map(lent));
        let (start, sizes) = next.map_err(|error| source.refusal(error))?.ok_or(Status(SLX_END))?;
        text.set(start.cast())?;
        Ok(batch.set(sizes)?)
    })
}

/// Sets `*count` to the number of selected words, however many have been taken. The number is a
/// string of decimal digits, valid until the next count, estimate, size or rank of `words`.
///
/// Fails with `SLX_INFINITE` if there are infinitely many words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_count(
    words: *mut slx_words,
    count: *mut *const c_char,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe { measure(words, count, |ranking| ranking.count()) }
}

/// Sets `*size` to the number of bytes that the selected words take as text, with a separator after
/// each. The number is a decimal string, with the lifetime and the failures of `slx_words_count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_text_size(
    words: *mut slx_words,
    size: *mut *const c_char,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe { measure(words, size, |ranking| ranking.text_size()) }
}

/// Sets `*count` to the number of selected words if they can be counted within the limits, and
/// otherwise to an estimate. Sets `*is_exact` to 1 for a count and to 0 for an estimate. An
/// estimate is within 2%, 99 times in 100, and the same `seed` gives the same estimate. `*count` is
/// a decimal string, as in `slx_words_count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_approximate_count(
    words: *mut slx_words,
    seed: u64,
    count: *mut *const c_char,
    is_exact: *mut u32,
) -> slx_status {
    call(|notes| {
        // SAFETY: by the conventions, these are a handle and two writable results.
        let (handle, count, is_exact) =
            checked(|c| unsafe { (c.words(words), c.out(count), c.out(is_exact)) })?;
        let Handle { selected, number, .. } = handle.ok_or(Status(SLX_BAD_HANDLE))?;
        let mut random = Random::from_seed(seed);
        let estimate = selected.approximate_count(|| random.next_u32())?;
        notes.on_selecting(&estimate.note());
        lend(estimate.count.to_string().as_bytes(), number, count)?;
        Ok(is_exact.set(estimate.note().is_none().into())?)
    })
}

/// Sets `*bytes` to an image of the selected words, and `*size` to its bytes. They are aligned as
/// `slx_image_open` needs, and valid until the next call of this function on `words`.
/// `table_length` makes the tables and the index of an NFA image reach only that length; with
/// `SIZE_MAX` they reach the longest word.
///
/// Fails with `SLX_INFINITE`, and with `SLX_UNSUPPORTED` if the selection has `lower`, `upper` or a
/// shard, or if the pattern has `.` or a similar class and no alphabet was given.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_compile(
    words: *mut slx_words,
    flags: slx_compile_flags,
    table_length: usize,
    bytes: *mut *const c_void,
    size: *mut usize,
) -> slx_status {
    call(|_| {
        // SAFETY: by the conventions, these are a handle and two writable results.
        let (handle, bytes, size) =
            checked(|c| unsafe { (c.words(words), c.out(bytes), c.out(size)) })?;
        let Handle { selected, image, .. } = handle.ok_or(Status(SLX_BAD_HANDLE))?;
        let options = CompileOptions {
            dfa: flags & SLX_COMPILE_DFA != 0,
            index: flags & SLX_COMPILE_INDEX != 0,
            table_length: Some(table_length).filter(|&length| length < usize::MAX),
        };
        require(flags & !(SLX_COMPILE_DFA | SLX_COMPILE_INDEX) == 0, SLX_BAD_OPTION)?;
        require(!options.dfa || options.table_length.is_none(), SLX_BAD_OPTION)?;
        let compiled = image.insert(selected.compile(&options)?).bytes();
        bytes.set(compiled.as_ptr().cast())?;
        Ok(size.set(compiled.len())?)
    })
}

/// # Safety
///
/// The two pointers follow the conventions.
unsafe fn measure(
    words: *mut slx_words,
    digits: *mut *const c_char,
    question: fn(&mut Ranking<'_>) -> Result<BigUint, Error>,
) -> slx_status {
    call(|_| {
        // SAFETY: the caller vouches for these.
        let (handle, out) = checked(|c| unsafe { (c.words(words), c.out(digits)) })?;
        let Handle { selected, number, .. } = handle.ok_or(Status(SLX_BAD_HANDLE))?;
        let answer = selected.ask(question)?;
        lend(answer.to_string().as_bytes(), number, out)
    })
}

/// Sets `*rank` to the position, from 0, of the `size` bytes of `text` among the selected words.
/// The rank is a decimal string, as in `slx_words_count`.
///
/// Fails with `SLX_NOT_IN_LANGUAGE` if `text` is not a selected word. That includes a text that
/// matches but is not listed, such as `café` for `caf.` with the default alphabet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_rank(
    words: *mut slx_words,
    text: *const c_char,
    size: usize,
    rank: *mut *const c_char,
) -> slx_status {
    call(|notes| {
        // SAFETY: by the conventions, these are readable text, a handle and a writable result.
        let (text, handle, out) = checked(|c| unsafe {
            (c.input(text.cast::<u8>(), size), c.words(words), c.out(rank))
        })?;
        let Handle { selected, number, .. } = handle.ok_or(Status(SLX_BAD_HANDLE))?;
        let (rank, note) = selected.rank(text)?;
        notes.on_selecting(&note);
        lend(rank.to_string().as_bytes(), number, out)
    })
}

/// Sets `*text` and `*size` to the word at `rank`, which is a string of decimal digits. A null byte
/// follows the word. The text is valid until the next call of this function on `words`, and the
/// listing does not move.
///
/// Fails with `SLX_BAD_SYNTAX` if `rank` is not a number, and with `SLX_OUT_OF_RANGE` if it is past
/// the last word.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_unrank(
    words: *mut slx_words,
    rank: *const c_char,
    text: *mut *const c_char,
    size: *mut usize,
) -> slx_status {
    call(|_| {
        require(!rank.is_null(), SLX_NULL_POINTER)?;
        // SAFETY: by the conventions, these are a string, a handle and two writable results.
        let (digits, handle, text, size) = checked(|c| unsafe {
            let len = CStr::from_ptr(rank).count_bytes();
            (c.input(rank.cast::<u8>(), len), c.words(words), c.out(text), c.out(size))
        })?;
        let Handle { selected, word, .. } = handle.ok_or(Status(SLX_BAD_HANDLE))?;
        let rank = decimal(digits)?;
        let found = selected.unrank(&rank)?;
        lend(&found, word, text)?;
        Ok(size.set(found.len())?)
    })
}

fn decimal(digits: &[u8]) -> Result<BigUint, Failure> {
    InputError::unless_room_for(digits.len().saturating_mul(BYTES_PER_DIGIT))?;
    let number = digits.iter().all(u8::is_ascii_digit).then(|| BigUint::parse_bytes(digits, 10));
    number.flatten().ok_or_else(|| Failure::new(SLX_BAD_SYNTAX, "a rank is decimal digits alone"))
}

/// Frees `words`, and all the text that it has returned. Null is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_free(words: *mut slx_words) {
    // SAFETY: a handle that passes came from `Box::into_raw`, and the caller is done with it.
    unsafe {
        if checked(|c| c.words(words)).is_ok() {
            drop(Box::from_raw(words.cast::<Handle>()));
        }
    }
}
