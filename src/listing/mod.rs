//! The core on owned storage that grows: no buffer to size.
//!
//! [`words`] takes text from one [`buffer`], which one [`producer`] fills. That goes through the
//! lengths in stages, each of which is a [`lister`].

mod breadth_first;
mod buffer;
pub(crate) mod dictionary;
mod lister;
mod producer;
pub(crate) mod selection;
mod sparse;
mod spelling;
mod steps;
pub(crate) mod storage;
mod tabled;
pub(crate) mod words;
