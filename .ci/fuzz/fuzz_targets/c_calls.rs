//! Random sequences of C calls, good and bad. Every buffer is an allocation of its own, so that
//! the sanitizer sees any stray access, and the cursor, the prefix and the index must agree with the
//! step.

#![no_main]

use std::ffi::c_void;
use std::mem::MaybeUninit;
use std::ptr::{null, null_mut};
use std::slice;

use libfuzzer_sys::arbitrary::{Result, Unstructured};
use shortlex::Transition;
use shortlex::capi::*;

const MAX_LENGTH: usize = 12;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // SAFETY: pointers are null, misaligned, or to live memory of the stated size.
    let _ = unsafe { run(&mut Unstructured::new(bytes)) };
});

struct Memory(Box<[MaybeUninit<u32>]>);

impl Memory {
    fn new(size: usize) -> Self {
        Self(Box::new_uninit_slice(size.div_ceil(4)))
    }

    fn start<T>(&mut self) -> *mut T {
        self.0.as_mut_ptr().cast()
    }

    /// Makes an object in `size` bytes, after a try with a fault that must be refused.
    fn with(
        size: usize,
        input: &mut Unstructured,
        mut make: impl FnMut(*mut c_void, usize) -> slx_status,
    ) -> Result<Self> {
        let mut memory = Self::new(size);
        let start = memory.start::<c_void>();
        match input.int_in_range(0..=7)? {
            0 => assert_eq!(make(null_mut(), size), SLX_NULL_POINTER),
            1 => assert_eq!(make(start.wrapping_byte_add(1), size - 1), SLX_MISALIGNED),
            2 => assert_eq!(make(start, 3), SLX_BUFFER_TOO_SMALL),
            3 => assert_eq!(make(start, usize::MAX), SLX_SIZE_OVERFLOW),
            _ => {}
        }
        assert_eq!(make(start, size), SLX_OK);
        Ok(memory)
    }
}

fn symbol(input: &mut Unstructured) -> Result<u32> {
    input.choose(&[97, 98, 97, 98, 99, 100, 0, 0xE9, 0x20AC, u32::MAX]).copied()
}

fn word(input: &mut Unstructured, max_length: usize) -> Result<Vec<u32>> {
    (0..input.int_in_range(0..=max_length)?).map(|_| symbol(input)).collect()
}

unsafe fn run(input: &mut Unstructured) -> Result<()> {
    let states: u32 = *input.choose(&[1, 2, 3, 5, 8, 40, 100])?;
    let state = |input: &mut Unstructured| input.int_in_range(0..=states - 1);
    let mut transitions = Vec::new();
    for _ in 0..input.int_in_range(0..=40)? {
        let (a, b) = (symbol(input)?, symbol(input)?);
        transitions.push(Transition::new(state(input)?, a.min(b)..=a.max(b), state(input)?));
    }
    let [initial, finals] = [[0, state(input)?], [state(input)?, state(input)?]];
    let spec = slx_nfa_spec {
        states,
        transitions: transitions.as_ptr(),
        transition_count: transitions.len(),
        initial: initial.as_ptr(),
        initial_count: input.int_in_range(1..=2)?,
        finals: finals.as_ptr(),
        final_count: 2,
    };
    let (layout, order) = (input.int_in_range(0..=1)?, input.int_in_range(0..=1)?);
    let [short, max_length] =
        [input.int_in_range(0..=MAX_LENGTH)?, input.int_in_range(0..=MAX_LENGTH)?];
    let (mut size, mut nfa, mut tables, mut cursor, mut index) =
        (0, null(), null(), null_mut(), null());

    unsafe {
        assert_eq!(slx_nfa_size(states, transitions.len(), &mut size), SLX_OK);
        let _nfa = Memory::with(size, input, |memory, size| {
            slx_nfa_create(&spec, memory, size, &mut nfa)
        })?;
        assert_eq!(slx_tables_size(nfa, layout, max_length, &mut size), SLX_OK);
        let mut table_memory = Memory::with(size, input, |memory, size| {
            slx_preprocess(nfa, layout, short.min(max_length), memory, size, &mut tables)
        })?;
        assert_eq!(
            slx_tables_extend(nfa, max_length, table_memory.start(), size, &mut tables),
            SLX_OK
        );
        assert_eq!(slx_cursor_size(nfa, tables, &mut size), SLX_OK);
        size += input.choose(&[0, 401, 3000, 100_000])?;
        let _cursor = Memory::with(size, input, |memory, size| {
            slx_cursor_create(nfa, tables, order, 0, max_length, memory, size, &mut cursor)
        })?;
        size = input.int_in_range(0..=60_000)?;
        let mut index_memory = Memory::new(size);
        let status =
            slx_index_create(nfa, tables, 0, max_length, index_memory.start(), size, &mut index);
        assert!([SLX_OK, SLX_OVER_BUDGET].contains(&status));

        let mut prefix = null_mut();
        assert_eq!(slx_prefix_size(nfa, &mut size), SLX_OK);
        let _prefix = Memory::with(size, input, |memory, size| {
            slx_prefix_create(nfa, tables, 0, max_length, memory, size, &mut prefix)
        })?;

        let mut session =
            Session { nfa, tables, cursor, prefix, index, order, max_length, last: None };
        while !input.is_empty() {
            session.call(input)?;
        }
    }
    Ok(())
}

