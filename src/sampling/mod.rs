//! The methods of drawing random words, with ranks and without. The plan chooses among them.

pub(crate) mod by_ranks;
pub(crate) mod by_rejection;
pub(crate) mod costs;
pub(crate) mod estimate;
pub(crate) mod lengths;
pub(crate) mod paths;
pub(crate) mod random;
mod shuffle;
#[cfg(test)]
mod tests;
pub(crate) mod weights;
