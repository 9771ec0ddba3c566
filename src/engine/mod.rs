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

mod bits;
mod error;
mod memory;
mod nfa;
mod sort;

pub use error::Error;
pub use nfa::{Nfa, NfaSpec, Transition};
