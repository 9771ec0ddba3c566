//! The look-arounds, captures and backreferences of a pattern. Spans are those of its own text.

use alloc::vec::Vec;
use core::ops::Range;

use super::expr::Id;

#[derive(Default)]
pub(super) struct Extras {
    pub(super) looks: Vec<Look>,
    /// For each group that is referred to. A branch reset can give it several.
    pub(super) captures: Vec<Vec<Capture>>,
    pub(super) references: Vec<Reference>,
}

pub(super) struct Look {
    pub(super) body: Id,
    pub(super) span: Range<usize>,
    pub(super) is_negative: bool,
    /// If it looks behind, how many before it do.
    pub(super) behind: Option<u32>,
    /// Whether it is in a repeat.
    pub(super) is_repeated: bool,
    /// Whether it is in a look-behind, or in a negative assertion.
    pub(super) is_enclosed: bool,
}

pub(super) struct Capture {
    pub(super) body: Id,
    pub(super) span: Range<usize>,
    /// The innermost look-around that it is in.
    pub(super) look: Option<u32>,
    /// Whether it is in a look-behind, at any depth.
    pub(super) is_behind: bool,
    /// The innermost repeat after whose rounds we cannot tell what the engine has captured.
    pub(super) unsure_after: Option<Round>,
}

pub(super) struct Round {
    pub(super) body: Id,
    pub(super) span: Range<usize>,
}

pub(super) struct Reference {
    pub(super) group: u32,
    pub(super) span: Range<usize>,
    /// Whether what it reads is captured in turn.
    pub(super) is_captured: bool,
}
