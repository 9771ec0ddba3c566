//! What takes two languages: set operations, concatenation, and comparing.
//!
//! [`matching`] gives the two the same labels, and [`witness`] finds a shortest word of a
//! difference or an intersection without building it. `meaning` takes care of operands that match
//! words which they do not list.

mod combine;
pub(crate) mod comparison;
mod matching;
#[cfg(feature = "regex")]
mod meaning;
pub(crate) mod relation;
mod witness;
