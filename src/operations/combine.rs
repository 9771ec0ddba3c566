//! Languages that are made from others.

use alloc::vec::Vec;

use super::matching::{to_common_labels, to_left_labels};
#[cfg(feature = "regex")]
use super::meaning::{combine, starting_with};
use crate::automaton::Interner;
use crate::automaton::operation::Operation;
use crate::input::budget::Budget;
use crate::input::error::InputError;
use crate::input::limits::Limits;
use crate::input::message::Setting;
use crate::language::Language;
use crate::language::origin::Origin;
use crate::language::readable::Ends;

impl Language {
    /// Returns the words that are in either language. Neither language is determinised, and adding small
    /// languages to a large one in a loop takes linear time.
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
    /// Fails if the labels of the two languages cannot be matched by name, or if the two together exceed
    /// `limits`.
    pub fn union(&self, other: &Self, limits: &Limits) -> Result<Self, InputError> {
        apply(Operation::Union, [self, other], limits)
    }

    /// The words that are in both languages. Neither is determinised.
    ///
    /// The result lists a character that either side spells out, so the intersection of `caf.` and
    /// `caf[eé]` lists `café`.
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
    /// Fails if the labels of the two languages cannot be matched by name, or if their product exceeds
    /// `limits`.
    pub fn intersection(&self, other: &Self, limits: &Limits) -> Result<Self, InputError> {
        apply(Operation::Intersection, [self, other], limits)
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
    /// Fails if the labels of the two languages cannot be matched by name, or if their product exceeds
    /// `limits`.
    pub fn difference(&self, other: &Self, limits: &Limits) -> Result<Self, InputError> {
        apply(Operation::Difference, [self, other], limits)
    }

    /// Returns each word of this language followed by each word of `other`. Neither language is determinised.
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
    /// Fails if the labels of the two languages cannot be matched by name, or if the result exceeds `limits`.
    pub fn concatenation(&self, other: &Self, limits: &Limits) -> Result<Self, InputError> {
        apply(Operation::Concatenation, [self, other], limits)
    }

    /// Returns the words that start with `prefix`. Write `prefix` as this language's labels write a word.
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
    /// Fails if `prefix` holds something that is not a label, or if the result exceeds `limits`.
    pub fn starting_with(
        &self,
        prefix: impl AsRef<[u8]>,
        limits: &Limits,
    ) -> Result<Self, InputError> {
        let (symbols, note) = self.parse_word(&prefix)?;
        let budget = &mut Budget::of(limits);
        budget.reserve(self.labels().bytes())?;
        let language = starting_with(self, &symbols, budget)?;
        // The result has no variables: the prefix names whole symbols, and adding variables would change
        // those symbols.
        let origin = origin_of(&language, &[self]);
        Ok(language.with_origin(origin).with_notes(Vec::from_iter(note)))
    }
}

fn apply(
    operation: Operation,
    operands: [&Language; 2],
    limits: &Limits,
) -> Result<Language, InputError> {
    let budget = &mut Budget::of(limits);
    let [left, right] = match operation {
        Operation::Union => to_common_labels(operands, Setting::Union, budget),
        Operation::Concatenation => to_common_labels(operands, Setting::Concatenation, budget),
        Operation::Intersection => to_left_labels(operands, Setting::Intersection, budget),
        Operation::Difference => to_left_labels(operands, Setting::Difference, budget),
    }?;
    let language = combine(operation, [&left, &right], budget)?;
    let mut origin = origin_of(&language, &operands);
    origin.variables = left.origin().variables.as_ref().and(right.origin().variables.clone());
    origin.is_product |= matches!(operation, Operation::Intersection | Operation::Difference);
    Ok(language.with_origin(origin))
}

#[cfg(not(feature = "regex"))]
fn combine(
    operation: Operation,
    [left, right]: [&Language; 2],
    budget: &mut Budget,
) -> Result<Language, InputError> {
    let graph = operation.apply(left.nfa(), right.nfa(), budget)?;
    Ok(Language::from_graph(graph, left.labels().clone()))
}

#[cfg(not(feature = "regex"))]
fn starting_with(
    language: &Language,
    prefix: &[u32],
    budget: &mut Budget,
) -> Result<Language, InputError> {
    let graph = crate::automaton::product::starting_with(language.nfa(), prefix, budget)?;
    Ok(Language::from_graph(graph, language.labels().clone()))
}

/// The origin of `result`, with what it inherits from its `operands`.
fn origin_of(result: &Language, operands: &[&Language]) -> Origin {
    let any = |has: fn(&Origin) -> bool| operands.iter().any(|operand| has(operand.origin()));
    Origin {
        is_pattern: operands[0].origin().is_pattern || result.may_match_unlisted(),
        ranges: any(|origin| origin.ranges.is_some()).then(|| written_ranges(operands)),
        has_captures: any(|origin| origin.has_captures),
        is_product: any(|origin| origin.is_product),
        ..result.origin().clone()
    }
}

fn written_ranges(operands: &[&Language]) -> Vec<Ends> {
    let mut ranges = Interner::default();
    for operand in operands {
        match &operand.origin().ranges {
            Some(written) => ranges.extend(written.iter().copied()),
            None => ranges.extend(operand.nfa().transitions().map(|t| (t.low, t.high))),
        }
    }
    ranges.sort_unstable();
    ranges.into_iter().collect()
}
