//! The core on owned storage that grows: no buffer to size.

pub(crate) mod selection;
mod spelling;
mod stage;
mod steps;
pub(crate) mod storage;
pub(crate) mod words;
