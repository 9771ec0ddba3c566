//! The direction of a listing.

use super::nfa::Arrow;

/// The direction in which words come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    /// By increasing length, then lexicographically.
    #[default]
    Ascending,
    /// The exact reverse of `Ascending`.
    Descending,
}

/// A search in either direction ascends through *keys*: the symbols, or their complements.
impl Order {
    #[inline]
    pub(crate) fn key(self, symbol: u32) -> u32 {
        match self {
            Self::Ascending => symbol,
            Self::Descending => !symbol,
        }
    }

    #[inline]
    pub(crate) fn symbol(self, key: u32) -> u32 {
        self.key(key)
    }

    pub(crate) fn reversed(self) -> Self {
        match self {
            Self::Ascending => Self::Descending,
            Self::Descending => Self::Ascending,
        }
    }

    /// The least and the greatest key that `arrow` reads.
    #[inline]
    pub(crate) fn keys(self, arrow: &Arrow) -> (u32, u32) {
        match self {
            Self::Ascending => (arrow.low.get(), arrow.high.get()),
            Self::Descending => (!arrow.high.get(), !arrow.low.get()),
        }
    }
}
