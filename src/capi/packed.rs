//! Walking a packed DFA.
//!
//! These calls are for devices with little flash, so they check their arguments with a few tests
//! of their own, and not with [`Arguments`](super::arguments::Arguments).

use core::ffi::{c_char, c_void};
use core::mem::MaybeUninit;
use core::ptr::NonNull;
use core::slice;

use super::prefix::{SLX_DEAD, slx_text_status, text_status};
use super::status::{
    SLX_BAD_HANDLE, SLX_BUFFER_TOO_SMALL, SLX_END, SLX_NOT_IN_LANGUAGE, SLX_NULL_POINTER, Status,
    call, require, slx_status,
};
use crate::engine::packed::cursor::DfaCursor;
use crate::engine::packed::ranks::Count;
use crate::engine::packed::{DfaState, Header, PackedDfa};

/// A packed DFA from `shortlex compile`: a minimal automaton whose words are bytes, in dictionary
/// order. The handle is the address of the data, which needs no alignment. Immutable.
///
/// To save flash, the calls on it test pointers for null, but not for alignment or overlap. A buffer
/// that receives bytes must hold the `NAME_MAX_LENGTH` of the generated source, which
/// `slx_dfa_max_length` gives too. No null byte is written after them.
pub struct slx_dfa;

/// The state that a text leads to in a packed DFA. 0 is the empty text. To take back a byte, keep
/// the state from before it. To wipe a secret, set the state to 0.
pub type slx_dfa_state = u32;

/// `count` ranges of bytes in order, which may touch. Range `i` is from `lows[i]` to `highs[i]`. The
/// two arrays lie in the DFA.
#[repr(C)]
pub struct slx_byte_ranges {
    /// The least byte of each range.
    pub lows: *const u8,
    /// The greatest byte of each range.
    pub highs: *const u8,
    /// How many ranges there are.
    pub count: usize,
}

/// # Safety
///
/// If it is not null, `handle` is to four readable bytes; and if those are the magic number, to
/// data that `slx_dfa_open` has taken, and that nothing changes during `'a`.
#[inline(always)]
unsafe fn view<'a>(handle: *const slx_dfa) -> Result<PackedDfa<'a>, Status> {
    let header = handle.cast::<Header>();
    require(!header.is_null(), SLX_NULL_POINTER)?;
    // SAFETY: the magic number vouches for the header, and the header for the size of the body.
    unsafe {
        require(header.cast::<[u8; 4]>().read() == Header::MAGIC, SLX_BAD_HANDLE)?;
        let body = slice::from_raw_parts(header.add(1).cast(), (*header).body_size());
        Ok(PackedDfa { header: &*header, body })
    }
}

/// The start of an array, which may be null only if the array is empty.
#[inline(always)]
fn start_of<T>(pointer: *const T, size: usize) -> Result<*mut T, Status> {
    let empty = (size == 0).then(NonNull::dangling);
    Ok(NonNull::new(pointer.cast_mut()).or(empty).ok_or(Status(SLX_NULL_POINTER))?.as_ptr())
}

/// # Safety
///
/// If it is not null, `text` is to `size` readable bytes that nothing changes during `'a`.
#[inline(always)]
unsafe fn input<'a>(text: *const c_char, size: usize) -> Result<&'a [u8], Status> {
    // SAFETY: the caller vouches for it.
    Ok(unsafe { slice::from_raw_parts(start_of(text.cast(), size)?, size) })
}

/// # Safety
///
/// If it is not null, `buffer` is to `capacity` bytes that nothing else uses during `'a`.
#[inline(always)]
unsafe fn output<'a>(
    buffer: *mut c_char,
    capacity: usize,
) -> Result<&'a mut [MaybeUninit<u8>], Status> {
    // SAFETY: the caller vouches for it, and the type needs no initialised byte.
    Ok(unsafe {
        slice::from_raw_parts_mut(start_of(buffer.cast_const().cast(), capacity)?, capacity)
    })
}

