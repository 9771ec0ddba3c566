//! Random calls of the simple C API, which must agree with each other.
//!
//! The input is a pattern, a null byte, and then the choices.

#![no_main]

use std::ffi::{CStr, CString, c_char};
use std::ptr::{null, null_mut};
use std::{mem, slice};

use libfuzzer_sys::arbitrary::{Result, Unstructured};
use shortlex::capi::*;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (pattern, rest) = bytes.split_at(bytes.iter().take_while(|&&byte| byte != 0).count());
    // SAFETY: each pointer is null, or to live memory of the stated size.
    let _ = unsafe { run(pattern, &mut Unstructured::new(rest)) };
});

struct Language(*mut slx_language);
struct Words(*mut slx_words);

impl Drop for Language {
    fn drop(&mut self) {
        unsafe { slx_language_free(self.0) }
    }
}

impl Drop for Words {
    fn drop(&mut self) {
        unsafe { slx_words_free(self.0) }
    }
}

/// Whether the call worked. If it did not, there is a message, and the arguments were not at fault.
fn worked(status: slx_status) -> bool {
    let message = unsafe { CStr::from_ptr(slx_last_message()) }.to_str().unwrap();
    assert!(status == SLX_OK || status == SLX_END || !message.is_empty());
    assert!(![SLX_NULL_POINTER, SLX_BAD_HANDLE, SLX_OVERLAP, SLX_OUT_OF_MEMORY].contains(&status));
    status == SLX_OK
}

/// Whether the call worked, as it must unless it is over its budget.
fn fitted(status: slx_status) -> bool {
    assert!(status == SLX_OK || status == SLX_OVER_BUDGET, "status {status}");
    worked(status)
}

unsafe fn copy(text: *const c_char, size: usize) -> Vec<u8> {
    unsafe { slice::from_raw_parts(text.cast(), size) }.to_vec()
}

fn short_text<'a>(input: &mut Unstructured<'a>) -> Result<&'a [u8]> {
    let len = input.int_in_range(0..=6)?;
    input.bytes(len)
}

unsafe fn run(pattern: &[u8], input: &mut Unstructured) -> Result<()> {
    let mut options: slx_read_options = unsafe { mem::zeroed() };
    (options.max_states, options.max_transitions) = (300, 3000);
    options.flags = if input.ratio(1, 4)? { SLX_AS_BYTES } else { 0 };

    let ends = [short_text(input)?, short_text(input)?].map(|text| match text {
        [] | [_] => (null(), 0),
        [_, text @ ..] => (text.as_ptr().cast(), text.len()),
    });
    let selection = slx_selection {
        flags: input.int_in_range(0..=7)?,
        order: input.int_in_range(0..=1)?,
        min_length: *input.choose(&[0, 0, 0, 1, 3, 40, usize::MAX])?,
        max_length: *input.choose(&[0, 0, 3, 8, 50, usize::MAX])?,
        lower: ends[0].0,
        lower_size: ends[0].1,
        upper: ends[1].0,
        upper_size: ends[1].1,
        part: *input.choose(&[0, 0, 0, 1, u32::MAX - 1])?,
        parts: *input.choose(&[0, 0, 0, 2, u32::MAX])?,
        max_memory: *input.choose(&[1 << 17, 1 << 14, 500])?,
        max_work: *input.choose(&[1 << 25, 1 << 16, 1])?,
        reserved: [0; 7],
    };

    let (mut language, mut words) = (Language(null_mut()), Words(null_mut()));
    unsafe {
        let (text, size) = (pattern.as_ptr().cast(), pattern.len());
        if !worked(slx_language_from_pattern(text, size, &options, &mut language.0, null_mut())) {
            return Ok(());
        }
        let is_listing = input.ratio(2, 3)?;
        let status = if is_listing {
            slx_words_create(language.0, &selection, &mut words.0)
        } else {
            let (flags, seed) = (input.int_in_range(0..=3)?, input.arbitrary()?);
            slx_words_sample(language.0, &selection, flags, seed, &mut words.0)
        };
        if worked(status) {
            // Only here does the number of words that came before a word give its rank.
            let mut taken = (is_listing && selection.order == SLX_ASCENDING).then_some(0);
            (0..8).try_for_each(|_| call(&language, &words, &mut taken, input))?;
        }
    }
    Ok(())
}

