//! Sets of characters: what a class stands for, and what `(?i)` makes of it.

pub(crate) mod case;
pub(crate) mod class;
pub(crate) mod ranges;
pub(crate) mod scope;
pub(crate) mod utf16;
