//! Operations on two languages: set operations, concatenation and comparison.
//!
//! [`matching`] gives both languages the same labels. [`witness`] finds a shortest word of a difference or an
//! intersection without building it. `meaning` handles operands that match more words than they list.

mod combine;
pub(crate) mod comparison;
mod matching;
#[cfg(feature = "regex")]
mod meaning;
pub(crate) mod relation;
mod witness;
