//! The forms that extend a regular expression: look-around, captures and backreferences.

use alloc::vec::Vec;
use core::ops::Range;

use super::Id;
use super::small_set::SmallSet;

#[derive(Default)]
pub(crate) struct ExtendedForms {
    pub looks: Vec<Look>,
    /// The captures of each group that is referred to. A branch reset can give it several.
    pub captures: Vec<Vec<Capture>>,
    pub references: Vec<Reference>,
}

pub(crate) struct Look {
    pub body: Id,
    pub span: Range<usize>,
    pub is_negative: bool,
    /// The bit of this look-behind, or the empty set for a look-ahead. With an `Option` of a number here, the
    /// optimiser branches on unset bytes, which valgrind reports.
    pub behind: SmallSet,
    /// Whether it is in a repeat.
    pub is_repeated: bool,
    /// Whether it is in a look-behind, or in a negative assertion.
    pub is_enclosed: bool,
}

impl Look {
    pub(crate) fn is_behind(&self) -> bool {
        self.behind != 0
    }
}

pub(crate) struct Capture {
    pub body: Id,
    pub span: Range<usize>,
    /// The innermost look-around that it is in.
    pub look: Option<u32>,
    /// Whether it is in a look-behind, at any depth.
    pub is_behind: bool,
    /// The innermost repeat after whose rounds we cannot tell what the engine has captured.
    pub unsure_after: Option<Round>,
}

pub(crate) struct Round {
    pub body: Id,
    pub span: Range<usize>,
}

pub(crate) struct Reference {
    pub group: u32,
    pub span: Range<usize>,
    /// Whether the text that this reference reads is itself captured by a group.
    pub is_captured: bool,
}
