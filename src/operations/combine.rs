//! Languages that are made from others.

use alloc::vec::Vec;

#[cfg(feature = "regex")]
use super::alphabet;
use super::matching::{to_common_labels, to_left_labels};
use super::origin;
use crate::automaton::product;
use crate::automaton::substitution::concatenation;
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::input::message::{Message, Setting};
use crate::language::Language;
use crate::language::origin::Origin;

impl Language {
    /// The words that are in either language. Neither is determinised.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Limits};
    ///
    /// let digit = Language::from_pattern("[0-9]")?;
    /// let either = digit.union(&Language::from_pattern("ten")?, &Limits::default())?;
    /// assert!(either.contains("7") && either.contains("ten") && !either.contains("10"));
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the labels of the two cannot be matched by name, or together are past `limits`.
    pub fn union(&self, other: &Self, limits: &Limits) -> Result<Self, InputError> {
        Operation::Union.apply([self, other], limits)
    }

    /// The words that are in both languages. Neither is determinised.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Limits};
    ///
    /// let pairs = Language::from_pattern("(..)+")?;
    /// let triples = Language::from_pattern("(...)+")?;
    /// let both = pairs.intersection(&triples, &Limits::default())?;
    /// assert_eq!(both.shortest_length(), Some(6));
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the labels of the two cannot be matched by name, or the product is past `limits`.
    pub fn intersection(&self, other: &Self, limits: &Limits) -> Result<Self, InputError> {
        Operation::Intersection.apply([self, other], limits)
    }

    /// The words of this language that are not in `other`.
    ///
    /// Only `other` is determinised, and only as far as this language leads into it.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Limits};
    ///
    /// let any = Language::from_pattern("[ab]*")?;
    /// let doubled = Language::from_pattern(".*(aa|bb|aba).*")?;
    /// let rest = any.difference(&doubled, &Limits::default())?;
    /// assert_eq!(rest.longest_length(), Some("bab".len()));
    /// # }
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the labels of the two cannot be matched by name, or the product is past `limits`.
    pub fn difference(&self, other: &Self, limits: &Limits) -> Result<Self, InputError> {
        Operation::Difference.apply([self, other], limits)
    }

    /// Each word of this language followed by each of `other`. Neither is determinised.
    ///
    /// ```
    /// use shortlex::{Labels, Language, Limits};
    ///
    /// let limits = Limits::default();
    /// let stems = Language::from_words(["a", "ab"], Labels::Chars, &limits)?;
    /// let endings = Language::from_words(["bc", "c"], Labels::Chars, &limits)?;
    /// let joined = stems.concatenation(&endings, &limits)?;
    /// assert!(joined.words().map(Result::unwrap).eq(["ac", "abc", "abbc"]));
    /// # Ok::<(), shortlex::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the labels of the two cannot be matched by name, or the result is past `limits`.
    pub fn concatenation(&self, other: &Self, limits: &Limits) -> Result<Self, InputError> {
        Operation::Concatenation.apply([self, other], limits)
    }

    /// The words that start with `prefix`, which is written as the labels say.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// use shortlex::{Language, Limits, Selection};
    ///
    /// let codes = Language::from_pattern("(GIFT|GOLD)-[0-9]{3}")?;
    /// let some = codes.starting_with("GOLD-7", &Limits::default())?;
    /// assert_eq!(some.ranking(&Selection::default()).count()?, 100_u32.into());
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `prefix` holds something that is not a label, or the result is past `limits`.
    pub fn starting_with(
        &self,
        prefix: impl AsRef<[u8]>,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        let (symbols, note) = self.parse_word(&prefix)?;
        let budget = &mut Budget::of(limits);
        budget.reserve(self.labels().bytes())?;
        let graph = product::starting_with(self.nfa(), &symbols, budget)?;
        let prefix = prefix.as_ref().to_vec();
        let origin = Origin {
            #[cfg(feature = "regex")]
            spelled: self.origin().spelled.clone(),
            // The prefix names whole symbols, which more variables would change.
            variables: None,
            ..origin::derive([self], budget, move |[all], limits| all.starting_with(prefix, limits))
        };
        let language = Self::from_graph(graph, self.labels().clone()).with_origin(origin);
        Ok(language.with_notes(Vec::from_iter(note)))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Operation {
    Union,
    Concatenation,
    Intersection,
    Difference,
}

impl Operation {
    fn apply(self, operands: [&Language; 2], limits: &Limits) -> Result<Language, InputError> {
        let budget = &mut Budget::of(limits);
        let [left, right] = match self {
            Self::Union => to_common_labels(operands, Setting::Union, budget),
            Self::Concatenation => to_common_labels(operands, Setting::Concatenation, budget),
            Self::Intersection => to_left_labels(operands, Setting::Intersection, budget),
            Self::Difference => to_left_labels(operands, Setting::Difference, budget),
        }?;
        let graph = match self {
            Self::Union => product::union(left.nfa(), right.nfa(), budget),
            Self::Concatenation => concatenation(left.nfa(), right.nfa(), budget),
            Self::Intersection => product::intersection(left.nfa(), right.nfa(), budget),
            Self::Difference => {
                product::difference(left.nfa(), right.nfa(), budget).map_err(|error| {
                    error.after(
                        Message::from(Setting::Difference) + " has to determinise its language",
                    )
                })
            }
        }?;
        let mut origin = Origin {
            is_pattern: left.origin().is_pattern,
            variables: left.origin().variables.and(right.origin().variables),
            ..origin::derive(operands, budget, move |operands, limits| self.apply(operands, limits))
        };
        origin.is_product |= matches!(self, Self::Intersection | Self::Difference);
        let language = Language::from_graph(graph, left.labels().clone()).with_origin(origin);

        #[cfg(feature = "regex")]
        let language = {
            let lost = |language, other| alphabet::note_on_words(language, other, limits);
            language.with_notes(Vec::from_iter(match self {
                Self::Union | Self::Concatenation => None,
                Self::Intersection => lost(&left, &right).or_else(|| lost(&right, &left)),
                Self::Difference => lost(&right, &left),
            }))
        };
        Ok(language)
    }
}
