//! Counts that may be estimates.

use num_bigint::BigUint;

use super::ranking::Ranking;
use crate::engine::error::Error;
use crate::language::Language;
use crate::listing::selection::Selection;
use crate::sampling::estimate::Estimate;

impl Language {
    /// The number of selected words if they can be counted quickly, and otherwise an estimate.
    ///
    /// ```
    /// # #[cfg(feature = "regex")] {
    /// let language = shortlex::Language::from_pattern("[ab]{10}")?;
    /// let estimate = language.approximate_count(&Default::default(), || fastrand::u32(..))?;
    /// assert_eq!((estimate.count, estimate.relative_error), (1024_u32.into(), 0.0));
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Infinite`], [`Error::NotRandom`], or [`Error::OverBudget`] if the words cannot be
    /// counted, and have too many paths each to be estimated.
    pub fn approximate_count(
        &self,
        selection: &Selection,
        random: impl FnMut() -> u32,
    ) -> Result<Estimate, Error> {
        self.ranking(selection).estimate(random)
    }
}

impl Ranking<'_> {
    pub(crate) fn estimate(&mut self, random: impl FnMut() -> u32) -> Result<Estimate, Error> {
        self.selection.refuse_dictionary_bounds()?;
        self.attempts
            .as_mut()
            .map_or(Ok(Estimate::exact(BigUint::ZERO)), |attempts| attempts.estimate(random))
    }
}
