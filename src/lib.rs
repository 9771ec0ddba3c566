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

#[cfg(feature = "alloc")]
mod builder;
#[cfg(feature = "alloc")]
mod compile;
#[cfg(feature = "alloc")]
mod dot;
#[cfg(feature = "files")]
mod files;
#[cfg(feature = "alloc")]
mod input_error;
#[cfg(feature = "alloc")]
mod labels;
#[cfg(feature = "alloc")]
mod language;
#[cfg(feature = "alloc")]
mod limits;
#[cfg(feature = "alloc")]
mod listing;
#[cfg(feature = "regex")]
mod pattern;

#[cfg(feature = "files")]
pub use files::{Epsilon, FileOptions, Format};
#[cfg(feature = "regex")]
pub use pattern::PatternOptions;
#[cfg(feature = "alloc")]
pub use {
    builder::Builder,
    compile::OwnedImage,
    input_error::{InputError, InputErrorKind},
    labels::{Labels, NameTable},
    language::Language,
    limits::Limits,
    listing::{Ranking, Selection, Shard, Words},
    num_bigint::BigUint,
};
