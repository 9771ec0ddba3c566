//! Languages from automaton files.
//!
//! [`text`] decodes the bytes, one reader for each format fills a [`draft`], and [`naming`]
//! decides what the labels stand for.

mod att;
mod bytes;
mod draft;
mod jflap;
mod mata;
mod naming;
mod text;
mod timbuk;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::str::FromStr;

use crate::engine::image::Image;
use crate::input::budget::Budget;
use crate::input::choice::choose;
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting, quote};
use crate::language::Language;
use crate::language::labels::Labels;

/// A format of automaton files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Mata's `@NFA-explicit` and `@NFA-bits`.
    Mata,
    /// AT&T text, as OpenFst, foma and HFST write it.
    Att,
    /// JFLAP's `.jff`.
    Jflap,
    /// Timbuk, for word automata.
    Timbuk,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Mata, Self::Att, Self::Jflap, Self::Timbuk];

    /// What the command and the bindings call it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Mata => "mata",
            Self::Att => "att",
            Self::Jflap => "jflap",
            Self::Timbuk => "timbuk",
        }
    }
}

/// The inverse of [`Format::name`].
impl FromStr for Format {
    type Err = InputError;

    fn from_str(name: &str) -> Result<Self, InputError> {
        choose("format", name, Self::ALL, Self::name)
    }
}

/// Which labels of a file read nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Epsilon {
    /// Those that the format's tools use. In AT&T text that includes `0`, if all labels are
    /// integers.
    #[default]
    Default,
    /// None.
    None,
    /// This one alone.
    Label(String),
}

/// How to read a file, where its content does not say.
///
/// ```
/// use shortlex::{Epsilon, FileOptions, Labels, Language, Limits};
///
/// let mut options = FileOptions::default();
/// options.epsilon = Epsilon::None;
/// options.labels_as_chars = true;
/// let (language, _) = Language::from_file_bytes(b"0 1 0\n1 2 97\n2\n", &options, &Limits::default())?;
/// assert_eq!(language.labels(), &Labels::Chars);
/// assert_eq!(language.shortest_length(), Some("\0a".len()));
/// # Ok::<(), shortlex::InputError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileOptions {
    /// The format. By default it is told from the content.
    pub format: Option<Format>,
    /// Reads integer labels as code points.
    pub labels_as_chars: bool,
    /// Which labels read nothing.
    pub epsilon: Epsilon,
    /// The bytes of an OpenFst symbol table, `NAME ID` on each line, that names integer labels.
    /// Words are then ordered by the names.
    pub symbols: Option<Vec<u8>>,
    /// Which automaton to read from a file that holds several, counted from 1.
    pub automaton: Option<usize>,
    /// Makes the symbols bytes. With `labels_as_chars`, an integer label is one byte. A character
    /// stands for its UTF-8.
    pub bytes: bool,
}

impl Language {
    /// The language of a Mata, Timbuk, AT&T or JFLAP file, or of an [image](Self::from_image).
    ///
    /// With it comes the text of its [notes](Self::notes).
    ///
    /// ```
    /// use shortlex::{FileOptions, Language, Limits, Setting};
    ///
    /// let file = b"0 1 7\n1 2 0\n2\n";
    /// let (language, notes) =
    ///     Language::from_file_bytes(file, &FileOptions::default(), &Limits::default())?;
    /// assert_eq!(language.longest_length(), Some(1));
    /// assert!(notes[0].contains("is read as epsilon"));
    /// assert_eq!(language.notes()[0].setting(), Some(Setting::NoEpsilon));
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the file is malformed, cannot be read faithfully, or is past `limits`.
    pub fn from_file_bytes(
        bytes: &[u8],
        options: &FileOptions,
        limits: &Limits,
    ) -> Result<(Self, Vec<String>), InputError> {
        let read = if Image::is_image(bytes) { read_image } else { read_text };
        let language = read(bytes, options, limits)?;
        let notes = language.notes().iter().map(|note| note.message().into()).collect();
        Ok((language, notes))
    }
}

/// An image has been read once already. It is enough that the options agree with it.
fn read_image(
    bytes: &[u8],
    options: &FileOptions,
    limits: &Limits,
) -> Result<Language, InputError> {
    if *options != (FileOptions { bytes: options.bytes, ..FileOptions::default() }) {
        return Err(InputError::unsupported(
            "this is an image, to which the options for reading files do not apply",
        ));
    }
    let language = Language::from_image(bytes, limits)?;
    if options.bytes && *language.labels() != Labels::Bytes {
        let text = Message::from("this image was compiled without ") + Setting::FileBytes;
        return Err(InputError::unsupported(text));
    }
    Ok(language)
}

fn read_text(bytes: &[u8], options: &FileOptions, limits: &Limits) -> Result<Language, InputError> {
    let mut budget = Budget::of(limits);
    let text = text::decode(bytes, &mut budget)?;
    let Some((number, line)) = text::lines(&text).next() else {
        return Err(InputError::syntax("the file is empty but for comments"));
    };
    let format = options.format.map_or_else(|| detect(line), Ok).map_err(|e| e.on_line(number))?;
    let language = match format {
        Format::Mata => mata::read(&text, options, budget),
        Format::Att => att::read(&text, options, budget),
        Format::Jflap => jflap::read(&text, options, budget),
        Format::Timbuk => timbuk::read(&text, options, budget),
    }?;
    if !options.bytes {
        return Ok(language);
    }
    let has_integer_labels = options.labels_as_chars && format != Format::Jflap;
    bytes::encode(&language, has_integer_labels, Budget::of(limits))
}

fn detect(first_line: &str) -> Result<Format, InputError> {
    if matches!(first_line.split_whitespace().next(), Some("Ops" | "Automaton")) {
        return Ok(Format::Timbuk);
    }
    match first_line.trim_start().as_bytes() {
        [b'@' | b'%', ..] => Ok(Format::Mata),
        [b'0'..=b'9', ..] | b"--" => Ok(Format::Att),
        [b'<', ..] => Ok(Format::Jflap),
        _ => Err(InputError::syntax(
            Message::from(quote(first_line))
                + " starts no Mata, Timbuk, AT&T or JFLAP file; "
                + Setting::Format
                + " names the format",
        )),
    }
}

/// Which of a file's `count` automata to read, from 0. The second starts on `second_line`.
fn pick(options: &FileOptions, count: usize, second_line: usize) -> Result<usize, InputError> {
    match options.automaton {
        None if count == 1 => Ok(0),
        None => Err(InputError::unsupported(
            Message::from(format!("the file holds {count} automata; "))
                + Setting::Automaton
                + " N picks one, counting from 1",
        )
        .on_line(second_line)),
        Some(number) if (1..=count).contains(&number) => Ok(number - 1),
        Some(number) => Err(InputError::syntax(
            Message::from(Setting::Automaton)
                + format!(" {number} is out of range: the file holds {count}, counted from 1"),
        )),
    }
}
