//! Text that names settings, for each interface to spell in its own way.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Add;

/// A limit, an option or an operation that an error or a note refers to.
///
/// Messages call it by its [name in Rust](Self::rust_name). A program whose users know it by
/// another name says so through `message_with`.
///
/// ```
/// use shortlex::{Builder, Labels, Limits, Setting};
///
/// let mut limits = Limits::default();
/// limits.max_states = 0;
/// let mut builder = Builder::new(Labels::Numbers);
/// builder.add_state();
///
/// let error = builder.build(&limits).unwrap_err();
/// assert_eq!(error.setting(), Some(Setting::MaxStates));
/// assert!(error.message().ends_with("Limits::max_states raises the limit"));
/// let message = error.message_with(|setting| match setting {
///     Setting::MaxStates => "the size slider",
///     other => other.rust_name(),
/// });
/// assert!(message.ends_with("the size slider raises the limit"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Setting {
    /// The limit on memory.
    MaxMemory,
    /// The limit on states.
    MaxStates,
    /// The limit on transitions, and on the work of building.
    MaxTransitions,
    /// The limit on the depth of a pattern.
    MaxNesting,
    /// The limit on the bytes of a pattern or a file.
    MaxInput,
    /// What `.` and negated classes draw from.
    Alphabet,
    /// The format of a file.
    Format,
    /// Reading integer labels as code points.
    LabelsAsChars,
    /// The label that reads nothing.
    Epsilon,
    /// Taking no label as reading nothing.
    NoEpsilon,
    /// The table that names integer labels.
    Symbols,
    /// Which of a file's automata to read.
    Automaton,
    /// Keeping the words that another language has too.
    Intersection,
    /// Dropping the words that another language has.
    Difference,
    /// The greatest length of a selection.
    MaxLength,
    /// Giving shorthands and case folding their Unicode meaning.
    Unicode,
    /// Reading a pattern as PCRE2 does.
    Pcre,
    /// Reading a pattern as Python does.
    Python,
    /// Reading a pattern as JavaScript does.
    Js,
    /// Reading a pattern as Java does.
    Java,
    /// Reading a pattern as XML Schema does.
    Xsd,
    /// Reading a pattern as a hashcat mask.
    Mask,
    /// Reading slashes and flags around a pattern.
    Delimited,
    /// Making the symbols of a pattern bytes.
    Bytes,
    /// Making the symbols of a file bytes.
    FileBytes,
    /// Adding the words of another language.
    Union,
    /// Reading a pattern as POSIX's `regcomp` does.
    Posix,
    /// Reading a pattern as a glob.
    Glob,
    /// Making the alphabet every character.
    AnyAlphabet,
    /// Comparing with another language.
    Compare,
    /// Putting the words of another language after each word.
    Concatenation,
    /// Reading a file as a word on each line.
    WordsFormat,
    /// Reading a file as a pattern on each line.
    PatternsFormat,
    /// What `?w1` to `?w9` stand for in a mask.
    WordLists,
    /// Adding the prefixes of a mask.
    Increment,
    /// Making the alphabet printable ASCII, for matching as well as for listing.
    PrintableAlphabet,
    /// Giving a filter a syntax of its own.
    FilterSyntax,
    /// The most examples to give.
    ExampleLimit,
    /// Letting a pattern match anywhere in a word.
    Search,
}

