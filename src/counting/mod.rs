//! The methods of counting and ranking words, with big integers. The plan chooses among them.

pub(crate) mod all_lengths;
pub(crate) mod by_length;
pub(crate) mod costs;
pub(crate) mod counter;
pub(crate) mod determinise;
pub(crate) mod diagram;
pub(crate) mod forecast;
mod frontier;
pub(crate) mod indexed;
pub(crate) mod list_set;
pub(crate) mod listed;
pub(crate) mod moves;
pub(crate) mod owned_index;
pub(crate) mod ranks;
pub(crate) mod reached;
mod splitter;
pub(crate) mod spread;
pub(crate) mod sums;
mod survey;
pub(crate) mod task;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod text_size;
mod totals;
pub(crate) mod weight;
pub(crate) mod window;
