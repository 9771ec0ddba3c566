//! What the command says on standard error, and how it exits.

use std::fmt::Display;
use std::path::Path;
use std::process::ExitCode;

use shortlex::{Error, InputError, Language, Refusal, SelectedWords, Setting};
use unicode_width::UnicodeWidthStr;

use crate::arguments::flag;
pub use crate::progress::note;

pub enum Failure {
    /// The reader of the output has closed the pipe, which is not an error.
    ClosedPipe,
    /// A word or an index is not in the language.
    Absent(String),
    /// Bad input, a limit, or a failed read or write.
    Trouble(String),
    /// The messages have been printed already, and only this exit status is left to give.
    Status(u8),
}

/// Where notes go.
pub type Tell<'a> = &'a dyn Fn(String);

pub fn tell_notes(language: &Language, tell: Tell<'_>) {
    language.notes().iter().for_each(|line| tell(line.message_with(flag)));
}

impl Failure {
    pub fn report(self) -> ExitCode {
        let (message, code) = match self {
            Self::ClosedPipe => return ExitCode::SUCCESS,
            Self::Status(code) => return ExitCode::from(code),
            Self::Absent(message) => (message, 1),
            Self::Trouble(message) => (message, 2),
        };
        note(message);
        ExitCode::from(code)
    }

    /// Puts `place` before the message.
    pub fn within(self, place: impl Display) -> Self {
        match self {
            Self::Absent(cause) => Self::Absent(format!("{place}: {cause}")),
            Self::Trouble(cause) => Self::Trouble(format!("{place}: {cause}")),
            silent => silent,
        }
    }

    pub fn trouble(message: impl Display) -> Self {
        Self::Trouble(message.to_string())
    }

    pub fn input(error: &InputError) -> Self {
        Self::Trouble(error.message_with(flag))
    }

    pub fn file(path: &Path, cause: impl Display) -> Self {
        Self::Trouble(format!("{}: {cause}", file_name(path)))
    }

    pub fn in_file(path: &Path, error: &InputError) -> Self {
        let line = error.line().map(|line| format!(":{line}")).unwrap_or_default();
        Self::Trouble(format!("{}{line}: {}", file_name(path), error.message_with(flag)))
    }

    /// Shows the pattern with carets under the fault.
    pub fn in_pattern(pattern: &str, error: &InputError) -> Self {
        /// The characters shown of each of the fault and its two sides.
        const CONTEXT: usize = 40;
        let Some(span) = error.span() else { return Self::input(error) };
        let part = |range| visible(pattern.get(range).unwrap_or_default());
        let (mut before, mut fault, mut after) =
            (part(0..span.start), part(span.clone()), part(span.end..pattern.len()));
        if let Some((cut, _)) = before.char_indices().nth_back(CONTEXT) {
            before.replace_range(..cut, "...");
        }
        for text in [&mut fault, &mut after] {
            if let Some((cut, _)) = text.char_indices().nth(CONTEXT) {
                text.replace_range(cut.., "...");
            }
        }
        let carets = " ".repeat(before.width()) + &"^".repeat(fault.width().max(1));
        let position = pattern.get(..span.start).unwrap_or_default().chars().count() + 1;
        Self::Trouble(format!(
            "at character {position}: {}\n    {before}{fault}{after}\n    {carets}",
            error.message_with(flag)
        ))
    }

    /// The failure to report when the library refuses to do `job` on `words`.
    pub fn refused(job: Job, refusal: &Refusal, words: &SelectedWords) -> Self {
        let selection = words.selection();
        let name = |setting| match setting {
            Setting::MaxLength if selection.max_length == Some(selection.min_length) => "--length",
            _ => flag(setting),
        };
        let cause = refusal.message_with(name);
        if refusal.error() != Error::OverBudget {
            return Self::Trouble(cause);
        }
        let action = match job {
            Job::Packing => "pack these words as a DFA",
            _ if selection.is_dictionary_order => "pack these words as a DFA, for dictionary order",
            Job::Listing => "list words of this length",
            Job::Counting | Job::ExactCount => "count these words exactly",
            Job::Estimating => "estimate the number of these words",
            Job::Drawing => "draw these words evenly",
        };
        // An estimate is no easier for a deterministic automaton.
        let may_estimate = job == Job::ExactCount && !words.language().nfa().is_deterministic();
        let hint = if may_estimate { "; --approximate estimates the count" } else { "" };
        Self::Trouble(format!("cannot {action}: {cause}{hint}"))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Job {
    Listing,
    Counting,
    /// An exact count, for which the message may suggest `--approximate`.
    ExactCount,
    Estimating,
    Drawing,
    Packing,
}

pub fn file_name(path: &Path) -> String {
    if path == Path::new("-") {
        "standard input".to_owned()
    } else {
        visible(&path.to_string_lossy())
    }
}

/// `text` with its control characters spelt out, so that it stays on its line.
fn visible(text: &str) -> String {
    text.chars()
        .map(|c| if c.is_control() { c.escape_debug().collect() } else { c.to_string() })
        .collect()
}
