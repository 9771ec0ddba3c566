//! Puts off SIGINT, SIGTERM and SIGHUP, until a job has reached a good place to stop.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, LazyLock};

use signal_hook::{consts, flag, low_level};

const STOPPING: &[c_int] = &[
    consts::SIGINT,
    consts::SIGTERM,
    #[cfg(unix)]
    consts::SIGHUP,
];

/// The signal that has come, or 0.
static PENDING: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);
static ENDS_AT_ONCE: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on, records a signal instead of ending the process. A signal whose handler cannot be
/// installed still ends the process.
pub fn put_off() {
    let ignored = ignored_signals().unwrap_or(0);
    // A write past `ulimit -f` then fails as any other does, and does not end the process.
    #[cfg(unix)]
    let _ = flag::register(consts::SIGXFSZ, Arc::default());
    for signal in STOPPING.iter().copied().filter(|signal| ignored >> (signal - 1) & 1 == 0) {
        let _ = flag::register_conditional_default(signal, ENDS_AT_ONCE.clone())
            .and_then(|_| flag::register_usize(signal, PENDING.clone(), signal as usize));
    }
}

/// A bit for each ignored signal, from signal 1. A script's background jobs ignore SIGINT, and
/// should go on doing so. Only on Linux can safe code find out which signals are ignored.
fn ignored_signals() -> Option<u128> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let digits = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
    u128::from_str_radix(digits.trim(), 16).ok()
}

/// Lets the next signal end the process, as it does by default.
pub fn stop_putting_off() {
    ENDS_AT_ONCE.store(true, SeqCst);
}

pub fn is_pending() -> bool {
    PENDING.load(SeqCst) != 0
}

/// Ends the process by the signal that has come, if any, so that a shell sees why and stops its script.
pub fn deliver() {
    if let signal @ 1.. = PENDING.load(SeqCst) {
        let _ = low_level::emulate_default_handler(signal as c_int);
    }
}
