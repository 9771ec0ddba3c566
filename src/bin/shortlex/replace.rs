//! Writes files that belong together, all of them whole or none at all.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::failure::Failure;
use crate::file::files_read;
use crate::signals;

pub type Content<'a> = &'a dyn Fn(&mut dyn Write) -> io::Result<()>;

/// Writes each of `files` to a temporary file beside its destination, and only then renames them
/// all into place.
pub fn replace(files: &[(&Path, Content<'_>)]) -> Result<(), Failure> {
    let mut taken = Vec::from_iter(files_read().iter().filter_map(|path| path.canonicalize().ok()));
    let mut ordinary = Vec::new();
    for &(path, content) in files {
        let failed = |error| Failure::file(path, error);
        if path.metadata().is_ok_and(|old| !old.is_file()) {
            // A device or a pipe is to be written to, not replaced.
            fs::File::create(path).and_then(|file| fill(&file, content)).map_err(failed)?;
            continue;
        }
        let place = path.canonicalize().or_else(|_| std::path::absolute(path)).map_err(failed)?;
        if taken.contains(&place) {
            return Err(Failure::file(
                path,
                "this is also an input file, or another output; choose another path",
            ));
        }
        taken.push(place.clone());
        ordinary.push((path, place, content));
    }

    // A signal waits until the temporary files have been renamed or removed.
    signals::put_off();
    let outcome = write_and_rename(&ordinary);
    signals::deliver();
    outcome
}

fn write_and_rename(files: &[(&Path, PathBuf, Content<'_>)]) -> Result<(), Failure> {
    let mut written = Vec::new();
    for (path, place, content) in files {
        written.push(write_beside(place, content).map_err(|error| Failure::file(path, error))?);
    }
    for (file, (path, place, _)) in written.into_iter().zip(files) {
        file.persist(place).map_err(|error| Failure::file(path, error.error))?;
    }
    Ok(())
}

fn write_beside(place: &Path, content: Content<'_>) -> io::Result<NamedTempFile> {
    let create = |name: &Path| fs::File::create_new(name);
    let file = tempfile::Builder::new().make_in(place.parent().unwrap_or(place), create)?;
    fill(file.as_file(), content)?;
    if let Ok(old) = place.metadata() {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file().sync_all()?;
    Ok(file)
}

fn fill(file: &fs::File, content: Content<'_>) -> io::Result<()> {
    let mut buffered = BufWriter::new(UntilSignal(file));
    content(&mut buffered).and_then(|()| buffered.flush())
}

/// A file that takes nothing more once a signal has come.
struct UntilSignal<'a>(&'a fs::File);

impl Write for UntilSignal<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if signals::is_pending() {
            Err(io::Error::other("stopped by a signal"))
        } else {
            self.0.write(bytes)
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
