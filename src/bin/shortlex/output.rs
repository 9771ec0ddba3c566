//! Standard output, on which every failure counts.

use std::fmt;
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

    /// Never holds the word's text, which long labels may make far larger than the word.
    pub fn write_word(
        &mut self,
        labels: &Labels,
        word: &[u32],
        separator: u8,
    ) -> Result<(), Failure> {
        self.write_with(|out| labels.write(word, out)).and_then(|()| self.write([separator]))
    }

    pub fn write_with(
        &mut self,
        write: impl FnOnce(&mut Formatted<'_>) -> fmt::Result,
    ) -> Result<(), Failure> {
        let mut formatted = Formatted { output: self, failure: None };
        // Only a write can fail, and it leaves its cause.
        let _ = write(&mut formatted);
        formatted.failure.map_or(Ok(()), Err)
    }

    pub fn flush(&mut self) -> Result<(), Failure> {
        self.0.flush().map_err(failure)
    }

    pub fn is_terminal(&self) -> bool {
        self.0.get_ref().is_terminal()
    }

    pub fn is_file(&self) -> bool {
        self.0.get_ref().metadata().is_ok_and(|metadata| metadata.is_file())
    }
}

pub struct Formatted<'a> {
    output: &'a mut Output,
    failure: Option<Failure>,
}

impl fmt::Write for Formatted<'_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.output.write(text).map_err(|failure| {
            self.failure = Some(failure);
            fmt::Error
        })
    }
}

fn failure(error: io::Error) -> Failure {
    match error.kind() {
        ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => Failure::Trouble(format!("cannot write to standard output: {error}")),
    }
}
