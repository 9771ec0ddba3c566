//! A line on the terminal while something takes long.

use std::cell::LazyCell;
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use shortlex::BigUint;

const FIRST_DELAY: Duration = Duration::from_secs(1);
const INTERVAL: Duration = Duration::from_millis(200);

/// Whether there is anybody to show it to. If so, a thread draws for calls that cannot.
static IS_SHOWN: LazyLock<bool> =
    LazyLock::new(|| io::stderr().is_terminal() && thread::Builder::new().spawn(watch).is_ok());

static LINE: Mutex<Line> = Mutex::new(Line { width: 0, call: None });

/// What the library last reported; 0 for nothing.
static DONE: AtomicUsize = AtomicUsize::new(0);
static END: AtomicUsize = AtomicUsize::new(0);

pub struct Line {
    width: usize,
    /// What the call in hand does, and when it was first seen.
    call: Option<(&'static str, Option<Instant>)>,
}

impl Line {
    fn lock() -> MutexGuard<'static, Self> {
        LINE.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn draw(&mut self, text: &str) {
        if self.width > 0 || !text.is_empty() {
            // Progress that cannot be shown is no reason to stop.
            let _ = write!(io::stderr(), "{text:0$}\r", self.width);
            self.width = text.len();
        }
    }
}

/// Clears the line, and keeps it clear while the result is held.
pub fn erase() -> MutexGuard<'static, Line> {
    let mut line = Line::lock();
    line.draw("");
    line
}

/// For `Selection::progress`.
pub fn report(done: usize, end: Option<usize>) {
    DONE.store(done, Relaxed);
    END.store(end.unwrap_or(0), Relaxed);
}

pub fn building<T>(call: impl FnOnce() -> T) -> T {
    during("building the automaton", call)
}

/// Runs `call`, and shows `activity` if it takes long.
pub fn during<T>(activity: &'static str, call: impl FnOnce() -> T) -> T {
    if !*IS_SHOWN {
        return call();
    }
    report(0, None);
    Line::lock().call = Some((activity, None));
    let result = call();
    let mut line = Line::lock();
    if line
        .call
        .take()
        .and_then(|(_, since)| since)
        .is_some_and(|since| since.elapsed() >= FIRST_DELAY)
    {
        line.draw("");
    }
    result
}

fn watch() {
    loop {
        thread::sleep(INTERVAL);
        let mut line = Line::lock();
        if let Some((activity, since)) = &mut line.call
            && let elapsed = since.get_or_insert_with(Instant::now).elapsed()
            && elapsed >= FIRST_DELAY
        {
            let text = call_line(activity, elapsed, DONE.load(Relaxed), END.load(Relaxed));
            line.draw(&text);
        }
    }
}

fn call_line(activity: &str, elapsed: Duration, done: usize, end: usize) -> String {
    let place = match (done, end) {
        (0, _) => String::new(),
        (_, 0) => format!(", at {done}"),
        _ => format!(", at {done} of {end}"),
    };
    format!("{activity}: {} s{place}", elapsed.as_secs())
}

/// Shows how many words have gone into a file.
pub struct Written<F> {
    /// `None` if there is nobody to show it to.
    next_draw: Option<Instant>,
    total: LazyCell<Option<BigUint>, F>,
}

impl<F: FnOnce() -> Option<BigUint>> Written<F> {
    /// `total` is called only if the run turns out to be long.
    pub fn new(into_file: bool, total: F) -> Self {
        let next_draw = (into_file && *IS_SHOWN).then(|| Instant::now() + FIRST_DELAY);
        Self { next_draw, total: LazyCell::new(total) }
    }

    pub fn update(&mut self, words: u64) {
        if self.next_draw.is_some_and(|time| time <= Instant::now()) {
            let text = words_line(words, self.total.as_ref());
            Line::lock().draw(&text);
            self.next_draw = Some(Instant::now() + INTERVAL);
        }
    }
}

impl<F> Drop for Written<F> {
    fn drop(&mut self) {
        drop(erase());
    }
}

fn words_line(words: u64, total: Option<&BigUint>) -> String {
    let total = total.filter(|&total| *total > BigUint::ZERO);
    match total.and_then(|total| u32::try_from(BigUint::from(words) * 1000_u32 / total).ok()) {
        Some(permille) => format!("{words} words, {}.{}%", permille / 10, permille % 10),
        None => format!("{words} words"),
    }
}

#[test]
fn a_line_says_what_is_known() {
    assert_eq!(words_line(2, Some(&3_u32.into())), "2 words, 66.6%");
    assert_eq!(words_line(2, None), "2 words");
    let line = |done, end| call_line("counting", Duration::from_millis(2500), done, end);
    assert_eq!(
        [line(0, 0), line(7, 0), line(7, 9)],
        ["counting: 2 s", "counting: 2 s, at 7", "counting: 2 s, at 7 of 9"]
    );
}
