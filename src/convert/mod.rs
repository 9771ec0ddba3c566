//! Writes a language back as a pattern with no look-around and no backreference.
//!
//! [State elimination](eliminate) can make a pattern from any automaton. That works well for
//! `^(?!aws:)[a-z:]+$`, whose automaton has five states. But `^(?!aws:)[a-z:]{1,256}$` has over 256
//! states, and a pattern made from them is not fit to read. So if the language was made from
//! patterns, a conversion starts from those patterns, the *source*, and rewrites only the parts
//! that the look-around can see.
//!
//! For example, `(?!-)[a-z-]{1,63}` becomes `^[a-z][a-z-]{0,62}$`. The look-ahead sees only the
//! first character, so one *round* (iteration) of the repeat is written out, and the other 62 keep
//! their count.
//!
//! The steps work on a [*term*](terms), which is a regular expression as a tree. The
//! [*target*](targets) is the engine that the result is written for.
//!
//! | step | module |
//! |---|---|
//! | read the source as a term | [`source`] |
//! | if the result may be several patterns, make look-arounds into patterns of their own | [`split`] |
//! | take out the remaining look-around | [`unfold`], by way of [`eliminate`] |
//! | reject a term on which a backtracking engine could take exponential time | [`backtracking`] |
//! | write the term in the target's syntax | [`write`](mod@write), with [`classes`] |
//! | read the text back, and prove that it has the same words | [`proof`] |
//!
//! [`conversion`] runs the steps. A conversion tries for a single pattern first, and splits only if
//! that pattern is long or cannot be found. A single pattern made from the source is tested for
//! backtracking only if something in the source, such as look-around, may have guarded against that
//! risk. The proof catches a wrong result, so the earlier steps may take shortcuts that are only
//! usually right. If those steps give a wrong or long term, or there is no source, the conversion
//! tries state elimination on the language's automaton instead.

mod backtracking;
mod classes;
mod conversion;
mod eliminate;
pub(crate) mod proof;
mod source;
mod split;
mod targets;
mod terms;
mod unfold;
mod write;

use alloc::string::String;

use self::conversion::{Conversion, SHORT};
use self::proof::Patterns;
use crate::input::error::Result;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::pattern::options::Syntax;

impl Language {
    /// Writes a pattern in `syntax` that matches exactly the words that this language matches, within the
    /// lengths of `selection`. The pattern has no look-around and no backreference, and does not preserve
    /// captures. It is anchored, so a search and a whole match give the same verdict. Before returning the
    /// pattern, shortlex reads it back and proves it equal to the language.
    ///
    /// ```
    /// use shortlex::{Language, Selection, Syntax};
    ///
    /// let names = Language::from_pattern("(?!-)[a-z-]{1,63}")?;
    /// assert_eq!(names.to_pattern(Syntax::Re2, &Selection::default())?, "^[a-z][a-z-]{0,62}$");
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if `syntax` is a glob or a mask, if the labels are numbers or names, or if `selection` has a
    /// bounding word. Fails with [`InputErrorKind::Limit`](crate::InputErrorKind::Limit) if the pattern would
    /// be too long or cannot be proved equal. In that case, try [`Self::to_patterns`].
    pub fn to_pattern(&self, syntax: Syntax, selection: &Selection) -> Result<String> {
        let mut conversion = Conversion::new(self, syntax, selection)?;
        let single = conversion.single()?.and_then(|mut patterns| patterns.all.pop());
        single.ok_or_else(|| conversion.refusal(false))
    }

    /// Writes this language as several patterns, some that must match and some that must not. Use it when
    /// [`Self::to_pattern`] finds no short pattern. If a single pattern is short, the result is just that
    /// pattern.
    ///
    /// ```
    /// use shortlex::{Language, Selection, Syntax};
    ///
    /// let passwords = Language::from_pattern("(?=.*[0-9])(?!.*admin).{8,64}")?;
    /// let rule = passwords.to_patterns(Syntax::Re2, &Selection::default())?;
    /// assert_eq!(rule.all, ["^.{8,64}$", r"^.*[0-9][\s\S]*$"]);
    /// assert_eq!(rule.none, [r"^.*admin[\s\S]*$"]);
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails for the reasons that [`Self::to_pattern`] does.
    pub fn to_patterns(&self, syntax: Syntax, selection: &Selection) -> Result<Patterns> {
        let mut conversion = Conversion::new(self, syntax, selection)?;
        let single = conversion.single()?;
        let length = single.as_ref().map_or(usize::MAX, Patterns::length);
        let split = if length > SHORT { conversion.split()? } else { None };
        split
            .filter(|split| split.length() < length)
            .or(single)
            .ok_or_else(|| conversion.refusal(true))
    }
}
