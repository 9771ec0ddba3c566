//! The memoryless step.

use core::ffi::c_void;
use core::ops::RangeInclusive;

use super::arguments::{Arguments, Output, checked};
use super::handles::{slx_nfa, slx_tables};
use super::status::{SLX_END, SLX_OUT_OF_RANGE, Status, call, require, slx_status};
use crate::engine::error::Error;
use crate::engine::nfa::Nfa;
use crate::engine::order::Order;
use crate::engine::step::Goal;
use crate::engine::tables::Tables;

/// The arguments that every step takes.
struct Step {
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    word: *mut u32,
    capacity: usize,
    scratch: *mut c_void,
    scratch_size: usize,
}

/// # Safety
///
/// For each method, the arguments follow the conventions.
impl Step {
    /// `word` holds `given` symbols.
    #[inline(always)]
    unsafe fn declare<'a>(
        &self,
        c: &mut Arguments,
        given: usize,
    ) -> (Tables<'a>, Output<'a, u32>, Output<'a, u32>) {
        // SAFETY: these are two handles and two writable buffers.
        unsafe {
            (
                c.tables(self.nfa, self.tables),
                c.output(self.word, self.capacity, given),
                c.memory(self.scratch, self.scratch_size),
            )
        }
    }

    unsafe fn within_length(&self, goal: Goal, order: Order) -> slx_status {
        call(|| {
            // Not through `checked`, whose copy of the results would pull `memcpy` into firmware.
            let mut arguments = Arguments::default();
            let given = if goal == Goal::Next { self.capacity } else { 0 };
            // SAFETY: the caller upholds the contract, which the calls below share.
            let (tables, mut word, scratch) = unsafe { self.declare(&mut arguments, given) };
            arguments.finish()?;
            require(
                tables.step(goal, order, self.capacity, &mut word, open(scratch, &tables)?)?,
                SLX_END,
            )
        })
    }

    unsafe fn first_among(
        &self,
        lengths: RangeInclusive<usize>,
        order: Order,
        length: *mut usize,
    ) -> slx_status {
        call(|| {
            // SAFETY: the caller upholds the contract, which the calls below share.
            let ((tables, mut word, scratch), length) =
                checked(|c| unsafe { (self.declare(c, 0), c.out(length)) })?;
            let found = tables.first_among(lengths, order, &mut word, open(scratch, &tables)?)?;
            length.set(found.ok_or(Status(SLX_END))?)
        })
    }

    unsafe fn neighbour(&self, order: Order, length: *mut usize) -> slx_status {
        call(|| {
            // SAFETY: the caller upholds the contract, and here `length` is readable too.
            let given =
                checked(|c| unsafe { c.input(length, 1).first().map_or(0, |&given| given) })?;
            // SAFETY: the caller upholds the contract, which the calls below share.
            let ((tables, mut word, scratch), length) =
                checked(|c| unsafe { (self.declare(c, given), c.out(length)) })?;
            let found = tables.neighbour(order, &mut word, given, open(scratch, &tables)?)?;
            length.set(found.ok_or(Status(SLX_END))?)
        })
    }
}

#[inline(always)]
fn open<'a>(scratch: Output<'a, u32>, tables: &Tables<'_>) -> Result<&'a mut [u32], Error> {
    scratch.into_slice(Nfa::scratch_len(tables.nfa().state_count()))
}

/// Writes to `word` the least word of `length` symbols, or returns `SLX_END` if there is none.
/// Cost: O(Q + length) with full tables, and O(length * (Q / 32 + T)) with lean ones.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_min_word(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    word: *mut u32,
    length: usize,
    scratch: *mut c_void,
    scratch_size: usize,
) -> slx_status {
    let step = Step { nfa, tables, word, capacity: length, scratch, scratch_size };
    // SAFETY: the arguments follow the conventions.
    unsafe { step.within_length(Goal::First, Order::Ascending) }
}

/// Replaces `word`, which need not be in the language, with the least word of the same length
/// above it, or returns `SLX_END` if there is none. Nothing else is kept between calls.
/// Cost: O(length * (Q / 32 + T)).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_next_word(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    word: *mut u32,
    length: usize,
    scratch: *mut c_void,
    scratch_size: usize,
) -> slx_status {
    let step = Step { nfa, tables, word, capacity: length, scratch, scratch_size };
    // SAFETY: the arguments follow the conventions.
    unsafe { step.within_length(Goal::Next, Order::Ascending) }
}

