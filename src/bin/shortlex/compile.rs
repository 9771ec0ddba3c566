//! `shortlex compile`.

use std::ffi::OsStr;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use shortlex::{CompileOptions, Error, OwnedImage, SelectedWords};

use crate::arguments::{Compile, Emit};
use crate::failure::{Failure, Job, note};
use crate::output::Output;
use crate::replace::{Content, replace};
use crate::{progress, provenance};

pub fn compile(arguments: &Compile, output: &mut Output) -> Result<(), Failure> {
    let path = arguments.output.as_deref().filter(|&path| path != Path::new("-"));
    let extension = path.and_then(Path::extension).and_then(OsStr::to_str);
    let emit = arguments.emit.unwrap_or(match extension {
        Some("h" | "c") => Emit::C,
        Some("rs") => Emit::Rust,
        _ => Emit::Binary,
    });
    if emit == Emit::Binary && path.is_none() && output.is_terminal() {
        return Err(Failure::trouble(
            "an image is binary; name a file with -o, or choose --emit c or --emit rust",
        ));
    }
    let header = path
        .filter(|_| emit == Emit::C && extension == Some("c"))
        .map(|path| path.with_extension("h"));
    header.as_deref().map(check_is_generated).transpose()?;

    let image = build(arguments)?;
    let (name, command) = (&arguments.name, provenance::command_line(arguments));
    let refuse = |error| Failure::input(&error);
    let mut declaration = String::new();
    let source: Option<Box<dyn Display>> = match (emit, header.is_some()) {
        (Emit::Binary, _) => None,
        (Emit::Rust, _) => Some(Box::new(image.display_rust(name, &command).map_err(refuse)?)),
        (Emit::C, false) => Some(Box::new(image.display_c(name, &command).map_err(refuse)?)),
        (Emit::C, true) => {
            let [head, definition] = image.display_c_files(name, &command).map_err(refuse)?;
            declaration = head.to_string();
            Some(Box::new(definition))
        }
    };
    let write = |out: &mut dyn Write| match &source {
        Some(source) => write!(out, "{source}"),
        None => out.write_all(image.bytes()),
    };
    let target = arguments.output.as_deref().filter(|_| arguments.depfile.is_some());
    let rule = target.map(provenance::make_rule).transpose()?.unwrap_or_default();
    let files: [(_, Content<'_>); 3] = [
        (path, &write),
        (header.as_deref(), &|out| out.write_all(declaration.as_bytes())),
        (arguments.depfile.as_deref(), &|out| out.write_all(&rule)),
    ];
    replace(&Vec::from_iter(files.iter().filter_map(|&(path, content)| Some((path?, content)))))?;
    if path.is_none() {
        output.write_through(write)?;
    }
    let kind = if arguments.dfa { "packed DFA" } else { "image" };
    note(format_args!("the {kind} takes {} bytes", image.bytes().len()));
    Ok(())
}

fn build(arguments: &Compile) -> Result<OwnedImage, Failure> {
    let selection = arguments.lengths.selection(&arguments.source.limits)?;
    let has_lengths = selection.min_length > 0 || selection.max_length.is_some();
    let (words, mut options) =
        (SelectedWords::new(arguments.source.load()?, selection), CompileOptions::default());
    (options.dfa, options.index, options.table_length) =
        (arguments.dfa, arguments.index, arguments.table_length);
    progress::during("compiling", || words.compile(&options)).map_err(|refusal| {
        let job = match (arguments.dfa, arguments.index) {
            (true, _) => Job::Packing,
            (false, true) => Job::Counting,
            (false, false) => Job::Listing,
        };
        let advice = match refusal.error() {
            Error::OverBudget if arguments.dfa && arguments.index => "; the counts of --index take room too, and without --dfa the NFA image needs no determinising",
            Error::OverBudget if arguments.dfa => "; without --dfa, the NFA image needs no determinising",
            Error::OverBudget if has_lengths => "; --table-length in place of the lengths keeps the automaton small",
            Error::Unencodable => ": a packed DFA holds characters or bytes; --labels chars reads integer labels as code points, and without --dfa the NFA image takes any label",
            _ => "",
        };
        match Failure::refused(job, &refusal, &words) {
            Failure::Trouble(cause) => Failure::Trouble(cause + advice),
            failure => failure,
        }
    })
}

/// Fails if `header` exists and shortlex did not write it. The command line does not name the
/// header, so it may be the user's own file.
fn check_is_generated(header: &Path) -> Result<(), Failure> {
    let mut start = [0; OwnedImage::HEADING.len()];
    match File::open(header).and_then(|mut file| file.read_exact(&mut start)) {
        Ok(()) if start == OwnedImage::HEADING.as_bytes() => Ok(()),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        _ => Err(Failure::file(
            header,
            "the header for the .c file would replace this file, which shortlex did not write",
        )),
    }
}
