//! The ways to count. They give the same numbers, and differ in what they can afford.

pub(crate) mod all_lengths;
pub(crate) mod by_length;
pub(crate) mod listed;
pub(crate) mod spread;
pub(crate) mod sums;
pub(crate) mod text_size;
pub(crate) mod window;
