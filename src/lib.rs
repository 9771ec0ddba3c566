//! Lists the words of a regular language in order, by length and then lexicographically, straight
//! from an NFA, with bounded delay.
//!
//! ```
//! # #[cfg(feature = "regex")] {
//! let language = shortlex::Language::from_pattern("(a|ab|b)*c")?;
//! let words: Result<Vec<String>, _> = language.words().take(4).collect();
//! assert_eq!(words?, ["c", "ac", "bc", "aac"]);
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # The core
//!
//! With no features the crate is `no_std`, and never allocates, recurses or panics. Each object
//! is made in a slice of `u32` *cells* that the caller supplies, whose length `memory_len` gives.
//!
//! | type | job |
//! |---|---|
//! | [`Nfa`] | an automaton, from an [`NfaSpec`] or a [`FixedBuilder`] |
//! | [`Tables`] | its preprocessing, and steps from one word to the next that keep nothing |
//! | [`Cursor`] | the same words, fast, one or many at a time |
//! | [`Prefix`] | what may follow a text as it is typed, and seeking in a sorted store |
//! | [`Index`] | counting, ranking and sampling |
//! | [`Image`] | the automaton, its tables and its index, used in place from flash |
//! | [`PackedDfa`] | a far smaller form for a deterministic language: typing, listing and ranking with one integer of state |
//! | [`DfaCursor`] | the words of a packed DFA, fast |
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `fast` | shortcuts that cost code, and change no result; `std` implies it |
//! | `alloc` | `Language` and its `Builder`, `Words`, `Completion`, `Ranking`, `Sampler`, `Comparison` and `Examples`, with no buffer to size |
//! | `regex` | `Language::from_pattern` and `to_pattern`; implies `std` |
//! | `files` | `Language::from_file_bytes`, for Mata, Timbuk, AT&T and JFLAP files, and lists; implies `std` |
//! | `capi` | the functions of `shortlex.h` |
//! | `cli` (default) | the command, with `regex` and `files` |

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// The layers. Each uses only those before it, by the path of the module that defines the item.
mod engine;

#[cfg(feature = "alloc")]
mod input;

#[cfg(feature = "alloc")]
mod automaton;

#[cfg(feature = "alloc")]
mod language;

#[cfg(feature = "alloc")]
mod lists;

#[cfg(feature = "alloc")]
mod packing;

#[cfg(feature = "alloc")]
mod listing;

#[cfg(feature = "alloc")]
mod completion;

#[cfg(feature = "alloc")]
mod counting;

#[cfg(feature = "alloc")]
mod sampling;

#[cfg(feature = "alloc")]
mod questions;

#[cfg(feature = "alloc")]
mod operations;

#[cfg(feature = "alloc")]
mod examples;

#[cfg(feature = "alloc")]
mod compile;

#[cfg(feature = "std")]
mod owned;

#[cfg(feature = "regex")]
mod pattern;

#[cfg(feature = "regex")]
mod convert;

#[cfg(feature = "files")]
mod files;

#[cfg(feature = "capi")]
#[doc(hidden)]
pub mod capi;

/// Re-exported because [`FixedWords`] gives its words as `heapless` vectors.
pub use heapless;

#[cfg(feature = "regex")]
pub use convert::proof::Patterns;
pub use engine::{
    cursor::Cursor,
    cursor::batch::{Batch, Encoding},
    error::Error,
    fixed::{FixedBuilder, FixedWords},
    image::Image,
    index::Index,
    nfa::{Nfa, NfaSpec, Transition},
    order::Order,
    packed::{DfaState, PackedDfa, cursor::DfaCursor, ranks::Count},
    prefix::{Prefix, walk::TextStatus},
    tables::{Tables, layout::Layout},
};
#[cfg(feature = "files")]
pub use files::{
    format::Format,
    options::{Epsilon, FileOptions},
};
#[cfg(feature = "std")]
pub use owned::{
    cells::{OwnedCompletion, OwnedSampler, OwnedWords},
    selected::{CompileOptions, SelectedWords},
};
#[cfg(feature = "regex")]
pub use pattern::options::{PatternOptions, Syntax};
#[cfg(feature = "regex")]
#[doc(hidden)]
pub use pattern::saved::Recipes;
#[cfg(feature = "alloc")]
pub use {
    compile::OwnedImage,
    completion::Completion,
    examples::example::{Example, Examples},
    input::error::{InputError, InputErrorKind},
    input::{limits::Limits, message::Setting, note::Note},
    language::Language,
    language::builder::Builder,
    language::{labels::Labels, names::NameTable},
    listing::{selection::Selection, stages::Words},
    num_bigint::BigUint,
    operations::comparison::{Comparison, Witness},
    operations::relation::Relation,
    questions::sampler::{SampleOptions, Sampler},
    questions::{advice::Refusal, parts::Shard, ranking::Ranking},
    sampling::estimate::Estimate,
    sampling::random::Random,
};

#[cfg(all(doctest, feature = "regex"))]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(all(doctest, feature = "regex"))]
#[doc = include_str!("../docs/testing.md")]
struct Testing;
