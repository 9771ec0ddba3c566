//! Random words, also of languages that cannot be counted, and estimates of their number.

mod by_paths;
mod by_ranks;
pub(crate) mod estimate;
mod few;
mod lengths;
mod paths;
pub(crate) mod random;
pub(crate) mod sampler;
mod shuffle;
