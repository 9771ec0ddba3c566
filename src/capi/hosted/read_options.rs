//! How the hosted calls read patterns and files.

use alloc::string::String;
use alloc::vec::Vec;
use core::ffi::{CStr, c_char, c_void};

use crate::capi::arguments::checked;
use crate::capi::status::{SLX_BAD_OPTION, SLX_OUT_OF_MEMORY, Status, require};
#[cfg(feature = "files")]
use crate::files::{
    format::Format,
    options::{Epsilon, FileOptions},
};
use crate::input::limits::Limits;
use crate::input::message::Setting;
use crate::input::system::has_room_for;
use crate::pattern::options::{PatternOptions, Syntax};

/// The format of a file.
pub type slx_format = u32;

/// Detect the format from the content.
pub const SLX_ANY_FORMAT: slx_format = 0;
/// Mata's `@NFA-explicit` and `@NFA-bits`.
pub const SLX_MATA: slx_format = 1;
/// The AT&T text of OpenFst, foma and HFST.
pub const SLX_ATT: slx_format = 2;
/// JFLAP's `.jff`.
pub const SLX_JFLAP: slx_format = 3;
/// Timbuk, for word automata.
pub const SLX_TIMBUK: slx_format = 4;
/// A word on each line, taken literally.
pub const SLX_FORMAT_WORDS: slx_format = 5;
/// A pattern on each line, read as the flags say. The language is the union of the patterns.
pub const SLX_FORMAT_PATTERNS: slx_format = 6;

/// A set of the flags below.
pub type slx_read_flags = u32;

/// In a pattern, draws from all of Unicode, and gives `\d`, `\s`, `\w`, `\b` and `(?i)` their
/// Unicode meaning.
pub const SLX_UNICODE: slx_read_flags = 1;
/// In a file, reads integer labels as code points.
pub const SLX_LABELS_AS_CHARS: slx_read_flags = 2;
/// In a file, treats no label as epsilon (a transition that reads nothing).
pub const SLX_NO_EPSILON: slx_read_flags = 4;
/// Makes symbols bytes, in a pattern or a file. A character stands for its UTF-8.
pub const SLX_AS_BYTES: slx_read_flags = 8;
/// Reads a pattern as `/PATTERN/FLAGS`.
pub const SLX_DELIMITED: slx_read_flags = 16;
/// Gives the strings in which a pattern finds a match.
pub const SLX_SEARCH: slx_read_flags = 32;
/// Also gives the words of each prefix of a mask: `?d?l` gives those of `?d` too.
/// `slx_language_from_test` ignores this flag.
pub const SLX_INCREMENT: slx_read_flags = 64;
/// Reads a pattern as PCRE2 does. At most one syntax may be given.
pub const SLX_SYNTAX_PCRE: slx_read_flags = 256;
/// Reads a pattern as Python's `re` does.
pub const SLX_SYNTAX_PYTHON: slx_read_flags = 512;
/// Reads a pattern as JavaScript does.
pub const SLX_SYNTAX_JS: slx_read_flags = 1024;
/// Reads a pattern as `java.util.regex` does.
pub const SLX_SYNTAX_JAVA: slx_read_flags = 2048;
/// Reads a pattern as XML Schema does.
pub const SLX_SYNTAX_XSD: slx_read_flags = 4096;
/// Reads a pattern as a hashcat mask, or a line of a `.hcmask` file.
pub const SLX_SYNTAX_MASK: slx_read_flags = 8192;
/// Reads a pattern as `regcomp` does with `REG_EXTENDED`.
pub const SLX_SYNTAX_POSIX: slx_read_flags = 16384;
/// Reads a pattern as `fnmatch` does with no flag.
pub const SLX_SYNTAX_GLOB: slx_read_flags = 32768;
/// Reads a pattern as RE2 and Go do.
pub const SLX_SYNTAX_RE2: slx_read_flags = 65536;
/// Reads a pattern as Rust's `regex` crate does.
pub const SLX_SYNTAX_RUST: slx_read_flags = 131072;
/// Reads a pattern as JSON Schema does: as JavaScript's with the flag `u`, searched for.
pub const SLX_SYNTAX_JSON_SCHEMA: slx_read_flags = 262144;
/// Reads a pattern as a glob with `**` and braces, in which `*` stops at a slash.
pub const SLX_SYNTAX_PATH: slx_read_flags = 524288;

/// The flags that do not choose a syntax.
const SWITCHES: slx_read_flags = SLX_UNICODE
    | SLX_LABELS_AS_CHARS
    | SLX_NO_EPSILON
    | SLX_AS_BYTES
    | SLX_DELIMITED
    | SLX_SEARCH
    | SLX_INCREMENT;

