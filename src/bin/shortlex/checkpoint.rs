//! Ends a listing on a whole word when a signal comes or a write fails, and says how to go on.
//!
//! A word that was written to a file is safe. One that was written to a pipe is lost if the reader stops
//! too, as it does on Ctrl-C. So we keep marks along the last few megabytes of output, and for a pipe we
//! name a word from before all that may be unread. To repeat a word is harmless, and to skip one is not.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use shortlex::Labels;

use crate::failure::{Failure, note};
use crate::output::{self, MAX_UNREAD_BYTES, Output};
use crate::{progress, resume, signals};

const POLL_INTERVAL: Duration = Duration::from_millis(50);
/// A second signal ends the process at once only after this delay, since `timeout` sends two
/// signals together.
const PATIENCE: Duration = Duration::from_secs(1);
/// What a reader may have taken from the pipe and not yet used. It covers the buffers of a few programs in
/// a row, and those of `gzip`, which hold about 700 KB of words.
const READER_BYTES: u64 = 1 << 20;
/// Of marks that are closer together than this, only the last is kept.
const MARK_SPACING: u64 = 4 << 10;

/// The end of a word in the output.
#[derive(Default)]
struct Mark {
    bytes: u64,
    words: u64,
    /// The word that ends here, or `None` if it is too long to be a command-line argument.
    word: Option<Vec<u8>>,
}

/// How far a listing has come. It is locked while words are written.
pub struct Checkpoint {
    log: Arc<Mutex<OutputLog>>,
    separator: u8,
    /// Whether a word may contain the separator. If so, the text of a batch does not show where its
    /// last word starts.
    has_inner_separators: bool,
}

struct OutputLog {
    bytes: u64,
    words: u64,
    /// The oldest first. The start of the listing is a mark, so there is always one.
    marks: VecDeque<Mark>,
    limit: Option<u64>,
    is_pipe: bool,
}

impl Checkpoint {
    pub fn new(
        limit: Option<u64>,
        separator: u8,
        has_inner_separators: bool,
        output: &Output,
    ) -> Self {
        let (marks, is_pipe) = ([Mark::default()].into(), output.is_pipe());
        let log = Arc::new(Mutex::new(OutputLog { bytes: 0, words: 0, marks, limit, is_pipe }));
        let watched = Arc::clone(&log);
        if thread::Builder::new().stack_size(1 << 17).spawn(move || watch(&watched)).is_ok() {
            signals::put_off();
        }
        Self { log, separator, has_inner_separators }
    }

    /// Whether the last word that was written is known. If not, the next batch should be of one word.
    pub fn is_at_mark(&self) -> bool {
        self.lock().is_at_mark()
    }

    /// Writes the `count` words of `text`, and then stops if a signal has come.
    pub fn write_batch(
        &self,
        text: &[u8],
        count: usize,
        output: &mut Output,
    ) -> Result<(), Failure> {
        let (mut log, is_separator) = (self.lock(), |byte: &u8| *byte == self.separator);
        if self.has_inner_separators
            && !output.has_inner_separator()
            && text.iter().copied().filter(is_separator).count() > count
        {
            output.note_inner_separator(self.separator);
        }
        // The next length may be slow to prepare, and these words need not wait for it.
        let outcome = output.write(text).and_then(|()| output.flush());
        let (whole, count) = match outcome {
            Ok(()) => (text, count),
            Err(_) if self.has_inner_separators => (&text[..0], 0),
            Err(_) => {
                let taken = &text[..(output.written() - log.bytes) as usize];
                let whole = &taken[..taken.iter().rposition(is_separator).map_or(0, |end| end + 1)];
                (whole, whole.iter().copied().filter(is_separator).count())
            }
        };
        log.advance(whole.len() as u64, count as u64);
        match whole.split_last() {
            Some((_, word)) if count == 1 => log.mark(Some(word)),
            Some((_, words)) if !self.has_inner_separators => {
                log.mark(words.rsplit(is_separator).next())
            }
            _ => {}
        }
        log.settle(outcome, output)
    }

