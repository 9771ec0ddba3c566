//! The core: everything that works in the caller's memory alone.
//!
//! Nothing here allocates, recurses or panics, even on a forged image.
//!
//! | module | job |
//! |---|---|
//! | [`nfa`] | the flat automaton |
//! | [`paper`] | the paper's procedures, with `minarrow` and `comp` |
//! | [`tables`] | the tables as they are stored: their header, the lean layout, and the bound on length |
//! | [`step`] | the step from one word to the next, which remembers nothing, for each layout and order |
//! | [`prefix`] | a text as it is typed, and seeking in dictionary order |
//! | [`graph`] | the words of a length as a graph, made on demand |
//! | [`cursor`] | a walk of that graph, and batches |
//! | [`index`] | that graph built whole, with counts |
//! | [`image`] | opening an image |
//! | [`packed`] | the walk on a packed DFA, which a host uses too, for dictionary order |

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
