//! Small or fast: whether tuned code stands in for the plain code beside it.

/// What a caller wants. Either way gives the same words and the same stored bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shortcuts {
    /// Those that the build has. Without the `fast` feature there are none, and they cost no flash.
    Take,
    #[cfg_attr(not(any(feature = "alloc", test)), expect(dead_code, reason = "for listings"))]
    Avoid,
}

impl Shortcuts {
    #[inline(always)]
    pub(crate) fn are_taken(self) -> bool {
        cfg!(feature = "fast") && self == Self::Take
    }
}
