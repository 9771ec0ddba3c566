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
    /// A class, such as `[a-z]`, that limits `.`, negated classes, `\D`, `\S` and `\W`. It never removes a
    /// character that the pattern spells out. With no alphabet, those forms match any character, but only
    /// printable ASCII is listed.
    ///
    /// Write the class in the default syntax, whatever the pattern's syntax is. `any` means every character.
    pub alphabet: Option<String>,
    /// Gives `\d`, `\s`, `\w`, `\b` and `(?i)` their Unicode meaning, and makes every scalar
    /// value the default alphabet.
    pub unicode: bool,
    /// The engine or tool that the pattern was written for. With `None`, the grammar is that of the `regex`
    /// crate with ASCII shorthands, plus the forms that people paste from other engines. A form on which
    /// engines disagree then gets a [note](crate::Language::notes).
    pub syntax: Option<Syntax>,
    /// Reads the pattern as `/PATTERN/FLAGS`, in which `\/` is a slash. For a [test](Language::from_test),
    /// the slashes are optional.
    pub delimited: bool,
    /// Gives the strings that contain a match, instead of those that match whole. The text around the match
    /// is drawn from the alphabet.
    pub search: bool,
    /// Makes the symbols bytes, with all 256 as the default alphabet. `\xFF` is one byte, and a character
    /// stands for its UTF-8. This cannot be combined with `unicode`.
    pub bytes: bool,
    /// The word lists that `?w1` to `?w9` stand for in a mask. If a mask uses a list of bytes, the mask's
    /// words are bytes too. Two `PatternOptions` are equal only if their lists are the same `Arc`s.
    pub word_lists: Vec<Arc<Language>>,
    /// Adds the words of each non-empty prefix of a mask, so `?u?d` also gives the words of `?u`. This does
    /// not apply to a [test](Language::from_test).
    pub increment: bool,
    /// For the bindings: the user's own check searches for the pattern, as `RegExp.test` does. So
    /// an invalid example must have no match anywhere in it.
    #[doc(hidden)]
    pub is_tested_by_search: bool,
    /// For the bindings and the command: the user chose `syntax` for the main pattern, and may not have meant
    /// it for a test. If `syntax` is a mask, a test that looks like a regular expression is then refused.
    #[doc(hidden)]
    pub is_syntax_inherited: bool,
    /// For the command: a function that says whether a file with the given name exists. If a mask's custom
    /// set names a file, hashcat reads the set from that file, so shortlex refuses the mask.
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

/// The engine or tool that a pattern was written for. shortlex reads the pattern as that engine does, and
/// refuses any form that it cannot read that way.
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
    /// A hashcat mask, or a line of a `.hcmask` file. If the mask has `?b`, its words are bytes.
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

    /// The name of this syntax in the command and the bindings, such as `pcre`.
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