impl Setting {
    /// The field, variant or method of this crate that it stands for.
    pub const fn rust_name(self) -> &'static str {
        match self {
            Self::MaxMemory => "Limits::max_memory",
            Self::MaxStates => "Limits::max_states",
            Self::MaxTransitions => "Limits::max_transitions",
            Self::MaxNesting => "Limits::max_nesting",
            Self::MaxInput => "Limits::max_input",
            Self::Alphabet => "PatternOptions::alphabet",
            Self::AnyAlphabet => "PatternOptions::alphabet \"any\"",
            Self::PrintableAlphabet => "PatternOptions::alphabet \"[ -~]\"",
            Self::Compare => "Language::compare",
            Self::Search => "PatternOptions::search",
            Self::ExampleLimit => "Language::examples_with_limit",
            Self::FilterSyntax => "PatternOptions::syntax",
            Self::Format => "FileOptions::format",
            Self::LabelsAsChars => "FileOptions::labels_as_chars",
            Self::Epsilon => "Epsilon::Label",
            Self::NoEpsilon => "Epsilon::None",
            Self::Symbols => "FileOptions::symbols",
            Self::Automaton => "FileOptions::automaton",
            Self::Intersection => "Language::intersection",
            Self::Difference => "Language::difference",
            Self::Union => "Language::union",
            Self::Concatenation => "Language::concatenation",
            Self::WordsFormat => "Format::Words",
            Self::PatternsFormat => "Format::Patterns",
            Self::WordLists => "PatternOptions::word_lists",
            Self::Increment => "PatternOptions::increment",
            Self::MaxLength => "Selection::max_length",
            Self::Unicode => "PatternOptions::unicode",
            Self::Pcre => "Syntax::Pcre",
            Self::Python => "Syntax::Python",
            Self::Js => "Syntax::Js",
            Self::Java => "Syntax::Java",
            Self::Xsd => "Syntax::Xsd",
            Self::Mask => "Syntax::Mask",
            Self::Posix => "Syntax::Posix",
            Self::Glob => "Syntax::Glob",
            Self::Delimited => "PatternOptions::delimited",
            Self::Bytes => "PatternOptions::bytes",
            Self::FileBytes => "FileOptions::bytes",
        }
    }
}

/// One line, joined from text and settings with `+`.
///
/// Settings are kept by place, and never searched for: the text may quote a user's input.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Message {
    text: String,
    /// Each setting, after the byte of `text` at which its name starts.
    settings: Vec<(usize, Setting)>,
}

impl Message {
    /// With the names that Rust has.
    pub(super) fn text(&self) -> &str {
        &self.text
    }

    pub(super) fn text_with(&self, name: impl Fn(Setting) -> &'static str) -> String {
        let mut text = self.text.clone();
        for &(start, setting) in self.settings.iter().rev() {
            text.replace_range(start..start + setting.rust_name().len(), name(setting));
        }
        text
    }

    /// The setting to change. A message gives the cause first, and then the remedy.
    pub(super) fn setting(&self) -> Option<Setting> {
        self.settings.last().map(|&(_, setting)| setting)
    }
}

impl From<String> for Message {
    fn from(text: String) -> Self {
        Self { text, settings: Vec::new() }
    }
}

impl From<&str> for Message {
    fn from(text: &str) -> Self {
        String::from(text).into()
    }
}

impl From<Setting> for Message {
    fn from(setting: Setting) -> Self {
        Self { text: setting.rust_name().into(), settings: [(0, setting)].into() }
    }
}

impl<T: Into<Self>> Add<T> for Message {
    type Output = Self;

    fn add(mut self, more: T) -> Self {
        let (more, start) = (more.into(), self.text.len());
        self.settings.extend(more.settings.iter().map(|&(at, setting)| (start + at, setting)));
        self.text.push_str(&more.text);
        self
    }
}

/// A piece of the input, fit for a one-line message.
pub(crate) fn quote(text: &str) -> String {
    format!("`{}`", visible(text))
}

/// The start of `text`, with an escape for each character that cannot be seen.
pub(crate) fn visible(text: &str) -> String {
    const LONGEST: usize = 40;
    let start: String = text.chars().take(LONGEST).collect();
    escaped(&start) + if start.len() < text.len() { "..." } else { "" }
}

/// `text`, with an escape for each character that cannot be seen.
pub(crate) fn escaped(text: &str) -> String {
    let mut shown = String::new();
    for c in text.chars() {
        match c {
            '\\' | '"' | '\'' => shown.push(c),
            _ => shown.extend(c.escape_debug()),
        }
    }
    shown
}
