//! What the scanner leaves for the parser and the translator.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::groups::Mark;
use crate::input::error::InputError;
use crate::pattern::doubt::Doubts;
use crate::pattern::flags::Flags;

/// A pattern for the parser, and the way back to what its author wrote.
#[derive(Default)]
pub(in crate::pattern) struct Rewritten {
    pub(super) text: String,
    /// In order: a range of `text`, and the range of the original that it replaces.
    pub(super) edits: Vec<(Range<usize>, Range<usize>)>,
    pub(super) marks: Vec<Mark>,
    /// In order: an offset in `text`, and the flags from there on.
    pub(super) flags: Vec<(usize, Flags)>,
    pub(in crate::pattern) doubts: Doubts,
    /// In the default syntax, the first `$` or `\Z` that something may follow.
    pub(in crate::pattern) inner_end: Option<Range<usize>>,
}

impl Rewritten {
    pub(in crate::pattern) fn text(&self) -> &str {
        &self.text
    }

    pub(in crate::pattern) fn flags_at(&self, offset: usize) -> Flags {
        self.flags[self.flags.partition_point(|&(start, _)| start <= offset) - 1].1
    }

    /// What the group that starts at `offset` stands for, unless it is a plain one.
    pub(in crate::pattern) fn mark(&self, offset: usize) -> Option<&Mark> {
        self.marks
            .binary_search_by_key(&offset, |mark| mark.offset)
            .ok()
            .map(|place| &self.marks[place])
    }

    /// Moves the span of `error` from the rewritten pattern to the original.
    pub(in crate::pattern) fn locate(&self, error: InputError) -> InputError {
        match error.span() {
            Some(span) => error.at(self.original(span)),
            None => error,
        }
    }

    pub(in crate::pattern) fn original(&self, Range { start, end }: Range<usize>) -> Range<usize> {
        let last_edit_before =
            |offset| self.edits[..self.edits.partition_point(|(new, _)| new.start < offset)].last();
        let start = match last_edit_before(start + 1) {
            Some((new, old)) if start < new.end => old.start,
            Some((new, old)) => old.end + (start - new.end),
            None => start,
        };
        let end = match last_edit_before(end) {
            Some((new, old)) => old.end + end.saturating_sub(new.end),
            None => end,
        };
        start..end.max(start)
    }
}
