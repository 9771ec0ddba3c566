//! The core on owned storage that grows: no buffer to size.
//!
//! A listing goes through the lengths in [`stages`]. The [`lister`] of the present stage fills a [`buffer`]
//! with text, and the calls in [`words`] hand that text out.

mod breadth_first;
mod buffer;
pub(crate) mod dictionary;
mod lister;
pub(crate) mod selection;
mod sparse;
mod spelling;
pub(crate) mod stages;
mod steps;
pub(crate) mod storage;
mod tabled;
mod words;
