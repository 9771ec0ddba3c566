//! How to read a file.

use alloc::string::String;
use alloc::vec::Vec;

use super::format::Format;
#[cfg(feature = "regex")]
use crate::pattern::options::PatternOptions;

/// Which labels of a file are epsilon, so that their transitions read no symbol.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Epsilon {
    /// The labels that the format's own tools use for epsilon. In AT&T text that includes `0`, if all labels
    /// are integers.
    #[default]
    Default,
    /// No label is epsilon.
    None,
    /// Only this label is epsilon.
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
    /// The format of the file. With `None`, the format of an automaton is detected from the content. A list
    /// is never detected.
    pub format: Option<Format>,
    /// Reads integer labels as code points.
    pub labels_as_chars: bool,
    /// Which labels are epsilon, so that their transitions read no symbol.
    pub epsilon: Epsilon,
    /// The bytes of an OpenFst symbol table, `NAME ID` on each line, that names integer labels.
    /// Words are then ordered by the names.
    pub symbols: Option<Vec<u8>>,
    /// Which automaton to read from a file that holds several, counted from 1.
    pub automaton: Option<usize>,
    /// Makes the symbols bytes. With `labels_as_chars`, an integer label is one byte. A character
    /// stands for its UTF-8, and a list need not be text.
    pub bytes: bool,
    /// How the lines of [`Format::Patterns`] are read.
    #[cfg(feature = "regex")]
    pub patterns: PatternOptions,
}

impl FileOptions {
    /// Whether it has an option that only the text of an automaton can take.
    pub(super) fn is_for_automata(&self) -> bool {
        let Self { labels_as_chars, epsilon, symbols, automaton, .. } = self;
        *labels_as_chars || *epsilon != Epsilon::Default || symbols.is_some() || automaton.is_some()
    }
}
