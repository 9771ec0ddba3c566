//! `shortlex compile`.

use std::ffi::OsStr;
use std::io::{self, Write};
use std::path::Path;
use std::{fs, iter};

use shortlex::Error;

use crate::arguments::{Compile, Emit, Source};
use crate::failure::Failure;
use crate::output::Output;
use crate::progress;

/// The memory for one byte of an image, and for its text in C or Rust.
const BYTES_WITH_SOURCE: usize = 8;

/// An image this small is written out under any limit.
const UNCHARGED_IMAGE: usize = 256 << 10;

pub fn compile(arguments: &Compile, output: &mut Output) -> Result<(), Failure> {
    let path = arguments.output.as_deref().filter(|&path| path != Path::new("-"));
    let emit =
        arguments.emit.unwrap_or(match path.and_then(Path::extension).and_then(OsStr::to_str) {
            Some("h" | "c") => Emit::C,
            Some("rs") => Emit::Rust,
            _ => Emit::Binary,
        });
    if emit == Emit::Binary && path.is_none() && output.is_terminal() {
        return Err(Failure::trouble(
            "an image is binary; name a file with -o, or choose --emit c or --emit rust",
        ));
    }

    let selection = arguments.lengths.selection(&arguments.source)?;
    let language = arguments.source.load()?;
    let image = if arguments.index {
        progress::during("indexing", || language.compile_with_index(&selection))
            .map_err(|error| Failure::counting(error, &selection))?
    } else {
        progress::during("preparing", || language.compile(&selection))
            .map_err(|error| Failure::listing(error, &selection))?
    };
    let most = UNCHARGED_IMAGE.max(selection.max_memory / BYTES_WITH_SOURCE);
    if emit != Emit::Binary && image.bytes().len() > most {
        return Err(Failure::listing(Error::OverBudget, &selection));
    }
    let origin = origin(&arguments.source);
    let source = match emit {
        Emit::Binary => None,
        Emit::C => Some(image.to_c(&arguments.name, &origin)),
        Emit::Rust => Some(image.to_rust(&arguments.name, &origin)),
    };
    let source = source.transpose().map_err(|error| Failure::input(&error))?;
    let bytes = source.as_ref().map_or(image.bytes(), String::as_bytes);
    match path {
        Some(path) => replace(path, bytes).map_err(|error| Failure::file(path, error)),
        None => output.write(bytes),
    }
}

/// Names the language. A file's folder is left out, so that builds are reproducible.
fn origin(source: &Source) -> String {
    let file = source.file.as_deref().and_then(Path::file_name).map(OsStr::to_string_lossy);
    let base = source.pattern.clone().unwrap_or_else(|| file.unwrap_or_default().into_owned());
    let and = source.and.iter().map(|pattern| format!(" --and {pattern}"));
    let not = source.not.iter().map(|pattern| format!(" --not {pattern}"));
    iter::once(base).chain(and).chain(not).collect()
}

/// Writes the file whole or not at all.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = path.metadata().ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe is to be written to, not replaced.
        return fs::write(path, bytes);
    }
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let create = |name: &Path| fs::File::create_new(name);
    let mut file = tempfile::Builder::new().make_in(path.parent().unwrap_or(&path), create)?;
    file.write_all(bytes)?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file().sync_all()?;
    file.persist(&path)?;
    Ok(())
}
