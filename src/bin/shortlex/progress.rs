//! A line on the terminal during a long run into a file.

use std::cell::LazyCell;
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use shortlex::BigUint;

const FIRST_DELAY: Duration = Duration::from_secs(1);
const INTERVAL: Duration = Duration::from_millis(200);

pub struct Progress<F> {
    /// `None` if there is nobody to show it to.
    next_draw: Option<Instant>,
    total: LazyCell<Option<BigUint>, F>,
    /// The width of the line on the terminal.
    drawn: usize,
}

impl<F: FnOnce() -> Option<BigUint>> Progress<F> {
    /// `total` is called only if the run turns out to be long.
    pub fn new(into_file: bool, total: F) -> Self {
        let next_draw =
            (into_file && io::stderr().is_terminal()).then(|| Instant::now() + FIRST_DELAY);
        Self { next_draw, total: LazyCell::new(total), drawn: 0 }
    }

    pub fn update(&mut self, words: u64) {
        if self.next_draw.is_some_and(|time| time <= Instant::now()) {
            self.draw(&line(words, self.total.as_ref()));
            self.next_draw = Some(Instant::now() + INTERVAL);
        }
    }
}

impl<F> Progress<F> {
    fn draw(&mut self, line: &str) {
        // Progress that cannot be shown is no reason to stop.
        let _ = write!(io::stderr(), "{line:0$}\r", self.drawn);
        self.drawn = line.len();
    }
}

impl<F> Drop for Progress<F> {
    fn drop(&mut self) {
        if self.drawn > 0 {
            self.draw("");
        }
    }
}

fn line(words: u64, total: Option<&BigUint>) -> String {
    let total = total.filter(|&total| *total > BigUint::ZERO);
    match total.and_then(|total| u32::try_from(BigUint::from(words) * 1000_u32 / total).ok()) {
        Some(permille) => format!("{words} words, {}.{}%", permille / 10, permille % 10),
        None => format!("{words} words"),
    }
}

#[test]
fn the_line_has_a_percentage_when_the_total_is_known() {
    assert_eq!(line(2, Some(&3_u32.into())), "2 words, 66.6%");
    assert_eq!(line(2, None), "2 words");
}
