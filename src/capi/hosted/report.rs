//! What the simple API says beside a status.

use alloc::borrow::Cow;
use alloc::ffi::CString;
use alloc::format;
use alloc::string::{String, ToString};
use core::cell::RefCell;
use core::ffi::{CStr, c_char};
use core::ops::Range;

use super::read_options::c_name;
use crate::capi::status::{
    self, SLX_BAD_SYNTAX, SLX_END, SLX_OK, SLX_OUT_OF_MEMORY, SLX_OVER_LIMIT, SLX_UNSUPPORTED,
    Status, slx_status,
};
use crate::engine::error::Error;
use crate::input::error::{InputError, InputErrorKind};
use crate::input::message::Setting;
use crate::input::note::Note;
use crate::questions::advice::Refusal;

std::thread_local! {
    static LAST_MESSAGE: RefCell<Option<Cow<'static, CStr>>> = const { RefCell::new(None) };
}

/// Returns the message of the last call of the simple API on this thread, in UTF-8; never null.
/// After a failure, the message gives the cause. After a success, it holds the notes, one on each
/// line. A note says how an input was read where you may have meant something else. Most calls
/// leave no note.
///
/// The message is valid until the next call of the simple API. The calls that free, and a `next`
/// call that gives words, do not change it.
///
/// The message belongs to the thread of the operating system that made the call. Where a task may
/// move between threads, make the call and copy the message with no move in between: in Go, between
/// `runtime.LockOSThread` and `UnlockOSThread`; with async tasks or virtual threads, with no wait
/// between the two; or anywhere, in one C function of your own that does both.
#[unsafe(no_mangle)]
pub extern "C" fn slx_last_message() -> *const c_char {
    let message = LAST_MESSAGE.try_with(|last| last.borrow().as_ref().map(|text| text.as_ptr()));
    message.ok().flatten().unwrap_or(c"".as_ptr())
}

/// Why a pattern or a file was refused. A call always fills in the `slx_error` that it is given,
/// unless that is misaligned or overlaps another argument. After a success, the message is empty.
#[repr(C)]
pub struct slx_error {
    /// The offset of the first byte of the pattern that is at fault, or `SIZE_MAX`.
    pub start: usize,
    /// The offset just past the last one, or `SIZE_MAX`.
    pub end: usize,
    /// The line of the file that is at fault, from 1; or 0.
    pub line: usize,
    /// The cause, in UTF-8, ended by a null byte.
    pub message: [c_char; 512],
}

impl slx_error {
    pub(super) fn of(failure: Option<&Failure>) -> Self {
        let span = failure.and_then(|failure| failure.span.clone());
        let Range { start, end } = span.unwrap_or(usize::MAX..usize::MAX);
        let line = failure.and_then(|failure| failure.line).unwrap_or(0);
        let mut error = Self { start, end, line, message: [0; 512] };
        let text = failure.map_or("", |failure| &failure.cause);
        let len = (0..error.message.len()).rfind(|&len| text.is_char_boundary(len)).unwrap_or(0);
        for (to, byte) in error.message.iter_mut().zip(text.bytes().take(len)) {
            *to = byte as c_char;
        }
        error
    }
}

pub(super) struct Failure {
    pub(super) status: slx_status,
    cause: String,
    span: Option<Range<usize>>,
    line: Option<usize>,
}

impl Failure {
    pub(super) fn new(status: slx_status, cause: impl Into<String>) -> Self {
        Self { status, cause: cause.into(), span: None, line: None }
    }

    pub(super) fn selecting(error: InputError) -> Self {
        Self { cause: error.message_with(name_in_selection), ..error.into() }
    }

    /// Keeps the message, and gives the status.
    #[cold]
    pub(super) fn report(self) -> slx_status {
        remember(&match (self.line, self.span) {
            _ if self.status == SLX_END => String::new(),
            (Some(line), _) => format!("line {line}: {}", self.cause),
            (_, Some(span)) => format!("at byte {}: {}", span.start, self.cause),
            _ => self.cause,
        });
        self.status
    }
}

impl From<Status> for Failure {
    fn from(Status(status): Status) -> Self {
        Self::new(status, status::text(status).to_string_lossy())
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::new(Status::from(error).0, error.to_string())
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self::new(Status::from(refusal.error()).0, refusal.message_with(name_in_selection))
    }
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        let status = match error.kind() {
            InputErrorKind::Syntax => SLX_BAD_SYNTAX,
            InputErrorKind::Unsupported => SLX_UNSUPPORTED,
            InputErrorKind::Limit => SLX_OVER_LIMIT,
            InputErrorKind::OutOfMemory => SLX_OUT_OF_MEMORY,
        };
        Self { status, cause: error.message_with(c_name), span: error.span(), line: error.line() }
    }
}

/// Names `setting` in a message about a selection, which has a `max_memory` of its own.
fn name_in_selection(setting: Setting) -> &'static str {
    match setting {
        Setting::MaxMemory => "slx_selection.max_memory",
        other => c_name(other),
    }
}

/// Lines of notes.
#[derive(Default)]
pub(super) struct Notes(String);

impl Notes {
    pub(super) fn on_reading(&mut self, notes: &[Note]) {
        self.0.extend(notes.iter().map(|note| note.message_with(c_name) + "\n"));
    }

    pub(super) fn on_selecting<'a>(&mut self, notes: impl IntoIterator<Item = &'a Note>) {
        self.0.extend(notes.into_iter().map(|note| note.message_with(name_in_selection) + "\n"));
    }

    pub(super) fn to_c_string(&self) -> CString {
        c_string(&self.0)
    }
}

/// Runs the body of an exported function, and saves its notes or its failure for
/// `slx_last_message`.
pub(super) fn call(body: impl FnOnce(&mut Notes) -> Result<(), Failure>) -> slx_status {
    let mut notes = Notes::default();
    body(&mut notes).map_or_else(Failure::report, |()| {
        remember(&notes.0);
        SLX_OK
    })
}

/// Runs the body of an exported function that answers yes or no, and returns `SLX_OK` or `no`.
/// Unlike [`call`], it allocates nothing for a "no", which is a common answer.
#[inline]
pub(super) fn verdict(body: impl FnOnce() -> Result<bool, Failure>, no: slx_status) -> slx_status {
    body().map_or_else(Failure::report, |is_yes| {
        keep((!is_yes).then(|| status::text(no).into()));
        if is_yes { SLX_OK } else { no }
    })
}

fn remember(message: &str) {
    keep((!message.is_empty()).then(|| c_string(message).into()));
}

#[inline]
fn keep(message: Option<Cow<'static, CStr>>) {
    // A thread that is ending has nobody to tell.
    let _ = LAST_MESSAGE.try_with(|last| last.replace(message));
}

fn c_string(text: &str) -> CString {
    CString::new(text.replace('\0', "\\0")).unwrap_or_default()
}
