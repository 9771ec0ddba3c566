//! Each way of getting words from shortlex. Each returns the time for all of them.

use std::hint::black_box;
use std::ptr;

use shortlex::{Cursor, Encoding, Labels, Layout, Nfa, Order, Selection, Tables, capi};

use crate::clock::time;
use crate::workload::Workload;

const BATCH: usize = 64 << 10;

fn with_tables<T>(workload: &Workload, layout: Layout, then: impl FnOnce(Tables<'_>) -> T) -> T {
    let (nfa, max_length) = (workload.language.nfa(), *workload.lengths.end());
    let mut memory = vec![0; Tables::memory_len(nfa.state_count(), layout, max_length).unwrap()];
    then(Tables::new(nfa, layout, max_length, &mut memory).unwrap())
}

/// Lines of text, from a new cursor. `sink` sees each batch.
pub fn batches(workload: &Workload, mut left: usize, mut sink: impl FnMut(&[u8])) -> f64 {
    if *workload.language.labels() != Labels::Chars {
        // Only this layer writes names, so here preprocessing is timed too.
        return time(|| {
            let mut words = workload.language.select(&workload.selection());
            while left > 0 {
                let (text, count) = words.next_batch(b'\n', left).unwrap().unwrap();
                sink(text);
                left -= count;
            }
        });
    }
    with_tables(workload, Layout::Lean, |tables| {
        let mut workspace = vec![
            1;
            Cursor::memory_len(tables.nfa(), tables.max_length()).unwrap()
                + Cursor::CACHE_LEN
        ];
        let mut cursor =
            Cursor::new(tables, Order::Ascending, workload.lengths.clone(), &mut workspace)
                .unwrap();
        let mut text = vec![1; BATCH];
        time(|| {
            while left > 0 {
                let batch =
                    cursor.fill_text(Encoding::Utf8, b'\n', left, &mut text).unwrap().unwrap();
                sink(&text[..batch.len]);
                left -= batch.words;
            }
        })
    })
}

/// The floor: as many bytes, in batches of the same size, from memory that is in the cache.
pub fn memcpy(bytes: usize) -> f64 {
    const PAGE: usize = 4096;
    // Some processors copy ten times slower if the two lie nearly alike in their pages.
    let mut memory = vec![1_u8; 2 * (BATCH + PAGE)];
    let start = memory.as_ptr().align_offset(PAGE);
    let (from, to) = memory[start..].split_at_mut(BATCH + PAGE / 2);
    let (from, to) = (&from[..BATCH], &mut to[..BATCH]);
    let copies = bytes.div_ceil(BATCH);
    time(|| (0..copies).for_each(|_| black_box(&mut *to).copy_from_slice(black_box(from))))
        * bytes as f64
        / (copies * BATCH) as f64
}

/// `slx_cursor_next`, through a pointer so that it is not inlined.
pub fn cursor_calls(workload: &Workload, words: usize) -> f64 {
    let tables = Selection::default().table_length(*workload.lengths.end());
    let image = workload.language.listed().compile(&tables).unwrap();
    let mut parts = capi::slx_image { nfa: ptr::null(), tables: ptr::null(), index: ptr::null() };
    let (mut size, mut cursor, mut word, mut length) = (0, ptr::null_mut(), ptr::null(), 0);
    let next: unsafe extern "C" fn(*mut _, *mut _, *mut _) -> _ = capi::slx_cursor_next;
    let next = black_box(next);
    // SAFETY: each pointer is to a live value of its type, or a handle into `image` or `memory`.
    unsafe {
        assert_eq!(
            capi::slx_image_open(image.bytes().as_ptr().cast(), image.bytes().len(), &mut parts),
            capi::SLX_OK
        );
        assert_eq!(capi::slx_cursor_size(parts.nfa, parts.tables, &mut size), capi::SLX_OK);
        let mut memory = vec![0_u32; (size + capi::SLX_CURSOR_CACHE_SIZE) / 4];
        let (min, max) = workload.lengths.clone().into_inner();
        let status = capi::slx_cursor_create(
            parts.nfa,
            parts.tables,
            capi::SLX_ASCENDING,
            min,
            max,
            memory.as_mut_ptr().cast(),
            4 * memory.len(),
            &mut cursor,
        );
        assert_eq!(status, capi::SLX_OK);
        let time = time(|| {
            (0..words).for_each(|_| assert_eq!(next(cursor, &mut word, &mut length), capi::SLX_OK))
        });
        assert_eq!(word_at(workload, words - 1), std::slice::from_raw_parts(word, length));
        time
    }
}

/// `Words::next_str`, with all its set-up.
pub fn lent(workload: &Workload, count: usize) -> f64 {
    time(|| {
        let mut words = workload.language.select(&workload.selection());
        (0..count).for_each(|_| _ = black_box(words.next_str().unwrap().unwrap()));
    })
}

/// `slx_words_next`, with all its set-up, through a pointer so that it is not inlined.
pub fn simple_c_calls(workload: &Workload, count: usize) -> f64 {
    let (mut language, mut words) = (ptr::null_mut(), ptr::null_mut());
    let (pattern, mut text, mut size) = (&workload.pattern, ptr::null(), 0);
    let next: unsafe extern "C" fn(*mut _, *mut _, *mut _) -> _ = capi::slx_words_next;
    let next = black_box(next);
    // SAFETY: each pointer is null where that is allowed, or to a live value of its type.
    unsafe {
        let (source, options, error) = (pattern.as_ptr().cast(), ptr::null(), ptr::null_mut());
        capi::slx_language_from_pattern(source, pattern.len(), options, &mut language, error);
        let mut selection: capi::slx_selection = std::mem::zeroed();
        (selection.min_length, selection.max_length) = workload.lengths.clone().into_inner();
        let time = time(|| {
            assert_eq!(capi::slx_words_create(language, &selection, &mut words), capi::SLX_OK);
            (0..count).for_each(|_| assert!(next(words, &mut text, &mut size) == capi::SLX_OK));
        });
        let last = workload.language.labels().format_bytes(&word_at(workload, count - 1));
        assert_eq!(last, std::slice::from_raw_parts(text.cast(), size));
        capi::slx_words_free(words);
        capi::slx_language_free(language);
        time
    }
}

fn word_at(workload: &Workload, rank: usize) -> Vec<u32> {
    workload.language.ranking(&workload.selection()).unrank(&rank.into()).unwrap()
}

/// The memoryless step, at the greatest length. `sink` sees each word.
pub fn steps(workload: &Workload, words: usize, mut sink: impl FnMut(&[u32])) -> f64 {
    with_tables(workload, Layout::Full, |tables| {
        let (mut word, mut scratch) =
            (vec![0; tables.max_length()], vec![0; Nfa::scratch_len(tables.nfa().state_count())]);
        time(|| {
            let mut found = tables.min_word(&mut word, &mut scratch);
            for _ in 0..words {
                assert_eq!(found, Ok(true));
                sink(&word);
                found = tables.next_word(&mut word, &mut scratch);
            }
        })
    })
}
