//! Counting, ranking and sampling.

use core::ffi::c_void;

use super::arguments::{Out, Output, checked};
use super::handles::{slx_index, slx_nfa, slx_tables};
use super::status::{
    SLX_BUFFER_TOO_SMALL, SLX_NOT_IN_LANGUAGE, SLX_NULL_POINTER, SLX_OUT_OF_RANGE,
    SLX_REVERSED_RANGE, Status, call, require, slx_status,
};
use crate::engine::error::Error;
use crate::engine::index::Index;
use crate::engine::memory::Buffer;

/// Returns 32 random bits. It must not touch the other arguments of the call that it serves.
pub type slx_random = Option<unsafe extern "C" fn(context: *mut c_void) -> u32>;

/// Sets `*size` to a number of bytes for `slx_index_create`. The size is sure to be enough if `nfa`
/// is deterministic, and is otherwise a first guess. Cost: O(T + max_length * Q).
///
/// Fails with `SLX_REVERSED_RANGE` or `SLX_TABLES_TOO_SHORT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_index_size(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    min_length: usize,
    max_length: usize,
    size: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are two handles and a writable result.
        let (tables, size) = checked(|c| unsafe { (c.tables(nfa, tables), c.out(size)) })?;
        Index::check(&tables, &(min_length..=max_length))?;
        size.set_size(Index::memory_len(&tables, min_length..=max_length))
    })
}

/// Builds in `memory` an index of the words of `min_length` to `max_length` symbols, and sets
/// `*index`. The index needs neither `nfa` nor `tables` afterwards.
///
/// Counting the words of an NFA is #P-hard, so this call alone builds sets of states, and `size`
/// is its budget. Cost: O(size * T) at worst.
///
/// Fails with `SLX_REVERSED_RANGE`, `SLX_TABLES_TOO_SHORT` or `SLX_OVER_BUDGET`. After
/// `SLX_OVER_BUDGET`, `memory` has been overwritten; listing still works, and a larger budget may
/// succeed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_index_create(
    nfa: *const slx_nfa,
    tables: *const slx_tables,
    min_length: usize,
    max_length: usize,
    memory: *mut c_void,
    size: usize,
    index: *mut *const slx_index,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are two handles, and the rest is writable.
        let (tables, memory, out) =
            checked(|c| unsafe { (c.tables(nfa, tables), c.memory(memory, size), c.out(index)) })?;
        Index::check(&tables, &(min_length..=max_length))?;
        let len = memory.capacity();
        out.set(
            Index::new(&tables, min_length..=max_length, memory.into_slice(len)?)?
                .block()
                .as_ptr()
                .cast(),
        )
    })
}

/// Sets `*size` to the bytes that `index` takes at the start of its memory. The rest may be put to
/// other use. Cost: O(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_index_used_size(
    index: *const slx_index,
    size: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (index, size) = checked(|c| unsafe { (c.index(index), c.out(size)) })?;
        size.set_size(Some(index.block().len()))
    })
}

/// Sets `*limbs` to the limbs that any count or rank of `index` needs, and `*longest_length` to
/// the capacity that any of its words needs. Cost: O(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_index_needs(
    index: *const slx_index,
    limbs: *mut usize,
    longest_length: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and two writable results.
        let (index, limbs, longest) =
            checked(|c| unsafe { (c.index(index), c.out(limbs), c.out(longest_length)) })?;
        limbs.set(index.limbs())?;
        longest.set(index.longest_length())
    })
}

/// Opens a number that can take any result of `index`.
fn wide<'a>(index: &Index<'_>, number: Output<'a, u32>) -> Result<&'a mut [u32], Status> {
    let limbs = number.capacity();
    require(limbs >= index.limbs(), SLX_BUFFER_TOO_SMALL)?;
    Ok(number.into_slice(limbs)?)
}

/// Sets a 64-bit result to the limbs that `compute` writes.
fn narrow(
    out: Out<u64>,
    compute: impl FnOnce(&mut [u32]) -> Result<(), Error>,
) -> Result<(), Status> {
    let mut limbs = [0; 2];
    compute(&mut limbs)?;
    out.set(u64::from(limbs[0]) | u64::from(limbs[1]) << 32)
}

fn unrank(
    index: &Index<'_>,
    rank: &mut [u32],
    word: Output<'_, u32>,
    length: Out<usize>,
) -> Result<(), Status> {
    index.check_rank(rank)?;
    length.set(index.unrank(rank, word.into_slice(index.longest_length())?)?)
}

/// Writes to `count` the number of indexed words of `min_length` to `max_length` symbols. Lengths
/// that `index` was not built for add nothing to the count. Cost: O(limbs) for each indexed length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_count(
    index: *const slx_index,
    min_length: usize,
    max_length: usize,
    count: *mut u32,
    limbs: usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (index, count) = checked(|c| unsafe { (c.index(index), c.output(count, limbs, 0)) })?;
        require(min_length <= max_length, SLX_REVERSED_RANGE)?;
        Ok(index.count(min_length..=max_length, wide(&index, count)?)?)
    })
}

