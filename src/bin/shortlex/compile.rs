//! `shortlex compile`.

use std::ffi::OsStr;
use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::{fs, iter};

use shortlex::Error;

use crate::arguments::{Compile, Emit, Filters, Source};
use crate::failure::{Failure, Job};
use crate::output::Output;
use crate::{progress, signals};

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

    let mut selection = arguments.lengths.selection(&arguments.source.limits)?;
    selection.table_length = arguments.table_length;
    let language = arguments.source.load()?;
    let refused = |job, error| {
        let failure = Failure::refused(job, error, &language, &selection);
        let counts_symbols = selection.min_length > 0 || selection.max_length.is_some();
        match failure {
            Failure::Trouble(cause) if error == Error::OverBudget && counts_symbols => {
                Failure::Trouble(
                    cause + "; --table-length in place of the lengths keeps the automaton small",
                )
            }
            failure => failure,
        }
    };
    let image = if arguments.index {
        progress::during("indexing", || language.compile_with_index(&selection))
            .map_err(|error| refused(Job::Counting, error))?
    } else {
        progress::during("preparing", || language.compile(&selection))
            .map_err(|error| refused(Job::Listing, error))?
    };
    let (name, origin) = (&arguments.name, origin(&arguments.source));
    let refuse = |error| Failure::input(&error);
    let source: Option<Box<dyn Display>> = match emit {
        Emit::Binary => None,
        Emit::C => Some(Box::new(image.display_c(name, &origin).map_err(refuse)?)),
        Emit::Rust => Some(Box::new(image.display_rust(name, &origin).map_err(refuse)?)),
    };
    let write = |out: &mut dyn Write| match &source {
        Some(source) => write!(out, "{source}"),
        None => out.write_all(image.bytes()),
    };
    match path {
        Some(path) => replace(path, write).map_err(|error| Failure::file(path, error)),
        None => output.write_through(write),
    }
}

/// Names the language. A file's folder is left out, so that builds are reproducible.
fn origin(source: &Source) -> String {
    let last_part = |path: &Path| path.file_name().unwrap_or_default().display().to_string();
    let base = source
        .pattern
        .clone()
        .or_else(|| source.file.as_deref().map(last_part))
        .unwrap_or_default();
    let Filters { and, not, and_file, not_file, prefix } = &source.filters;
    let and = and.iter().map(|pattern| format!(" --and {pattern}"));
    let not = not.iter().map(|pattern| format!(" --not {pattern}"));
    let and = and.chain(and_file.iter().map(|path| format!(" --and-file {}", last_part(path))));
    let not = not.chain(not_file.iter().map(|path| format!(" --not-file {}", last_part(path))));
    let prefix = prefix.iter().map(|text| format!(" --prefix {}", text.display()));
    let lists =
        source.patterns.word_list.iter().map(|path| format!(" --word-list {}", last_part(path)));
    let increment = source.patterns.increment.then(|| " --increment".to_owned());
    iter::once(base).chain(lists).chain(increment).chain(prefix).chain(and).chain(not).collect()
}

/// Writes the file whole or not at all.
fn replace(path: &Path, write: impl Fn(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let fill = |file: &fs::File| {
        let mut buffered = BufWriter::new(UntilSignal(file));
        write(&mut buffered).and_then(|()| buffered.flush())
    };
    let old = path.metadata().ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe is to be written to, not replaced.
        return fill(&fs::File::create(path)?);
    }
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let create = |name: &Path| fs::File::create_new(name);

    // A signal waits until the temporary file has been renamed or removed.
    signals::put_off();
    let outcome =
        tempfile::Builder::new().make_in(path.parent().unwrap_or(&path), create).and_then(|file| {
            fill(file.as_file())?;
            if let Some(old) = old {
                file.as_file().set_permissions(old.permissions())?;
            }
            file.as_file().sync_all()?;
            Ok(file.persist(&path).map(drop)?)
        });
    signals::deliver();
    outcome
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
