//! What sets the notations of patterns apart. [`tables`] has a row for each.

pub(super) mod properties;
pub(super) mod tables;
pub(super) mod traits;
