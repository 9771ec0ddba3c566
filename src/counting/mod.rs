//! Counting and ranking words, with big integers.
//!
//! [`methods`] has the ways to count, among which the plan chooses. The rest is their tools:
//!
//! - A [`task`] says which words to count, and [`ranks`] turns any [`counter`] into a sorted array of them.
//! - A [`diagram`] is built backwards from the ends of the words, and needs no determinising.
//! - A [`frontier`] goes forwards through the [`moves`] of a [`dfa`], and a [`forecast`] says what that would cost.

pub(crate) mod costs;
pub(crate) mod counter;
pub(crate) mod dfa;
pub(crate) mod diagram;
pub(crate) mod forecast;
mod frontier;
pub(crate) mod methods;
pub(crate) mod moves;
pub(crate) mod ranks;
pub(crate) mod task;
#[cfg(test)]
pub(crate) mod tests;
mod totals;
pub(crate) mod weight;
