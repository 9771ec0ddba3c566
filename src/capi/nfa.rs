//! Making an automaton.

use core::ffi::c_void;

use super::arguments::checked;
use super::handles::slx_nfa;
use super::status::{SLX_NOT_IN_LANGUAGE, SLX_NULL_POINTER, Status, call, require, slx_status};
use crate::engine::nfa::{Nfa, NfaSpec, Transition};

/// The parts of an automaton. Each array may be in any order, and may repeat or overlap itself.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct slx_nfa_spec {
    /// The number of states. They are numbered from 0.
    pub states: u32,
    /// The transitions.
    pub transitions: *const Transition,
    /// The number of transitions.
    pub transition_count: usize,
    /// The states where a word may start.
    pub initial: *const u32,
    /// The number of initial states.
    pub initial_count: usize,
    /// The states where a word may end.
    pub finals: *const u32,
    /// The number of final states.
    pub final_count: usize,
}

/// Sets `*size` to the bytes that `slx_nfa_create` needs: `SLX_NFA_SIZE`, checked for overflow.
/// Cost: O(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_nfa_size(
    states: u32,
    transition_count: usize,
    size: *mut usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, `size` is writable.
        checked(|c| unsafe { c.out(size) })?.set_size(Nfa::memory_len(states, transition_count))
    })
}

/// Builds the automaton of `spec` in `memory`, and sets `*nfa`. `spec` and its arrays are not
/// needed afterwards. Cost: O(Q + T * sqrt(T)) at worst.
///
/// Fails with `SLX_STATE_OUT_OF_RANGE` or `SLX_REVERSED_RANGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_nfa_create(
    spec: *const slx_nfa_spec,
    memory: *mut c_void,
    size: usize,
    nfa: *mut *const slx_nfa,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, `spec` and its arrays are readable and the rest is writable.
        let (spec, mut memory, out) = checked(|c| unsafe {
            let parts = c.input(spec, 1).first()?;
            let spec = NfaSpec {
                states: parts.states,
                transitions: c.input(parts.transitions, parts.transition_count),
                initial: c.input(parts.initial, parts.initial_count),
                finals: c.input(parts.finals, parts.final_count),
            };
            Some((spec, c.memory(memory, size), c.out(nfa)))
        })?
        .ok_or(Status(SLX_NULL_POINTER))?;
        out.set(Nfa::create(&spec, &mut memory)?.block().as_ptr().cast())
    })
}

/// Sets `*states` to the number of states, as the size macros take it. Cost: O(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_nfa_state_count(nfa: *const slx_nfa, states: *mut u32) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (nfa, out) = checked(|c| unsafe { (c.nfa(nfa), c.out(states)) })?;
        out.set(nfa.state_count())
    })
}

/// Sets `*size` to the bytes of scratch that any call on `nfa` needs, at any length:
/// `SLX_SCRATCH_SIZE`. Cost: O(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_scratch_size(nfa: *const slx_nfa, size: *mut usize) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, these are a handle and a writable result.
        let (nfa, size) = checked(|c| unsafe { (c.nfa(nfa), c.out(size)) })?;
        size.set_size(Some(Nfa::scratch_len(nfa.state_count())))
    })
}

/// Returns `SLX_OK` if `nfa` accepts `word`, and `SLX_NOT_IN_LANGUAGE` if not. It needs no tables.
/// Cost: O(length * (Q / 32 + T)).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_accepts(
    nfa: *const slx_nfa,
    word: *const u32,
    length: usize,
    scratch: *mut c_void,
    scratch_size: usize,
) -> slx_status {
    call(|| {
        // SAFETY: by the conventions, `nfa` is a handle, `word` is readable and `scratch` writable.
        let (nfa, word, scratch) = checked(|c| unsafe {
            (c.nfa(nfa), c.input(word, length), c.memory(scratch, scratch_size))
        })?;
        let scratch = scratch.into_slice(Nfa::scratch_len(nfa.state_count()))?;
        require(nfa.accepts(word, scratch)?, SLX_NOT_IN_LANGUAGE)
    })
}