unsafe fn call(
    language: &Language,
    words: &Words,
    taken: &mut Option<usize>,
    input: &mut Unstructured,
) -> Result<()> {
    let (mut text, mut size, mut number) = (null(), 0, null());
    unsafe {
        match input.int_in_range(0..=5)? {
            0 => {
                let (most, mut batch) = (input.int_in_range(0..=9)?, mem::zeroed::<slx_batch>());
                if worked(slx_words_next_batch(words.0, b',', most, &mut text, &mut batch)) {
                    let commas = copy(text, batch.length).into_iter().filter(|&byte| byte == b',');
                    assert!(batch.words <= most && batch.words <= commas.count());
                    *taken = taken.map(|taken| taken + batch.words);
                }
            }
            1 => {
                let word = short_text(input)?;
                if worked(slx_words_rank(words.0, word.as_ptr().cast(), word.len(), &mut number)) {
                    check(language, words, word, None);
                }
            }
            2 => {
                let rank = CString::new(short_text(input)?).unwrap_or_default();
                if worked(slx_words_unrank(words.0, rank.as_ptr(), &mut text, &mut size)) {
                    check(language, words, &copy(text, size), rank.to_str().unwrap().parse().ok());
                }
            }
            3 if worked(slx_words_count(words.0, &mut number)) => {
                let status = slx_words_unrank(words.0, number, &mut text, &mut size);
                assert!(status == SLX_OUT_OF_RANGE || status == SLX_OVER_BUDGET);
            }
            _ if worked(slx_words_next(words.0, &mut text, &mut size)) => {
                assert_eq!(*text.add(size), 0);
                check(language, words, &copy(text, size), *taken);
                *taken = taken.map(|taken| taken + 1);
            }
            _ => {}
        }
    }
    Ok(())
}

/// `word` is a selected word, and so comes back from its symbols and from its rank.
unsafe fn check(language: &Language, words: &Words, word: &[u8], rank: Option<usize>) {
    let (given, len) = (word.as_ptr().cast(), word.len());
    let (mut symbols, mut written) = (vec![0; len], vec![1_u8; len + 1]);
    let (mut text, mut size, mut length, mut number) = (null(), 0, 0, null());
    unsafe {
        assert_eq!(slx_language_contains(language.0, given, len), SLX_OK);
        let (symbols, to) = (symbols.as_mut_ptr(), written.as_mut_ptr().cast());
        assert_eq!(slx_language_parse(language.0, given, len, symbols, len, &mut length), SLX_OK);
        assert_eq!(
            slx_language_format(language.0, symbols, length, to, len + 1, &mut size),
            SLX_OK
        );
        assert_eq!(&written[..size], word);
        assert_eq!(slx_language_seek(language.0, given, len, to, len + 1, &mut size), SLX_OK);
        assert_eq!(&written[..size], word);
        check_completion(language, word);

        if fitted(slx_words_rank(words.0, given, len, &mut number)) {
            let digits = CStr::from_ptr(number).to_str().unwrap();
            assert!(rank.is_none_or(|rank| rank.to_string() == digits));
            if fitted(slx_words_unrank(words.0, number, &mut text, &mut size)) {
                assert_eq!(copy(text, size), word);
            }
        }
    }
}

/// `word` is in the language, and so can be typed in two halves.
unsafe fn check_completion(language: &Language, word: &[u8]) {
    let (start, rest) = word.split_at(word.len() / 2);
    let (given, len) = (start.as_ptr().cast(), start.len());
    let (mut completion, mut some) = (null_mut(), Language(null_mut()));
    let (mut text, mut ranges, mut size, mut status) = (null(), null(), 0, SLX_DEAD);
    unsafe {
        // The cut may fall inside a character.
        if !worked(slx_language_complete(language.0, given, len, null(), &mut completion)) {
            return;
        }
        assert_eq!(slx_completion_forced(completion, &mut text, &mut size), SLX_OK);
        assert!(rest.starts_with(&copy(text, size)));
        assert_eq!(slx_completion_next_symbols(completion, &mut ranges, &mut size), SLX_OK);
        assert!(rest.is_empty() || size > 0);
        assert_eq!(slx_completion_push(completion, rest.as_ptr().cast(), rest.len()), SLX_OK);
        assert_eq!((slx_completion_status(completion, &mut status), status), (SLX_OK, SLX_WORD));
        assert_eq!(slx_completion_text(completion, &mut text, &mut size), SLX_OK);
        assert_eq!(copy(text, size), word);
        slx_completion_free(completion);

        let made =
            slx_language_starting_with(language.0, given, len, null(), &mut some.0, null_mut());
        assert_eq!(made, SLX_OK);
        assert_eq!(slx_language_contains(some.0, word.as_ptr().cast(), word.len()), SLX_OK);
    }
}
