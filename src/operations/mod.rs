//! What takes two languages: set operations, concatenation, and comparing.
//!
//! [`matching`] gives the two the same labels, and [`witness`] finds a shortest word of a
//! difference or an intersection without building it.

#[cfg(feature = "regex")]
mod alphabet;
mod combine;
pub(crate) mod comparison;
pub(crate) mod labelled;
mod matching;
mod origin;
pub(crate) mod relation;
mod witness;
