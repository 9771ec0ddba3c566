//! How to read a pattern.

use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::str::FromStr;

use crate::input::choice::choose;
use crate::input::error::InputError;
use crate::language::Language;

/// The notation of a pattern, and what its open-ended parts stand for.
///
/// ```
/// use shortlex::{Language, Limits, PatternOptions};
///
/// let mut options = PatternOptions::default();
/// options.alphabet = Some("[ACGT]".into());
/// let language = Language::from_pattern_with("[^ACGT]", &options, &Limits::default())?;
/// assert!(language.is_empty());
/// # Ok::<(), shortlex::InputError>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct PatternOptions {
    /// The class, such as `[a-z]`, that `.`, negated classes, `\D`, `\S` and `\W` keep to. What a
    /// pattern spells out is never filtered. By default they match any character, and list only
    /// printable ASCII.
    ///
    /// It is in the default syntax, whatever that of the pattern is. `any` is every character.
    pub alphabet: Option<String>,
    /// Gives `\d`, `\s`, `\w`, `\b` and `(?i)` their Unicode meaning, and makes every scalar
    /// value the default alphabet.
    pub unicode: bool,
    /// The engine or tool that the pattern was written for. The default has the grammar of the `regex`
    /// crate with ASCII shorthands, the forms that people paste from the others, and [notes](crate::Language::notes) where they
    /// disagree.
    pub syntax: Option<Syntax>,
    /// Reads `/PATTERN/FLAGS`, in which `\/` is a slash. A test may do without the slashes.
    pub delimited: bool,
    /// Gives the strings in which the pattern finds a match. What lies around the match is drawn
    /// from the alphabet.
    pub search: bool,
    /// Makes the symbols bytes, and all 256 the default alphabet. `\xFF` is one byte, and a
    /// character stands for its UTF-8. It cannot go with `unicode`.
    pub bytes: bool,
    /// What `?w1` to `?w9` stand for in a mask. A list of bytes makes the mask that uses it bytes.
    /// Options are equal only if they share their lists.
    pub word_lists: Vec<Arc<Language>>,
    /// Adds the words of each prefix of a mask, from its first position on. A test is left as it is.
    pub increment: bool,
    /// For the bindings: the user's own check searches for the pattern, as `RegExp.test` does. So
    /// an invalid example must have no match anywhere in it.
    #[doc(hidden)]
    pub is_tested_by_search: bool,
    /// For the bindings and the command: the user chose `syntax` for the main pattern, and perhaps not for
    /// a test. So a test that looks like a regular expression is not read as a mask, but refused.
    #[doc(hidden)]
    pub is_syntax_inherited: bool,
    /// For the command: says whether a file has this name. hashcat reads such a set of a mask from the
    /// file, so it is refused.
    #[doc(hidden)]
    pub is_file_name: Option<fn(&str) -> bool>,
}

impl PartialEq for PatternOptions {
    fn eq(&self, other: &Self) -> bool {
        let key = |options: &Self| {
            let Self {
                alphabet,
                unicode,
                syntax,
                delimited,
                search,
                bytes,
                word_lists,
                increment,
                is_tested_by_search,
                is_syntax_inherited,
                is_file_name,
            } = options.clone();
            let word_lists: Vec<_> = word_lists.iter().map(Arc::as_ptr).collect();
            (
                alphabet,
                syntax,
                word_lists,
                [unicode, delimited, search, bytes, increment],
                [is_tested_by_search, is_syntax_inherited, is_file_name.is_some()],
            )
        };
        key(self) == key(other)
    }
}

impl Eq for PatternOptions {}

/// The engine or tool whose reading of a pattern holds. What we cannot read as it does is refused.
///
/// ```
/// use shortlex::{Language, Limits, PatternOptions, Syntax};
///
/// let mut options = PatternOptions::default();
/// options.syntax = Some(Syntax::Xsd);
/// let consonants = Language::from_pattern_with("[a-z-[aeiou]]", &options, &Limits::default())?;
/// assert_eq!(consonants.words().count(), 21);
/// # Ok::<(), shortlex::InputError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Syntax {
    /// PCRE2, as in PHP and `grep -P`.
    Pcre,
    /// Python's `re`.
    Python,
    /// JavaScript.
    Js,
    /// `java.util.regex`.
    Java,
    /// The `pattern` facet of XML Schema.
    Xsd,
    /// A hashcat mask, or a line of a `.hcmask` file. One with `?b` is made of bytes.
    Mask,
    /// POSIX's extended regular expressions, as in `regcomp` and `grep -E`.
    Posix,
    /// A glob, as `fnmatch` reads it with no flag.
    Glob,
    /// RE2, and Go's `regexp`.
    Re2,
    /// Rust's `regex` crate, in which `\d` and `\w` are Unicode's.
    Rust,
    /// The `pattern` of JSON Schema: JavaScript with the flag `u`, which may match anywhere in a word.
    JsonSchema,
    /// A glob with `**` and braces, in which `*` stops at a slash, as the `globset` crate reads it with
    /// `literal_separator`.
    Path,
}

impl Syntax {
    /// Every syntax.
    pub const ALL: &[Self] = &[
        Self::Pcre,
        Self::Python,
        Self::Js,
        Self::JsonSchema,
        Self::Java,
        Self::Re2,
        Self::Rust,
        Self::Xsd,
        Self::Posix,
        Self::Glob,
        Self::Path,
        Self::Mask,
    ];

    /// What the command and the bindings call it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Pcre => "pcre",
            Self::Python => "python",
            Self::Js => "js",
            Self::Java => "java",
            Self::Xsd => "xsd",
            Self::Mask => "mask",
            Self::Posix => "posix",
            Self::Glob => "glob",
            Self::Re2 => "re2",
            Self::Rust => "rust",
            Self::JsonSchema => "json-schema",
            Self::Path => "path",
        }
    }
}

/// The inverse of [`Syntax::name`]. It takes `javascript` too.
///
/// ```
/// use shortlex::Syntax;
///
/// assert_eq!("javascript".parse(), Ok(Syntax::Js));
/// assert!(Syntax::ALL.iter().all(|&syntax| syntax.name().parse() == Ok(syntax)));
/// ```
impl FromStr for Syntax {
    type Err = InputError;

    fn from_str(name: &str) -> Result<Self, InputError> {
        match name {
            "javascript" => Ok(Self::Js),
            _ => choose("syntax", name, Self::ALL, Self::name),
        }
    }
}
