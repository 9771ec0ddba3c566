//! From a path to a language.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};

use shortlex::{Epsilon, FileOptions, Format, Language, Limits, PatternOptions};

use crate::arguments::{Reading, flag, show_size};
use crate::failure::{Failure, Tell, file_name};
use crate::progress;

static IS_STANDARD_INPUT_TAKEN: AtomicBool = AtomicBool::new(false);

static FILES_READ: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Every file that has been read so far, as the command line names it.
pub fn files_read() -> Vec<PathBuf> {
    FILES_READ.lock().unwrap_or_else(PoisonError::into_inner).clone()
}

pub fn is_standard_input_taken() -> bool {
    IS_STANDARD_INPUT_TAKEN.load(Ordering::Relaxed)
}

/// What a file is read for, which decides what `.` stands for in its patterns.
#[derive(Clone, Copy)]
pub enum Role<'a> {
    Words,
    Matches,
    Test(&'a Language),
}

impl Reading {
    pub fn load(
        &self,
        path: &Path,
        role: Role<'_>,
        patterns: &PatternOptions,
        limits: &Limits,
        tell: Tell<'_>,
    ) -> Result<Language, Failure> {
        let mut options = FileOptions::default();
        options.format = self.format;
        options.labels_as_chars = self.labels.is_some();
        options.epsilon = match &self.epsilon {
            Some(label) => Epsilon::Label(label.clone()),
            None if self.no_epsilon => Epsilon::None,
            None => Epsilon::Default,
        };
        options.symbols =
            self.symbols.as_ref().map(|path| read_file(path, limits.max_input)).transpose()?;
        options.automaton = self.automaton;
        options.bytes = patterns.bytes;
        options.patterns = patterns.clone();
        load(path, role, &options, limits, tell)
    }
}

pub fn load_words(
    path: &Path,
    as_bytes: bool,
    limits: &Limits,
    tell: Tell<'_>,
) -> Result<Language, Failure> {
    let mut options = FileOptions::default();
    (options.format, options.bytes) = (Some(Format::Words), as_bytes);
    load(path, Role::Words, &options, limits, tell)
}

fn load(
    path: &Path,
    role: Role<'_>,
    options: &FileOptions,
    limits: &Limits,
    tell: Tell<'_>,
) -> Result<Language, Failure> {
    let bytes = read_file(path, limits.max_input)?;
    let language = progress::building(|| match role {
        Role::Words => {
            Language::from_file_bytes(&bytes, options, limits).map(|(language, _)| language)
        }
        Role::Matches => Language::from_file_matches(&bytes, options, limits),
        Role::Test(subject) => Language::from_file_test(&bytes, subject, options, limits),
    })
    .map_err(|error| Failure::in_file(path, &error))?;
    for line in language.notes() {
        tell(format!("{}: {}", file_name(path), line.message_with(flag)));
    }
    Ok(language)
}

/// Warns of a pattern that was likely meant for `file_flag`.
pub fn note_file_name(pattern: &str, file_flag: &str, tell: Tell<'_>) {
    let path = Path::new(pattern);
    if path.is_file() {
        tell(format!(
            "{} is read as a pattern; {file_flag} reads the file of that name",
            file_name(path)
        ));
    }
}

fn read_file(path: &Path, max_input: usize) -> Result<Vec<u8>, Failure> {
    let too_long = || {
        Failure::file(
            path,
            format_args!(
                "the file is larger than {}; --max-input raises the limit",
                show_size(max_input)
            ),
        )
    };
    let file: Box<dyn Read> = if path == Path::new("-") {
        if IS_STANDARD_INPUT_TAKEN.swap(true, Ordering::Relaxed) {
            return Err(Failure::trouble("standard input can hold only one of the files"));
        }
        Box::new(io::stdin())
    } else if path.metadata().is_ok_and(|metadata| metadata.len() > max_input as u64) {
        return Err(too_long());
    } else {
        FILES_READ.lock().unwrap_or_else(PoisonError::into_inner).push(path.into());
        Box::new(File::open(path).map_err(|error| Failure::file(path, error))?)
    };
    let mut bytes = Vec::new();
    file.take((max_input as u64).saturating_add(1))
        .read_to_end(&mut bytes)
        .map_err(|error| Failure::file(path, error))?;
    if bytes.len() > max_input { Err(too_long()) } else { Ok(bytes) }
}
