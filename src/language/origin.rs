//! What operations need to know of where a language came from. An image keeps none of it.

#[cfg(feature = "regex")]
use alloc::sync::Arc;
use alloc::vec::Vec;

#[cfg(feature = "regex")]
use super::meaning::{Meaning, recipe::Recipe};
use super::readable::Ends;
use super::variables::Variables;

#[derive(Clone, Default)]
pub(crate) struct Origin {
    /// Whether its characters are text, and not labels that happen to be one character long.
    pub(crate) is_pattern: bool,
    /// `Some` if its symbols are assignments.
    pub(crate) variables: Option<Variables>,
    /// `None` if the language lists all of its words.
    #[cfg(feature = "regex")]
    pub(crate) meaning: Option<Arc<Meaning>>,
    /// What the user's own check accepts, if that may be more than the meaning: an engine knows
    /// nothing of a given alphabet, and `RegExp.test` searches. No invalid example may be in it.
    #[cfg(feature = "regex")]
    pub(crate) engine: Option<Arc<Recipe>>,
    /// The patterns that it was made from, if it was made from a few patterns alone. Unlike in the other two
    /// recipes, a pattern's alphabet counts here. Converting starts from these.
    #[cfg(feature = "regex")]
    pub(crate) source: Option<Arc<Recipe>>,
    /// The sorted ranges that were written, if its own may no longer show them.
    pub(crate) ranges: Option<Vec<Ends>>,
    /// Whether it has states for each character that a group may capture.
    pub(crate) has_captures: bool,
    /// Whether look-around, a backreference or a filter has made many states of each one.
    pub(crate) is_product: bool,
}
