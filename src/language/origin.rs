//! What operations need to know of where a language came from. An image keeps none of it.

use alloc::vec::Vec;

use super::readable::Ends;

#[cfg(feature = "regex")]
use {
    super::Language,
    alloc::{boxed::Box, sync::Arc},
    core::{ops::Range, panic::UnwindSafe},
    std::sync::LazyLock,
};

#[derive(Clone, Default)]
pub(crate) struct Origin {
    /// Whether its characters are text, and not labels that happen to be one character long.
    pub(crate) is_pattern: bool,
    /// If its symbols are assignments, the bits that stand for a variable. The others are zero.
    pub(crate) variables: Option<u32>,
    /// If it is a test, the characters that it names outright.
    #[cfg(feature = "regex")]
    pub(crate) spelled: Option<Vec<Range<u64>>>,
    /// If it may lack words that its patterns match, the language that has them.
    #[cfg(feature = "regex")]
    pub(crate) unrestricted: Option<Unrestricted>,
    /// What the engines of its patterns match, if an alphabet was given or they have Unicode's `\w`.
    #[cfg(feature = "regex")]
    pub(crate) matches: Option<Unrestricted>,
    /// A bit for each printable ASCII character that a given alphabet lacks.
    pub(crate) lacks: u128,
    /// Whether `\d`, `\w` and their like are ASCII in it, and Unicode's in the engine of a pattern.
    pub(crate) has_narrow_shorthands: bool,
    /// The sorted ranges that were written, if its own may no longer show them.
    pub(crate) ranges: Option<Vec<Ends>>,
    /// Whether it has states for each character that a group may capture.
    pub(crate) has_captures: bool,
    /// Whether look-around, a backreference or a filter has made many states of each one.
    pub(crate) is_product: bool,
    /// Whether some of it came from an image, and so the rest of this is not known.
    pub(crate) has_image: bool,
}

#[cfg(feature = "regex")]
impl Origin {
    /// What the engines of its patterns match, if that may differ.
    pub(crate) fn matches(&self) -> Option<&Unrestricted> {
        self.matches.as_ref().or(self.unrestricted.as_ref())
    }
}

/// A language over every character, which is built only if it is asked for.
#[cfg(feature = "regex")]
#[derive(Clone)]
pub(crate) struct Unrestricted {
    language: Arc<LazyLock<Option<Language>, Build>>,
    /// The longest chain of others that it waits for.
    depth: usize,
}

#[cfg(feature = "regex")]
type Build = Box<dyn FnOnce() -> Option<Language> + Send + UnwindSafe>;

#[cfg(feature = "regex")]
impl Unrestricted {
    /// Building and dropping go down the chain by recursion, so a longer one is built at once.
    const MAX_DEPTH: usize = 32;

    /// `build` holds `operands`.
    pub(crate) fn new(
        operands: &[Self],
        build: impl FnOnce() -> Option<Language> + Send + UnwindSafe + 'static,
    ) -> Self {
        let language = Arc::new(LazyLock::new(Box::new(build) as Build));
        let mut depth = operands.iter().map(|operand| operand.depth + 1).max().unwrap_or(0);
        if depth > Self::MAX_DEPTH {
            LazyLock::force(&language);
            depth = 0;
        }
        Self { language, depth }
    }

    /// `None` if it is past the limits.
    pub(crate) fn get(&self) -> Option<&Language> {
        LazyLock::force(&self.language).as_ref()
    }
}
