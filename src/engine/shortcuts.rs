//! Small or fast: whether tuned code stands in for the plain code beside it.

/// Whether a caller wants the tuned code. Both choices give the same words and the same stored
/// bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shortcuts {
    /// Use the shortcuts that the build has. Without the `fast` feature there are none, and they
    /// cost no flash.
    Take,
    #[cfg_attr(not(any(feature = "alloc", test)), expect(dead_code, reason = "for listings"))]
    Avoid,
}

impl Shortcuts {
    /// Whether the cursor's shortcuts are compiled in. They save time on a microcontroller too, and
    /// take no more stack.
    pub(crate) const ARE_BUILT_FOR_CURSOR: bool = cfg!(feature = "fast");
    /// Whether the other shortcuts are compiled in. A microcontroller has no wide registers, no
    /// `f64` and little stack, so there they are often slower than the plain code, and take several
    /// times its stack.
    pub(crate) const ARE_BUILT: bool = cfg!(all(feature = "fast", not(target_os = "none")));

    #[inline(always)]
    pub(crate) fn are_taken(self) -> bool {
        Self::ARE_BUILT && self == Self::Take
    }
}
