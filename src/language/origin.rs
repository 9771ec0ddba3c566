//! What operations need to know about where a language came from. An image stores none of this.

#[cfg(feature = "regex")]
use alloc::sync::Arc;
use alloc::vec::Vec;

#[cfg(feature = "regex")]
use super::meaning::{Meaning, recipe::Recipe};
use super::readable::Ends;
use super::variables::Variables;

#[derive(Clone, Default)]
pub(crate) struct Origin {
    /// Whether the language's characters are text, and not labels that happen to be one character long.
    pub(crate) is_pattern: bool,
    /// `Some` if the language's symbols are assignments to Boolean variables.
    pub(crate) variables: Option<Variables>,
    /// `None` if the language lists all of its words.
    #[cfg(feature = "regex")]
    pub(crate) meaning: Option<Arc<Meaning>>,
    /// What the user's own check accepts, if that may be more than the meaning: a regex engine ignores the
    /// alphabet that was given to shortlex, and `RegExp.test` searches. An invalid example must not be among
    /// these words.
    #[cfg(feature = "regex")]
    pub(crate) engine: Option<Arc<Recipe>>,
    /// The patterns that the language was made from, if it was made from a few patterns alone. Unlike
    /// `meaning` and `engine`, this recipe respects each pattern's alphabet. Converting starts from these
    /// patterns.
    #[cfg(feature = "regex")]
    pub(crate) source: Option<Arc<Recipe>>,
    /// The sorted ranges that the source spelled out, if the automaton's own ranges may no longer show them.
    pub(crate) ranges: Option<Vec<Ends>>,
    /// Whether the automaton has states for each character that a group may capture.
    pub(crate) has_captures: bool,
    /// Whether look-around, a backreference or a filter has split each state into many.
    pub(crate) is_product: bool,
}
