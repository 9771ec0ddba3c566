//! Lists the words of a regular language in order.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod engine;

pub use engine::{Error, Nfa, NfaSpec, Transition};