/// How to read a pattern or a file. Start from `{0}`: zero or null means the default everywhere.
#[repr(C)]
pub struct slx_read_options {
    /// Flags, joined with `|`.
    pub flags: slx_read_flags,
    /// The format of a file.
    pub format: slx_format,
    /// The characters that `.` and negated classes may match: a class, or `"any"`. It is a UTF-8
    /// string. If it is null, `.` and negated classes match any character, and list only printable
    /// ASCII.
    pub alphabet: *const c_char,
    /// The label that stands for epsilon (a transition that reads nothing), as a UTF-8 string.
    pub epsilon: *const c_char,
    /// The bytes of a symbol table.
    pub symbols: *const c_void,
    /// The size of `symbols` in bytes.
    pub symbols_size: usize,
    /// Which automaton to read from a file that holds several, counting from 1.
    pub automaton: usize,
    /// The limit on working memory, in bytes.
    pub max_memory: usize,
    /// The limit on states.
    pub max_states: usize,
    /// The limit on transitions.
    pub max_transitions: usize,
    /// The limit on a pattern's depth.
    pub max_nesting: usize,
    /// The limit on the bytes of a pattern or file.
    pub max_input: usize,
    /// Must be zero.
    pub reserved: [usize; 8],
}

/// The name of `setting` in the C API, for messages.
pub(super) fn c_name(setting: Setting) -> &'static str {
    match setting {
        Setting::MaxMemory => "slx_read_options.max_memory",
        Setting::MaxStates => "slx_read_options.max_states",
        Setting::MaxTransitions => "slx_read_options.max_transitions",
        Setting::MaxNesting => "slx_read_options.max_nesting",
        Setting::MaxInput => "slx_read_options.max_input",
        Setting::Alphabet => "slx_read_options.alphabet",
        Setting::PrintableAlphabet => "slx_read_options.alphabet \"[ -~]\"",
        Setting::AnyAlphabet => "slx_read_options.alphabet \"any\"",
        Setting::ExampleLimit => "the argument limit",
        Setting::Search => "SLX_SEARCH",
        Setting::MaxWork => "slx_selection.max_work",
        Setting::Compare => "slx_language_compare",
        Setting::FilterSyntax => "slx_read_options.syntax",
        Setting::Format => "slx_read_options.format",
        Setting::LabelsAsChars => "SLX_LABELS_AS_CHARS",
        Setting::Epsilon => "slx_read_options.epsilon",
        Setting::NoEpsilon => "SLX_NO_EPSILON",
        Setting::Symbols => "slx_read_options.symbols",
        Setting::Automaton => "slx_read_options.automaton",
        Setting::Intersection => "slx_language_intersection",
        Setting::Difference => "slx_language_difference",
        Setting::Union => "slx_language_union",
        Setting::Concatenation => "slx_language_concatenation",
        Setting::WordsFormat => "SLX_FORMAT_WORDS",
        Setting::PatternsFormat => "SLX_FORMAT_PATTERNS",
        Setting::WordLists => "slx_language_from_masks",
        Setting::Increment => "SLX_INCREMENT",
        Setting::MaxLength => "slx_selection.max_length",
        Setting::Unicode => "SLX_UNICODE",
        Setting::Pcre => "SLX_SYNTAX_PCRE",
        Setting::Python => "SLX_SYNTAX_PYTHON",
        Setting::Js => "SLX_SYNTAX_JS",
        Setting::Java => "SLX_SYNTAX_JAVA",
        Setting::Xsd => "SLX_SYNTAX_XSD",
        Setting::Mask => "SLX_SYNTAX_MASK",
        Setting::Posix => "SLX_SYNTAX_POSIX",
        Setting::Glob => "SLX_SYNTAX_GLOB",
        Setting::Split => "slx_language_to_patterns",
        Setting::Path => "SLX_SYNTAX_PATH",
        Setting::Delimited => "SLX_DELIMITED",
        Setting::Bytes | Setting::FileBytes => "SLX_AS_BYTES",
    }
}

/// The syntax whose flag is all of `flags`, or the default for no flag.
pub(super) fn syntax_of(flags: slx_read_flags) -> Result<Option<Syntax>, Status> {
    Ok(Some(match flags {
        0 => return Ok(None),
        SLX_SYNTAX_PCRE => Syntax::Pcre,
        SLX_SYNTAX_PYTHON => Syntax::Python,
        SLX_SYNTAX_JS => Syntax::Js,
        SLX_SYNTAX_JAVA => Syntax::Java,
        SLX_SYNTAX_XSD => Syntax::Xsd,
        SLX_SYNTAX_MASK => Syntax::Mask,
        SLX_SYNTAX_POSIX => Syntax::Posix,
        SLX_SYNTAX_GLOB => Syntax::Glob,
        SLX_SYNTAX_RE2 => Syntax::Re2,
        SLX_SYNTAX_RUST => Syntax::Rust,
        SLX_SYNTAX_JSON_SCHEMA => Syntax::JsonSchema,
        SLX_SYNTAX_PATH => Syntax::Path,
        _ => return Err(Status(SLX_BAD_OPTION)),
    }))
}

