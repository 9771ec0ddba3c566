//! The memoryless step.

use core::ffi::c_void;
use core::ops::RangeInclusive;

use super::arguments::{Out, Output, Region, checked, disjoint};
use super::handles::{regions, slx_nfa, slx_tables, tables_of};
use super::status::{SLX_END, SLX_OUT_OF_RANGE, Status, call, require, slx_status};
use crate::engine::memory::Buffer;
use crate::{Nfa, Order, Tables};

/// The arguments that every step takes.
struct Step {
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    word: *mut u32,
    capacity: usize,
    scratch: *mut c_void,
    scratch_size: usize,
}

type Outcome = Result<Option<usize>, Status>;

impl Step {
    /// Checks the arguments and runs `step`, which returns the length of the word that it found.
    /// `word` holds `given` symbols. The length goes to `length`, if there is one.
    ///
    /// # Safety
    ///
    /// The arguments follow the conventions.
    #[inline]
    unsafe fn run(
        &self,
        given: usize,
        length: Option<*mut usize>,
        step: &dyn Fn(&Tables<'_>, &mut Output<u32>, &mut [u32]) -> Outcome,
    ) -> slx_status {
        call(|| {
            // SAFETY: by the conventions, these are two handles and writable buffers, and
            // `word` is initialised as far as it is given.
            let (tables, mut word, scratch, length) = unsafe {
                let tables = tables_of(self.nfa, self.tables)?;
                let word = Output::new(self.word, self.capacity, given)?;
                let length = length.map(|length| Out::new(length)).transpose()?;
                (tables, word, Output::memory(self.scratch, self.scratch_size)?, length)
            };
            let [nfa, block] = regions(&tables);
            let length_region = length.as_ref().map_or(Region::NONE, Out::region);
            disjoint(3, &[word.region(), scratch.region(), length_region, nfa, block])?;
            let scratch = scratch.into_slice(Nfa::scratch_len(tables.nfa().state_count()))?;
            let found = step(&tables, &mut word, scratch)?.ok_or(Status(SLX_END))?;
            length.map_or(Ok(()), |length| length.set(found))
        })
    }

    /// # Safety
    ///
    /// As for [`Self::run`].
    unsafe fn first(
        &self,
        lengths: RangeInclusive<usize>,
        order: Order,
        length: Option<*mut usize>,
    ) -> slx_status {
        // SAFETY: the contract is the same.
        unsafe {
            self.run(0, length, &|tables, word, scratch| {
                Ok(tables.first_among(lengths.clone(), order, word, scratch)?)
            })
        }
    }

    /// # Safety
    ///
    /// As for [`Self::run`].
    unsafe fn next_of_length(&self, order: Order) -> slx_status {
        let length = self.capacity;
        // SAFETY: the contract is the same.
        unsafe {
            self.run(length, None, &|tables, word, scratch| {
                Ok(tables.next_of_length(order, word.open(length)?, scratch)?.then_some(length))
            })
        }
    }

    /// # Safety
    ///
    /// As for [`Self::run`], and `length` is readable.
    unsafe fn neighbour(&self, order: Order, length: *mut usize) -> slx_status {
        // SAFETY: the contract is the same.
        checked(length, 1).map_or_else(
            |Status(status)| status,
            |given| unsafe {
                let given = given.read();
                self.run(given, Some(length), &|tables, word, scratch| {
                    Ok(tables.neighbour(order, word, given, scratch)?)
                })
            },
        )
    }
}

/// Writes to `word` the least word of `length` symbols, or returns `SLX_END` if there is none.
/// Cost: O(Q + length) with full tables, and O(Q + length * T) with lean ones.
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
    unsafe { step.first(length..=length, Order::Ascending, None) }
}

/// Replaces `word`, which need not be in the language, with the least word of the same length
/// above it, or returns `SLX_END` if there is none. Nothing else is kept between calls.
/// Cost: O(Q + length * T).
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
    unsafe { step.next_of_length(Order::Ascending) }
}

/// Like `slx_min_word`, for the greatest word. Cost: O(Q + length * T).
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
    unsafe { step.first(length..=length, Order::Descending, None) }
}

/// Like `slx_next_word`, for the greatest word below `word`. Cost: O(Q + length * T).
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
    unsafe { step.next_of_length(Order::Descending) }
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
    unsafe { step.first(min_length..=usize::MAX, Order::Ascending, Some(length)) }
}

/// Replaces the `*length` symbols of `word`, which need not be in the language, with the least
/// word above them in radix order, and updates `*length`. It ends as `slx_first_word` does.
/// Cost: as `slx_next_word`, plus that of `slx_first_word` when the length changes.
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

/// Like `slx_first_word`, for the greatest word of at most `max_length` symbols.
/// Cost: as `slx_max_word`, plus O(Q / 32) for each length with no word.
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
    unsafe { step.first(0..=max_length, Order::Descending, Some(length)) }
}

/// Like `slx_word_after`, for the greatest word below `word`. Cost: the same.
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
/// Cost: O(Q + length * T * T) at worst.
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
    let split = |tables: &Tables<'_>, word: &mut Output<u32>, scratch: &mut [u32]| {
        require(part < parts, SLX_OUT_OF_RANGE)?;
        let found = tables.has_length(length)?
            && tables.split_word(part, parts, word.open(length)?, scratch)?;
        Ok(found.then_some(length))
    };
    // SAFETY: the arguments follow the conventions.
    unsafe {
        Step { nfa, tables, word, capacity: length, scratch, scratch_size }.run(0, None, &split)
    }
}
