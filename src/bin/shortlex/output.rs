//! Standard output, on which every failure counts.

use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};

use shortlex::Labels;

use crate::failure::Failure;

/// `Stdout` would search each batch for its last newline, and hide some errors.
pub struct Output(BufWriter<File>);

impl Output {
    pub fn open() -> Result<Self, Failure> {
        #[cfg(not(windows))]
        let handle = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned();
        #[cfg(windows)]
        let handle = std::os::windows::io::AsHandle::as_handle(&io::stdout()).try_clone_to_owned();
        Ok(Self(BufWriter::new(handle.map_err(failure)?.into())))
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) -> Result<(), Failure> {
        self.0.write_all(bytes.as_ref()).map_err(failure)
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
            _ => write!(self.0, "{}", labels.display(word)).map_err(failure)?,
        }
        self.write([separator])
    }

    pub fn write_through(
        &mut self,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        write(&mut self.0).map_err(failure)
    }

    pub fn flush(&mut self) -> Result<(), Failure> {
        self.0.flush().map_err(failure)
    }

    /// If it is a pipe, lets it hold many batches, so that its two ends seldom wait for each other.
    pub fn widen(&self) {
        // This is the most that Linux allows by default. It may refuse, and nothing is then lost.
        #[cfg(target_os = "linux")]
        let _ = rustix::pipe::fcntl_setpipe_size(self.0.get_ref(), 1 << 20);
    }

    pub fn is_terminal(&self) -> bool {
        self.0.get_ref().is_terminal()
    }

    pub fn is_file(&self) -> bool {
        self.0.get_ref().metadata().is_ok_and(|metadata| metadata.is_file())
    }
}

fn failure(error: io::Error) -> Failure {
    match error.kind() {
        ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => Failure::Trouble(format!("cannot write to standard output: {error}")),
    }
}
