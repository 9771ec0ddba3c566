//! Counts, ranks, samples, shards and skips. The [`plan`] says which method answers each.

pub(crate) mod advice;
mod attempts;
mod estimate;
pub(crate) mod parts;
mod plan;
pub(crate) mod ranking;
pub(crate) mod sampler;
#[cfg(all(test, feature = "regex"))]
mod tests;
mod uncounted;
