//! What every construction shares: the limits on its input, and the way it refuses one.

pub(crate) mod error;
pub(crate) mod limits;
