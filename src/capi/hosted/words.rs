//! Listing, counting, ranking and sampling, as text.

use alloc::boxed::Box;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::ffi::{CStr, c_char, c_void};

use num_bigint::BigUint;

use super::language::slx_language;
use super::report::{Failure, Notes, call};
use super::selection::{self, slx_selection};
use super::source::Source;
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
/// Any call on it may fail with `SLX_OVER_BUDGET` or `SLX_OUT_OF_MEMORY`. Once taking words has
/// failed, take no more: `SLX_END` would not mean that all have come.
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

/// What parsing a digit of a rank may cost, with the copies that unranking makes.
const BYTES_PER_DIGIT: usize = 8;

/// What a handle points to. The tag comes first, so that telling a bad handle reads no further.
#[repr(C)]
struct Handle {
    tag: u32,
    /// The results that `slx_words_next` last checked. A loop passes the same ones every time.
    results: Option<(*mut *const c_char, *mut usize)>,
    source: Source,
    selected: SelectedWords,
    /// The last answer of each kind.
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
        // SAFETY: the contract is the same.
        let handle = unsafe { self.tagged_words(handle) }?;
        self.writes(Region::of(core::slice::from_ref(handle)));
        Some(handle)
    }

    /// As [`Self::words`], which declares the memory too.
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
    source: impl FnOnce(&SelectedWords, &mut Notes) -> Result<Source, Failure>,
) -> slx_status {
    call(|notes| {
        // SAFETY: the caller vouches for these.
        let (owned, out) = checked(|c| unsafe { (c.language(language), c.out(words)) })?;
        let language = &owned.ok_or(Status(SLX_BAD_HANDLE))?.language;
        // SAFETY: and for this.
        let selection = unsafe { selection::read(selection, language, notes) }?;
        let selected = SelectedWords::new(language.clone(), selection);
        let (source, (number, word, image)) = (source(&selected, notes)?, Default::default());
        let handle =
            Handle { tag: HANDLE_TAG, results: None, source, selected, number, word, image };
        Ok(out.set(Box::into_raw(Box::new(handle)).cast())?)
    })
}

/// Sets `*words` to the words of `language` that `selection` has, or to all if that is null. They
/// may be endless, and are worked out as they are asked for. Hosted library only.
///
/// Fails with `SLX_REVERSED_RANGE` for the lengths, `SLX_BAD_SYNTAX` for an end, and for a shard
/// with `SLX_OUT_OF_RANGE` or `SLX_INFINITE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_create(
    language: *const slx_language,
    selection: *const slx_selection,
    words: *mut *mut slx_words,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe {
        create(language, selection, words, |selected, _| {
            Ok(Source::Listing(selected.words(selected.selection().order)))
        })
    }
}

fn draws(
    selected: &SelectedWords,
    notes: &mut Notes,
    flags: slx_sample_flags,
    random: impl FnMut() -> u32 + 'static,
) -> Result<Source, Failure> {
    require(flags & !(SLX_BY_LENGTH | SLX_DISTINCT) == 0, SLX_BAD_OPTION)?;
    let options = SampleOptions {
        by_length: flags & SLX_BY_LENGTH != 0,
        distinct: flags & SLX_DISTINCT != 0,
    };
    let mut sampler = selected.sampler(&options)?;
    sampler.with(|sampler, _| notes.on_selecting(sampler.notes()));
    Ok(Source::Draws(sampler, Box::new(random)))
}

/// Like `slx_words_create`, but the words come at random: those that the command gives for `seed`.
/// They end only if none is left. An infinite selection is drawn by length, with a note.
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

/// Like `slx_words_sample`, with the bits of `random(context)`, which is called as each word is
/// drawn. A draw may fail with `SLX_NOT_RANDOM`.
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
/// Fails with `SLX_INFINITE` if the words descend from no greatest length.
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
/// As for `slx_words_next`.
#[inline(never)]
unsafe fn next_with_checks(
    words: *mut slx_words,
    text: *mut *const c_char,
    size: *mut usize,
) -> slx_status {
    taking(|| {
        let results = Some((text, size));
        // SAFETY: the contract is the same.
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

/// As [`call`], but a success leaves the last message alone, which is quicker.
fn taking(body: impl FnOnce() -> Result<(), Failure>) -> slx_status {
    body().map_or_else(Failure::report, |()| SLX_OK)
}

/// Like `slx_words_next`, and many times faster, for up to `max_words` words. Each is followed by
/// `separator`, and no null byte is added.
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

/// Sets `*count` to the number of selected words, however many have been taken. It is a string of
/// decimal digits, valid until the next count, estimate, size or rank of `words`.
///
/// Fails with `SLX_INFINITE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_count(
    words: *mut slx_words,
    count: *mut *const c_char,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe { measure(words, count, |ranking| ranking.count()) }
}

/// Like `slx_words_count`, for the bytes that the words take as text, with a separator after each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_text_size(
    words: *mut slx_words,
    size: *mut *const c_char,
) -> slx_status {
    // SAFETY: the arguments follow the conventions.
    unsafe { measure(words, size, |ranking| ranking.text_size()) }
}

/// Like `slx_words_count` if the words can be counted within the limits. Otherwise it gives an estimate that
/// is within 2%, 99 times in 100, and that is the same for each `seed`. It sets `*is_exact` to 1 or 0.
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
/// `slx_image_open` needs, and valid until the next such call on `words`. `table_length` makes the tables and
/// the index of an NFA image reach only that length; with `SIZE_MAX` they reach the longest word.
///
/// Fails with `SLX_INFINITE`, and with `SLX_UNSUPPORTED` if the selection has an end or a shard, or if
/// the pattern has `.` or a similar class and no alphabet was given.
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

/// Like `slx_words_count`, for the place among the selected words, from 0, of the `size` bytes of
/// `text`.
///
/// Fails with `SLX_NOT_IN_LANGUAGE`, even for a text that matches, if the alphabet does not list it.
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

/// Like `slx_words_next`, for the word at `rank`, which is a string of decimal digits. The text is
/// valid until the next such call on `words`, and the listing does not move.
///
/// Fails with `SLX_BAD_SYNTAX` or `SLX_OUT_OF_RANGE`.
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

/// Frees `words`, with all the text that it has lent. Null is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_words_free(words: *mut slx_words) {
    // SAFETY: a handle that passes came from `Box::into_raw`, and the caller is done with it.
    unsafe {
        if checked(|c| c.words(words)).is_ok() {
            drop(Box::from_raw(words.cast::<Handle>()));
        }
    }
}