struct Session {
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    cursor: *mut slx_cursor,
    prefix: *mut slx_prefix,
    /// Null if it was over its budget.
    index: *const slx_index,
    order: slx_order,
    max_length: usize,
    /// The cursor gives the word after this one.
    last: Option<Vec<u32>>,
}

impl Session {
    /// The word that the cursor must give next, by the memoryless step.
    unsafe fn expected(&self) -> Option<Vec<u32>> {
        let &Self { nfa, tables, max_length, .. } = self;
        let (mut size, mut word) = (0, self.last.clone().unwrap_or_default());
        let mut length = word.len();
        word.resize(max_length, 0);
        let status = unsafe {
            assert_eq!(slx_scratch_size(nfa, &mut size), SLX_OK);
            let mut memory = Memory::new(size);
            let (buffer, scratch) = (word.as_mut_ptr(), memory.start());
            match (self.last.is_some(), self.order) {
                (false, SLX_ASCENDING) => {
                    slx_first_word(nfa, tables, 0, buffer, max_length, &mut length, scratch, size)
                }
                (false, _) => slx_last_word(
                    nfa,
                    tables,
                    max_length,
                    buffer,
                    max_length,
                    &mut length,
                    scratch,
                    size,
                ),
                (true, SLX_ASCENDING) => {
                    slx_word_after(nfa, tables, buffer, max_length, &mut length, scratch, size)
                }
                (true, _) => {
                    slx_word_before(nfa, tables, buffer, max_length, &mut length, scratch, size)
                }
            }
        };
        assert!([SLX_OK, SLX_END, SLX_TABLES_TOO_SHORT].contains(&status));
        (status == SLX_OK).then(|| word[..length].to_vec())
    }

    unsafe fn advance(&mut self) -> Vec<u32> {
        self.last.insert(unsafe { self.expected() }.expect("the cursor gave an extra word")).clone()
    }

    unsafe fn call(&mut self, input: &mut Unstructured) -> Result<()> {
        let (cursor, mut batch) = (self.cursor, slx_batch { words: 0, length: 0 });
        let (max_words, capacity) = (input.int_in_range(0..=150)?, input.int_in_range(0..=2000)?);
        let (mut lent, mut length) = (null(), 0);
        let status = unsafe {
            match input.int_in_range(0..=6)? {
                0 => {
                    let status = slx_cursor_next(cursor, &mut lent, &mut length);
                    assert!(
                        status != SLX_OK || slice::from_raw_parts(lent, length) == self.advance()
                    );
                    status
                }
                1 => {
                    let mut buffer = Memory::new(4 * capacity);
                    let status = slx_cursor_fill_symbols(
                        cursor,
                        max_words,
                        buffer.start(),
                        capacity,
                        &mut batch,
                    );
                    let expected: Vec<u32> =
                        (0..batch.words).flat_map(|_| self.advance()).collect();
                    assert_eq!(
                        slice::from_raw_parts(buffer.start::<u32>(), batch.length),
                        expected
                    );
                    status
                }
                2 => {
                    let mut buffer = Box::<[u8]>::new_uninit_slice(capacity);
                    let text = buffer.as_mut_ptr().cast::<u8>();
                    let status = slx_cursor_fill_text(
                        cursor,
                        SLX_UTF8,
                        0,
                        max_words,
                        text.cast(),
                        capacity,
                        &mut batch,
                    );
                    let symbols = (0..batch.words).flat_map(|_| [self.advance(), vec![0]].concat());
                    let expected: String =
                        symbols.map(|symbol| char::from_u32(symbol).unwrap()).collect();
                    assert_eq!(slice::from_raw_parts(text, batch.length), expected.as_bytes());
                    status
                }
                3 => {
                    let word = self.last.insert(word(input, self.max_length)?);
                    slx_cursor_seek(cursor, SLX_EXCLUSIVE, word.as_ptr(), word.len())
                }
                4 => {
                    assert_eq!(slx_cursor_next(cursor, cursor.cast(), &mut length), SLX_OVERLAP);
                    assert_eq!(slx_scratch_size(self.tables.cast(), &mut length), SLX_BAD_HANDLE);
                    self.last = None;
                    slx_cursor_seek(cursor, SLX_UNBOUNDED, null(), 0)
                }
                5 => {
                    self.check_prefix(input)?;
                    SLX_OK
                }
                _ => {
                    self.check_index();
                    SLX_OK
                }
            }
        };
        assert!([SLX_OK, SLX_END, SLX_BUFFER_TOO_SMALL, SLX_UNENCODABLE].contains(&status));
        assert!(
            status != SLX_END || unsafe { self.expected() }.is_none(),
            "the cursor lost a word"
        );
        Ok(())
    }