#[derive(Default)]
pub(super) struct Options {
    pub(super) pattern: PatternOptions,
    #[cfg(feature = "files")]
    pub(super) file: FileOptions,
    pub(super) limits: Limits,
}

impl Options {
    /// # Safety
    ///
    /// `options` is null, or readable with all that it points to.
    pub(super) unsafe fn read(options: *const slx_read_options) -> Result<Self, Status> {
        // SAFETY: the caller vouches for the struct.
        let Some(given) =
            checked(|c| unsafe { c.input(options, (!options.is_null()).into()) })?.first()
        else {
            return Ok(Self::default());
        };
        let has = |flag| given.flags & flag != 0;
        require(given.reserved == [0; 8], SLX_BAD_OPTION)?;
        let syntax = syntax_of(given.flags & !SWITCHES)?;
        let defaults = Limits::default();
        let pattern = PatternOptions {
            is_tested_by_search: false,
            is_syntax_inherited: false,
            is_file_name: None,
            // SAFETY: the caller vouches for its pointers.
            alphabet: unsafe { string(given.alphabet) }?,
            unicode: has(SLX_UNICODE),
            syntax,
            delimited: has(SLX_DELIMITED),
            search: has(SLX_SEARCH),
            bytes: has(SLX_AS_BYTES),
            word_lists: Vec::new(),
            increment: has(SLX_INCREMENT),
        };
        Ok(Self {
            #[cfg(feature = "files")]
            // SAFETY: the caller upholds the contract, which the calls below share.
            file: unsafe { file_options(given, pattern.clone()) }?,
            pattern,
            limits: Limits {
                max_work: None,
                max_memory: set(given.max_memory).unwrap_or(defaults.max_memory),
                max_states: set(given.max_states).unwrap_or(defaults.max_states),
                max_transitions: set(given.max_transitions).unwrap_or(defaults.max_transitions),
                max_nesting: set(given.max_nesting).unwrap_or(defaults.max_nesting),
                max_input: set(given.max_input).unwrap_or(defaults.max_input),
            },
        })
    }
}

/// # Safety
///
/// All that `given` points to is readable.
#[cfg(feature = "files")]
unsafe fn file_options(
    given: &slx_read_options,
    patterns: PatternOptions,
) -> Result<FileOptions, Status> {
    // SAFETY: the caller upholds the contract, which the calls below share.
    let (epsilon, symbols) = unsafe {
        (string(given.epsilon)?, checked(|c| c.input(given.symbols.cast(), given.symbols_size))?)
    };
    let has = |flag| given.flags & flag != 0;
    require(has_room_for(symbols.len()), SLX_OUT_OF_MEMORY)?;
    Ok(FileOptions {
        format: match given.format {
            SLX_ANY_FORMAT => None,
            SLX_MATA => Some(Format::Mata),
            SLX_ATT => Some(Format::Att),
            SLX_JFLAP => Some(Format::Jflap),
            SLX_TIMBUK => Some(Format::Timbuk),
            SLX_FORMAT_WORDS => Some(Format::Words),
            SLX_FORMAT_PATTERNS => Some(Format::Patterns),
            _ => return Err(Status(SLX_BAD_OPTION)),
        },
        labels_as_chars: has(SLX_LABELS_AS_CHARS),
        epsilon: match (epsilon, has(SLX_NO_EPSILON)) {
            (None, false) => Epsilon::Default,
            (None, true) => Epsilon::None,
            (Some(label), false) => Epsilon::Label(label),
            (Some(_), true) => return Err(Status(SLX_BAD_OPTION)),
        },
        symbols: (!given.symbols.is_null()).then(|| symbols.to_vec()),
        automaton: set(given.automaton),
        bytes: has(SLX_AS_BYTES),
        patterns,
    })
}

/// Zero stands for the default.
fn set(value: usize) -> Option<usize> {
    (value != 0).then_some(value)
}

/// # Safety
///
/// `text` is null, or a string that ends in a null byte.
unsafe fn string(text: *const c_char) -> Result<Option<String>, Status> {
    // SAFETY: the caller vouches for `text`.
    let text = (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) });
    require(has_room_for(text.map_or(0, CStr::count_bytes)), SLX_OUT_OF_MEMORY)?;
    text.map(|text| text.to_str().map(String::from).map_err(|_| Status(SLX_BAD_OPTION))).transpose()
}
