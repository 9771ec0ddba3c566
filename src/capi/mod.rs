//! The C ABI: argument checks and calls into the layers below, and nothing else.
//!
//! The comments on exported items become `include/shortlex.h`, so they use C's names and types. The
//! safety contract of every function is the "Conventions" at the top of that header, which each
//! `SAFETY` comment here relies on. This module is no part of the Rust API.

#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc)]

mod arguments;
mod cursor;
mod handles;
mod head;
#[cfg(feature = "regex")]
mod hosted;
mod image;
mod index;
mod nfa;
mod packed;
mod prefix;
mod status;
mod step;
mod tables;
mod version;

#[cfg(feature = "regex")]
pub use self::hosted::*;
pub use self::{
    cursor::*, handles::*, image::*, index::*, nfa::*, packed::*, prefix::*, status::*, step::*,
    tables::*, version::*,
};