    /// The cursor's next word can be typed, among symbols that may be refused, and sought.
    unsafe fn check_prefix(&self, input: &mut Unstructured) -> Result<()> {
        let (prefix, mut status, mut size) = (self.prefix, SLX_DEAD, 0);
        unsafe {
            let Some(word) = self.expected() else { return Ok(()) };
            assert_eq!(slx_prefix_clear(prefix), SLX_OK);
            if let Ok(key) = word.iter().map(|&s| s.try_into()).collect::<Result<Vec<u8>, _>>() {
                let mut buffer = Box::<[u8]>::new_uninit_slice(key.len());
                let (given, next) = (key.as_ptr().cast(), buffer.as_mut_ptr().cast());
                match slx_prefix_seek(prefix, given, key.len(), next, key.len(), &mut size) {
                    SLX_OK => assert_eq!(slice::from_raw_parts(next.cast::<u8>(), size), key),
                    status => assert_eq!(status, SLX_UNENCODABLE),
                }
            }
            for (position, &next) in word.iter().enumerate() {
                self.check_what_follows(&word[position..], input)?;
                assert_eq!(slx_prefix_push(prefix, next), SLX_OK);
            }
            assert_eq!((slx_prefix_status(prefix, &mut status), status), (SLX_OK, SLX_WORD));
        }
        Ok(())
    }

    /// `rest` is a completion of the prefix, and is not empty.
    unsafe fn check_what_follows(&self, rest: &[u32], input: &mut Unstructured) -> Result<()> {
        let (prefix, capacity, mut len) = (self.prefix, input.int_in_range(1..=MAX_LENGTH)?, 0);
        let fits = |status| {
            assert!([SLX_OK, SLX_BUFFER_TOO_SMALL].contains(&status));
            status == SLX_OK
        };
        let (mut ranges, mut symbols) = (Memory::new(8 * capacity), Memory::new(4 * capacity));
        let (ranges, symbols) = (ranges.start::<slx_range>(), symbols.start::<u32>());
        unsafe {
            if fits(slx_prefix_next_symbols(prefix, ranges, capacity, &mut len)) {
                let ranges = slice::from_raw_parts(ranges, len);
                let is_lit = |symbol| ranges.iter().any(|r| (r.low..=r.high).contains(&symbol));
                let other = symbol(input)?;
                assert!(is_lit(rest[0]));
                assert!(is_lit(other) || slx_prefix_push(prefix, other) == SLX_REFUSED);
            }
            if fits(slx_prefix_forced(prefix, symbols, capacity, &mut len)) {
                assert!(rest.starts_with(slice::from_raw_parts(symbols, len)));
            }
            if fits(slx_prefix_first_completion(prefix, symbols, capacity, &mut len)) {
                let first = slice::from_raw_parts(symbols, len).to_vec();
                assert!((len, &first[..]) <= (rest.len(), rest));
                let status = slx_prefix_completion_after(prefix, symbols, capacity, &mut len);
                assert!(status != SLX_END || first == rest);
            }
        }
        Ok(())
    }

    unsafe fn check_index(&self) {
        let (index, mut limbs, mut length) = (self.index, 0, 0);
        unsafe {
            let Some(word) = self.expected().filter(|_| !index.is_null()) else { return };
            assert_eq!(slx_index_needs(index, &mut limbs, &mut length), SLX_OK);
            let (mut rank, mut again) = (Memory::new(4 * limbs), Memory::new(4 * length));
            assert_eq!(slx_rank(index, word.as_ptr(), word.len(), rank.start(), limbs), SLX_OK);
            assert_eq!(
                slx_unrank(index, rank.start(), limbs, again.start(), length, &mut length),
                SLX_OK
            );
            assert_eq!(slice::from_raw_parts(again.start::<u32>(), length), word);
        }
    }
}
