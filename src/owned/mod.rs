//! Handles that keep their language alive, for the command and for other programming languages.
//!
//! A `Ranking`, a `Sampler`, `Words` and a `Completion` each borrow a language. An object in C, Python or
//! JavaScript cannot borrow, so each of the [`cells`] holds one of those beside an `Arc` of its language.
//! [`selected`] makes the cells, keeps what a question has worked out for the next, and explains failures.

pub(crate) mod cells;
pub(crate) mod selected;
