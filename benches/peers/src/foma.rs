//! foma, through libfoma.

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::ptr;

use shortlex::Labels;

use crate::clock::time;
use crate::workload::Workload;

type Handle = *mut c_void;

#[link(name = "foma")]
unsafe extern "C" {
    fn fsm_construct_init(name: *const c_char) -> Handle;
    fn fsm_construct_add_arc(
        builder: Handle,
        source: c_int,
        target: c_int,
        upper: *const c_char,
        lower: *const c_char,
    );
    fn fsm_construct_set_initial(builder: Handle, state: c_int);
    fn fsm_construct_set_final(builder: Handle, state: c_int);
    fn fsm_construct_done(builder: Handle) -> Handle;
    fn fsm_parse_regex(regex: *const c_char, networks: Handle, functions: Handle) -> Handle;
    fn fsm_copy(net: Handle) -> Handle;
    fn fsm_minimize(net: Handle) -> Handle;
    fn fsm_intersect(left: Handle, right: Handle) -> Handle;
    fn fsm_sort_arcs(net: Handle, side: c_int);
    fn apply_init(net: Handle) -> Handle;
    fn apply_upper_words(applier: Handle) -> *const c_char;
    fn apply_clear(applier: Handle);
}

/// One minimal network for each length. They are never freed.
pub struct Foma(Vec<Handle>);

impl Foma {
    pub fn new(workload: &Workload) -> Self {
        let (nfa, labels) = (workload.language.nfa(), workload.language.labels());
        let space = if *labels == Labels::Chars { "" } else { " " };
        // SAFETY: strings end in a null byte, and each network is consumed once or copied first.
        unsafe {
            // foma has one initial state, so state 0 leads to the others on epsilon.
            let builder = fsm_construct_init(c"workload".as_ptr());
            let arc = |source, target: u32, label: &CStr| {
                fsm_construct_add_arc(
                    builder,
                    source,
                    target as c_int + 1,
                    label.as_ptr(),
                    label.as_ptr(),
                )
            };
            fsm_construct_set_initial(builder, 0);
            nfa.initial_states().for_each(|state| arc(0, state, c"@_EPSILON_SYMBOL_@"));
            nfa.final_states()
                .for_each(|state| fsm_construct_set_final(builder, state as c_int + 1));
            for transition in nfa.transitions() {
                for symbol in transition.low..=transition.high {
                    let label = CString::new(labels.format(&[symbol]) + space).unwrap();
                    arc(transition.source as c_int + 1, transition.target, &label);
                }
            }
            let net = fsm_minimize(fsm_construct_done(builder));
            let section = |length| {
                let regex =
                    CString::new(if length == 0 { "0".to_owned() } else { format!("?^{length}") })
                        .unwrap();
                let any = fsm_parse_regex(regex.as_ptr(), ptr::null_mut(), ptr::null_mut());
                let section = fsm_minimize(fsm_intersect(fsm_copy(net), any));
                fsm_sort_arcs(section, 1);
                section
            };
            Self(workload.lengths.clone().map(section).collect())
        }
    }

    /// The time for the first `left` words. `sink` sees each, and may read it.
    pub fn list(&self, mut left: usize, mut sink: impl FnMut(*const c_char)) -> f64 {
        // SAFETY: each applier is made from a live network, and cleared once.
        unsafe {
            let appliers: Vec<_> = self.0.iter().map(|&net| apply_init(net)).collect();
            let time = time(|| {
                for &applier in &appliers {
                    while left > 0
                        && let word = apply_upper_words(applier)
                        && !word.is_null()
                    {
                        sink(word);
                        left -= 1;
                    }
                }
            });
            appliers.into_iter().for_each(|applier| apply_clear(applier));
            assert_eq!(left, 0, "foma has too few words");
            time
        }
    }

    pub fn words(&self, count: usize) -> Vec<String> {
        let mut words = Vec::new();
        // SAFETY: each word ends in a null byte, and lives until the next.
        self.list(count, |word| {
            words.push(unsafe { CStr::from_ptr(word) }.to_str().unwrap().trim_end().to_owned())
        });
        words
    }
}
