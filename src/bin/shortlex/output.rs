//! Standard output, on which every failure counts.

use std::fs::{File, FileType};
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};

use shortlex::Labels;

use crate::failure::Failure;

/// The most that Linux lets a pipe hold by default.
const MAX_PIPE_BYTES: usize = 1 << 20;

pub struct Output {
    writer: BufWriter<Box<dyn Write>>,
    kind: Option<FileType>,
}

impl Output {
    pub fn open() -> Result<Self, Failure> {
        #[cfg(not(windows))]
        let handle = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned();
        #[cfg(windows)]
        let handle = std::os::windows::io::AsHandle::as_handle(&io::stdout()).try_clone_to_owned();
        let file = File::from(handle.map_err(failure)?);
        let kind = file.metadata().ok().map(|metadata| metadata.file_type());
        // `Stdout` would search each batch for its last newline, and hide some errors. But only it
        // turns UTF-8 into what a Windows console takes.
        let writer: Box<dyn Write> =
            if file.is_terminal() { Box::new(io::stdout()) } else { Box::new(file) };
        Ok(Self { writer: BufWriter::new(writer), kind })
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) -> Result<(), Failure> {
        self.writer.write_all(bytes.as_ref()).map_err(failure)
    }

    pub fn write_ended(&mut self, text: &str, separator: u8) -> Result<(), Failure> {
        self.write(text).and_then(|()| self.write([separator]))
    }

    /// Never holds the whole text, for which there may be no memory.
    pub fn write_word(
        &mut self,
        labels: &Labels,
        word: &[u32],
        separator: u8,
    ) -> Result<(), Failure> {
        match labels {
            Labels::Bytes | Labels::Chars => {
                word.chunks(1024).try_for_each(|part| self.write(labels.format_bytes(part)))?
            }
            _ => write!(self.writer, "{}", labels.display(word)).map_err(failure)?,
        }
        self.write([separator])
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

    /// If it is a pipe, lets it hold many batches, so that its two ends seldom wait for each other.
    /// Some room is kept for [`unblock`].
    pub fn widen(&self) {
        resize_pipe(MAX_PIPE_BYTES / 2);
    }

    pub fn is_terminal(&self) -> bool {
        io::stdout().is_terminal()
    }

    pub fn is_file(&self) -> bool {
        self.kind.is_some_and(|kind| kind.is_file())
    }

    /// Whether another program may be reading it.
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

/// Only Linux can. It may refuse, and nothing is then lost.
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
