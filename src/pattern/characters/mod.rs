//! Sets of characters: what a class stands for, and what `(?i)` makes of it.

pub(super) mod case;
pub(super) mod class;
pub(super) mod ranges;
pub(super) mod scope;
pub(super) mod utf16;