/// # Safety
///
/// If it is not null, `place` is aligned and writable, and nothing else uses it during `'a`.
#[inline(always)]
unsafe fn out<'a, T>(place: *mut T) -> Result<&'a mut MaybeUninit<T>, Status> {
    // SAFETY: the caller vouches for it.
    unsafe { place.cast::<MaybeUninit<T>>().as_mut() }.ok_or(Status(SLX_NULL_POINTER))
}

/// Checks the header of the packed DFA at the start of `bytes`, which may be read-only, and sets
/// `*dfa`. If the rest is damaged, a later call may give wrong words or `SLX_CORRUPT_IMAGE`, but
/// cannot make a stray access or loop without end. Cost: O(1).
///
/// Fails with `SLX_CORRUPT_IMAGE` or `SLX_NEWER_IMAGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_open(
    bytes: *const c_void,
    size: usize,
    dfa: *mut *const slx_dfa,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, `bytes` is readable and `dfa` is writable.
        let (data, out) = unsafe { (input(bytes.cast(), size)?, out(dfa)?) };
        PackedDfa::open(data)?;
        out.write(bytes.cast());
        Ok(())
    })
}

/// Verifies the checksum of `dfa`, to detect damaged data. Cost: O(size).
///
/// Fails with `SLX_CORRUPT_IMAGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_verify(dfa: *const slx_dfa) -> slx_status {
    // SAFETY: by the conventions, this is a handle.
    call(|| Ok(unsafe { view(dfa) }?.verify()?))
}

/// Returns the buffer size that is enough for any call on `dfa`, or 0 for a bad handle. That is the
/// length in bytes of the longest word, or in an infinite language, of the longest run of forced
/// bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_max_length(dfa: *const slx_dfa) -> usize {
    // SAFETY: by the conventions, this is a handle.
    unsafe { view(dfa) }.map_or(0, |dfa| dfa.max_length())
}

/// Appends `byte` to the text of `*state`, and returns the status of the longer text. A dead text
/// stays dead, whatever follows it. For a bad handle or a null pointer, it returns `SLX_DEAD`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_push(
    dfa: *const slx_dfa,
    state: *mut slx_dfa_state,
    byte: u8,
) -> slx_text_status {
    // SAFETY: by the conventions, these are a handle and a state, which `DfaState` only wraps.
    match unsafe { (view(dfa), state.cast::<DfaState>().as_mut()) } {
        (Ok(dfa), Some(state)) => text_status(dfa.push(state, byte)),
        _ => SLX_DEAD,
    }
}

/// Appends the `size` bytes of `text` to the text of `*state`, and returns the status of the longer
/// text. With a `size` of 0, it returns the status of `*state`. For a bad handle or a null pointer,
/// it returns `SLX_DEAD`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_push_text(
    dfa: *const slx_dfa,
    state: *mut slx_dfa_state,
    text: *const c_char,
    size: usize,
) -> slx_text_status {
    // SAFETY: by the conventions, these are a handle, a state and readable text.
    match unsafe { (view(dfa), state.cast::<DfaState>().as_mut(), input(text, size)) } {
        (Ok(dfa), Some(state), Ok(text)) => text_status(dfa.push_text(state, text)),
        _ => SLX_DEAD,
    }
}

/// Returns `SLX_OK` if the `size` bytes of `text` are a word, and `SLX_NOT_IN_LANGUAGE` if not.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_contains(
    dfa: *const slx_dfa,
    text: *const c_char,
    size: usize,
) -> slx_status {
    // SAFETY: by the conventions, these are a handle and readable text.
    call(|| require(unsafe { view(dfa)?.contains(input(text, size)?) }, SLX_NOT_IN_LANGUAGE))
}

/// Sets `*ranges` to the bytes that may follow the text of `state`. Cost: O(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_next_bytes(
    dfa: *const slx_dfa,
    state: slx_dfa_state,
    ranges: *mut slx_byte_ranges,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (dfa, out) = unsafe { (view(dfa)?, out(ranges)?) };
        let (lows, highs) = dfa.next_ranges(DfaState(state));
        out.write(slx_byte_ranges {
            lows: lows.as_ptr(),
            highs: highs.as_ptr(),
            count: lows.len(),
        });
        Ok(())
    })
}

