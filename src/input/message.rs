//! Text that names settings, for each interface to spell in its own way.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Add;

/// Declares each setting once, with its name in Rust.
macro_rules! settings {
    ($(#[$doc:meta] $setting:ident = $name:literal,)*) => {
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
            $(#[$doc] $setting,)*
        }

        impl Setting {
            /// Every setting, so that a program can check that it has a name for each.
            pub const ALL: &[Self] = &[$(Self::$setting,)*];

            /// The field, variant or method of this crate that it stands for.
            pub const fn rust_name(self) -> &'static str {
                match self {
                    $(Self::$setting => $name,)*
                }
            }
        }
    };
}

settings! {
    /// The limit on memory.
    MaxMemory = "Limits::max_memory",
    /// The limit on states.
    MaxStates = "Limits::max_states",
    /// The limit on transitions, and on the work of building.
    MaxTransitions = "Limits::max_transitions",
    /// The limit on the depth of a pattern.
    MaxNesting = "Limits::max_nesting",
    /// The limit on the bytes of a pattern or a file.
    MaxInput = "Limits::max_input",
    /// What `.` and negated classes draw from.
    Alphabet = "PatternOptions::alphabet",
    /// The format of a file.
    Format = "FileOptions::format",
    /// Reading integer labels as code points.
    LabelsAsChars = "FileOptions::labels_as_chars",
    /// The label that reads nothing.
    Epsilon = "Epsilon::Label",
    /// Taking no label as reading nothing.
    NoEpsilon = "Epsilon::None",
    /// The table that names integer labels.
    Symbols = "FileOptions::symbols",
    /// Which of a file's automata to read.
    Automaton = "FileOptions::automaton",
    /// Keeping the words that another language has too.
    Intersection = "Language::intersection",
    /// Dropping the words that another language has.
    Difference = "Language::difference",
    /// The greatest length of a selection.
    MaxLength = "Selection::max_length",
    /// Giving shorthands and case folding their Unicode meaning.
    Unicode = "PatternOptions::unicode",
    /// Reading a pattern as PCRE2 does.
    Pcre = "Syntax::Pcre",
    /// Reading a pattern as Python does.
    Python = "Syntax::Python",
    /// Reading a pattern as JavaScript does.
    Js = "Syntax::Js",
    /// Reading a pattern as Java does.
    Java = "Syntax::Java",
    /// Reading a pattern as XML Schema does.
    Xsd = "Syntax::Xsd",
    /// Reading a pattern as a hashcat mask.
    Mask = "Syntax::Mask",
    /// Reading slashes and flags around a pattern.
    Delimited = "PatternOptions::delimited",
    /// Making the symbols of a pattern bytes.
    Bytes = "PatternOptions::bytes",
    /// Making the symbols of a file bytes.
    FileBytes = "FileOptions::bytes",
    /// Adding the words of another language.
    Union = "Language::union",
    /// Reading a pattern as POSIX's `regcomp` does.
    Posix = "Syntax::Posix",
    /// Reading a pattern as a glob.
    Glob = "Syntax::Glob",
    /// Making the alphabet every character.
    AnyAlphabet = "PatternOptions::alphabet \"any\"",
    /// Comparing with another language.
    Compare = "Language::compare",
    /// Putting the words of another language after each word.
    Concatenation = "Language::concatenation",
    /// Reading a file as a word on each line.
    WordsFormat = "Format::Words",
    /// Reading a file as a pattern on each line.
    PatternsFormat = "Format::Patterns",
    /// What `?w1` to `?w9` stand for in a mask.
    WordLists = "PatternOptions::word_lists",
    /// Adding the prefixes of a mask.
    Increment = "PatternOptions::increment",
    /// Making the alphabet printable ASCII, for matching as well as for listing.
    PrintableAlphabet = "PatternOptions::alphabet \"[ -~]\"",
    /// Giving a filter a syntax of its own.
    FilterSyntax = "PatternOptions::syntax",
    /// The most examples to give.
    ExampleLimit = "Language::examples_with_limit",
    /// Letting a pattern match anywhere in a word.
    Search = "PatternOptions::search",
    /// The limit on the work of counting, sampling, comparing and finding examples.
    MaxWork = "Selection::max_work",
    /// Reading a pattern as a glob for paths.
    Path = "Syntax::Path",
    /// Converting to several patterns.
    Split = "Language::to_patterns",
}

/// One line, joined from text and settings with `+`.
///
/// The position of each setting is recorded. Searching for its name would go wrong, because the text may
/// quote a user's input.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Message {
    text: String,
    /// Each setting, with the offset in `text` at which its name starts.
    settings: Vec<(usize, Setting)>,
}

impl Message {
    /// The text, with each setting under its name in Rust.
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