/// Sets `*count` to the number of indexed words of `min_length` to `max_length` symbols. This is
/// the 64-bit form of `slx_count`, and fails with `SLX_NUMBER_OVERFLOW` if the count does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_count64(
    index: *const slx_index,
    min_length: usize,
    max_length: usize,
    count: *mut u64,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (index, count) = checked(|c| unsafe { (c.index(index), c.out(count)) })?;
        narrow(count, |limbs| index.count(min_length..=max_length, limbs))
    })
}

/// Writes to `count` the number of indexed words below `word`, which need not be one of them.
/// Cost: O(length * T * limbs) at worst.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_count_below(
    index: *const slx_index,
    word: *const u32,
    length: usize,
    count: *mut u32,
    limbs: usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle, a readable word and a writable result.
        let (index, word, count) = checked(|c| unsafe {
            (c.index(index), c.input(word, length), c.output(count, limbs, 0))
        })?;
        Ok(index.count_below(word, wide(&index, count)?)?)
    })
}

/// Writes to `rank` the position of `word` among the indexed words, from 0. Cost: as
/// `slx_count_below`.
///
/// Fails with `SLX_NOT_IN_LANGUAGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_rank(
    index: *const slx_index,
    word: *const u32,
    length: usize,
    rank: *mut u32,
    limbs: usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle, a readable word and a writable result.
        let (index, word, rank) = checked(|c| unsafe {
            (c.index(index), c.input(word, length), c.output(rank, limbs, 0))
        })?;
        require(index.contains(word), SLX_NOT_IN_LANGUAGE)?;
        Ok(index.count_below(word, wide(&index, rank)?)?)
    })
}

/// Sets `*rank` to the position of `word` among the indexed words, from 0. This is the 64-bit form
/// of `slx_rank`, and also fails with `SLX_NUMBER_OVERFLOW` if the rank does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_rank64(
    index: *const slx_index,
    word: *const u32,
    length: usize,
    rank: *mut u64,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle, a readable word and a writable result.
        let (index, word, rank) =
            checked(|c| unsafe { (c.index(index), c.input(word, length), c.out(rank)) })?;
        narrow(rank, |limbs| index.rank(word, limbs))
    })
}

/// Writes to `word` the word of `rank`, and sets `*length`. `rank` may have any number of limbs;
/// it serves as scratch, and ends as zero. `capacity` is at least what `slx_index_needs` gives.
/// Cost: O(length * T * limbs) at worst.
///
/// Fails with `SLX_OUT_OF_RANGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_unrank(
    index: *const slx_index,
    rank: *mut u32,
    limbs: usize,
    word: *mut u32,
    capacity: usize,
    length: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, `index` is a handle, `rank` is initialised, and the
        // rest is writable.
        let (index, rank, word, length) = checked(|c| unsafe {
            (
                c.index(index),
                c.output(rank, limbs, limbs),
                c.output(word, capacity, 0),
                c.out(length),
            )
        })?;
        unrank(&index, rank.into_slice(limbs)?, word, length)
    })
}

/// Writes to `word` the word at `rank`, and sets `*length`. This is the 64-bit form of
/// `slx_unrank`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_unrank64(
    index: *const slx_index,
    rank: u64,
    word: *mut u32,
    capacity: usize,
    length: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and two writable results.
        let (index, word, length) =
            checked(|c| unsafe { (c.index(index), c.output(word, capacity, 0), c.out(length)) })?;
        unrank(&index, &mut [rank as u32, (rank >> 32) as u32], word, length)
    })
}

/// Draws an indexed word uniformly at random, writes it to `word`, and sets `*length`. The same
/// values from `random(context)` give the same word on every platform. `scratch` has room for a
/// number of `limbs` limbs. Cost: as `slx_unrank`, and on average at most 2 * limbs calls of
/// `random`.
///
/// Fails with `SLX_OUT_OF_RANGE` if there is no word, or with `SLX_NOT_RANDOM`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_sample(
    index: *const slx_index,
    random: slx_random,
    context: *mut c_void,
    word: *mut u32,
    capacity: usize,
    length: *mut usize,
    scratch: *mut u32,
    limbs: usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, `index` is a handle, and the rest is writable.
        let (index, word, length, scratch) = checked(|c| unsafe {
            (
                c.index(index),
                c.output(word, capacity, 0),
                c.out(length),
                c.output(scratch, limbs, 0),
            )
        })?;
        let random = random.ok_or(Status(SLX_NULL_POINTER))?;
        require(capacity >= index.longest_length(), SLX_BUFFER_TOO_SMALL)?;
        let rank = scratch.into_slice(index.limbs())?;
        // SAFETY: `random` takes `context`, and touches no other argument.
        index.draw_rank(|| unsafe { random(context) }, rank)?;
        unrank(&index, rank, word, length)
    })
}

/// Writes to `rank` the rank at which part number `part` of `parts` starts. Parts are numbered
/// from 0, each ends where the next starts, and their sizes differ by one at most.
/// Cost: O(limbs).
///
/// Fails with `SLX_OUT_OF_RANGE` unless `part <= parts` and `parts > 0`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_shard(
    index: *const slx_index,
    part: u32,
    parts: u32,
    rank: *mut u32,
    limbs: usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (index, rank) = checked(|c| unsafe { (c.index(index), c.output(rank, limbs, 0)) })?;
        require(part <= parts && parts > 0, SLX_OUT_OF_RANGE)?;
        Ok(index.shard(part, parts, wide(&index, rank)?)?)
    })
}