/// Writes to `bytes` what must follow the text of `state`, and sets `*size`. The forced bytes stop
/// at a complete word, or where more than one byte can follow. They are not pushed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_forced(
    dfa: *const slx_dfa,
    state: slx_dfa_state,
    bytes: *mut c_char,
    capacity: usize,
    size: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and writable results.
        let (dfa, bytes, out) = unsafe { (view(dfa)?, output(bytes, capacity)?, out(size)?) };
        out.write(dfa.write_forced(DfaState(state), bytes)?);
        Ok(())
    })
}

/// Writes to `word` the first completion of the text of `state` in dictionary order, and sets `*size`;
/// or returns `SLX_END` if the text is dead. A completion is the rest of a word, so for the state 0
/// it is a whole word.
///
/// Fails with `SLX_INFINITE` if the DFA has infinitely many words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_first_word(
    dfa: *const slx_dfa,
    state: slx_dfa_state,
    word: *mut c_char,
    capacity: usize,
    size: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and writable results.
        let (dfa, word, out) = unsafe { (view(dfa)?, output(word, capacity)?, out(size)?) };
        out.write(dfa.write_first(DfaState(state), word)?.ok_or(Status(SLX_END))?);
        Ok(())
    })
}

/// Replaces the first `*size` bytes of `word` by the next completion after them, and sets `*size`; or
/// returns `SLX_END` if there is none. Those bytes need not be a completion themselves.
///
/// Fails with `SLX_INFINITE` if the DFA has infinitely many words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_next_word(
    dfa: *const slx_dfa,
    state: slx_dfa_state,
    word: *mut c_char,
    capacity: usize,
    size: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle, a size, and a buffer that starts with so many
        // bytes. The key is no longer in use when the buffer is written.
        unsafe {
            let (dfa, size) = (view(dfa)?, size.as_mut().ok_or(Status(SLX_NULL_POINTER))?);
            require(*size <= capacity, SLX_BUFFER_TOO_SMALL)?;
            let divergence = dfa.divergence(DfaState(state), input(word, *size)?);
            *size = dfa.write_next(divergence, output(word, capacity)?)?.ok_or(Status(SLX_END))?;
        }
        Ok(())
    })
}

/// Creates a cursor that lists the completions of the text of `state`, starting at the first that
/// is at or above the `from_size` bytes of `from`. With the state 0 and an empty `from`, it lists
/// all the words. The cursor lives in the `size` bytes of `memory`, which are at least
/// `SLX_DFA_CURSOR_SIZE(max_length)`. It holds no pointer, so it may be copied.
///
/// Fails with `SLX_INFINITE` if the DFA has infinitely many words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_cursor_create(
    dfa: *const slx_dfa,
    state: slx_dfa_state,
    from: *const c_char,
    from_size: usize,
    memory: *mut u32,
    size: usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle, readable text and writable memory. The memory is
        // zeroed before it is read.
        unsafe {
            let (dfa, from) = (view(dfa)?, input(from, from_size)?);
            let len = cursor_len(&dfa, memory, size)?;
            memory.write_bytes(0, len);
            DfaCursor::new(dfa, DfaState(state), from, slice::from_raw_parts_mut(memory, len))?;
        }
        Ok(())
    })
}

/// Sets `*word` to the next completion of the cursor that `slx_dfa_cursor_create` has made in `memory`, and
/// `*word_size` to its bytes; or returns `SLX_END`. The word lies in `memory`, until the next call. This is
/// several times as fast as `slx_dfa_next_word`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_cursor_next(
    dfa: *const slx_dfa,
    memory: *mut u32,
    size: usize,
    word: *mut *const c_char,
    word_size: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle, the memory of a cursor and writable results.
        let (dfa, memory, word, word_size) = unsafe {
            let dfa = view(dfa)?;
            (
                dfa,
                slice::from_raw_parts_mut(memory, cursor_len(&dfa, memory, size)?),
                out(word)?,
                out(word_size)?,
            )
        };
        let mut cursor = DfaCursor::resume(dfa, memory)?;
        let next = cursor.next_word()?.ok_or(Status(SLX_END))?;
        word.write(next.as_ptr().cast());
        word_size.write(next.len());
        Ok(())
    })
}

