//! How the hosted calls read patterns and files.

use alloc::string::String;
use core::ffi::{CStr, c_char, c_void};

use super::arguments::checked;
use super::status::{SLX_BAD_OPTION, Status, require};
use crate::files::{Epsilon, FileOptions, Format};
use crate::input::limits::Limits;
use crate::input::message::Setting;
use crate::pattern::PatternOptions;

/// The format of an automaton file.
pub type slx_format = u32;

/// Told from the content.
pub const SLX_ANY_FORMAT: slx_format = 0;
/// Mata's explicit NFAs.
pub const SLX_MATA: slx_format = 1;
/// The AT&T text of OpenFst, foma and HFST.
pub const SLX_ATT: slx_format = 2;
/// JFLAP's `.jff`.
pub const SLX_JFLAP: slx_format = 3;

/// A set of the flags below.
pub type slx_read_flags = u32;

/// In a pattern, draws from all of Unicode, and gives `\d`, `\s`, `\w`, `\b` and `(?i)` their
/// Unicode meaning.
pub const SLX_UNICODE: slx_read_flags = 1;
/// In a file, reads integer labels as code points.
pub const SLX_LABELS_AS_CHARS: slx_read_flags = 2;
/// In a file, takes no label as reading nothing.
pub const SLX_NO_EPSILON: slx_read_flags = 4;

/// How to read a pattern or a file. Start from `{0}`: zero or null means the default everywhere.
#[repr(C)]
pub struct slx_read_options {
    /// Flags, joined with `|`.
    pub flags: slx_read_flags,
    /// The format of a file.
    pub format: slx_format,
    /// The class that `.` and negated classes draw from, as a UTF-8 string.
    pub alphabet: *const c_char,
    /// The label that reads nothing, as a UTF-8 string.
    pub epsilon: *const c_char,
    /// The bytes of a symbol table.
    pub symbols: *const c_void,
    /// How many they are.
    pub symbols_size: usize,
    /// Which of several automata in a file, from 1.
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

/// What a C caller knows `setting` as.
pub(super) fn c_name(setting: Setting) -> &'static str {
    match setting {
        Setting::MaxMemory => "slx_read_options.max_memory",
        Setting::MaxStates => "slx_read_options.max_states",
        Setting::MaxTransitions => "slx_read_options.max_transitions",
        Setting::MaxNesting => "slx_read_options.max_nesting",
        Setting::MaxInput => "slx_read_options.max_input",
        Setting::Alphabet => "slx_read_options.alphabet",
        Setting::Format => "slx_read_options.format",
        Setting::LabelsAsChars => "SLX_LABELS_AS_CHARS",
        Setting::Epsilon => "slx_read_options.epsilon",
        Setting::NoEpsilon => "SLX_NO_EPSILON",
        Setting::Symbols => "slx_read_options.symbols",
        Setting::Automaton => "slx_read_options.automaton",
        Setting::Intersection => "slx_language_intersection",
        Setting::Difference => "slx_language_difference",
        Setting::MaxLength => "max_length",
    }
}

#[derive(Default)]
pub(super) struct Options {
    pub(super) pattern: PatternOptions,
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
        // SAFETY: the caller vouches for its pointers.
        let (alphabet, epsilon, symbols) = unsafe {
            (
                string(given.alphabet)?,
                string(given.epsilon)?,
                checked(|c| c.input(given.symbols.cast::<u8>(), given.symbols_size))?,
            )
        };
        let has = |flag| given.flags & flag != 0;
        require(
            !has(!(SLX_UNICODE | SLX_LABELS_AS_CHARS | SLX_NO_EPSILON)) && given.reserved == [0; 8],
            SLX_BAD_OPTION,
        )?;
        let format = match given.format {
            SLX_ANY_FORMAT => None,
            SLX_MATA => Some(Format::Mata),
            SLX_ATT => Some(Format::Att),
            SLX_JFLAP => Some(Format::Jflap),
            _ => return Err(Status(SLX_BAD_OPTION)),
        };
        let epsilon = match (epsilon, has(SLX_NO_EPSILON)) {
            (None, false) => Epsilon::Default,
            (None, true) => Epsilon::None,
            (Some(label), false) => Epsilon::Label(label),
            (Some(_), true) => return Err(Status(SLX_BAD_OPTION)),
        };
        let (defaults, set) =
            (Limits::default(), |value: usize| Some(value).filter(|&value| value != 0));
        Ok(Self {
            pattern: PatternOptions { alphabet, unicode: has(SLX_UNICODE) },
            file: FileOptions {
                format,
                labels_as_chars: has(SLX_LABELS_AS_CHARS),
                epsilon,
                symbols: (!given.symbols.is_null()).then(|| symbols.to_vec()),
                automaton: set(given.automaton),
            },
            limits: Limits {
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
/// `text` is null, or a string that ends in a null byte.
unsafe fn string(text: *const c_char) -> Result<Option<String>, Status> {
    // SAFETY: the caller vouches for `text`.
    let text = (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) });
    text.map(|text| text.to_str().map(String::from).map_err(|_| Status(SLX_BAD_OPTION))).transpose()
}
