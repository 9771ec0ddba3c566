//! Standard error: notes, and a line that is drawn while something takes long.

use std::cell::LazyCell;
use std::fmt::Display;
use std::io::{self, Write};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{HumanCount, HumanDuration, ProgressBar, ProgressDrawTarget, ProgressStyle};

const FIRST_DELAY: Duration = Duration::from_secs(1);
const INTERVAL: Duration = Duration::from_millis(200);
/// The interval when standard error is not a terminal. It is longer because a log keeps every line.
const LOG_INTERVAL: Duration = Duration::from_secs(10);

/// Whether there is a terminal to draw on. If so, a background thread draws the progress of calls
/// that block.
static IS_DRAWN: LazyLock<bool> = LazyLock::new(|| {
    !ProgressDrawTarget::stderr().is_hidden() && thread::Builder::new().spawn(watch).is_ok()
});

static SCREEN: Mutex<Screen> = Mutex::new(Screen { call: None, spinner: None, bar: None });

/// What the library last reported; 0 for nothing.
static DONE: AtomicUsize = AtomicUsize::new(0);
static END: AtomicUsize = AtomicUsize::new(0);

struct Screen {
    /// The activity of the running call, and when the drawing thread first saw the call.
    call: Option<(&'static str, Option<Instant>)>,
    /// The spinner of that call, once the call has taken long. It is not drawn while `bar` is.
    spinner: Option<ProgressBar>,
    bar: Option<ProgressBar>,
}

impl Screen {
    fn lock() -> MutexGuard<'static, Self> {
        SCREEN.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Prints a line that is no part of the result, above whatever is drawn.
pub fn note(message: impl Display) {
    // With standard error gone, there is nobody left to tell.
    let print = || _ = writeln!(io::stderr(), "shortlex: {message}");
    match &*Screen::lock() {
        Screen { bar: Some(line), .. } | Screen { spinner: Some(line), .. } => line.suspend(print),
        _ => print(),
    }
}

/// Takes away all that is drawn.
pub fn clear() {
    let Screen { call, spinner, bar } = &mut *Screen::lock();
    *call = None;
    [spinner, bar].into_iter().filter_map(Option::take).for_each(|line| line.finish_and_clear());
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
    if !*IS_DRAWN {
        return call();
    }
    report(0, None);
    Screen::lock().call = Some((activity, None));
    let result = call();
    let mut screen = Screen::lock();
    screen.call = None;
    screen.spinner.take().inspect(|spinner| spinner.finish_and_clear());
    result
}

fn watch() {
    loop {
        thread::sleep(INTERVAL);
        if let Screen { call: Some((activity, since)), spinner, bar: None } = &mut *Screen::lock()
            && let elapsed = since.get_or_insert_with(Instant::now).elapsed()
            && elapsed >= FIRST_DELAY
        {
            let spinner = spinner.get_or_insert_with(ProgressBar::new_spinner);
            spinner.set_message(call_line(
                activity,
                elapsed,
                DONE.load(Relaxed),
                END.load(Relaxed),
            ));
            spinner.tick();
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

/// Shows how many words have been written, how fast, and how long the rest will take.
pub struct Written<F> {
    /// The bar measures the rate even while it is hidden.
    bar: ProgressBar,
    is_asked_for: bool,
    /// `None` if nothing is to be shown.
    next_draw: Option<Instant>,
    total: LazyCell<Option<u64>, F>,
}

impl<F: FnOnce() -> Option<u64>> Written<F> {
    /// Creates the progress display. Unless `is_asked_for`, progress is shown only if standard
    /// error is a terminal and the words go to a file, since the reader of a pipe may be using the
    /// terminal. `total` is called only if the run turns out to be long.
    pub fn new(is_asked_for: bool, into_file: bool, total: F) -> Self {
        let is_shown = is_asked_for || (into_file && *IS_DRAWN);
        let next_draw = is_shown.then(|| Instant::now() + FIRST_DELAY);
        Self { bar: ProgressBar::hidden(), is_asked_for, next_draw, total: LazyCell::new(total) }
    }

    pub fn update(&mut self, words: u64) {
        if self.next_draw.is_none_or(|time| Instant::now() < time) {
            return;
        }
        let (bar, total) = (&self.bar, *self.total);
        total.inspect(|&total| bar.set_length(total));
        bar.set_position(words);
        let line = words_line(words, total, bar.per_sec(), bar.eta());
        self.next_draw = Some(Instant::now() + if *IS_DRAWN { INTERVAL } else { LOG_INTERVAL });
        if !*IS_DRAWN {
            return note(line);
        }
        Screen::lock().bar.get_or_insert_with(|| {
            let template = if total.is_some() { "{wide_bar} {msg}" } else { "{spinner} {msg}" };
            bar.set_style(ProgressStyle::with_template(template).expect("the template is valid"));
            bar.set_draw_target(ProgressDrawTarget::stderr());
            bar.clone()
        });
        bar.set_message(line);
    }

    /// Prints a last line about the whole run, if progress was asked for.
    pub fn finish(self, words: u64) {
        if self.is_asked_for {
            let rate = words as f64 / self.bar.elapsed().as_secs_f64();
            note(format_args!("100.0%, {}", words_line(words, None, rate, Duration::ZERO)));
        }
    }
}

impl<F> Drop for Written<F> {
    fn drop(&mut self) {
        clear();
    }
}

fn words_line(words: u64, total: Option<u64>, rate: f64, time_left: Duration) -> String {
    let line = format!("{} words, {} a second", HumanCount(words), HumanCount(rate as u64));
    let Some(total @ 1..) = total else { return line };
    let permille = u128::from(words) * 1000 / u128::from(total);
    format!("{}.{}%, {line}, {} left", permille / 10, permille % 10, HumanDuration(time_left))
}

#[test]
fn a_line_says_what_is_known() {
    let line = |total| words_line(2000, total, 0.2e4, Duration::from_secs(7200));
    assert_eq!(line(Some(3000)), "66.6%, 2,000 words, 2,000 a second, 2 hours left");
    assert_eq!(line(None), "2,000 words, 2,000 a second");
    let line = |done, end| call_line("counting", Duration::from_millis(2500), done, end);
    assert_eq!(
        [line(0, 0), line(7, 0), line(7, 9)],
        ["counting: 2 s", "counting: 2 s, at 7", "counting: 2 s, at 7 of 9"]
    );
}
