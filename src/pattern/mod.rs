//! Languages from patterns.
//!
//! | stage | folder |
//! |---|---|
//! | text to tree | [`parse`], driven by the table of a [`dialect`] |
//! | tree to [`expression`] | [`translate`] |
//! | expression to automaton | [`unfold`] |
//!
//! [`read`] takes a pattern through these stages. [`ambiguity`] has the notes on forms that the author may
//! have meant differently, and [`advice`] suggests a syntax that accepts a refused form. A mask with word
//! lists or with its prefixes is [`joined`] from automata instead, and so is a file of masks.
//!
//! The first automaton covers only the listed characters. So [`read`] runs the stages again to test or
//! complete a text that has other characters.
//!
//! A new syntax needs a table in [`dialect`], a variant of `Syntax`, and a constant in C.

mod advice;
mod alphabet;
mod ambiguity;
pub(crate) mod characters;
mod costs;
mod dialect;
pub(crate) mod expression;
mod joined;
#[cfg(feature = "files")]
pub(crate) mod lines;
pub(crate) mod options;
pub(crate) mod parse;
pub(crate) mod read;
mod relevance;
pub(crate) mod saved;
mod translate;
mod unfold;

use alloc::vec::Vec;

use self::options::{PatternOptions, Syntax};
use self::read::{Reading, Role};
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::operations::comparison::Comparison;

impl Language {
    /// The strings that `pattern` matches whole, with the default options and limits.
    ///
    /// The grammar is that of the `regex` crate, with `\d`, `\s` and `\w` kept to ASCII, and with the forms
    /// that people paste from JavaScript, Python and PCRE.
    ///
    /// ```
    /// use shortlex::Language;
    ///
    /// assert_eq!(Language::from_pattern(r"\d{3}-\d{4}")?.longest_length(), Some(8));
    /// assert_eq!(Language::from_pattern(r"(?!0)(\d)\1")?.words().count(), 9);
    /// assert_eq!(Language::from_pattern(r"(a+)\1").unwrap_err().span(), Some(4..6));
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if the pattern is malformed, exceeds the limits, or has a form that is not regular or not
    /// supported. Examples are recursion, and a backreference to a group with infinitely many words.
    pub fn from_pattern(pattern: &str) -> Result<Self, InputError> {
        Self::from_pattern_with(pattern, &PatternOptions::default(), &Limits::default())
    }

    /// The strings that `pattern` matches, when it is read with `options` and within `limits`.
    ///
    /// # Errors
    ///
    /// Fails for the reasons that [`from_pattern`](Self::from_pattern) does, or if the alphabet in `options`
    /// is not a single class.
    pub fn from_pattern_with(
        pattern: &str,
        options: &PatternOptions,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        read(pattern, Role::Words, options, limits)
    }

    /// Reads `pattern` as a language that lists every string that the pattern matches. In contrast,
    /// [`from_pattern_with`](Self::from_pattern_with) lists only the strings of the default alphabet. Use
    /// this for a language that you will only [compare](Self::compare), since it saves building a second
    /// automaton. With [`PatternOptions::delimited`], the slashes are optional here.
    ///
    /// ```
    /// use shortlex::{Language, Selection, Witness};
    ///
    /// let read = |pattern| Language::from_matches(pattern, &Default::default(), &Default::default());
    /// let comparison = read(".*")?.compare(&read(r"[\s\S]*")?, &Selection::default())?;
    /// assert_eq!(comparison.right_only, Witness::Word("\n".into()));
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails for the reasons that [`from_pattern_with`](Self::from_pattern_with) does.
    pub fn from_matches(
        pattern: &str,
        options: &PatternOptions,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        read(pattern, Role::Matches, options, limits)
    }

    /// Reads `pattern` as a *test*: a filter for the words of `subject`. Pass the result to
    /// [`intersection`](Self::intersection) or [`difference`](Self::difference).
    ///
    /// An alphabet in `options` is taken to be that of `subject`, so it does not narrow the test's
    /// `.` and `[^a]`. If the words of `subject` are bytes, so are those of the test. A backreference
    /// gets states only for the characters of `subject`, which may be far fewer than the alphabet's.
    ///
    /// ```
    /// use shortlex::Language;
    ///
    /// let (options, limits) = Default::default();
    /// let subject = Language::from_pattern("[aé]{2}")?;
    /// let test = Language::from_test(".*a.*", &subject, &options, &limits)?;
    /// assert!(subject.difference(&test, &limits)?.words().eq([Ok("éé".into())]));
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails for the reasons that [`from_pattern_with`](Self::from_pattern_with) does.
    pub fn from_test(
        pattern: &str,
        subject: &Self,
        options: &PatternOptions,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        read(pattern, Role::Test(subject), options, limits)
    }
}

impl Comparison {
    /// Compares what two patterns [match](Language::from_matches).
    ///
    /// ```
    /// use shortlex::{Comparison, Relation, Witness};
    ///
    /// let (options, limits) = Default::default();
    /// let routes = Comparison::of_patterns("/wiki/[^/]+", "/wiki/café", &options, &limits)?;
    /// assert_eq!(routes.relation(), Some(Relation::Superset));
    /// assert_eq!(routes.left_only, Witness::Word("/wiki/a".into()));
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if [`Language::from_matches`] cannot read one of the patterns. The error, and any note, says
    /// which of the two it is about.
    pub fn of_patterns(
        left: &str,
        right: &str,
        options: &PatternOptions,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        let mut notes = Vec::new();
        let mut read = |side: &str, pattern| {
            Language::from_matches(pattern, options, limits)
                .inspect(|language| {
                    notes.extend(language.notes().iter().map(|note| note.after(side)))
                })
                .map_err(|error| error.after(side))
        };
        let (left, right) = (read("the left pattern", left)?, read("the right pattern", right)?);
        let mut comparison = left.compare(&right, &Selection::default().within(limits))?;
        comparison.notes.append(&mut notes);
        Ok(comparison)
    }
}

fn read(
    pattern: &str,
    role: Role<'_>,
    options: &PatternOptions,
    limits: &Limits,
) -> Result<Language, InputError> {
    if options.syntax == Some(Syntax::Mask) && (options.increment || !options.word_lists.is_empty())
    {
        return joined::read(pattern, role, options, limits);
    }
    Reading::new(pattern, role, options, limits)
        .map_err(|error| advice::suggest(error, pattern, role, options, limits))?
        .into_language()
}
