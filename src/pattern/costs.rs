//! What reading a pattern is charged, in the bytes and the steps of its budget.

use crate::input::budget::Budget;
use crate::input::error::Result;

/// Charges for the tree and the expression of a pattern, at the most that each byte can cost.
pub(super) fn admit(text: &str, budget: &mut Budget) -> Result<()> {
    const BYTES_PER_PATTERN_BYTE: usize = 400;
    budget.limits().check_input(text.len())?;
    Ok(budget.reserve(text.len().saturating_mul(BYTES_PER_PATTERN_BYTE))?)
}

/// What it takes to read a small class of `regex-syntax`.
pub(super) const STEPS_PER_BUILT_IN: usize = 64;
/// The cost of each range of a named class. Some classes are put together from dozens of tables.
pub(super) const STEPS_PER_RANGE: usize = 8;
/// Finding what an engine means by a name builds a few tables.
pub(super) const STEPS_PER_PROPERTY: usize = 4_000;

/// What the nodes of a token that becomes look-around cost, with their expressions.
pub(super) const BYTES_PER_LOOK: usize = 1_000;

/// What a reference costs for each group that it may mean.
pub(super) const BYTES_PER_REFERENCE: usize = 256;

/// What it takes to look up the cases of one character.
pub(super) const STEPS_PER_VARIANT: usize = 32;

/// What a range in a sequence of UTF-8 or UTF-16 costs as an expression, in a choice.
pub(super) const BYTES_PER_ENCODED_RANGE: usize = 400;

/// A round of a possessive repeat: two expressions and their dependencies, in tables that double.
pub(super) const BYTES_PER_ROUND: usize = 448;

/// Unsetting a group: four expressions and their dependencies, in tables that double.
pub(super) const BYTES_PER_UNSETTING: usize = 896;

/// Following a path takes a few look-ups in large tables.
pub(super) const STEPS_PER_PATH: usize = 6;

/// What an entry in the tables of look-around costs, beside its lists.
pub(super) const BYTES_PER_ENTRY: usize = 176;
/// A look-up usually finds its entry in the processor's cache, so it costs less than adding an entry.
pub(super) const STEPS_PER_LOOK_UP: usize = 3;
pub(super) const STEPS_PER_ENTRY: usize = 28;
/// The extra cost of a new condition or history. Real patterns have at most thousands of these, while a
/// blow-up makes little else, so a high cost stops a blow-up early.
pub(super) const STEPS_PER_SET: usize = 256;

/// What a run of characters costs, with an atom of its own.
pub(super) const BYTES_PER_PIECE: usize = 160;

/// A shared closure, without its lists, on the hosts where it is largest.
pub(super) const BYTES_PER_CLOSURE: usize = 64;
