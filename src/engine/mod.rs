//! The core: everything that works in the caller's memory alone.
//!
//! Nothing here allocates, recurses or panics, even on a forged image.

#![forbid(unsafe_code)]
#![deny(
    clippy::expect_used,
    clippy::indexing_slicing,
    clippy::panic,
    clippy::unreachable,
    clippy::unwrap_used
)]

pub(crate) mod bits;
pub(crate) mod choices;
pub(crate) mod cursor;
pub(crate) mod error;
pub(crate) mod fixed;
mod graph;
pub(crate) mod image;
pub(crate) mod index;
pub(crate) mod memory;
pub(crate) mod nfa;
pub(crate) mod order;
pub(crate) mod packed;
mod paper;
pub(crate) mod prefix;
pub(crate) mod shortcuts;
mod slots;
mod sort;
pub(crate) mod step;
pub(crate) mod tables;
