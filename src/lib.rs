//! Lists the words of a regular language in order.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "capi")]
#[doc(hidden)]
pub mod capi;
mod engine;

pub use engine::{
    Batch, Cursor, Encoding, Error, FixedBuilder, FixedWords, Image, Index, Layout, Nfa, NfaSpec,
    Order, Tables, Transition,
};
