//! What every job shares: the limits on its input, its budget, and its errors and notes.

pub(crate) mod budget;
pub(crate) mod choice;
pub(crate) mod costs;
pub(crate) mod error;
pub(crate) mod limits;
pub(crate) mod message;
pub(crate) mod note;
pub(crate) mod system;
