//! What every construction shares: the limits on its input, and what it has to say of one.

pub(crate) mod error;
pub(crate) mod limits;
pub(crate) mod message;
pub(crate) mod note;
pub(crate) mod system;