    /// Writes one word that is too long to hold as text, and then stops if a signal has come.
    pub fn write_word(
        &self,
        labels: &Labels,
        word: &[u32],
        output: &mut Output,
    ) -> Result<(), Failure> {
        let mut log = self.lock();
        let outcome = output.write_word(labels, word, self.separator).and_then(|()| output.flush());
        if outcome.is_ok() {
            let len = output.written() - log.bytes;
            log.advance(len, 1);
            log.mark(None);
        }
        log.settle(outcome, output)
    }

    fn lock(&self) -> MutexGuard<'_, OutputLog> {
        self.log.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Stops a listing that is busy with something other than writing, such as the tables of a length.
fn watch(log: &Mutex<OutputLog>) {
    while !signals::is_pending() {
        thread::sleep(POLL_INTERVAL);
    }
    output::unblock();
    let mut deadline = Some(Instant::now() + PATIENCE);
    loop {
        log.try_lock().iter().filter(|log| log.is_at_mark()).for_each(|log| log.stop());
        if deadline.take_if(|deadline| *deadline <= Instant::now()).is_some() {
            signals::stop_putting_off();
            note("waiting to end on a whole word; another signal stops at once");
        }
        thread::sleep(POLL_INTERVAL);
    }
}

impl OutputLog {
    fn advance(&mut self, bytes: u64, words: u64) {
        (self.bytes, self.words) = (self.bytes + bytes, self.words + words);
    }

    /// Marks the end of the output so far, and forgets the marks that are no longer needed.
    fn mark(&mut self, word: Option<&[u8]>) {
        let marks = &mut self.marks;
        if marks.len() > 1
            && marks[marks.len() - 1].bytes - marks[marks.len() - 2].bytes < MARK_SPACING
        {
            marks.pop_back();
        }
        let word = word.filter(|word| word.len() <= resume::MAX_WORD_LEN).map(Vec::from);
        marks.push_back(Mark { bytes: self.bytes, words: self.words, word });
        let surely_read = self.bytes.saturating_sub(MAX_UNREAD_BYTES + READER_BYTES);
        while marks[1].bytes <= surely_read {
            marks.pop_front();
        }
    }

    /// The last mark within the first `bytes` of the output.
    fn mark_within(&self, bytes: u64) -> &Mark {
        &self.marks[self.marks.partition_point(|mark| mark.bytes <= bytes) - 1]
    }

    fn is_at_mark(&self) -> bool {
        self.mark_within(self.bytes).bytes == self.bytes
    }

    /// Ends the listing if the write that gave `outcome` has failed, or a signal has come.
    fn settle(&self, outcome: Result<(), Failure>, output: &mut Output) -> Result<(), Failure> {
        match outcome {
            Err(Failure::Trouble(cause)) => {
                note(cause);
                if let Err(error) = output.truncate(self.mark_within(self.bytes).bytes) {
                    note(format_args!(
                        "cannot take back the last write, which may end within a word: {error}"
                    ));
                }
                self.stop();
                return Err(Failure::Status(2));
            }
            // Ctrl-C ends the reader of a pipe too, and then the write fails.
            _ if signals::is_pending() && (self.is_at_mark() || outcome.is_err()) => self.stop(),
            _ => {}
        }
        outcome
    }

    /// Says how to go on. If a signal has come, it then ends the process.
    fn stop(&self) {
        progress::clear();
        let in_doubt = if self.is_pipe { output::unread_bytes() + READER_BYTES } else { 0 };
        let last = self.mark_within(self.bytes).words;
        let Mark { words, word, .. } = self.mark_within(self.bytes.saturating_sub(in_doubt));
        let limit =
            self.limit.map_or_else(String::new, |limit| format!(" --limit {}", limit - words));
        let advice = match (words, word) {
            (0, _) => "run the same command again".to_owned(),
            (_, Some(word)) => format!("add --resume={}{limit}", resume::argument(word)),
            (_, None) => format!("raise --skip by {words}, and lower any --limit by as much"),
        };
        note(match last {
            0 => format!("stopped before the first word; to go on, {advice}"),
            _ => format!("stopped after word {last}; to go on, {advice}"),
        });
        if last > *words {
            note(format_args!(
                "some words may repeat: the reader of the pipe may not have used the last {}, so resuming writes them again. If the reader holds more, as xz does, resume from the last word that it used",
                last - words
            ));
        }
        signals::deliver();
    }
}
