//! How much of each layer the tables keep.

use crate::engine::paper::layer::Offsets;

/// What the tables keep for each length. Both layouts give the same words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// Only the diagonal of `comp`: one bit per state, set if it accepts a word of that length.
    Lean = 0,
    /// The paper's `minarrow` array and `comp` matrix: |Q|² + 65 |Q| bits. The least word from
    /// a set of states is then read off with no search. A cursor has no use for them.
    Full = 1,
}

impl Layout {
    pub(crate) fn from_code(code: u32) -> Option<Self> {
        match code {
            0 => Some(Self::Lean),
            1 => Some(Self::Full),
            _ => None,
        }
    }

    /// The cells in one layer, at most `usize::MAX`.
    pub(super) const fn layer_len(self, states: u32) -> usize {
        let offsets = Offsets::of(states);
        match self {
            Self::Lean => offsets.minarrow,
            Self::Full => offsets.end,
        }
    }
}