/// The cells of a cursor, if the `size` bytes of `memory` hold so many.
#[inline(always)]
fn cursor_len(dfa: &PackedDfa<'_>, memory: *mut u32, size: usize) -> Result<usize, Status> {
    require(!memory.is_null(), SLX_NULL_POINTER)?;
    let len = DfaCursor::cells_for(dfa)?;
    require(len <= size / size_of::<u32>(), SLX_BUFFER_TOO_SMALL).map(|()| len)
}

/// # Safety
///
/// The arguments follow the conventions. That holds for the next two functions too.
#[inline(always)]
unsafe fn count_as<N: Count>(
    dfa: *const slx_dfa,
    state: slx_dfa_state,
    count: *mut N,
) -> slx_status {
    call(|| {
        // SAFETY: these are a handle and a writable result.
        let (dfa, out) = unsafe { (view(dfa)?, out(count)?) };
        out.write(dfa.count(DfaState(state))?);
        Ok(())
    })
}

#[inline(always)]
unsafe fn rank_as<N: Count>(
    dfa: *const slx_dfa,
    word: *const c_char,
    size: usize,
    rank: *mut N,
) -> slx_status {
    call(|| {
        // SAFETY: these are a handle, readable text and a writable result.
        let (dfa, word, out) = unsafe { (view(dfa)?, input(word, size)?, out(rank)?) };
        out.write(dfa.rank(word)?);
        Ok(())
    })
}

#[inline(always)]
unsafe fn unrank_as<N: Count>(
    dfa: *const slx_dfa,
    rank: N,
    word: *mut c_char,
    capacity: usize,
    size: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: these are a handle and writable results.
        let (dfa, word, out) = unsafe { (view(dfa)?, output(word, capacity)?, out(size)?) };
        out.write(dfa.write_word_of(rank, word)?);
        Ok(())
    })
}

/// Sets `*count` to the number of words that start with the text of `state`.
///
/// Fails with `SLX_NO_INDEX`, or with `SLX_NUMBER_OVERFLOW` if the DFA has 2^32 words or more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_count32(
    dfa: *const slx_dfa,
    state: slx_dfa_state,
    count: *mut u32,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe { count_as(dfa, state, count) }
}

/// Sets `*rank` to the position of the `size` bytes of `word` in dictionary order, from 0.
///
/// Fails with `SLX_NOT_IN_LANGUAGE`, or for the reasons that `slx_dfa_count32` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_rank32(
    dfa: *const slx_dfa,
    word: *const c_char,
    size: usize,
    rank: *mut u32,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe { rank_as(dfa, word, size, rank) }
}

/// Writes to `word` the word of `rank`, and sets `*size`.
///
/// Fails with `SLX_OUT_OF_RANGE`, or for the reasons that `slx_dfa_count32` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_unrank32(
    dfa: *const slx_dfa,
    rank: u32,
    word: *mut c_char,
    capacity: usize,
    size: *mut usize,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe { unrank_as(dfa, rank, word, capacity, size) }
}

/// Sets `*count` to the number of words that start with the text of `state`. This is the form of
/// `slx_dfa_count32` for a DFA of fewer than 2^64 words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_count64(
    dfa: *const slx_dfa,
    state: slx_dfa_state,
    count: *mut u64,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe { count_as(dfa, state, count) }
}

/// Sets `*rank` to the position of the `size` bytes of `word` in dictionary order, from 0. This is
/// the form of `slx_dfa_rank32` for a DFA of fewer than 2^64 words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_rank64(
    dfa: *const slx_dfa,
    word: *const c_char,
    size: usize,
    rank: *mut u64,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe { rank_as(dfa, word, size, rank) }
}

/// Writes to `word` the word at `rank`, and sets `*size`. This is the form of `slx_dfa_unrank32`
/// for a DFA of fewer than 2^64 words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_dfa_unrank64(
    dfa: *const slx_dfa,
    rank: u64,
    word: *mut c_char,
    capacity: usize,
    size: *mut usize,
) -> slx_status {
    // SAFETY: the caller upholds the contract, which the calls below share.
    unsafe { unrank_as(dfa, rank, word, capacity, size) }
}
