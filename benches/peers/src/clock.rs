//! Times, in nanoseconds.

use std::process::Command;
use std::time::Instant;

const RUNS: usize = 9;

/// A script for [`time_shell`].
pub const INTO_PIPE: &str = r#""$@" | cat >/dev/null"#;

fn own_time() -> f64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: `time` is writable.
    unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut time) };
    time.tv_sec as f64 * 1e9 + time.tv_nsec as f64
}

/// CPU time.
pub fn time(work: impl FnOnce()) -> f64 {
    let start = own_time();
    work();
    own_time() - start
}

/// The wall time of a shell command, which has `arguments` as `$@`.
pub fn time_shell(script: &str, arguments: &[&str]) -> f64 {
    let start = Instant::now();
    let status = Command::new("sh").args(["-c", script, "sh"]).args(arguments).status();
    assert!(status.expect("cannot run the shell").success());
    start.elapsed().as_nanos() as f64
}

/// The median of each of two measurements. They take turns, so that both meet the same noise.
pub fn side_by_side(mut ours: impl FnMut() -> f64, mut theirs: impl FnMut() -> f64) -> [f64; 2] {
    let (ours, theirs): (Vec<f64>, Vec<f64>) = (0..RUNS).map(|_| (ours(), theirs())).unzip();
    [ours, theirs].map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[RUNS / 2]
    })
}
