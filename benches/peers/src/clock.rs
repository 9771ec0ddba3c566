//! CPU time, in nanoseconds.

use std::mem::MaybeUninit;
use std::process::{Command, Stdio};

const RUNS: usize = 9;

fn own_time() -> f64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: `time` is writable.
    unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut time) };
    time.tv_sec as f64 * 1e9 + time.tv_nsec as f64
}

fn children_time() -> f64 {
    let mut usage = MaybeUninit::<libc::rusage>::zeroed();
    // SAFETY: `usage` is writable, and valid as zeros.
    let usage = unsafe {
        libc::getrusage(libc::RUSAGE_CHILDREN, usage.as_mut_ptr());
        usage.assume_init()
    };
    [usage.ru_utime, usage.ru_stime]
        .iter()
        .map(|time| time.tv_sec as f64 * 1e9 + time.tv_usec as f64 * 1e3)
        .sum()
}

pub fn time(work: impl FnOnce()) -> f64 {
    let start = own_time();
    work();
    own_time() - start
}

/// User and system time of a whole command, with its output discarded.
pub fn time_command(command: &mut Command) -> f64 {
    let start = children_time();
    assert!(command.stdout(Stdio::null()).status().expect("cannot run the command").success());
    children_time() - start
}

/// The median of each of two measurements. They take turns, so that both meet the same noise.
pub fn side_by_side(mut ours: impl FnMut() -> f64, mut theirs: impl FnMut() -> f64) -> [f64; 2] {
    let (ours, theirs): (Vec<f64>, Vec<f64>) = (0..RUNS).map(|_| (ours(), theirs())).unzip();
    [ours, theirs].map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[RUNS / 2]
    })
}
