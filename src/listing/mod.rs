//! The core on owned storage that grows: no buffer to size.

pub(crate) mod ahead;
pub(crate) mod selection;
mod spelling;
mod stage;
mod steps;
pub(crate) mod storage;
mod sweep;
pub(crate) mod words;
