//! Languages from patterns.
//!
//! | stage | folder |
//! |---|---|
//! | text to tree | [`parse`], driven by the table of a [`dialect`] |
//! | tree to [`expression`] | [`translate`] |
//! | expression to automaton | [`unfold`] |
//!
//! [`read`] takes a pattern through them. [`ambiguity`] has the notes on forms that may have been
//! meant otherwise, and [`advice`] names the syntax that has a form which was refused.

mod advice;
mod ambiguity;
mod characters;
mod costs;
mod dialect;
mod expression;
pub(crate) mod options;
mod parse;
mod read;
mod translate;
mod unfold;

use self::options::PatternOptions;
use self::read::Reading;
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::language::Language;

impl Language {
    /// The strings that `pattern` matches whole, with the default options and limits.
    ///
    /// The syntax is that of the `regex` crate, with the forms that people paste from
    /// JavaScript, Python and PCRE.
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
    /// If the pattern is malformed, is past the limits, or has a form that is not regular or not
    /// supported, such as recursion, or a backreference to a group with endlessly many words.
    pub fn from_pattern(pattern: &str) -> Result<Self, InputError> {
        Self::from_pattern_with(pattern, &PatternOptions::default(), &Limits::default())
    }

    /// The strings that `pattern` matches, as `options` say.
    ///
    /// # Errors
    ///
    /// As [`from_pattern`](Self::from_pattern), or if the alphabet is not one class.
    pub fn from_pattern_with(
        pattern: &str,
        options: &PatternOptions,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        read(pattern, None, options, limits)
    }

    /// `pattern` as a test of the words of `subject`, for [`intersection`](Self::intersection) and
    /// [`difference`](Self::difference).
    ///
    /// A test produces nothing, so it does not draw from the alphabet: `.`, `[^a]` and their like
    /// have their whole meaning. It need not be right about symbols that `subject` lacks. If those
    /// of `subject` are bytes, so are its own.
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
    /// As [`from_pattern_with`](Self::from_pattern_with).
    pub fn from_test(
        pattern: &str,
        subject: &Self,
        options: &PatternOptions,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        read(pattern, Some(subject), options, limits)
    }
}

fn read(
    pattern: &str,
    subject: Option<&Language>,
    options: &PatternOptions,
    limits: &Limits,
) -> Result<Language, InputError> {
    Reading::new(pattern, subject, options, limits)
        .map_err(|error| advice::suggest(error, pattern, subject, options, limits))?
        .into_language()
}
