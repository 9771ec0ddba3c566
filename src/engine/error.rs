//! Why a call failed.

use core::ffi::CStr;
use core::fmt;

/// Why a call failed. Running out of words is not a failure: that is `None` or `false`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The answer may be longer than the tables reach. Extend them and ask again.
    TablesTooShort,
    /// A buffer is smaller than the call needs.
    BufferTooSmall,
    /// Memory does not start on a multiple of four bytes.
    Misaligned,
    /// A state number is not below the number of states.
    StateOutOfRange,
    /// A range of symbols or lengths ends before it starts.
    ReversedRange,
    /// A size does not fit the address space.
    SizeOverflow,
    /// The memory does not hold tables made from this automaton.
    Mismatch,
    /// The automaton has a symbol that the encoding cannot write.
    Unencodable,
    /// The work needs more memory than its budget allows.
    OverBudget,
    /// The system refused memory that the budget allows.
    OutOfMemory,
    /// The word is not among the selected words.
    NotInLanguage,
    /// The rank or the shard is past the last one.
    OutOfRange,
    /// The number does not fit the limbs given for it.
    NumberOverflow,
    /// The image is truncated, altered, or not an image.
    CorruptImage,
    /// The image has a format version newer than this library.
    NewerImage,
    /// The selection is infinite, and the call needs a greatest length.
    Infinite,
    /// The random source gave 128 unusable numbers in a row.
    NotRandom,
    /// The language matches the word but does not list it, so the word has no rank.
    NotListed,
    /// The language matches words that it does not list, and an image cannot hold both sets.
    DependsOnAlphabet,
    /// The packed DFA was compiled without counts, which ranks need.
    NoIndex,
    /// The selection has a bounding word in dictionary order, which this call cannot take.
    DictionaryBounds,
    /// The selection has a bounding word, which an image cannot hold.
    HasBounds,
}

impl Error {
    pub(crate) const fn text(self) -> &'static CStr {
        match self {
            Self::TablesTooShort => c"the tables end before this length",
            Self::BufferTooSmall => c"a buffer is too small",
            Self::Misaligned => c"a buffer is misaligned",
            Self::StateOutOfRange => c"a state is out of range",
            Self::ReversedRange => c"a range ends before it starts",
            Self::SizeOverflow => c"a size does not fit the address space",
            Self::Mismatch => c"the tables were not made from this automaton",
            Self::Unencodable => c"the encoding cannot write every symbol of the automaton",
            Self::OverBudget => c"the memory budget is too small",
            Self::OutOfMemory => c"the system is out of memory",
            Self::NotInLanguage => c"the word is not among the selected words",
            Self::OutOfRange => c"the rank or shard is past the last one",
            Self::NumberOverflow => c"the number does not fit its type",
            Self::CorruptImage => c"the image is truncated or damaged",
            Self::NewerImage => c"the image needs a newer version of shortlex",
            Self::Infinite => c"there are infinitely many words",
            Self::NotRandom => c"the random source is stuck",
            Self::NotListed => c"the word matches, but the default alphabet does not list it",
            Self::DependsOnAlphabet => c"the pattern has `.` or a similar class, and no alphabet",
            Self::HasBounds => c"an image cannot hold a bounding word, a slice or a shard",
            Self::NoIndex => c"the DFA was compiled without an index",
            Self::DictionaryBounds => {
                c"in dictionary order, this call takes no bounding word, slice or shard"
            }
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text().to_str().map_err(|_| fmt::Error)?)
    }
}

impl core::error::Error for Error {}
