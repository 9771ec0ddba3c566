//! The simple API, which owns its memory. Only the hosted library has it.

mod comparison;
mod completion;
mod examples;
mod language;
mod lists;
mod patterns;
mod read_options;
mod report;
mod results;
mod selection;
mod source;
mod text;
mod words;

pub use self::{
    comparison::*, completion::*, examples::*, language::*, lists::*, patterns::*, read_options::*,
    report::*, selection::*, words::*,
};
