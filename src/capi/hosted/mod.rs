//! The simple API, which owns its memory. Only the hosted library has it.

mod language;
mod read_options;
mod report;
mod selection;
mod source;
mod words;

pub use self::{language::*, read_options::*, report::*, selection::*, words::*};
