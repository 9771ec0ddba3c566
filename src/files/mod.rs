//! Languages from files.
//!
//! For an automaton, [`text`] decodes the bytes, one reader for each format fills a [`draft`], and
//! [`naming`] decides what the labels stand for. A [`list`] is cut into lines, for the layers that read
//! words and patterns.

mod att;
mod detect;
mod draft;
pub(crate) mod format;
mod jflap;
mod list;
mod mata;
mod naming;
pub(crate) mod options;
mod text;
mod timbuk;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use self::format::Format;
use self::list::List;
use self::options::{Epsilon, FileOptions};
use crate::engine::image::Image;
use crate::engine::packed::PackedDfa;
use crate::input::budget::Budget;
use crate::input::error::{InputError, InputErrorKind};
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting, quote};
use crate::input::note::Note;
use crate::language::Language;
use crate::language::labels::Labels;
use crate::lists;
#[cfg(feature = "regex")]
use crate::pattern::{
    self,
    options::{PatternOptions, Syntax},
    read::Role,
};

impl Language {
    /// The language of a Mata, Timbuk, AT&T or JFLAP file, of a list, or of an [image](Self::from_image).
    ///
    /// Returns the language, and the text of its [notes](Self::notes).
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
    /// Fails if the file is malformed, has something that shortlex cannot read faithfully, or exceeds
    /// `limits`.
    pub fn from_file_bytes(
        bytes: &[u8],
        options: &FileOptions,
        limits: &Limits,
    ) -> Result<(Self, Vec<String>), InputError> {
        let language = match options.format {
            _ if is_compiled(bytes) => read_image(bytes, options, limits),
            Some(Format::Words) => read_words(bytes, options, limits),
            #[cfg(feature = "regex")]
            Some(Format::Patterns) => read_patterns(bytes, Role::Words, options, limits),
            _ => read_automaton(bytes, options, limits),
        }?;
        let notes = language.notes().iter().map(|note| note.message().into()).collect();
        Ok((language, notes))
    }
}

#[cfg(feature = "regex")]
impl Language {
    /// Reads a file for comparing. This differs from [`from_file_bytes`](Self::from_file_bytes) only for a
    /// file of patterns, each of which is read by [`from_matches`](Self::from_matches).
    pub fn from_file_matches(
        bytes: &[u8],
        options: &FileOptions,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        read_as(bytes, Role::Matches, options, limits)
    }

    /// Reads a file as a filter for the words of `subject`. It takes the formats of
    /// [`from_file_bytes`](Self::from_file_bytes), and reads any patterns with
    /// [`from_test`](Self::from_test). The result's symbols are bytes exactly if those of `subject` are.
    pub fn from_file_test(
        bytes: &[u8],
        subject: &Self,
        options: &FileOptions,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        let options = FileOptions { bytes: *subject.labels() == Labels::Bytes, ..options.clone() };
        read_as(bytes, Role::Test(subject), &options, limits)
    }
}

#[cfg(feature = "regex")]
fn read_as(
    bytes: &[u8],
    role: Role<'_>,
    options: &FileOptions,
    limits: &Limits,
) -> Result<Language, InputError> {
    if options.format == Some(Format::Patterns) && !is_compiled(bytes) {
        return read_patterns(bytes, role, options, limits);
    }
    Ok(Language::from_file_bytes(bytes, options, limits)?.0)
}

fn is_compiled(bytes: &[u8]) -> bool {
    Image::is_image(bytes) || PackedDfa::is_dfa(bytes)
}

