//! Making an automaton.

use core::ffi::c_void;

use super::arguments::{Out, Output, Region, checked, disjoint, input, report_size};
use super::handles::{nfa_of, slx_nfa};
use super::status::{SLX_NOT_IN_LANGUAGE, call, require, slx_status};
use crate::{Nfa, NfaSpec, Transition};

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
    // SAFETY: by the conventions, `size` is writable.
    call(|| unsafe { report_size(Nfa::memory_len(states, transition_count), size, &[]) })
}

/// Builds the automaton of `spec` in `memory`, and sets `*nfa`. `spec` and its arrays are not
/// needed afterwards. Cost: O(Q + T log T).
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
        let (parts, spec, memory, out) = unsafe {
            let parts = checked(spec, 1)?.as_ref();
            let spec = NfaSpec {
                states: parts.states,
                transitions: input(parts.transitions, parts.transition_count)?,
                initial: input(parts.initial, parts.initial_count)?,
                finals: input(parts.finals, parts.final_count)?,
            };
            (Region::of(parts), spec, Output::memory(memory, size)?, Out::new(nfa)?)
        };
        let [transitions, initial, finals] =
            [Region::of(spec.transitions), Region::of(spec.initial), Region::of(spec.finals)];
        disjoint(2, &[memory.region(), out.region(), parts, transitions, initial, finals])?;
        let nfa = Nfa::new(&spec, memory.into_slice(spec.check()?)?)?;
        out.set(nfa.block().as_ptr().cast())
    })
}

/// Sets `*size` to the bytes of scratch that any call on `nfa` needs, at any length:
/// `SLX_SCRATCH_SIZE`. Cost: O(1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn slx_scratch_size(nfa: *const slx_nfa, size: *mut usize) -> slx_status {
    // SAFETY: by the conventions, `nfa` is a handle and `size` is writable.
    call(|| unsafe {
        let nfa = nfa_of(nfa)?;
        report_size(Some(Nfa::scratch_len(nfa.state_count())), size, &[Region::of(nfa.block())])
    })
}

/// Returns `SLX_OK` if `nfa` accepts `word`, and `SLX_NOT_IN_LANGUAGE` if not. It needs no tables.
/// Cost: O(Q + length * T).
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
        let (nfa, word, scratch) =
            unsafe { (nfa_of(nfa)?, input(word, length)?, Output::memory(scratch, scratch_size)?) };
        disjoint(1, &[scratch.region(), Region::of(word), Region::of(nfa.block())])?;
        let scratch = scratch.into_slice(Nfa::scratch_len(nfa.state_count()))?;
        require(nfa.accepts(word, scratch)?, SLX_NOT_IN_LANGUAGE)
    })
}