/// Writes to `word` the greatest word of `length` symbols, or returns `SLX_END` if there is none.
/// Cost: O(length * (Q / 32 + T)).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_max_word(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    word: *mut u32,
    length: usize,
    scratch: *mut c_void,
    scratch_size: usize,
) -> slx_status {
    let step = Step { nfa, tables, word, capacity: length, scratch, scratch_size };
    // SAFETY: the arguments follow the conventions.
    unsafe { step.within_length(Goal::First, Order::Descending) }
}

/// Replaces `word`, which need not be in the language, with the greatest word of the same length
/// below it, or returns `SLX_END` if there is none. Cost: O(length * (Q / 32 + T)).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_previous_word(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    word: *mut u32,
    length: usize,
    scratch: *mut c_void,
    scratch_size: usize,
) -> slx_status {
    let step = Step { nfa, tables, word, capacity: length, scratch, scratch_size };
    // SAFETY: the arguments follow the conventions.
    unsafe { step.within_length(Goal::Next, Order::Descending) }
}

/// Writes to `word`, which has room for `capacity` symbols, the least word of at least
/// `min_length` symbols, and sets `*length`. Returns `SLX_END` if the language has none, and
/// `SLX_TABLES_TOO_SHORT` if it may have one that is longer than the tables.
/// Cost: as `slx_min_word`, plus O(Q / 32) for each length with no word.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_first_word(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    min_length: usize,
    word: *mut u32,
    capacity: usize,
    length: *mut usize,
    scratch: *mut c_void,
    scratch_size: usize,
) -> slx_status {
    let step = Step { nfa, tables, word, capacity, scratch, scratch_size };
    // SAFETY: the arguments follow the conventions.
    unsafe { step.first_among(min_length..=usize::MAX, Order::Ascending, length) }
}

/// Replaces the `*length` symbols of `word`, which need not be in the language, with the least word
/// above them in radix order, and updates `*length`. Returns `SLX_END` or `SLX_TABLES_TOO_SHORT` as
/// `slx_first_word` does. Cost: as `slx_next_word`, plus that of `slx_first_word` when the length
/// changes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_word_after(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    word: *mut u32,
    capacity: usize,
    length: *mut usize,
    scratch: *mut c_void,
    scratch_size: usize,
) -> slx_status {
    let step = Step { nfa, tables, word, capacity, scratch, scratch_size };
    // SAFETY: the arguments follow the conventions.
    unsafe { step.neighbour(Order::Ascending, length) }
}

/// Writes to `word`, which has room for `capacity` symbols, the greatest word of at most
/// `max_length` symbols, and sets `*length`. Returns `SLX_END` or `SLX_TABLES_TOO_SHORT` as
/// `slx_first_word` does. Cost: as `slx_max_word`, plus O(Q / 32) for each length with no word.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_last_word(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    max_length: usize,
    word: *mut u32,
    capacity: usize,
    length: *mut usize,
    scratch: *mut c_void,
    scratch_size: usize,
) -> slx_status {
    let step = Step { nfa, tables, word, capacity, scratch, scratch_size };
    // SAFETY: the arguments follow the conventions.
    unsafe { step.first_among(0..=max_length, Order::Descending, length) }
}

/// Replaces the `*length` symbols of `word`, which need not be in the language, with the greatest
/// word below them in radix order, and updates `*length`. The statuses and the cost are those of
/// `slx_word_after`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_word_before(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    word: *mut u32,
    capacity: usize,
    length: *mut usize,
    scratch: *mut c_void,
    scratch_size: usize,
) -> slx_status {
    let step = Step { nfa, tables, word, capacity, scratch, scratch_size };
    // SAFETY: the arguments follow the conventions.
    unsafe { step.neighbour(Order::Descending, length) }
}

/// Writes to `word` the word that starts part number `part`, from 0, when the words of `length`
/// symbols are cut into `parts` by their prefixes alone. The parts may be far from equal, but
/// unlike `slx_shard` it needs no index. Returns `SLX_END` if the length has no word.
/// Cost: O(length * T * (Q / 32 + T)) at worst.
///
/// Fails with `SLX_OUT_OF_RANGE` unless `part < parts`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_split_word(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    part: u32,
    parts: u32,
    word: *mut u32,
    length: usize,
    scratch: *mut c_void,
    scratch_size: usize,
) -> slx_status {
    let step = Step { nfa, tables, word, capacity: length, scratch, scratch_size };
    call(|| {
        // SAFETY: the arguments follow the conventions.
        let (tables, word, scratch) = checked(|c| unsafe { step.declare(c, 0) })?;
        let scratch = open(scratch, &tables)?;
        require(part < parts, SLX_OUT_OF_RANGE)?;
        require(
            tables.has_length(length)?
                && tables.split_word(part, parts, word.into_slice(length)?, scratch)?,
            SLX_END,
        )
    })
}
