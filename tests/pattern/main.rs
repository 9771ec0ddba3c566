//! Patterns, stage by stage as in `src/pattern`.

#![cfg(feature = "regex")]

mod characters;
#[path = "../membership/mod.rs"]
mod membership;
mod notes;
mod parse;
mod reading;
mod translate;
mod unfold;