/// Reads an image. Options took effect when the image was made, so here they only have to agree with it. An
/// image is also accepted where a list is expected.
fn read_image(
    bytes: &[u8],
    options: &FileOptions,
    limits: &Limits,
) -> Result<Language, InputError> {
    if options.is_for_automata() || options.format.is_some_and(|format| reader(format).is_some()) {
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

fn read_words(
    bytes: &[u8],
    options: &FileOptions,
    limits: &Limits,
) -> Result<Language, InputError> {
    let budget = &mut Budget::of(limits);
    let list = List::new(bytes, options, budget)?;
    let labels = if options.bytes { Labels::Bytes } else { Labels::Chars };
    let hex_words = list.hex_words(budget)?;
    let words = list.plain_lines().map(|(_, word)| word).chain(hex_words.iter().map(Vec::as_slice));
    Ok(lists::read(words, labels, budget)?.with_notes(list.notes()))
}

#[cfg(feature = "regex")]
fn read_patterns(
    bytes: &[u8],
    role: Role<'_>,
    options: &FileOptions,
    limits: &Limits,
) -> Result<Language, InputError> {
    let as_bytes = options.bytes || options.patterns.bytes;
    let list = List::new(
        bytes,
        &FileOptions { bytes: as_bytes, ..options.clone() },
        &mut Budget::of(limits),
    )?;
    let options = PatternOptions { bytes: as_bytes, ..options.patterns.clone() };
    // hashcat decodes no `$HEX[…]` in a file of masks. As a regular expression it would match nothing.
    let (mut language, hex_words) = if options.syntax == Some(Syntax::Mask) {
        (pattern::lines::read(list.lines(), role, &options, limits)?, Vec::new())
    } else {
        let hex_words = list.hex_words(&mut Budget::of(limits))?;
        (pattern::lines::read(list.plain_lines(), role, &options, limits)?, hex_words)
    };
    let notes = [&list.notes(), language.notes()].concat();
    if !hex_words.is_empty() {
        let words = Language::from_words(hex_words, language.labels().clone(), limits)?;
        language = language.union(&words, limits)?;
    }
    Ok(language.with_notes(notes))
}

type Reader = fn(&str, &FileOptions, Budget) -> Result<Language, InputError>;

/// The reader for an automaton format, or `None` for a list format.
fn reader(format: Format) -> Option<Reader> {
    match format {
        Format::Mata => Some(mata::read),
        Format::Att => Some(att::read),
        Format::Jflap => Some(jflap::read),
        Format::Timbuk => Some(timbuk::read),
        _ => None,
    }
}

fn read_automaton(
    bytes: &[u8],
    options: &FileOptions,
    limits: &Limits,
) -> Result<Language, InputError> {
    let mut budget = Budget::of(limits);
    let text = text::read(bytes, &mut budget).map_err(|error| match error.line() {
        Some(_) if options.format.is_none() => error.with_remedy(detect::hint_of_lists()),
        _ => error,
    })?;
    let Some((number, line)) = text::lines(&text).next() else {
        return Err(InputError::syntax("the file is empty but for comments"));
    };
    let may_be_list = options.format.is_none() && !detect::starts_automaton(line);
    let with_hint = |error: InputError| match error.kind() {
        InputErrorKind::Syntax | InputErrorKind::Unsupported if may_be_list => {
            error.with_remedy(detect::hint_of_lists())
        }
        _ => error,
    };
    let format = options.format.map_or_else(|| detect::format(line), Ok);
    let format = format.map_err(|error| with_hint(error.on_line(number)))?;
    let read = reader(format).expect("a list is read only by name");
    let mut language = read(&text, options, budget).map_err(with_hint)?;
    // A list of numbers is AT&T text too, with nothing but final states.
    if may_be_list
        && format == Format::Att
        && text::lines(&text).nth(1).is_some()
        && language.nfa().transition_count() == 0
    {
        let note = Message::from("it is read as AT&T text, in which no arc is of use; ")
            + detect::hint_of_lists();
        let notes = [language.notes(), &[Note::new(note)]].concat();
        language = language.with_notes(notes);
    }
    if !options.bytes {
        return Ok(language);
    }
    if *language.labels() != Labels::Chars {
        return Err(InputError::unsupported(
            Message::from(Setting::FileBytes)
                + " needs labels that are single characters; "
                + Setting::LabelsAsChars
                + " reads integer labels as bytes",
        ));
    }
    language.to_bytes(options.labels_as_chars && format != Format::Jflap, &mut Budget::of(limits))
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
