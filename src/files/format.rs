//! The formats of files, and their names.

use core::str::FromStr;

use crate::input::choice::choose;
use crate::input::error::InputError;

/// A format of automaton files, or of lists.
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
    /// A word on each line. `$HEX[613a62]` stands for its bytes, `a:b`, as in hashcat.
    Words,
    /// A pattern on each line. The language is the union of the patterns. With the mask syntax, this reads a
    /// `.hcmask` file.
    #[cfg(feature = "regex")]
    Patterns,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Mata,
        Self::Att,
        Self::Jflap,
        Self::Timbuk,
        Self::Words,
        #[cfg(feature = "regex")]
        Self::Patterns,
    ];

    /// The name of this format in the command and the bindings, such as `mata`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Mata => "mata",
            Self::Att => "att",
            Self::Jflap => "jflap",
            Self::Timbuk => "timbuk",
            Self::Words => "words",
            #[cfg(feature = "regex")]
            Self::Patterns => "patterns",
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
