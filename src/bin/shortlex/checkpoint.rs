//! Ends a listing on a whole word when a signal comes, and says how to go on.

use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use crate::failure::{Failure, note};
use crate::{output, progress, resume, signals};

const POLL_INTERVAL: Duration = Duration::from_millis(50);
/// A second signal is not taken for impatience before this, since `timeout` sends two at once.
const PATIENCE: Duration = Duration::from_secs(1);

/// The last word of a write.
pub enum LastWord<'a> {
    Known(&'a [u8]),
    /// It cannot be told from the text, which has separators within words.
    Unknown,
    TooLong,
}

/// How far a listing has come. It is locked while words are written.
pub struct Checkpoint(Arc<Mutex<Place>>);

struct Place {
    written: u64,
    limit: Option<u64>,
    is_pipe: bool,
    can_stop: bool,
    /// `None` if it is too long to be an argument.
    last_word: Option<Vec<u8>>,
}

impl Checkpoint {
    pub fn new(limit: Option<u64>, is_pipe: bool) -> Self {
        let place = Place { written: 0, limit, is_pipe, can_stop: true, last_word: None };
        let place = Arc::new(Mutex::new(place));
        let watched = Arc::clone(&place);
        if thread::Builder::new().stack_size(1 << 17).spawn(move || watch(&watched)).is_ok() {
            signals::put_off();
        }
        Self(place)
    }

    /// Lets `write` put out `count` words, and then stops if a signal has come.
    pub fn advance(
        &self,
        count: usize,
        last_word: LastWord<'_>,
        write: impl FnOnce() -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let mut place = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let outcome = write();
        if outcome.is_ok() {
            place.written += count as u64;
            place.can_stop = !matches!(last_word, LastWord::Unknown);
            match last_word {
                LastWord::Known(word) if word.len() <= resume::MAX_WORD_LEN => {
                    place.last_word = Some(word.into())
                }
                LastWord::Unknown => {}
                _ => place.last_word = None,
            }
        }
        // Ctrl-C ends the reader of a pipe too, and then the write fails.
        if signals::is_pending() && (place.can_stop || outcome.is_err()) {
            place.stop();
        }
        outcome
    }
}

/// Stops a listing that is busy with something other than writing, such as the tables of a length.
fn watch(place: &Mutex<Place>) {
    while !signals::is_pending() {
        thread::sleep(POLL_INTERVAL);
    }
    output::unblock();
    let mut deadline = Some(Instant::now() + PATIENCE);
    loop {
        place.try_lock().iter().filter(|place| place.can_stop).for_each(|place| place.stop());
        if deadline.take_if(|deadline| *deadline <= Instant::now()).is_some() {
            signals::stop_putting_off();
            note("waiting to end on a whole word; another signal stops at once");
        }
        thread::sleep(POLL_INTERVAL);
    }
}

impl Place {
    fn stop(&self) {
        progress::clear();
        let limit = self
            .limit
            .map(|limit| format!(" --limit {}", limit - self.written))
            .unwrap_or_default();
        note(match (self.written, &self.last_word) {
            (0, _) => "stopped before the first word".to_owned(),
            (written, Some(word)) => format!(
                "stopped after word {written}; to go on, add --resume={}{limit}",
                resume::argument(word)
            ),
            (written, None) => format!(
                "stopped after word {written}; to go on, raise --skip by that, and lower any --limit by it"
            ),
        });
        if self.is_pipe {
            note(
                "the reader of the pipe may not have taken the last words; if not, resume from the last that it took",
            );
        }
        signals::deliver();
    }
}
