//! Counts, ranks and shards with big integers, by the first of several methods that can.

pub(crate) mod account;
mod by_length;
pub(crate) mod counter;
pub(crate) mod diagram;
mod frontier;
mod indexed;
pub(crate) mod methods;
mod moves;
pub(crate) mod owned_index;
pub(crate) mod parts;
pub(crate) mod ranking;
pub(crate) mod reach;
mod rows;
pub(crate) mod subsets;
mod survey;
pub(crate) mod task;
#[cfg(test)]
mod tests;
mod totals;
pub(crate) mod whole;
