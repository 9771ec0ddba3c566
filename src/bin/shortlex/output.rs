//! Standard output, with every write error reported.

use std::fs::{File, FileType};
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Read, Seek, SeekFrom, Write};

use shortlex::Labels;

use crate::failure::{Failure, note};

/// The most that Linux lets a pipe hold by default.
const MAX_PIPE_BYTES: usize = 1 << 20;
/// The most that Linux lets a socket hold for sending, by default.
pub const MAX_UNREAD_BYTES: u64 = 4 << 20;

pub struct Output {
    writer: BufWriter<Sink>,
    kind: Option<FileType>,
    has_inner_separator: bool,
}

/// Counts the bytes that the system has taken. After a failure it drops the rest, so that no later flush
/// can add a piece of a word.
struct Sink {
    file: File,
    is_terminal: bool,
    written: u64,
    has_failed: bool,
}

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.has_failed {
            return Ok(bytes.len());
        }
        // `Stdout` would search each batch for its last newline, and hide some errors. But only it
        // turns UTF-8 into what a Windows console takes.
        let outcome =
            if self.is_terminal { io::stdout().write(bytes) } else { self.file.write(bytes) };
        match &outcome {
            Ok(len) => self.written += *len as u64,
            Err(error) => self.has_failed = error.kind() != ErrorKind::Interrupted,
        }
        outcome
    }

    fn flush(&mut self) -> io::Result<()> {
        if self.is_terminal { io::stdout().flush() } else { Ok(()) }
    }
}

impl Output {
    pub fn open() -> Result<Self, Failure> {
        #[cfg(not(windows))]
        let handle = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned();
        #[cfg(windows)]
        let handle = std::os::windows::io::AsHandle::as_handle(&io::stdout()).try_clone_to_owned();
        let file = File::from(handle.map_err(failure)?);
        let kind = file.metadata().ok().map(|metadata| metadata.file_type());
        let sink = Sink { is_terminal: file.is_terminal(), file, written: 0, has_failed: false };
        Ok(Self { writer: BufWriter::new(sink), kind, has_inner_separator: false })
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) -> Result<(), Failure> {
        self.writer.write_all(bytes.as_ref()).map_err(failure)
    }

    pub fn write_ended(&mut self, text: &str, separator: u8) -> Result<(), Failure> {
        self.write(text).and_then(|()| self.write([separator]))
    }

    /// Writes `word` and `separator` in pieces, since the whole text may not fit in memory.
    pub fn write_word(
        &mut self,
        labels: &Labels,
        word: &[u32],
        separator: u8,
    ) -> Result<(), Failure> {
        match labels {
            Labels::Bytes | Labels::Chars => {
                if word.contains(&separator.into()) {
                    self.note_inner_separator(separator);
                }
                word.chunks(1024).try_for_each(|part| self.write(labels.format_bytes(part)))?
            }
            _ => write!(self.writer, "{}", labels.display(word)).map_err(failure)?,
        }
        self.write([separator])
    }

    /// Says, the first time, that a word which is being written holds `separator`.
    pub fn note_inner_separator(&mut self, separator: u8) {
        if !std::mem::replace(&mut self.has_inner_separator, true) {
            note(match separator {
                0 => "a word holds a null byte, which also ends each word",
                _ => "a word holds a newline; -0 ends each word with a null byte instead",
            });
        }
    }

    pub fn has_inner_separator(&self) -> bool {
        self.has_inner_separator
    }

    pub fn write_through(
        &mut self,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        write(&mut self.writer).map_err(failure)
    }

    pub fn flush(&mut self) -> Result<(), Failure> {
        self.writer.flush().map_err(failure)
    }

    /// The bytes that the system has taken so far.
    pub fn written(&self) -> u64 {
        self.writer.get_ref().written
    }

    /// If the output is a file, takes back all but the first `len` bytes that were written. A file
    /// that goes on past those, as when another process adds to it, is left alone.
    pub fn truncate(&mut self, len: u64) -> io::Result<()> {
        let (excess, is_file) = (self.written() - len, self.is_file());
        let file = &mut self.writer.get_mut().file;
        if excess == 0 || !is_file {
            return Ok(());
        }
        let end = file.stream_position()?;
        if end != file.metadata()?.len() {
            return Err(io::Error::other("more follows it in the file"));
        }
        let new_end = end.saturating_sub(excess);
        file.set_len(new_end).and_then(|()| file.seek(SeekFrom::Start(new_end))).map(drop)
    }

    /// The last byte of the file that the words will be added to. Only Linux lets us read it.
    pub fn last_byte(&self) -> Option<u8> {
        let mut file = self.is_file().then(|| File::open("/proc/self/fd/1"))?.ok()?;
        let mut byte = [0];
        file.seek(SeekFrom::End(-1)).and_then(|_| file.read_exact(&mut byte)).ok()?;
        Some(byte[0])
    }

    /// If the output is a pipe, lets it hold many batches, so that its two ends seldom wait for
    /// each other. Some room is kept for [`unblock`].
    pub fn widen(&self) {
        resize_pipe(MAX_PIPE_BYTES / 2);
    }

    pub fn is_terminal(&self) -> bool {
        self.writer.get_ref().is_terminal
    }

    pub fn is_file(&self) -> bool {
        self.kind.is_some_and(|kind| kind.is_file())
    }

    /// Whether the output may be a pipe or a socket, which another program reads.
    pub fn is_pipe(&self) -> bool {
        #[cfg(unix)]
        if self.kind.is_some_and(|kind| std::os::unix::fs::FileTypeExt::is_char_device(&kind)) {
            return false;
        }
        !self.is_file() && !self.is_terminal()
    }
}

/// Lets a write to a full pipe end, without waiting for its reader.
pub fn unblock() {
    resize_pipe(MAX_PIPE_BYTES);
}

/// At most this many of the bytes that were written to a pipe or a socket are still in it.
pub fn unread_bytes() -> u64 {
    #[cfg(target_os = "linux")]
    if rustix::pipe::fcntl_getpipe_size(io::stdout()).is_ok()
        && let Ok(bytes) = rustix::io::ioctl_fionread(io::stdout())
    {
        return bytes.min(MAX_UNREAD_BYTES);
    }
    MAX_UNREAD_BYTES
}

/// Sets the capacity of the output pipe, on Linux only. A refusal does no harm, and is ignored.
#[cfg_attr(not(target_os = "linux"), expect(unused_variables))]
fn resize_pipe(bytes: usize) {
    #[cfg(target_os = "linux")]
    let _ = rustix::pipe::fcntl_setpipe_size(io::stdout(), bytes);
}

pub fn failure(error: io::Error) -> Failure {
    match error.kind() {
        ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => Failure::Trouble(format!("cannot write to standard output: {error}")),
    }
}
