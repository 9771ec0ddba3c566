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
    pub(crate) const ARE_BUILT: bool = cfg!(feature = "fast");

    #[inline(always)]
    pub(crate) fn are_taken(self) -> bool {
        Self::ARE_BUILT && self == Self::Take
    }
}
